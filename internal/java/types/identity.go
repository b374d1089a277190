package types

import "slices"

// Identical reports whether a and b are the same type (JLS 4.3.4).
func Identical(a, b Type) bool {
	if a == b || a == Invalid || b == Invalid {
		return true
	}
	switch a := a.(type) {
	case *Named:
		b, ok := b.(*Named)
		return ok && a.Class == b.Class && sameArguments(a, b) &&
			(a.Outer == nil && b.Outer == nil || a.Class.Nesting != Member ||
				a.Outer != nil && b.Outer != nil && Identical(a.Outer, b.Outer))
	case *Array:
		b, ok := b.(*Array)
		return ok && Identical(a.Elem, b.Elem)
	case *Wildcard:
		b, ok := b.(*Wildcard)
		return ok && (a.IsUnbounded() && b.IsUnbounded() || Identical(a.Extends, b.Extends) && Identical(a.Super, b.Super))
	case *Intersection:
		b, ok := b.(*Intersection)
		return ok && len(a.Types) == len(b.Types) && all(a.Types, func(t Type) bool { return Includes(b.Types, t) })
	}
	return false
}

// sameArguments compares two parameterisations of one class.
func sameArguments(a, b *Named) bool {
	if len(a.Args) != len(b.Args) {
		return false
	}
	for i, x := range a.Args {
		if y := b.Args[i]; !Identical(x, y) && !a.Class.restatesBound(i, x, y) && !a.Class.restatesBound(i, y, x) {
			return false
		}
	}
	return true
}

// restatesBound reports whether x is `?` and y only adds the bound of c's parameter i. To javac they are the same.
func (c *Class) restatesBound(i int, x, y Type) bool {
	bare, _ := x.(*Wildcard)
	bounded, _ := y.(*Wildcard)
	if bare == nil || bounded == nil || !bare.IsUnbounded() || bounded.Extends == nil || i >= len(c.TypeParams) {
		return false
	}
	c.Header() // sets the parameters' bounds
	return Identical(bounded.Extends, c.TypeParams[i].Upper)
}

// Includes reports whether one of ts is identical to t.
func Includes(ts []Type, t Type) bool {
	return slices.ContainsFunc(ts, func(s Type) bool { return Identical(s, t) })
}

// Is reports whether c is the class of the Java library with that binary name.
func (c *Class) Is(namespace, name string) bool {
	return c.ID.Name == name && c.ID.Namespace == namespace && c.ID.Release.IsJDK()
}

func (c *Class) isObject() bool { return c.Is("java.lang", "Object") }

// IsString reports whether t is java.lang.String.
func IsString(t Type) bool { n, ok := t.(*Named); return ok && n.Class.Is("java.lang", "String") }

// IsObject reports whether t is java.lang.Object.
func IsObject(t Type) bool { n, ok := t.(*Named); return ok && n.Class.isObject() }

// IsUnbounded reports whether w is `?` or `? extends Object`.
func (w *Wildcard) IsUnbounded() bool {
	return w.Super == nil && (w.Extends == nil || IsObject(w.Extends))
}

// IsInvalid reports whether t is Invalid or has it anywhere inside.
func IsInvalid(t Type) bool { return anyLeaf(t, func(leaf Type) bool { return leaf == Invalid }) }

// Mentions reports whether a type variable that matches occurs in t. It does not look into variables' bounds.
func Mentions(t Type, matches func(*TypeVar) bool) bool {
	return anyLeaf(t, func(leaf Type) bool { v, ok := leaf.(*TypeVar); return ok && matches(v) })
}

// anyLeaf reports whether some Basic or *TypeVar in t matches.
func anyLeaf(t Type, matches func(Type) bool) bool {
	var parts []Type
	switch t := t.(type) {
	case Basic, *TypeVar:
	case nil:
		return false
	case *Array:
		return anyLeaf(t.Elem, matches)
	case *Wildcard:
		return anyLeaf(t.Extends, matches) || anyLeaf(t.Super, matches)
	case *Intersection:
		parts = t.Types
	case *Named:
		if t.Outer != nil && anyLeaf(t.Outer, matches) {
			return true
		}
		if parts = t.Args; len(parts) == 0 {
			return false
		}
	}
	if parts == nil {
		return matches(t)
	}
	for _, part := range parts {
		if anyLeaf(part, matches) {
			return true
		}
	}
	return false
}

func all[T any](xs []T, holds func(T) bool) bool {
	for _, x := range xs {
		if !holds(x) {
			return false
		}
	}
	return true
}
