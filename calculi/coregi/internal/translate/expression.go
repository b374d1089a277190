package translate

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/designated"
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A variable is the type of one in the source, and its name in the translation.
type variable struct {
	typ  fj.Type
	name string
}

// An environment is Γ.
type environment map[string]variable

// body is OK-MDEF♭, for a method in which `this` has that type and goes by the name self.
func (t *translator) body(m *gi.Method, this gi.ClassType, self string) string {
	g := environment{"this": {this, self}}
	for _, p := range m.Sig.Params {
		g[p.Text] = variable{p.Type.Type(), p.Text}
	}
	return fj.Show(t.at(g, m.Body, m.Sig.Result.Type()))
}

// expression is Γ ⊢♭ e : T ⇝ e', figure 4.16. The term that it returns is fit only for printing.
func (t *translator) expression(g environment, e fj.Term) (fj.Term, fj.Type) {
	switch e := e.(type) {
	case *fj.Var: // EXP-VAR♭
		return &fj.Var{Name: fj.Name{Text: g[e.Text].name}}, g[e.Text].typ
	case *fj.Select: // EXP-FIELD♭
		object, class := t.expression(g, e.Receiver)
		fields := t.table.Fields(class.(gi.ClassType))
		return e.With([]fj.Term{object}), fields[fj.IndexOf(fields, e.Field.Text)].Type.Type()
	case *gi.Call:
		return t.expInvoke(g, e)
	case *fj.New: // EXP-NEW♭
		class := e.Class.Type().(gi.ClassType)
		return construct(t.names.of(class), t.arguments(g, e.Args, t.table.Fields(class))...), class
	case *fj.Cast: // EXP-CAST♭
		operand, _ := t.expression(g, e.Operand)
		return &cast{fj.Cast{Operand: operand}, t.names.of(e.Target.Type())}, e.Target.Type()
	}
	return t.primitive(g, e)
}

// expInvoke is EXP-INVOKE♭, with mtype♭ for the method to which the checker bound the call.
func (t *translator) expInvoke(g environment, e *gi.Call) (fj.Term, fj.Type) {
	object, found := t.expression(g, e.Receiver)
	name := e.Method.Text
	var m *gi.Method
	if e.Method.OfInterface() {
		d := t.table.Interface(e.Method.Interface)
		m = d.Methods.Find(name)
		object, name = t.wrap(object, found, d.Self()), t.methodName(d, m)
	} else {
		m, _, _ = t.table.ClassMethod(name, found.(gi.ClassType))
	}
	return &fj.Call{Receiver: object, Method: &fj.Member{Name: fj.Name{Text: name}}, Args: t.arguments(g, e.Args, m.Sig.Params)}, m.Sig.Result.Type()
}

// primitive passes literals and operators through. Only the branches of a conditional can need wrappers.
func (t *translator) primitive(g environment, e fj.Term) (fj.Term, fj.Type) {
	switch e := e.(type) {
	case fj.Literal:
		return e, e.Type()
	case *fj.Conditional:
		return e.With([]fj.Term{t.at(g, e.Test, fj.Boolean), t.at(g, e.Then, e.Kept()), t.at(g, e.Else, e.Kept())}), e.Kept()
	}
	// No primitive is ever wrapped, so it does not matter which of the three an operator gives.
	return e.With(fj.Map(e.Parts(), func(operand fj.Term) fj.Term { return t.at(g, operand, nil) })), nil
}

func (t *translator) arguments(g environment, args []fj.Term, params []fj.Binding) []fj.Term {
	translated := make([]fj.Term, len(args))
	for i, arg := range args {
		translated[i] = t.at(g, arg, params[i].Type.Type())
	}
	return translated
}

// at translates a term for a place that wants a supertype of its own.
func (t *translator) at(g environment, e fj.Term, wanted fj.Type) fj.Term {
	term, found := t.expression(g, e)
	return t.wrap(term, found, wanted)
}

// wrap adds a wrapper unless found is below wanted by SUB-KERNEL♭. The checker has seen to it that SUB-IMPL♭ then holds.
func (t *translator) wrap(e fj.Term, found, wanted fj.Type) fj.Term {
	super, ok := wanted.(gi.IfaceType)
	if !ok {
		return e
	}
	if sub, ok := found.(gi.IfaceType); ok && slices.Contains(t.above(t.table.Interface(sub.Name)), t.table.Interface(super.Name)) {
		return e
	}
	return construct(designated.Wrapper(t.names.of(super)), e)
}

func construct(class string, args ...fj.Term) fj.Term {
	return &fj.New{Class: &fj.Known{Is: fj.ClassName{Name: class}}, Args: args}
}

// A cast prints as iFJ writes one.
type cast struct {
	fj.Cast
	target string
}

func (e *cast) Layout(l *fj.Layout) {
	l.Text("cast("+e.target+", ").Term(e.Operand, fj.Loosest).Text(")")
}
