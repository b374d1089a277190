package vm

import (
	"slices"
	"strconv"
	"unsafe"

	"github.com/batak-lang/batak/internal/java/jlang"
)

// A Buffer is the changing text of a StringBuilder or a concatenation. The zero Buffer is empty.
// Positions must lie within the text.
type Buffer struct {
	narrow []byte
	wide   []uint16 // takes over, and is not nil, once a character beyond Latin-1 has arrived
}

// maxBufferLength keeps a runaway buffer, whose spare room the heap's budget does not see, from exhausting the machine.
const maxBufferLength = 1 << 29

// A builder is a StringBuilder.
type builder struct {
	Object
	buffer Buffer
	room   [32]byte // for the first characters
}

func allocateBuilder() *Object {
	b := new(builder)
	b.buffer.narrow = b.room[:0]
	return &b.Object
}

// Buffer returns the text of o, a StringBuilder.
func (o *Object) Buffer() *Buffer { return &(*builder)(unsafe.Pointer(o)).buffer }

// BufferString returns the characters of b in [from, to) as a string.
func (m *Machine) BufferString(b *Buffer, from, to int) *Object {
	if b.wide != nil {
		return m.NewUTF16(b.wide[from:to])
	}
	return m.NewLatin1(b.narrow[from:to])
}

// Len returns the number of characters.
func (b *Buffer) Len() int { return len(b.narrow) + len(b.wide) }

// CharAt returns one character.
func (b *Buffer) CharAt(i int) uint16 {
	if b.wide != nil {
		return b.wide[i]
	}
	return uint16(b.narrow[i])
}

// UTF16 returns a copy of the characters.
func (b *Buffer) UTF16() []uint16 { return appendWidened(slices.Clone(b.wide), b.narrow) }

// SetCharAt replaces one character.
func (b *Buffer) SetCharAt(i int, ch uint16) {
	if b.prepare(0, ch > maxLatin1) {
		b.wide[i] = ch
	} else {
		b.narrow[i] = byte(ch)
	}
}

// SetLen cuts the text to n characters, or pads it with zeros.
func (b *Buffer) SetLen(n int) {
	more := max(n-b.Len(), 0)
	if b.prepare(more, false) {
		b.wide = append(b.wide, make([]uint16, more)...)[:n]
	} else {
		b.narrow = append(b.narrow, make([]byte, more)...)[:n]
	}
}

// AppendChar adds one character.
func (b *Buffer) AppendChar(ch uint16) {
	if b.prepare(1, ch > maxLatin1) {
		b.wide = append(b.wide, ch)
	} else {
		b.narrow = append(b.narrow, byte(ch))
	}
}

// AppendString adds the string s, or "null".
func (b *Buffer) AppendString(s *Object) {
	switch {
	case s == nil:
		b.AppendText("null")
	case !b.prepare(s.Len(), s.IsWide()):
		b.narrow = append(b.narrow, s.Latin1()...)
	case s.IsWide():
		b.wide = append(b.wide, s.UTF16()...)
	default:
		b.wide = appendWidened(b.wide, s.Latin1())
	}
}

// AppendText adds text, which is in WTF-8.
func (b *Buffer) AppendText(text string) {
	if b.prepare(len(text), false) || !isASCII(text) {
		b.AppendUTF16(jlang.Units(text))
		return
	}
	b.narrow = append(b.narrow, text...)
}

// AppendUTF16 adds chars.
func (b *Buffer) AppendUTF16(chars []uint16) {
	for _, ch := range chars {
		b.AppendChar(ch)
	}
}

// AppendInt adds v in decimal.
func (b *Buffer) AppendInt(v int64) {
	const longest = len("-9223372036854775808")
	if b.prepare(longest, false) {
		b.wide = appendWidened(b.wide, strconv.AppendInt(make([]byte, 0, longest), v, 10))
	} else {
		b.narrow = strconv.AppendInt(b.narrow, v, 10)
	}
}

// Replace puts the string s, or nothing if s is nil, in the place of the characters in [from, to).
func (b *Buffer) Replace(from, to int, s *Object) {
	switch {
	case s == nil && b.wide != nil:
		b.wide = slices.Delete(b.wide, from, to)
	case s == nil:
		b.narrow = slices.Delete(b.narrow, from, to)
	case b.prepare(s.Len(), s.IsWide()):
		b.wide = slices.Replace(b.wide, from, to, s.UTF16()...)
	default:
		b.narrow = slices.Replace(b.narrow, from, to, s.Latin1()...)
	}
}

// prepare readies b for n more characters, and reports whether it is wide now.
func (b *Buffer) prepare(n int, wide bool) bool {
	if b.Len()+n > maxBufferLength {
		panic(heapExhausted)
	}
	if wide && b.wide == nil {
		b.widen()
	}
	return b.wide != nil
}

func (b *Buffer) widen() {
	b.narrow, b.wide = nil, appendWidened(make([]uint16, 0, cap(b.narrow)), b.narrow)
}
