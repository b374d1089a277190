package jar

import (
	"encoding/binary"
	"errors"
)

// listedSize is that of the head of a marshalled entry: the lengths of its name and its bytes, its size, its checksum
// and its method.
const listedSize = 4*4 + 1

var errDamagedList = errors.New("the list of entries is damaged")

// Marshal returns entries in a form for a cache. Unlike a jar it keeps their order, and costs no more than a copy.
func Marshal(entries []Entry) []byte {
	size := 0
	for _, e := range entries {
		size += listedSize + len(e.Name) + len(e.packed)
	}
	data := make([]byte, 0, size)
	for _, e := range entries {
		for _, word := range [...]uint32{uint32(len(e.Name)), uint32(len(e.packed)), uint32(e.size), e.crc} {
			data = binary.LittleEndian.AppendUint32(data, word)
		}
		data = append(append(append(data, byte(e.method())), e.Name...), e.packed...)
	}
	return data
}

// Unmarshal undoes [Marshal]. The entries share data.
func Unmarshal(data []byte) (entries []Entry, err error) {
	for len(data) > 0 {
		if len(data) < listedSize {
			return nil, errDamagedList
		}
		word := func(i int) uint64 { return uint64(binary.LittleEndian.Uint32(data[4*i:])) }
		nameEnd := listedSize + word(0)
		end := nameEnd + word(1)
		if end > uint64(len(data)) {
			return nil, errDamagedList
		}
		entries = append(entries, Entry{
			Name: string(data[listedSize:nameEnd]), packed: data[nameEnd:end:end], deflated: data[listedSize-1] != 0, size: word(2), crc: uint32(word(3)),
		})
		data = data[end:]
	}
	return entries, nil
}
