package vm

import (
	"strings"

	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// Class returns a class of the Java library by its binary name, such as "java.util.Map$Entry".
func (m *Machine) Class(name string) *Class {
	c := m.byName[name]
	if c == nil {
		dot := strings.LastIndexByte(name, '.')
		c = m.classByID(types.ClassID{Namespace: name[:max(dot, 0)], Name: name[dot+1:]})
		m.byName[name] = c
	}
	return c
}

// class links a symbol, which may be one from an interface.
func (m *Machine) class(symbol *types.Class) *Class {
	c := m.bySymbol[symbol]
	if c == nil {
		if code := m.unit.Find(symbol); code != nil && lower.IsWithinLocal(symbol) {
			c = m.define(code)
		} else {
			c = m.classByID(symbol.ID)
		}
		m.bySymbol[symbol] = c
	}
	return c
}

func (m *Machine) classByID(id types.ClassID) *Class {
	c := m.byID[id]
	if c == nil {
		var code typed.Class
		if release := m.program.Releases[id.Release]; release != nil {
			code = release.Class(id)
		}
		if code == nil {
			panic(faultf("%s has no class %s", id.Release, javaName(id)))
		}
		c = m.define(m.unit.Lower(code))
		m.byID[id] = c
	}
	return c
}

func (m *Machine) define(code *lower.Class) *Class {
	symbol := code.Symbol()
	c := &Class{name: m.className(symbol.ID), symbol: symbol, code: code, super: m.objectClass}
	header := symbol.Header()
	if header.Super != nil {
		c.super = m.class(header.Super.Class)
	}
	for _, i := range header.Interfaces {
		c.interfaces = append(c.interfaces, m.class(i.Class))
	}
	return m.register(c)
}

// An erased type is told from another without loading either.
type erased struct {
	class *types.Class
	basic types.Basic
	dims  int
}

func erase(t types.Type) (e erased) {
	for t = types.Erase(t); ; e.dims++ {
		switch inner := t.(type) {
		case *types.Array:
			t = inner.Elem
			continue
		case *types.Named:
			e.class = inner.Class
		case types.Basic:
			e.basic = inner
		}
		return e
	}
}

func (e erased) simpleName() string {
	if e.class != nil {
		return e.class.SimpleName + strings.Repeat("[]", e.dims)
	}
	return e.basic.String() + strings.Repeat("[]", e.dims)
}

// classOf returns the class of t's erasure.
func (m *Machine) classOf(t types.Type) *Class {
	e, c := erase(t), m.objectClass
	if e.class != nil {
		c = m.class(e.class)
	} else if e.basic != types.Null {
		c = m.Primitive(e.basic)
	}
	for range e.dims {
		c = m.arrayOf(c)
	}
	return c
}

// field returns the field for a declaration.
func (m *Machine) field(symbol *types.Field) *field {
	c := m.class(symbol.Owner)
	m.layOut(c)
	if f := c.fields[symbol.Name]; f != nil {
		return f
	}
	panic(faultf("%s has no field %s", symbol.Owner, symbol.Name))
}

// method returns the method that a call of symbol means.
func (m *Machine) method(symbol *types.Method) *method {
	linked := m.methods[symbol]
	if linked != nil {
		return linked
	}
	if callee := m.unit.Callee(symbol); callee != symbol {
		linked = m.method(callee)
	} else if owner := m.class(symbol.Owner); owner.symbol == symbol.Owner {
		linked = newMethod(owner, symbol.Name, (*compiler).declaredMethod)
		linked.symbol = symbol
	} else {
		panic(faultf("%s has no method %s", symbol.Owner, symbol))
	}
	m.methods[symbol] = linked
	return linked
}
