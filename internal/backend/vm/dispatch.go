package vm

import (
	"iter"
	"slices"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// Each method that is called virtually gets a selector, which is its place in the vtable of every class.
// Methods of interfaces are no different, so an interface call costs what a virtual one does. An entry is worked
// out on its first call, from the checker's list of overrides alone: a name proves nothing, as it may be hidden.

func (m *Machine) selector(called *method) int {
	if called.selector == 0 {
		m.selectors++
		called.selector = m.selectors
	}
	return called.selector
}

// dispatch returns what a call runs on an instance of c, which is a subtype of the method's class.
func (m *Machine) dispatch(c *Class, called *method) *method {
	selector := m.selector(called)
	if c.vtable = extended(c.vtable, selector); c.vtable[selector] == nil {
		target := m.classMethod(c, called)
		if target == nil {
			target = m.interfaceMethod(c, called)
		}
		signature := target.symbol
		if c.lambda != nil && target.is(types.Abstract) {
			target = c.lambda.body
		}
		c.vtable[selector] = m.bridge(called, target, signature)
	}
	return c.vtable[selector]
}

// classMethod returns the method of c or a superclass that takes the place of called, or nil.
func (m *Machine) classMethod(c *Class, called *method) *method {
	switch {
	case c == nil || !c.IsSubtypeOf(called.owner):
		return nil
	case c == called.owner:
		return called
	}
	found, ok := c.implementations[called]
	if !ok {
		found = m.findClassMethod(c, called)
		if c.implementations == nil {
			c.implementations = map[*method]*method{}
		}
		c.implementations[called] = found
	}
	return found
}

func (m *Machine) findClassMethod(c *Class, called *method) *method {
	family := m.family(called)
	var inherited *method
	for _, relative := range family {
		if inherited == nil {
			inherited = m.classMethod(c.super, relative)
		}
	}
	if c.isInterface() || !called.owner.isInterface() && len(c.declared(called.name)) == 0 {
		return inherited
	}
	found := inherited
	for by, overridden := range m.overrides(c, called.name) {
		// To override a method is to replace what has run in its place so far, even if that is hidden.
		replaces := inherited != nil && m.classMethod(c.super, overridden) == inherited ||
			slices.ContainsFunc(m.family(overridden), func(r *method) bool { return slices.Contains(family, r) })
		switch {
		case replaces && by.owner == c:
			return by
		case replaces:
			found = m.classMethod(c.super, by)
		}
	}
	return found
}

// interfaceMethod returns the most specific method among c's interfaces, a default one if possible (JLS 8.4.8).
func (m *Machine) interfaceMethod(c *Class, called *method) *method {
	candidates := []*method{called}
	for super := range c.supertypes() {
		if super.isInterface() && super != called.owner && super.IsSubtypeOf(called.owner) {
			for by := range m.overrides(super, called.name) {
				if slices.Contains(m.family(by), called) {
					candidates = append(candidates, by)
				}
			}
		}
	}
	var best *method
	for _, candidate := range candidates {
		overridden := slices.ContainsFunc(candidates, func(other *method) bool {
			return slices.Contains(m.family(other)[1:], candidate)
		})
		if !overridden && (best == nil || best.is(types.Abstract)) {
			best = candidate
		}
	}
	return best
}

// family returns f and, if an interface declares it, all the methods of interfaces that it overrides.
func (m *Machine) family(f *method) []*method {
	if f.family == nil {
		f.family = []*method{f}
		if f.owner.isInterface() && len(f.owner.interfaces) > 0 {
			for by, overridden := range m.overrides(f.owner, f.name) {
				if by == f {
					f.family = appendNew(f.family, m.family(overridden)...)
				}
			}
		}
	}
	return f.family
}

func appendNew[T comparable](set []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(set, item) {
			set = append(set, item)
		}
	}
	return set
}

// overrides yields the linked pairs that c lists for a name: the method that overrides, and the one overridden.
func (m *Machine) overrides(c *Class, name string) iter.Seq2[*method, *method] {
	if c.overrides == nil && c.code != nil {
		c.overrides = map[string][]typed.Override{}
		for _, o := range c.code.Overrides() {
			c.overrides[o.By.Name] = append(c.overrides[o.By.Name], o)
		}
	}
	return func(yield func(by, overridden *method) bool) {
		for _, o := range c.overrides[name] {
			if !yield(m.method(o.By), m.method(o.Overridden)) {
				return
			}
		}
	}
}

// bridge returns target, which has the given signature, behind the casts that make it safe to call in the place of
// called. Without them a polluted heap could pass an object whose fields lie elsewhere.
func (m *Machine) bridge(called, target *method, signature *types.Method) *method {
	castResult := m.needsCast(signature.Result, called.symbol.Result)
	if !castResult && slices.EqualFunc(called.symbol.Params, signature.Params, sameErasure) {
		return target
	}
	bridge := newMethod(target.owner, target.name, func(c *compiler) {
		c.reserve(1 + len(signature.Params))
		for i, param := range signature.Params {
			c.narrow(nil, register(1+i), register(1+i), called.symbol.Params[i], param)
		}
		if !castResult {
			c.emit(instr{op: opTailCall, x: target.operand()})
			return
		}
		c.emit(instr{op: opCall, x: target.operand()})
		c.narrow(nil, 0, 0, signature.Result, called.symbol.Result)
		c.emit(instr{op: opReturnRef})
	})
	bridge.symbol, bridge.hidden = called.symbol, true
	return bridge
}
