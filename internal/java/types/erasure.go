package types

// Erase returns the erasure of t (JLS 4.6).
func Erase(t Type) Type {
	for range maxChain {
		switch x := t.(type) {
		case nil:
			return Invalid // a bound that is not resolved yet
		case *Named:
			return x.Class.Raw()
		case *Array:
			if elem := Erase(x.Elem); elem != x.Elem {
				return &Array{elem}
			}
			return x
		case *TypeVar:
			t = x.Upper
		case *Wildcard:
			t = x.Extends
		case *Intersection:
			t = x.Types[0]
		default:
			return t
		}
	}
	return Invalid
}

// EraseAll returns the erasure of each type.
func EraseAll(ts []Type) []Type { return mapTypes(ts, Erase) }

// IsGeneric reports whether c has type parameters, or is an inner member of a class that is generic.
func (c *Class) IsGeneric() bool {
	return len(c.TypeParams) > 0 || c.Nesting == Member && c.IsInner() && c.Enclosing.IsGeneric()
}

// IsParameterized reports whether t or its enclosing type has type arguments.
func (t *Named) IsParameterized() bool {
	return len(t.Args) > 0 || t.Outer != nil && t.Outer.IsParameterized()
}

// IsRaw reports whether t is a generic class without type arguments, or an array of one (JLS 4.8).
func IsRaw(t Type) bool {
	switch t := t.(type) {
	case *Named:
		return len(t.Args) < len(t.Class.TypeParams) || !t.IsParameterized() && t.Class.IsGeneric()
	case *Array:
		return IsRaw(t.Elem)
	}
	return false
}

// IsReifiable reports whether erasure loses nothing of t (JLS 4.7).
func IsReifiable(t Type) bool {
	switch t := t.(type) {
	case Basic:
		return true
	case *Array:
		return IsReifiable(t.Elem)
	case *Named:
		return (t.Outer == nil || IsReifiable(t.Outer)) && all(t.Args, func(arg Type) bool {
			w, ok := arg.(*Wildcard)
			return ok && w.IsUnbounded() || arg == Invalid
		})
	}
	return false
}
