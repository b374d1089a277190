package manifest

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/text"
)

// Find returns the nearest folder at or above dir that holds a manifest, as an absolute path.
func Find(dir string) (string, error) {
	start, err := filepath.Abs(dir)
	if err != nil {
		return "", fmt.Errorf("cannot look for %s: %w", FileName, err)
	}
	for dir := start; ; dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, FileName)); err == nil {
			return dir, nil
		} else if !isAbsent(err) {
			return "", fmt.Errorf("cannot look for %s: %w", FileName, err)
		}
		if filepath.Dir(dir) == dir {
			return "", problem(codeNoManifest, "found no %s in %s or any folder above it", FileName, start).
				Helpf("go to a project's folder, or name one with -C; `batak new NAME` or `batak init` makes one")
		}
	}
}

// A Folder is that of a package, for a caller whose user knows it by another path than the process does.
type Folder struct {
	Path string // for the system
	Name string // for messages
}

// Load reads the manifest in dir. Messages spell the folder as dir does.
func Load(dir string) (*Manifest, error) { return load(dir, dir) }

// Load reads the manifest in the folder.
func (f Folder) Load() (*Manifest, error) { return load(f.Path, f.Name) }

// LoadDependency reads the manifest of a path dependency of m, which must have come from Load.
func (m *Manifest) LoadDependency(d Dependency) (*Manifest, error) {
	shown := resolvePath(filepath.Dir(m.Source.Name), d.Path)
	dep, err := load(resolvePath(m.Dir, d.Path), shown)
	if isAbsent(err) {
		return nil, diag.Errorf(codeMissingLocal, m.Source, d.Span, "found no %s for %s in %s", FileName, d.Name, shown).
			Helpf("a path names the package's folder, starting from the folder of this file")
	}
	return dep, err
}

// RegistryLocation returns the first registry that the manifest names, or "". A folder is made relative to Dir.
func (m *Manifest) RegistryLocation() string { return m.resolveLocation(m.Registry) }

// RegistryLocations returns every registry that the manifest names, in order, each as RegistryLocation would.
func (m *Manifest) RegistryLocations() []string {
	if m.Registry == "" {
		return nil
	}
	all := []string{m.RegistryLocation()}
	for _, location := range m.laterRegistries {
		all = append(all, m.resolveLocation(location))
	}
	return all
}

func (m *Manifest) resolveLocation(location string) string {
	if location == "" || strings.Contains(location, "://") {
		return location
	}
	return resolvePath(m.Dir, location)
}

func load(dir, shown string) (*Manifest, error) {
	src, err := text.Read(filepath.Join(dir, FileName), filepath.Join(shown, FileName), text.MaxManifest)
	if err != nil {
		return nil, err
	}
	m, err := Parse(src)
	if err != nil {
		return nil, err
	}
	if m.Dir, err = locate(dir, shown); err != nil {
		return nil, err
	}
	return m, nil
}

// locate returns dir as an absolute path without links.
func locate(dir, shown string) (string, error) {
	dir, err := filepath.Abs(dir)
	if err == nil {
		dir, err = filepath.EvalSymlinks(dir)
	}
	if err != nil {
		return "", fmt.Errorf("cannot locate %s: %w", shown, err)
	}
	return dir, nil
}

// resolvePath takes either slash as a separator, so that a manifest means the same on every system.
func resolvePath(base, path string) string {
	path = filepath.FromSlash(strings.ReplaceAll(path, `\`, "/"))
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(base, path)
}

func isAbsent(err error) bool {
	return errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR)
}
