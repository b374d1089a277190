package flow

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/typed"
)

func (a *assignment) stmts(list []typed.Stmt) {
	for _, s := range list {
		a.stmt(s)
	}
}

// stmt follows the execution of s, which may be nil (JLS 16.2).
func (a *assignment) stmt(s typed.Stmt) {
	switch s := s.(type) {
	case *typed.Block:
		slots := a.slots
		a.stmts(s.Stmts)
		a.slots = slots
	case *typed.Declare:
		v := a.declare(s.Local)
		if v.blank = s.Init == nil; !v.blank {
			a.expr(s.Init)
			a.give(v)
		}
	case *typed.DeclareClass:
		a.class(a.local(s.Class))
	case *typed.If:
		whenTrue, whenFalse := a.cond(s.Cond)
		a.merge(a.stmtFrom(whenTrue, s.Then), a.stmtFrom(whenFalse, s.Else))
	case *typed.Loop:
		a.loop(s)
	case *typed.ForEach:
		a.forEach(s)
	case *typed.Switch:
		a.switchStmt(s)
	case *typed.Labeled:
		mark := len(a.jumps)
		a.stmt(s.Body)
		a.land(mark, s, false)
	case *typed.Try:
		a.try(s)
	case *typed.Synchronized:
		a.expr(s.Lock)
		a.stmt(s.Body)
	case *typed.Assert:
		a.assert(s)
	case *typed.Yield:
		whenTrue, whenFalse := a.cond(s.X)
		a.leave(jump{s, whenTrue, whenFalse})
	case *typed.Break, *typed.Continue, *typed.Return:
		a.expr(s)
		a.leave(jump{s, a.state, a.state})
	case *typed.Throw:
		a.expr(s.X)
		a.state = state{}
	default:
		a.expr(s)
	}
}

// stmtFrom returns the state after s, given the one before it.
func (a *assignment) stmtFrom(start state, s typed.Stmt) state {
	a.state = start
	a.stmt(s)
	return a.state
}

func (a *assignment) leave(j jump) {
	a.jumps = append(a.jumps, j)
	a.state = state{}
}

// take removes the jumps since mark for which arrives reports true.
func (a *assignment) take(mark int, arrives func(jump) bool) {
	a.jumps = a.jumps[:mark+len(slices.DeleteFunc(a.jumps[mark:], arrives))]
}

// land lets the continues, or else the breaks, that were met since mark arrive at target.
func (a *assignment) land(mark int, target typed.Stmt, continues bool) {
	a.take(mark, func(j jump) bool {
		arrives := goesTo(j.stmt, target, continues)
		if arrives {
			a.merge(a.state, j.whenTrue)
		}
		return arrives
	})
}

// A loopStart is how far the frame had come when a loop began.
type loopStart struct{ slots, jumps, firsts int }

func (a *assignment) startLoop() loopStart { return loopStart{a.slots, len(a.jumps), len(a.firsts)} }

func (a *assignment) loop(s *typed.Loop) {
	slots := a.slots
	a.stmts(s.Init)
	start := a.startLoop()
	var exit state
	if !s.BodyFirst && s.Cond != nil {
		a.state, exit = a.cond(s.Cond)
	}
	a.stmt(s.Body)
	a.land(start.jumps, s, true)
	a.stmts(s.Update)
	if s.BodyFirst {
		a.state, exit = a.cond(s.Cond)
	}
	a.endLoop(s, start, exit)
	a.slots = slots
}

func (a *assignment) forEach(s *typed.ForEach) {
	a.expr(s.X)
	a.define(s.Var)
	start, exit := a.startLoop(), a.state
	a.stmt(s.Body)
	a.land(start.jumps, s, true)
	a.endLoop(s, start, exit)
}

