package fj

// A Let is `let Variable = Bound in body`. The variable's type is nil in a calculus that does not write it.
//
// A substitution stops at its body, and goes on when someone asks for that. Otherwise each of a long run of lets would
// copy all the later ones.
type Let struct {
	Pos
	Variable Binding
	Bound    Term
	body     Term
	pending  substitution // has yet to be applied to body; may be nil
}

// NewLet returns `let variable = bound in body`.
func NewLet(at Pos, variable Binding, bound, body Term) *Let {
	return &Let{at, variable, bound, body, nil}
}

// Body returns the term after `in`.
func (t *Let) Body() Term {
	if t.pending == nil {
		return t.body
	}
	return substitute(t.body, t.pending)
}

// postpone is substitute. A variable has one binder, so no two substitutions that reach the body replace the same one.
func (t *Let) postpone(s substitution) Term {
	return &Let{t.Pos, t.Variable, substitute(t.Bound, s), t.body, func(variable string) Term {
		if variable == t.Variable.Text {
			return nil
		}
		if v := s(variable); v != nil || t.pending == nil {
			return v
		}
		return t.pending(variable)
	}}
}

// Contractum returns the body with the bound value in place of the variable.
func (t *Let) Contractum() Term { return Replace(t.Body(), t.Variable.Text, t.Bound) }

func (t *Let) Parts() []Term          { return []Term{t.Bound, t.Body()} }
func (t *Let) With(parts []Term) Term { return NewLet(t.Pos, t.Variable, parts[0], parts[1]) }
func (*Let) Strict() int              { return 1 }

func (t *Let) Layout(l *Layout) {
	if l.Binds(Loosest).Text("let "); t.Variable.Type != nil {
		l.Type(t.Variable.Type.Type()).Text(" ")
	}
	l.Text(t.Variable.Text+" = ").Term(t.Bound, Loosest).Text(" in ").Term(t.Body(), Loosest)
}
