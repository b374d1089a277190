package vm

import "github.com/batak-lang/batak/internal/java/typed"

func (c *compiler) stmts(list []typed.Stmt) {
	for _, s := range list {
		c.stmt(s)
	}
}

func (c *compiler) stmt(s typed.Stmt) {
	if s, ok := s.(*typed.Declare); ok {
		// The variable is in scope in its own initialiser, and its register lasts as long as the enclosing statement.
		if r := c.declare(s.Local); s.Init != nil {
			c.into(s.Init, r)
		}
		if s.Local.Kind == typed.Hidden {
			c.m.holds[s.Local] = s.Init
		}
		return
	}
	defer c.release(c.top)
	switch s := s.(type) {
	case *typed.Block:
		c.stmts(s.Stmts)
	case *typed.ExprStmt:
		c.effect(s.X)
	case *typed.ConstructorCall:
		c.constructorCall(s)
	case *typed.If:
		c.ifStmt(s)
	case *typed.Loop:
		c.loop(s)
	case *typed.Switch:
		c.breakable(&exitScope{node: s}, func(scope *exitScope) { c.cases(&s.Cases, scope.end, scope.end) })
	case *typed.Labeled:
		c.breakable(&exitScope{node: s}, func(*exitScope) { c.stmt(s.Body) })
	case *typed.Break:
		c.jump(c.leave(s.Target, nil).end)
	case *typed.Continue:
		c.jump(c.leave(s.Target, nil).again)
	case *typed.Yield:
		c.yield(s)
	case *typed.Return:
		c.returnStmt(s)
	case *typed.Throw:
		c.emitAt(s, instr{op: opThrow, b: c.value(s.X)})
	case *typed.Try:
		c.try(s)
	case *typed.Synchronized:
		c.emitAt(s, instr{op: opCheckNull, b: c.value(s.Lock)})
		c.stmt(s.Body)
	}
}

func (c *compiler) ifStmt(s *typed.If) {
	if isAssertion(s) && c.assertionsDisabled() {
		return // and so AssertionError is not even loaded
	}
	if s.Else != nil {
		c.choose(s.Cond, func() { c.stmt(s.Then) }, func() { c.stmt(s.Else) })
		return
	}
	end := c.newLabel()
	c.branch(s.Cond, false, end)
	c.stmt(s.Then)
	c.bind(end)
}

// isAssertion reports whether s was an assert statement, whose condition starts by testing AssertionsDisabled.
func isAssertion(s *typed.If) bool {
	if both, ok := s.Cond.(*typed.Binary); ok {
		if not, ok := both.X.(*typed.Unary); ok {
			_, ok = not.X.(*typed.AssertionsDisabled)
			return ok
		}
	}
	return false
}

func (c *compiler) assertionsDisabled() bool { return !c.m.options.Assertions || c.f.owner.inLibrary() }

// loop tests its condition at the bottom, so that a round takes one jump.
func (c *compiler) loop(s *typed.Loop) {
	c.stmts(s.Init)
	c.breakable(&exitScope{node: s, again: c.newLabel()}, func(scope *exitScope) {
		body, test := c.newLabel(), c.newLabel()
		counting := isCounting(s.Cond)
		switch {
		case s.BodyFirst || s.Cond == nil:
		case counting: // tested twice, which leaves the step and the test side by side
			c.branch(s.Cond, false, scope.end)
		default:
			c.jump(test)
		}
		c.bind(body)
		c.stmt(s.Body)
		c.bind(scope.again)
		c.stmts(s.Update)
		switch {
		case s.Cond == nil:
			c.jump(body)
		case counting:
			c.branch(s.Cond, true, body)
			c.fuseStep(body)
		default:
			c.bind(test)
			c.branch(s.Cond, true, body)
		}
	})
}

// isCounting reports whether cond has the form `i < n`, with a variable or a constant for n.
func isCounting(cond typed.Expr) bool {
	e, ok := cond.(*typed.Binary)
	if !ok || e.Op != typed.Lt {
		return false
	}
	_, counter := e.X.(*typed.LocalRef)
	_, variable := e.Y.(*typed.LocalRef)
	_, constant := e.Y.(*typed.Const)
	return counter && (variable || constant)
}
