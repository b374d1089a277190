package types

import (
	"strconv"
	"strings"
)

// maxShown is the length after which a type is cut short. Inference can build types of exponential size.
const maxShown = 2000

// String returns "[2]Base", and a description for a release that is no package.
func (r ReleaseID) String() string {
	switch {
	case r.Versioned():
		return "[" + strconv.Itoa(r.Major) + "]" + r.Package
	case r.IsJDK():
		return "the Java library"
	}
	return "this program"
}

// String returns the name as it would be written: "[2]Base.Outer.Inner", or "Map.Entry" outside packages.
func (c *Class) String() string {
	switch {
	case c.Nesting == Anonymous:
		h := c.Header()
		if len(h.Interfaces) > 0 {
			return "<anonymous " + h.Interfaces[0].String() + ">"
		}
		if h.Super != nil {
			return "<anonymous " + h.Super.String() + ">"
		}
		return "<anonymous>"
	case c.Nesting == Local:
		return c.SimpleName
	case c.Enclosing != nil:
		return c.Enclosing.String() + "." + c.SimpleName
	case !c.ID.Release.Versioned():
		return c.SimpleName
	}
	major := "[" + strconv.Itoa(c.ID.Release.Major) + "]"
	if c.ID.Namespace == "" {
		return major + c.SimpleName
	}
	return major + c.ID.Namespace + "." + c.SimpleName
}

// String returns the name and the parameter types: "admit([2]Base.Person, int)". A constructor has its class's name.
func (m *Method) String() string {
	name, params := m.Name, TypeList(m.Params)
	if m.IsConstructor() {
		name = m.Owner.SimpleName
	}
	if m.Flags.Has(Varargs) {
		params = strings.TrimSuffix(params, "[]") + "..."
	}
	return name + "(" + params + ")"
}

// Descriptor returns the name and the erased parameters, as a key that is the same in every release.
func (m *Method) Descriptor() string {
	b := append(make([]byte, 0, 128), m.Name...)
	b = append(b, '(')
	for i, p := range m.Params {
		if i > 0 {
			b = append(b, ',')
		}
		b = appendDescriptor(b, Erase(p))
	}
	return string(append(b, ')'))
}

func appendDescriptor(b []byte, erased Type) []byte {
	switch t := erased.(type) {
	case *Array:
		return append(appendDescriptor(b, t.Elem), "[]"...)
	case *Named:
		id := t.Class.ID
		if id.Release.Versioned() {
			b = strconv.AppendInt(append(b, '['), int64(id.Release.Major), 10)
			b = append(append(append(b, ']'), id.Release.Package...), '/')
		}
		return append(append(append(b, id.Namespace...), '.'), id.Name...)
	}
	return append(b, erased.String()...)
}

var basicNames = [...]string{
	Invalid: "<error>", Void: "void", Null: "null", Boolean: "boolean", Byte: "byte", Short: "short",
	Char: "char", Int: "int", Long: "long", Float: "float", Double: "double",
}

func (b Basic) String() string         { return basicNames[b] }
func (t *Named) String() string        { return TypeList([]Type{t}) }
func (t *Array) String() string        { return TypeList([]Type{t}) }
func (t *TypeVar) String() string      { return TypeList([]Type{t}) }
func (t *Wildcard) String() string     { return TypeList([]Type{t}) }
func (t *Intersection) String() string { return TypeList([]Type{t}) }

// TypeList returns the types with commas between them.
func TypeList(ts []Type) string { return printList(ts).String() }

// Shown returns the classes that [TypeList] names, in order and with repeats.
func Shown(ts []Type) []*Class { return printList(ts).shown }

func printList(ts []Type) *printer {
	p := new(printer)
	for i, t := range ts {
		if i > 0 {
			p.WriteString(", ")
		}
		p.limit = p.Len() + maxShown
		p.print(t)
	}
	return p
}

type printer struct {
	strings.Builder
	limit int
	shown []*Class
}

func (p *printer) print(t Type) {
	if p.Len() > p.limit {
		p.WriteString("...")
		return
	}
	switch t := t.(type) {
	case Basic:
		p.WriteString(t.String())
	case *Named:
		p.named(t)
	case *Array:
		p.print(t.Elem)
		p.WriteString("[]")
	case *TypeVar:
		if t.Captured == nil {
			p.WriteString(t.Name)
			return
		}
		p.WriteString("capture of ")
		p.print(t.Captured)
	case *Wildcard:
		p.WriteByte('?')
		if t.Extends != nil {
			p.WriteString(" extends ")
			p.print(t.Extends)
		} else if t.Super != nil {
			p.WriteString(" super ")
			p.print(t.Super)
		}
	case *Intersection:
		p.join(t.Types, " & ")
	}
}

func (p *printer) named(t *Named) {
	p.shown = append(p.shown, t.Class)
	if t.Outer != nil && t.Class.Nesting == Member {
		p.named(t.Outer)
		p.WriteString("." + t.Class.SimpleName)
	} else {
		p.WriteString(t.Class.String())
	}
	if len(t.Args) > 0 {
		p.WriteByte('<')
		p.join(t.Args, ", ")
		p.WriteByte('>')
	}
}

func (p *printer) join(ts []Type, separator string) {
	for i, t := range ts {
		if i > 0 {
			p.WriteString(separator)
		}
		p.print(t)
	}
}
