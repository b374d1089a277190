package body

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// maxConstantString is the longest constant that a class file can hold.
const maxConstantString = 65534

func binaryOp(op syntax.Op) typed.Op {
	return [...]typed.Op{
		syntax.OrOr: typed.OrElse, syntax.AndAnd: typed.AndAlso,
		syntax.Or: typed.Or, syntax.Xor: typed.Xor, syntax.And: typed.And,
		syntax.Eq: typed.Eq, syntax.Ne: typed.Ne,
		syntax.Lt: typed.Lt, syntax.Gt: typed.Gt, syntax.Le: typed.Le, syntax.Ge: typed.Ge,
		syntax.Shl: typed.Shl, syntax.Shr: typed.Shr, syntax.Ushr: typed.Ushr,
		syntax.Add: typed.Add, syntax.Sub: typed.Sub, syntax.Mul: typed.Mul, syntax.Div: typed.Div, syntax.Rem: typed.Rem,
	}[op]
}

// unary checks a prefix or postfix operation (JLS 15.14, 15.15).
func (e *env) unary(x *syntax.Unary) typed.Expr {
	if x.Op >= syntax.PreInc {
		return e.increment(x)
	}
	operand := e.value(x.X)
	t := e.u.Unbox(operand.Type())
	op, ok, result := typed.Neg, types.IsNumeric(t), promote(t, t)
	switch x.Op {
	case syntax.Not:
		op, ok, result = typed.Not, t == types.Boolean, types.Boolean
	case syntax.Complement:
		op, ok = typed.Complement, types.IsIntegral(t)
	}
	if !ok {
		return e.badOperand(x, operand)
	}
	operand = e.convert(operand, result)
	if x.Op == syntax.Plus {
		return operand
	}
	if c := constantOf(operand); c != nil {
		return constant(x.Span(), result, foldUnary(op, c, result))
	}
	return &typed.Unary{Value: value(x.Span(), result), Op: op, X: operand}
}

func (e *env) badOperand(x *syntax.Unary, operand typed.Expr) typed.Expr {
	if !types.IsInvalid(operand.Type()) {
		e.errorf(codeBadOperand, e.mark(x, x.OpSpan), "operator %s cannot be applied to %s", x.Op, operand.Type())
	}
	return e.bad(x.Span())
}

func (e *env) binary(x *syntax.Binary) typed.Expr {
	left, at := e.value(x.X), e.mark(x, x.OpSpan)
	if x.Op != syntax.AndAnd && x.Op != syntax.OrOr {
		return e.operate(x.Op, left, e.value(x.Y), at)
	}
	y := e.knowing(left, x.Op == syntax.AndAnd).value(x.Y)
	e.checkMatchedOnce(left, x.Op == syntax.OrOr, y, x.Op == syntax.OrOr)
	if e.code.hasPatterns && (types.IsInvalid(left.Type()) || types.IsInvalid(y.Type())) { // keep the other side's patterns
		return &typed.Binary{Value: value(at, types.Boolean), Op: binaryOp(x.Op), X: left, Y: y}
	}
	return e.operate(x.Op, left, y, at)
}

// operate applies a binary operator to two checked operands (JLS 15.17 to 15.24).
func (e *env) operate(op syntax.Op, x, y typed.Expr, at diag.Span) typed.Expr {
	if types.IsInvalid(x.Type()) || types.IsInvalid(y.Type()) {
		return e.bad(at)
	}
	if op == syntax.Add && (e.isText(x.Type()) || e.isText(y.Type())) {
		return e.concat(x, y, at)
	}
	if (op == syntax.Eq || op == syntax.Ne) && types.IsReference(x.Type()) && types.IsReference(y.Type()) {
		e.lint.Identity(e.source, at, x, y)
		return e.identity(op, x, y, at)
	}
	operands, result := operatorType(op, e.u.Unbox(x.Type()), e.u.Unbox(y.Type()))
	if operands == types.Invalid {
		d := e.errorf(codeBadOperand, at, "operator %s cannot be applied to %s and %s", op, x.Type(), y.Type())
		if op >= syntax.Lt && op <= syntax.Ge && types.IsString(x.Type()) && types.IsString(y.Type()) {
			d.Helpf("order strings with compareTo")
		}
		return e.bad(at)
	}
	x = e.convert(x, operands)
	if op >= syntax.Shl && op <= syntax.Ushr {
		y = e.convert(y, types.Int)
	} else {
		y = e.convert(y, operands)
	}
	return combine(binaryOp(op), x, y, value(at, result))
}

