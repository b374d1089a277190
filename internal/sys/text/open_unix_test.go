//go:build unix

package text

import (
	"errors"
	"path/filepath"
	"syscall"
	"testing"
)

func TestOnlyARegularFileIsRead(t *testing.T) {
	folder := t.TempDir()
	pipe := filepath.Join(folder, "pipe")
	if err := syscall.Mkfifo(pipe, 0o600); err != nil {
		t.Skipf("cannot make a named pipe here: %v", err)
	}
	for _, path := range []string{pipe, folder} {
		if _, err := ReadBytes(path, "input", MaxSource); !errors.Is(err, errNotRegular) {
			t.Errorf("reading %s gave %v, want %v", path, err, errNotRegular)
		}
	}
}
