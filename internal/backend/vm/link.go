package vm

import (
	"slices"
	"strings"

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
		if code := m.localCode[symbol]; code != nil {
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
		c = m.define(code)
		m.byID[id] = c
	}
	return c
}

func (m *Machine) define(code typed.Class) *Class {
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

func sameErasure(s, t types.Type) bool {
	a, b := erase(s), erase(t)
	if a.class != nil && b.class != nil {
		return a.class.ID == b.class.ID && a.dims == b.dims
	}
	return a == b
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

// needsCast reports whether a value that is only known to be a from might not be a to, once both are erased.
func (m *Machine) needsCast(from, to types.Type) bool {
	if !types.IsReference(to) || from == types.Null || types.IsObject(types.Erase(to)) || sameErasure(from, to) {
		return false
	}
	return !m.classOf(from).IsSubtypeOf(m.classOf(to))
}

// field links a symbol. An interface may list a field in a class that only inherits it.
func (m *Machine) field(symbol *types.Field) *field {
	for c := range m.class(symbol.Owner).supertypes() {
		if c.symbol.Members().Field(symbol.Name) != nil {
			m.layOut(c)
			return c.fields[symbol.Name]
		}
	}
	panic(faultf("%s has no field %s", symbol.Owner, symbol.Name))
}

// method links a symbol.
func (m *Machine) method(symbol *types.Method) *method {
	linked := m.methods[symbol]
	if linked != nil {
		return linked
	}
	owner := m.class(symbol.Owner)
	if declaration := m.declaration(owner, symbol); declaration != symbol {
		linked = m.method(declaration)
	} else {
		linked = newMethod(owner, symbol.Name, (*compiler).declaredMethod)
		linked.symbol = symbol
	}
	m.methods[symbol] = linked
	return linked
}

// declaration returns the method that symbol stands for.
func (m *Machine) declaration(owner *Class, symbol *types.Method) *types.Method {
	if owner.isInterface() {
		// An interface that repeats a public method of Object adds nothing to it (JLS 9.2).
		for _, other := range m.objectClass.declared(symbol.Name) {
			if other.Flags.Has(types.Public) && slices.EqualFunc(other.Params, symbol.Params, sameErasure) {
				return other
			}
		}
	}
	if owner.symbol == symbol.Owner {
		return symbol
	}
	if found := m.findListed(owner.symbol.Self(), symbol, map[*Class]bool{}); found != nil {
		return found
	}
	panic(faultf("%s has no method %s", symbol.Owner, symbol))
}

// findListed finds the method that an interface lists, in site or the nearest supertype. An inherited one is listed
// with the type arguments of its class filled in.
func (m *Machine) findListed(site *types.Named, listed *types.Method, seen map[*Class]bool) *types.Method {
	c, universe := m.class(site.Class), m.program.Universe
	if seen[c] {
		return nil
	}
	seen[c] = true
	site = m.ownType(site)
	for _, candidate := range c.declared(listed.Name) {
		if !candidate.Flags.Has(types.Private) && slices.EqualFunc(universe.SignatureIn(site, candidate).Params, listed.Params, sameErasure) {
			return candidate
		}
	}
	for _, super := range universe.Supertypes(site) {
		if found := m.findListed(super, listed, seen); found != nil {
			return found
		}
	}
	return nil
}

// ownType returns t in terms of its class's own symbol.
func (m *Machine) ownType(t *types.Named) *types.Named {
	if t == nil {
		return nil
	}
	return &types.Named{Class: m.class(t.Class).symbol, Args: t.Args, Outer: m.ownType(t.Outer)}
}

// bodies remembers the code of one class, which may be asked for only once.
type bodies struct {
	methods                  map[*types.Method]*typed.Body
	staticInit, instanceInit initializer
}

type initializer struct {
	body    *typed.Body
	fetched bool
}

func (m *Machine) body(c *Class, symbol *types.Method) *typed.Body {
	body, ok := c.bodies.methods[symbol]
	if !ok {
		if c.bodies.methods == nil {
			c.bodies.methods = map[*types.Method]*typed.Body{}
		}
		body = m.noteLocalClasses(c.code.Body(symbol))
		c.bodies.methods[symbol] = body
	}
	return body
}

// memberBodies returns all the code of c but its static initialiser, with nil for a member that has none.
func (m *Machine) memberBodies(c *Class) []*typed.Body {
	all, members := []*typed.Body{m.instanceInit(c)}, c.symbol.Members()
	for _, method := range slices.Concat(members.Constructors, members.Methods) {
		all = append(all, m.body(c, method))
	}
	return all
}

func (m *Machine) staticInit(c *Class) *typed.Body {
	return m.fetch(&c.bodies.staticInit, c.code.StaticInit)
}

func (m *Machine) instanceInit(c *Class) *typed.Body {
	return m.fetch(&c.bodies.instanceInit, c.code.InstanceInit)
}

func (m *Machine) fetch(i *initializer, build func() *typed.Body) *typed.Body {
	if !i.fetched {
		*i = initializer{m.noteLocalClasses(build()), true}
	}
	return i.body
}

// noteLocalClasses makes the classes that body declares known, since no release gives them by ID. It returns body.
func (m *Machine) noteLocalClasses(body *typed.Body) *typed.Body {
	if body != nil {
		typed.Walk(body.Block, func(n typed.Node) bool {
			if code := declaredClass(n); code != nil {
				m.noteLocalClass(code)
			}
			return true
		})
	}
	return body
}

func (m *Machine) noteLocalClass(code typed.Class) {
	m.localCode[code.Symbol()] = code
	for _, nested := range code.Nested() {
		m.noteLocalClass(nested)
	}
}

func declaredClass(n typed.Node) typed.Class {
	switch n := n.(type) {
	case *typed.DeclareClass:
		return n.Class
	case *typed.New:
		return n.Body
	}
	return nil
}
