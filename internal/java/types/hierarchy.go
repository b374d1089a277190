package types

import "slices"

// maxChain bounds a walk along superclasses or bounds, which would not end on a cycle that is yet to be reported.
const maxChain = 1 << 16

// Self returns the type of `this` in c. A local class has no Outer: it never leaves the scope of the variables.
func (c *Class) Self() *Named {
	if !c.IsGeneric() {
		return c.Raw()
	}
	if self := c.self.Load(); self != nil {
		return self
	}
	self := &Named{Class: c, Args: AsTypes(c.TypeParams)}
	if c.Nesting == Member && c.IsInner() && c.Enclosing.IsGeneric() {
		self.Outer = c.Enclosing.Self()
	}
	c.self.Store(self)
	return self
}

// Outermost returns the top-level class that holds c, or c itself.
func (c *Class) Outermost() *Class {
	for c.Enclosing != nil {
		c = c.Enclosing
	}
	return c
}

// Superclass returns the class that c extends, or nil for Object and for interfaces.
func (c *Class) Superclass() *Class {
	if super := c.Header().Super; super != nil {
		return super.Class
	}
	return nil
}

// IsSubclassOf reports whether c is other, or extends or implements it. Everything is under Object.
func (c *Class) IsSubclassOf(other *Class) bool {
	switch {
	case c == other || other.isObject():
		return true
	case other.IsInterface():
		var seen classSet
		return c.implements(other, &seen)
	}
	for i := 0; c != nil && c != other && i < maxChain; i++ {
		c = c.Superclass()
	}
	return c == other
}

func (c *Class) implements(other *Class, seen *classSet) bool {
	if c == other {
		return true
	}
	if !seen.add(c) {
		return false
	}
	h := c.Header()
	for _, i := range h.Interfaces {
		if i.Class.implements(other, seen) {
			return true
		}
	}
	return h.Super != nil && h.Super.Class.implements(other, seen)
}

// walk visits c and its supertypes once each, depth first and superclass first.
// It does not go above a class for which visit returns false.
func (c *Class) walk(seen *classSet, visit func(*Class) bool) {
	if !seen.add(c) || !visit(c) {
		return
	}
	h := c.Header()
	if h.Super != nil {
		h.Super.Class.walk(seen, visit)
	}
	for _, i := range h.Interfaces {
		i.Class.walk(seen, visit)
	}
}

// Ancestors returns c, then its superclasses from the nearest up, then all its interfaces.
func (c *Class) Ancestors() []*Class {
	var seen classSet
	var found []*Class
	c.walk(&seen, func(a *Class) bool { found = append(found, a); return true })
	return found
}

// A classSet allocates nothing for a hierarchy of ordinary size.
type classSet struct {
	few  [16]*Class
	n    int
	more map[*Class]bool
}

// add reports whether c was new to the set.
func (s *classSet) add(c *Class) bool {
	switch {
	case slices.Contains(s.few[:s.n], c) || s.more[c]:
		return false
	case s.n < len(s.few):
		s.few[s.n] = c
		s.n++
	case s.more == nil:
		s.more = map[*Class]bool{c: true}
	default:
		s.more[c] = true
	}
	return true
}

// Supertypes returns the direct supertypes of a class type (JLS 4.10.2), where an interface without any has Object.
// For a type variable, an intersection or an array it returns the class types that bound it.
func (u *Universe) Supertypes(t Type) []*Named {
	n, ok := t.(*Named)
	if !ok {
		return u.ClassBounds(t)
	}
	h := n.Class.Header()
	supers := make([]*Named, 0, 1+len(h.Interfaces))
	if h.Super != nil {
		supers = append(supers, n.inherit(h.Super))
	}
	for _, i := range h.Interfaces {
		supers = append(supers, n.inherit(i))
	}
	if len(supers) == 0 && !n.Class.isObject() {
		supers = append(supers, u.Object())
	}
	return supers
}

