//go:build !unix

package text

import (
	"io"
	"os"
)

// openRegular opens a regular file, and returns its size.
func openRegular(path string) (io.ReadCloser, int64, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, 0, err
	}
	if !info.Mode().IsRegular() {
		return nil, 0, errNotRegular
	}
	f, err := os.Open(path)
	return f, info.Size(), err
}
