package build

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/batak-lang/batak/internal/driver/bundle"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/atomicfile"
	"github.com/batak-lang/batak/internal/sys/cache"
)

// A Cleaning says what was removed.
type Cleaning struct {
	Files int      `json:"files"`
	Size  int64    `json:"size"`
	Kept  []string `json:"kept,omitempty"` // what batak did not write
}

// Clean removes the project's bundles, jars, pages and test reports, and its target folder if that leaves it empty. Other build tools use a
// folder of the same name, so nothing else in it is touched. The manifest need not be valid.
func Clean(cfg config.Config) (Cleaning, error) {
	var done Cleaning
	folder, err := project.Find(cfg)
	if err != nil {
		return done, err
	}
	dir, shown := filepath.Join(folder.Path, targetFolder), filepath.Join(folder.Name, targetFolder)
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return done, fault.Unreadable(shown, err)
	}
	for _, entry := range entries {
		path, name := filepath.Join(dir, entry.Name()), filepath.Join(shown, entry.Name())
		if removed, err := done.removeSite(path); err != nil {
			return done, fmt.Errorf("cannot remove %s: %w", name, err)
		} else if removed {
			continue
		}
		if removed, err := done.removeReports(path); err != nil {
			return done, fmt.Errorf("cannot remove %s: %w", name, err)
		} else if removed {
			continue
		}
		info, err := entry.Info()
		if err != nil || !isOutput(path, info) {
			done.Kept = append(done.Kept, name)
			continue
		}
		if err := os.Remove(path); err != nil {
			return done, fmt.Errorf("cannot remove %s: %w", name, errors.Unwrap(err))
		}
		done.Files, done.Size = done.Files+1, done.Size+info.Size()
	}
	if info, err := os.Lstat(dir); err == nil && info.IsDir() { // a link is the user's
		_ = os.Remove(dir) // fails unless it is empty
	}
	return done, nil
}

// isOutput recognises a bundle or a jar, or the hidden draft that a killed build left, by its name and its content.
func isOutput(path string, info fs.FileInfo) bool {
	draft := atomicfile.IsTemp(info.Name())
	return info.Mode().IsRegular() && ((draft || bundle.Named(path)) && fileStartsWith(path, bundle.Magic) || (draft || jar.Named(path)) && isOwnJar(path))
}

func fileStartsWith(path, prefix string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	return startsWith(file, prefix)
}

func isOwnJar(path string) bool {
	archive, err := zip.OpenReader(path)
	if err != nil {
		return false
	}
	defer func() { _ = archive.Close() }()
	manifest, err := archive.Open(jar.Manifest)
	return err == nil && startsWith(manifest, target.OwnManifest)
}

func startsWith(r io.Reader, prefix string) bool {
	head, err := io.ReadAll(io.LimitReader(r, int64(len(prefix))))
	return err == nil && string(head) == prefix
}

// CleanCache empties the caches of checks, classes and downloads. It needs no project.
func CleanCache(cfg config.Config) (done Cleaning, err error) {
	if cfg.Home == "" {
		return done, nil
	}
	for _, which := range config.Caches() {
		files, size, err := cache.Open(cfg.CacheFolder(which)).Clear()
		if done.Files, done.Size = done.Files+files, done.Size+size; err != nil {
			return done, fmt.Errorf("cannot empty the cache: %w", err)
		}
	}
	return done, nil
}
