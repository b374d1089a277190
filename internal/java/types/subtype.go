package types

// maxSteps bounds the work on one question. Subtyping with wildcards is undecidable (Grigore, "Java Generics are
// Turing Complete"), so past the bound the answer is no.
const maxSteps = 10_000

// A query is one question about types, with the work that has gone into it.
type query struct {
	*Universe
	steps int
}

func (q *query) exhausted() bool {
	q.steps++
	return q.steps > maxSteps
}

// IsSubtype reports whether s <: t (JLS 4.10), which among primitives is widening.
func (u *Universe) IsSubtype(s, t Type) bool {
	q := query{Universe: u}
	return q.subtype(s, t)
}

func (q *query) subtype(s, t Type) bool {
	if s == t || s == Invalid || t == Invalid {
		return true
	}
	if b, ok := s.(Basic); ok {
		return b.widensTo(t)
	}
	if q.exhausted() {
		return false
	}
	switch t := t.(type) {
	case Basic:
		return false
	case *Intersection:
		return all(t.Types, func(part Type) bool { return q.subtype(s, part) })
	case *TypeVar:
		if t.Lower != nil && q.subtype(s, t.Lower) {
			return true
		}
	case *Wildcard:
		return t.Super != nil && q.subtype(s, t.Super)
	}
	switch s := s.(type) {
	case *Named:
		t, ok := t.(*Named)
		return ok && q.classSubtype(s, t)
	case *Array:
		if t, ok := t.(*Array); ok {
			if IsPrimitive(s.Elem) {
				return Identical(s.Elem, t.Elem)
			}
			return q.subtype(s.Elem, t.Elem)
		}
		t, ok := t.(*Named)
		return ok && t.Class.isArraySupertype()
	case *TypeVar:
		return q.subtype(q.orObject(s.Upper), t)
	case *Wildcard:
		return q.subtype(q.orObject(s.Extends), t)
	case *Intersection:
		return !all(s.Types, func(part Type) bool { return !q.subtype(part, t) })
	}
	return false
}

func (b Basic) widensTo(t Type) bool {
	if b == Null {
		return IsReference(t)
	}
	to, ok := t.(Basic)
	return ok && b >= Byte && b < to && to != Char
}

func (c *Class) isArraySupertype() bool {
	return c.isObject() || c.Is("java.lang", "Cloneable") || c.Is("java.io", "Serializable")
}

func (u *Universe) orObject(t Type) Type {
	if t == nil {
		return u.Object()
	}
	return t
}

func (q *query) classSubtype(s, t *Named) bool {
	if !t.IsParameterized() {
		return s.Class.IsSubclassOf(t.Class)
	}
	super := q.capture(s).asSuper(t.Class)
	if super == nil || len(super.Args) != len(t.Args) {
		return false
	}
	for i, arg := range t.Args {
		if !q.contains(arg, super.Args[i]) {
			return false
		}
	}
	return t.Outer == nil || t.Class.Nesting != Member || super.Outer != nil && q.subtype(super.Outer, t.Outer)
}

// contains reports whether the type argument outer contains inner (JLS 4.5.1).
func (q *query) contains(outer, inner Type) bool {
	w, ok := outer.(*Wildcard)
	switch {
	case !ok:
		return Identical(outer, inner)
	case w.Super != nil:
		return q.subtype(w.Super, inner)
	}
	return w.Extends == nil || q.subtype(inner, w.Extends)
}

// IsSubtypeUnchecked reports whether s <: t, if need be through a raw type (JLS 5.1.9).
// Such a conversion is unchecked unless t is reifiable.
func (u *Universe) IsSubtypeUnchecked(s, t Type) (ok, unchecked bool) {
	if u.IsSubtype(s, t) {
		return true, false
	}
	if u.ConvertsThroughRaw(s, t) {
		return true, !IsReifiable(t)
	}
	return false, false
}

// ConvertsThroughRaw reports whether t is parameterised and s has only its raw class as a supertype,
// or both are arrays of such types.
func (u *Universe) ConvertsThroughRaw(s, t Type) bool {
	switch t := t.(type) {
	case *Array:
		s, ok := u.UpperBound(s).(*Array)
		return ok && u.ConvertsThroughRaw(s.Elem, t.Elem)
	case *Named:
		if t.IsParameterized() {
			super := u.AsSuper(s, t.Class)
			return super != nil && IsRaw(super)
		}
	}
	return false
}

// IsAssignable reports whether s converts to t in a loose invocation context (JLS 5.3).
// Assignment allows that, and the narrowing of constants.
func (u *Universe) IsAssignable(s, t Type) bool {
	switch {
	case s == Invalid || t == Invalid:
		return true
	case IsPrimitive(s) && !IsPrimitive(t):
		s = u.Box(s.(Basic))
	case IsPrimitive(t) && !IsPrimitive(s):
		if u.Unbox(s) == Invalid {
			return u.UpperBound(s) == Invalid
		}
		s = u.Unbox(s)
	}
	return u.IsSubtype(s, t) || u.ConvertsThroughRaw(s, t)
}
