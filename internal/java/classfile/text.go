package classfile

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// DecodeText turns modified UTF-8 into UTF-8. A surrogate without its partner
// keeps its three bytes, so that EncodeText loses nothing.
func DecodeText(raw string) string {
	if strings.IndexByte(raw, 0xC0) < 0 && strings.IndexByte(raw, 0xED) < 0 {
		return raw
	}
	var out []byte
	for raw != "" {
		if strings.HasPrefix(raw, "\xC0\x80") {
			out, raw = append(out, 0), raw[2:]
		} else if r := utf16.DecodeRune(surrogate(raw, 0), surrogate(raw, 3)); r != utf8.RuneError {
			out, raw = utf8.AppendRune(out, r), raw[6:]
		} else {
			out, raw = append(out, raw[0]), raw[1:]
		}
	}
	return string(out)
}

// surrogate returns the surrogate at raw[i:], or else something that is none.
func surrogate(raw string, i int) rune {
	if len(raw) < i+3 || raw[i] != 0xED {
		return 0
	}
	return 0xD000 | rune(raw[i+1]&0x3F)<<6 | rune(raw[i+2]&0x3F)
}

// EncodeText turns UTF-8 into modified UTF-8.
func EncodeText(text string) string {
	if isPlain(text) {
		return text
	}
	out := make([]byte, 0, len(text))
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		switch {
		case r == 0:
			out = append(out, 0xC0, 0x80)
		case r > 0xFFFF:
			for _, half := range utf16.AppendRune(nil, r) {
				out = append(out, 0xED, 0x80|byte(half>>6&0x3F), 0x80|byte(half&0x3F))
			}
		default:
			out = append(out, text[:size]...)
		}
		text = text[size:]
	}
	return string(out)
}

// isPlain reports whether a text is the same in both encodings: it has no NUL and no character of four bytes.
func isPlain(text string) bool {
	for i := range len(text) {
		if text[i] == 0 || text[i] >= 0xF0 {
			return false
		}
	}
	return true
}
