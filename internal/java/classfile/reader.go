package classfile

import (
	"encoding/binary"
	"fmt"
	"slices"
)

// A Reader decodes part of a class file. After its first error it returns only
// zeros, so a decoder checks once, at the End.
type Reader struct {
	pool Pool
	data []byte
	err  error
}

// Reader returns a reader of an attribute's data.
func (p Pool) Reader(data []byte) *Reader { return &Reader{pool: p, data: data} }

// Failf records an error, unless there is one already.
func (r *Reader) Failf(format string, args ...any) {
	if r.err == nil {
		r.err, r.data = fmt.Errorf(format, args...), nil
	}
}

// End returns the first error, which may be that bytes are left over.
func (r *Reader) End() error {
	if len(r.data) > 0 {
		r.Failf("%d bytes follow its end", len(r.data))
	}
	return r.err
}

// Bytes reads n bytes without copying them. It returns nil if there are fewer.
func (r *Reader) Bytes(n int) []byte {
	if n < 0 || n > len(r.data) {
		r.Failf("it is cut short")
		return nil
	}
	b := r.data[:n:n]
	r.data = r.data[n:]
	return b
}

// U1 reads one byte.
func (r *Reader) U1() byte {
	if b := r.Bytes(1); b != nil {
		return b[0]
	}
	return 0
}

// U2 reads a number of two bytes.
func (r *Reader) U2() uint16 {
	if b := r.Bytes(2); b != nil {
		return binary.BigEndian.Uint16(b)
	}
	return 0
}

// U4 reads a number of four bytes.
func (r *Reader) U4() uint32 {
	if b := r.Bytes(4); b != nil {
		return binary.BigEndian.Uint32(b)
	}
	return 0
}

// Index reads a reference to a constant that has the given tag.
func (r *Reader) Index(tag Tag) Index { return r.expect(Index(r.U2()), tag) }

// Optional is like Index, but also accepts 0, which refers to nothing.
func (r *Reader) Optional(tag Tag) Index {
	if i := Index(r.U2()); i != 0 {
		return r.expect(i, tag)
	}
	return 0
}

func (r *Reader) expect(i Index, tag Tag) Index {
	if found := r.pool.At(i).Tag; found != tag {
		r.Failf("constant %d has tag %d where tag %d is needed", i, found, tag)
	}
	return i
}

// Repeat calls read n times, or until there is an error.
func (r *Reader) Repeat(n int, read func()) {
	for ; n > 0 && r.err == nil; n-- {
		read()
	}
}

// Table reads a count of two bytes, and calls row that many times.
func (r *Reader) Table(row func()) { r.Repeat(int(r.U2()), row) }

// Attributes reads a table of attributes.
func (r *Reader) Attributes() Attributes { return list(r, r.attribute) }

func (r *Reader) attribute() Attribute { return Attribute{r.Index(TagUtf8), r.Bytes(int(r.U4()))} }

// listIn is list, with the rows kept at the end of store.
func listIn[S ~[]T, T any](store *S, r *Reader, read func() T) S {
	start := len(*store)
	r.Table(func() { *store = append(*store, read()) })
	if len(*store) == start {
		return nil
	}
	return slices.Clip((*store)[start:])
}

func list[T any](r *Reader, read func() T) (rows []T) {
	r.Table(func() { rows = append(rows, read()) })
	return rows
}
