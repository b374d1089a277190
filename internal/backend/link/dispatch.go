package link

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// Dispatch follows the checker's list of overrides alone: a name proves nothing, as the method may be hidden.

// A call is a method, and the class of the instance that it is called on.
type call struct {
	class  *types.Class
	method *types.Method
}

// Callee is [Linker.Method], but gives the method of Object where an interface merely repeats it (JLS 9.2).
func (l *Linker) Callee(m *types.Method) *types.Method {
	if m.Owner.IsInterface() {
		if inObject := l.publicInObject(m); inObject != nil {
			return inObject
		}
	}
	return l.Method(m)
}

func (l *Linker) publicInObject(m *types.Method) *types.Method {
	for _, other := range l.Universe.Object().Class.Members().Named(m.Name) {
		if other.Flags.Has(types.Public) && SameParams(other.Params, m.Params) {
			return other
		}
	}
	return nil
}

// Implementation returns the method that a call of m runs on an instance of exactly c. It may be abstract.
// For a lambda, c is Object and also lists its interfaces.
func (l *Linker) Implementation(c *types.Class, m *types.Method, also ...*types.Class) *types.Method {
	c, m = l.Class(c), l.Callee(m)
	if found := l.classMethod(c, m); found != nil {
		return found
	}
	ancestors := l.Ancestors(c)
	for _, i := range also {
		ancestors = appendNew(ancestors, l.Ancestors(i)...)
	}
	return l.interfaceMethod(ancestors, m)
}

// classMethod returns the method of c or a superclass that takes the place of called, or nil.
func (l *Linker) classMethod(c *types.Class, called *types.Method) *types.Method {
	switch {
	case c == nil || !l.IsSubclass(c, called.Owner):
		return nil
	case c == called.Owner:
		return called
	}
	return l.implementations.get(call{c, called}, l.findClassMethod)
}

func (l *Linker) findClassMethod(at call) *types.Method {
	c, called, super := at.class, at.method, l.Superclass(at.class)
	if c.IsInterface() {
		return l.classMethod(l.Universe.Object().Class, called)
	}
	family := l.family(called)
	var inherited *types.Method
	for _, relative := range family {
		if inherited == nil {
			inherited = l.classMethod(super, relative)
		}
	}
	if !called.Owner.IsInterface() && len(c.Members().Named(called.Name)) == 0 {
		return inherited
	}
	found := inherited
	for _, o := range l.overridesOf(c, called.Name) {
		by, overridden := l.Callee(o.By), l.Callee(o.Overridden)
		// To override a method is to replace what has run in its place so far, even if that is hidden.
		replaces := inherited != nil && l.classMethod(super, overridden) == inherited ||
			slices.ContainsFunc(l.family(overridden), func(r *types.Method) bool { return slices.Contains(family, r) })
		switch {
		case replaces && by.Owner == c:
			return by
		case replaces:
			found = l.classMethod(super, by)
		}
	}
	return found
}

// interfaceMethod returns the most specific method among the interfaces, a default one if possible (JLS 8.4.8).
func (l *Linker) interfaceMethod(ancestors []*types.Class, called *types.Method) *types.Method {
	candidates := []*types.Method{called}
	for _, super := range ancestors {
		if super.IsInterface() && super != called.Owner && l.IsSubclass(super, called.Owner) {
			for _, o := range l.overridesOf(super, called.Name) {
				if by := l.Callee(o.By); slices.Contains(l.family(by), called) {
					candidates = append(candidates, by)
				}
			}
		}
	}
	var best *types.Method
	for _, candidate := range candidates {
		overridden := slices.ContainsFunc(candidates, func(other *types.Method) bool {
			return slices.Contains(l.family(other)[1:], candidate)
		})
		if !overridden && (best == nil || best.Flags.Has(types.Abstract)) {
			best = candidate
		}
	}
	return best
}

// family returns m and, if an interface declares it, all the methods of interfaces that it overrides.
func (l *Linker) family(m *types.Method) []*types.Method {
	if !m.Owner.IsInterface() || len(m.Owner.Header().Interfaces) == 0 {
		return []*types.Method{m}
	}
	return l.families.get(m, func(m *types.Method) []*types.Method {
		family := []*types.Method{m}
		for _, o := range l.overridesOf(m.Owner, m.Name) {
			if o.By == m {
				family = appendNew(family, l.family(l.Callee(o.Overridden))...)
			}
		}
		return family
	})
}

// overridesOf returns the pairs that a declared class lists for a name. They are not linked yet.
func (l *Linker) overridesOf(c *types.Class, name string) []typed.Override {
	return l.overrides.get(c, func(c *types.Class) map[string][]typed.Override {
		byName := map[string][]typed.Override{}
		for _, o := range l.program.Origins.Overrides(c) {
			byName[o.By.Name] = append(byName[o.By.Name], o)
		}
		return byName
	})[name]
}
