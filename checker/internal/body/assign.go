package body

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A use says what an expression that names a variable is for.
type use uint8

const (
	reading use = iota
	writing
	updating
)

// assign checks a simple or compound assignment (JLS 15.26).
func (e *env) assign(x *syntax.Assign) typed.Expr {
	at := e.mark(x, x.OpSpan)
	if x.Op == syntax.NoOp {
		target := e.variable(x.Target, writing)
		stored := e.exprAs(x.Value, target.Type())
		return e.stored(target, func(t types.Type) typed.Expr {
			return &typed.Assign{Value: value(at, t), Target: target, X: stored}
		})
	}
	target := e.variable(x.Target, updating)
	result := e.operate(x.Op, e.currentOperand(target), e.value(x.Value), at)
	t := target.Type()
	if types.IsInvalid(result.Type()) {
		return result
	}
	if !e.u.IsCastable(result.Type(), t) {
		e.reportMismatch(&mismatch{at: x.Value.Span(), found: result.Type(), want: t})
		return e.bad(at)
	}
	return e.update(target, result, false, at)
}

// increment checks ++ and --.
func (e *env) increment(x *syntax.Unary) typed.Expr {
	at := e.mark(x, x.OpSpan)
	target := e.variable(x.X, updating)
	t := e.u.Unbox(target.Type())
	if !types.IsNumeric(t) {
		return e.badOperand(x, target)
	}
	op := syntax.Add
	if x.Op == syntax.PreDec || x.Op == syntax.PostDec {
		op = syntax.Sub
	}
	result := e.operate(op, e.current(target), constant(at, types.Int, types.IntConst(1)), at)
	return e.update(target, e.numeric(result, t), x.Op >= syntax.PostInc, at)
}

func (e *env) update(target, result typed.Expr, postfix bool, at diag.Span) typed.Expr {
	return e.stored(target, func(t types.Type) typed.Expr {
		return &typed.Update{Value: value(at, t), Target: target, X: e.convert(result, target.Type()), Postfix: postfix}
	})
}

func (e *env) current(target typed.Expr) typed.Expr {
	return e.stored(target, func(t types.Type) typed.Expr { return &typed.Current{Value: value(target.Span(), t)} })
}

// currentOperand is the left operand of a compound assignment. Like javac, it joins text to a generic field uncast.
func (e *env) currentOperand(target typed.Expr) typed.Expr {
	x := e.current(target)
	if bare := withoutErasureCast(x); bare != x && types.IsString(x.Type()) {
		return &typed.Concat{Value: value(x.Span(), x.Type()), Parts: []typed.Expr{bare}}
	}
	return x
}

// stored builds an expression whose value is the one held in target.
func (e *env) stored(target typed.Expr, build func(types.Type) typed.Expr) typed.Expr {
	t := e.u.Capture(target.Type())
	if f, ok := target.(*typed.FieldRef); ok {
		return e.restore(f.Field.Type, t, build)
	}
	return build(t)
}

// variable checks the target of an assignment.
func (e *env) variable(x syntax.Expr, u use) typed.Expr {
	var target typed.Expr
	switch x := syntax.Unparen(x).(type) {
	case *syntax.Ident, *syntax.Select:
		target = e.name(x, u)
	case *syntax.Index:
		target = e.index(x)
	default:
		if !types.IsInvalid(e.expr(x).Type()) {
			e.errorf(codeNotAssignable, x.Span(), "only a variable, a field or an array element can be assigned to")
		}
		return e.bad(x.Span())
	}
	switch target := target.(type) {
	case *typed.Length:
		e.errorf(codeNotAssignable, target.Span(), "the length of an array cannot change")
		return e.bad(x.Span())
	case *typed.FieldRef:
		if f := target.Field; f.Flags.Has(types.Final) && (!e.initialises(target) || throughQualifiedThis(x)) {
			e.errorf(codeNotAssignable, target.Span(), "cannot assign to the final field %s", f.Name).Notef("%s", e.whereAssignable(f))
		}
	}
	return target
}

// initialises reports whether the code is in a place that may give a final field its value. Flow analysis sees to
// it that this happens once.
func (e *env) initialises(ref *typed.FieldRef) bool {
	f := ref.Field
	if f.Owner != e.class.sym || !e.code.initialiser || f.Flags.Has(types.Static) != e.static || f.Flags.Has(types.EnumConstant) {
		return false
	}
	if e.code.compact {
		return false
	}
	this, ok := ref.X.(*typed.This)
	return !ref.Qualified || ok && this.Class == f.Owner && !e.static
}

func (e *env) whereAssignable(f *types.Field) string {
	switch {
	case e.code.compact && f.Owner == e.class.sym:
		return "a compact constructor assigns to the parameter " + f.Name + ", and the field follows"
	case f.Flags.Has(types.Static):
		return "only its declaration or a static initialiser gives it a value"
	}
	return "only its declaration, an initialiser or a constructor of " + f.Owner.String() + " gives it a value"
}

// throughQualifiedThis reports whether x is `C.this.f`, which unlike `this.f` never initialises f (JLS 16).
func throughQualifiedThis(x syntax.Expr) bool {
	s, ok := syntax.Unparen(x).(*syntax.Select)
	if !ok {
		return false
	}
	this, ok := syntax.Unparen(s.X).(*syntax.This)
	return ok && this.Qualifier != nil
}
