package write

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// An exit is a statement or a switch expression around the code being written: one that a jump may go to, or one
// that has something to do when a jump passes it.
type exit struct {
	outer     *exit
	node      typed.Node
	end, next asm.Label // where break and continue go
	guard     *guard    // of a try or a synchronized statement
	yields    *yields   // of a switch expression
}

func (c *coder) enter(n typed.Node) *exit {
	c.exit = &exit{outer: c.exit, node: n}
	return c.exit
}

func (c *coder) leave(e *exit) {
	c.exit = e.outer
	c.asm.Bind(&e.end)
}

func (c *coder) exitOf(n typed.Node) *exit {
	e := c.exit
	for e.node != n {
		e = e.outer
	}
	return e
}

// cleansUp reports whether a finally block runs on the way out to target, which is nil for the method's end.
func (c *coder) cleansUp(target *exit) bool {
	for e := c.exit; e != target; e = e.outer {
		if e.guard != nil && e.guard.cleanup != nil && !e.guard.covered {
			return true
		}
	}
	return false
}

// unwind runs what is due on the way out to target. The jump itself follows, and then rewind.
func (c *coder) unwind(target *exit) {
	line := c.asm.NextLine()
	for e := c.exit; e != target; e = e.outer {
		if e.guard != nil {
			c.cleanUp(e)
		}
	}
	c.asm.Line(line)
}

// rewind puts the code that follows a jump back under the handlers that the jump left.
func (c *coder) rewind(target *exit) {
	for e := c.exit; e != target; e = e.outer {
		if e.guard != nil {
			c.closeGap(e.guard)
		}
	}
}

func (c *coder) jumpOut(target *exit, to *asm.Label) {
	c.unwind(target)
	c.asm.Goto(to)
	c.rewind(target)
}

func (c *coder) returnStmt(s *typed.Return) {
	if s.X == nil {
		c.unwind(nil)
		c.asm.Return()
		c.rewind(nil)
		return
	}
	c.value(s.X, c.result)
	var saved asm.Var
	if c.cleansUp(nil) {
		saved = c.stash(c.result)
	}
	c.unwind(nil)
	if c.at(s.Span()); saved != 0 {
		c.asm.Load(saved)
	}
	c.asm.ReturnValue()
	c.rewind(nil)
}

// branch jumps to a label if x has the value `when`, and else falls through. It follows JLS 16.1 case by case, so
// the assembler finds a variable assigned wherever the language does.
func (c *coder) branch(x typed.Expr, when bool, to *asm.Label) {
	if !c.asm.Alive() {
		return
	}
	switch x := x.(type) {
	case *typed.Const:
		if x.Constant == types.BoolConst(when) {
			c.asm.Goto(to)
		}
	case *typed.Unary:
		c.branch(x.X, !when, to)
	case *typed.Binary:
		c.branchOnBinary(x, when, to)
	case *typed.InstanceOf:
		c.branchOnType(x, when, to)
	case *typed.Conditional:
		c.choose(x, func(diag.Span) {}, func(arm typed.Expr) { c.branch(arm, when, to) })
	case *typed.SwitchExpr:
		c.switchExpr(x, &yields{when: when, to: to})
	default:
		c.expr(x)
		c.jumpIf(asm.Ne, when, to)
	}
}

func (c *coder) jumpIf(test asm.Test, when bool, to *asm.Label) {
	if !when {
		test = test.Not()
	}
	c.asm.If(test, to)
}

func (c *coder) branchOnBinary(x *typed.Binary, when bool, to *asm.Label) {
	switch decisive := x.Op == typed.OrElse; {
	case x.Op < typed.Eq:
		c.expr(x)
		c.jumpIf(asm.Ne, when, to)
	case x.Op < typed.AndAlso:
		c.jumpIf(c.compare(x), when, to)
	case when == decisive:
		c.branch(x.X, when, to)
		c.branch(x.Y, when, to)
	default:
		var past asm.Label
		c.branch(x.X, decisive, &past)
		c.branch(x.Y, when, to)
		c.asm.Bind(&past)
	}
}

// compare evaluates the operands of a comparison, and returns the test that decides it.
func (c *coder) compare(x *typed.Binary) asm.Test {
	relation := [...]asm.Test{asm.Eq, asm.Ne, asm.Lt, asm.Le, asm.Gt, asm.Ge}[x.Op-typed.Eq]
	c.expr(x.X)
	if k, ok := x.Y.(*typed.Const); ok {
		switch {
		case k.Constant == nil:
			return asm.IsNull + relation - asm.Eq
		case k.Constant == types.BoolConst(false), k.Constant == types.IntConst(0) && k.T != types.Long:
			return relation
		}
	}
	c.expr(x.Y)
	return c.asm.Compare(relation)
}

func (c *coder) branchOnType(x *typed.InstanceOf, when bool, to *asm.Label) {
	class := c.typeName(x.Tested)
	if x.Binding == nil {
		c.expr(x.X)
		c.asm.InstanceOf(class)
		c.jumpIf(asm.Ne, when, to)
		return
	}
	binding := c.declare(x.Binding)
	c.bindings = append(c.bindings, binding)
	load := func() { c.expr(x.X) }
	if _, simple := x.X.(*typed.LocalRef); !simple {
		load()
		subject := c.stash(x.X.Type())
		load = func() { c.asm.Load(subject) }
	}
	var past asm.Label
	failed := to
	if when {
		failed = &past
	}
	load()
	c.asm.InstanceOf(class)
	c.asm.If(asm.Eq, failed)
	load()
	c.asm.CheckCast(class)
	c.asm.Store(binding)
	if when {
		c.asm.Goto(to)
	}
	c.asm.Bind(&past)
}

// choose writes `a ? b : c`, given how to mark the line of a part and how to write an arm.
func (c *coder) choose(x *typed.Conditional, at func(diag.Span), arm func(typed.Expr)) {
	var otherwise, end asm.Label
	at(x.Cond.Span())
	c.branch(x.Cond, false, &otherwise)
	at(x.Then.Span())
	arm(x.Then)
	c.asm.Goto(&end)
	c.asm.Bind(&otherwise)
	at(x.Else.Span())
	arm(x.Else)
	c.asm.Bind(&end)
}

// truth pushes the value of a condition.
func (c *coder) truth(x typed.Expr) {
	var no, end asm.Label
	c.branch(x, false, &no)
	c.asm.Int(1)
	c.asm.Goto(&end)
	c.asm.Bind(&no)
	c.asm.Int(0)
	c.asm.Bind(&end)
}
