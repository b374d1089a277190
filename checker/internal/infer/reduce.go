package infer

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// Subtype adds ‹s <: t› (JLS 18.2.3).
func (c *Context) Subtype(s, t types.Type) bool {
	return c.conflict == nil && c.conclude(c.subtype(s, t), s, t)
}

// Same adds ‹s = t› (JLS 18.2.4).
func (c *Context) Same(s, t types.Type) bool {
	return c.conflict == nil && c.conclude(c.same(s, t), s, t)
}

// Compatible adds ‹s → t› (JLS 18.2.2), and also reports whether that took an unchecked conversion.
func (c *Context) Compatible(s, t types.Type) (ok, unchecked bool) {
	if c.conflict != nil {
		return false, false
	}
	s, from := c.current(c.Apply(s))
	t, _ = c.current(t)
	switch {
	case types.IsPrimitive(t) && from != nil:
		return c.Same(s, c.u.Boxed(t)), false
	case types.IsPrimitive(t):
		return c.conclude(c.u.IsAssignable(s, t), s, t), false
	case from == nil && c.u.ConvertsThroughRaw(s, t):
		return true, !types.IsReifiable(t)
	}
	return c.Subtype(c.u.Boxed(s), t), false
}

// conclude finishes the reduction of a constraint between s and t.
func (c *Context) conclude(reduced bool, s, t types.Type) bool {
	if !reduced {
		c.fail(s, t)
	}
	return c.incorporate()
}

func (c *Context) fail(s, t types.Type) {
	if c.conflict == nil {
		c.conflict = &constraint{s: s, t: t}
	}
}

func (c *Context) subtype(s, t types.Type) bool {
	isBound := c.find(s) != nil || c.find(t) != nil
	s, sv := c.current(s)
	t, tv := c.current(t)
	_, sBasic := s.(types.Basic)
	_, tBasic := t.(types.Basic)
	switch {
	case s == t:
		return true
	case s == types.Invalid || t == types.Invalid:
		c.invalidate(s, t)
		return true
	case sBasic || tBasic:
		return c.u.IsSubtype(s, t)
	case c.exhausted(1 + c.depth/2): // a type that grows on the way down costs more at each step
		return false
	case sv != nil || tv != nil:
		c.addBound(sv, upper, t)
		c.addBound(tv, lower, s)
		return true
	case isBound && c.u.ConvertsThroughRaw(s, t): // as it would be if the variable were instantiated later
		return true
	case c.isProper(s) && c.isProper(t):
		return c.u.IsSubtype(c.Apply(s), c.Apply(t))
	}
	switch t := t.(type) {
	case *types.Named:
		return c.classSubtype(s, t)
	case *types.Array:
		return c.arraySubtype(s, t)
	case *types.Intersection:
		return !slices.ContainsFunc(t.Types, func(part types.Type) bool { return !c.subtype(s, part) })
	case *types.TypeVar:
		return c.variableSubtype(s, t)
	}
	return false
}

// invalidate gives up on the variables of a constraint with an erroneous side, so that they cause no further error.
func (c *Context) invalidate(ts ...types.Type) {
	for _, t := range ts {
		c.eachFree(t, func(v *variable) { v.instance = types.Invalid })
	}
}

func (c *Context) classSubtype(s types.Type, t *types.Named) bool {
	if v, ok := s.(*types.TypeVar); ok && v.Upper != nil {
		return c.subtype(v.Upper, t)
	}
	if !t.IsParameterized() {
		return c.u.AsSuper(s, t.Class) != nil
	}
	c.depth++
	defer func() { c.depth-- }()
	super := c.u.AsSuper(c.capture(s), t.Class)
	for ; t != nil; super, t = super.Outer, t.Outer {
		if super == nil || len(super.Args) != len(t.Args) {
			return false
		}
		for i, arg := range t.Args {
			if !c.contained(c.outliving(super.Args[i], s, arg), arg) {
				return false
			}
		}
	}
	return true
}

// outliving returns what arg, a type argument after the capture of s, can contribute to the bounds in want.
// The next comparison with s will capture it afresh, so a capture made for this one stands only for its upper bound.
// Within a type argument javac makes no capture, and so nothing equals the wildcard.
func (c *Context) outliving(arg, s, want types.Type) types.Type {
	v, ok := arg.(*types.TypeVar)
	if !ok || v.Captured == nil || types.Mentions(c.Apply(s), func(old *types.TypeVar) bool { return old == v }) {
		return arg
	}
	switch w, isWildcard := want.(*types.Wildcard); {
	case isWildcard && w.Extends != nil && !c.isProper(w.Extends):
		return v.Upper
	case !isWildcard && c.depth > 1:
		return v.Captured
	}
	return arg
}

