// Package typestest builds classes and types from a short notation, for tests of the type relations.
//
// A declaration is one line, and names its supertypes after a colon:
//
//	final class Box<T extends Number>: Object, Supplier<T> { T item; static <U> U pick(U, U); }
//
// Everything is in java.lang, but for Serializable. A mistake in the notation panics.
package typestest

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/types"
)

const library = `
class Object { public boolean equals(Object); protected Object clone(); }
interface Serializable
interface Cloneable
interface CharSequence
interface Comparable<T> { int compareTo(T); }
final class String: Serializable, Comparable<String>, CharSequence
class Number: Serializable
final class Integer: Number, Comparable<Integer>
final class Long: Number, Comparable<Long>
final class Double: Number, Comparable<Double>
class Enum<E extends Enum<E>>: Comparable<E>
class Throwable
class Error: Throwable
class Exception: Throwable
class RuntimeException: Exception
interface Collection<E> { boolean add(E); }
interface List<E>: Collection<E> { E get(int); static <T> List<T> of(T); }
interface Set<E>: Collection<E>
class ArrayList<E>: List<E> { public boolean add(E); public E get(int); }
interface Pair<A, B>
interface Function<A, R> { R apply(A); }
`

// A World is a small Java library, with the classes that a test adds.
type World struct {
	*types.Universe
	classes classes
	vars    map[string]*types.TypeVar
}

type classes map[string]*types.Class

func (cs classes) Class(_, name string) *types.Class { return cs[name] }
func (classes) HasNamespace(string) bool             { return true }
func (classes) ClassIDs() []types.ClassID            { return nil }

// New returns the library together with the declarations.
func New(declarations ...string) *World {
	w := &World{Universe: types.NewUniverse(), classes: classes{}, vars: map[string]*types.TypeVar{}}
	w.Add(types.ReleaseID{}, w.classes)
	for _, line := range append(strings.Split(strings.TrimSpace(library), "\n"), declarations...) {
		w.parser(line).class()
	}
	return w
}

// Class returns a class, which it makes at the first mention.
func (w *World) Class(name string) *types.Class {
	if w.classes[name] == nil {
		id := types.ClassID{Namespace: "java.lang", Name: name}
		if name == "Serializable" {
			id.Namespace = "java.io"
		}
		w.classes[name] = types.NewClass(id, name, nil)
	}
	return w.classes[name]
}

// Vars declares type variables, as in "<T, U extends T>". Later types may use them.
func (w *World) Vars(text string) []*types.TypeVar { return w.parser(text).typeParams() }

// Type reads a type.
func (w *World) Type(text string) types.Type { return w.parser(text).intersection() }

// Types reads types with commas between them.
func (w *World) Types(text string) []types.Type { return w.parser(text).list() }

type parser struct {
	*World
	tokens []string
}

func (w *World) parser(text string) *parser {
	for _, mark := range []string{"<", ">", ",", ":", ";", "(", ")", "[]"} {
		text = strings.ReplaceAll(text, mark, " "+mark+" ")
	}
	return &parser{w, append(strings.Fields(text), "")}
}

func (p *parser) next() string {
	token := p.tokens[0]
	p.tokens = p.tokens[1:]
	return token
}

func (p *parser) take(token string) bool { return p.tokens[0] == token && p.next() == token }

func (p *parser) flags() (flags types.Flags) {
	named := map[string]types.Flags{
		"public": types.Public, "protected": types.Protected, "private": types.Private, "static": types.Static,
		"final": types.Final, "abstract": types.Abstract, "default": types.Default, "sealed": types.Sealed,
	}
	for named[p.tokens[0]] != 0 {
		flags |= named[p.next()]
	}
	return flags
}

func (p *parser) class() {
	flags, keyword := p.flags(), p.next()
	c := p.Class(p.next())
	c.Flags, c.TypeParams = flags, p.typeParams()
	if keyword == "interface" {
		c.Kind = types.KindInterface
	} else if c.SimpleName != "Object" {
		c.Header().Super = p.Object()
	}
	if p.take(":") {
		for _, t := range p.list() {
			super, h := t.(*types.Named), c.Header()
			if super.Class.IsInterface() {
				h.Interfaces = append(h.Interfaces, super)
			} else {
				h.Super = super
			}
			if super.Class.Flags.Has(types.Sealed) {
				super.Class.Header().Permits = append(super.Class.Header().Permits, c)
			}
		}
	}
	for more := p.take("{"); more && !p.take("}"); p.next() {
		p.member(c)
	}
}

func (p *parser) member(c *types.Class) {
	m := &types.Method{Owner: c, Flags: p.flags(), TypeParams: p.typeParams(), Result: p.single(), Name: p.next()}
	if !p.take("(") {
		c.Members().AddField(&types.Field{Owner: c, Name: m.Name, Flags: m.Flags, Type: m.Result})
		return
	}
	if !p.take(")") {
		m.Params = p.list()
		p.next()
	}
	if p.take("throws") {
		m.Throws = p.list()
	}
	if c.IsInterface() && !m.Flags.Has(types.Static|types.Default) {
		m.Flags |= types.Abstract
	}
	c.Members().AddMethod(m)
}

func (p *parser) typeParams() (vars []*types.TypeVar) {
	for more := p.take("<"); more; more = p.next() == "," {
		v := &types.TypeVar{Name: p.next(), Upper: p.Object()}
		p.vars[v.Name], vars = v, append(vars, v)
		if p.take("extends") {
			v.Upper = p.intersection()
		}
	}
	return vars
}

func (p *parser) list() []types.Type {
	list := []types.Type{p.intersection()}
	for p.take(",") {
		list = append(list, p.intersection())
	}
	return list
}

func (p *parser) intersection() types.Type {
	t := p.single()
	if p.take("&") {
		return &types.Intersection{Types: slices.Insert(types.Components(p.intersection()), 0, t)}
	}
	return t
}

func (p *parser) single() types.Type {
	t := p.element(p.next())
	for p.take("[]") {
		t = &types.Array{Elem: t}
	}
	return t
}

func (p *parser) element(name string) types.Type {
	for b := types.Void; b <= types.Double; b++ {
		if b.String() == name {
			return b
		}
	}
	switch {
	case name == "invalid":
		return types.Invalid
	case name == "?" && p.take("extends"):
		return &types.Wildcard{Extends: p.single()}
	case name == "?" && p.take("super"):
		return &types.Wildcard{Super: p.single()}
	case name == "?":
		return &types.Wildcard{}
	case p.vars[name] != nil:
		return p.vars[name]
	case p.take("<"):
		defer p.next()
		return &types.Named{Class: p.Class(name), Args: p.list()}
	}
	return p.Class(name).Raw()
}
