package text

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/batak-lang/batak/diag"
)

const (
	byteOrderMark = "\uFEFF"
	replacement   = "\uFFFD"
	saveAsUTF8    = "save the file as UTF-8"
)

// Decode returns data in the normal form, under the given name. The result may share memory with data, which must not
// change afterwards. The error is a *diag.Diagnostic.
func Decode(name string, data []byte) (*diag.Source, error) {
	if bytes.HasPrefix(data, []byte("\xFF\xFE\x00\x00")) || bytes.HasPrefix(data, []byte("\x00\x00\xFE\xFF")) {
		return nil, encodingError(name, "", "", "the file is in UTF-32, but only UTF-8 and UTF-16 are read").Helpf(saveAsUTF8)
	}
	decode := decodeUTF8
	if byteOrder(data) != nil {
		decode = decodeUTF16
	}
	s, err := decode(name, data)
	if err != nil {
		return nil, err
	}
	s = normalise(s)
	// Such text would be taken for UTF-16 when it is next read.
	if at := strings.IndexByte(s[:min(len(s), 2)], 0); at >= 0 {
		return nil, encodingError(name, s[:at], "", "found a zero byte, so this is not text in UTF-8 or UTF-16").Helpf(saveAsUTF8)
	}
	return diag.NewSource(name, s), nil
}

// byteOrder returns the byte order of UTF-16 text, and nil for anything else. Without a mark, the sign is the zero
// half of a first character that is ASCII.
func byteOrder(data []byte) binary.ByteOrder {
	switch {
	case len(data) < 2:
		return nil
	case data[0] == 0xFF && data[1] == 0xFE, data[0] != 0 && data[1] == 0:
		return binary.LittleEndian
	case data[0] == 0xFE && data[1] == 0xFF, data[0] == 0 && data[1] != 0:
		return binary.BigEndian
	}
	return nil
}

func decodeUTF8(name string, data []byte) (string, error) {
	if utf8.Valid(data) {
		return String(data), nil
	}
	at := 0
	for {
		r, size := utf8.DecodeRune(data[at:])
		if r == utf8.RuneError && size == 1 {
			break
		}
		at += size
	}
	rest, _, _ := bytes.Cut(data[at+1:], []byte("\n"))
	return "", encodingError(name, string(data[:at]), string(rest), "byte 0x%02X is not valid UTF-8", data[at]).
		Notef("the file was probably saved in a legacy code page, such as Windows-1252 or Latin-1").
		Helpf(saveAsUTF8)
}

func decodeUTF16(name string, data []byte) (string, error) {
	order := byteOrder(data)
	var out strings.Builder
	out.Grow(len(data) / 2)
	for ; len(data) >= 2; data = data[2:] {
		r := rune(order.Uint16(data))
		if utf16.IsSurrogate(r) {
			var low rune
			if len(data) >= 4 {
				low = rune(order.Uint16(data[2:]))
			}
			if r = utf16.DecodeRune(r, low); r == utf8.RuneError {
				break
			}
			data = data[2:]
		}
		out.WriteRune(r)
	}
	if len(data) > 0 {
		return "", encodingError(name, out.String(), "", "the file is in UTF-16, but has only half of a character here").Helpf(saveAsUTF8)
	}
	return out.String(), nil
}

func normalise(s string) string {
	s = strings.TrimLeft(s, byteOrderMark)
	return strings.ReplaceAll(strings.ReplaceAll(s, "\r\n", "\n"), "\r", "\n")
}

// encodingError points at an unreadable character, shown as a replacement mark between the text before and after it.
func encodingError(name, before, after, format string, args ...any) *diag.Diagnostic {
	before = normalise(before)
	src := diag.NewSource(name, before+replacement+normalise(strings.ToValidUTF8(after, replacement)))
	span := diag.Span{Start: int32(len(before)), End: int32(len(before) + len(replacement))}
	return diag.Errorf(codeEncoding, src, span, format, args...)
}
