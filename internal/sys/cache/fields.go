package cache

import "encoding/binary"

// Join makes one entry of several fields, so that they are stored, replaced and lost together.
func Join(fields ...[]byte) []byte {
	size := 0
	for _, field := range fields {
		size += binary.MaxVarintLen64 + len(field)
	}
	data := make([]byte, 0, size)
	for _, field := range fields {
		data = append(binary.AppendUvarint(data, uint64(len(field))), field...)
	}
	return data
}

// Split undoes [Join]. The fields share data. There are none if data is not what Join gives.
func Split(data []byte) (fields [][]byte) {
	for len(data) > 0 {
		size, n := binary.Uvarint(data)
		if n <= 0 || size > uint64(len(data)-n) {
			return nil
		}
		end := n + int(size)
		fields, data = append(fields, data[n:end:end]), data[end:]
	}
	return fields
}
