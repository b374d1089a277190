package natives

import (
	"bufio"
	"errors"
	"io"
	"math"
	"os"

	"github.com/batak-lang/batak/internal/backend/vm"
)

// A stream is what the handle field of a file stream, or of System.in, holds.
type stream struct {
	file   *os.File      // nil for standard input
	reader *bufio.Reader // nil for output, and for standard input until it is used
	closed bool
}

func inputFrom(c vm.Call, file *os.File) *stream {
	var r io.Reader = file
	if info, err := file.Stat(); err == nil && !info.Mode().IsRegular() { // a pipe or a terminal may never answer
		r = c.Cancellable(file)
	}
	return &stream{file: file, reader: bufio.NewReader(r)}
}

func standardInput(c vm.Call) (vm.Value, error) {
	in, err := c.New(c.Class("java.io.InputStream$Standard"), "<init>()")
	if err == nil {
		c.SetField(in, "handle", vm.Ref(c.Wrap(&stream{})))
	}
	return vm.Ref(in), err
}

// streamMethods serves FileInputStream, FileOutputStream and System.in.
func streamMethods() table {
	return table{
		"open": func(c vm.Call) (vm.Value, error) { return openStream(c, os.O_RDONLY) },
		"create": func(c vm.Call) (vm.Value, error) {
			if c.Bool(1) {
				return openStream(c, os.O_WRONLY|os.O_CREATE|os.O_APPEND)
			}
			return openStream(c, os.O_WRONLY|os.O_CREATE|os.O_TRUNC)
		},
		"read": onStream(func(_ vm.Call, s *stream) (int, error) {
			b, err := s.reader.ReadByte()
			return int(b), err
		}),
		"readSome":  onStream(func(c vm.Call, s *stream) (int, error) { return s.reader.Read(byteRange(c)) }),
		"writeAll":  onStream(func(c vm.Call, s *stream) (int, error) { return s.file.Write(byteRange(c)) }),
		"available": onStream(func(_ vm.Call, s *stream) (int, error) { return s.available(), nil }),
		"close": func(c vm.Call) (vm.Value, error) {
			if err := streamOf(c).close(); err != nil {
				return throwIO(c, reason(err))
			}
			return returnVoid()
		},
	}
}

// openStream returns a handle on the file that the first argument names.
func openStream(c vm.Call, flags int) (vm.Value, error) {
	path := pathArg(c, 0)
	notFound := func(why string) (vm.Value, error) {
		return vm.Value{}, c.Throw("java.io.FileNotFoundException", c.Ref(0).Text()+" ("+why+")")
	}
	if isDirectory(path) {
		return notFound("Is a directory")
	}
	file, err := os.OpenFile(path, flags, 0o666)
	switch {
	case err != nil:
		return notFound(reason(err))
	case flags == os.O_RDONLY:
		return returnRef(c.Wrap(inputFrom(c, file)))
	}
	return returnRef(c.Wrap(&stream{file: file}))
}

func streamOf(c vm.Call) *stream { return c.Field(c.Ref(0), "handle").Ref().Unwrap().(*stream) }

// byteRange returns the bytes that the arguments (array, offset, count) name. The library has checked them.
func byteRange(c vm.Call) []byte { return vm.Elements[byte](c.Ref(1))[c.Int(2):][:c.Int(3)] }

// onStream makes a native of an operation on an open stream. The end of input becomes -1.
func onStream(operation func(vm.Call, *stream) (int, error)) vm.Native {
	return func(c vm.Call) (vm.Value, error) {
		s := streamOf(c)
		switch {
		case s.closed && s.file == nil:
			return throwIO(c, "Stream closed")
		case s.closed:
			return throwIO(c, "Stream Closed")
		case s.file == nil:
			s.reader = c.Stdin()
		}
		n, err := operation(c, s)
		switch {
		case errors.Is(err, io.EOF):
			return returnInt(-1)
		case err != nil && c.Cancelled() != nil:
			return vm.Value{}, c.Cancelled()
		case err != nil:
			return throwIO(c, reason(err))
		}
		return returnInt(n)
	}
}

func (s *stream) available() int {
	count := int64(s.reader.Buffered())
	if s.file == nil {
		return int(count)
	}
	if info, err := s.file.Stat(); err == nil {
		if at, err := s.file.Seek(0, io.SeekCurrent); err == nil {
			count += max(0, info.Size()-at)
		}
	}
	return int(min(count, math.MaxInt32))
}

func (s *stream) close() error {
	wasClosed := s.closed
	s.closed = true
	if wasClosed || s.file == nil {
		return nil
	}
	return s.file.Close()
}

func throwIO(c vm.Call, message string) (vm.Value, error) {
	return vm.Value{}, c.Throw("java.io.IOException", message)
}
