package classlib

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
)

// An image is a JDK's lib/modules: a header, a hash table, the location of each resource, a table of strings, and
// then the resources. The hash table is not used, since one pass over the locations also lists the packages.
type image struct {
	file               io.ReaderAt
	size, start        int64 // of the file, and where its resources start
	locations, strings []byte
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
	table, locations, strings := 4*word(4), word(5), word(6)
	im := &image{file: file, size: size, start: imageHeaderSize + 2*table + locations + strings}
	if im.start > size {
		return nil, errDamagedImage
	}
	data := make([]byte, table+locations+strings)
	if _, err := file.ReadAt(data, imageHeaderSize+table); err != nil {
		return nil, err
	}
	im.locations, im.strings = data[table:table+locations], data[table+locations:]

	byDirectory := map[[2]uint64][]uint32{}
	for offsets := data[:table]; len(offsets) > 0; offsets = offsets[4:] {
		offset := order.Uint32(offsets)
		switch at, ok := im.location(offset); {
		case !ok:
			return nil, errDamagedImage
		case at[atCompressedSize] != 0:
			return nil, errors.New("it is compressed")
		case string(im.text(at[atExtension])) == "class":
			key := [2]uint64{at[atModule], at[atParent]}
			byDirectory[key] = append(byDirectory[key], offset)
		}
	}
	found := index{}
	for key, offsets := range byDirectory {
		found.add(string(im.text(key[0])), string(im.text(key[1])), func() map[string]opener { return im.list(offsets) })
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

func (im *image) text(offset uint64) []byte {
	text, _, _ := bytes.Cut(im.strings[min(offset, uint64(len(im.strings))):], []byte{0})
	return text
}

func (im *image) list(offsets []uint32) map[string]opener {
	files := make(map[string]opener, len(offsets))
	for _, offset := range offsets {
		at, _ := im.location(offset)
		start, size := at[atOffset], at[atSize]
		files[string(im.text(at[atBase]))] = func() ([]byte, error) {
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
