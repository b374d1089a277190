package vm

import (
	"slices"
	"unsafe"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A compiler turns one method into instructions, in one pass.
//
// Registers are handed out like a stack: the arguments, then local variables as they come into scope, then the
// temporaries of the statement at hand.
type compiler struct {
	m       *Machine
	f       *method
	regs    map[variable]reg
	top     reg // the first free register
	size    reg
	current reg // holds what a typed.Current stands for
	exits   []*exitScope
	labels  []*label
	joined  int // the index of the last instruction that a jump may lead to
}

// compile gives f its code, once.
func (m *Machine) compile(f *method) {
	if f.size != notCompiled {
		return
	}
	f.code, f.sites, f.handlers = nil, nil, nil
	c := &compiler{m: m, f: f, regs: map[variable]reg{}, size: slot}
	f.build(c)
	c.emit(instr{op: opReturnVoid})
	c.emit(instr{}) // never run: the interpreter takes the address after each instruction that it runs
	for _, l := range c.labels {
		l.pc = &f.code[l.index]
		for _, at := range l.jumps {
			f.code[at].c = reg((l.index - at) * int(instrSize))
		}
	}
	f.entry, f.size = &f.code[0], uintptr(c.size)
}

// declaredMethod compiles a method or a constructor that has a symbol.
func (c *compiler) declaredMethod() {
	symbol := c.f.symbol
	if !c.f.is(types.Static) {
		c.regs[variable{this: symbol.Owner}] = c.reserve(1)
	}
	if c.f.is(types.Native | types.Abstract) {
		c.stub()
		return
	}
	body := c.f.owner.code.Body(symbol)
	if body == nil {
		panic(faultf("%s.%s has no code", symbol.Owner, symbol))
	}
	for _, param := range body.Params {
		c.declare(param)
	}
	c.body(body.Block)
}

// stub compiles a method that has no body, for the calls that reach it through a vtable or from Go.
func (c *compiler) stub() {
	f := c.f
	f.hidden = true
	c.reserve(len(f.symbol.Params))
	if f.is(types.Abstract) {
		c.throwNew(nil, "java.lang.AbstractMethodError", f.owner.name+"."+methodKey(f.symbol))
		return
	}
	if op := intrinsic(f); op != opNone {
		c.emit(c.intrinsicInstr(op, f, 0, 0, slot))
	} else {
		c.emit(instr{op: opCallNative, x: c.m.withNative(f).operand()})
	}
	c.emit(instr{op: pick(f.symbol.Result, opReturn, opReturnRef)})
}

// body compiles the block of a method, a lambda or an initialiser.
func (c *compiler) body(block *typed.Block) {
	c.declareBindings(block)
	c.stmt(block)
}

// declareBindings gives registers to the pattern variables under n, whose scope follows no statement's bounds.
func (c *compiler) declareBindings(n typed.Node) {
	typed.Walk(n, func(n typed.Node) bool {
		switch n := n.(type) {
		case *typed.InstanceOf:
			if n.Binding != nil {
				c.declare(n.Binding)
			}
		case *typed.Lambda:
			c.declareBindings(n.Receiver)
			return false
		}
		return true
	})
}

// reserve returns the first of n new registers.
func (c *compiler) reserve(n int) reg {
	first := c.top
	c.top += register(n)
	c.size = max(c.size, c.top+slot) // the first free register may be written without being reserved
	return first
}

// release frees the registers from mark up.
func (c *compiler) release(mark reg) { c.top = mark }

func (c *compiler) declare(local *typed.Local) reg {
	r := c.reserve(1)
	c.regs[variable{local: local}] = r
	return r
}

// emit adds an instruction that cannot fail.
func (c *compiler) emit(in instr) { c.emitAt(nil, in) }

// emitAt adds an instruction whose failure is laid to node.
func (c *compiler) emitAt(node typed.Node, in instr) {
	in.in = c.f
	c.f.code = append(c.f.code, in)
	c.f.sites = append(c.f.sites, site{node: node})
}

// emitLinked adds an instruction that Machine.link sees before it first runs, and that initialises class, if any.
func (c *compiler) emitLinked(node typed.Node, class *Class, in instr) {
	if class == nil || class.state != initialized {
		in.op, in.linked = opLink, in.op
	}
	c.emitAt(node, in)
	c.f.sites[c.here()-1].initializes = class
}

func (c *compiler) here() int { return len(c.f.code) }

// pick chooses between the two forms of an instruction, by the type of the value that it handles.
func pick(t types.Type, primitive, reference opcode) opcode {
	if types.IsReference(t) {
		return reference
	}
	return primitive
}

func (c *compiler) move(to, from reg, t types.Type) {
	if to != from {
		c.emit(instr{op: pick(t, opMove, opMoveRef), a: to, b: from})
	}
}

func (c *compiler) constRef(to reg, o *Object) {
	c.emit(instr{op: opConstRef, a: to, x: unsafe.Pointer(o)})
}

// A label is a place in the code, which jumps may name before it is bound.
type label struct {
	index int
	jumps []int
	pc    *instr // once the method is complete
}

func (c *compiler) newLabel() *label {
	l := &label{}
	c.labels = append(c.labels, l)
	return l
}

func (c *compiler) bind(l *label) { l.index, c.joined = c.here(), c.here() }

// jumpIf adds an instruction that may jump to l.
func (c *compiler) jumpIf(in instr, l *label) {
	l.jumps = append(l.jumps, c.here())
	c.emit(in)
}

func (c *compiler) jump(l *label) { c.jumpIf(instr{op: opJump}, l) }

// catch makes the code that follows the handler of the instructions in [start, end).
func (c *compiler) catch(start, end int, class *Class, into reg) {
	c.f.handlers = append(c.f.handlers, handler{start: start, end: end, class: class, target: c.here(), into: into})
	c.joined = c.here()
}

// assigned returns the registers of the local variables that the expressions assign to.
func (c *compiler) assigned(exprs ...typed.Expr) (regs []reg) {
	visit := func(n typed.Node) bool {
		var target typed.Expr
		switch n := n.(type) {
		case *typed.Assign:
			target = n.Target
		case *typed.Update:
			target = n.Target
		}
		if ref, ok := target.(*typed.LocalRef); ok {
			if r, ok := c.regs[variable{local: ref.Local}]; ok && !slices.Contains(regs, r) {
				regs = append(regs, r)
			}
		}
		return true
	}
	for _, e := range exprs {
		typed.Walk(e, visit)
	}
	return regs
}
