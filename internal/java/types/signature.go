package types

import "slices"

// A Signature is the type of a method as a member of some type. Its slices are shared, and must not be changed.
type Signature struct {
	TypeParams []*TypeVar
	Params     []Type
	Result     Type
	Throws     []Type
}

// Signature returns the type of m as it is declared.
func (m *Method) Signature() Signature { return Signature{m.TypeParams, m.Params, m.Result, m.Throws} }

// Erased returns the erasure of s (JLS 4.6).
func (s Signature) Erased() Signature {
	return Signature{nil, EraseAll(s.Params), Erase(s.Result), EraseAll(s.Throws)}
}

// Instantiate returns s with args for its type parameters.
func (s Signature) Instantiate(args []Type) Signature {
	subst := Subst{s.TypeParams, args}
	return Signature{nil, subst.ApplyAll(s.Params), subst.Apply(s.Result), subst.ApplyAll(s.Throws)}
}

// apply returns s after subst. The type parameters are replaced by copies where a bound changes, and where subst
// brings them in from outside, as in a method that calls itself on a type that mentions them.
func (s Signature) apply(subst Subst) Signature {
	params := s.TypeParams
	if slices.ContainsFunc(params, func(v *TypeVar) bool { return subst.Apply(v.Upper) != v.Upper || subst.introduces(v) }) {
		params = make([]*TypeVar, len(params))
		for i, v := range s.TypeParams {
			params[i] = &TypeVar{Name: v.Name}
		}
		subst = subst.And(Subst{s.TypeParams, AsTypes(params)})
		for i, v := range s.TypeParams {
			params[i].Upper = subst.Apply(v.Upper)
		}
	}
	return Signature{params, subst.ApplyAll(s.Params), subst.Apply(s.Result), subst.ApplyAll(s.Throws)}
}

// introduces reports whether s may bring v into a type, which it can also do inside the bound of a capture.
func (s Subst) introduces(v *TypeVar) bool {
	return slices.ContainsFunc(s.To, func(t Type) bool {
		return Mentions(t, func(w *TypeVar) bool { return w == v || w.Captured != nil })
	})
}

// ownerIn returns the parameterisation of owner through which site has a member, or nil where that changes nothing.
func (u *Universe) ownerIn(site Type, owner *Class, flags Flags) *Named {
	if flags.Has(Static) || site == nil || !owner.IsGeneric() {
		return nil
	}
	return u.AsSuper(u.Capture(u.UpperBound(site)), owner)
}

// FieldType returns the type of f as a member of site (JLS 4.5.2).
func (u *Universe) FieldType(site Type, f *Field) Type {
	if isFixed(f.Type) {
		return f.Type
	}
	switch owner := u.ownerIn(site, f.Owner, f.Flags); {
	case owner == nil:
		return f.Type
	case IsRaw(owner):
		return Erase(f.Type)
	default:
		return SubstOf(owner).Apply(f.Type)
	}
}

// SignatureIn returns the type of m as a member of site (JLS 4.5.2). An instance member of a raw type is erased.
func (u *Universe) SignatureIn(site Type, m *Method) Signature {
	if len(m.TypeParams) == 0 && isFixed(m.Result) && all(m.Params, isFixed) && all(m.Throws, isFixed) {
		return m.Signature()
	}
	switch owner := u.ownerIn(site, m.Owner, m.Flags); {
	case owner == nil:
		return m.Signature()
	case IsRaw(owner):
		return m.Signature().Erased()
	default:
		return m.Signature().apply(SubstOf(owner))
	}
}

// IsSubsignature reports whether a has the parameters of b, or of b's erasure (JLS 8.4.2).
func IsSubsignature(a, b Signature) bool {
	return IsSameSignature(a, b) || len(a.TypeParams) == 0 &&
		slices.EqualFunc(a.Params, b.Params, func(x, y Type) bool { return Identical(x, Erase(y)) })
}

// PlainlyMatches reports whether a has a subsignature of b, where that is plain: the same whatever type they are
// members of. It spares most comparisons their substitutions.
func PlainlyMatches(a, b *Method) (matches, plain bool) {
	if len(a.Params) != len(b.Params) {
		return false, true
	}
	plain = len(a.TypeParams) == 0
	for i, x := range a.Params {
		y := b.Params[i]
		m, mNamed := x.(*Named)
		n, nNamed := y.(*Named)
		if mNamed && nNamed && m.Class != n.Class || x != y && x != Invalid && y != Invalid && (IsPrimitive(x) || IsPrimitive(y)) {
			return false, true
		}
		plain = plain && x == y && isFixed(x)
	}
	return plain, plain
}

// isFixed reports whether neither substitution nor erasure changes t.
func isFixed(t Type) bool {
	switch t := t.(type) {
	case Basic:
		return true
	case *Named:
		return !t.IsParameterized()
	case *Array:
		return isFixed(t.Elem)
	}
	return false
}

// IsSameSignature reports whether a and b have the same type parameters and parameters, up to renaming (JLS 8.4.2).
func IsSameSignature(a, b Signature) bool {
	if len(a.Params) != len(b.Params) || len(a.TypeParams) != len(b.TypeParams) {
		return false
	}
	rename := Subst{b.TypeParams, AsTypes(a.TypeParams)}
	same := func(x, y Type) bool { return Identical(x, rename.Apply(y)) }
	return slices.EqualFunc(a.Params, b.Params, same) &&
		slices.EqualFunc(a.TypeParams, b.TypeParams, func(x, y *TypeVar) bool { return same(x.Upper, y.Upper) })
}

// adapted returns b in terms of the type parameters of a, which is a subsignature of it (JLS 8.4.4).
func adapted(b, a Signature) Signature {
	if len(a.TypeParams) != len(b.TypeParams) {
		return b.Erased()
	}
	return b.Instantiate(AsTypes(a.TypeParams))
}

// IsReturnSubstitutable reports whether a's result may stand for b's, where a is a subsignature of b (JLS 8.4.5).
func (u *Universe) IsReturnSubstitutable(a, b Signature) bool {
	want := adapted(b, a).Result
	if !IsReference(a.Result) || !IsReference(want) {
		return Identical(a.Result, want)
	}
	ok, _ := u.IsSubtypeUnchecked(a.Result, want)
	return ok || !IsSameSignature(a, b) && u.IsSubtype(a.Result, Erase(b.Result))
}

// IsSubtypeOfAny reports whether t is a subtype of one of ts, as an exception must be of a throws clause.
func (u *Universe) IsSubtypeOfAny(t Type, ts []Type) bool {
	return slices.ContainsFunc(ts, func(super Type) bool { return u.IsSubtype(t, super) })
}
