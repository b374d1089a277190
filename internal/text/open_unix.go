//go:build unix

package text

import (
	"io"
	"io/fs"
	"syscall"
)

// A plainFile is a regular file that is open for reading. An os.File would first be offered to the poller, which takes
// more system calls than reading a small file does, and a build reads thousands.
type plainFile struct {
	descriptor int
	path       string
}

func open(path string) (io.ReadCloser, error) {
	descriptor, err := uninterrupted(func() (int, error) { return syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC, 0) })
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: path, Err: err}
	}
	return plainFile{descriptor, path}, nil
}

func (f plainFile) Read(data []byte) (int, error) {
	n, err := uninterrupted(func() (int, error) { return syscall.Read(f.descriptor, data) })
	switch {
	case err != nil:
		return 0, &fs.PathError{Op: "read", Path: f.path, Err: err}
	case n == 0 && len(data) > 0:
		return 0, io.EOF
	}
	return n, nil
}

func (f plainFile) Close() error { return syscall.Close(f.descriptor) }

func uninterrupted(call func() (int, error)) (int, error) {
	for {
		if n, err := call(); err != syscall.EINTR {
			return n, err
		}
	}
}
