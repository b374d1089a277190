package relocate

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
)

// Rewrite returns the files of a whole jar that takes the place of a release's own, with its manifest and its versioned
// files, but no signature. Support holds the compiled [SupportClass], of which the jar gets a copy if it needs one.
func (p *Plan) Rewrite(r *Release, support []jar.Entry) ([]jar.Entry, error) {
	own, err := r.Jar.Entries()
	if err != nil || !p.Moves(r) {
		return own, err
	}
	s := r.scope()
	names, calls := p.renaming(s), newDetours(s)
	var entries []jar.Entry
	for _, entry := range own {
		version, name := splitVersion(r.Jar, entry.Name)
		if jar.Describes(name) && !isManifest(name) {
			continue
		}
		if entry, err = rewriteEntry(name, entry, names, calls); err != nil {
			return nil, fmt.Errorf("cannot relocate %q of %s: %w", name, r.Label, err)
		}
		for _, place := range names.places(name) {
			entry.Name = version + place
			entries = append(entries, entry)
		}
	}
	added, err := calls.supportFiles(support, names)
	if err != nil {
		return nil, fmt.Errorf("cannot add the support class to %s: %w", r.Label, err)
	}
	return append(entries, added...), nil
}

func rewriteEntry(name string, entry jar.Entry, names renaming, calls *detours) (jar.Entry, error) {
	if !isClass(name) && !isManifest(name) && !strings.HasPrefix(name, servicesDir) {
		return entry, nil
	}
	old, err := entry.Unpack()
	if err != nil {
		return entry, err
	}
	var data []byte
	switch {
	case isClass(name):
		data, err = rewriteClass(old, names, calls)
	case isManifest(name):
		data = names.manifest(old)
	default:
		data = names.providers(old)
	}
	if err != nil || bytes.Equal(data, old) {
		return entry, err
	}
	return jar.Pack(jar.File{Data: data}), nil
}

// A rewriter edits one class. It never changes a Utf8 constant, which a name may
// share with an unrelated string or an unknown attribute: it adds a new one, and
// points the use at that. No other constant moves, so the code keeps its size and frames.
type rewriter struct {
	class *classfile.Class
	names renaming
	added map[string]classfile.Index
	err   error
}

func newRewriter(c *classfile.Class, names renaming) *rewriter {
	return &rewriter{class: c, names: names, added: map[string]classfile.Index{}}
}

func rewriteClass(data []byte, names renaming, calls *detours) ([]byte, error) {
	c, err := classfile.Parse(slices.Clone(data)) // attributes are patched in place
	if err != nil {
		return data, nil // no JVM loads it, and none minds it until asked to
	}
	w := newRewriter(c, names)
	calls.apply(w)
	return w.finish()
}

// finish renames all that the class names, and encodes it.
func (w *rewriter) finish() ([]byte, error) {
	c, names := w.class, w.names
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
	return w.text(text)
}

func (w *rewriter) text(text string) classfile.Index {
	index, ok := w.added[text]
	if !ok {
		index = w.add(classfile.Constant{Tag: classfile.TagUtf8, Raw: classfile.EncodeText(text)})
		w.added[text] = index
	}
	return index
}

func (w *rewriter) add(c classfile.Constant) classfile.Index {
	if len(w.class.Pool) >= math.MaxUint16 {
		w.err = classfile.ErrPoolFull
		return 0
	}
	w.class.Pool = append(w.class.Pool, c)
	return classfile.Index(len(w.class.Pool) - 1)
}

func (w *rewriter) addClass(name string) classfile.Index {
	return w.add(classfile.Constant{Tag: classfile.TagClass, A: w.text(name)})
}

func (w *rewriter) addNameAndType(name, descriptor string) classfile.Index {
	return w.add(classfile.Constant{Tag: classfile.TagNameAndType, A: w.text(name), B: w.text(descriptor)})
}

func (w *rewriter) addMethod(class, name, descriptor string) classfile.Index {
	return w.add(classfile.Constant{Tag: classfile.TagMethod, A: w.addClass(class), B: w.addNameAndType(name, descriptor)})
}

// patch reads a reference to a Utf8 constant, and overwrites it with its renaming.
func (w *rewriter) patch(r *classfile.Reader, rename func(string) string) {
	if b := r.Bytes(2); b != nil {
		old := classfile.Index(binary.BigEndian.Uint16(b))
		binary.BigEndian.PutUint16(b, uint16(w.renamed(old, rename)))
	}
}
