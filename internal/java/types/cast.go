package types

import (
	"cmp"
	"slices"
)

// IsCastable reports whether a value of type s may be cast to t (JLS 5.5).
func (u *Universe) IsCastable(s, t Type) bool {
	switch {
	case s == Invalid || t == Invalid:
		return true
	case s == Void || t == Void:
		return false
	case IsPrimitive(s) && IsPrimitive(t):
		return s == t || IsNumeric(s) && IsNumeric(t)
	case IsPrimitive(s):
		return u.IsAssignable(s, t)
	case IsPrimitive(t):
		return u.IsAssignable(s, t) || u.IsSubtype(u.Boxed(t), u.UpperBound(s))
	}
	c := cast{query: query{Universe: u}}
	return c.possible(s, t)
}

// A cast asks whether one object could have two reference types. When its steps run out, the answer is yes.
type cast struct {
	query
	open [][2]Type // the pairs of class types whose arguments are being compared
}

func (c *cast) possible(s, t Type) bool {
	if s == Null || t == Null {
		return true
	}
	s, t = c.UpperBound(s), c.UpperBound(t)
	if s == t || s == Invalid || t == Invalid || c.exhausted() {
		return true
	}
	if x, ok := t.(*Intersection); ok {
		return all(x.Types, func(part Type) bool { return c.possible(s, part) })
	}
	switch s := s.(type) {
	case *Intersection:
		return all(s.Types, func(part Type) bool { return c.possible(part, t) })
	case *Array:
		if t, ok := t.(*Array); ok {
			if IsPrimitive(s.Elem) || IsPrimitive(t.Elem) {
				return Identical(s.Elem, t.Elem)
			}
			return c.possible(s.Elem, t.Elem)
		}
		return c.IsSubtype(s, t)
	case *Named:
		if t, ok := t.(*Named); ok {
			return !c.disjoint(s.Class, t.Class) && (!c.distinctSupertypes(s, t) || c.narrowsTo(s, t))
		}
		return c.IsSubtype(t, s)
	}
	return false
}

// disjoint reports whether no class can be under both a and b (JLS 5.1.6.1).
func (c *cast) disjoint(a, b *Class) bool {
	switch {
	case a.IsSubclassOf(b) || b.IsSubclassOf(a) || c.exhausted():
		return false
	case !a.IsInterface() && !b.IsInterface(), a.Flags.Has(Final), b.Flags.Has(Final):
		return true
	}
	return c.permitsNone(a, b) || c.permitsNone(b, a)
}

func (c *cast) permitsNone(sealed, other *Class) bool {
	if !sealed.Flags.Has(Sealed) {
		return false
	}
	permits := sealed.Header().Permits
	if len(permits) == 0 {
		return sealed.Kind == KindEnum // elsewhere the subclasses are hidden, and may be anything
	}
	return all(permits, func(sub *Class) bool { return c.disjoint(sub, other) })
}

// distinctSupertypes reports whether s and t have provably distinct parameterisations of one class above them.
func (c *cast) distinctSupertypes(s, t *Named) bool {
	if slices.ContainsFunc(c.open, func(pair [2]Type) bool { return Identical(pair[0], s) && Identical(pair[1], t) }) {
		return false
	}
	var seen classSet
	distinct := false
	s.Class.walk(&seen, func(shared *Class) bool {
		if len(shared.TypeParams) == 0 || !t.Class.IsSubclassOf(shared) {
			return !distinct
		}
		a, b := c.Upward(s.asSuper(shared)).(*Named), c.Upward(t.asSuper(shared)).(*Named)
		c.open = append(c.open, [2]Type{s, t})
		for i := range min(len(a.Args), len(b.Args)) {
			distinct = distinct || c.distinct(a.Args[i], b.Args[i])
		}
		c.open = c.open[:len(c.open)-1]
		return false
	})
	return distinct
}

// narrowsTo reports whether t's class has a parameterisation under s that is not provably distinct from t
// (JLS 5.1.6.1). It finds the cases where the class's parameters lie deep within the arguments of its supertype.
func (c *cast) narrowsTo(s, t *Named) bool {
	pattern := t.Class.Self().asSuper(s.Class)
	if pattern == nil || s.Class == t.Class || len(t.Args) == 0 || len(t.Args) != len(t.Class.TypeParams) {
		return false
	}
	s = c.Upward(s).(*Named)
	if slices.ContainsFunc(s.Args, func(arg Type) bool { w, ok := arg.(*Wildcard); return ok && w.Super != nil }) {
		return false
	}
	known := map[*TypeVar]Type{}
	match(withoutWildcards(pattern), withoutWildcards(s), known)
	sub := &Named{Class: t.Class, Args: slices.Clone(t.Args), Outer: t.Outer}
	for i, p := range t.Class.TypeParams {
		if arg := known[p]; arg != nil && !isWildcard(arg) {
			sub.Args[i] = arg
		}
	}
	return c.subtype(sub, s) && slices.EqualFunc(sub.Args, t.Args, func(a, b Type) bool {
		if a == b || !s.HasWildcards() {
			return a == b || !c.distinct(a, b)
		}
		_, isVariable := a.(*TypeVar) // under a wildcard, javac takes only a variable that is related to the argument
		return isVariable && (c.subtype(a, b) || c.subtype(b, a))
	})
}

