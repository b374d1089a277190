package vm

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// An exitScope is a statement that a jump may leave: its target, or a try whose cleanup it must run on the way.
//
// A cleanup is compiled once, as a subroutine that stands after the code that it guards. So no handler's range has
// holes, and nested finally blocks do not multiply.
type exitScope struct {
	node       typed.Node
	end, again *label // for break and continue
	value      reg    // the result of a switch expression, or what a cleanup must keep: a result or an exception
	cleanup    *label
	back       reg // where the cleanup returns to
}

// A carried value is a result on its way out.
type carried struct {
	reg reg
	t   types.Type
}

// within compiles code inside scope.
func (c *compiler) within(scope *exitScope, code func()) {
	c.exits = append(c.exits, scope)
	code()
	c.exits = c.exits[:len(c.exits)-1]
}

// breakable compiles code inside scope, and binds the scope's end after it.
func (c *compiler) breakable(scope *exitScope, code func(*exitScope)) {
	scope.end = c.newLabel()
	c.within(scope, func() { code(scope) })
	c.bind(scope.end)
}

// leave runs the cleanups between here and target, and returns target's scope. A nil target is the method.
func (c *compiler) leave(target typed.Node, result *carried) *exitScope {
	for _, scope := range slices.Backward(c.exits) {
		switch {
		case scope.cleanup != nil:
			if result != nil {
				c.move(scope.value, result.reg, result.t)
				result.reg = scope.value
			}
			c.gosub(scope)
		case scope.node == target:
			return scope
		}
	}
	return nil
}

func (c *compiler) gosub(scope *exitScope) {
	c.jumpIf(instr{op: opGosub, a: scope.back, k: int64(c.here() + 1)}, scope.cleanup)
}

func (c *compiler) returnStmt(s *typed.Return) {
	if s.X == nil {
		c.leave(nil, nil)
		c.emit(instr{op: opReturnVoid})
		return
	}
	result := carried{c.value(s.X), s.X.Type()}
	c.leave(nil, &result)
	c.emit(instr{op: pick(result.t, opReturn, opReturnRef), a: result.reg})
}

func (c *compiler) yield(s *typed.Yield) {
	result := carried{c.value(s.X), s.X.Type()}
	scope := c.leave(s.Target, &result)
	c.move(scope.value, result.reg, result.t)
	c.jump(scope.end)
}

func (c *compiler) try(s *typed.Try) {
	body := func() { c.stmt(s.Body) }
	if s.Finally == nil {
		c.tryCatch(s, body)
		return
	}
	scope := &exitScope{value: c.reserve(1), back: c.reserve(1), cleanup: c.newLabel()}
	start, end := c.here(), c.newLabel()
	if s.BodyOnly {
		// Its one handler throws again, so only the body reaches the end.
		c.tryCatch(s, func() { c.within(scope, body) })
	} else {
		c.within(scope, func() { c.tryCatch(s, body) })
	}
	stop := c.here()
	c.gosub(scope)
	c.jump(end)
	if !s.BodyOnly {
		c.catch(start, stop, nil, scope.value)
		c.gosub(scope)
		c.emit(instr{op: opThrow, b: scope.value})
	}
	c.bind(scope.cleanup)
	c.stmt(s.Finally)
	c.emit(instr{op: opGoBack, a: scope.back})
	c.bind(end)
}

func (c *compiler) tryCatch(s *typed.Try, body func()) {
	mark, start, end := c.top, c.here(), c.newLabel()
	body()
	stop := c.here()
	for _, clause := range s.Catches {
		c.jump(end)
		c.release(mark)
		param := c.declare(clause.Param)
		for _, t := range clause.Types {
			c.catch(start, stop, c.m.classOf(t), param)
		}
		c.stmt(clause.Body)
	}
	c.release(mark)
	c.bind(end)
}
