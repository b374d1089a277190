package write

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/typed"
)

const throwableName = "java/lang/Throwable"

// A guard is code that runs under handlers. Its cleanup is copied onto every way out of it (JVMS 3.13), and those
// copies are gaps in what the handlers cover.
type guard struct {
	body    *typed.Block
	catches []typed.Catch
	end     diag.Span // the last brace

	cleanup  func()
	first    diag.Span // of the cleanup
	covered  bool      // whether the cleanup itself is under the handlers, as the release of a lock is
	bodyOnly bool      // whether the handlers see to the cleanup themselves

	bounds []int // the offsets at which cover starts and stops, in turn
}

// cleanUp opens a gap in a guard, and writes a copy of its cleanup, in which jumps see only what lies outside it.
func (c *coder) cleanUp(e *exit) {
	g, inner := e.guard, c.exit
	if !g.covered {
		g.bounds = append(g.bounds, c.asm.Offset())
	}
	if g.cleanup != nil && c.asm.Alive() {
		c.exit = e.outer
		g.cleanup()
		c.exit = inner
	}
	if g.covered {
		g.bounds = append(g.bounds, c.asm.Offset())
	}
}

func (c *coder) closeGap(g *guard) { g.bounds = append(g.bounds, c.asm.Offset()) }

// cover sends the exceptions of some classes to a handler, from each stretch between two bounds.
func (c *coder) cover(bounds []int, handler int, classes ...string) {
	for i := 0; i+1 < len(bounds); i += 2 {
		for _, class := range classes {
			c.asm.Catch(bounds[i], bounds[i+1], handler, class)
		}
	}
}

func (c *coder) guarded(g *guard) {
	e, state, start := c.enter(nil), c.asm.State(), c.asm.Offset()
	e.guard, g.bounds = g, []int{start}
	c.stmt(g.body)
	empty := c.asm.Offset() == start
	c.complete(e, g.body.Close)
	if g.bodyOnly {
		g.cleanup = nil
	}
	if body := g.bounds[:len(g.bounds)-1]; !empty {
		for i := range g.catches {
			c.catch(&g.catches[i], body, state)
			if g.cleanup != nil || i+1 < len(g.catches) {
				c.complete(e, g.catches[i].Body.Close)
			} else { // the last one falls out, and a jump that follows is on its brace
				c.at(g.catches[i].Body.Close)
				c.asm.Offset()
			}
		}
	}
	if g.cleanup != nil && (!empty || g.covered) {
		c.cleanUpAndRethrow(e, state)
	}
	c.leave(e)
}

// complete leaves a guard at the brace that ends its body or a handler.
func (c *coder) complete(e *exit, brace diag.Span) {
	c.at(brace)
	c.cleanUp(e)
	c.at(e.guard.end)
	c.asm.Goto(&e.end)
	c.closeGap(e.guard)
}

func (c *coder) cleanUpAndRethrow(e *exit, state asm.State) {
	g, scope := e.guard, c.asm.Scope()
	c.asm.FreshSlots()
	start := c.asm.Handler(state, throwableName)
	c.at(g.first)
	thrown := c.stash(c.Universe.Lang("Throwable").Raw())
	c.cleanUp(e)
	c.cover(g.bounds, start, "")
	c.at(g.end)
	c.asm.Load(thrown)
	c.asm.Throw()
	c.asm.EndScope(scope)
}

func (c *coder) try(s *typed.Try) {
	g := &guard{body: s.Body, catches: s.Catches, bodyOnly: s.BodyOnly, end: s.Body.Close}
	if n := len(s.Catches); n > 0 && !s.BodyOnly {
		g.end = s.Catches[n-1].Body.Close
	}
	if f := s.Finally; f != nil {
		g.cleanup, g.first, g.end = func() { c.stmt(f) }, f.Close, f.Close
		if len(f.Stmts) > 0 {
			g.first = f.Stmts[0].Span()
		}
	}
	c.guarded(g)
}

// catch writes a handler for the code within some bounds, which starts in the given state.
func (c *coder) catch(clause *typed.Catch, bounds []int, state asm.State) {
	classes := make([]string, len(clause.Types))
	for i, t := range clause.Types {
		classes[i] = c.typeName(t)
	}
	scope := c.asm.Scope()
	c.cover(bounds, c.asm.Handler(state, c.typeName(clause.Param.Type)), classes...)
	c.at(clause.Span())
	c.asm.Store(c.declare(clause.Param))
	c.stmts(clause.Body.Stmts)
	c.asm.EndScope(scope)
}

// synchronized follows JVMS 3.14.
func (c *coder) synchronized(s *typed.Synchronized) {
	c.expr(s.Lock)
	c.asm.Dup(1, 0)
	lock := c.stash(c.Universe.Object())
	c.asm.MonitorEnter()
	unlock := func() {
		c.asm.Load(lock)
		c.asm.MonitorExit()
	}
	end := s.Body.Close
	c.guarded(&guard{body: s.Body, cleanup: unlock, first: end, end: end, covered: true})
}
