package iface

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// Derive returns the interface that Java's public and protected give to a release with these top-level classes.
// Any other class that it mentions is carried along with its public members, but cannot be named.
func Derive(u *types.Universe, release types.ReleaseID, topLevel []*types.Class) *Interface {
	x := newExporter(u, release)
	// As in Java, a class with an abstract method that is out of reach has no concrete subclass elsewhere.
	x.unexported = func(c *Class, abstract *types.Method) { x.addMethod(c, abstract).Flags &^= types.Exported }
	x.addAccessible(topLevel)
	return x.finish(x.deriveMembers)
}

// addAccessible exports those of the classes that are public or protected, and in turn their member classes.
func (x *exporter) addAccessible(classes []*types.Class) {
	for _, c := range classes {
		if c.Flags.Has(access) && x.classes[c] == nil {
			x.add(c, 0)
			x.addAccessible(c.Nested)
			x.addInheritedClasses(c)
		}
	}
}

// addInheritedClasses exports the member classes that can be named through c, though the class round them cannot.
func (x *exporter) addInheritedClasses(c *types.Class) {
	for _, super := range c.Ancestors() {
		if x.owns(super) && !isAccessible(super) {
			x.addAccessible(super.Nested)
		}
	}
}

func isAccessible(c *types.Class) bool {
	return c == nil || c.Flags.Has(access) && isAccessible(c.Enclosing)
}

func (x *exporter) deriveMembers(c *Class) {
	members := c.Symbol.Members()
	for _, f := range members.Fields {
		if f.Flags.Has(access) {
			x.addField(c, f)
		}
	}
	for _, m := range slices.Concat(members.Constructors, members.Methods) {
		if m.Flags.Has(access) && (!m.IsConstructor() || !c.Flags.Has(types.Unnamed)) {
			x.addMethod(c, m)
		}
	}
}
