package classlib

import (
	"encoding/binary"
	"errors"
	"io"
	"strings"

	"github.com/batak-lang/batak/internal/sys/text"
)

// An image is a JDK's lib/modules: a header, a hash table, the location of each resource, a table of strings, and
// then the resources. The hash table is not used, since one pass over the locations also lists the packages.
type image struct {
	file        io.ReaderAt
	size, start int64 // of the file, and where its resources start
	locations   []byte
	strings     string
}

const (
	imageMagic      = 0xCAFEDADA
	imageVersion    = 1
	imageHeaderSize = 28
)

// The attributes of a location. The names are offsets into the strings.
const (
	atEnd = iota
	atModule
	atParent
	atBase
	atExtension
	atOffset
	atCompressedSize
	atSize
	attributeCount
)

type location [attributeCount]uint64

var errDamagedImage = errors.New("its index is damaged")

// readImage indexes the class files of an image.
func readImage(file io.ReaderAt, size int64) (index, error) {
	var header [imageHeaderSize]byte
	if _, err := file.ReadAt(header[:], 0); err != nil {
		return nil, errDamagedImage
	}
	var order binary.ByteOrder = binary.LittleEndian
	if order.Uint32(header[:]) != imageMagic {
		order = binary.BigEndian
	}
	word := func(i int) int64 { return int64(order.Uint32(header[4*i:])) }
	if word(0) != imageMagic || word(1)>>16 != imageVersion {
		return nil, errors.New("it is not in a format that this batak reads")
	}
	table, locations, names := 4*word(4), word(5), word(6)
	im := &image{file: file, size: size, start: imageHeaderSize + 2*table + locations + names}
	if im.start > size {
		return nil, errDamagedImage
	}
	data := make([]byte, table+locations+names)
	if _, err := file.ReadAt(data, imageHeaderSize+table); err != nil {
		return nil, err
	}
	im.locations, im.strings = data[table:table+locations], text.String(data[table+locations:])

	type place struct{ module, parent uint32 }
	byDirectory := make(map[place]*[]uint32, 1024)
	for offsets := data[:table]; len(offsets) > 0; offsets = offsets[4:] {
		offset := order.Uint32(offsets)
		switch at, ok := im.location(offset); {
		case !ok:
			return nil, errDamagedImage
		case at[atCompressedSize] != 0:
			return nil, errors.New("it is compressed")
		case strings.HasPrefix(im.from(at[atExtension]), "class\x00"):
			key := place{uint32(at[atModule]), uint32(at[atParent])}
			list := byDirectory[key]
			if list == nil {
				list = new(make([]uint32, 0, 32))
				byDirectory[key] = list
			}
			*list = append(*list, offset)
		}
	}
	found := index{}
	for key, offsets := range byDirectory {
		found.add(im.text(uint64(key.module)), im.text(uint64(key.parent)), func() map[string]opener { return im.list(*offsets) })
	}
	return found, nil
}

// location decodes a list of attributes, each a byte with its kind and length, and then a big-endian number.
func (im *image) location(offset uint32) (at location, ok bool) {
	rest := im.locations[min(uint64(offset), uint64(len(im.locations))):]
	for len(rest) > 0 {
		kind, length := rest[0]>>3, int(rest[0]&7)+1
		if kind == atEnd {
			return at, true
		}
		if length >= len(rest) {
			break
		}
		if kind < attributeCount {
			for _, b := range rest[1 : 1+length] {
				at[kind] = at[kind]<<8 | uint64(b)
			}
		}
		rest = rest[1+length:]
	}
	return at, false
}

// from returns the table of strings from an offset on.
func (im *image) from(offset uint64) string { return im.strings[min(offset, uint64(len(im.strings))):] }

func (im *image) text(offset uint64) string {
	s, _, _ := strings.Cut(im.from(offset), "\x00")
	return s
}

func (im *image) list(offsets []uint32) map[string]opener {
	files := make(map[string]opener, len(offsets))
	for _, offset := range offsets {
		at, _ := im.location(offset)
		start, size := at[atOffset], at[atSize]
		files[im.text(at[atBase])] = func() ([]byte, error) {
			if start > uint64(im.size) || size > uint64(im.size) {
				return nil, errDamagedImage
			}
			data := make([]byte, size)
			_, err := im.file.ReadAt(data, im.start+int64(start))
			return data, err
		}
	}
	return files
}
