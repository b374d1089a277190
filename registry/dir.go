package registry

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/manifest"
)

// The layout of a directory registry.
const (
	format         = 1
	markerFile     = "batak-registry.toml"
	packagesFolder = "packages"
	yankedFolder   = "yanked"
	indexFile      = "checksums"
)

// A Dir is a registry of plain files:
//
//	batak-registry.toml            the format marker
//	packages/base/1.0.0/           a release of Base: its files, and their checksums
//	packages/base/yanked/1.0.0     present if that release is yanked; its text is the reason
//
// Folders are in lower case, so the file system itself keeps names unique. Every change is one step, so readers take
// no lock and write nothing. Publishers take turns, and one that is killed blocks nobody.
type Dir struct {
	root string
	name string // the root, as messages spell it
}

var _ Registry = (*Dir)(nil)

// OpenDir opens the registry in the folder root. One that is missing or empty has no packages, and the first Publish
// creates it.
func OpenDir(root string) (*Dir, error) { return OpenDirAs(root, root) }

// OpenDirAs is OpenDir for a folder that messages are to call name, such as its path from the user's working folder.
func OpenDirAs(root, name string) (*Dir, error) {
	d := &Dir{root, name}
	if info, err := os.Stat(root); err == nil && !info.IsDir() {
		return nil, problem(codeNotRegistry, "%s is a file, but a registry is a folder", name)
	}
	// List first: a rival's first publish writes the marker before anything else that this could see.
	entries, err := d.list(root)
	if err != nil {
		return nil, err
	}
	marked, err := d.readMarker()
	if err != nil {
		return nil, err
	}
	if !marked && slices.ContainsFunc(entries, isForeign) {
		return nil, problem(codeNotRegistry, "%s is not a registry: it holds other files, and no %s", name, markerFile).
			Helpf("check the location; to start a registry, publish to a new or empty folder")
	}
	return d, nil
}

// isForeign reports whether an entry shows that a folder serves another purpose. A fresh repository does not, and nor
// does the folder of artifacts that `batak vendor` puts beside the packages.
func isForeign(entry fs.DirEntry) bool {
	name := strings.ToLower(entry.Name())
	return !Stray(name) && name != "maven" && !strings.HasPrefix(name, "readme") && !strings.HasPrefix(name, "license")
}

// readMarker reports whether the marker exists, and refuses a format that this tool does not know.
func (d *Dir) readMarker() (bool, error) {
	path := filepath.Join(d.root, markerFile)
	src, err := text.Read(path, d.shown(path), text.MaxManifest)
	if errors.Is(err, fs.ErrNotExist) {
		return false, nil
	} else if err != nil {
		return false, d.readError(err)
	}
	var marker struct{ Format int }
	if _, err := toml.Decode(src.Text, &marker); err != nil || marker.Format < 1 {
		return false, problem(codeDamaged, "%s is damaged: expected the line `format = %d`", d.shown(path), format).
			Helpf("restore it from version control or a backup")
	}
	if marker.Format > format {
		return false, problem(codeNewerFormat, "the registry %s has format %d, but this batak reads only format %d", d.name, marker.Format, format).
			Helpf("install a newer batak")
	}
	return true, nil
}

// Location returns the folder, as it was given to OpenDir.
func (d *Dir) Location() string { return d.name }

// shown spells a path below the root for a message.
func (d *Dir) shown(path string) string {
	below, err := filepath.Rel(d.root, path)
	if err != nil || d.name == d.root {
		return path
	}
	return filepath.Join(d.name, below)
}

// Packages implements [Source].
func (d *Dir) Packages(ctx context.Context) ([]manifest.Name, error) {
	entries, err := d.list(filepath.Join(d.root, packagesFolder))
	if err != nil {
		return nil, err
	}
	var names []manifest.Name
	for _, entry := range entries {
		if name, err := manifest.ParseName(entry.Name()); err == nil && entry.IsDir() {
			names = append(names, name)
		}
	}
	return spell(ctx, d, names)
}

// Versions implements [Source].
func (d *Dir) Versions(ctx context.Context, name manifest.Name) ([]manifest.Published, error) {
	folder, err := d.packageFolder(ctx, name)
	if err != nil {
		return nil, err
	}
	entries, err := d.list(folder)
	if err != nil {
		return nil, err
	}
	var versions []manifest.Published
	var yanked []fs.DirEntry
	for _, entry := range entries {
		if !entry.IsDir() {
			continue
		}
		if entry.Name() == yankedFolder {
			if yanked, err = d.list(filepath.Join(folder, yankedFolder)); err != nil {
				return nil, err
			}
		} else if v, err := manifest.ParseVersion(entry.Name()); err == nil && v.String() == entry.Name() {
			versions = append(versions, manifest.Published{Version: v})
		}
	}
	for i, p := range versions {
		_, versions[i].Yanked = slices.BinarySearchFunc(yanked, p.Version.String(), func(e fs.DirEntry, name string) int {
			return strings.Compare(e.Name(), name)
		})
	}
	slices.SortFunc(versions, func(a, b manifest.Published) int { return a.Version.Compare(b.Version) })
	return versions, nil
}

// packageFolder is the only way from a name to a path, and checks that the name is one.
func (d *Dir) packageFolder(ctx context.Context, name manifest.Name) (string, error) {
	if _, err := manifest.ParseName(string(name)); err != nil {
		return "", err
	}
	return filepath.Join(d.root, packagesFolder, name.Key()), ctx.Err()
}

// releaseFolder does the same for a release.
func (d *Dir) releaseFolder(ctx context.Context, id manifest.ID) (string, error) {
	version, err := versionOf(id)
	if err != nil {
		return "", err
	}
	folder, err := d.packageFolder(ctx, id.Name)
	return filepath.Join(folder, version), err
}

// list returns a folder's entries in the order of their names. A missing folder has none.
func (d *Dir) list(folder string) ([]fs.DirEntry, error) {
	entries, err := os.ReadDir(folder)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, d.readError(err)
	}
	return entries, nil
}

// readError names the registry in an error of the file system. A diagnostic already says enough.
func (d *Dir) readError(err error) error {
	if _, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot read the registry %s: %w", d.name, err)
	}
	return err
}
