package registry

import (
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/manifest"
)

// A Release is the whole content of one version of a package. It never changes.
type Release struct {
	manifest *manifest.Manifest
	files    []File // in normal form, and sorted by path
	checksum manifest.Checksum
	origin   string // where messages say that the files are
}

// NewRelease makes a release from a manifest, the text of the package's interface, and its other files.
// It normalises text, leaves out stray files, and refuses what a registry may not hold.
func NewRelease(m *manifest.Manifest, interfaceText string, files []File) (*Release, error) {
	if err := checkPublishable(m); err != nil {
		return nil, err
	}
	all := []File{{manifest.FileName, []byte(m.PublishedText())}, {interfaceFile, []byte(interfaceText)}}
	for _, f := range files {
		if isStrayPath(f.Path) {
			continue
		}
		f = File{norm.NFC.String(f.Path), slices.Clone(f.Data)}
		if err := checkPath(m.ID(), f.Path); err != nil {
			return nil, err
		}
		all = append(all, f)
	}
	spent := budget{id: m.ID()}
	for i, f := range all {
		data, err := normalise(f)
		if err != nil {
			return nil, err
		}
		if err := text.CheckSize(f.Path, int64(len(data)), sizeLimit(f.Path)); err != nil {
			return nil, err
		}
		if err := spent.add(int64(len(data))); err != nil {
			return nil, err
		}
		all[i].Data = data
	}
	if err := checkClashes(m.ID(), all); err != nil {
		return nil, err
	}
	release, err := assemble(all)
	if err != nil {
		return nil, err
	}
	release.manifest = m
	return release, nil
}

// checkPublishable refuses a private package, credentials, and dependencies that nobody else could find.
func checkPublishable(m *manifest.Manifest) error {
	if m.Unpublishable {
		return problem(codePrivate, "%s cannot be published: %s says `publish = false`", m.Name, m.Source.Name).
			Helpf("if the package is meant to be shared, remove that line")
	}
	var errs diag.List
	if slices.ContainsFunc(m.RegistryLocations(), holdsCredentials) { // the line is not shown, for the same reason
		errs.Add(problem(codeLocation, "the registry's location in %s holds a user or a password, which would be published with it", m.Source.Name)).
			Helpf("remove them, and store them with `docker login`")
	}
	for _, d := range m.Dependencies {
		if d.Requirement == nil {
			errs.Add(diag.Errorf(codeLocal, m.Source, d.Span, "a release cannot depend on %s by path alone", d.Name)).
				Helpf("publish %s, and add its version, as in { path = %q, version = \"1.0\" }", d.Name, d.Path)
		}
	}
	return errs.Err()
}

func holdsCredentials(location string) bool {
	_, rest, _ := strings.Cut(location, "://")
	return strings.Contains(rest, "@")
}

// normalise returns a file's data in the form that is stored and hashed. Data that has that form is not copied.
func normalise(f File) ([]byte, error) {
	if !isText(f.Path) {
		return f.Data, nil
	}
	src, err := text.Decode(f.Path, f.Data)
	if err != nil {
		return nil, err
	}
	return text.Bytes(src.Text), nil
}

// assemble sorts and hashes files that are in normal form.
func assemble(files []File) (*Release, error) {
	slices.SortFunc(files, func(a, b File) int { return strings.Compare(a.Path, b.Path) })
	release := &Release{files: files}
	var err error
	release.checksum, err = release.hash()
	return release, err
}

// Manifest returns the release's manifest.
func (r *Release) Manifest() *manifest.Manifest { return r.manifest }

// Checksum returns the checksum of all the release's files.
func (r *Release) Checksum() manifest.Checksum { return r.checksum }

// Files returns every file, the manifest and the interface too, sorted by path. The caller must not change them.
func (r *Release) Files() []File { return r.files }

// Interface returns the text of the release's interface.
func (r *Release) Interface() *diag.Source { return r.source(interfaceFile) }

// Sources returns the files below src/, sorted by path.
func (r *Release) Sources() []*diag.Source {
	var sources []*diag.Source
	for _, f := range r.files {
		if strings.HasPrefix(f.Path, sourceFolder) {
			sources = append(sources, r.source(f.Path))
		}
	}
	return sources
}

func (r *Release) source(file string) *diag.Source {
	return diag.NewSource(filepath.Join(r.origin, filepath.FromSlash(file)), text.String(r.data(file)))
}

func (r *Release) data(file string) []byte {
	i, found := slices.BinarySearchFunc(r.files, file, func(f File, file string) int { return strings.Compare(f.Path, file) })
	if !found {
		return nil
	}
	return r.files[i].Data
}
