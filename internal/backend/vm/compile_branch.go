package vm

import (
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// choose compiles code that runs then or otherwise, as cond says.
func (c *compiler) choose(cond typed.Expr, then, otherwise func()) {
	skip, end := c.newLabel(), c.newLabel()
	c.branch(cond, false, skip)
	then()
	c.jump(end)
	c.bind(skip)
	otherwise()
	c.bind(end)
}

// truth compiles a condition whose value is wanted.
func (c *compiler) truth(cond typed.Expr, dst reg) {
	c.choose(cond, func() { c.emit(instr{op: opConst, a: dst, k: 1}) }, func() { c.emit(instr{op: opConst, a: dst}) })
}

// branch compiles code that jumps to l if cond has the value when, and else goes on.
func (c *compiler) branch(cond typed.Expr, when bool, l *label) {
	defer c.release(c.top)
	switch e := cond.(type) {
	case *typed.Const:
		if e.Constant == types.BoolConst(when) {
			c.jump(l)
		}
		return
	case *typed.Unary:
		c.branch(e.X, !when, l)
		return
	case *typed.InstanceOf:
		c.instanceOf(e, when, l)
		return
	case *typed.Binary:
		if e.Op == typed.AndAlso || e.Op == typed.OrElse {
			c.shortCircuit(e, when, l)
			return
		}
		if e.Op >= typed.Eq {
			c.jumpIf(c.comparison(e, when), l)
			return
		}
	}
	c.jumpIf(instr{op: either(when, opIfNeK, opIfEqK), a: c.value(cond)}, l)
}

func either(first bool, a, b opcode) opcode {
	if first {
		return a
	}
	return b
}

func (c *compiler) shortCircuit(e *typed.Binary, when bool, l *label) {
	decisive := e.Op == typed.OrElse // the value of X that settles the result
	if when == decisive {
		c.branch(e.X, when, l)
		c.branch(e.Y, when, l)
		return
	}
	skip := c.newLabel()
	c.branch(e.X, decisive, skip)
	c.branch(e.Y, when, l)
	c.bind(skip)
}

func (c *compiler) instanceOf(e *typed.InstanceOf, when bool, l *label) {
	var x reg
	if e.Binding == nil {
		x = c.value(e.X)
	} else {
		x = c.regs[variable{local: e.Binding}] // out of scope wherever the test has failed
		c.into(e.X, x)
	}
	class := c.m.classOf(e.Tested)
	c.jumpIf(instr{op: either(when, opIfInstance, opUnlessInstance), b: x, k: int64(class.id), x: class.operand()}, l)
}

// comparison evaluates the operands of e, and returns the jump that is taken if e has the value when.
func (c *compiler) comparison(e *typed.Binary, when bool) instr {
	op, x, y := e.Op, e.X, e.Y
	if _, ok := x.(*typed.Const); ok {
		op, x, y = mirrored(op), y, x
	}
	if isFloating(x.Type()) && op >= typed.Lt { // with NaN, "not less" is not "at least"
		a, b := c.operand(x, y), c.value(y)
		if op >= typed.Gt {
			op, a, b = mirrored(op), b, a
		}
		if op == typed.Lt {
			return instr{op: either(when, opIfLtDouble, opUnlessLtDouble), a: a, b: b}
		}
		return instr{op: either(when, opIfLeDouble, opUnlessLeDouble), a: a, b: b}
	}
	if !when {
		op = negated(op)
	}
	constant, isConstant := y.(*typed.Const)
	switch {
	case isFloating(x.Type()):
		return instr{op: either(op == typed.Eq, opIfEqDouble, opIfNeDouble), a: c.operand(x, y), b: c.value(y)}
	case isConstant && constant.Constant == nil:
		return instr{op: either(op == typed.Eq, opIfNull, opIfNotNull), a: c.value(x)}
	case types.IsReference(x.Type()):
		return instr{op: either(op == typed.Eq, opIfSame, opIfNotSame), a: c.operand(x, y), b: c.value(y)}
	case isConstant:
		return instr{op: opIfEqK + opcode(op-typed.Eq), a: c.value(x), k: constantBits(constant.Constant)}
	}
	a, b := c.operand(x, y), c.value(y)
	if op >= typed.Gt {
		op, a, b = mirrored(op), b, a
	}
	return instr{op: opIfEq + opcode(op-typed.Eq), a: a, b: b}
}

// mirrored returns the comparison that gives op's result with the operands swapped.
func mirrored(op typed.Op) typed.Op {
	return [...]typed.Op{
		typed.Eq: typed.Eq, typed.Ne: typed.Ne, typed.Lt: typed.Gt, typed.Le: typed.Ge, typed.Gt: typed.Lt, typed.Ge: typed.Le,
	}[op]
}

func negated(op typed.Op) typed.Op {
	return [...]typed.Op{
		typed.Eq: typed.Ne, typed.Ne: typed.Eq, typed.Lt: typed.Ge, typed.Le: typed.Gt, typed.Gt: typed.Le, typed.Ge: typed.Lt,
	}[op]
}

// fuseStep joins the last two instructions if they are the `i++` and the `i < n` of a counting loop.
func (c *compiler) fuseStep(body *label) {
	at := c.here() - 2
	if at < c.joined {
		return
	}
	step, test := c.f.code[at], c.f.code[at+1]
	if step.op != opAddIntK || step.k != 1 || step.a != step.b || test.a != step.a || test.op != opIfLt && test.op != opIfLtK {
		return
	}
	test.op = either(test.op == opIfLt, opStepIfLt, opStepIfLtK)
	c.f.code, c.f.sites, body.jumps = c.f.code[:at], c.f.sites[:at], body.jumps[:len(body.jumps)-1]
	c.jumpIf(test, body)
}
