// Package text reads files as people save them, and gives the rest of the tool one form: UTF-8 with LF line ends and
// no byte order mark.
//
// UTF-8 and UTF-16 identify themselves. A legacy code page does not, so it is refused at the first byte that gives it
// away rather than guessed at. Decoding is idempotent, which checksums rely on.
package text

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"

	"github.com/batak-lang/batak/diag"
)

// The size limits of files, in bytes.
const (
	MaxSource   = 16 << 20
	MaxManifest = 1 << 20
)

const (
	codeEncoding diag.Code = "text-encoding"
	codeTooLarge diag.Code = "file-too-large"
)

var errNotRegular = errors.New("not a regular file")

// Read decodes the file at path, which messages call name. A file that is too large or is not text gives a
// *diag.Diagnostic; any other error is the file system's.
func Read(path, name string, limit int64) (*diag.Source, error) {
	data, err := ReadBytes(path, name, limit)
	if err != nil {
		return nil, err
	}
	return Decode(name, data)
}

// ReadBytes is Read without the decoding.
func ReadBytes(path, name string, limit int64) ([]byte, error) {
	f, size, err := openRegular(path)
	if errors.Is(err, errNotRegular) {
		return nil, &fs.PathError{Op: "read", Path: name, Err: err}
	} else if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, &fs.PathError{Op: failure.Op, Path: name, Err: failure.Err}
	} else if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	if err := CheckSize(name, size, limit); err != nil {
		return nil, err
	}
	data, err := readAll(io.LimitReader(f, limit+1), int(size))
	if err != nil {
		return nil, err
	}
	return data, CheckSize(name, int64(len(data)), limit)
}

// readAll reads a file that is expected to have size bytes. It asks for one more, so getting just size shows the end.
func readAll(r io.Reader, size int) ([]byte, error) {
	data := make([]byte, size+1)
	n, err := r.Read(data)
	switch {
	case err == io.EOF, err == nil && n == size:
		return data[:n], nil
	case err != nil:
		return nil, err
	}
	rest, err := io.ReadAll(r)
	return slices.Concat(data[:n], rest), err
}

// CheckSize returns a diagnostic that names the limit if size is above it.
func CheckSize(name string, size, limit int64) error {
	if size <= limit {
		return nil
	}
	shown := fmt.Sprintf("%d bytes", limit)
	if limit%(1<<20) == 0 {
		shown = fmt.Sprintf("%d MiB", limit>>20)
	}
	return diag.Errorf(codeTooLarge, nil, diag.Span{}, "%s is too large: it has %d bytes, and the limit is %s", name, size, shown)
}
