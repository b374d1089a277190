package relocate

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
)

// Rewrite returns the entries that a jar release adds to a program. One that
// names nothing that moves keeps its bytes, and if nothing moves, none is unpacked.
func (p *Plan) Rewrite(r *Release) ([]jar.Entry, error) {
	s := r.scope()
	names := p.renaming(s)
	var entries []jar.Entry
	for _, name := range s.filesOf(r) {
		entry, err := rewriteEntry(name, s[name].entry, names)
		if err != nil {
			return nil, fmt.Errorf("cannot relocate %q of %s: %w", name, r.Label, err)
		}
		entry.Name = names.file(name)
		entries = append(entries, entry)
	}
	return entries, nil
}

func rewriteEntry(name string, entry jar.Entry, names renaming) (jar.Entry, error) {
	if len(names.files) == 0 || !isClass(name) && !strings.HasPrefix(name, servicesDir) {
		return entry, nil
	}
	old, err := entry.Unpack()
	if err != nil {
		return entry, err
	}
	var data []byte
	if isClass(name) {
		data, err = rewriteClass(old, names)
	} else {
		data = names.providers(old)
	}
	if err != nil || bytes.Equal(data, old) {
		return entry, err
	}
	return jar.Pack(jar.File{Data: data}), nil
}

// A rewriter edits one class. It never changes a Utf8 constant, which a name may
// share with an unrelated string or an unknown attribute: it adds a new one, and
// points the use at that. No other constant moves, so the code needs no change.
type rewriter struct {
	class *classfile.Class
	names renaming
	added map[string]classfile.Index
	err   error
}

func rewriteClass(data []byte, names renaming) ([]byte, error) {
	c, err := classfile.Parse(slices.Clone(data)) // attributes are patched in place
	if err != nil {
		return nil, err
	}
	w := &rewriter{class: c, names: names, added: map[string]classfile.Index{}}
	for i, constant := range c.Pool {
		switch constant.Tag {
		case classfile.TagClass:
			constant.A = w.renamed(constant.A, names.class)
		case classfile.TagString:
			constant.A = w.renamed(constant.A, names.text)
		case classfile.TagMethodType:
			constant.A = w.renamed(constant.A, names.types)
		case classfile.TagNameAndType:
			constant.B = w.renamed(constant.B, names.types)
		}
		c.Pool[i] = constant
	}
	for _, members := range [][]classfile.Member{c.Fields, c.Methods} {
		for i, m := range members {
			members[i].Descriptor = w.renamed(m.Descriptor, names.types)
			w.attributes(m.Attributes, 0)
		}
	}
	w.attributes(c.Attributes, 0)
	if w.err != nil {
		return nil, w.err
	}
	return c.Encode()
}

// renamed returns the Utf8 constant that is to replace the one at i.
func (w *rewriter) renamed(i classfile.Index, rename func(string) string) classfile.Index {
	old := w.class.Pool.Text(i)
	text := rename(old)
	if text == old {
		return i
	}
	index, ok := w.added[text]
	if !ok {
		var err error
		if index, err = w.class.Pool.AddText(text); err != nil {
			w.err = err
		}
		w.added[text] = index
	}
	return index
}

// patch reads a reference to a Utf8 constant, and overwrites it with its renaming.
func (w *rewriter) patch(r *classfile.Reader, rename func(string) string) {
	if b := r.Bytes(2); b != nil {
		old := classfile.Index(binary.BigEndian.Uint16(b))
		binary.BigEndian.PutUint16(b, uint16(w.renamed(old, rename)))
	}
}