// endLoop accounts for the later rounds of a loop, without following its body again: whatever may be assigned
// at the end of a round, as in the current state, may be so wherever the next round leads.
func (a *assignment) endLoop(loop typed.Stmt, start loopStart, exit state) {
	var repeated varSet
	kept := slices.DeleteFunc(a.firsts[start.firsts:], func(u use) bool {
		if u.slot < start.slots && a.reached && a.set.has(u.slot) {
			repeated = repeated.with(u.slot, true)
			a.again(u.variable, u.at, "`%s` is final, and might be assigned again in a later round of the loop")
			return true
		}
		return u.slot >= start.slots
	})
	a.firsts = a.firsts[:start.firsts+len(kept)]
	later := func(s state) state {
		if s.reached {
			s.set = s.set.union(repeated)
		}
		return s
	}
	for i, j := range a.jumps[start.jumps:] {
		a.jumps[start.jumps+i] = jump{j.stmt, later(j.whenTrue), later(j.whenFalse)}
	}
	a.state = later(exit)
	a.land(start.jumps, loop, false)
}

func (a *assignment) switchStmt(s *typed.Switch) {
	mark := len(a.jumps)
	if unmatched := a.cases(&s.Cases); !hasDefault(&s.Cases) {
		a.merge(a.state, unmatched)
	}
	a.land(mark, s, false)
}

func (a *assignment) switchExpr(e *typed.SwitchExpr) (whenTrue, whenFalse state) {
	mark := len(a.jumps)
	a.cases(&e.Cases)
	a.take(mark, func(j jump) bool {
		yield, ok := j.stmt.(*typed.Yield)
		if ok = ok && yield.Target == e; ok {
			whenTrue, whenFalse = whenTrue.or(j.whenTrue), whenFalse.or(j.whenFalse)
		}
		return ok
	})
	return whenTrue, whenFalse
}

// cases follows the body of a switch, and returns the state after its selector.
func (a *assignment) cases(c *typed.Cases) state {
	a.expr(c.Selector)
	slots, selected := a.slots, a.state
	var done state
	a.state = state{}
	for _, clause := range c.Clauses {
		a.merge(a.state, selected)
		first := a.slots
		a.stmts(clause.Body)
		for slot := first; slot < a.slots; slot++ { // a later case jumps past these declarations
			selected.unset, selected.set = selected.unset.with(slot, true), selected.set.with(slot, false)
		}
		if clause.Arrow {
			done, a.state = done.or(a.state), state{}
		}
	}
	a.merge(a.state, done)
	a.slots = slots
	return selected
}

// assert gives no variable a value, as assertions may be off.
func (a *assignment) assert(s *typed.Assert) {
	before := a.state
	whenTrue, whenFalse := a.cond(s.Cond)
	a.state = whenFalse
	a.expr(s.Message)
	a.state = before
	a.set = a.set.union(whenTrue.set)
}

func (a *assignment) try(s *typed.Try) {
	before, outerTried, mark := a.state, a.tried, len(a.jumps)
	// An exception may come from anywhere: before every assignment so far, or after any.
	interrupted := func() state { return state{before.unset, before.set.union(a.tried), before.reached} }
	a.tried = varSet{}
	slots := a.slots
	for _, r := range s.Resources {
		a.resource(r)
	}
	after := a.stmtFrom(a.state, s.Body)
	a.slots = slots
	caught := interrupted()
	for _, catch := range s.Catches {
		a.define(catch.Param)
		after = after.or(a.stmtFrom(caught, catch.Body))
	}
	if s.Finally != nil {
		end := len(a.jumps)
		final := a.stmtFrom(interrupted(), s.Finally)
		for i, j := range a.jumps[mark:end] {
			a.jumps[mark+i] = jump{j.stmt, j.whenTrue.then(final), j.whenFalse.then(final)}
		}
		if after = after.then(final); !CanCompleteNormally(s.Finally) {
			a.jumps, after = slices.Delete(a.jumps, mark, end), state{}
		}
	}
	a.state, a.tried = after, a.tried.union(outerTried)
}

func (a *assignment) resource(r typed.TryResource) {
	v := a.declare(r.Local)
	a.expr(r.Init)
	a.give(v)
	if r.Declared {
		return
	}
	if ref, ok := r.Init.(*typed.LocalRef); ok {
		if named := a.locals[ref.Local]; named != nil && named.depth == a.depth {
			a.captures = append(a.captures, capture{use{named, ref.Span()}, "a try-with-resources statement"})
		}
	}
}
