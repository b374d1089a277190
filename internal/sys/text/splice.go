package text

import (
	"encoding/binary"
	"strings"
	"unicode/utf16"

	"github.com/batak-lang/batak/diag"
)

// Splice replaces a span of the text that Decode makes of data, and returns the file in the form that it had: every
// other byte stays, and the new text takes the file's encoding and its first line end. Decode must accept data.
func Splice(data []byte, span diag.Span, insert string) []byte {
	raw, order := string(data), byteOrder(data)
	if order != nil {
		raw, _ = decodeUTF16("", data)
	}
	raw = raw[:rawOffset(raw, span.Start)] + strings.ReplaceAll(insert, "\n", lineEnd(raw)) + raw[rawOffset(raw, span.End):]
	if order == nil {
		return []byte(raw)
	}
	encoded, _ := binary.Append(nil, order, utf16.Encode([]rune(raw))) // fails only for a type of no fixed size
	return encoded
}

// rawOffset finds an offset of the normal form in the text that still has its mark and its line ends.
func rawOffset(raw string, offset int32) int {
	at := len(raw) - len(strings.TrimLeft(raw, byteOrderMark))
	for range offset {
		if strings.HasPrefix(raw[at:], "\r\n") {
			at++
		}
		at++
	}
	return at
}

func lineEnd(raw string) string {
	switch at := strings.IndexAny(raw, "\r\n"); {
	case at < 0:
		return "\n"
	case strings.HasPrefix(raw[at:], "\r\n"):
		return "\r\n"
	default:
		return raw[at : at+1]
	}
}
