package iface

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// A foreign subclass is checked against the methods that it sees, but it replaces the methods that are really there.
// This file keeps the two in step.

// settle exports each hidden override in c that asks more of a foreign subclass than the method that it overrides, or
// less: one with another result or other exceptions, a final one, one that implements an abstract method.
func (x *exporter) settle(c *Class) {
	if x.settled[c] || !c.Extensible() && !c.HasNew() {
		return
	}
	x.settled[c] = true
	visible := x.visibleAncestors(c)
	for _, super := range visible[1:] {
		if outer := x.classes[super]; outer != nil {
			x.settle(outer)
		}
	}
	for _, m := range x.hiddenMethods(c, visible) {
		seen := x.seenFor(c, m, visible)
		switch {
		case len(seen) == 0 && m.Flags.Has(types.Abstract):
			x.unexported(c, m)
		case c.Extensible() && slices.ContainsFunc(seen, func(other *types.Method) bool { return !x.alike(c, m, other) }):
			// It can be reached exactly where what it overrides can.
			const reach = access | types.Exported
			method := x.addMethod(c, m)
			method.Flags = method.Flags&^reach | widest(seen)&reach
		}
	}
}

func widest(methods []*types.Method) types.Flags {
	if slices.ContainsFunc(methods, func(m *types.Method) bool { return m.Flags.Has(types.Public) }) {
		return types.Public | types.Exported
	}
	if flags := methods[0].Flags; flags.Has(access) {
		return flags | types.Exported
	}
	return methods[0].Flags
}

// visibleAncestors returns c and the supertypes that other releases know it to have, superclasses first.
func (x *exporter) visibleAncestors(c *Class) []*types.Class {
	var found []*types.Class
	seen := map[*types.Class]bool{}
	var visit func(*types.Class)
	visit = func(symbol *types.Class) {
		if seen[symbol] {
			return
		}
		seen[symbol], found = true, append(found, symbol)
		header := symbol.Header()
		if own := x.classes[symbol]; own != nil {
			header = &own.Header
		}
		if header.Super != nil {
			visit(header.Super.Class)
		}
		for _, super := range header.Interfaces {
			visit(super.Class)
		}
	}
	visit(c.Symbol)
	return found
}

// hiddenMethods returns the instance methods that c really has and that the class declaring them does not show, where
// that can matter: they are abstract, or have the name of a method that is shown.
func (x *exporter) hiddenMethods(c *Class, visible []*types.Class) (hidden []*types.Method) {
	shown, names := make(map[*types.Class]bool, len(visible)), map[string]bool{}
	for _, super := range visible {
		shown[super] = true
		for _, m := range x.visibleMethods(super) {
			names[m.Name] = true
		}
	}
	isHidden := func(m *types.Method) bool {
		return !m.Flags.Has(types.Static|types.Private) && (!shown[m.Owner] || x.owns(m.Owner) && !x.exported[m])
	}
	asked := map[string]bool{}
	for _, super := range c.Symbol.Ancestors() {
		for _, m := range super.Members().Methods {
			if asked[m.Name] || !isHidden(m) || !m.Flags.Has(types.Abstract) && !names[m.Name] {
				continue
			}
			asked[m.Name] = true
			for _, member := range x.universe.FindMethods(c.Symbol.Self(), m.Name) {
				if isHidden(member) {
					hidden = append(hidden, member)
				}
			}
		}
	}
	return hidden
}

// seenFor returns the methods that other releases see on c where it really has m.
func (x *exporter) seenFor(c *Class, m *types.Method, visible []*types.Class) []*types.Method {
	var found []*types.Method
	for _, super := range visible {
		for _, other := range x.visibleMethods(super) {
			if other.Name != m.Name || other.Flags.Has(types.Static|types.Private) || !types.IsSubsignature(x.signature(c, m), x.signature(c, other)) {
				continue
			}
			if len(found) == 0 && !super.IsInterface() && other.Flags.Has(types.Public) {
				return []*types.Method{other} // a class's method wins over every interface's
			}
			found = append(found, other)
		}
	}
	return slices.DeleteFunc(slices.Clone(found), func(other *types.Method) bool {
		return slices.ContainsFunc(found, func(by *types.Method) bool { return by.Owner != other.Owner && by.Owner.IsSubclassOf(other.Owner) })
	})
}

func (x *exporter) visibleMethods(symbol *types.Class) []*types.Method {
	if !x.owns(symbol) {
		return foreignMethods(symbol)
	}
	if c := x.classes[symbol]; c != nil {
		return c.Methods
	}
	return nil
}

// foreignMethods returns the methods of another release's class. A jar that is read from its class files shows those
// with package access too, which must not count, or the text would depend on how the jar was read.
func foreignMethods(c *types.Class) []*types.Method {
	methods := c.Members().Methods
	if c.ID.Release.IsJDK() || c.Flags.Has(types.Exported|types.Unnamed) {
		return methods
	}
	return slices.DeleteFunc(slices.Clone(methods), func(m *types.Method) bool { return !m.Flags.Has(access | types.Abstract) })
}

// alike reports whether a subclass of c that is checked against other may safely replace, or inherit, m.
func (x *exporter) alike(c *Class, m, other *types.Method) bool {
	return (m.Flags^other.Flags)&(types.Abstract|types.Final) == 0 && sameType(x.signature(c, m), x.signature(c, other))
}

// sameType reports whether two signatures agree in everything but the names of type parameters and the order of throws.
func sameType(a, b types.Signature) bool {
	if !types.IsSameSignature(a, b) {
		return false
	}
	b = b.Instantiate(types.AsTypes(a.TypeParams))
	return types.Identical(a.Result, b.Result) && includesAll(a.Throws, b.Throws) && includesAll(b.Throws, a.Throws)
}

func includesAll(ts, others []types.Type) bool {
	return !slices.ContainsFunc(others, func(t types.Type) bool { return !types.Includes(ts, t) })
}
