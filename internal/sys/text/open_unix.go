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

// openRegular opens a regular file, and returns its size.
func openRegular(path string) (io.ReadCloser, int64, error) {
	const flags = syscall.O_RDONLY | syscall.O_CLOEXEC | syscall.O_NOCTTY | syscall.O_NONBLOCK // a named pipe would wait for a writer
	descriptor, err := uninterrupted(func() (int, error) { return syscall.Open(path, flags, 0) })
	if err != nil {
		return nil, 0, &fs.PathError{Op: "open", Path: path, Err: err}
	}
	f := plainFile{descriptor, path}
	size, err := f.regularSize()
	if err != nil {
		_ = f.Close()
		return nil, 0, err
	}
	return f, size, nil
}

func (f plainFile) regularSize() (int64, error) {
	var info syscall.Stat_t
	if _, err := uninterrupted(func() (int, error) { return 0, syscall.Fstat(f.descriptor, &info) }); err != nil {
		return 0, &fs.PathError{Op: "stat", Path: f.path, Err: err}
	}
	if info.Mode&syscall.S_IFMT != syscall.S_IFREG {
		return 0, errNotRegular
	}
	return info.Size, nil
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
