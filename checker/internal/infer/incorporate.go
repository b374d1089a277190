package infer

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// maxSteps bounds the work that one new constraint may cause. Expansive bounds imply new ones for ever.
const maxSteps = 500_000

// A constraint is ‹s <: t› or ‹s = t›.
type constraint struct {
	s, t types.Type
	same bool
}

func (c *Context) exhausted(steps int) bool {
	c.steps += steps
	return c.steps > maxSteps
}

// imply queues ‹s <: t›.
func (c *Context) imply(s, t types.Type) { c.pending = append(c.pending, constraint{s: s, t: t}) }

// equate queues ‹s = t›.
func (c *Context) equate(s, t types.Type) { c.pending = append(c.pending, constraint{s, t, true}) }

// incorporate reduces the queued constraints, and those that they imply in turn (JLS 18.3).
func (c *Context) incorporate() bool {
	for c.conflict == nil && len(c.pending) > 0 {
		for i := 0; i < len(c.pending) && c.conflict == nil; i++ {
			if next := c.pending[i]; !c.reduce(next) {
				c.fail(next.s, next.t)
			}
		}
		c.pending = c.pending[:0]
		c.instantiateEqual()
	}
	c.pending, c.steps = c.pending[:0], 0
	return c.conflict == nil
}

// reduce reduces an implied constraint. As in javac, a raw type satisfies a parameterised bound.
func (c *Context) reduce(k constraint) bool {
	if k.same {
		return c.same(k.s, k.t)
	}
	s, sv := c.current(k.s)
	t, tv := c.current(k.t)
	if x, ok := t.(*types.Intersection); ok {
		return !slices.ContainsFunc(x.Types, func(part types.Type) bool { return !c.reduce(constraint{s: s, t: part}) })
	}
	if sv == nil && tv == nil && (c.u.ConvertsThroughRaw(s, t) || c.capturedBefore(s, t)) {
		return true
	}
	return c.subtype(s, t)
}

// capturedBefore reports whether ‹s <: t› has already given t's variables a capture of s. A second one would differ.
func (c *Context) capturedBefore(s, t types.Type) bool {
	if n, ok := s.(*types.Named); !ok || !n.HasWildcards() {
		return false
	}
	if slices.ContainsFunc(c.captured, func(k constraint) bool { return types.Identical(k.t, t) && types.Identical(k.s, s) }) {
		return true
	}
	if !c.isProper(t) {
		c.captured = append(c.captured, constraint{s: s, t: t})
	}
	return false
}

// instantiateEqual instantiates each variable that equals a type which has become proper.
func (c *Context) instantiateEqual() {
	for _, v := range c.vars {
		if v.instance == nil {
			if i := slices.IndexFunc(v.bounds[equal], c.isProper); i >= 0 {
				c.instantiate(v, c.Apply(v.bounds[equal][i]))
			}
		}
	}
}

// instantiate settles v as the proper type t, which must then meet v's bounds.
func (c *Context) instantiate(v *variable, t types.Type) {
	v.instance = t
	c.compare(v, equal, t)
	c.equate(t, t) // another round, as other variables may equal a type that mentions v
}

// addEqual adds v = t, where t is not a variable.
func (c *Context) addEqual(v *variable, t types.Type) bool {
	switch t.(type) {
	case types.Basic, *types.Wildcard:
		return false
	}
	if c.isProper(t) {
		c.instantiate(v, c.Apply(t))
		return true
	}
	occurs := false
	c.eachFree(t, func(w *variable) { occurs = occurs || w == v })
	if !occurs {
		c.addBound(v, equal, t)
	}
	return !occurs
}

// merge makes two variables one.
func (c *Context) merge(a, b *variable) {
	if a.size() < b.size() {
		a, b = b, a
	}
	c.restate(b, a.self)
	*b = variable{self: b.self, alias: a.self}
}

func (v *variable) size() int {
	return len(v.bounds[equal]) + len(v.bounds[lower]) + len(v.bounds[upper])
}

// addBound gives v a bound, unless v is nil, and queues what follows from it.
func (c *Context) addBound(v *variable, k kind, t types.Type) {
	if v == nil || k == upper && types.IsObject(t) || slices.ContainsFunc(v.bounds[k], func(b types.Type) bool {
		return b == t || types.Identical(b, t)
	}) {
		return
	}
	if x, ok := t.(*types.Intersection); ok && k == upper {
		for _, part := range x.Types {
			c.imply(v.self, part)
		}
		return
	}
	if _, isVariable := t.(*types.TypeVar); !isVariable {
		c.exhausted(min(len(v.bounds[k]), maxSteps/1000))
	}
	c.compare(v, k, t)
	v.bounds[k] = append(v.bounds[k], t)
}

// compare queues what a new bound of v implies together with each of the others (JLS 18.3.1).
func (c *Context) compare(v *variable, k kind, t types.Type) {
	for _, other := range v.bounds[equal] {
		switch k {
		case equal:
			c.equate(other, t)
		case lower:
			c.imply(t, other)
		default:
			c.imply(other, t)
		}
	}
	_, link := c.current(t)
	if k != lower {
		for _, other := range v.bounds[lower] {
			if link == nil || !c.isOpen(other) {
				c.imply(other, t)
			}
		}
	}
	for _, other := range v.bounds[upper] {
		switch {
		case k == upper && link == nil:
			c.equateArguments(other, t)
		case k != upper && (link == nil || !c.isOpen(other)):
			c.imply(t, other)
		}
	}
}

// isOpen reports whether t is a variable that still takes bounds.
func (c *Context) isOpen(t types.Type) bool {
	_, v := c.current(t)
	return v != nil
}

// equateArguments handles two upper bounds of one variable: a class has one parameterisation of each supertype.
func (c *Context) equateArguments(s, t types.Type) {
	if c.isOpen(s) {
		return
	}
	c.eachSharedGeneric(s, t, func(a, b *types.Named) {
		for i, x := range a.Args {
			_, xWild := x.(*types.Wildcard)
			_, yWild := b.Args[i].(*types.Wildcard)
			if !xWild && !yWild {
				c.equate(x, b.Args[i])
			}
		}
	})
}

// eachSharedGeneric visits the parameterisations that s and t have of each generic class above both.
func (c *Context) eachSharedGeneric(s, t types.Type, visit func(a, b *types.Named)) {
	for _, bound := range c.u.ClassBounds(s) {
		for _, class := range bound.Class.Ancestors() {
			if len(class.TypeParams) == 0 {
				continue
			}
			if b := c.u.AsSuper(t, class); b != nil && len(b.Args) > 0 {
				if a := c.u.AsSuper(bound, class); len(a.Args) == len(b.Args) {
					visit(a, b)
				}
			}
		}
	}
}
