package types

import "slices"

// Glb returns the greatest lower bound of reference types (JLS 5.1.10). It does not test that a class could have them all.
func (u *Universe) Glb(ts ...Type) Type { return u.meet(ts, u.IsSubtype) }

// meet returns the intersection of ts, without those that another implies.
func (u *Universe) meet(ts []Type, implies func(s, t Type) bool) Type {
	var parts []Type
	for _, t := range ts {
		for _, part := range Components(t) {
			if part == Invalid {
				return Invalid
			}
			if !slices.ContainsFunc(parts, func(kept Type) bool { return implies(kept, part) }) {
				parts = append(slices.DeleteFunc(parts, func(kept Type) bool { return implies(part, kept) }), part)
			}
		}
	}
	switch len(parts) {
	case 0:
		return u.Object()
	case 1:
		return parts[0]
	}
	if i := slices.IndexFunc(parts, func(t Type) bool { return !IsInterface(t) }); i > 0 {
		class := parts[i]
		parts = slices.Insert(slices.Delete(parts, i, i+1), 0, class)
	}
	return &Intersection{parts}
}

// IsInterface reports whether t is an interface type.
func IsInterface(t Type) bool { n, ok := t.(*Named); return ok && n.Class.IsInterface() }

// Lub returns the least upper bound of ts (JLS 4.10.4). Primitives are boxed, and null counts for nothing.
// Where the bound is an infinite type, it is cut off with `?`.
func (u *Universe) Lub(ts ...Type) Type {
	j := join{query: query{Universe: u}}
	return j.lub(ts)
}

// maxMerges is how deep a least upper bound goes into type arguments.
const maxMerges = 12

type join struct {
	query
	open [][2]*Named // the pairs of parameterisations being merged
}

func (j *join) lub(all []Type) Type {
	var ts []Type
	for _, t := range all {
		if t == Invalid {
			return Invalid
		}
		if t = j.Boxed(t); t != Null && !Includes(ts, t) {
			ts = append(ts, t)
		}
	}
	if len(ts) == 0 {
		return Null
	}
	for _, t := range ts {
		if top := j.amongBounds(t, ts); top != nil {
			return top
		}
	}
	if elems := j.referenceElems(ts); elems != nil {
		return &Array{j.lub(elems)}
	}
	var parts []Type
	for _, c := range j.minimalShared(ts) {
		merged := j.AsSuper(ts[0], c)
		for _, t := range ts[1:] {
			merged = j.merge(merged, j.AsSuper(t, c))
		}
		parts = append(parts, merged)
	}
	return j.meet(parts, Identical)
}

// amongBounds returns t, or a type variable that bounds it, if that is above all of ts. Else it returns nil.
func (j *join) amongBounds(t Type, ts []Type) Type {
	for !j.exhausted() {
		if all(ts, func(s Type) bool { return j.IsSubtype(s, t) }) {
			return t
		}
		v, ok := t.(*TypeVar)
		if !ok {
			break
		}
		if t, ok = v.Upper.(*TypeVar); !ok {
			break
		}
	}
	return nil
}

// referenceElems returns the element types if all of ts are arrays of references, and else nil.
func (j *join) referenceElems(ts []Type) []Type {
	var elems []Type
	for _, t := range ts {
		a, ok := j.UpperBound(t).(*Array)
		if !ok || IsPrimitive(a.Elem) {
			return nil
		}
		elems = append(elems, a.Elem)
	}
	return elems
}

// minimalShared returns the lowest classes that are above all of ts.
func (j *join) minimalShared(ts []Type) []*Class {
	var shared []*Class
	var seen classSet
	for _, bound := range j.ClassBounds(ts[0]) {
		bound.Class.walk(&seen, func(c *Class) bool {
			if !all(ts, func(t Type) bool { return j.AsSuper(t, c) != nil }) {
				return true
			}
			if !slices.ContainsFunc(shared, func(s *Class) bool { return s.IsSubclassOf(c) }) {
				shared = append(slices.DeleteFunc(shared, c.IsSubclassOf), c)
			}
			return false
		})
	}
	return shared
}

// merge returns the least parameterisation that contains both a and b, which have the same class.
func (j *join) merge(a, b *Named) *Named {
	if IsRaw(a) || IsRaw(b) || !a.IsParameterized() || len(a.Args) != len(b.Args) {
		return a.Class.Raw()
	}
	again := len(j.open) >= maxMerges || j.exhausted() || slices.ContainsFunc(j.open, func(pair [2]*Named) bool {
		return Identical(pair[0], a) && Identical(pair[1], b)
	})
	j.open = append(j.open, [2]*Named{a, b})
	merged := &Named{Class: a.Class, Args: make([]Type, len(a.Args)), Outer: a.Outer}
	if a.Outer != nil && b.Outer != nil && a.Outer.Class == b.Outer.Class {
		merged.Outer = j.merge(a.Outer, b.Outer)
	}
	for i, x := range a.Args {
		switch y := b.Args[i]; {
		case j.contains(x, y):
			merged.Args[i] = x
		case j.contains(y, x):
			merged.Args[i] = y
		case again:
			merged.Args[i] = &Wildcard{}
		default:
			merged.Args[i] = &Wildcard{Extends: j.lub([]Type{j.wildUpper(x), j.wildUpper(y)})}
		}
	}
	j.open = j.open[:len(j.open)-1]
	return merged
}

// wildUpper returns the upper bound of a wildcard, and any other type as it is.
func (u *Universe) wildUpper(t Type) Type {
	if w, ok := t.(*Wildcard); ok {
		return u.orObject(w.Extends)
	}
	return t
}
