// Package atomicfile writes files so that a reader, or the next run after a crash, sees the old content or the new.
//
// The content goes to a hidden file in the same folder, is flushed to the disk, and then takes the target's name.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
)

// Write replaces the file at path, or creates it. An existing file keeps its permissions, and a link stays a link.
func Write(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	temp := TempName(filepath.Dir(path))
	err := Create(temp, data)
	if old, statErr := os.Stat(path); err == nil && statErr == nil {
		err = os.Chmod(temp, old.Mode().Perm())
	}
	if err == nil {
		err = os.Rename(temp, path)
	}
	if err != nil {
		_ = os.Remove(temp)
		// The temporary name would mean nothing to the user.
		if cause := errors.Unwrap(err); cause != nil {
			err = cause
		}
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

// TempName returns an unused hidden name in dir. Unlike with os.CreateTemp and os.MkdirTemp, what is then created
// there gets the user's usual permissions, so others can read it once it is renamed.
func TempName(dir string) string {
	return filepath.Join(dir, ".batak-"+rand.Text()+".tmp")
}

// Create writes a new file and flushes it to the disk. It is not atomic: it is for files that a rename will reveal.
func Create(path string, data []byte) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if _, err = f.Write(data); err == nil {
		err = f.Sync()
	}
	if closeErr := f.Close(); err == nil {
		err = closeErr
	}
	return err
}
