package vm

import (
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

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
	case *typed.ForEach:
		c.forEach(s)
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
	case *typed.Assert:
		c.assert(s)
	case *typed.Synchronized:
		c.emitAt(s, instr{op: opCheckNull, b: c.value(s.Lock)})
		c.stmt(s.Body)
	}
}

func (c *compiler) ifStmt(s *typed.If) {
	if s.Else != nil {
		c.choose(s.Cond, func() { c.stmt(s.Then) }, func() { c.stmt(s.Else) })
		return
	}
	end := c.newLabel()
	c.branch(s.Cond, false, end)
	c.stmt(s.Then)
	c.bind(end)
}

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

func (c *compiler) forEach(s *typed.ForEach) {
	c.breakable(&exitScope{node: s, again: c.newLabel()}, func(scope *exitScope) {
		item, start := c.declare(s.Item), c.newLabel()
		round := func() {
			defer c.release(c.top)
			c.regs[variable{local: s.Var}] = c.value(s.Element) // Item's own register, if it needs no conversion
			c.stmt(s.Body)
		}
		if s.Iterator == nil {
			array, length, index := c.push(s.X), c.reserve(1), c.reserve(1)
			c.emitAt(&typed.Length{Value: typed.Value{At: s.At}, X: s.X}, instr{op: opLength, a: length, b: array})
			c.emit(instr{op: opConst, a: index, k: -1})
			c.jump(scope.again)
			c.bind(start)
			c.emit(instr{op: elementStorage(s.Item.Type).loadOp(), a: item, b: array, c: index})
			round()
			c.bind(scope.again)
			c.jumpIf(instr{op: opStepIfLt, a: index, b: length}, start)
			return
		}
		call := func(receiver typed.Expr, method *types.Method) *typed.Call {
			return &typed.Call{Value: typed.Value{At: s.At, T: method.Result}, Receiver: receiver, Method: method}
		}
		iterator := &typed.LocalRef{Value: typed.Value{At: s.At, T: s.Iterator.Result}, Local: &typed.Local{}}
		c.regs[variable{local: iterator.Local}] = c.push(call(s.X, s.Iterator))
		c.jump(scope.again)
		c.bind(start)
		c.into(call(iterator, s.Next), item)
		round()
		c.bind(scope.again)
		c.branch(call(iterator, s.HasNext), true, start)
	})
}

func (c *compiler) assert(s *typed.Assert) {
	if !c.m.options.Assertions || c.f.owner.inLibrary() {
		return
	}
	end := c.newLabel()
	c.branch(s.Cond, true, end)
	class, key := c.m.Class("java.lang.AssertionError"), "<init>()"
	failure := c.allocate(s, class)
	if s.Message != nil {
		key = "<init>(Object)"
		if message := c.push(s.Message); types.IsPrimitive(s.Message.Type()) {
			c.box(s, message, s.Message.Type().(types.Basic), message)
		}
	}
	c.construct(s, c.m.methodByKey(class, key), failure)
	c.emitAt(s, instr{op: opThrow, b: failure})
	c.bind(end)
}
