package vm

import (
	"github.com/batak-lang/batak/internal/backend/link"
	"github.com/batak-lang/batak/internal/java/types"
)

// Each method that is called virtually gets a selector, which is its place in the vtable of every class.
// Methods of interfaces are no different, so an interface call costs what a virtual one does. An entry is worked
// out on its first call.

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
		target := m.implementation(c, called)
		signature := target.symbol
		if c.lambda != nil && target.is(types.Abstract) {
			target = c.lambda.body
		}
		c.vtable[selector] = m.bridge(called, target, signature)
	}
	return c.vtable[selector]
}

// implementation asks the linker, to which an array is an Object, and a lambda one with some interfaces.
func (m *Machine) implementation(c *Class, called *method) *method {
	if c.symbol != nil {
		return m.method(m.unit.Implementation(c.symbol, called.symbol))
	}
	interfaces := make([]*types.Class, len(c.interfaces))
	for i, super := range c.interfaces {
		interfaces[i] = super.symbol
	}
	return m.method(m.unit.Implementation(m.objectClass.symbol, called.symbol, interfaces...))
}

// bridge returns target, which has the given signature, behind the casts that make it safe to call in the place of
// called. Without them a polluted heap could pass an object whose fields lie elsewhere.
func (m *Machine) bridge(called, target *method, signature *types.Method) *method {
	castResult := m.unit.NeedsCast(signature.Result, called.symbol.Result)
	if !castResult && link.SameParams(called.symbol.Params, signature.Params) {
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
