package vm

import (
	"fmt"
	"iter"

	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Class is a class, an interface, an array type, a primitive type or the class of a lambda, as a run sees it.
// Only its name and its supertypes are known from the start.
type Class struct {
	// The interpreter reads these two tables, which fill as they are used.
	vtable   []*method // by selector
	verdicts []verdict // by the id of a would-be supertype

	id         int
	name       string
	symbol     *types.Class // the release's own, never one from an interface
	code       *lower.Class
	lambda     *lambda
	super      *Class // Object for an interface or an array too
	interfaces []*Class
	basic      types.Basic // of a primitive type or void
	elem       *Class
	asElement  storage
	array      *Class
	mirror     *Object

	// Set by layOut.
	allocate func() *Object
	size     int
	layout   layout
	fields   map[string]*field
	stored   []*field // the instance fields that this class adds, hidden ones too
	outer    *field
	captures []capture

	state   initState
	waiting []*instr // linked while the class was still being initialised

	byKey   map[string]*method
	natives map[string]Native
}

// Name returns the name that Class.getName gives.
func (c *Class) Name() string { return c.name }

// SimpleName returns the name that Class.getSimpleName gives.
func (c *Class) SimpleName() string {
	switch {
	case c.symbol != nil:
		return c.symbol.SimpleName
	case c.elem != nil:
		return c.elem.SimpleName() + "[]"
	}
	return c.name
}

// Symbol returns the declaration of c. It is nil for an array, a primitive type and the class of a lambda.
func (c *Class) Symbol() *types.Class { return c.symbol }

// Super returns the superclass. It is nil for Object, an interface and a primitive type.
func (c *Class) Super() *Class {
	if c.isInterface() {
		return nil
	}
	return c.super
}

// Elem returns the class of an array's elements, and nil for any other class.
func (c *Class) Elem() *Class { return c.elem }

// IsPrimitive reports whether c is a primitive type or void.
func (c *Class) IsPrimitive() bool { return c.basic != types.Invalid }

func (c *Class) isInterface() bool { return c.symbol != nil && c.symbol.IsInterface() }

func (c *Class) inLibrary() bool { return c.symbol != nil && c.symbol.ID.Release.IsJDK() }

// A verdict is the remembered result of a subtype test.
type verdict uint8

const (
	untested verdict = iota
	subtype
	notSubtype
)

func (c *Class) verdict(id int) verdict {
	if uint(id) < uint(len(c.verdicts)) {
		return c.verdicts[id]
	}
	return untested
}

// IsSubtypeOf reports whether every instance of c is one of other.
func (c *Class) IsSubtypeOf(other *Class) bool {
	if c.verdict(other.id) == untested {
		found := notSubtype
		if c.searchSupertypes(other) {
			found = subtype
		}
		c.verdicts = extended(c.verdicts, other.id)
		c.verdicts[other.id] = found
	}
	return c.verdicts[other.id] == subtype
}

func (c *Class) searchSupertypes(other *Class) bool {
	if c.elem != nil && other.elem != nil {
		return c.elem.IsSubtypeOf(other.elem)
	}
	for _, i := range c.interfaces {
		if i.IsSubtypeOf(other) {
			return true
		}
	}
	return c == other || c.super != nil && c.super.IsSubtypeOf(other)
}

// extended returns table with room for the index i.
func extended[T any](table []T, i int) []T {
	return append(table, make([]T, max(i+1-len(table), 0))...)
}

// supertypes yields c, its superclasses from the nearest up, and then their interfaces, each once.
func (c *Class) supertypes() iter.Seq[*Class] {
	return func(yield func(*Class) bool) {
		var queue []*Class
		for k := c; k != nil; k = k.super {
			if !yield(k) {
				return
			}
			queue = append(queue, k.interfaces...)
		}
		seen := map[*Class]bool{}
		for i := 0; i < len(queue); i++ {
			if k := queue[i]; !seen[k] {
				if !yield(k) {
					return
				}
				seen[k] = true
				queue = append(queue, k.interfaces...)
			}
		}
	}
}

// declared returns the methods or constructors of that name that c itself declares.
func (c *Class) declared(name string) []*types.Method {
	switch {
	case c.symbol == nil:
		return nil
	case name == types.ConstructorName:
		return c.symbol.Members().Constructors
	}
	return c.symbol.Members().Named(name)
}

func (m *Machine) register(c *Class) *Class {
	c.id = len(m.classes)
	m.classes = append(m.classes, c)
	return c
}

// Primitive returns the class of a primitive type or void.
func (m *Machine) Primitive(t types.Basic) *Class {
	if m.primitives[t] == nil {
		m.primitives[t] = m.register(&Class{name: t.String(), basic: t, asElement: elementStorage(t)})
	}
	return m.primitives[t]
}

func (m *Machine) arrayOf(elem *Class) *Class {
	if elem.array == nil {
		elem.array = m.register(&Class{
			name:       "[" + elementName(elem),
			elem:       elem,
			super:      m.objectClass,
			interfaces: []*Class{m.Class("java.lang.Cloneable"), m.Class("java.io.Serializable")},
		})
	}
	return elem.array
}

// elementName returns a class as the name of an array spells it.
func elementName(c *Class) string {
	switch {
	case c.IsPrimitive():
		return string("ZBSCIJFD"[c.basic-types.Boolean])
	case c.elem != nil:
		return c.name
	}
	return "L" + c.name + ";"
}

// className returns Java's name for a class, with its major where the program holds several.
func (m *Machine) className(id types.ClassID) string {
	if m.majors[id.Release.Package] > 1 {
		return fmt.Sprintf("[%d]%s", id.Release.Major, javaName(id))
	}
	return javaName(id)
}

func javaName(id types.ClassID) string {
	if id.Namespace == "" {
		return id.Name
	}
	return id.Namespace + "." + id.Name
}
