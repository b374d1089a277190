package flow

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// CanCompleteNormally reports whether control can run off the end of s (JLS 14.22), taking s to be reachable.
func CanCompleteNormally(s typed.Stmt) bool {
	var r reachability
	r.stmt(s)
	return r.state == alive
}

// Breaks reports whether a reachable break statement leaves target, which is a loop, a switch or a labelled statement.
func Breaks(target typed.Stmt) bool {
	r := reachability{watched: target}
	r.stmt(target)
	return r.broken
}

// liveness says whether a point can be reached. Where paths meet, the least value wins.
type liveness uint8

const (
	alive     liveness = iota
	recovered          // dead, but that has been reported
	dead
)

// reachability finds unreachable statements and bodies that end too early. Without a checker it only follows the paths.
type reachability struct {
	*checker
	state   liveness
	jumps   []typed.Stmt // the breaks and continues that are on their way to a target
	watched typed.Stmt
	broken  bool // a break has left watched
}

func (r *reachability) class(k *code) {
	outer := r.state
	for _, s := range slices.Concat(k.static.stmts, k.instance.stmts) {
		r.state = alive
		if r.stmt(s); r.state == dead {
			r.errorf(codeAbruptInitialiser, s.Span(), "this initialiser can never finish").
				Helpf("an initialiser must have a path to its closing brace; throw only under a condition")
		}
	}
	for _, body := range slices.Concat(k.constructors, k.methods) {
		if m := body.Method; r.runsOff(body.Block, m.Result) {
			r.errorf(codeMissingReturn, body.Block.Close, "missing return statement: %s must return %s", m, m.Result).
				Helpf("end every path with a `return` or a `throw`")
		}
	}
	for _, member := range k.members {
		r.class(member)
	}
	r.state = outer
}

// runsOff checks a body, and reports whether it can end without the result that it owes.
func (r *reachability) runsOff(body *typed.Block, result types.Type) bool {
	outer := r.state
	r.state = alive
	r.stmt(body)
	completes := r.state == alive
	r.state = outer
	return completes && result != types.Void && result != types.Invalid
}

// inside checks the statements that stand in the expressions of n.
func (r *reachability) inside(n typed.Node) {
	if r.checker != nil {
		typed.Walk(n, r.visit)
	}
}

func (r *reachability) visit(n typed.Node) bool {
	switch n := n.(type) {
	case *typed.Lambda:
		r.inside(n.Receiver)
		if r.runsOff(n.Body, n.Result) {
			r.errorf(codeMissingReturn, n.Body.Span(), "missing return statement: this lambda must return %s", n.Result).
				Helpf("end every path with a `return` or a `throw`")
		}
		return false
	case *typed.SwitchExpr:
		r.switchExpr(n)
		return false
	case *typed.New:
		if n.Body != nil {
			r.class(r.local(n.Body))
		}
	}
	return true
}

func (r *reachability) stmts(list []typed.Stmt) {
	for _, s := range list {
		r.stmt(s)
	}
}

func (r *reachability) stmt(s typed.Stmt) {
	if s == nil {
		return
	}
	if r.state == dead {
		r.state = recovered
		if r.checker != nil {
			r.errorf(codeUnreachable, s.Span(), "unreachable statement").
				Helpf("no path leads here; remove the statement, or change the code before it")
		}
	}
	switch s := s.(type) {
	case *typed.Block:
		r.stmts(s.Stmts)
	case *typed.DeclareClass:
		if r.checker != nil {
			r.class(r.local(s.Class))
		}
	case *typed.If:
		r.ifStmt(s)
	case *typed.Loop:
		r.loop(s)
	case *typed.ForEach:
		r.inside(s.X)
		mark := len(r.jumps)
		r.stmt(s.Body)
		r.land(mark, s, true)
		r.land(mark, s, false)
		r.state = alive
	case *typed.Switch:
		r.switchStmt(s)
	case *typed.Labeled:
		mark := len(r.jumps)
		r.stmt(s.Body)
		r.land(mark, s, false)
	case *typed.Try:
		r.try(s)
	case *typed.Synchronized:
		r.inside(s.Lock)
		r.stmt(s.Body)
	case *typed.Break, *typed.Continue:
		r.jumps = append(r.jumps, s)
		r.state = dead
	case *typed.Return, *typed.Yield, *typed.Throw:
		r.inside(s)
		r.state = dead
	default:
		r.inside(s)
	}
}

