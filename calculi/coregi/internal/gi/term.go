package gi

import "github.com/batak-lang/batak/calculi/internal/fj"

// The terms that CoreGI adds. Its others are those of package fj, but for fj.Call, which never occurs.
type (
	// A Call is Receiver.<TypeArgs>Method(Args).
	Call struct {
		fj.Pos
		Receiver fj.Term
		Method   *Callee
		TypeArgs []fj.TypeExpr
		Args     []fj.Term
	}

	// A StaticCall is Iface[Heads].<TypeArgs>Method(Args).
	StaticCall struct {
		fj.Pos
		Iface    fj.TypeExpr // an IfaceType
		Heads    []fj.TypeExpr
		Method   fj.Name
		TypeArgs []fj.TypeExpr
		Args     []fj.Term
	}
)

// A Callee is the method that a call names. Every copy that evaluation makes of the call shares it.
type Callee struct {
	fj.Name
	Via *fj.Ref // the interface after `::`, or nil

	// The checker sets these when it first meets the call, and keeps to them: evaluation may narrow the receiver to
	// a class with a method of the same name.
	Bound     bool
	Interface fj.ClassName // the one that declares the method; zero for a class's method
}

// OfInterface reports whether the call is bound to an interface's method.
func (c *Callee) OfInterface() bool { return c.Interface != fj.ClassName{} }

// TypesOf returns what each written type means.
func TypesOf(written []fj.TypeExpr) []Type { return fj.Map(written, fj.TypeExpr.Type) }

// Needs returns the constraint that must hold for the call.
func (t *StaticCall) Needs() Implements {
	return Implements{ListOf(TypesOf(t.Heads)...), t.Iface.Type().(IfaceType)}
}

func (t *Call) Parts() []fj.Term {
	return append(append(make([]fj.Term, 0, 1+len(t.Args)), t.Receiver), t.Args...)
}
func (t *StaticCall) Parts() []fj.Term { return append([]fj.Term(nil), t.Args...) }

func (t *Call) With(parts []fj.Term) fj.Term {
	return &Call{t.Pos, parts[0], t.Method, t.TypeArgs, parts[1:]}
}
func (t *StaticCall) With(parts []fj.Term) fj.Term {
	return &StaticCall{t.Pos, t.Iface, t.Heads, t.Method, t.TypeArgs, parts}
}

func (t *Call) WithTypes(f func(Type) Type) fj.Term {
	return &Call{t.Pos, t.Receiver, t.Method, fj.Map(t.TypeArgs, lift(f)), t.Args}
}
func (t *StaticCall) WithTypes(f func(Type) Type) fj.Term {
	g := lift(f)
	return &StaticCall{t.Pos, g(t.Iface), fj.Map(t.Heads, g), t.Method, fj.Map(t.TypeArgs, g), t.Args}
}

func lift(f func(Type) Type) func(fj.TypeExpr) fj.TypeExpr {
	return func(t fj.TypeExpr) fj.TypeExpr { return &fj.Known{Pos: t.At(), Is: f(t.Type())} }
}

func (t *Call) Layout(l *fj.Layout) {
	angled(l.Term(t.Receiver, fj.Primary).Text("."), TypesOf(t.TypeArgs))
	if l.Text(t.Method.Text); t.Method.Via != nil {
		l.Text("::" + t.Method.Via.Class.String())
	}
	l.Arguments(t.Args)
}

func (t *StaticCall) Layout(l *fj.Layout) {
	commas(l.Type(t.Iface.Type()).Text("["), TypesOf(t.Heads)).Text("].")
	angled(l, TypesOf(t.TypeArgs))
	l.Text(t.Method.Text).Arguments(t.Args)
}
