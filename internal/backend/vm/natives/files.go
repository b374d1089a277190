package natives

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"github.com/batak-lang/batak/internal/backend/vm"
)

// filesMethods serves java.nio.file.Files.
func filesMethods() table {
	return table{
		"openInput": func(c vm.Call) (vm.Value, error) {
			file, err := os.Open(pathArg(c, 0))
			if err != nil {
				return fileResult(c, vm.Value{}, err)
			}
			return newStream(c, "java.io.FileInputStream", inputFrom(c, file))
		},
		"openOutput": openOutput,
		"strictReader": func(c vm.Call) (vm.Value, error) {
			reader, err := c.New(c.Class("java.io.InputStreamReader"), "<init>(InputStream,Charset,boolean)",
				vm.Ref(c.Ref(0)), vm.Ref(c.Ref(1)), vm.Bool(true))
			return vm.Ref(reader), err
		},
		"isLink": func(c vm.Call) (vm.Value, error) {
			info, err := os.Lstat(pathArg(c, 0))
			return returnBool(err == nil && info.Mode()&fs.ModeSymlink != 0)
		},
		"same": func(c vm.Call) (vm.Value, error) {
			source, err := os.Stat(pathArg(c, 0))
			target, _ := os.Stat(pathArg(c, 1)) // a missing target is the same as no file
			return fileResult(c, vm.Bool(os.SameFile(source, target)), err)
		},
		"sizeOf": func(c vm.Call) (vm.Value, error) {
			info, err := os.Stat(pathArg(c, 0))
			if err != nil {
				return fileResult(c, vm.Value{}, err)
			}
			return vm.Long(info.Size()), nil
		},
		"remove":        fileAction(func(c vm.Call) error { return os.Remove(pathArg(c, 0)) }),
		"rename":        fileAction(func(c vm.Call) error { return os.Rename(pathArg(c, 0), pathArg(c, 1)) }),
		"makeDirectory": fileAction(func(c vm.Call) error { return os.Mkdir(pathArg(c, 0), 0o777) }),
		"makeTemporary": makeTemporary,
	}
}

func openOutput(c vm.Call) (vm.Value, error) {
	flags := os.O_WRONLY
	for i, flag := range []int{os.O_APPEND, os.O_TRUNC, os.O_CREATE, os.O_CREATE | os.O_EXCL, os.O_SYNC} {
		if c.Bool(1 + i) {
			flags |= flag
		}
	}
	file, err := os.OpenFile(pathArg(c, 0), flags, 0o666)
	if err != nil {
		return fileResult(c, vm.Value{}, err)
	}
	return newStream(c, "java.io.FileOutputStream", &stream{file: file})
}

func newStream(c vm.Call, class string, s *stream) (vm.Value, error) {
	o, err := c.New(c.Class(class), "<init>(Object)", vm.Ref(c.Wrap(s)))
	return vm.Ref(o), err
}

func makeTemporary(c vm.Call) (vm.Value, error) {
	spelt, pattern := c.Ref(0).Text(), c.Ref(1).Text()
	folder := locate(c.Dir(), spelt)
	respell := func(path string) vm.Value {
		return vm.Ref(c.NewString(tidyPath(spelt + fileSeparator + filepath.Base(path))))
	}
	if c.Bool(2) {
		path, err := os.MkdirTemp(folder, pattern)
		return fileResult(c, respell(path), err)
	}
	file, err := os.CreateTemp(folder, pattern)
	if err != nil {
		return fileResult(c, vm.Value{}, err)
	}
	return fileResult(c, respell(file.Name()), file.Close())
}

func fileAction(act func(vm.Call) error) vm.Native {
	return func(c vm.Call) (vm.Value, error) { return fileResult(c, vm.Value{}, act(c)) }
}

// fileResult returns the result, or throws the exception that stands for err. The first argument names the file.
func fileResult(c vm.Call, result vm.Value, err error) (vm.Value, error) {
	var class string
	switch {
	case err == nil:
		return result, nil
	case errors.Is(err, syscall.ENOTEMPTY): // which also counts as fs.ErrExist
		class = "DirectoryNotEmptyException"
	case errors.Is(err, fs.ErrNotExist):
		class = "NoSuchFileException"
	case errors.Is(err, fs.ErrExist):
		class = "FileAlreadyExistsException"
	case errors.Is(err, fs.ErrPermission):
		class = "AccessDeniedException"
	default:
		return throwFileSystem(c, reason(err))
	}
	return vm.Value{}, c.Throw("java.nio.file."+class, c.Ref(0).Text())
}

// throwFileSystem goes through Java, since Throw cannot pass a constructor more than a message.
func throwFileSystem(c vm.Call, why string) (vm.Value, error) {
	return c.Invoke(c.Class("java.nio.file.Files"), "fail", vm.Ref(c.Ref(0)), vm.Ref(c.NewString(why)))
}
