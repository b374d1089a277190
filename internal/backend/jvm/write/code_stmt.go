package write

import (
	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/typed"
)

func (c *coder) stmts(list []typed.Stmt) {
	for _, s := range list {
		c.stmt(s)
	}
}

func (c *coder) stmt(s typed.Stmt) {
	if !c.asm.Alive() {
		if d, ok := s.(*typed.Declare); ok { // a later case of the switch may use it
			c.declare(d.Local)
		}
		return
	}
	c.at(s.Span())
	if d, ok := s.(*typed.Declare); ok {
		c.declaration(d)
		return
	}
	scope, bindings := c.asm.Scope(), len(c.bindings)
	c.perform(s)
	if !c.introduces(bindings) {
		c.asm.EndScope(scope)
		c.bindings = c.bindings[:bindings]
	}
}

// introduces reports whether a pattern variable, from the given one on, has a value after its statement. It may
// then be in scope for the rest of the block (JLS 6.3.2).
func (c *coder) introduces(first int) bool {
	for _, v := range c.bindings[first:] {
		if c.asm.Assigned(v) {
			return true
		}
	}
	return false
}

func (c *coder) perform(s typed.Stmt) {
	switch s := s.(type) {
	case *typed.Block:
		scope := c.asm.Scope()
		c.stmts(s.Stmts)
		c.at(s.Close) // a debugger stops at the brace only if variables end there
		c.asm.EndScope(scope)
		c.asm.Line(0)
	case *typed.ExprStmt:
		c.effect(s.X)
		c.at(s.Span())
	case *typed.ConstructorCall:
		c.constructorCall(s)
	case *typed.If:
		c.ifStmt(s)
	case *typed.Loop:
		c.loop(s)
	case *typed.Switch:
		c.switchStmt(s)
	case *typed.Labeled:
		e := c.enter(s)
		c.stmt(s.Body)
		c.leave(e)
	case *typed.Break:
		e := c.exitOf(s.Target)
		c.jumpOut(e, &e.end)
	case *typed.Continue:
		e := c.exitOf(s.Target)
		c.jumpOut(e, &e.next)
	case *typed.Yield:
		c.yield(s)
	case *typed.Return:
		c.returnStmt(s)
	case *typed.Throw:
		c.value(s.X, c.Universe.Lang("Throwable").Raw())
		c.asm.Throw()
	case *typed.Try:
		c.try(s)
	case *typed.Synchronized:
		c.synchronized(s)
	}
}

func (c *coder) declaration(s *typed.Declare) {
	v := c.declare(s.Local)
	if s.Init == nil {
		return
	}
	scope, bindings := c.asm.Scope(), len(c.bindings)
	c.value(s.Init, s.Local.Type)
	c.asm.Store(v)
	c.asm.EndScope(scope)
	c.bindings = c.bindings[:bindings]
}

func (c *coder) ifStmt(s *typed.If) {
	var otherwise, end asm.Label
	c.branch(s.Cond, false, &otherwise)
	c.stmt(s.Then)
	c.asm.Goto(&end) // even with no else: should a jump follow, this one takes its place
	c.asm.Bind(&otherwise)
	if s.Else != nil {
		c.stmt(s.Else)
	}
	c.asm.Bind(&end)
}

func (c *coder) loop(s *typed.Loop) {
	c.stmts(s.Init)
	e, top := c.enter(s), c.asm.Loop()
	if s.Cond != nil && !s.BodyFirst {
		if c.source.Text[s.Span().Start] == 'w' { // the test of a while starts at its parenthesis
			c.at(s.Span())
		} else {
			c.at(s.Cond.Span())
		}
		c.branch(s.Cond, false, &e.end)
	}
	c.stmt(s.Body)
	c.asm.Bind(&e.next)
	c.stmts(s.Update)
	if s.BodyFirst {
		c.at(s.Cond.Span())
		c.branch(s.Cond, true, &top)
	} else {
		c.asm.Goto(&top)
	}
	c.leave(e)
}
