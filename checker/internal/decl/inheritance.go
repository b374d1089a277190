package decl

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// An inheritance answers which methods override which, as seen from one class.
//
// A class of another release holds only what its interface exports. So "a method overrides exactly what its own
// release can see" needs no rule here: a hidden method is simply not among the ancestors' members.
type inheritance struct {
	universe  *types.Universe
	symbol    *types.Class
	self      *types.Named
	ancestors []*types.Class // proper ones: the superclasses from the nearest up, then the interfaces
}

func (c *Class) inheritance() inheritance { return inheritanceOf(c.Release.universe, c.Symbol) }

func inheritanceOf(u *types.Universe, c *types.Class) inheritance {
	return inheritance{u, c, c.Self(), c.Ancestors()[1:]}
}

// Overrides implements typed.Class.
func (c *Class) Overrides() []typed.Override {
	c.overridesOnce.Do(func() { c.overrides = c.inheritance().overrides() })
	return c.overrides
}

// Overrides is [Class.Overrides] for a class from anywhere.
func Overrides(u *types.Universe, c *types.Class) []typed.Override {
	return inheritanceOf(u, c).overrides()
}

func (h inheritance) overrides() []typed.Override {
	var all []typed.Override
	for _, m := range h.symbol.Members().Methods {
		if !isVirtual(m) {
			continue
		}
		for _, other := range h.namesakes(m) {
			if isVirtual(other) && h.matches(m, other) {
				all = append(all, typed.Override{By: m, Overridden: other})
			}
		}
	}
	if h.symbol.IsInterface() {
		return all
	}
	for _, m := range h.interfaceMethods() {
		if by := h.implementation(m); by != m && by.Owner != h.symbol && !h.settledAbove(by, m) {
			all = append(all, typed.Override{By: by, Overridden: m})
		}
	}
	return all
}

// settledAbove reports whether by implements m in the superclass already.
func (h inheritance) settledAbove(by, m *types.Method) bool {
	super := h.symbol.Superclass()
	return super != nil && super.IsSubclassOf(m.Owner) && inheritanceOf(h.universe, super).implementation(m) == by
}

func isVirtual(m *types.Method) bool { return !m.Flags.Has(types.Static | types.Private) }

// visibleFrom reports whether a method of the class could override or hide m (JLS 8.4.8).
func visibleFrom(c *types.Class, m *types.Method) bool {
	switch accessOf(m.Flags) {
	case privateAccess:
		return false
	case packageAccess:
		return types.SamePackage(c, m.Owner)
	}
	return !m.Owner.IsInterface() || !m.Flags.Has(types.Static)
}

// namesakes returns the ancestors' methods that have the name of the class's own m, and that m can see.
func (h inheritance) namesakes(m *types.Method) []*types.Method {
	var found []*types.Method
	for _, ancestor := range h.ancestors {
		for _, other := range ancestor.Methods(m.Name) {
			if visibleFrom(h.symbol, other) {
				found = append(found, other)
			}
		}
	}
	return found
}

// signature returns the type of m as a member of the class.
func (h inheritance) signature(m *types.Method) types.Signature {
	return h.universe.SignatureIn(h.self, m)
}

// matches reports whether by has a subsignature of m, here or where by is declared.
func (h inheritance) matches(by, m *types.Method) bool {
	if matches, plain := types.PlainlyMatches(by, m); plain {
		return matches
	}
	return types.IsSubsignature(h.signature(by), h.signature(m)) || by.Owner != h.symbol && by.Owner.IsSubclassOf(m.Owner) &&
		types.IsSubsignature(by.Signature(), h.universe.SignatureIn(by.Owner.Self(), m))
}

// interfaceMethods lists the instance methods of all the class's interfaces.
func (h inheritance) interfaceMethods() []*types.Method {
	var found []*types.Method
	for _, ancestor := range h.ancestors {
		if !ancestor.IsInterface() {
			continue
		}
		for _, m := range ancestor.Members().Methods {
			if isVirtual(m) {
				found = append(found, m)
			}
		}
	}
	return found
}

// implementation returns the method that takes the place of m in the class, which may be abstract, or m itself.
func (h inheritance) implementation(m *types.Method) *types.Method {
	if by := h.inClasses(m); by != nil {
		return by
	}
	rivals := h.mostSpecific(m)
	if i := slices.IndexFunc(rivals, func(rival *types.Method) bool { return !rival.Flags.Has(types.Abstract) }); i >= 0 {
		return rivals[i]
	}
	if len(rivals) == 0 || slices.Contains(rivals, m) {
		return m
	}
	return rivals[0]
}

// inClasses returns the nearest method of the class itself or a superclass that is m or overrides it, or nil.
func (h inheritance) inClasses(m *types.Method) *types.Method {
	for c := h.symbol; c != nil; c = c.Superclass() {
		var found *types.Method
		for _, by := range c.Methods(m.Name) {
			// Type arguments can give two methods of one class the same signature. The one with a body counts.
			if isVirtual(by) && visibleFrom(c, m) && h.matches(by, m) && (found == nil || found.Flags.Has(types.Abstract)) {
				found = by
			}
		}
		if found != nil {
			return found
		}
	}
	return nil
}

// mostSpecific returns the interface methods that are override-equivalent to m, and that no other overrides (JLS 9.4.1).
func (h inheritance) mostSpecific(m *types.Method) []*types.Method {
	var equivalent []*types.Method
	for _, ancestor := range h.ancestors {
		for _, other := range ancestor.Methods(m.Name) {
			if ancestor.IsInterface() && isVirtual(other) && (other == m || h.matches(other, m) || h.matches(m, other)) {
				equivalent = append(equivalent, other)
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(equivalent), func(other *types.Method) bool {
		return slices.ContainsFunc(equivalent, func(by *types.Method) bool {
			return by.Owner != other.Owner && by.Owner.IsSubclassOf(other.Owner)
		})
	})
}
