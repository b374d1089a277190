package jar

import (
	"bytes"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"sync"

	"github.com/klauspost/compress/flate"
)

// An Entry is a file in the form in which a jar holds it, so that it goes from one jar to another as it is.
type Entry struct {
	Name string

	packed   []byte
	deflated bool // or else stored
	size     uint64
	crc      uint32
	offset   uint32 // of packed, in the jar that it was listed from
}

// level is as fast on class files as any that finds repeats: three times compress/flate's best speed, for the same size.
const level = 2

// A deflater is a compressor with its output. Making one costs more than packing a class.
type deflater struct {
	*flate.Writer
	out bytes.Buffer
}

var deflaters = sync.Pool{New: func() any {
	w, _ := flate.NewWriter(nil, level) // it refuses only a wrong level
	return &deflater{Writer: w}
}}

var inflaters = sync.Pool{New: func() any { return flate.NewReader(nil) }}

// Pack compresses a file. The entry does not share its data.
func Pack(f File) Entry {
	d := deflaters.Get().(*deflater)
	defer deflaters.Put(d)
	d.out.Reset()
	d.Reset(&d.out)
	_, _ = d.Write(f.Data) // a buffer takes everything
	_ = d.Close()
	return Entry{Name: f.Name, packed: bytes.Clone(d.out.Bytes()), deflated: true, size: uint64(len(f.Data)), crc: crc32.ChecksumIEEE(f.Data)}
}

// PackAll is [Pack] for each file.
func PackAll(files []File) []Entry {
	entries := make([]Entry, len(files))
	for i, f := range files {
		entries[i] = Pack(f)
	}
	return entries
}

// Unpack returns the content, which the caller must not change. It never yields more bytes than the entry states.
func (e Entry) Unpack() ([]byte, error) {
	data, err := e.packed, error(nil)
	if e.deflated {
		data, err = e.inflate()
	}
	if err == nil && (uint64(len(data)) != e.size || crc32.ChecksumIEEE(data) != e.crc) {
		err = errors.New("its size or its checksum is wrong")
	}
	if err != nil {
		return nil, fmt.Errorf("cannot unpack %q: %w", e.Name, err)
	}
	return data, nil
}

func (e Entry) inflate() ([]byte, error) {
	r := inflaters.Get().(io.ReadCloser)
	defer inflaters.Put(r)
	if err := r.(flate.Resetter).Reset(bytes.NewReader(e.packed), nil); err != nil {
		return nil, err
	}
	data := make([]byte, e.size+1) // the spare byte shows an entry that is longer than it says
	n, err := io.ReadFull(r, data)
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		err = nil
	}
	return data[:n], err
}

// SameContent reports whether two entries unpack to the same bytes.
func (e Entry) SameContent(other Entry) bool {
	if e.size != other.size || e.crc != other.crc {
		return false
	}
	if e.deflated == other.deflated && bytes.Equal(e.packed, other.packed) {
		return true
	}
	ours, err := e.Unpack()
	theirs, otherErr := other.Unpack()
	return err == nil && otherErr == nil && bytes.Equal(ours, theirs)
}
