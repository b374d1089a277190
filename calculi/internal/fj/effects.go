package fj

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/calculi"
)

// What a calculus with a store needs besides [Rules] and [Semantics].

// A Prelude is [Rules] whose declarations are evaluated before the final expression.
type Prelude interface {
	// Before returns the term that evaluates them, and then final.
	Before(s *Scope, final Term) Term
}

// A Store is [Semantics] whose values change. The terms of a step must not, so they are given copies. A `new` is
// never a value there: it takes a step to enter the store.
type Store interface {
	// Copier returns a function that copies values as they are now, and keeps what they share.
	Copier() func(Value) Value
}

func (m *machine) hasStore() bool {
	_, ok := m.semantics.(Store)
	return ok
}

// initial returns the term that an evaluation starts from.
func (p *program) initial() Term {
	if prelude, ok := p.calculus.Rules.(Prelude); ok {
		return prelude.Before(p.home(), p.final)
	}
	return p.final
}

// snapshot returns the whole term and the focus within it, which no later step changes.
func (m *machine) snapshot() (whole, focus Term) {
	store, ok := m.semantics.(Store)
	if !ok {
		return m.whole(), m.focus
	}
	copyValue := store.Copier()
	var freeze func(Term) Term
	freeze = func(t Term) Term {
		if v, ok := t.(Value); ok {
			return copyValue(v)
		}
		return t.With(Map(t.Parts(), freeze))
	}
	frozen := machine{focus: freeze(m.focus), context: slices.Clone(m.context)}
	for i, f := range frozen.context {
		frozen.context[i].parts = Map(f.parts, freeze)
	}
	return frozen.whole(), frozen.focus
}

// escape abandons the context up to the nearest term that catch contracts, and reports whether there is one.
func (m *machine) escape(catch func(Term) (Reduction, bool)) (Reduction, bool) {
	for i, f := range slices.Backward(m.context) {
		if r, ok := catch(f.term); ok {
			m.context, m.depth = m.context[:i], f.depth
			return r, true
		}
	}
	return Reduction{}, false
}

// Evaluate runs a closed term to a value, with at most maxDepth calls under way.
func Evaluate(ctx context.Context, semantics Semantics, t Term, maxDepth int) (Value, error) {
	m := &machine{semantics: semantics, focus: t, maxDepth: maxDepth}
	for m.refocus() {
		if _, err := m.contract(ctx); err != nil {
			return nil, err
		}
	}
	return m.focus.(Value), nil
}

// WithRules returns a program of the named calculus with other rules, or nil for any other program.
func WithRules(checked calculi.Program, name string, rules Rules) calculi.Program {
	p, ok := checked.(*program)
	if !ok || p.calculus.Name != name {
		return nil
	}
	changed, calculus := *p, *p.calculus
	changed.calculus, calculus.Rules = &calculus, rules
	return &changed
}

// Roots returns the views from the releases that may be a program's own: that of its final expression if it has one,
// and otherwise the root of a build or every release of a file. It is nil unless the program is of the named calculus.
func Roots(checked calculi.Program, name string) []*Scope {
	p, ok := checked.(*program)
	switch {
	case !ok || p.calculus.Name != name:
		return nil
	case p.final != nil:
		return []*Scope{p.home()}
	}
	return Map(p.shown, func(r *Release) *Scope { return p.scope(r.ID) })
}
