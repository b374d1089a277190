// Package workdir makes the working folder a value, so that one process can work in several at once.
package workdir

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
)

// A Dir is a working folder: absolute, and without links, so that ".." means the same to the system as it does to
// package filepath. The empty Dir stands for a process whose own folder is gone; only absolute paths work from there.
type Dir string

// Open returns the folder at path, as seen from the process's own.
func Open(path string) (Dir, error) {
	if !filepath.IsAbs(path) {
		own, err := os.Getwd()
		if err != nil {
			return "", fmt.Errorf("cannot find the working folder: %w", err)
		}
		path = Dir(own).Path(path)
	}
	if info, err := os.Stat(path); err != nil {
		return "", cmp.Or(errors.Unwrap(err), err)
	} else if !info.IsDir() {
		return "", syscall.ENOTDIR
	}
	resolved, err := filepath.EvalSymlinks(path)
	return Dir(resolved), err
}

// Path returns what to hand the system for a path that the user wrote. It does not clean it, since link/.. is not ".".
func (d Dir) Path(path string) string {
	switch {
	case d == "" || filepath.IsAbs(path) || filepath.VolumeName(path) != "":
		return path
	case path != "" && os.IsPathSeparator(path[0]): // on Windows, from the top of the folder's drive
		return filepath.VolumeName(string(d)) + path
	}
	const separator = string(filepath.Separator)
	return strings.TrimSuffix(string(d), separator) + separator + path
}

// Shorten spells an absolute path from d, where that is shorter.
func (d Dir) Shorten(path string) string {
	if relative, err := filepath.Rel(string(d), path); err == nil && d != "" && len(relative) < len(path) {
		return relative
	}
	return path
}
