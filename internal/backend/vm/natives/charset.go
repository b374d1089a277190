package natives

import (
	endian "encoding/binary"
	"unicode"
	"unicode/utf16"

	"github.com/batak-lang/batak/internal/backend/vm"
)

const byteOrderMark = 0xFEFF

// encode is String.getBytes for the canonical name of a standard charset.
func encode(c vm.Call) (vm.Value, error) {
	s, charset := c.Ref(0), c.Ref(1).Text()
	if charset == "UTF-8" {
		return getBytes(c)
	}
	var data []byte
	if charset == "UTF-16" && s.Len() > 0 {
		data = endian.BigEndian.AppendUint16(data, byteOrderMark)
	}
	for i := 0; i < s.Len(); {
		r := codePointAt(s, i)
		i += max(utf16.RuneLen(r), 1)
		data = appendEncoded(data, r, charset)
	}
	return returnEncoded(c, data)
}

func appendEncoded(data []byte, r rune, charset string) []byte {
	var order endian.AppendByteOrder = endian.BigEndian
	switch charset {
	case "US-ASCII", "ISO-8859-1":
		if r > lastInOneByte(charset) {
			r = '?'
		}
		return append(data, byte(r))
	case "UTF-16LE":
		order = endian.LittleEndian
	}
	for _, unit := range utf16.AppendRune(nil, r) {
		data = order.AppendUint16(data, unit)
	}
	return data
}

func lastInOneByte(charset string) rune {
	if charset == "US-ASCII" {
		return unicode.MaxASCII
	}
	return unicode.MaxLatin1
}

// decode takes an array, an offset, a count and the canonical name of a standard charset.
func decode(c vm.Call) (vm.Value, error) {
	return stringFrom(func(c vm.Call, data []byte) (vm.Value, error) {
		return fromChars(c, decodeAs(c.Ref(3).Text(), data))
	})(c)
}

func decodeAs(charset string, data []byte) []uint16 {
	switch charset {
	case "UTF-8":
		return decodeUTF8(data)
	case "UTF-16BE":
		return decodeUTF16(data, endian.BigEndian)
	case "UTF-16LE":
		return decodeUTF16(data, endian.LittleEndian)
	case "UTF-16":
		for _, order := range []endian.ByteOrder{endian.BigEndian, endian.LittleEndian} {
			if len(data) >= 2 && order.Uint16(data) == byteOrderMark {
				return decodeUTF16(data[2:], order)
			}
		}
		return decodeUTF16(data, endian.BigEndian)
	}
	chars, last := make([]uint16, len(data)), lastInOneByte(charset)
	for i, b := range data {
		if chars[i] = uint16(b); rune(b) > last {
			chars[i] = unicode.ReplacementChar
		}
	}
	return chars
}

// decodeUTF16 reads a high surrogate together with the unit after it, whether or not they make a pair.
func decodeUTF16(data []byte, order endian.ByteOrder) []uint16 {
	var chars []uint16
	for len(data) > 0 {
		r, size := unicode.ReplacementChar, len(data)
		switch {
		case size >= 2 && !isHighSurrogate(rune(order.Uint16(data))):
			r, size = rune(order.Uint16(data)), 2
		case size >= 4:
			r, size = utf16.DecodeRune(rune(order.Uint16(data)), rune(order.Uint16(data[2:]))), 4
		}
		chars, data = utf16.AppendRune(chars, r), data[size:]
	}
	return chars
}
