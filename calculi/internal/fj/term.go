package fj

import "slices"

// A Term is a node of a term. Each form is a pointer type, and nothing changes it once it has been checked.
type Term interface {
	At() Pos
	// Parts returns the subterms in order of evaluation, in a slice that the caller may change.
	Parts() []Term
	// With returns the same form with other parts. It keeps the slice.
	With(parts []Term) Term
	// Layout says how the term prints.
	Layout(l *Layout)
}

// A Value is a term that is known to be finished, so that neither evaluation nor substitution looks into it.
type Value interface {
	Term
	// IsValue marks the forms that are values.
	IsValue()
}

// A Builder is a form that is a value as soon as its parts are, with no step in between.
type Builder interface {
	Term
	// Build returns that value.
	Build(parts []Term) Value
}

// A Lazy is a form, such as a conditional, that is a redex before all its parts are values.
type Lazy interface {
	// Strict returns how many parts are evaluated first.
	Strict() int
}

// A Binder is a form that binds a variable.
type Binder interface {
	// Binds reports whether the variable is bound in the part with that index.
	Binds(part int, variable string) bool
}

// The forms of Featherweight Java.
type (
	// A Var is a variable, or this.
	Var struct{ Name }

	// A Select is Receiver.Field.
	Select struct {
		Pos
		Receiver Term
		Field    *Member
	}

	// A Call is Receiver.Method(Args).
	Call struct {
		Pos
		Receiver Term
		Method   *Member
		Args     []Term
	}

	// A New is new Class(Args).
	New struct {
		Pos
		Class TypeExpr
		Args  []Term
	}

	// A Cast is (Target) Operand.
	Cast struct {
		Pos
		Target  TypeExpr
		Operand Term
	}

	// An Object is a New whose arguments are values.
	Object struct{ New }
)

// A Member is the name after a dot. Every copy that evaluation makes of the term shares it.
type Member struct {
	Name
	Of Type // the type in which the checker found it
}

func (t *Var) Parts() []Term    { return nil }
func (t *Select) Parts() []Term { return []Term{t.Receiver} }
func (t *Call) Parts() []Term {
	return append(append(make([]Term, 0, 1+len(t.Args)), t.Receiver), t.Args...)
}
func (t *New) Parts() []Term  { return slices.Clone(t.Args) }
func (t *Cast) Parts() []Term { return []Term{t.Operand} }

func (t *Var) With([]Term) Term          { return t }
func (t *Select) With(parts []Term) Term { return &Select{t.Pos, parts[0], t.Field} }
func (t *Call) With(parts []Term) Term   { return &Call{t.Pos, parts[0], t.Method, parts[1:]} }
func (t *New) With(parts []Term) Term    { return &New{t.Pos, t.Class, parts} }
func (t *Cast) With(parts []Term) Term   { return &Cast{t.Pos, t.Target, parts[0]} }

func (t *New) Build(parts []Term) Value { return &Object{New{t.Pos, t.Class, parts}} }
func (*Object) IsValue()                {}

func (t *Var) Layout(l *Layout) { l.Text(t.Text) }
func (t *Select) Layout(l *Layout) {
	l.Term(t.Receiver, Primary).Text(".").Text(t.Field.Text)
}
func (t *Call) Layout(l *Layout) {
	l.Term(t.Receiver, Primary).Text(".").Text(t.Method.Text).Arguments(t.Args)
}
func (t *New) Layout(l *Layout) { l.Text("new ").Type(t.Class.Type()).Arguments(t.Args) }
func (t *Cast) Layout(l *Layout) {
	l.Binds(Prefix).Text("(").Type(t.Target.Type()).Text(") ").Term(t.Operand, Prefix)
}

// A substitution gives the term for a variable, or nil. Those terms are closed, so no variable is captured.
type substitution func(variable string) Term

// Replace is [v/variable]t, for a closed v.
func Replace(t Term, variable string, v Term) Term {
	return substitute(t, func(name string) Term {
		if name == variable {
			return v
		}
		return nil
	})
}

func substitute(t Term, value substitution) Term {
	switch t := t.(type) {
	case Value:
		return t
	case *Var:
		if v := value(t.Text); v != nil {
			return v
		}
		return t
	case *Let:
		return t.postpone(value)
	}
	parts := t.Parts()
	binder, binds := t.(Binder)
	for i, part := range parts {
		if binds {
			parts[i] = substitute(part, outside(binder, i, value))
		} else {
			parts[i] = substitute(part, value)
		}
	}
	return t.With(parts)
}

func outside(b Binder, part int, value substitution) substitution {
	return func(variable string) Term {
		if b.Binds(part, variable) {
			return nil
		}
		return value(variable)
	}
}

// A Typed is a form that holds types.
type Typed interface {
	// WithTypes returns the same form with f applied to each of its own types.
	WithTypes(f func(Type) Type) Term
}

func (t *New) WithTypes(f func(Type) Type) Term {
	return &New{t.Pos, &Known{t.Class.At(), f(t.Class.Type())}, t.Args}
}

func (t *Cast) WithTypes(f func(Type) Type) Term {
	return &Cast{t.Pos, &Known{t.Target.At(), f(t.Target.Type())}, t.Operand}
}

// SubstituteTypes applies f to every type in a term that has been checked. Values have no type variables.
func SubstituteTypes(t Term, f func(Type) Type) Term {
	if _, ok := t.(Value); ok {
		return t
	}
	t = t.With(Map(t.Parts(), func(part Term) Term { return SubstituteTypes(part, f) }))
	if typed, ok := t.(Typed); ok {
		return typed.WithTypes(f)
	}
	return t
}

// Instantiate returns the body of m for one call.
func (m *Method) Instantiate(this Term, args []Term) Term {
	return substitute(m.Body, func(variable string) Term {
		if variable == "this" {
			return this
		}
		return args[IndexOf(m.Params, variable)]
	})
}

func isValue(t Term) bool {
	for work := []Term{t}; len(work) > 0; {
		t, work = work[len(work)-1], work[:len(work)-1]
		switch t.(type) {
		case Value:
		case Builder:
			work = append(work, t.Parts()...)
		default:
			return false
		}
	}
	return true
}
