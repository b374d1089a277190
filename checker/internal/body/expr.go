package body

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// expr checks an expression that has no target type. It may be a call that returns nothing.
func (e *env) expr(x syntax.Expr) typed.Expr {
	switch x := x.(type) {
	case *syntax.Literal:
		return e.literal(x)
	case *syntax.Ident, *syntax.Select:
		return e.name(x, reading)
	case *syntax.This:
		return e.this(x)
	case *syntax.Index:
		element := e.index(x)
		if index, ok := element.(*typed.Index); ok {
			index.T = e.u.Capture(index.T)
		}
		return element
	case *syntax.Unary:
		return e.unary(x)
	case *syntax.Binary:
		return e.binary(x)
	case *syntax.Assign:
		return e.assign(x)
	case *syntax.Cast:
		return e.cast(x)
	case *syntax.InstanceOf:
		return e.instanceOf(x)
	case *syntax.NewArray:
		return e.newArray(x)
	case *syntax.ClassLiteral:
		return e.classLiteral(x)
	case *syntax.Paren, *syntax.Call, *syntax.New, *syntax.Conditional, *syntax.SwitchExpr, *syntax.Lambda, *syntax.MethodRef:
		return e.operand(x).alone()
	case *syntax.ConstructorCall:
		e.errorf(codeMisplacedConstructorCall, e.mark(x, x.Open), "this(…) or super(…) must be the first statement of a constructor")
	case *syntax.ArrayInit:
		e.errorf(codeCannotInfer, x.Span(), "an array initialiser needs a declared array type").
			Helpf("write new T[] {…}")
	case *syntax.Super:
		e.errorf(codeBadOperand, x.Span(), "super is not a value").Helpf("write this, or super.name")
	}
	return e.bad(x.Span())
}

// value checks an expression that has no target type and must have a value.
func (e *env) value(x syntax.Expr) typed.Expr { return e.valueOf(e.expr(x)) }

func (e *env) valueOf(x typed.Expr) typed.Expr {
	if x.Type() != types.Void {
		return x
	}
	e.errorf(codeTypeMismatch, x.Span(), "expected a value, but this call returns nothing")
	return e.bad(x.Span())
}

func (e *env) condition(x syntax.Expr) typed.Expr {
	op := e.operand(x)
	if f, ok := op.(finished); ok && types.IsNumeric(f.Type()) {
		d := e.reportMismatch(&mismatch{at: f.Span(), found: f.Type(), want: types.Boolean})
		if _, isAssignment := f.Expr.(*typed.Assign); isAssignment {
			d.Helpf("= assigns; compare with ==")
		}
		return e.bad(f.Span())
	}
	return e.coerce(op, types.Boolean)
}

func (e *env) literal(x *syntax.Literal) typed.Expr {
	switch at := x.Span(); x.Kind {
	case syntax.BoolLit:
		return constant(at, types.Boolean, types.BoolConst(x.Int != 0))
	case syntax.CharLit:
		return constant(at, types.Char, types.IntConst(x.Int))
	case syntax.IntLit:
		return constant(at, types.Int, types.IntConst(x.Int))
	case syntax.LongLit:
		return constant(at, types.Long, types.IntConst(x.Int))
	case syntax.FloatLit:
		return constant(at, types.Float, types.FloatConst(x.Float))
	case syntax.DoubleLit:
		return constant(at, types.Double, types.FloatConst(x.Float))
	case syntax.StringLit:
		return e.stringConstant(at, jlang.FromUnits(x.Units))
	}
	return constant(x.Span(), types.Null, nil)
}

func (e *env) classLiteral(x *syntax.ClassLiteral) typed.Expr {
	t := e.scope.TypeOrVoid(x.Type, e.report)
	if types.IsInvalid(t) {
		return e.bad(x.Span())
	}
	if _, isVar := innermost(t).(*types.TypeVar); isVar {
		e.errorf(codeErasedType, x.Span(), "%s has no class literal, as type variables are erased", t)
		return e.bad(x.Span())
	}
	return e.classOfType(types.Erase(t), x.Span())
}

func (e *env) classOfType(t types.Type, at diag.Span) typed.Expr {
	arg := t
	if t == types.Void {
		arg = e.u.Lang("Void").Raw()
	} else if primitive, ok := t.(types.Basic); ok {
		arg = e.u.Box(primitive)
	}
	return &typed.ClassLiteral{Value: value(at, &types.Named{Class: e.u.Lang("Class"), Args: []types.Type{arg}}), Of: t}
}

// classOf returns the class of a class type, and nil for any other type.
func classOf(t types.Type) *types.Class {
	if named, ok := t.(*types.Named); ok {
		return named.Class
	}
	return nil
}
