package diag

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// A line of up to maxExcerpt characters is shown whole. Of a longer one, that many are shown round the span's start.
const (
	maxExcerpt = 160
	maxLead    = 60 // characters kept in front of the span when the line is cut
	ellipsis   = "..."
)

// An excerpt is a source line made fit for a terminal, and the cells of it that a span covers.
type excerpt struct {
	text          string
	indent, marks int
}

// excerptOf cuts out the given line of src. A span that goes on to later lines is marked to the end of this one.
func excerptOf(src *Source, line int, span Span) excerpt {
	whole := src.LineSpan(line)
	start := min(max(span.Start, whole.Start), whole.End)
	end := min(max(span.End, start), whole.End)

	from, to := whole.Start, whole.End
	if advance(src.Text[:whole.End], from, maxExcerpt) < to {
		from = whole.Start + retreat(src.Text[whole.Start:start], maxLead)
		to = advance(src.Text[:whole.End], from, maxExcerpt)
		end = min(end, to)
	}
	before, marked, after := Printable(src.Text[from:start]), Printable(src.Text[start:end]), Printable(src.Text[end:to])
	if from > whole.Start {
		before = ellipsis + before
	}
	if to < whole.End {
		after += ellipsis
	}
	return excerpt{text: before + marked + after, indent: cells(before), marks: max(cells(marked), 1)}
}

// advance returns the offset that is n characters after from, or the end of s.
func advance(s string, from int32, n int) int32 {
	for ; n > 0 && int(from) < len(s); n-- {
		_, size := utf8.DecodeRuneInString(s[from:])
		from += int32(size)
	}
	return from
}

// retreat returns the offset that is n characters before the end of s, or 0.
func retreat(s string, n int) int32 {
	for ; n > 0 && s != ""; n-- {
		_, size := utf8.DecodeLastRuneInString(s)
		s = s[:len(s)-size]
	}
	return int32(len(s))
}

// Printable returns text as diagnostics show it: a tab is four spaces, and a character that is invisible or would
// act on a terminal, a newline included, is an escape such as \u001b.
func Printable(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '\t':
			out.WriteString("    ")
		case !hidden(r):
			out.WriteRune(r)
		case r > 0xFFFF:
			fmt.Fprintf(&out, `\U%08x`, r)
		default:
			fmt.Fprintf(&out, `\u%04x`, r)
		}
	}
	return out.String()
}

// hidden reports whether r is a control or formatting character. The two joiners are spelling in some scripts.
func hidden(r rune) bool {
	const nonJoiner, joiner = 0x200C, 0x200D
	return r != nonJoiner && r != joiner && unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp)
}

// cells returns how many columns of a terminal printable text takes.
func cells(text string) int {
	n := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
			n += 2
		default:
			n++
		}
	}
	return n
}
