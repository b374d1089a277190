package fj

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"
)

const (
	maxString = 1 << 26 // units in a string, which could otherwise double until memory ran out
	maxCopied = 128     // units that one `+` may copy
)

// A StringValue is a String, in UTF-16 as Java has it. A long one shares the two strings that it was joined from, so
// that a recursion which builds a string takes time and memory in proportion to its length.
type StringValue struct {
	Pos
	length      int
	units       []uint16 // all of it, unless it has halves
	left, right *StringValue
}

// NewString returns the string with that text.
func NewString(at Pos, text string) *StringValue { return flatString(at, utf16.Encode([]rune(text))) }

func flatString(at Pos, units []uint16) *StringValue {
	return &StringValue{Pos: at, length: len(units), units: units}
}

// Len returns the number of units.
func (t *StringValue) Len() int { return t.length }

// Units returns the text. The caller must not change it.
func (t *StringValue) Units() []uint16 {
	if t.left == nil {
		return t.units
	}
	units := make([]uint16, 0, t.length)
	for work := []*StringValue{t}; len(work) > 0; {
		next := work[len(work)-1]
		if work = work[:len(work)-1]; next.left != nil {
			work = append(work, next.right, next.left)
		}
		units = append(units, next.units...)
	}
	return units
}

func (t *StringValue) equals(other *StringValue) bool {
	return t.length == other.length && slices.Equal(t.Units(), other.Units())
}

// concat is a + b. It merges short neighbours, or a string built by single characters would have a node for each.
func concat(at Pos, a, b *StringValue) *StringValue {
	switch {
	case a.length == 0:
		return b
	case b.length == 0:
		return a
	case a.length+b.length <= maxCopied:
		return flatString(at, slices.Concat(a.units, b.units))
	case a.right != nil && a.right.length+b.length <= maxCopied:
		a, b = a.left, concat(at, a.right, b)
	case b.left != nil && a.length+b.left.length <= maxCopied:
		a, b = concat(at, a, b.left), b.right
	}
	return &StringValue{Pos: at, length: a.length + b.length, left: a, right: b}
}

// quote returns the Java literal of a string.
func quote(units []uint16) string {
	const special, escapes = "\"\\\n\r\t\b\f", `"\nrtbf`
	text := []byte{'"'}
	for i := 0; i < len(units); i++ {
		r := rune(units[i])
		if i+1 < len(units) {
			if pair := utf16.DecodeRune(r, rune(units[i+1])); pair != unicode.ReplacementChar {
				r, i = pair, i+1
			}
		}
		if at := strings.IndexRune(special, r); at >= 0 {
			text = append(text, '\\', escapes[at])
		} else if unicode.IsControl(r) || utf16.IsSurrogate(r) {
			text = fmt.Appendf(text, `\u%04x`, r)
		} else {
			text = append(text, string(r)...)
		}
	}
	return string(append(text, '"'))
}
