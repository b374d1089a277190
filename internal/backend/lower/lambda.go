package lower

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

func (l *lowerer) lambda(x *typed.Lambda) typed.Expr {
	x = l.bindOuter(x)
	lowered := *x
	lowered.Closure = l.closure(x)
	lowered.Implements, _ = each(x.Implements, func(_ int, m *types.Method) *types.Method { return l.Method(m) })
	if x.Bound != nil {
		lowered.Receiver = l.exprAs(x.Receiver, x.Bound.Type)
	}
	result, around := l.result, l.place
	l.result, l.place.inLambda = x.Result, true
	lowered.Body = l.block(x.Body)
	l.result, l.place = result, around
	if lowered.Closure.Handle = l.handle(&lowered); lowered.Closure.Handle == nil {
		named := lambda{node: &lowered, method: l.place.method, static: l.static, variable: l.initialised}
		if l.place.inField && IsWithinLocal(l.class.Symbol()) {
			named.local = l.class.Symbol()
		}
		l.class.lambdas = append(l.class.lambdas, named)
	}
	return &lowered
}

func (l *lowerer) closure(x *typed.Lambda) *typed.Closure {
	s := usage{unit: l.class.Unit, locals: slices.Clip(x.Params)}
	if x.Bound != nil {
		s.used.Locals = []*typed.Local{x.Bound}
	}
	typed.Walk(x.Body, s.visit)
	if l.place.prologue { // there is no instance yet, not even to enclose an anonymous class
		s.classes = append(s.classes, l.class.Symbol())
	}
	serializable := l.Universe.JDK("java.io", "Serializable").Raw()
	return &typed.Closure{
		Free:         s.free(),
		Prologue:     l.place.prologue,
		Serializable: slices.ContainsFunc(types.Components(x.Type()), func(t types.Type) bool { return l.IsSubtype(t, serializable) }),
	}
}

// Referred returns what a method reference does: a Call, a New, a NewArray or a CloneArray, without conversions.
func Referred(x *typed.Lambda) typed.Expr {
	var result typed.Expr
	switch s := x.Body.Stmts[0].(type) {
	case *typed.Return:
		result = s.X
	case *typed.ExprStmt:
		result = s.X
	}
	for {
		converted, ok := result.(*typed.Convert)
		if !ok {
			return result
		}
		result = converted.X
	}
}

// handle returns what a method reference names, if a method handle can do all that the reference does.
func (l *lowerer) handle(x *typed.Lambda) *types.Method {
	if !x.Reference || slices.ContainsFunc(x.Params, func(p *typed.Local) bool { return isIntersection(p.Type) }) {
		return nil
	}
	var m *types.Method
	var args []typed.Expr
	switch e := Referred(x).(type) {
	case *typed.Call:
		if m, args = e.Method, e.Args; e.Kind == typed.SuperCall || x.Bound != nil && !l.canName(x.Bound.Type) {
			return nil
		}
	case *typed.New:
		if m, args = e.Constructor, e.Args; m.Owner.IsInner() || IsWithinLocal(m.Owner) {
			return nil
		}
	default:
		return nil
	}
	if len(args) > 0 {
		if _, packed := args[len(args)-1].(*typed.NewArray); packed {
			return nil
		}
	}
	if l.isOutOfReach(m) {
		return nil
	}
	if l.MethodAccess(m) == types.Protected && !types.SamePackage(m.Owner, l.class.Symbol()) || !l.canName(m.Owner.Raw()) {
		return nil
	}
	return m
}

func (l *lowerer) isOutOfReach(m *types.Method) bool {
	return l.class.Unit.NoNestHandles && m.Flags.Has(types.Private) && m.Owner != l.class.Symbol()
}

// bindOuter makes `Outer.this::m` keep only the instance that it names, where no handle can reach m. It must not keep
// the inner one, which may not be serialisable.
func (l *lowerer) bindOuter(x *typed.Lambda) *typed.Lambda {
	if !x.Reference {
		return x
	}
	call, ok := Referred(x).(*typed.Call)
	if !ok || !l.isOutOfReach(call.Method) {
		return x
	}
	this, ok := call.Receiver.(*typed.This)
	if !ok {
		return x
	}
	bound, body := *x, *x.Body
	bound.Bound, bound.Receiver, bound.Body = &typed.Local{Name: "rec$", Type: this.T, Kind: typed.Parameter}, this, &body
	receiver := &typed.LocalRef{Value: this.Value, Local: bound.Bound}
	switch s := body.Stmts[0].(type) {
	case *typed.Return:
		body.Stmts = []typed.Stmt{&typed.Return{Step: s.Step, X: withReceiver(s.X, receiver)}}
	case *typed.ExprStmt:
		body.Stmts = []typed.Stmt{&typed.ExprStmt{Step: s.Step, X: withReceiver(s.X, receiver)}}
	}
	return &bound
}

// withReceiver copies a call, and the conversions round it.
func withReceiver(x, receiver typed.Expr) typed.Expr {
	if converted, ok := x.(*typed.Convert); ok {
		return with(converted, true, func(c *typed.Convert) { c.X = withReceiver(c.X, receiver) })
	}
	return with(x.(*typed.Call), true, func(call *typed.Call) { call.Receiver = receiver })
}

// canName reports whether the JVM lets the class at hand refer to the erasure of t (JVMS 5.4.4).
func (l *lowerer) canName(t types.Type) bool {
	switch t := types.Erase(t).(type) {
	case *types.Array:
		return l.canName(t.Elem)
	case *types.Named:
		return types.SamePackage(t.Class, l.class.Symbol()) || l.ClassAccess(t.Class).Has(types.Public|types.Protected)
	}
	return true
}

func isIntersection(t types.Type) bool {
	switch t := t.(type) {
	case *types.Intersection:
		return true
	case *types.TypeVar:
		return isIntersection(t.Upper)
	}
	return false
}
