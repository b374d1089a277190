package body

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// An operand is an expression that has been checked as far as it can be without knowing the type that it must have.
// Most are finished already. The poly expressions of JLS 15.2 wait for their target: they may be tried against any
// number of types with fit, and then exactly one of finish, alone and discard is called.
type operand interface {
	span() diag.Span
	// fit adds to s whatever makes the operand compatible with target, which may hold inference variables.
	fit(s *solver, target types.Type, in context) *mismatch
	// finish returns the expression converted to target, after s has accepted it and been solved.
	finish(s *solver, target types.Type) typed.Expr
	// alone returns the expression as it is where there is no target.
	alone() typed.Expr
	// discard reports the errors that lie within an operand which will get no target.
	discard()
}

// A context says which conversions are allowed (JLS 5.2, 5.3).
type context uint8

const (
	strict     context = iota // no boxing
	loose                     // boxing too
	assignment                // narrowing of constants too
)

// operand checks x as far as it can without a target type.
func (e *env) operand(x syntax.Expr) operand {
	switch x := x.(type) {
	case *syntax.Paren:
		return e.operand(x.X)
	case *syntax.Call:
		return e.call(x)
	case *syntax.New:
		return e.newInstance(x)
	case *syntax.Conditional:
		return e.conditional(x)
	case *syntax.SwitchExpr:
		return e.switchExpr(x)
	case *syntax.Lambda:
		return e.lambda(x)
	case *syntax.MethodRef:
		return e.methodRef(x)
	}
	return finished{e.expr(x)}
}

func (e *env) operands(xs []syntax.Expr) []operand {
	ops := make([]operand, len(xs))
	for i, x := range xs {
		ops[i] = e.operand(x)
	}
	return ops
}

// exprAs checks x in an assignment context.
func (e *env) exprAs(x syntax.Expr, target types.Type) typed.Expr {
	if init, ok := x.(*syntax.ArrayInit); ok {
		return e.arrayInit(init, target)
	}
	return e.coerce(e.operand(x), target)
}

// coerce gives op its target, in an assignment context.
func (e *env) coerce(op operand, target types.Type) typed.Expr {
	if f, ok := op.(finished); ok && f.Type() == target {
		return f.Expr
	}
	if types.IsInvalid(target) {
		return e.abandon(op.span(), op)
	}
	s := &solver{env: e}
	if !s.conclude(op.fit(s, target, assignment), op.span()) {
		return e.abandon(op.span(), op)
	}
	return op.finish(s, target)
}

// abandon discards operands after an error, and returns an erroneous expression in their place.
func (e *env) abandon(at diag.Span, ops ...operand) typed.Expr {
	for _, op := range ops {
		op.discard()
	}
	return e.bad(at)
}

// finished is an operand whose type does not depend on its target.
type finished struct{ typed.Expr }

func (f finished) span() diag.Span   { return f.Span() }
func (f finished) alone() typed.Expr { return f.Expr }
func (f finished) discard()          {}

func (f finished) fit(s *solver, target types.Type, in context) *mismatch {
	t := f.Type()
	switch {
	case types.IsInvalid(t):
		s.poisoned = true
		return nil
	case t == types.Void, in == strict && types.IsPrimitive(t) != types.IsPrimitive(target):
	case in == assignment && s.narrowsTo(f.Expr, s.apply(target)), s.compatible(s.passedAs(t, target, in), target):
		return nil
	}
	return s.mismatch(f.Span(), t, target)
}

// passedAs returns the type that a value of type t contributes to inference. An argument whose type is a captured
// wildcard counts as its upper bound: javac departs so from JLS 18.2.1, and libraries rely on it.
func (s *solver) passedAs(t, target types.Type, in context) types.Type {
	v, ok := t.(*types.TypeVar)
	if !ok || v.Captured == nil || in == assignment || len(s.free(target)) == 0 {
		return t
	}
	return s.passedAs(v.Upper, target, in)
}

func (f finished) finish(s *solver, target types.Type) typed.Expr { return s.convert(f.Expr, target) }
