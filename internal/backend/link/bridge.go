package link

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// A Bridge is a synthetic method with the name, erasure and exceptions of For, and the access of To. It casts its
// arguments and passes them to To: virtually if the class itself declares To, and else as a call through super.
// The two are one where the bridge only lets reflection reach a public method of a class that is not public.
type Bridge struct{ For, To *types.Method }

// Bridges returns those that javac gives to c (JLS 15.12.4.5).
func (l *Linker) Bridges(c *types.Class) []Bridge {
	c = l.Class(c)
	var all []Bridge
	add := func(b Bridge) {
		if !hasBridge(all, b.For) && !l.declaresLike(c, b.For) {
			all = append(all, b)
		} else if i := slices.IndexFunc(all, b.isLike); i >= 0 && l.isMetFirst(c, b.For, all[i].For) {
			all[i].For = b.For
		}
	}
	for _, o := range l.program.Origins.Overrides(c) {
		b := Bridge{For: l.Method(o.Overridden), To: l.Method(o.By)}
		own := b.To.Owner == c
		if !sameDescriptor(b.For, b.To) && (own || !b.To.Owner.IsInterface() && !l.inheritsBridge(c, b)) {
			add(b)
		}
		if own && !c.IsInterface() && l.isUnderWritten(c) {
			for _, hidden := range l.replaced(l.Superclass(c), b.For) {
				add(Bridge{hidden, b.To})
			}
		}
	}
	for _, b := range l.repeated(c) {
		add(b)
	}
	for _, m := range l.unreachable(c) {
		add(Bridge{m, m})
	}
	return all
}

// replaced returns what else an override of m takes the place of, below super, though an interface may hide it:
// the method that runs for m so far, and those for which a superclass has a bridge to that one.
func (l *Linker) replaced(super *types.Class, m *types.Method) (methods []*types.Method) {
	running := l.classMethod(super, m)
	if running == nil {
		return nil
	}
	for ; super != nil && super != running.Owner; super = l.Superclass(super) {
		for _, b := range l.bridges.get(super, l.Bridges) {
			if b.To == running {
				methods = append(methods, b.For)
			}
		}
	}
	return append(methods, running)
}

func (b Bridge) isLike(other Bridge) bool {
	return b.To == other.To && sameDescriptor(b.For, other.For)
}

// isMetFirst says which of two methods gives a bridge its exceptions: javac goes through each superclass with its
// interfaces, and then through the interfaces of c.
func (l *Linker) isMetFirst(c *types.Class, m, other *types.Method) bool {
	if len(m.Throws)+len(other.Throws) == 0 {
		return false
	}
	var order []*types.Class
	var visit func(*types.Class)
	visit = func(c *types.Class) {
		if !slices.Contains(order, c) {
			order = append(order, c)
			for _, i := range c.Header().Interfaces {
				visit(l.Class(i.Class))
			}
		}
	}
	for super := l.Superclass(c); super != nil; super = l.Superclass(super) {
		visit(super)
	}
	visit(c)
	return slices.Index(order, m.Owner) < slices.Index(order, other.Owner)
}

func hasBridge(bridges []Bridge, m *types.Method) bool {
	return slices.ContainsFunc(bridges, func(b Bridge) bool { return b.For.Name == m.Name && sameDescriptor(b.For, m) })
}

// declaresLike reports whether c declares a method that the JVM cannot tell from m.
func (l *Linker) declaresLike(c *types.Class, m *types.Method) bool {
	return slices.ContainsFunc(c.Members().Named(m.Name), func(own *types.Method) bool {
		return sameDescriptor(own, m) && l.Name(own) == l.Name(m)
	})
}

// inheritsBridge reports whether a superclass of c, no higher than the owner of b.To, has the bridge already.
func (l *Linker) inheritsBridge(c *types.Class, b Bridge) bool {
	for super := l.Superclass(c); super != nil; super = l.Superclass(super) {
		if !encloses(super, c) && hasBridge(l.bridges.get(super, l.Bridges), b.For) {
			return true
		}
		if super == b.To.Owner {
			break
		}
	}
	return false
}

// repeated returns the bridges that c has again because it lies within the superclass that has them. Javac gives a
// class its bridges only after the classes within it, so those find none to inherit.
func (l *Linker) repeated(c *types.Class) (bridges []Bridge) {
	for super := l.Superclass(c); super != nil && c.Enclosing != nil; super = l.Superclass(super) {
		if !encloses(super, c) {
			continue
		}
		for _, b := range l.bridges.get(super, l.Bridges) {
			needed := b.For != b.To || l.ClassAccess(c) == types.Public
			if needed && l.classMethod(c, b.To) == b.To && !l.inheritsBridge(c, b) {
				bridges = append(bridges, b)
			}
		}
	}
	return bridges
}

func encloses(outer, c *types.Class) bool {
	return c.Enclosing != nil && (c.Enclosing == outer || encloses(outer, c.Enclosing))
}

// unreachable returns the public methods that a public class inherits from the superclasses, not public themselves,
// right above it. Reflection would refuse to call them through the class that declares them.
func (l *Linker) unreachable(c *types.Class) (methods []*types.Method) {
	if l.ClassAccess(c) != types.Public {
		return nil
	}
	for super := l.Superclass(c); super != nil && l.ClassAccess(super) != types.Public; super = l.Superclass(super) {
		for _, m := range super.Members().Methods {
			if l.MethodAccess(m) == types.Public && !m.Flags.Has(types.Static|types.Abstract|types.Final) && l.classMethod(c, m) == m {
				methods = append(methods, m)
			}
		}
	}
	return methods
}