// withoutWildcards returns t with each bounded wildcard in it replaced by its bound.
func withoutWildcards(t Type) Type {
	switch t := t.(type) {
	case *Named:
		return t.mapArgs(withoutWildcards)
	case *Wildcard:
		if bound := cmp.Or(t.Extends, t.Super); bound != nil {
			return withoutWildcards(bound)
		}
	}
	return t
}

// distinct reports whether no type fits both type arguments. It follows javac, which is stricter than JLS 4.5.1.
func (c *cast) distinct(a, b Type) bool {
	v, aWild := a.(*Wildcard)
	w, bWild := b.(*Wildcard)
	switch {
	case !aWild && !bWild:
		return !c.mayBeSubtype(a, b) || !c.mayBeSubtype(b, a)
	case !aWild:
		return c.distinct(b, a)
	case v.IsUnbounded() || bWild && w.IsUnbounded():
		return false
	case !bWild && v.Super != nil:
		return !c.mayBeSubtype(v.Super, b)
	case !bWild:
		return !c.mayBeSubtype(b, v.Extends)
	case v.Super != nil:
		return w.Super == nil && !c.mayBeSubtype(v.Super, w.Extends)
	case w.Super != nil:
		return !c.mayBeSubtype(w.Super, v.Extends)
	}
	return !c.possible(v.Extends, w.Extends)
}

// mayBeSubtype reports whether s <: t could hold for some choice of s or t, where they are type variables.
func (c *cast) mayBeSubtype(s, t Type) bool {
	if _, ok := t.(*TypeVar); ok {
		t = Replace(c.UpperBound(t), func(*TypeVar) Type { return &Wildcard{} })
	}
	if _, ok := s.(*TypeVar); ok {
		return c.possible(s, t)
	}
	return c.IsSubtype(s, t)
}

// IsCheckedCast reports whether testing the erasure of t proves that a value of type s is a t (JLS 5.1.6.2).
func (u *Universe) IsCheckedCast(s, t Type) bool {
	if IsReifiable(t) || u.IsSubtype(s, t) {
		return true
	}
	switch t := t.(type) {
	case *Array:
		s, ok := u.UpperBound(s).(*Array)
		return ok && u.IsCheckedCast(s.Elem, t.Elem)
	case *Intersection:
		return all(t.Types, func(part Type) bool { return u.IsCheckedCast(s, part) })
	case *Named:
		return u.IsSubtype(u.impliedArguments(s, t.Class), t)
	}
	return false
}

// impliedArguments returns what is known of c's type arguments in an instance that is also an s.
func (u *Universe) impliedArguments(s Type, c *Class) Type {
	known := map[*TypeVar]Type{}
	for _, bound := range u.ClassBounds(s) {
		var seen classSet
		bound.Class.walk(&seen, func(shared *Class) bool {
			pattern := c.Self().asSuper(shared)
			if pattern != nil {
				match(pattern, bound.asSuper(shared), known)
			}
			return pattern == nil
		})
	}
	return Replace(c.Self(), func(v *TypeVar) Type {
		if t, ok := known[v]; ok {
			return t
		}
		return &Wildcard{}
	})
}

// match records what stands in t where pattern has a type variable.
func match(pattern, t Type, known map[*TypeVar]Type) {
	switch p := pattern.(type) {
	case *TypeVar:
		known[p] = t
	case *Array:
		if t, ok := t.(*Array); ok {
			match(p.Elem, t.Elem, known)
		}
	case *Named:
		if t, ok := t.(*Named); ok && t.Class == p.Class && len(t.Args) == len(p.Args) {
			for i, arg := range p.Args {
				match(arg, t.Args[i], known)
			}
			if p.Outer != nil && t.Outer != nil {
				match(p.Outer, t.Outer, known)
			}
		}
	}
}

// WithinBounds returns the index of the first type argument of t that its parameter's bound rules out (JLS 4.5), or -1.
func (u *Universe) WithinBounds(t *Named) int {
	if len(t.Args) != len(t.Class.TypeParams) {
		return -1
	}
	t.Class.Header() // sets the parameters' bounds
	subst := SubstOf(t)
	for i, arg := range t.Args {
		if bound := t.Class.TypeParams[i].Upper; bound != nil && !IsObject(bound) && !u.fits(arg, subst.Apply(bound)) {
			return i
		}
	}
	return -1
}

func (u *Universe) fits(arg, bound Type) bool {
	w, ok := arg.(*Wildcard)
	if !ok {
		return u.IsSubtype(arg, bound)
	}
	c := cast{query: query{Universe: u}}
	if w.Super != nil {
		return c.mayBeSubtype(w.Super, u.wildUpper(bound))
	}
	return w.Extends == nil || c.possible(bound, w.Extends)
}
