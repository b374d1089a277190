package body

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// convert spells out the conversion of x to target, which is known to be allowed (JLS 5).
func (e *env) convert(x typed.Expr, target types.Type) typed.Expr {
	t := x.Type()
	if t == target || t == types.Invalid {
		return x
	}
	switch {
	case types.IsPrimitive(target):
		return e.numeric(e.unbox(x), target.(types.Basic))
	case types.IsPrimitive(t):
		// A constant may narrow on its way into a Byte, Short or Character.
		if narrow := e.u.Unbox(target); narrow != types.Invalid {
			x = e.numeric(x, narrow)
		}
		return conversion(typed.Box, x, e.u.Box(x.Type().(types.Basic)))
	}
	// Like javac, leave out a cast after erasure that the target does not need.
	if bare := withoutErasureCast(x); bare != x && e.u.IsSubtype(bare.Type(), types.Erase(target)) {
		return bare
	}
	return x
}

func conversion(kind typed.Conversion, x typed.Expr, to types.Type) typed.Expr {
	return &typed.Convert{Value: value(x.Span(), to), Kind: kind, X: x}
}

// unbox returns x as a primitive. Its type is one, or unboxes to one.
func (e *env) unbox(x typed.Expr) typed.Expr {
	primitive := e.u.Unbox(x.Type())
	if types.IsPrimitive(x.Type()) || primitive == types.Invalid {
		return x
	}
	if box := e.u.Box(primitive); classOf(types.Erase(x.Type())) != box.Class {
		x = conversion(typed.Erasure, x, box)
	}
	return conversion(typed.Unbox, x, primitive)
}

func (e *env) numeric(x typed.Expr, to types.Basic) typed.Expr {
	if x.Type() == to {
		return x
	}
	if c := constantOf(x); c != nil {
		return constant(x.Span(), to, convertConstant(c, to))
	}
	return conversion(typed.Numeric, x, to)
}

// narrowsTo reports whether x is an int constant that the narrower target, or its box, can hold (JLS 5.2).
func (e *env) narrowsTo(x typed.Expr, target types.Type) bool {
	c, ok := constantOf(x).(types.IntConst)
	if !ok || x.Type() == types.Long {
		return false
	}
	if _, isVar := target.(*types.TypeVar); isVar {
		return false
	}
	to := e.u.Unbox(target)
	return (to == types.Byte || to == types.Short || to == types.Char) && convertConstant(c, to) == c
}

// restore builds an expression that reads a member declared with one type and seen with another, and casts it where
// erasure has lost the difference.
func (e *env) restore(declared, actual types.Type, build func(types.Type) typed.Expr) typed.Expr {
	if declared == actual || !types.IsReference(actual) {
		return build(actual)
	}
	erased := types.Erase(declared)
	if e.u.IsSubtype(erased, types.Erase(actual)) {
		return build(actual)
	}
	return conversion(typed.Erasure, build(erased), actual)
}

func withoutErasureCast(x typed.Expr) typed.Expr {
	if c, ok := x.(*typed.Convert); ok && c.Kind == typed.Erasure {
		return c.X
	}
	return x
}

// promote returns the type in which numbers of the given types are combined (JLS 5.6).
func promote(a, b types.Basic) types.Basic { return max(a, b, types.Int) }

// cast checks a cast expression (JLS 15.16).
func (e *env) cast(x *syntax.Cast) typed.Expr {
	target := e.castType(x)
	op := e.operand(x.X)
	if _, ok := op.(functional); ok {
		return conversion(typed.Upcast, e.coerce(op, target), target)
	}
	operand := e.valueOf(op.alone())
	t := operand.Type()
	switch {
	case types.IsInvalid(target):
		return e.bad(x.Span())
	case types.IsInvalid(t):
		return &typed.Bad{Value: value(x.Span(), target)}
	case !e.u.IsCastable(t, target):
		e.incompatible(codeInvalidCast, operand.Span(), t, target, "cannot cast %s to %s")
		return &typed.Bad{Value: value(x.Span(), target)}
	}
	e.lint.Test(e.source, x.Span(), operand, target)
	return e.castTo(operand, target, x.Span())
}

func (e *env) castType(x *syntax.Cast) types.Type {
	first := e.typ(x.Type)
	if len(x.Bounds) == 0 || types.IsInvalid(first) {
		return first
	}
	class, ok := first.(*types.Named)
	if !ok {
		e.errorf(codeInvalidCast, x.Type.Span(), "only a class or an interface may precede & in a cast, and %s is neither", first)
		return types.Invalid
	}
	parts := []*types.Named{class}
	all := []types.Type{first}
	for _, bound := range x.Bounds {
		t := e.typ(bound)
		switch part, ok := t.(*types.Named); {
		case types.IsInvalid(t):
		case !ok || !part.Class.IsInterface():
			e.errorf(codeInvalidCast, bound.Span(), "only interfaces may follow & in a cast, and %s is not one", t)
		case slices.ContainsFunc(parts, func(earlier *types.Named) bool { return earlier.Class == part.Class }):
			e.errorf(codeInvalidCast, bound.Span(), "%s is named twice in this cast", part.Class)
		default:
			parts, all = append(parts, part), append(all, t)
			continue
		}
		return types.Invalid
	}
	if !e.scope.CheckIntersection(parts, x.Type.Span(), e.report) {
		return types.Invalid
	}
	return &types.Intersection{Types: all}
}

// castTo spells out a cast that is known to be allowed. The result is never a variable.
func (e *env) castTo(x typed.Expr, target types.Type, at diag.Span) typed.Expr {
	if primitive, ok := target.(types.Basic); ok && e.u.Unbox(x.Type()) == types.Invalid {
		x = &typed.Convert{Value: value(at, e.u.Box(primitive)), Kind: typed.Downcast, X: withoutErasureCast(x)}
	}
	x = e.convert(x, target)
	if c := constantOf(x); c != nil && (types.IsPrimitive(target) || types.IsString(target)) {
		return constant(at, target, c)
	}
	if types.IsPrimitive(target) {
		return x
	}
	kind := typed.Downcast
	if _, several := target.(*types.Intersection); !several && e.u.IsSubtype(types.Erase(x.Type()), types.Erase(target)) {
		kind = typed.Upcast
	}
	return &typed.Convert{Value: value(at, e.u.Capture(target)), Kind: kind, X: x}
}
