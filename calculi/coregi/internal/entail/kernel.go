package entail

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// Kernel is the kernel of subtyping, which owes nothing to implementations.
func (e *Env) Kernel(sub, super gi.Type) bool {
	return sub == super || slices.Contains(e.Supertypes(sub), super)
}

// Supertypes returns t and then all that is above it in the kernel. The caller must not change the slice.
func (e *Env) Supertypes(t gi.Type) []gi.Type {
	all, known := e.supertypes[t]
	if !known {
		all = closure([]gi.Type{t}, e.directSupertypes)
		if !fj.IsPrimitive(t) && !slices.Contains(all, gi.Type(gi.Object())) { // SUB-Q-ALG-OBJ
			all = append(all, gi.Object())
		}
		e.supertypes[t] = all
	}
	return all
}

func (e *Env) directSupertypes(t gi.Type) (supers []gi.Type) {
	switch t := t.(type) {
	case gi.Var: // SUB-Q-ALG-VAR
		for _, c := range e.given {
			if bound, ok := c.(gi.Extends); ok && bound.Sub == t {
				supers = append(supers, bound.Super)
			}
		}
	case gi.ClassType: // SUB-Q-ALG-CLASS
		if super, ok := e.table.Super(t); ok {
			supers = append(supers, super)
		}
	case gi.IfaceType: // SUB-Q-ALG-IFACE
		if heads := e.table.Interface(t.Name).Heads; len(heads) == 1 {
			self := gi.ListOf(heads...)
			for _, r := range e.supStep(gi.Implements{Types: self, Iface: t}) {
				if r.Types == self {
					supers = append(supers, r.Iface)
				}
			}
		}
	}
	return supers
}

// Bound returns the least class type above t.
func (e *Env) Bound(t gi.Type) gi.ClassType {
	if class, ok := t.(gi.ClassType); ok {
		return class
	}
	least := gi.Object()
	for _, super := range e.Supertypes(t) {
		if class, ok := super.(gi.ClassType); ok && e.Kernel(class, least) {
			least = class
		}
	}
	return least
}

// Glb is ⊓: the lower of two types, and whether either is below the other.
func (e *Env) Glb(g, h gi.Type) (gi.Type, bool) {
	switch {
	case e.Kernel(g, h): // GLB-LEFT
		return g, true
	case e.Kernel(h, g): // GLB-RIGHT
		return h, true
	}
	return nil, false
}

// upperBounds returns what is above each of some types in the kernel. There must be at least one type.
func (e *Env) upperBounds(types []gi.Type) []gi.Type {
	return slices.DeleteFunc(slices.Clone(e.Supertypes(types[0])), func(super gi.Type) bool {
		return slices.ContainsFunc(types[1:], func(t gi.Type) bool { return !e.Kernel(t, super) })
	})
}

// Mub returns the minimal upper bounds of some types, of which there must be at least one.
func (e *Env) Mub(types []gi.Type) []gi.Type {
	bounds := e.upperBounds(types)
	return slices.DeleteFunc(slices.Clone(bounds), func(t gi.Type) bool {
		return slices.ContainsFunc(bounds, func(lower gi.Type) bool { return lower != t && e.Kernel(lower, t) })
	})
}

// Kin returns the declarations that found is made of, is below or may implement, and the others that wanted is made
// of. If one of each differ only in their major, that explains a mismatch.
func (e *Env) Kin(found, wanted gi.Type) (has, wants []fj.ClassName) {
	above := e.Supertypes(found)
	has = namesIn(above...)
	for _, r := range e.assumed {
		if slices.ContainsFunc(r.Types.Slice(), func(g gi.Type) bool { return slices.Contains(above, g) }) {
			has = append(has, r.Iface.Name)
		}
	}
	for _, impl := range e.table.Implementations {
		if slices.ContainsFunc(impl.Heads, func(n gi.ClassType) bool { return len(instancesOf(n.Name, above)) > 0 }) {
			has = append(has, impl.Iface.Name)
		}
	}
	return has, slices.DeleteFunc(namesIn(wanted), func(name fj.ClassName) bool { return slices.Contains(has, name) })
}

func namesIn(types ...gi.Type) (names []fj.ClassName) {
	for _, t := range closure(types, arguments) {
		if name, _, ok := gi.Split(t); ok {
			names = append(names, name)
		}
	}
	return names
}

func arguments(t gi.Type) []gi.Type {
	_, args, _ := gi.Split(t)
	return args.Slice()
}

// instancesOf returns those of types that apply the named class or interface.
func instancesOf(name fj.ClassName, types []gi.Type) (instances []gi.Type) {
	for _, t := range types {
		if applied, _, ok := gi.Split(t); ok && applied == name {
			instances = append(instances, t)
		}
	}
	return instances
}
