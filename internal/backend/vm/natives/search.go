package natives

import (
	"bytes"
	"slices"
	"unicode"
	"unicode/utf16"

	"github.com/batak-lang/batak/internal/backend/vm"
)

// A text is a String or the contents of a StringBuilder.
type text interface {
	Len() int
	CharAt(i int) uint16
}

func compareTo(c vm.Call) (vm.Value, error) {
	s, t := c.Ref(0), c.Ref(1)
	if s.IsWide() || t.IsWide() {
		return returnInt(difference(s.UTF16(), t.UTF16()))
	}
	return returnInt(difference(s.Latin1(), t.Latin1()))
}

// difference is that of the first characters that differ, or else that of the lengths.
func difference[T byte | uint16](a, b []T) int {
	for i := range min(len(a), len(b)) {
		if a[i] != b[i] {
			return int(a[i]) - int(b[i])
		}
	}
	return len(a) - len(b)
}

func regionMatches(c vm.Call) (vm.Value, error) {
	s, at, t, from, count := c.Ref(0), intArg(c, 1), c.Ref(2), intArg(c, 3), intArg(c, 4)
	if at < 0 || from < 0 || count > s.Len()-at || count > t.Len()-from {
		return returnBool(false)
	}
	for i := range count {
		if s.CharAt(at+i) != t.CharAt(from+i) {
			return returnBool(false)
		}
	}
	return returnBool(true)
}

func indexOfCodePoint(c vm.Call) (vm.Value, error) {
	s, r := c.Ref(0), c.Int(1)
	from := min(max(intArg(c, 2), 0), s.Len())
	switch {
	case r < 0 || r > unicode.MaxRune || r > unicode.MaxLatin1 && !s.IsWide():
		return returnInt(-1)
	case !s.IsWide():
		return returnInt(shifted(bytes.IndexByte(s.Latin1()[from:], byte(r)), from))
	case utf16.RuneLen(r) == 2:
		return returnInt(indexIn(s, c.NewString(string(r)), from))
	}
	return returnInt(shifted(slices.Index(s.UTF16()[from:], uint16(r)), from))
}

// shifted turns the result of a search that began at from into an index.
func shifted(found, from int) int {
	if found < 0 {
		return -1
	}
	return from + found
}

func indexOf(s, part *vm.Object, from int) int {
	if s.IsWide() || part.IsWide() {
		return indexIn(s, part, from)
	}
	from = min(max(from, 0), s.Len())
	return shifted(bytes.Index(s.Latin1()[from:], part.Latin1()), from)
}

func indexIn(t text, part *vm.Object, from int) int {
	for at := min(max(from, 0), t.Len()); at <= t.Len()-part.Len(); at++ {
		if occursAt(t, part, at) {
			return at
		}
	}
	return -1
}

func lastIndexIn(t text, part *vm.Object, from int) int {
	for at := min(from, t.Len()-part.Len()); at >= 0; at-- {
		if occursAt(t, part, at) {
			return at
		}
	}
	return -1
}

func occursAt(t text, part *vm.Object, at int) bool {
	for i := range part.Len() {
		if t.CharAt(at+i) != part.CharAt(i) {
			return false
		}
	}
	return true
}
