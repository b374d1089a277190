package classlib

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/types"
)

// maxTypeDepth limits the nesting of type arguments and of arrays. The JVM allows an array as many dimensions.
const maxTypeDepth = 255

// A parser reads one signature (JVMS 4.7.9.1), or a descriptor, which is a signature without generics.
// It never stops early: what it cannot read or find sets a mark and becomes Invalid.
type parser struct {
	library   *Library // nil to read the form alone, without looking for classes
	rest      string
	variables []*types.TypeVar // innermost last
	depth     int

	malformed bool
	lacking   bool // it mentions a class that nobody supplies
	unbound   bool // it mentions a type variable that is not in scope
}

func (p *parser) fail() types.Type {
	p.malformed, p.rest = true, ""
	return types.Invalid
}

func (p *parser) accept(prefix string) (ok bool) {
	p.rest, ok = strings.CutPrefix(p.rest, prefix)
	return ok
}

func (p *parser) expect(prefix string) {
	if !p.accept(prefix) {
		p.fail()
	}
}

// until reports whether a list goes on, and takes its closing mark if not.
func (p *parser) until(closing string) bool { return !p.malformed && !p.accept(closing) }

func (p *parser) end() {
	if p.rest != "" {
		p.fail()
	}
}

func (p *parser) name() (name string) {
	i := strings.IndexAny(p.rest, ".;[<>:")
	if i <= 0 {
		p.fail()
		return ""
	}
	name, p.rest = p.rest[:i], p.rest[i:]
	return name
}

// typeVariables returns, without bounds, the type parameters that a signature starts with.
func typeVariables(signature string) (vars []*types.TypeVar) {
	p := parser{rest: signature}
	p.typeParams(func(name string, _ types.Type) { vars = append(vars, &types.TypeVar{Name: name}) })
	return vars
}

// hasGoodTypeParams reports whether the type parameters that a signature starts with, if any, can be read.
func hasGoodTypeParams(signature string) bool {
	p := parser{rest: signature}
	p.typeParams(func(string, types.Type) {})
	return !p.malformed
}

func (p *parser) typeParams(declare func(name string, bound types.Type)) {
	if !p.accept("<") {
		return
	}
	for p.until(">") {
		name := p.name()
		var bounds []types.Type
		if p.expect(":"); !strings.HasPrefix(p.rest, ":") {
			bounds = append(bounds, p.reference())
		}
		for p.accept(":") {
			bounds = append(bounds, p.reference())
		}
		if len(bounds) == 1 {
			declare(name, bounds[0])
		} else {
			declare(name, &types.Intersection{Types: bounds})
		}
	}
}

// bind brings the typeVariables of the signature into scope, and reads their bounds.
// A bound that cannot be had becomes Object.
func (p *parser) bind(vars []*types.TypeVar) {
	p.variables = slices.Concat(p.variables, vars)
	object, next := p.library.config.Universe.Object(), 0
	p.typeParams(func(_ string, bound types.Type) {
		if !mentionsInvalid(bound) {
			if !isBound(bound, vars[next]) {
				p.fail()
				return
			}
			vars[next].Upper = bound
		}
		next++
	})
	for _, v := range vars {
		if v.Upper == nil {
			v.Upper = object
		}
	}
}

// isBound reports whether t has the form of a bound, and does not lead back to v.
func isBound(t types.Type, v *types.TypeVar) bool {
	switch t := t.(type) {
	case *types.Intersection:
		return !slices.ContainsFunc(t.Types, func(part types.Type) bool { _, ok := part.(*types.Named); return !ok })
	case *types.TypeVar:
		return t != v && (t.Upper == nil || isBound(t.Upper, v))
	}
	_, ok := t.(*types.Named)
	return ok
}

func mentionsInvalid(bound types.Type) bool {
	several, ok := bound.(*types.Intersection)
	return bound == types.Invalid || ok && slices.Contains(several.Types, types.Type(types.Invalid))
}

func (p *parser) method(m *types.Method) {
	m.TypeParams, m.Params, m.Result, m.Throws = typeVariables(p.rest), nil, types.Void, nil
	p.bind(m.TypeParams)
	for p.expect("("); p.until(")"); {
		m.Params = append(m.Params, p.typ())
	}
	if !p.accept("V") {
		m.Result = p.typ()
	}
	for p.accept("^") {
		m.Throws = append(m.Throws, p.reference())
	}
}

func (p *parser) typ() types.Type {
	if p.rest != "" {
		if i := strings.IndexByte("ZBSCIJFD", p.rest[0]); i >= 0 { // in the order of types.Basic
			p.rest = p.rest[1:]
			return types.Boolean + types.Basic(i)
		}
	}
	return p.reference()
}

func (p *parser) reference() types.Type {
	p.depth++
	defer func() { p.depth-- }()
	switch {
	case p.depth > maxTypeDepth+1:
	case p.accept("L"):
		return p.classType()
	case p.accept("T"):
		return p.variable()
	case p.accept("["):
		if elem := p.typ(); elem != types.Invalid {
			return &types.Array{Elem: elem}
		}
		return types.Invalid
	}
	return p.fail()
}

func (p *parser) variable() types.Type {
	name := p.name()
	p.expect(";")
	for _, v := range slices.Backward(p.variables) {
		if v.Name == name {
			return v
		}
	}
	p.unbound = true
	return types.Invalid
}

func (p *parser) classType() types.Type {
	name := p.name()
	t := p.instantiate(name, nil)
	for parts := 0; p.accept("."); parts++ {
		if parts > maxTypeDepth {
			return p.fail()
		}
		name += "$" + p.name()
		t = p.instantiate(name, t)
	}
	if p.expect(";"); t == nil {
		return types.Invalid
	}
	return t
}

// instantiate reads the type arguments of a class, and returns nil if there is no such class. The type is raw where
// the arguments cannot be had, or do not fit the class as it is now.
func (p *parser) instantiate(name string, outer *types.Named) *types.Named {
	var args []types.Type
	if p.accept("<") {
		for p.until(">") {
			args = append(args, p.argument())
		}
	}
	if p.library == nil || p.malformed {
		return nil
	}
	c := p.library.resolve(name)
	if c == nil {
		p.lacking = true
		return nil
	}
	if outer != nil && (!c.IsInner() || outer.Class != c.Enclosing || outer == outer.Class.Raw()) {
		outer = nil
	}
	if len(args) != len(c.TypeParams) || slices.Contains(args, types.Type(types.Invalid)) || len(args) == 0 && outer == nil {
		return c.Raw()
	}
	return &types.Named{Class: c, Args: args, Outer: outer}
}

func (p *parser) argument() types.Type {
	w := &types.Wildcard{}
	switch {
	case p.accept("*"):
	case p.accept("+"):
		w.Extends = p.reference()
	case p.accept("-"):
		w.Super = p.reference()
	default:
		return p.reference()
	}
	if w.Extends == types.Invalid || w.Super == types.Invalid {
		return types.Invalid
	}
	return w
}
