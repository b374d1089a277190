package lower

import (
	"cmp"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

func (l *lowerer) exprs(list []typed.Expr) ([]typed.Expr, bool) {
	return each(list, func(_ int, x typed.Expr) typed.Expr { return l.expr(x) })
}

// exprAs lowers x, which may be nil, for a place of the type want.
func (l *lowerer) exprAs(x typed.Expr, want types.Type) typed.Expr {
	if x == nil {
		return nil
	}
	return l.fit(l.expr(x), want)
}

// fit casts x if it is a want only through a bound that erasure drops.
func (l *lowerer) fit(x typed.Expr, want types.Type) typed.Expr {
	if !l.NeedsCast(x.Type(), want) {
		return x
	}
	return &typed.Convert{Value: maker(x.Span()).value(types.Erase(want)), Kind: typed.Erasure, X: x}
}

// effect lowers an expression whose value is dropped, and so not cast.
func (l *lowerer) effect(x typed.Expr) typed.Expr {
	if call, ok := x.(*typed.Call); ok {
		return l.call(call)
	}
	return l.expr(x)
}

func (l *lowerer) expr(x typed.Expr) typed.Expr {
	switch x := x.(type) {
	case *typed.LocalRef:
		if x.Local.Kind == typed.LoopVariable {
			return cmp.Or(l.standIns[x.Local], typed.Expr(x))
		}
	case *typed.Current:
		if l.current != nil {
			return l.fit(&typed.Current{Value: maker(x.Span()).value(l.current)}, x.T)
		}
	case *typed.FieldRef:
		return l.fit(l.field(x), x.T)
	case *typed.Call:
		return l.fit(l.call(x), x.T)
	case *typed.New:
		return l.create(x)
	case *typed.Assign:
		return l.assign(x)
	case *typed.Update:
		return l.update(x)
	case *typed.Lambda:
		return l.lambda(x)
	case *typed.SwitchExpr:
		return fill(l, x, typed.SwitchExpr{Value: x.Value, Cases: l.cases(x.Cases)})
	case *typed.Conditional:
		cond, then, otherwise := l.expr(x.Cond), l.exprAs(x.Then, x.T), l.exprAs(x.Else, x.T)
		return with(x, cond != x.Cond || then != x.Then || otherwise != x.Else, func(x *typed.Conditional) { x.Cond, x.Then, x.Else = cond, then, otherwise })
	case *typed.NewArray:
		elem := types.Erase(x.T).(*types.Array).Elem
		dims, newDims := l.exprs(x.Dims)
		elems, newElems := each(x.Elems, func(_ int, e typed.Expr) typed.Expr { return l.exprAs(e, elem) })
		return with(x, newDims || newElems, func(x *typed.NewArray) { x.Dims, x.Elems = dims, elems })
	default:
		return l.operands(x)
	}
	return x
}

// operands lowers the expressions that change only if an operand does.
func (l *lowerer) operands(x typed.Expr) typed.Expr {
	switch x := x.(type) {
	case *typed.Index:
		array, index := l.expr(x.X), l.expr(x.Index)
		return with(x, array != x.X || index != x.Index, func(x *typed.Index) { x.X, x.Index = array, index })
	case *typed.Length:
		operand := l.expr(x.X)
		return with(x, operand != x.X, func(x *typed.Length) { x.X = operand })
	case *typed.CloneArray:
		operand := l.expr(x.X)
		return with(x, operand != x.X, func(x *typed.CloneArray) { x.X = operand })
	case *typed.Unary:
		operand := l.expr(x.X)
		return with(x, operand != x.X, func(x *typed.Unary) { x.X = operand })
	case *typed.Binary:
		left, right := l.expr(x.X), l.expr(x.Y)
		return with(x, left != x.X || right != x.Y, func(x *typed.Binary) { x.X, x.Y = left, right })
	case *typed.Concat:
		parts, changed := l.exprs(x.Parts)
		return with(x, changed, func(x *typed.Concat) { x.Parts = parts })
	case *typed.Convert:
		operand := l.expr(x.X)
		return with(x, operand != x.X, func(x *typed.Convert) { x.X = operand })
	case *typed.InstanceOf:
		operand := l.expr(x.X)
		return with(x, operand != x.X, func(x *typed.InstanceOf) { x.X = operand })
	}
	return x
}

// declaredType returns the type of a use of a member. An interface lists an inherited member with its type arguments
// filled in, so the declaration may promise less than the checker saw.
func (l *lowerer) declaredType(used, listed, declared types.Type) types.Type {
	if l.NeedsCast(declared, listed) {
		return types.Erase(declared)
	}
	return used
}

func (l *lowerer) field(x *typed.FieldRef) *typed.FieldRef {
	f := l.Field(x.Field)
	object := l.receiver(x.X, f.Owner, f.Flags)
	return with(x, f != x.Field || object != x.X, func(ref *typed.FieldRef) {
		ref.Field, ref.X, ref.T = f, object, l.declaredType(x.T, x.Field.Type, f.Type)
		if f.Flags.Has(types.Static) {
			ref.From = cmp.Or(x.From, x.Field.Owner)
		}
	})
}

func (l *lowerer) receiver(x typed.Expr, owner *types.Class, flags types.Flags) typed.Expr {
	if flags.Has(types.Static) {
		return l.expr(x)
	}
	return l.exprAs(x, owner.Raw())
}

func (l *lowerer) call(x *typed.Call) *typed.Call {
	m := l.Method(x.Method)
	if x.Kind == typed.SuperCall && l.Class(x.From) != x.From {
		// What runs may be an override that the interface hides, and to call its bridge would dispatch again.
		m = l.Implementation(x.From, m)
	}
	receiver := l.receiver(x.Receiver, x.Method.Owner, m.Flags)
	args, changed := l.arguments(x.Args, m)
	return with(x, changed || m != x.Method || receiver != x.Receiver, func(call *typed.Call) {
		call.Method, call.Receiver, call.Args, call.T = m, receiver, args, l.declaredType(x.T, x.Method.Result, m.Result)
		if x.Kind == typed.StaticCall {
			call.From = cmp.Or(x.From, x.Method.Owner)
		}
	})
}

func (l *lowerer) arguments(args []typed.Expr, m *types.Method) ([]typed.Expr, bool) {
	if len(args) != len(m.Params) { // a signature polymorphic call (JLS 15.12.3)
		return l.exprs(args)
	}
	return each(args, func(i int, x typed.Expr) typed.Expr { return l.exprAs(x, m.Params[i]) })
}

func (l *lowerer) create(x *typed.New) typed.Expr {
	if x.Body != nil {
		l.class.declare(x.Body, l.place)
	}
	constructor := l.Method(x.Constructor)
	outer := l.outer(x.Outer, constructor.Owner)
	args, changed := l.arguments(x.Args, constructor)
	return with(x, changed || outer != x.Outer || constructor != x.Constructor, func(x *typed.New) {
		x.Constructor, x.Outer, x.Args = constructor, outer, args
	})
}

// outer lowers the enclosing instance, if any, that a constructor of class is given.
func (l *lowerer) outer(x typed.Expr, class *types.Class) typed.Expr {
	if x == nil {
		return nil
	}
	if local := l.class.Unit.Find(class); local != nil && local.place.prologue {
		if outer := local.Outer(); outer != nil {
			return &typed.This{Value: maker(x.Span()).value(outer.Self()), Class: outer}
		}
		return nil
	}
	return l.exprAs(x, class.Enclosing.Raw())
}

// variable lowers the target of an assignment, and returns the type that it is declared with.
func (l *lowerer) variable(x typed.Expr) (typed.Expr, types.Type) {
	if ref, ok := x.(*typed.FieldRef); ok {
		ref = l.field(ref)
		return ref, ref.Field.Type
	}
	return l.expr(x), x.Type()
}

func (l *lowerer) assign(x *typed.Assign) typed.Expr {
	target, declared := l.variable(x.Target)
	value := l.exprAs(x.X, declared)
	return with(x, target != x.Target || value != x.X, func(x *typed.Assign) { x.Target, x.X = target, value })
}

func (l *lowerer) update(x *typed.Update) typed.Expr {
	target, declared := l.variable(x.Target)
	around := l.current
	if l.current = nil; target.Type() != x.Target.Type() {
		l.current = target.Type()
	}
	value := l.exprAs(x.X, declared)
	l.current = around
	lowered := with(x, target != x.Target || value != x.X, func(u *typed.Update) {
		u.Target, u.X, u.T = target, value, l.declaredType(x.T, x.Target.Type(), target.Type())
	})
	return l.fit(lowered, x.T)
}
