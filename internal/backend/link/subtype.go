package link

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// SameErasure reports whether two types have one erasure, whichever symbols they name their classes by.
func SameErasure(s, t types.Type) bool {
	if s == t {
		return true
	}
	s, t = types.Erase(s), types.Erase(t)
	switch s := s.(type) {
	case *types.Named:
		t, ok := t.(*types.Named)
		return ok && s.Class.ID == t.Class.ID
	case *types.Array:
		t, ok := t.(*types.Array)
		return ok && SameErasure(s.Elem, t.Elem)
	}
	return s == t
}

// SameParams reports whether two lists of parameters have one erasure.
func SameParams(a, b []types.Type) bool { return slices.EqualFunc(a, b, SameErasure) }

func sameDescriptor(a, b *types.Method) bool {
	return SameParams(a.Params, b.Params) && SameErasure(a.Result, b.Result)
}

// IsSubclass reports whether c is super, or extends or implements it, perhaps through hidden classes.
func (l *Linker) IsSubclass(c, super *types.Class) bool {
	return c.IsSubclassOf(super) || slices.ContainsFunc(l.Ancestors(c), func(a *types.Class) bool { return a.ID == super.ID })
}

// IsSubtype relates the erasures of two types (JLS 4.10). A primitive type is a subtype only of itself.
func (l *Linker) IsSubtype(s, t types.Type) bool {
	if s == t {
		return true
	}
	s, t = types.Erase(s), types.Erase(t)
	switch s := s.(type) {
	case *types.Named:
		t, ok := t.(*types.Named)
		return ok && l.IsSubclass(s.Class, t.Class)
	case *types.Array:
		if t, ok := t.(*types.Named); ok {
			return types.IsObject(t) || t.Class.Is("java.lang", "Cloneable") || t.Class.Is("java.io", "Serializable")
		}
		t, ok := t.(*types.Array)
		return ok && l.IsSubtype(s.Elem, t.Elem)
	}
	return s == t || s == types.Null && types.IsReference(t)
}

// NeedsCast reports whether a value that is only known to be a from might not be a to, once both are erased.
func (l *Linker) NeedsCast(from, to types.Type) bool {
	return from != to && types.IsReference(from) && types.IsReference(to) && !l.IsSubtype(from, to)
}
