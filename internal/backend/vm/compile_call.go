package vm

import (
	"strings"
	"unsafe"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

func (c *compiler) call(e *typed.Call, dst reg) {
	callee := c.m.method(e.Method)
	if e.Kind == typed.StaticCall {
		c.effect(e.Receiver)
	}
	switch op := intrinsic(callee); {
	case op != opNone:
		c.callIntrinsic(e, op, callee, dst)
	case e.Kind == typed.StaticCall:
		c.callStatic(e, callee, c.arguments(e.Args), dst)
	default:
		c.callInstance(e, callee, dst)
	}
}

// arguments compiles args into new registers, and returns the first.
func (c *compiler) arguments(args []typed.Expr) reg {
	first := c.top
	for _, arg := range args {
		c.push(arg)
	}
	return first
}

func (c *compiler) callIntrinsic(e *typed.Call, op opcode, callee *method, dst reg) {
	operands := e.Args
	if e.Kind != typed.StaticCall {
		operands = append([]typed.Expr{e.Receiver}, e.Args...)
	}
	var regs [2]reg
	for i, operand := range operands {
		regs[i] = c.operand(operand, operands[i+1:]...)
	}
	c.emitAt(e, c.intrinsicInstr(op, callee, dst, regs[0], regs[1]))
}

func (c *compiler) intrinsicInstr(op opcode, callee *method, dst, x, y reg) instr {
	in := instr{op: op, a: dst, b: x, c: y}
	if op == opBox {
		in.x = unsafe.Pointer(c.m.boxer(callee.symbol.Params[0].(types.Basic)))
	}
	return in
}

// callStatic calls a static method whose arguments are in the registers from base on.
func (c *compiler) callStatic(node typed.Node, callee *method, base, dst reg) {
	op := opCall
	if callee.is(types.Native) && intrinsic(callee) == opNone {
		op, callee = opCallNative, c.m.withNative(callee)
	}
	c.emitLinked(node, callee.owner, instr{op: op, a: dst, c: base, x: callee.operand()})
}

// callLibrary calls a static method of the library with the one argument x.
func (c *compiler) callLibrary(node typed.Node, class, key string, x, dst reg) {
	callee := c.m.methodByKey(c.m.Class(class), key)
	c.move(c.top, x, callee.symbol.Params[0])
	c.callStatic(node, callee, c.top, dst)
}

func (c *compiler) callInstance(e *typed.Call, callee *method, dst reg) {
	base := c.top
	virtual := e.Kind == typed.VirtualCall && !callee.is(types.Private|types.Final) && !callee.owner.symbol.Flags.Has(types.Final)
	receiver := c.operand(e.Receiver, e.Args...)
	c.release(base)
	c.reserve(1)
	c.arguments(e.Args)
	switch {
	case virtual:
		c.emitAt(e, instr{op: opCallVirtual, a: dst, b: receiver, c: base, k: int64(c.m.selector(callee)), x: callee.operand()})
	case e.Kind == typed.SuperCall:
		c.callOn(e, c.m.dispatch(c.m.class(e.From), callee), receiver, base, dst)
	default:
		c.callOn(e, callee, receiver, base, dst)
	}
}

// callOn calls exactly callee. The arguments follow the register base, which is left for the receiver.
func (c *compiler) callOn(node typed.Node, callee *method, receiver, base, dst reg) {
	in := instr{op: opCallOn, a: dst, b: receiver, c: base, x: callee.operand()}
	if callee.is(types.Native) && intrinsic(callee) == opNone && c.m.method(callee.symbol) == callee {
		c.m.withNative(callee)
		in.op = opCallNativeOn
		c.emitAt(node, in)
		return
	}
	c.emitLinked(node, nil, in)
}

func (m *Machine) withNative(callee *method) *method {
	if callee.native == nil {
		callee.native = m.nativeFor(callee)
	}
	return callee
}

// allocate puts a blank instance of class in a new register.
func (c *compiler) allocate(node typed.Node, class *Class) reg {
	c.m.layOut(class)
	c.emitLinked(node, class, instr{op: opNew, a: c.top, x: class.operand()})
	return c.reserve(1)
}

// construct runs a constructor on the object in base, whose arguments follow it. The object stays there.
func (c *compiler) construct(node typed.Node, constructor *method, base reg) {
	if constructor.owner != c.m.objectClass {
		c.callOn(node, constructor, base, base, base)
	}
}

func (c *compiler) create(e *typed.New) reg {
	constructor := c.m.method(e.Constructor)
	class := constructor.owner
	if class == c.m.stringClass {
		// A string's size depends on its text, so a static method of the library makes it instead.
		key := "create" + strings.TrimPrefix(methodKey(constructor.symbol), types.ConstructorName)
		base := c.arguments(e.Args)
		c.callStatic(e, c.m.methodByKey(class, key), base, base)
		return base
	}
	object := c.allocate(e, class)
	c.enclose(e, class, object, e.Outer)
	if e.Enum != nil {
		enum := c.m.Class("java.lang.Enum")
		c.constRef(c.top, c.m.literal(e.Enum.Name))
		c.put(e, c.m.libraryField(enum, "name"), object, c.top)
		c.emit(instr{op: opConst, a: c.top, k: int64(e.Ordinal)})
		c.put(e, c.m.libraryField(enum, "ordinal"), object, c.top)
	}
	c.arguments(e.Args)
	c.construct(e, constructor, object)
	return object
}

// enclose fills the hidden fields that class gives object: the enclosing instance, or the captured variables.
func (c *compiler) enclose(node typed.Node, class *Class, object reg, outer typed.Expr) {
	defer c.release(c.top)
	if c.m.layOut(class); class.outer != nil {
		instance := c.value(outer)
		if _, ok := outer.(*typed.This); !ok {
			c.checkNull(node, instance)
		}
		c.put(node, class.outer, object, instance)
	}
	for _, captured := range class.captures {
		c.put(node, captured.field, object, c.variable(captured.variable, c.top))
	}
}

// checkNull throws a NullPointerException without a message, on node's line.
func (c *compiler) checkNull(node typed.Node, x reg) {
	c.emitAt(typed.At{Where: node.Span()}, instr{op: opCheckNull, b: x})
}

func (c *compiler) constructorCall(s *typed.ConstructorCall) {
	defer c.release(c.top)
	constructor, mark := c.m.method(s.Constructor), c.top
	if s.Super {
		c.enclose(s, constructor.owner, 0, s.Outer)
	}
	if constructor.owner != c.m.objectClass {
		base := c.reserve(1)
		c.arguments(s.Args)
		c.callOn(s, constructor, 0, base, base)
		c.release(mark)
	}
	if s.Super {
		if body := c.f.owner.code.InstanceInit(); body != nil {
			c.body(body.Block)
		}
	}
}

// throwNew throws a new exception of the library. An empty message is none.
func (c *compiler) throwNew(node typed.Node, class, message string) {
	raise := &method{native: func(call Call) (Value, error) { return Value{}, call.Throw(class, message) }}
	c.emitAt(node, instr{op: opCallNative, a: c.top, c: c.top, x: raise.operand()})
}
