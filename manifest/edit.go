package manifest

import (
	"fmt"
	"path/filepath"
	"slices"

	"github.com/batak-lang/batak/internal/sys/text"
)

// A Draft is a manifest that is being edited in memory. An edit keeps the file's comments, order, indentation, line
// ends and encoding; only a comment on a line that is removed goes with it. After an error, the draft is as it was.
type Draft struct {
	manifest *Manifest
	data     []byte
}

// Edit returns a draft of the manifest in dir.
func Edit(dir string) (*Draft, error) { return Folder{dir, dir}.Edit() }

// Edit returns a draft of the manifest in the folder.
func (f Folder) Edit() (*Draft, error) {
	name := filepath.Join(f.Name, FileName)
	data, err := text.ReadBytes(filepath.Join(f.Path, FileName), name, text.MaxManifest)
	if err != nil {
		return nil, err
	}
	d, err := parseDraft(name, data)
	if err != nil {
		return nil, err
	}
	d.manifest.Dir, err = locate(f.Path, f.Name)
	return d, err
}

func parseDraft(name string, data []byte) (*Draft, error) {
	if err := text.CheckSize(name, int64(len(data)), text.MaxManifest); err != nil {
		return nil, err
	}
	src, err := text.Decode(name, data)
	if err != nil {
		return nil, err
	}
	m, err := Parse(src)
	return &Draft{m, data}, err
}

// Manifest returns what the draft says now. Each edit makes a new one.
func (d *Draft) Manifest() *Manifest { return d.manifest }

// Bytes returns the content for the file.
func (d *Draft) Bytes() []byte { return slices.Clone(d.data) }

// Add lists a dependency, or with dev a dev-dependency. It joins any other majors of its package that are there.
func (d *Draft) Add(dep Dependency, dev bool) error {
	e, _ := d.editor(dep, dev)
	e.add(dep.item())
	return d.accept(e)
}

// Replace gives old, a dependency of the current Manifest, the requirement and the path of dep.
func (d *Draft) Replace(old, dep Dependency) error {
	e, index, err := d.editorOf(old)
	if err != nil {
		return err
	}
	e.replace(index, dep.item())
	return d.accept(e)
}

// Remove takes out old, a dependency of the current Manifest. Other majors of its package stay.
func (d *Draft) Remove(old Dependency) error {
	e, index, err := d.editorOf(old)
	if err != nil {
		return err
	}
	e.remove(index)
	return d.accept(e)
}

// AddArtifact is Add for an artifact.
func (d *Draft) AddArtifact(a Artifact, dev bool) error {
	e, _ := d.artifactEditor(a, dev)
	e.add(a.item())
	return d.accept(e)
}

// SetArtifactVersion gives old, an artifact of the current Manifest, another version. Its other keys stay.
func (d *Draft) SetArtifactVersion(old Artifact, version string) error {
	if _, err := parseAskedVersion(version); err != nil {
		return err
	}
	e, index, err := d.editorOfArtifact(old)
	if err != nil {
		return err
	}
	old.Version = version
	e.set(index, old.item())
	return d.accept(e)
}

// RemoveArtifact is Remove for an artifact.
func (d *Draft) RemoveArtifact(old Artifact) error {
	e, index, err := d.editorOfArtifact(old)
	if err != nil {
		return err
	}
	e.remove(index)
	return d.accept(e)
}

// editor returns one for the entry of dep's package, and the index of dep in that entry, or -1.
func (d *Draft) editor(dep Dependency, dev bool) (*editor, int) {
	all := d.manifest.Dependencies
	if dev {
		all = d.manifest.DevDependencies
	}
	e, index := d.sectionEditor(dev), -1
	for _, other := range all {
		if other == dep {
			index = len(e.listed)
		}
		if other.Name.Key() == dep.Name.Key() {
			e.listed = append(e.listed, other.item())
		}
	}
	return e, index
}

// artifactEditor is editor for an artifact.
func (d *Draft) artifactEditor(a Artifact, dev bool) (*editor, int) {
	all := d.manifest.Artifacts
	if dev {
		all = d.manifest.DevArtifacts
	}
	e, index := d.sectionEditor(dev), -1
	for _, other := range all {
		if other.Name != a.Name {
			continue
		}
		if other.Span == a.Span && other.Version == a.Version {
			index = len(e.listed)
		}
		e.listed = append(e.listed, other.item())
	}
	return e, index
}

func (d *Draft) sectionEditor(dev bool) *editor {
	e := &editor{layout: layoutOf(d.manifest.Source.Text), data: d.data, section: "dependencies"}
	if dev {
		e.section = "dev-dependencies"
	}
	return e
}

func (d *Draft) editorOf(dep Dependency) (*editor, int, error) {
	return d.find(string(dep.Name), func(dev bool) (*editor, int) { return d.editor(dep, dev) })
}

func (d *Draft) editorOfArtifact(a Artifact) (*editor, int, error) {
	return d.find(a.Name, func(dev bool) (*editor, int) { return d.artifactEditor(a, dev) })
}

// find looks for a dependency in both sections.
func (d *Draft) find(name string, in func(dev bool) (*editor, int)) (*editor, int, error) {
	for _, dev := range []bool{false, true} {
		if e, index := in(dev); index >= 0 {
			return e, index, nil
		}
	}
	return nil, 0, fmt.Errorf("cannot edit %s: that dependency on %s is not from this draft", d.manifest.Source.Name, name)
}

func (d *Draft) accept(e *editor) error {
	next, err := parseDraft(d.manifest.Source.Name, e.data)
	if err != nil {
		return err
	}
	next.manifest.Dir = d.manifest.Dir
	*d = *next
	return nil
}
