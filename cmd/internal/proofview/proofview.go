// Package proofview shows the work of a calculus: an evaluation step by step (trace.go), and a typing derivation as
// a tree (derivation.go). It knows no rule, so it serves every back end of package calculi.
//
// Text is for reading, and leaves out the far parts of a long line. The data for --json leaves out nothing.
package proofview

import "unicode/utf8"

// A Style says how to draw text.
type Style struct {
	Color bool // use escape sequences
	Full  bool // shorten nothing
}

const (
	bold      = "1"
	faint     = "2"
	highlight = "1;4;33"

	ellipsis = "..."
)

func (s Style) paint(attributes, text string) string {
	if !s.Color {
		return text
	}
	return "\x1b[" + attributes + "m" + text + "\x1b[0m"
}

// shorten keeps the first head and the last tail characters of text, if that and an ellipsis is less than all.
func (s Style) shorten(text string, head, tail int) string {
	if s.Full || utf8.RuneCountInString(text) <= head+len(ellipsis)+tail {
		return text
	}
	characters := []rune(text)
	return string(characters[:head]) + ellipsis + string(characters[len(characters)-tail:])
}
