package build

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

const sourceFolder = "src"

// A unit is one release with its content.
type unit struct {
	*resolver.Node
	sources []*diag.Source
	paths   []string       // of the sources, from the release's folder
	stored  *diag.Source   // the registry's interface; nil for a local package
	jar     *registry.File // the code of a release that came compiled; otherwise nil
	derived string         // the interface that the sources give, once checked
	visible chan struct{}  // closed when this release's interface, and every one below it, may be used
	surface *cache.Key     // a hash of those interfaces, once visible; nil if one is missing
	tests   bool           // the root, with its tests among its sources
}

// load reads all units in parallel. A registry hands over a release only if it matches the checksum in the graph,
// which the resolver has compared with the lock.
func (c *compilation) load(ctx context.Context) error {
	return readEach(ctx, c.reporter, "Loading", c.units, func(ctx context.Context, _ int, u *unit) error { return c.loadUnit(ctx, u) })
}

func (c *compilation) loadUnit(ctx context.Context, u *unit) error {
	if u.Local {
		return c.loadLocal(u)
	}
	release, err := c.registry.Fetch(ctx, u.ID, u.Checksum)
	if err != nil {
		return err
	}
	u.stored = release.Interface()
	u.sources = slices.DeleteFunc(release.Sources(), func(src *diag.Source) bool { return !c.language.isSource(src.Name) })
	for _, f := range release.Files() {
		if strings.HasPrefix(f.Path, sourceFolder+"/") && c.language.isSource(f.Path) {
			u.paths = append(u.paths, f.Path)
		} else if path.Dir(f.Path) == "lib" && path.Ext(f.Path) == jarExtension {
			u.jar = &f
		}
	}
	return nil
}

func (c *compilation) loadLocal(u *unit) (err error) {
	u.paths, u.sources, err = c.readFolder(u.Manifest.Dir, sourceFolder)
	if err == nil && len(u.sources) == 0 {
		c.reporter.Warn(diag.List{diag.Warningf(codeNoSources, nil, diag.Span{}, "%s has no source files", u.ID).
			Helpf("put them in the folder %s", shorten(filepath.Join(u.Manifest.Dir, sourceFolder)))})
	}
	return err
}

// readFolder reads the source files below one folder of the package in dir.
func (c *compilation) readFolder(dir, folder string) (paths []string, sources []*diag.Source, err error) {
	if paths, err = listSources(dir, folder, c.language); err != nil {
		return nil, nil, err
	}
	here, err := c.workingFolder()
	if err != nil {
		return nil, nil, err
	}
	sources, errs := make([]*diag.Source, len(paths)), make([]error, len(paths))
	for i, file := range paths {
		sources[i], errs[i] = readSource(shortenFrom(here, filepath.Join(dir, file)))
	}
	return paths, sources, merge(errs).Err()
}

// listSources returns the source files below a folder of dir, as sorted paths from dir such as "src/a/B.batak".
// It follows links, but enters each folder once.
func listSources(dir, folder string, lang language) ([]string, error) {
	var files []string
	entered := map[string]bool{}
	for queue := []string{folder}; len(queue) > 0; queue = queue[1:] {
		entries, err := enter(filepath.Join(dir, queue[0]), entered)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, unreadable(shorten(filepath.Join(dir, queue[0])), err)
		}
		for _, entry := range entries {
			switch name := path.Join(queue[0], entry.Name()); {
			case registry.Stray(entry.Name()):
			case isFolder(filepath.Join(dir, name), entry):
				queue = append(queue, name)
			case lang.isSource(name):
				files = append(files, name)
			}
		}
	}
	slices.Sort(files)
	return files, nil
}

// enter lists a folder, unless it has been entered before under any name.
func enter(folder string, entered map[string]bool) ([]fs.DirEntry, error) {
	target, err := filepath.EvalSymlinks(folder)
	if err != nil || entered[target] {
		return nil, err
	}
	entered[target] = true
	return os.ReadDir(folder)
}

func isFolder(path string, entry fs.DirEntry) bool {
	if entry.Type()&fs.ModeSymlink == 0 {
		return entry.IsDir()
	}
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
