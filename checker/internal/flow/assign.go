package flow

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A variable is a local variable or a blank final field.
type variable struct {
	name       string
	slot       int // in the states; a slot is used again once its variable is out of scope
	depth      int // of the frame that declares it
	final      bool
	blank      bool // declared without a value
	reassigned bool // not effectively final
	declared   diag.Span
}

// A use is a place where a variable is read or assigned.
type use struct {
	*variable
	at diag.Span
}

// A capture is a use that needs its variable to be effectively final.
type capture struct {
	use
	by string // "a lambda"
}

// A jump is a break, continue, yield or return on its way to its target. Only a yield's two states differ.
type jump struct {
	stmt                typed.Stmt
	whenTrue, whenFalse state
}

// A frame is the body, the lambda or the initialiser that is being checked.
type frame struct {
	state
	depth      int
	kind       string // how a message names the frame, if it captures a variable
	slots      int    // how many are in use
	firstField int    // reads of fields in lower slots are not checked, as the code runs at an unknown time
	jumps      []jump
	firsts     []use  // the first assignments so far, which a loop may turn out to repeat
	tried      varSet // the variables that were assigned since the innermost try statement began
}

// assignment checks definite assignment, and finds out which variables are effectively final.
type assignment struct {
	*checker
	frame
	locals   map[*typed.Local]*variable
	fields   map[*types.Field]*variable
	captures []capture
}

// checkAssignments checks a class, and returns a test for the locals that are not effectively final.
func checkAssignments(c *checker, k *code) (reassigned func(*typed.Local) bool) {
	a := &assignment{checker: c, locals: map[*typed.Local]*variable{}, fields: map[*types.Field]*variable{}}
	a.reached = true
	a.class(k)
	for _, capture := range a.captures {
		if capture.reassigned {
			a.errorf(codeNotEffectivelyFinal, capture.at, "`%s` is used by %s, so it must be final or effectively final", capture.name, capture.by).
				Helpf("copy it to a variable that is assigned once, or keep the changing value in a field or an array")
		}
	}
	return func(l *typed.Local) bool { return a.locals[l] != nil && a.locals[l].reassigned }
}

// enter starts a frame inside the current one, and returns the current one for the caller to put back.
func (a *assignment) enter(kind string) frame {
	outer := a.frame
	a.frame = frame{state: outer.state, depth: outer.depth + 1, kind: kind, slots: outer.slots, firstField: outer.firstField}
	return outer
}

// add puts v in scope, without a value.
func (a *assignment) add(v *variable) *variable {
	v.slot, v.depth = a.slots, a.depth
	a.slots++
	a.unset, a.set, a.tried = a.unset.with(v.slot, true), a.set.with(v.slot, false), a.tried.with(v.slot, false)
	return v
}

func (a *assignment) declare(l *typed.Local) *variable {
	a.locals[l] = a.add(&variable{name: l.Name, final: l.Final, declared: l.Span})
	return a.locals[l]
}

// define declares locals that have their values from the start. They need no slot.
func (a *assignment) define(locals ...*typed.Local) {
	for _, l := range locals {
		if l != nil {
			a.locals[l] = &variable{name: l.Name, slot: noSlot, depth: a.depth, final: l.Final, declared: l.Span}
		}
	}
}

const noSlot = -1

func (a *assignment) give(v *variable) {
	a.unset, a.set = a.unset.with(v.slot, false), a.set.with(v.slot, true)
}

// read requires v to be definitely assigned.
func (a *assignment) read(v *variable, at diag.Span) {
	if v.slot != noSlot && a.unset.has(v.slot) {
		a.errorf(codeUnassigned, at, "`%s` might not have been initialised", v.name).
			Helpf("assign it on every path that leads here")
		a.unset = a.unset.with(v.slot, false)
	}
}

func (a *assignment) readLocal(e *typed.LocalRef) {
	if v := a.locals[e.Local]; v != nil {
		a.read(v, e.Span())
		if v.depth < a.depth && !v.final {
			a.captures = append(a.captures, capture{use{v, e.Span()}, a.kind})
		}
	}
}

// write records an assignment, which for a final variable must be the first.
func (a *assignment) write(v *variable, at diag.Span) {
	switch {
	case !v.blank:
		a.again(v, at, "`%s` is final, so it cannot be assigned")
	case a.set.has(v.slot):
		a.again(v, at, "`%s` is final, and might already have been assigned")
	case a.reached:
		a.firsts = append(a.firsts, use{v, at})
		a.tried = a.tried.with(v.slot, true)
	}
	if v.slot != noSlot {
		a.give(v)
	}
}