func combine(op typed.Op, x, y typed.Expr, result typed.Value) typed.Expr {
	if c := foldBinary(op, constantOf(x), constantOf(y), x.Type()); c != nil {
		return &typed.Const{Value: result, Constant: c}
	}
	return &typed.Binary{Value: result, Op: op, X: x, Y: y}
}

// operatorType returns the type in which op works on primitives of types a and b, or Invalid, and that of its result.
func operatorType(op syntax.Op, a, b types.Basic) (operands, result types.Basic) {
	booleans := a == types.Boolean && b == types.Boolean
	numbers := types.IsNumeric(a) && types.IsNumeric(b)
	integers := types.IsIntegral(a) && types.IsIntegral(b)
	switch {
	case op <= syntax.Ne && booleans:
		return types.Boolean, types.Boolean
	case op >= syntax.Or && op <= syntax.And && integers, op >= syntax.Add && numbers:
		return promote(a, b), promote(a, b)
	case op >= syntax.Eq && op <= syntax.Ge && numbers:
		return promote(a, b), types.Boolean
	case op >= syntax.Shl && op <= syntax.Ushr && integers:
		return promote(a, a), promote(a, a)
	}
	return types.Invalid, types.Invalid
}

func (e *env) identity(op syntax.Op, x, y typed.Expr, at diag.Span) typed.Expr {
	a, b := x.Type(), y.Type()
	if !e.u.IsCastable(a, b) && !e.u.IsCastable(b, a) {
		e.incompatible(codeBadOperand, at, a, b, "%s and %s cannot be compared, as no value is both")
		return &typed.Bad{Value: value(at, types.Boolean)}
	}
	return combine(binaryOp(op), e.convert(x, e.u.Object()), e.convert(y, e.u.Object()), value(at, types.Boolean))
}

// isText reports whether t makes + a concatenation.
func (e *env) isText(t types.Type) bool {
	if v, ok := t.(*types.TypeVar); ok {
		return types.IsString(types.Erase(v))
	}
	return types.IsString(t)
}

// concat joins two operands as text (JLS 15.18.1). A chain of them becomes one node.
func (e *env) concat(x, y typed.Expr, at diag.Span) typed.Expr {
	if a, b := constantOf(x), constantOf(y); a != nil && b != nil {
		return e.stringConstant(at, jlang.Concat(constantText(a, x.Type()), constantText(b, y.Type())))
	}
	joined, ok := x.(*typed.Concat)
	if !ok {
		joined = &typed.Concat{Parts: append(make([]typed.Expr, 0, 4), e.textPart(x))}
	}
	joined.Value = value(at, e.u.StringType())
	joined.Parts = append(joined.Parts, e.textPart(y))
	return joined
}

func (e *env) textPart(x typed.Expr) typed.Expr {
	if types.IsString(x.Type()) {
		return x
	}
	return withoutErasureCast(x)
}

func (e *env) stringConstant(at diag.Span, text string) typed.Expr {
	if len(text) > maxConstantString && len(jlang.Units(text)) > maxConstantString {
		e.errorf(codeConstantTooLong, at, "this constant string is longer than Java's limit of 65,534 characters").
			Helpf("join its parts at run time, with String.concat or a StringBuilder")
		return e.bad(at)
	}
	return constant(at, e.u.StringType(), types.StringConst(text))
}
