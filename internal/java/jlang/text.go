package jlang

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// surrogateSize is the number of bytes that WTF-8 spends on a lone surrogate.
const surrogateSize = 3

// Units returns the UTF-16 code units of the WTF-8 string s. A byte that is not valid becomes U+FFFD.
func Units(s string) []uint16 {
	units := make([]uint16, 0, len(s))
	for len(s) > 0 {
		r, size := decode(s)
		if utf16.IsSurrogate(r) {
			units = append(units, uint16(r))
		} else {
			units = utf16.AppendRune(units, r)
		}
		s = s[size:]
	}
	return units
}

// FromUnits returns the WTF-8 string of UTF-16 code units.
func FromUnits(units []uint16) string {
	text := make([]byte, 0, len(units))
	for i := 0; i < len(units); i++ {
		r := rune(units[i])
		if !utf16.IsSurrogate(r) {
			text = utf8.AppendRune(text, r)
			continue
		}
		if i+1 < len(units) {
			if pair := utf16.DecodeRune(r, rune(units[i+1])); pair != utf8.RuneError {
				text = utf8.AppendRune(text, pair)
				i++
				continue
			}
		}
		text = append(text, 0xED, 0x80|byte(r>>6)&0x3F, 0x80|byte(r)&0x3F)
	}
	return string(text)
}

// Concat joins two WTF-8 strings. A surrogate pair split between them becomes one character, so that equal Java
// strings are always equal Go strings.
func Concat(a, b string) string {
	if end := len(a) - surrogateSize; end >= 0 {
		high, _ := decode(a[end:])
		low, _ := decode(b)
		if pair := utf16.DecodeRune(high, low); pair != utf8.RuneError {
			return a[:end] + string(pair) + b[surrogateSize:]
		}
	}
	return a + b
}

// decode is utf8.DecodeRuneInString, but it also reads a lone surrogate.
func decode(s string) (r rune, size int) {
	if len(s) >= surrogateSize && s[0] == 0xED && s[1]&0xE0 == 0xA0 && s[2]&0xC0 == 0x80 {
		return 0xD000 | rune(s[1]&0x3F)<<6 | rune(s[2]&0x3F), surrogateSize
	}
	return utf8.DecodeRuneInString(s)
}

// QuoteString returns the WTF-8 string s as a Java string literal.
func QuoteString(s string) string {
	var b strings.Builder
	b.WriteByte('"')
	for len(s) > 0 {
		r, size := decode(s)
		writeEscaped(&b, r, '"')
		s = s[size:]
	}
	b.WriteByte('"')
	return b.String()
}

// QuoteChar returns c as a Java character literal.
func QuoteChar(c uint16) string {
	var b strings.Builder
	b.WriteByte('\'')
	writeEscaped(&b, rune(c), '\'')
	b.WriteByte('\'')
	return b.String()
}

func writeEscaped(b *strings.Builder, r, quote rune) {
	const controls, letters = "\b\t\n\f\r", "btnfr"
	switch control := strings.IndexRune(controls, r); {
	case control >= 0:
		b.WriteByte('\\')
		b.WriteByte(letters[control])
	case r == quote || r == '\\':
		b.WriteByte('\\')
		b.WriteRune(r)
	case unicode.IsPrint(r):
		b.WriteRune(r)
	case r > 0xFFFF:
		high, low := utf16.EncodeRune(r)
		fmt.Fprintf(b, `\u%04x\u%04x`, high, low)
	default:
		fmt.Fprintf(b, `\u%04x`, r)
	}
}
