package natives

import (
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/batak-lang/batak/internal/backend/vm"
)

// codePointAt returns the character of the string s that starts at i, which may be a lone surrogate.
func codePointAt(s *vm.Object, i int) rune {
	r := rune(s.CharAt(i))
	if isHighSurrogate(r) && i+1 < s.Len() {
		if pair := utf16.DecodeRune(r, rune(s.CharAt(i+1))); pair != utf8.RuneError {
			return pair
		}
	}
	return r
}

func isHighSurrogate(r rune) bool { return 0xD800 <= r && r < 0xDC00 }

// encodeUTF8 writes a lone surrogate as a question mark. The caller must not change the result.
func encodeUTF8(s *vm.Object) []byte {
	if !s.IsWide() && !slices.ContainsFunc(s.Latin1(), func(b byte) bool { return b >= utf8.RuneSelf }) {
		return s.Latin1()
	}
	data := make([]byte, 0, 2*s.Len())
	for i := 0; i < s.Len(); {
		r := codePointAt(s, i)
		if utf16.IsSurrogate(r) {
			r = '?'
		}
		data = utf8.AppendRune(data, r)
		i += utf16.RuneLen(r)
	}
	return data
}

// decodeUTF8 reads a sequence that is cut short, or that stands for a surrogate, as one U+FFFD.
func decodeUTF8(data []byte) []uint16 {
	chars := make([]uint16, 0, len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		for r == utf8.RuneError && size < len(data) && !utf8.FullRune(data[:size+1]) {
			size++
		}
		if len(data) > 1 && data[0] == 0xED && data[1]&0xE0 == 0xA0 {
			if size = 2; len(data) > 2 && !utf8.RuneStart(data[2]) {
				size = 3
			}
		}
		chars = utf16.AppendRune(chars, r)
		data = data[size:]
	}
	return chars
}
