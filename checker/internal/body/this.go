package body

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A level is one of the classes around a place in the code, as seen from that place.
type level struct {
	*env
	noInstance bool // a static context lies between
	noLocals   bool // a static class lies between
}

func (e *env) innermostLevel() level { return level{env: e, noInstance: e.static} }

// outward returns the next level out. Its env is nil past the outermost class.
func (l level) outward() level {
	k := l.class
	if k.outer == nil {
		return level{}
	}
	return level{
		env:        k.outer,
		noInstance: l.noInstance || !k.sym.IsInner() || k.outer.static,
		noLocals:   l.noLocals || !k.seesLocals() || l.static,
	}
}

// instance returns the current instance of the class at a level, which is needed to reach what.
func (e *env) instance(l level, what string, at diag.Span) typed.Expr {
	switch {
	case l.noInstance:
		e.errorf(codeNoInstance, at, "%s needs an instance of %s, and this is a static context", what, l.class.sym)
	case l.prologue:
		e.errorf(codeNoInstance, at, "%s cannot be used until super(…) has been called", what)
	default:
		return thisOf(l.class.sym, at)
	}
	return e.bad(at)
}

func thisOf(c *types.Class, at diag.Span) typed.Expr {
	return &typed.This{Value: value(at, c.Self()), Class: c}
}

// this checks `this` and `C.this` (JLS 15.8.3, 15.8.4).
func (e *env) this(x *syntax.This) typed.Expr {
	if x.Qualifier == nil {
		return e.instance(e.innermostLevel(), "this", x.Span())
	}
	return e.qualifiedThis(e.typ(x.Qualifier), "this", x.Span())
}

func (e *env) qualifiedThis(t types.Type, what string, at diag.Span) typed.Expr {
	for l := e.innermostLevel(); l.env != nil; l = l.outward() {
		if l.class.sym == classOf(t) {
			return e.instance(l, what, at)
		}
	}
	if t != types.Invalid {
		e.errorf(codeNoInstance, at, "%s is not a class around this code", t)
	}
	return e.bad(at)
}

// super checks the `super`, `C.super` or `I.super` before a member (JLS 15.11.2, 15.12.1).
func (e *env) super(x *syntax.Super) receiver {
	self := e.class.sym
	named := types.Type(self.Raw())
	if x.Qualifier != nil {
		named = e.typ(x.Qualifier)
	}
	if c := classOf(named); c != nil && c.IsInterface() && x.Qualifier != nil {
		for _, direct := range self.Header().Interfaces {
			if direct.Class == c {
				e.checkNotInheritedTwice(c, x.Span())
				return receiver{value: e.instance(e.innermostLevel(), "super", x.Span()), super: direct}
			}
		}
		e.errorf(codeNoInstance, x.Span(), "%s is not a direct superinterface of %s", c, self)
		return receiver{value: e.bad(x.Span())}
	}
	instance := e.qualifiedThis(named, "super", x.Span())
	if c := classOf(instance.Type()); c != nil {
		if super := c.Header().Super; super != nil && !e.incomplete(c.Raw()) {
			return receiver{value: instance, super: super}
		} else if super == nil {
			e.errorf(codeNoInstance, x.Span(), "%s has no superclass", c)
		}
	}
	return receiver{value: e.bad(x.Span())}
}

func (e *env) checkNotInheritedTwice(iface *types.Class, at diag.Span) {
	for _, other := range e.u.Supertypes(e.class.sym.Self()) {
		if other.Class != iface && other.Class.IsSubclassOf(iface) {
			e.errorf(codeNoInstance, at, "%s.super would skip %s, which also has it as a supertype", iface, other.Class)
			return
		}
	}
}

// enclosingInstance returns the instance that encloses a new object of class c, where none is written (JLS 15.9.2).
// It is nil if c is not an inner class. The search starts at the environment from, which is e or one around it.
func (e *env) enclosingInstance(c *types.Class, at diag.Span, from *env) typed.Expr {
	if !c.IsInner() {
		return nil
	}
	started := false
	for l := e.innermostLevel(); l.env != nil; l = l.outward() {
		started = started || l.env == from
		if sym := l.class.sym; started && (sym == c.Enclosing || c.Nesting == types.Member && sym.IsSubclassOf(c.Enclosing)) {
			return e.instance(l, "the inner class "+c.String(), at)
		}
	}
	e.errorf(codeNoInstance, at, "the inner class %s needs an instance of %s", c, c.Enclosing).
		Helpf("write outer.new %s(…), or make the class static", c.SimpleName)
	return e.bad(at)
}

// writtenOuter checks the x of `x.new C()` or `x.super()`.
func (e *env) writtenOuter(x typed.Expr, c *types.Class) typed.Expr {
	if !c.IsInner() {
		e.errorf(codeNoInstance, x.Span(), "%s is not an inner class, so it takes no enclosing instance", c)
		return e.bad(x.Span())
	}
	return e.coerce(finished{x}, c.Enclosing.Raw())
}
