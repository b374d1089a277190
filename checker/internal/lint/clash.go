package lint

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// A clashSearch looks for the two majors that keep the values of two types from being equal. Unlike
// types.VersionClash, which explains a mismatch that is known, it must stay silent where the types may overlap.
type clashSearch struct {
	u     *types.Universe
	steps int
}

// maxSteps ends the search in types such as Enum<E extends Enum<E>>.
const maxSteps = 64

// find returns one class in two majors, the first from a and the second from b, or nils. Either type may be nil.
func (s *clashSearch) find(a, b types.Type) (x, y *types.Class) {
	if s.steps++; a == nil || b == nil || s.steps > maxSteps {
		return nil, nil
	}
	a, b = s.u.UpperBound(upper(s.u, a)), s.u.UpperBound(upper(s.u, b))
	if isPlain(a) || isPlain(b) || types.Identical(a, b) {
		return nil, nil
	}
	arrayA, isArrayA := a.(*types.Array)
	arrayB, isArrayB := b.(*types.Array)
	switch {
	case isArrayA && isArrayB:
		return s.find(arrayA.Elem, arrayB.Elem)
	case isArrayA || isArrayB:
		return nil, nil
	}
	left, right := s.lineageOf(a), s.lineageOf(b)
	if x, y = left.clash(right); x != nil {
		return x, y
	}
	for _, c := range left.all {
		if len(c.TypeParams) > 0 && slices.Contains(right.all, c) {
			if x, y = s.inArguments(s.u.AsSuper(a, c), s.u.AsSuper(b, c)); x != nil {
				return x, y
			}
		}
	}
	return nil, nil
}

func (s *clashSearch) inArguments(a, b *types.Named) (x, y *types.Class) {
	for i := 0; a != nil && b != nil && i < min(len(a.Args), len(b.Args)) && x == nil; i++ {
		x, y = s.find(a.Args[i], b.Args[i])
	}
	return x, y
}

// upper returns the bound of a wildcard or its capture. A `? super T` may stand for Object, which holds any major.
func upper(u *types.Universe, t types.Type) types.Type {
	switch t := t.(type) {
	case *types.Wildcard:
		if t.Extends == nil {
			return u.Object()
		}
		return t.Extends
	case *types.TypeVar:
		if t.Captured != nil {
			return t.Upper
		}
	}
	return t
}

// isPlain reports whether t is sure to involve no package.
func isPlain(t types.Type) bool {
	switch t := t.(type) {
	case types.Basic:
		return true
	case *types.Named:
		return t.Class.ID.Release.IsJDK() && len(t.Args) == 0
	}
	return false
}

// A lineage is the classes that a type names, and all that its values are instances of.
type lineage struct{ named, all []*types.Class }

func (s *clashSearch) lineageOf(t types.Type) (l lineage) {
	for _, bound := range s.u.ClassBounds(t) {
		l.named, l.all = append(l.named, bound.Class), append(l.all, bound.Class.Ancestors()...)
	}
	return l
}

// clash finds a class of which each side has a major that the other lacks. Two subclasses that also share a class of
// some package may be equal by that one's rule, so they do not count.
func (l lineage) clash(r lineage) (_, _ *types.Class) {
	shared := slices.ContainsFunc(l.all, func(c *types.Class) bool { return c.ID.Release.Versioned() && slices.Contains(r.all, c) })
	for _, x := range l.all {
		for _, y := range r.all {
			if x.IsOtherMajorOf(y) && !slices.Contains(l.all, y) && !slices.Contains(r.all, x) &&
				(!shared || slices.Contains(l.named, x) || slices.Contains(r.named, y)) {
				return x, y
			}
		}
	}
	return nil, nil
}