func (c *Context) arraySubtype(s types.Type, t *types.Array) bool {
	switch s := s.(type) {
	case *types.TypeVar:
		return s.Upper != nil && c.subtype(s.Upper, t)
	case *types.Intersection:
		return c.subtype(s.Types[0], t)
	case *types.Array:
		if types.IsPrimitive(s.Elem) || types.IsPrimitive(t.Elem) {
			return types.Identical(s.Elem, t.Elem)
		}
		return c.subtype(s.Elem, t.Elem)
	}
	return false
}

// variableSubtype reduces ‹s <: t› where t is a declared or captured type variable.
func (c *Context) variableSubtype(s types.Type, t *types.TypeVar) bool {
	if c.u.IsSubtype(s, t) {
		return true
	}
	if t.Lower != nil {
		return c.subtype(s, t.Lower)
	}
	v, ok := s.(*types.TypeVar)
	return ok && v.Upper != nil && c.subtype(v.Upper, t)
}

// contained reduces ‹s <= t›, where t is a type argument and s one after capture.
func (c *Context) contained(s, t types.Type) bool {
	w, ok := t.(*types.Wildcard)
	if !ok {
		return c.same(s, t)
	}
	// As in javac, a captured wildcard gives its own bound to the variable, and not itself.
	own, _ := s.(*types.Wildcard)
	if v, ok := s.(*types.TypeVar); ok && w.Super != nil && v.Lower != nil && !c.isProper(w.Super) {
		own = &types.Wildcard{Super: v.Lower}
	}
	switch {
	case w.IsUnbounded():
		return true
	case own == nil && w.Super != nil:
		return c.subtype(w.Super, s)
	case own == nil:
		return c.subtype(s, w.Extends)
	case w.Super != nil:
		return own.Super != nil && c.subtype(w.Super, own.Super)
	case own.Extends == nil:
		return c.subtype(c.u.Object(), w.Extends)
	}
	return c.subtype(own.Extends, w.Extends)
}

// capture captures t. If the new variables' bounds mention inference variables, they join the set as rigid ones.
func (c *Context) capture(t types.Type) types.Type {
	t = c.Apply(t) // now, as Apply does not reach into the bounds of a capture
	captured := c.u.Capture(t)
	if captured == t || c.isProper(t) {
		return captured
	}
	var fresh []*types.TypeVar
	open := false
	types.Mentions(captured, func(v *types.TypeVar) bool {
		if v.Captured != nil && !types.Mentions(t, func(old *types.TypeVar) bool { return old == v }) {
			fresh = append(fresh, v)
			open = open || !c.isProper(v.Upper) || !c.isProper(v.Lower)
		}
		return false
	})
	if open {
		for _, v := range fresh {
			v.Inference = true
			c.declare(variable{self: v, rigid: true})
		}
	}
	return captured
}

func (c *Context) same(s, t types.Type) bool {
	s, sv := c.current(s)
	t, tv := c.current(t)
	switch {
	case s == t:
		return true
	case s == types.Invalid || t == types.Invalid:
		c.invalidate(s, t)
		return true
	case c.exhausted(1):
		return false
	case sv != nil && tv != nil:
		c.merge(sv, tv)
		return true
	case sv != nil:
		return c.addEqual(sv, t)
	case tv != nil:
		return c.addEqual(tv, s)
	case c.isProper(s) && c.isProper(t):
		return types.Identical(c.Apply(s), c.Apply(t))
	}
	switch s := s.(type) {
	case *types.Named:
		t, ok := t.(*types.Named)
		return ok && s.Class == t.Class && slices.EqualFunc(s.Args, t.Args, c.same) &&
			(s.Outer == nil || t.Outer == nil || c.same(s.Outer, t.Outer))
	case *types.Array:
		t, ok := t.(*types.Array)
		return ok && c.same(s.Elem, t.Elem)
	case *types.Wildcard:
		t, ok := t.(*types.Wildcard)
		return ok && c.sameWildcard(s, t)
	case *types.Intersection:
		t, ok := t.(*types.Intersection)
		return ok && slices.EqualFunc(s.Types, t.Types, c.same)
	}
	return false
}

func (c *Context) sameWildcard(s, t *types.Wildcard) bool {
	if s.Super != nil || t.Super != nil {
		return s.Super != nil && t.Super != nil && c.same(s.Super, t.Super)
	}
	bound := func(w *types.Wildcard) types.Type {
		if w.Extends == nil {
			return c.u.Object()
		}
		return w.Extends
	}
	return c.same(bound(s), bound(t))
}
