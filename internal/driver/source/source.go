// Package source finds and reads the user's source files, from the disk or from text that has not been saved.
package source

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/internal/sys/workdir"
	"github.com/batak-lang/batak/registry"
)

// The folders of a package.
const (
	Folder     = "src"
	TestFolder = "tests"
)

// Unsaved is text that stands in for files, such as an editor's. It does not change while a build reads it.
type Unsaved interface {
	// Text returns the content that the file at a clean, absolute path is to have, if that is not the disk's.
	Text(path string) (content []byte, ok bool)
	// Paths lists those files. They need not exist on the disk.
	Paths() []string
}

// A Reader reads source files, and names them as seen from a working folder.
type Reader struct {
	Dir     workdir.Dir
	Unsaved Unsaved // may be nil
}

// A File is a source file of a release.
type File struct {
	Path string // from the release's folder, with slashes: "src/a/B.batak"
	*diag.Source
}

// Texts returns the files without their paths.
func Texts(files []File) []*diag.Source {
	texts := make([]*diag.Source, len(files))
	for i, f := range files {
		texts[i] = f.Source
	}
	return texts
}

// Read returns one file, which messages spell as path does.
func (r Reader) Read(path string) (*diag.Source, error) {
	absolute := r.Dir.Path(path)
	if r.Unsaved != nil {
		if content, ok := r.Unsaved.Text(filepath.Clean(absolute)); ok {
			return text.Decode(path, content)
		}
	}
	src, err := text.Read(absolute, path, text.MaxSource)
	return src, fault.Unreadable(path, err)
}

// ReadFolder reads the files that List finds.
func (r Reader) ReadFolder(dir, folder string, isSource func(name string) bool) ([]File, error) {
	paths, err := r.List(dir, folder, isSource)
	if err != nil {
		return nil, err
	}
	files, errs := make([]File, len(paths)), make([]error, len(paths))
	const perReader = 32 // fewer files are not worth a thread
	var readers sync.WaitGroup
	for first, stride := 0, min(1+len(paths)/perReader, runtime.GOMAXPROCS(0)); first < stride; first++ {
		readers.Go(func() {
			for i := first; i < len(paths); i += stride {
				files[i].Path = paths[i]
				errs[i] = fault.Guard(func() (err error) {
					files[i].Source, err = r.Read(r.Dir.Shorten(filepath.Join(dir, paths[i])))
					return err
				})
			}
		})
	}
	readers.Wait()
	return files, fault.Merge(errs).Err()
}

// List returns the source files below a folder of dir, as sorted paths from dir such as "src/a/B.batak".
// It follows links, but enters each folder once.
func (r Reader) List(dir, folder string, isSource func(name string) bool) ([]string, error) {
	var files []string
	entered := map[string]bool{}
	for queue := []string{folder}; len(queue) > 0; queue = queue[1:] {
		entries, err := enter(filepath.Join(dir, queue[0]), entered)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, fault.Unreadable(r.Dir.Shorten(filepath.Join(dir, queue[0])), err)
		}
		for _, entry := range entries {
			switch name := path.Join(queue[0], entry.Name()); {
			case registry.Stray(entry.Name()):
			case isFolder(filepath.Join(dir, name), entry):
				queue = append(queue, name)
			case isSource(name):
				files = append(files, name)
			}
		}
	}
	files = append(files, r.unsavedBelow(dir, folder, isSource)...)
	slices.Sort(files)
	return slices.Compact(files), nil
}

func (r Reader) unsavedBelow(dir, folder string, isSource func(name string) bool) (files []string) {
	if r.Unsaved == nil {
		return nil
	}
	for _, file := range r.Unsaved.Paths() {
		below, err := filepath.Rel(dir, file)
		below = filepath.ToSlash(below)
		if err == nil && strings.HasPrefix(below, folder+"/") && isSource(below) && !slices.ContainsFunc(strings.Split(below, "/"), registry.Stray) {
			files = append(files, below)
		}
	}
	return files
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
