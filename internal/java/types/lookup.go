package types

import "slices"

// Lookup serves both the paper's fields and mtype and its ifields and imtype: a class of another release holds only
// what its interface exports, so one walk does for both.

// walkMembers visits the classes that may declare a member of t, as Class.walk does. Object is among them.
func (u *Universe) walkMembers(t Type, visit func(*Class) bool) {
	var seen classSet
	if n, ok := t.(*Named); ok {
		n.Class.walk(&seen, visit)
	} else {
		for _, bound := range u.ClassBounds(t) {
			bound.Class.walk(&seen, visit)
		}
	}
	if seen.n > 0 {
		u.Object().Class.walk(&seen, visit)
	}
}

// FindFields returns the nearest field of that name on each path up from t (JLS 8.3), accessible or not.
// Several are ambiguous.
func (u *Universe) FindFields(t Type, name string) []*Field {
	var found []*Field
	u.walkMembers(t, func(c *Class) bool {
		f := c.Field(name)
		if f != nil {
			found = append(found, f)
		}
		return f == nil
	})
	return found
}

// FindMemberClasses returns the nearest member class of that name on each path up from c (JLS 8.5).
// It loads the header of no class that declares one.
func (u *Universe) FindMemberClasses(c *Class, name string) []*Class {
	var found []*Class
	var seen classSet
	c.walk(&seen, func(c *Class) bool {
		i := slices.IndexFunc(c.Nested, func(n *Class) bool { return n.SimpleName == name })
		if i >= 0 {
			found = append(found, c.Nested[i])
		}
		return i < 0
	})
	return found
}

// FindMethods returns the methods of that name that t declares or inherits (JLS 8.4.8, 9.4.1), the nearest first.
// It includes inaccessible ones, so that the caller can say why they are refused, and may include several abstract
// ones with the same signature. The caller must not change the slice.
func (u *Universe) FindMethods(t Type, name string) []*Method {
	var found []*Method
	var own *Class
	if n, ok := t.(*Named); ok {
		own = n.Class
	}
	u.walkMembers(t, func(c *Class) bool {
		declared := c.Methods(name)
		if len(declared) == 0 {
			return true
		}
		if c != own && c.IsInterface() {
			declared = without(declared, func(m *Method) bool { return m.Flags.Has(Static | Private) })
		} else if c.isObject() && IsInterface(t) {
			declared = without(declared, func(m *Method) bool { return m.Flags.Has(Protected) })
		}
		found = u.inheritMethods(t, found, declared)
		return true
	})
	return found
}

// inheritMethods joins the methods found so far with those of one more class, leaving out the overridden ones.
func (u *Universe) inheritMethods(site Type, found, declared []*Method) []*Method {
	if len(found) == 0 {
		return slices.Clip(declared)
	}
	overriddenBy := func(others []*Method) func(*Method) bool {
		return func(m *Method) bool {
			return slices.ContainsFunc(others, func(other *Method) bool { return u.supersedes(site, other, m) })
		}
	}
	if declared = without(declared, overriddenBy(found)); len(declared) == 0 {
		return found
	}
	return slices.Concat(without(found, overriddenBy(declared)), declared)
}

// without returns the methods that do not match, and copies the slice only if some do.
func without(methods []*Method, matches func(*Method) bool) []*Method {
	if !slices.ContainsFunc(methods, matches) {
		return methods
	}
	return slices.DeleteFunc(slices.Clone(methods), matches)
}

// supersedes reports whether by keeps m from being a member of site.
func (u *Universe) supersedes(site Type, by, m *Method) bool {
	matches, plain := PlainlyMatches(by, m)
	switch {
	case plain && !matches:
		return false
	case by.Owner.IsInterface() && m.Owner.isObject():
		// An interface that repeats a method of Object does not take it from a class.
		if !all(u.ClassBounds(site), func(n *Named) bool { return n.Class.IsInterface() }) {
			return false
		}
	case by.Owner.IsSubclassOf(m.Owner):
		site = by.Owner.Self()
	case by.Owner.IsInterface() || !m.Owner.IsInterface() || by.Flags.Has(Abstract|Private|Protected):
		return false
	}
	return plain || IsSubsignature(u.SignatureIn(site, by), u.SignatureIn(site, m))
}

// MemberNames returns the sorted names of the methods, or else the fields, of t and its supertypes.
func (u *Universe) MemberNames(t Type, methods bool) []string {
	var names []string
	u.walkMembers(t, func(c *Class) bool {
		if methods {
			for _, m := range c.Members().Methods {
				names = append(names, m.Name)
			}
		} else {
			for _, f := range c.Members().Fields {
				names = append(names, f.Name)
			}
		}
		return true
	})
	slices.Sort(names)
	return slices.Compact(names)
}
