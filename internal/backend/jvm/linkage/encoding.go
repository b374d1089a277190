package linkage

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// A summary's bytes are its format, its texts, its services, its classes with native code, and then each class after
// its name and size. Every number is a varint, every list follows its length, and a text is its place among the texts.
const format = 1

type writer struct {
	texts            []string
	places           map[string]int
	services, native []string
	classes, out     []byte
}

func newWriter() *writer { return &writer{places: map[string]int{}} }

func (w *writer) number(n int) { w.out = binary.AppendUvarint(w.out, uint64(n)) }

func (w *writer) place(text string) int {
	place, ok := w.places[text]
	if !ok {
		place = len(w.texts)
		w.places[text], w.texts = place, append(w.texts, text)
	}
	return place
}

func (w *writer) text(texts ...string) {
	for _, text := range texts {
		w.number(w.place(text))
	}
}

func (w *writer) list(texts []string) {
	w.number(len(texts))
	w.text(texts...)
}

func (w *writer) class(c *class) {
	w.out = w.out[:0]
	w.number(int(c.flags))
	w.number(c.java)
	w.text(c.super)
	w.list(c.interfaces)
	w.list(c.annotations)
	w.number(len(c.members))
	for _, m := range c.members {
		w.text(m.name, m.descriptor)
		w.number(int(m.flags))
		w.number(len(m.uses))
		for _, u := range m.uses {
			w.text(u.Class, u.Name, u.Descriptor)
			w.number(int(u.mode))
		}
	}
	w.classes = binary.AppendUvarint(w.classes, uint64(w.place(c.name)))
	w.classes = append(binary.AppendUvarint(w.classes, uint64(len(w.out))), w.out...)
	if slices.ContainsFunc(c.members, func(m member) bool { return m.flags.Has(classfile.Native) }) {
		w.native = append(w.native, c.name)
	}
}

func (w *writer) finish() []byte {
	w.out = nil
	w.list(slices.Sorted(slices.Values(w.services)))
	w.list(slices.Sorted(slices.Values(w.native)))
	lists := w.out
	w.out = nil
	w.number(format)
	w.number(len(w.texts))
	for _, text := range w.texts {
		w.number(len(text))
		w.out = append(w.out, text...)
	}
	return slices.Concat(w.out, lists, w.classes)
}

// Decode reads what [Summary.Bytes] gave, and keeps data. It does not look into the classes, so a cache must have a
// checksum of its own; damage there gives wrong answers, but never a panic.
func Decode(data []byte) (*Summary, error) {
	r, s := &reader{data: data}, &Summary{data: data, classes: map[string][]byte{}, packages: map[string]bool{}}
	if r.number() != format {
		return nil, errors.New("the summary of a jar is in another format")
	}
	s.texts = readList(r, func() string { return string(r.bytes()) })
	r.texts = s.texts
	s.services, s.native = readList(r, r.text), readList(r, r.text)
	for len(r.data) > 0 {
		name := r.text()
		s.classes[name], s.packages[namespaceOf(name)] = r.bytes(), true
	}
	if r.failed {
		return nil, errors.New("the summary of a jar is damaged")
	}
	return s, nil
}

func (s *Summary) decode(name string) *class {
	r := &reader{data: s.classes[name], texts: s.texts}
	c := &class{name: name, flags: classfile.Flags(r.number()), java: r.number(), super: r.text(), interfaces: readList(r, r.text)}
	c.annotations = readList(r, r.text)
	readUse := func() use { return use{Ref{r.text(), r.text(), r.text()}, mode(r.number())} }
	c.members = readList(r, func() member {
		return member{signature{r.text(), r.text()}, classfile.Flags(r.number()), readList(r, readUse)}
	})
	return c
}

// A reader gives zero values once it has failed.
type reader struct {
	data   []byte
	texts  []string
	failed bool
}

func (r *reader) fail() { r.data, r.failed = nil, true }

func (r *reader) number() int {
	n, size := binary.Uvarint(r.data)
	if size <= 0 || n >= 1<<31 {
		r.fail()
		return 0
	}
	r.data = r.data[size:]
	return int(n)
}

// length reads the number of things that follow, each of at least a byte.
func (r *reader) length() int {
	if n := r.number(); n <= len(r.data) {
		return n
	}
	r.fail()
	return 0
}

func (r *reader) bytes() []byte {
	n := r.length()
	taken := r.data[:n]
	r.data = r.data[n:]
	return taken
}

func (r *reader) text() string {
	if place := r.number(); place < len(r.texts) {
		return r.texts[place]
	}
	r.fail()
	return ""
}

func readList[T any](r *reader, read func() T) []T {
	list := make([]T, r.length())
	for i := range list {
		list[i] = read()
	}
	return list
}
