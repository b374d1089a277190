package natives

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/batak-lang/batak/internal/backend/vm"
)

const fileSeparator = string(os.PathSeparator)

// fileMethods serves File, which answers false where Files throws, and the syntax of paths.
func fileMethods() table {
	test := func(holds func(path string) bool) vm.Native {
		return func(c vm.Call) (vm.Value, error) { return returnBool(holds(pathArg(c, 0))) }
	}
	measure := func(missing int64, of func(fs.FileInfo) int64) vm.Native {
		return func(c vm.Call) (vm.Value, error) {
			if info, err := os.Stat(pathArg(c, 0)); err == nil {
				return vm.Long(of(info)), nil
			}
			return vm.Long(missing), nil
		}
	}
	return table{
		"tidy":       func(c vm.Call) (vm.Value, error) { return returnText(c, tidyPath(c.Ref(0).Text())) },
		"rootLength": func(c vm.Call) (vm.Value, error) { return returnInt(len(pathRoot(c.Ref(0).Text()))) },
		"names": func(c vm.Call) (vm.Value, error) {
			return returnNames(c, strings.Split(c.Ref(0).Text(), fileSeparator))
		},
		"size":         measure(-1, fs.FileInfo.Size),
		"lastModified": measure(0, func(info fs.FileInfo) int64 { return info.ModTime().UnixMilli() }),
		"isAbsolute":   func(c vm.Call) (vm.Value, error) { return returnBool(filepath.IsAbs(c.Ref(0).Text())) },
		"isDirectory":  test(isDirectory),
		"isFile": test(func(path string) bool {
			info, err := os.Stat(path)
			return err == nil && info.Mode().IsRegular()
		}),
		"canRead": test(func(path string) bool { return touch(path, os.O_RDONLY|syscall.O_NONBLOCK) == nil }),
		"canWrite": test(func(path string) bool {
			if info, err := os.Stat(path); err == nil && info.IsDir() {
				return info.Mode()&0o200 != 0
			}
			return touch(path, os.O_WRONLY|syscall.O_NONBLOCK) == nil
		}),
		"canonical": func(c vm.Call) (vm.Value, error) { return returnText(c, canonicalPath(c.Ref(0).Text())) },
		"deleteOnExit": func(c vm.Call) (vm.Value, error) {
			path := pathArg(c, 0)
			c.AtExit(func() { _ = os.Remove(path) }) // as in Java, a failure goes unreported
			return returnVoid()
		},
		"delete": test(func(path string) bool { return os.Remove(path) == nil }),
		"mkdir":  test(func(path string) bool { return os.Mkdir(path, 0o777) == nil }),
		"rename": func(c vm.Call) (vm.Value, error) {
			return returnBool(os.Rename(pathArg(c, 0), pathArg(c, 1)) == nil)
		},
		"createNew": createNewFile,
		"list":      listDirectory,
	}
}

// pathArg returns the path by which the system finds the file that an argument names. Messages quote the argument.
func pathArg(c vm.Call, i int) string { return locate(c.Dir(), c.Ref(i).Text()) }

// locate starts a relative path at dir. It cleans nothing: after a link, only the system knows where ".." leads.
func locate(dir, path string) string {
	switch {
	case dir == "" || path == "" || filepath.VolumeName(path) != "":
		return path
	case os.IsPathSeparator(path[0]): // on Windows, the root of the working folder's drive
		return filepath.VolumeName(dir) + path
	}
	return strings.TrimSuffix(dir, fileSeparator) + fileSeparator + path
}

func pathRoot(path string) string {
	end := len(filepath.VolumeName(path))
	if end < len(path) && os.IsPathSeparator(path[end]) {
		end++
	}
	return path[:end]
}

// tidyPath keeps "." and "..", unlike filepath.Clean.
func tidyPath(path string) string {
	path = filepath.FromSlash(path)
	root := pathRoot(path)
	return root + strings.Join(strings.FieldsFunc(path[len(root):], func(r rune) bool { return r == os.PathSeparator }), fileSeparator)
}

func canonicalPath(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	if parent := filepath.Dir(path); parent != path {
		return filepath.Join(canonicalPath(parent), filepath.Base(path))
	}
	return path
}

func isDirectory(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// touch opens a file and closes it again.
func touch(path string, flags int) error {
	file, err := os.OpenFile(path, flags, 0o666)
	if err != nil {
		return err
	}
	return file.Close()
}

func createNewFile(c vm.Call) (vm.Value, error) {
	err := touch(pathArg(c, 0), os.O_WRONLY|os.O_CREATE|os.O_EXCL)
	if err != nil && !errors.Is(err, fs.ErrExist) {
		return throwIO(c, reason(err))
	}
	return returnBool(err == nil)
}

func listDirectory(c vm.Call) (vm.Value, error) {
	entries, err := os.ReadDir(pathArg(c, 0))
	if err != nil {
		return returnRef(nil)
	}
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entry.Name()
	}
	return returnNames(c, names)
}

func returnNames(c vm.Call, names []string) (vm.Value, error) {
	array := c.NewArray(c.Class("java.lang.String"), len(names))
	for i, name := range names {
		array.Refs()[i] = c.NewString(name)
	}
	return returnRef(array)
}

// reason words an error of the system as the C library does, which is what Java's messages quote.
func reason(err error) string {
	if errors.Is(err, fs.ErrNotExist) {
		return "No such file or directory"
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	text := err.Error()
	return strings.ToUpper(text[:1]) + text[1:]
}
