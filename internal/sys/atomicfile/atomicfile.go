// Package atomicfile writes files so that a reader, or the next run after a crash, sees the old content or the new.
//
// The content goes to a hidden file in the same folder, is flushed to the disk, and then takes the target's name.
package atomicfile

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// The names of temporary files.
const tempPrefix, tempSuffix = ".batak-", ".tmp"

// A File is the content that a path is to have.
type File struct {
	Path string
	Data []byte
}

// Write replaces the file at path, or creates it. An existing file keeps its permissions, and a link stays a link.
func Write(path string, data []byte) error { return WriteAll(File{path, data}) }

// WriteDerived is Write for a file that can be made again, and is compared before it is trusted. It does not wait for
// the disk, so the file is whole after a kill, but perhaps not after a loss of power.
func WriteDerived(path string, data []byte) error {
	unflushed := func(path string, data []byte) error { return create(path, data, false) }
	return disk{unflushed, os.Rename}.writeAll([]File{{path, data}})
}

// WriteAll is Write for files that belong together. After an error, all are as they were. Only a process that dies
// between two of the final renames, which go in the order given, leaves the first files new and the others old.
func WriteAll(files ...File) error { return disk{Create, os.Rename}.writeAll(files) }

// A disk is the steps that can fail half way.
type disk struct {
	create func(path string, data []byte) error
	rename func(from, to string) error
}

// A swap is a file whose new content, and whose old content if that may be needed again, wait beside it.
type swap struct{ path, next, previous string }

func (d disk) writeAll(files []File) error {
	swaps := make([]swap, len(files))
	defer func() {
		for _, s := range swaps {
			_, _ = os.Remove(s.next), os.Remove(s.previous)
		}
	}()
	for i, f := range files {
		if err := d.prepare(&swaps[i], f, i < len(files)-1); err != nil {
			return writeError(swaps[i].path, err)
		}
	}
	for i, s := range swaps {
		if err := d.rename(s.next, s.path); err != nil {
			return errors.Join(writeError(s.path, err), d.undo(swaps[:i]))
		}
	}
	return nil
}

// prepare does all that takes space on the disk, so that a full one stops nothing later.
func (d disk) prepare(s *swap, f File, undoable bool) (err error) {
	if s.path, err = filepath.EvalSymlinks(f.Path); err != nil {
		s.path = f.Path
	}
	if s.next, err = d.beside(s.path, f.Data); err != nil || !undoable {
		return err
	}
	old, err := os.ReadFile(s.path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err == nil {
		s.previous, err = d.beside(s.path, old)
	}
	return err
}

// beside writes a temporary file with the folder and the permissions of path.
func (d disk) beside(path string, data []byte) (string, error) {
	temp := TempName(filepath.Dir(path))
	err := d.create(temp, data)
	if old, statErr := os.Stat(path); err == nil && statErr == nil {
		err = os.Chmod(temp, old.Mode().Perm())
	}
	return temp, err
}

func (d disk) undo(done []swap) (err error) {
	for _, s := range slices.Backward(done) { // through the same states as on the way here
		if s.previous == "" {
			err = errors.Join(err, os.Remove(s.path))
		} else if cause := d.rename(s.previous, s.path); cause != nil {
			err = errors.Join(err, fmt.Errorf("%s keeps its new content: %w", s.path, cause))
		}
	}
	return err
}

// writeError leaves out the temporary name, which would mean nothing to the user.
func writeError(path string, err error) error {
	return fmt.Errorf("cannot write %s: %w", path, cmp.Or(errors.Unwrap(err), err))
}

// Sweep removes the temporary files that killed processes have left in dir. The caller keeps other writers out.
func Sweep(dir string) {
	entries, _ := os.ReadDir(dir) // what stays is only untidy
	for _, entry := range entries {
		if entry.Type().IsRegular() && IsTemp(entry.Name()) {
			_ = os.Remove(filepath.Join(dir, entry.Name()))
		}
	}
}

// TempName returns an unused hidden name in dir. Unlike with os.CreateTemp and os.MkdirTemp, what is then created
// there gets the user's usual permissions, so others can read it once it is renamed.
func TempName(dir string) string {
	return filepath.Join(dir, tempPrefix+rand.Text()+tempSuffix)
}

// IsTemp reports whether the name of a file or a folder is of the kind that TempName gives.
func IsTemp(name string) bool {
	return strings.HasPrefix(name, tempPrefix) && strings.HasSuffix(name, tempSuffix)
}

// Create writes a new file and flushes it to the disk. It is not atomic: it is for files that a rename will reveal.
func Create(path string, data []byte) error { return create(path, data, true) }

func create(path string, data []byte, flush bool) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if _, err = f.Write(data); err == nil && flush {
		err = f.Sync()
	}
	if closeErr := f.Close(); err == nil {
		err = closeErr
	}
	return err
}
