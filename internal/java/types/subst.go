package types

import "slices"

// A Subst replaces each of From by the type at the same index of To. The zero value changes nothing.
type Subst struct {
	From []*TypeVar
	To   []Type
}

// SubstOf maps the type parameters of n's class, and of the classes around it, to n's arguments.
func SubstOf(n *Named) Subst {
	var s Subst
	if len(n.Args) == len(n.Class.TypeParams) {
		s = Subst{n.Class.TypeParams, n.Args}
	}
	if n.Outer == nil {
		return s
	}
	return s.And(SubstOf(n.Outer))
}

// And returns the substitution that makes the replacements of both s and other at once.
func (s Subst) And(other Subst) Subst {
	switch {
	case len(s.From) == 0:
		return other
	case len(other.From) == 0:
		return s
	}
	return Subst{slices.Concat(s.From, other.From), slices.Concat(s.To, other.To)}
}

// Apply returns t with the replacements made, and t itself where there are none.
func (s Subst) Apply(t Type) Type {
	if len(s.From) == 0 {
		return t
	}
	return Replace(t, func(v *TypeVar) Type {
		if i := slices.Index(s.From, v); i >= 0 && i < len(s.To) {
			return s.To[i]
		}
		return v
	})
}

// ApplyAll applies s to each type. The result is ts itself where nothing changes.
func (s Subst) ApplyAll(ts []Type) []Type { return mapTypes(ts, s.Apply) }

// Replace returns t with each type variable v replaced by with(v), sharing the parts that do not change.
func Replace(t Type, with func(*TypeVar) Type) Type {
	inside := func(part Type) Type { return Replace(part, with) }
	switch t := t.(type) {
	case *TypeVar:
		return with(t)
	case *Named:
		return t.mapArgs(inside)
	case *Array:
		if elem := inside(t.Elem); elem != t.Elem {
			if w, ok := elem.(*Wildcard); ok {
				return &Wildcard{Extends: arrayOf(w.Extends), Super: arrayOf(w.Super)}
			}
			return &Array{elem}
		}
	case *Wildcard:
		if extends, super := inside(t.Extends), inside(t.Super); extends != t.Extends || super != t.Super {
			if w, ok := extends.(*Wildcard); ok {
				extends = w.Extends
			}
			if w, ok := super.(*Wildcard); ok {
				super = w.Super
			}
			return &Wildcard{extends, super}
		}
	case *Intersection:
		if parts := mapTypes(t.Types, inside); !sameSlice(parts, t.Types) {
			return &Intersection{parts}
		}
	}
	return t
}

func arrayOf(elem Type) Type {
	if elem == nil {
		return nil
	}
	return &Array{elem}
}

// mapArgs returns t with f applied to its type arguments and those of its enclosing types.
func (t *Named) mapArgs(f func(Type) Type) *Named {
	args, outer := mapTypes(t.Args, f), t.Outer
	if outer != nil {
		outer = outer.mapArgs(f)
	}
	if sameSlice(args, t.Args) && outer == t.Outer {
		return t
	}
	return &Named{t.Class, args, outer}
}

// mapTypes applies f to each type, and copies the slice only if one changes.
func mapTypes(ts []Type, f func(Type) Type) []Type {
	mapped := ts
	for i, t := range ts {
		if r := f(t); r != t {
			if sameSlice(mapped, ts) {
				mapped = slices.Clone(ts)
			}
			mapped[i] = r
		}
	}
	return mapped
}

func sameSlice(a, b []Type) bool { return len(a) == 0 || &a[0] == &b[0] }

// AsTypes returns the variables as a list of types.
func AsTypes(vars []*TypeVar) []Type {
	if len(vars) == 0 {
		return nil
	}
	ts := make([]Type, len(vars))
	for i, v := range vars {
		ts[i] = v
	}
	return ts
}
