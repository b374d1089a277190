package classlib

import (
	"encoding/binary"
	"fmt"
	"path/filepath"
	"strings"
	"sync"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

// A History is the library of each version of Java that a JDK knows: its own, and the older ones in lib/ct.sym.
// It is safe for concurrent use.
type History struct {
	own     *JDK
	path    string
	symbols func() (*symbolFile, error)
	older   sync.Map // version -> func() (*JDK, error)
	Newest  int      // the JDK's own version
}

// History returns the versions of the library. It reads none of the older ones yet.
func (j *JDK) History() *History {
	h := &History{own: j, path: filepath.Join(j.home, "lib", "ct.sym")}
	h.symbols = sync.OnceValues(func() (*symbolFile, error) { return openSymbols(h.path) })
	if object, _ := j.Read(objectName); len(object) >= 8 {
		h.Newest = int(binary.BigEndian.Uint16(object[6:])) - 44 // JVMS 4.1
	}
	return h
}

// At returns the library as one version of Java has it, up to the newest.
func (h *History) At(version int) (*JDK, error) {
	if version == h.Newest {
		return h.own, nil
	}
	open, _ := h.older.LoadOrStore(version, sync.OnceValues(func() (*JDK, error) { return h.open(version) }))
	return open.(func() (*JDK, error))()
}

func (h *History) open(version int) (*JDK, error) {
	symbols, err := h.symbols()
	if err != nil {
		return nil, fmt.Errorf("cannot read lib/ct.sym: %w", err)
	}
	found, err := symbols.index(version)
	if err != nil {
		return nil, fmt.Errorf("cannot read lib/ct.sym: %w", err)
	}
	j := newJDK(h.own.home, found)
	j.exportsAll = version < firstModular
	if !j.Exports("java/lang") {
		return nil, fmt.Errorf("lib/ct.sym does not describe Java %d", version)
	}
	j.identity, err = identify(j.home, h.path)
	j.identity += h.own.identity
	return j, err
}

// An Offer is a class, or a field, method or constructor of it, that any code can use.
type Offer struct {
	Member  string   // empty for the class itself
	Params  []string // of a method or constructor, erased: "char[]", "java.util.Locale"; nil for anything else
	Preview bool
}

// Offers lists a class of an exported package, such as "java/util/Map$Entry", and then the members that it declares.
// It returns nil if there is no such class.
func (j *JDK) Offers(class string) []Offer {
	const visible = classfile.Public | classfile.Protected
	if pkg, _ := split(class); !j.Exports(pkg) {
		return nil
	}
	data, _ := j.Read(class) // nothing, which is no class file
	d, err := readDeclaration(new(classfile.Parser), data, true)
	if err != nil || d.access&visible == 0 {
		return nil
	}
	offers := []Offer{{Preview: d.preview}}
	for _, m := range append(d.fields, d.methods...) {
		if m.access&visible != 0 {
			offers = append(offers, Offer{m.name, erasedParams(m.descriptor), m.preview})
		}
	}
	return offers
}

func erasedParams(descriptor string) []string {
	const letters = "ZBSCIJFD" // in the order of the primitive types
	rest, isMethod := strings.CutPrefix(descriptor, "(")
	if !isMethod {
		return nil
	}
	params := []string{}
	for rest, _, _ = strings.Cut(rest, ")"); strings.TrimLeft(rest, "[") != ""; {
		element := strings.TrimLeft(rest, "[")
		name, brackets := "", strings.Repeat("[]", len(rest)-len(element))
		if i := strings.IndexByte(letters, element[0]); i >= 0 {
			name, rest = (types.Boolean + types.Basic(i)).String(), element[1:]
		} else {
			name, rest, _ = strings.Cut(element[1:], ";")
		}
		params = append(params, strings.NewReplacer("/", ".", "$", ".").Replace(name)+brackets)
	}
	return params
}
