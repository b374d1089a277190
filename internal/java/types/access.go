package types

// SamePackage reports whether a and b share package access: they are in one namespace of one release.
func SamePackage(a, b *Class) bool {
	return a.ID.Release == b.ID.Release && a.ID.Namespace == b.ID.Namespace
}

// CanAccessMember reports whether code in from may use a member of owner with these flags (JLS 6.6).
// The site is the type in which the member was looked up. It must inherit the member, and for a protected instance
// member be the accessing class or a subclass (JLS 6.6.2.1). A nil site skips both rules.
func CanAccessMember(from, owner *Class, flags Flags, site Type) bool {
	switch {
	case flags.Has(Public|Exported) && !flags.Has(Protected):
		return true
	case from == nil:
		return false
	case flags.Has(Private):
		n, named := site.(*Named)
		return from.Outermost() == owner.Outermost() && (site == nil || named && n.Class == owner)
	case !flags.Has(Protected):
		return SamePackage(from, owner) && inheritedWithinPackage(site, owner)
	case SamePackage(from, owner):
		return true
	}
	for c := from; c != nil; c = c.Enclosing {
		if c.IsSubclassOf(owner) && (site == nil || flags.Has(Static) || isUnder(site, c)) {
			return true
		}
	}
	return false
}

// inheritedWithinPackage reports whether every class from site up to owner is in owner's package.
func inheritedWithinPackage(site Type, owner *Class) bool {
	n, ok := site.(*Named)
	if !ok || owner.IsInterface() || !n.Class.IsSubclassOf(owner) {
		return true
	}
	for c := n.Class; c != nil && c != owner; c = c.Superclass() {
		if !SamePackage(c, owner) {
			return false
		}
	}
	return true
}

func isUnder(site Type, c *Class) bool {
	erased := Erase(site)
	n, ok := erased.(*Named)
	return ok && n.Class.IsSubclassOf(c) || erased == Invalid
}