// goesTo reports whether jump is a continue, or else a break, with that target.
func goesTo(jump, target typed.Stmt, continues bool) bool {
	switch jump := jump.(type) {
	case *typed.Break:
		return !continues && jump.Target == target
	case *typed.Continue:
		return continues && jump.Target == target
	}
	return false
}

// land lets the continues, or else the breaks, that were met since mark arrive at target.
func (r *reachability) land(mark int, target typed.Stmt, continues bool) {
	rest := slices.DeleteFunc(r.jumps[mark:], func(jump typed.Stmt) bool { return goesTo(jump, target, continues) })
	if mark+len(rest) < len(r.jumps) {
		r.state = alive
		r.broken = r.broken || !continues && target == r.watched
	}
	r.jumps = r.jumps[:mark+len(rest)]
}

func aliveIf(reachable bool) liveness {
	if reachable {
		return alive
	}
	return dead
}

// ifStmt ignores a constant condition, so that `if (DEBUG)` may switch code off.
func (r *reachability) ifStmt(s *typed.If) {
	r.inside(s.Cond)
	r.stmt(s.Then)
	then := r.state
	r.state = alive
	r.stmt(s.Else)
	r.state = min(r.state, then)
}

func (r *reachability) loop(s *typed.Loop) {
	r.stmts(s.Init)
	r.inside(s.Cond)
	mark, endless := len(r.jumps), s.Cond == nil || isConstant(s.Cond, true)
	if !s.BodyFirst {
		r.state = aliveIf(!isConstant(s.Cond, false))
	}
	r.stmt(s.Body)
	r.land(mark, s, true)
	for _, update := range s.Update {
		r.inside(update)
	}
	if endless || !s.BodyFirst {
		r.state = aliveIf(!endless)
	}
	r.land(mark, s, false)
}

func (r *reachability) switchStmt(s *typed.Switch) {
	r.inside(s.Selector)
	mark, after := len(r.jumps), aliveIf(!hasDefault(&s.Cases))
	for _, clause := range s.Clauses {
		r.state = alive
		if r.stmts(clause.Body); clause.Arrow {
			after = min(after, r.state)
		}
	}
	r.state = min(r.state, after)
	r.land(mark, s, false)
}

func (r *reachability) switchExpr(e *typed.SwitchExpr) {
	r.inside(e.Selector)
	outer := r.state
	for i, clause := range e.Clauses {
		r.state = alive
		if r.stmts(clause.Body); r.state != alive || !clause.Arrow && i < len(e.Clauses)-1 {
			continue
		}
		end := lastByte(e.Span())
		if clause.Arrow && len(clause.Body) > 0 {
			if block, ok := clause.Body[len(clause.Body)-1].(*typed.Block); ok {
				end = block.Close
			}
		}
		r.errorf(codeMissingYield, end, "this case of the switch expression can end without a value").
			Helpf("end every path with a `yield` or a `throw`")
	}
	r.state = outer
}

func (r *reachability) try(s *typed.Try) {
	mark := len(r.jumps)
	for _, resource := range s.Resources {
		r.inside(resource.Init)
	}
	r.stmt(s.Body)
	after := r.state
	for _, catch := range s.Catches {
		r.state = alive
		r.stmt(catch.Body)
		after = min(after, r.state)
	}
	if s.Finally != nil {
		end := len(r.jumps)
		r.state = alive
		if r.stmt(s.Finally); r.state == dead {
			r.jumps = slices.Delete(r.jumps, mark, end) // they never get past the finally block
			return
		}
	}
	r.state = after
}
