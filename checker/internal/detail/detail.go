// Package detail reads what a release's sources or class files say beyond its interface.
//
// The text of a stored interface never changes and holds no annotations, so they are read from the release's content,
// which serves for releases that were published long ago too. Nothing is resolved or checked: a [Declaration] holds
// annotations as they are written, and is found by the names of a symbol.
//
// Few declarations have details, so reading is lazy. A source is parsed only if it spells the name of an annotation
// that is kept, and a class that it may declare is asked for. A class file is parsed when its class is asked for.
package detail

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/batak-lang/batak/internal/java/types"
)

// kept gives the namespace of each annotation that is read, by its simple name. All are the Java library's.
func kept() map[string]string {
	const meta = "java.lang.annotation"
	return map[string]string{"Deprecated": "java.lang", "Retention": meta, "Target": meta, "Repeatable": meta}
}

// A Declaration is the details of a class, a field or a method.
type Declaration struct {
	Annotations map[string]Annotation // those that are kept, by simple name
	Advice      string                // the first sentence of the doc comment's @deprecated, which only a source has
}

// An Annotation holds the values of the elements that are given: a string as itself, a boolean as "true" or "false",
// an enum constant as its simple name, a class as its name with dots, and an array as its values. Any other value is
// left out. In a source, nothing is resolved: any name is taken for an enum constant's, and a class is as it is written.
type Annotation map[string][]string

// Value returns the value of an element that is no array, or "".
func (a Annotation) Value(element string) string {
	if values := a[element]; len(values) > 0 {
		return values[0]
	}
	return ""
}

// Deprecation returns the declaration's @Deprecated, if it has one.
func (d Declaration) Deprecation() (Annotation, bool) {
	a, ok := d.Annotations["Deprecated"]
	return a, ok
}

func (d Declaration) isEmpty() bool { return len(d.Annotations) == 0 }

// A class is the details of one class and its members. It holds nothing of bodies or of private members.
type class struct {
	Declaration
	Fields  map[string]Declaration
	Methods map[string][]method // every overload of a name, if any has details
}

func newClass(d Declaration) *class {
	return &class{d, map[string]Declaration{}, map[string][]method{}}
}

// pruned drops the members without details, and returns nil if nothing is left.
func (c *class) pruned() *class {
	maps.DeleteFunc(c.Fields, func(_ string, d Declaration) bool { return d.isEmpty() })
	maps.DeleteFunc(c.Methods, func(_ string, overloads []method) bool {
		return !slices.ContainsFunc(overloads, func(m method) bool { return !m.isEmpty() })
	})
	if c.isEmpty() && len(c.Fields)+len(c.Methods) == 0 {
		return nil
	}
	return c
}

// pathOf names a class as the JVM does: "java/util/Map$Entry".
func pathOf(namespace, name string) string {
	if namespace == "" {
		return name
	}
	return strings.ReplaceAll(namespace, ".", "/") + "/" + name
}

// A reader is one form of content.
type reader interface {
	// class returns nil for a class without details.
	class(c *types.Class) *class
	// mayHaveDetails is a guess that costs little, and errs only towards true.
	mayHaveDetails() bool
	// all returns the classes that have details, by path.
	all() map[string]*class
}

// A Release gives the details of one release. A nil Release has none. It is safe for concurrent use.
type Release struct {
	reader  reader
	classes sync.Map // *types.Class -> *class
}

// IsEmpty reports whether the release is known, without parsing, to have no details.
func (r *Release) IsEmpty() bool { return r == nil || !r.reader.mayHaveDetails() }

// Digest returns a text that changes when the details do, and at no other time. It is empty if there are none.
func (r *Release) Digest() string {
	if r.IsEmpty() {
		return ""
	}
	all := r.reader.all()
	if len(all) == 0 {
		return ""
	}
	data, _ := json.Marshal(all) // strings and maps of them cannot fail; the keys are sorted
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

func (r *Release) lookup(c *types.Class) *class {
	if r.IsEmpty() {
		return nil
	}
	found, ok := r.classes.Load(c)
	if !ok {
		found, _ = r.classes.LoadOrStore(c, r.reader.class(c))
	}
	return found.(*class)
}

// Class returns the details of one of the release's classes.
func (r *Release) Class(c *types.Class) Declaration {
	if found := r.lookup(c); found != nil {
		return found.Declaration
	}
	return Declaration{}
}

// Field returns the details of a field of one of the release's classes.
func (r *Release) Field(f *types.Field) Declaration {
	if found := r.lookup(f.Owner); found != nil {
		return found.Fields[f.Name]
	}
	return Declaration{}
}

// Method returns the details of a method or a constructor of one of the release's classes.
func (r *Release) Method(m *types.Method) Declaration {
	if found := r.lookup(m.Owner); found != nil {
		return closest(found.Methods[m.Name], m)
	}
	return Declaration{}
}
