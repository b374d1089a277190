package types

// VersionClash explains why found is not a want, where the reason is a major: it returns the first pair of classes
// that differ in nothing else. It looks through arrays, bounds, type arguments and found's supertypes.
// Both results are nil if there is no such pair.
func VersionClash(found, want Type) (f, w *Class) {
	var search clashSearch
	search.compare(found, want)
	return search.found, search.want
}

type clashSearch struct {
	found, want *Class
	steps       int
}

func (s *clashSearch) compare(found, want Type) {
	if s.steps++; s.found != nil || s.steps > maxSteps || found == want {
		return
	}
	f, foundNamed := found.(*Named)
	w, wantNamed := want.(*Named)
	switch {
	case !foundNamed:
		for _, part := range innerTypes(found) {
			s.compare(part, want)
		}
	case !wantNamed:
		for _, part := range innerTypes(want) {
			s.compare(found, part)
		}
	default:
		s.compareClasses(f, w)
	}
}

func (s *clashSearch) compareClasses(found, want *Named) {
	if super := found.asSuper(want.Class); super != nil {
		s.compareArguments(super, want)
		if super.Outer != nil && want.Outer != nil {
			s.compare(super.Outer, want.Outer)
		}
		return
	}
	for _, c := range found.Class.Ancestors() {
		if c.IsOtherMajorOf(want.Class) {
			s.found, s.want = c, want.Class
			return
		}
	}
}

func (s *clashSearch) compareArguments(found, want *Named) {
	for i := range min(len(found.Args), len(want.Args)) {
		s.compare(found.Args[i], want.Args[i])
	}
}

// innerTypes returns the element type, the bounds or the parts of a type that is not a class.
func innerTypes(t Type) []Type {
	switch t := t.(type) {
	case *Array:
		return []Type{t.Elem}
	case *TypeVar:
		return []Type{t.Lower, t.Upper}
	case *Wildcard:
		return []Type{t.Super, t.Extends}
	case *Intersection:
		return t.Types
	}
	return nil
}

// IsOtherMajorOf reports whether c and other are the same class of one package, in two majors.
func (c *Class) IsOtherMajorOf(other *Class) bool {
	a, b := c.ID, other.ID
	return a.Release.Versioned() && a.Release.Package == b.Release.Package && a.Release.Major != b.Release.Major &&
		a.Namespace == b.Namespace && a.Name == b.Name
}
