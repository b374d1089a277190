package scan

import (
	"sort"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/batak-lang/batak/diag"
)

// maxMalformed bounds the malformed escapes that are reported in one file.
const maxMalformed = 20

// A translation is text with its Unicode escapes replaced. A lone surrogate, which UTF-8 cannot hold, is encoded
// as if it were a character; decodeRune reads it back.
type translation struct {
	text      string
	marks     []mark // one for each escape, in order
	malformed []diag.Span
}

// A mark pairs the offsets just after an escape.
type mark struct{ translated, written int32 }

func translate(text string) translation {
	if !strings.Contains(text, `\u`) {
		return translation{text: text}
	}
	var t translation
	out := make([]byte, 0, len(text))
	for at := 0; at < len(text); {
		n := strings.IndexByte(text[at:], '\\')
		if n < 0 {
			out = append(out, text[at:]...)
			break
		}
		out = append(out, text[at:at+n]...)
		at += n
		if !strings.HasPrefix(text[at:], `\u`) {
			// Taking two bytes keeps the second of two backslashes from starting an escape.
			end := min(at+2, len(text))
			out = append(out, text[at:end]...)
			at = end
			continue
		}
		r, size := unicodeEscape(text[at:])
		if size == 0 {
			if len(t.malformed) < maxMalformed {
				t.malformed = append(t.malformed, span(at, at+2))
			}
			r, size = 'u', 2 // a letter, which is harmless almost anywhere
		} else if low, n := unicodeEscape(text[at+size:]); utf16.DecodeRune(r, low) != utf8.RuneError {
			r, size = utf16.DecodeRune(r, low), size+n
		}
		out = appendRune(out, r)
		at += size
		t.marks = append(t.marks, mark{int32(len(out)), int32(at)})
	}
	t.text = string(out)
	return t
}

// unicodeEscape decodes the escape that starts text. The size is 0 if there is none.
func unicodeEscape(text string) (r rune, size int) {
	if !strings.HasPrefix(text, `\u`) {
		return 0, 0
	}
	digits := strings.TrimLeft(text[1:], "u")
	if len(digits) < 4 {
		return 0, 0
	}
	unit, err := strconv.ParseUint(digits[:4], 16, 16)
	if err != nil {
		return 0, 0
	}
	return rune(unit), len(text) - len(digits) + 4
}

func appendRune(out []byte, r rune) []byte {
	if utf16.IsSurrogate(r) {
		return append(out, 0xed, 0x80|byte(r>>6)&0x3f, 0x80|byte(r)&0x3f)
	}
	return utf8.AppendRune(out, r)
}

func decodeRune(text string) (r rune, size int) {
	if len(text) >= 3 && text[0] == 0xed && text[1]&0xe0 == 0xa0 && text[2]&0xc0 == 0x80 {
		return 0xd000 | rune(text[1]&0x3f)<<6 | rune(text[2]&0x3f), 3
	}
	return utf8.DecodeRuneInString(text)
}

// restoreSpans moves the spans in f from the translated text to the text as written.
func (t *translation) restoreSpans(f *File) {
	if len(t.marks) == 0 {
		return
	}
	for i := range f.Tokens {
		tok := &f.Tokens[i]
		written := diag.Span{Start: t.written(tok.Span.Start), End: t.written(tok.Span.End)}
		tok.cooked = tok.cooked || written.End-written.Start != tok.Span.End-tok.Span.Start
		tok.Span = written
	}
	for i, c := range f.Comments {
		f.Comments[i] = diag.Span{Start: t.written(c.Start), End: t.written(c.End)}
	}
}

func (t *translation) written(offset int32) int32 {
	i := sort.Search(len(t.marks), func(i int) bool { return t.marks[i].translated > offset })
	if i == 0 {
		return offset
	}
	return t.marks[i-1].written + offset - t.marks[i-1].translated
}