// inherit returns a supertype that t's class declares, as a supertype of t.
func (t *Named) inherit(declared *Named) *Named {
	switch {
	case !declared.IsParameterized():
		return declared
	case IsRaw(t):
		return declared.Class.Raw()
	}
	return declared.mapArgs(SubstOf(t).Apply)
}

// ClassBounds returns the class types whose members t has: t itself, or the bounds of a type variable, the parts
// of an intersection, or the supertypes of every array.
func (u *Universe) ClassBounds(t Type) []*Named {
	switch t := u.UpperBound(t).(type) {
	case *Named:
		return []*Named{t}
	case *Intersection:
		var bounds []*Named
		for _, part := range t.Types {
			bounds = append(bounds, u.ClassBounds(part)...)
		}
		return bounds
	case *Array:
		bounds := []*Named{u.Object()}
		for _, c := range []*Class{u.JDK("java.io", "Serializable"), u.Lang("Cloneable")} {
			if c != nil {
				bounds = append(bounds, c.Raw())
			}
		}
		return bounds
	}
	return nil
}

// UpperBound returns the nearest upper bound of t that is neither a type variable nor a wildcard.
func (u *Universe) UpperBound(t Type) Type {
	for range maxChain {
		switch x := t.(type) {
		case nil:
			return u.Object()
		case *TypeVar:
			t = x.Upper
		case *Wildcard:
			t = x.Extends
		default:
			return t
		}
	}
	return Invalid
}

// Components returns the parts of an intersection, and any other type on its own.
func Components(t Type) []Type {
	if x, ok := t.(*Intersection); ok {
		return x.Types
	}
	return []Type{t}
}

// AsSuper returns the supertype of t whose class is c, or nil. It does not capture t.
func (u *Universe) AsSuper(t Type, c *Class) *Named {
	if n, ok := t.(*Named); ok {
		return n.asSuper(c)
	}
	for _, bound := range u.ClassBounds(t) {
		if super := bound.asSuper(c); super != nil {
			return super
		}
	}
	return nil
}

func (t *Named) asSuper(c *Class) *Named {
	switch {
	case t.Class == c:
		return t
	case c.IsGeneric():
		if super := t.Class.parameterisationOf(c); super != nil {
			return t.inherit(super)
		}
	case t.Class.IsSubclassOf(c):
		return c.Raw()
	}
	return nil
}

// A knownSuper is a link in a class's list of the supertypes that have been asked for. Losing one in a race is harmless.
type knownSuper struct {
	super *Named
	next  *knownSuper
}

// parameterisationOf returns the supertype of c.Self() whose class is the generic class ancestor, or nil.
func (c *Class) parameterisationOf(ancestor *Class) *Named {
	known := c.supers.Load()
	for link := known; link != nil; link = link.next {
		if link.super.Class == ancestor {
			return link.super
		}
	}
	if !c.IsSubclassOf(ancestor) {
		return nil
	}
	t := c.Self()
	for i := 0; t.Class != ancestor; i++ {
		if i == maxChain || IsRaw(t) {
			t = ancestor.Raw()
		} else {
			t = t.inherit(t.Class.Header().toward(ancestor))
		}
	}
	c.supers.Store(&knownSuper{t, known})
	return t
}

// toward returns the direct supertype that leads to c, which must be a proper ancestor.
func (h *Header) toward(c *Class) *Named {
	if !c.IsInterface() || len(h.Interfaces) == 0 || h.Super != nil && h.Super.Class.IsSubclassOf(c) {
		return h.Super
	}
	return h.Interfaces[slices.IndexFunc(h.Interfaces, func(i *Named) bool { return i.Class.IsSubclassOf(c) })]
}

// IsChecked reports whether t is a checked exception type (JLS 11.1.1).
func (u *Universe) IsChecked(t Type) bool {
	t = u.UpperBound(t)
	if _, basic := t.(Basic); basic {
		return false
	}
	return u.AsSuper(t, u.Lang("RuntimeException")) == nil && u.AsSuper(t, u.Lang("Error")) == nil
}
