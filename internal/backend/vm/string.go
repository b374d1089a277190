package vm

import (
	"bytes"
	"slices"
	"unicode/utf8"
	"unsafe"

	"github.com/batak-lang/batak/internal/java/jlang"
)

// A stringHeader starts a String, and the characters follow it: one byte each, unless any is above maxLatin1.
// Equal strings thus have equal bytes.
type stringHeader struct {
	Object
	hashCode int32 // 0 until it is asked for
	wide     bool
}

const (
	stringStart = int(unsafe.Sizeof(stringHeader{}))
	maxLatin1   = 0xFF
)

func (o *Object) asString() *stringHeader { return (*stringHeader)(unsafe.Pointer(o)) }

// IsWide reports whether the string o has a character beyond Latin-1.
func (o *Object) IsWide() bool { return o.asString().wide }

// Latin1 returns the characters of a string that is not wide. The caller must not change them.
func (o *Object) Latin1() []byte { return view[byte](o, stringStart, o.Len()) }

// UTF16 returns the characters of a string. The caller must not change them.
func (o *Object) UTF16() []uint16 {
	if o.IsWide() {
		return view[uint16](o, stringStart, o.Len())
	}
	return appendWidened(nil, o.Latin1())
}

// CharAt returns one character of a string.
func (o *Object) CharAt(i int) uint16 {
	if o.IsWide() {
		return o.UTF16()[i]
	}
	return uint16(o.Latin1()[i])
}

// Text returns a string in WTF-8.
func (o *Object) Text() string {
	if !o.IsWide() && isASCII(o.Latin1()) {
		return string(o.Latin1())
	}
	return jlang.FromUnits(o.UTF16())
}

func (m *Machine) allocateString(n int, wide bool) *Object {
	size := stringStart + n
	if wide {
		size += n
	}
	if size > maxLength {
		panic(outOfMemory("Requested array size exceeds VM limit"))
	}
	m.charge(size)
	s := allocateWords((size + wordSize - 1) / wordSize)
	s.class, s.length, s.asString().wide = m.stringClass, int32(n), wide
	return s
}

// NewLatin1 returns a string with a copy of chars.
func (m *Machine) NewLatin1(chars []byte) *Object {
	s := m.allocateString(len(chars), false)
	copy(s.Latin1(), chars)
	return s
}

// NewUTF16 returns a string with a copy of chars.
func (m *Machine) NewUTF16(chars []uint16) *Object {
	s := m.allocateString(len(chars), slices.ContainsFunc(chars, func(ch uint16) bool { return ch > maxLatin1 }))
	if s.IsWide() {
		copy(s.UTF16(), chars)
		return s
	}
	narrow := s.Latin1()
	for i, ch := range chars {
		narrow[i] = byte(ch)
	}
	return s
}

// NewString returns the string for text, which is in WTF-8.
func (m *Machine) NewString(text string) *Object {
	if !isASCII(text) {
		return m.NewUTF16(jlang.Units(text))
	}
	s := m.allocateString(len(text), false)
	copy(s.Latin1(), text)
	return s
}

// Substring returns the characters of s in [from, to), which must lie within it.
func (m *Machine) Substring(s *Object, from, to int) *Object {
	switch {
	case to-from == s.Len():
		return s
	case from == to:
		return m.literal("")
	case s.IsWide():
		return m.NewUTF16(s.UTF16()[from:to])
	}
	return m.NewLatin1(s.Latin1()[from:to])
}

// literal returns the one string that all constants with this text share.
func (m *Machine) literal(text string) *Object {
	s := m.interned[text]
	if s == nil {
		s = m.NewString(text)
		m.interned[text] = s
	}
	return s
}

func (m *Machine) intern(s *Object) *Object {
	text := s.Text()
	if m.interned[text] == nil {
		m.interned[text] = s
	}
	return m.interned[text]
}

func stringsEqual(s, t *Object) bool {
	switch {
	case s == t:
		return true
	case s.length != t.length || s.IsWide() != t.IsWide():
		return false
	case s.IsWide():
		return slices.Equal(s.UTF16(), t.UTF16())
	}
	return bytes.Equal(s.Latin1(), t.Latin1())
}

// stringHash is String.hashCode.
func stringHash(s *Object) int32 {
	h := s.asString()
	switch {
	case h.hashCode != 0:
	case h.wide:
		h.hashCode = hashChars(s.UTF16())
	default:
		h.hashCode = hashChars(s.Latin1())
	}
	return h.hashCode
}

func hashChars[T byte | uint16](chars []T) (hash int32) {
	for _, ch := range chars {
		hash = 31*hash + int32(ch)
	}
	return hash
}

func isASCII[T string | []byte](text T) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

func appendWidened(to []uint16, chars []byte) []uint16 {
	to = slices.Grow(to, len(chars))
	for _, ch := range chars {
		to = append(to, uint16(ch))
	}
	return to
}
