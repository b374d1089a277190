// Package diag holds source files, positions in them, and the diagnostics that every stage of the tool reports.
//
// A position is a byte offset into one Source. Lines and columns are worked out only when something is printed,
// so syntax trees stay small and a clean build never pays for them.
package diag

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

// A Span is the half-open range of bytes [Start, End) in a Source.
type Span struct{ Start, End int32 }

// To returns the span from the start of s to the end of last.
func (s Span) To(last Span) Span { return Span{s.Start, last.End} }

// A Source is the text of one file, in UTF-8 with LF line ends. It is safe for concurrent use.
type Source struct {
	Name string // as shown to the user
	Text string

	once  sync.Once
	lines []int32 // the offset at which each line starts
}

// NewSource returns a Source for text that is already normalised.
func NewSource(name, text string) *Source { return &Source{Name: name, Text: text} }

// Line returns the number, from 1, of the line that holds offset.
func (s *Source) Line(offset int32) int {
	line, found := slices.BinarySearch(s.lineStarts(), max(offset, 0))
	if found {
		line++
	}
	return line
}

// Position returns the line and the column of offset, both from 1. Columns count characters.
func (s *Source) Position(offset int32) (line, column int) {
	offset = min(max(offset, 0), int32(len(s.Text)))
	line = s.Line(offset)
	return line, 1 + utf8.RuneCountInString(s.Text[s.lineStarts()[line-1]:offset])
}

// LineSpan returns the span of a line, without its line end.
func (s *Source) LineSpan(line int) Span {
	starts := s.lineStarts()
	line = min(max(line, 1), len(starts))
	if line == len(starts) {
		return Span{starts[line-1], int32(len(s.Text))}
	}
	return Span{starts[line-1], starts[line] - 1}
}

func (s *Source) lineStarts() []int32 {
	s.once.Do(func() {
		s.lines = make([]int32, 0, strings.Count(s.Text, "\n")+1)
		for at := 0; ; {
			s.lines = append(s.lines, int32(at))
			n := strings.IndexByte(s.Text[at:], '\n')
			if n < 0 {
				return
			}
			at += n + 1
		}
	})
	return s.lines
}