// again notes that an assignment may not be the first.
func (a *assignment) again(v *variable, at diag.Span, format string) {
	if v.final {
		a.errorf(codeFinalReassigned, at, format, v.name).Helpf("assign it exactly once, or declare it without `final`")
	} else {
		v.reassigned = true
	}
}

// store records an assignment to target, whose operands have been evaluated. An Update has read it too.
func (a *assignment) store(target typed.Expr, wasRead bool) {
	switch target := target.(type) {
	case *typed.LocalRef:
		switch v := a.locals[target.Local]; {
		case v == nil:
		case v.depth == a.depth:
			a.write(v, target.Span())
		default:
			a.again(v, target.Span(), "`%s` is final, so it cannot be assigned")
			if !wasRead {
				a.captures = append(a.captures, capture{use{v, target.Span()}, a.kind})
			}
		}
	case *typed.FieldRef:
		if v := a.blankFinal(target); v != nil { // the body checker has seen to it that this code may assign it
			a.write(v, target.Span())
		} else if f := target.Field; f.Flags.Has(types.Final) {
			a.again(&variable{name: f.Name, final: true}, target.Span(), "`%s` is final, and has its value from its initialiser")
		}
	}
}

// expr follows the evaluation of e, which may be nil.
func (a *assignment) expr(e typed.Node) { typed.Walk(e, a.visit) }

func (a *assignment) visit(n typed.Node) bool {
	switch e := n.(type) {
	case *typed.LocalRef:
		a.readLocal(e)
	case *typed.FieldRef:
		a.expr(e.X)
		if v := a.blankFinal(e); v != nil && v.slot >= a.firstField {
			a.read(v, e.Span())
		}
	case *typed.Assign:
		a.operands(e.Target)
		a.expr(e.X)
		a.store(e.Target, false)
	case *typed.Update:
		a.exprs(e.Target, e.X)
		a.store(e.Target, true)
	case *typed.Binary:
		if e.Op != typed.AndAlso && e.Op != typed.OrElse {
			return true
		}
		a.merge(a.cond(e))
	case *typed.Conditional, *typed.SwitchExpr:
		a.merge(a.cond(e.(typed.Expr)))
	case *typed.InstanceOf:
		a.expr(e.X)
		a.define(e.Binding)
	case *typed.Lambda:
		a.lambda(e)
	case *typed.New:
		a.expr(e.Outer)
		a.exprs(e.Args...)
		if e.Body != nil {
			a.class(a.local(e.Body))
		}
	default:
		return true
	}
	return false
}

func (a *assignment) exprs(list ...typed.Expr) {
	for _, e := range list {
		a.expr(e)
	}
}

// operands evaluates what an assignment needs of its target.
func (a *assignment) operands(target typed.Expr) {
	switch target := target.(type) {
	case *typed.LocalRef:
	case *typed.FieldRef:
		a.expr(target.X)
	default:
		a.expr(target)
	}
}

func (a *assignment) merge(s, t state) { a.state = s.or(t) }

// cond follows the evaluation of e, and returns the states in which it is true and false (JLS 16.1).
// For an expression that is not boolean, both hold after it.
func (a *assignment) cond(e typed.Expr) (whenTrue, whenFalse state) {
	switch e := e.(type) {
	case *typed.Const:
		if isConstant(e, true) {
			return a.state, state{}
		} else if isConstant(e, false) {
			return state{}, a.state
		}
	case *typed.Unary:
		if e.Op == typed.Not {
			whenFalse, whenTrue = a.cond(e.X)
			return whenTrue, whenFalse
		}
	case *typed.Binary:
		switch e.Op {
		case typed.AndAlso:
			t, f := a.cond(e.X)
			whenTrue, whenFalse = a.condFrom(t, e.Y)
			return whenTrue, whenFalse.or(f)
		case typed.OrElse:
			t, f := a.cond(e.X)
			whenTrue, whenFalse = a.condFrom(f, e.Y)
			return whenTrue.or(t), whenFalse
		}
	case *typed.Conditional:
		t, f := a.cond(e.Cond)
		thenTrue, thenFalse := a.condFrom(t, e.Then)
		elseTrue, elseFalse := a.condFrom(f, e.Else)
		return thenTrue.or(elseTrue), thenFalse.or(elseFalse)
	case *typed.SwitchExpr:
		return a.switchExpr(e)
	}
	a.expr(e)
	return a.state, a.state
}

func (a *assignment) condFrom(start state, e typed.Expr) (whenTrue, whenFalse state) {
	a.state = start
	return a.cond(e)
}

func (a *assignment) lambda(e *typed.Lambda) {
	a.expr(e.Receiver)
	outer := a.enter("a lambda")
	a.define(e.Params...)
	a.stmt(e.Body)
	a.frame = outer
}
