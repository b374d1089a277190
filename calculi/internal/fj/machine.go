package fj

import (
	"context"
	"slices"
)

// Semantics is the reduction rules of a calculus. One value serves one evaluation.
type Semantics interface {
	// Contract applies a computation rule to a term whose strict parts are values. The error is a failure at that term.
	Contract(ctx context.Context, redex Term) (Reduction, error)
	// Congruence names the rule that evaluates a part of t. With a nil t it names the rule, if any, that leads from
	// the final expression to its term. A step leaves out the names that are empty.
	Congruence(t Term, part int) string
	// Detail says what a trace should add about a redex, or returns "".
	Detail(redex Term) string
}

// A Reduction is the outcome of a computation rule.
type Reduction struct {
	Rule   string
	Result Term
	IsCall bool // Result is a method's body, and counts towards the depth until it is a value
	// Catch may come with an error. It is offered each term round the redex, from the inside out, and the first that
	// it contracts takes the place of the failure.
	Catch func(enclosing Term) (Reduction, bool)
}

// A machine evaluates by value, from left to right. It keeps the evaluation context as a stack, so that the search
// for a redex goes on from the last one, and a run takes time in proportion to its steps.
type machine struct {
	semantics Semantics
	context   []frame
	focus     Term
	depth     int // the calls under way round the focus
	maxDepth  int
}

// A frame is a term with a hole.
type frame struct {
	term  Term
	parts []Term // values before the hole
	hole  int
	depth int
}

// refocus moves the focus to the next redex. If there is none, the focus is the final value.
func (m *machine) refocus() (found bool) {
	for {
		if _, ok := m.focus.(Value); !ok {
			m.context = append(m.context, frame{m.focus, m.focus.Parts(), -1, m.depth})
		} else if len(m.context) == 0 {
			return false
		}
		top := &m.context[len(m.context)-1]
		if top.hole >= 0 {
			top.parts[top.hole], m.depth = m.focus, top.depth
		}
		if top.hole++; top.hole < top.strict() {
			m.focus = top.parts[top.hole]
			continue
		}
		m.context = m.context[:len(m.context)-1]
		builder, ok := top.term.(Builder)
		if !ok || m.hasStore() {
			m.focus = top.term.With(top.parts)
			return true
		}
		m.focus = builder.Build(top.parts)
	}
}

func (f *frame) strict() int {
	if lazy, ok := f.term.(Lazy); ok {
		return lazy.Strict()
	}
	return len(f.parts)
}

// contract replaces the redex in focus, and returns the rule.
func (m *machine) contract(ctx context.Context) (string, error) {
	if err := ctx.Err(); err != nil {
		return "", err
	}
	r, err := m.semantics.Contract(ctx, m.focus)
	caught := false
	if err != nil && r.Catch != nil {
		r, caught = m.escape(r.Catch)
	}
	if err != nil && !caught {
		return "", err
	}
	if r.IsCall {
		if m.depth++; m.depth > m.maxDepth {
			return "", m.focus.At().Errorf(codeTooDeep, "the run stopped here, with %d calls under way", m.maxDepth).
				Helpf("look for a recursion that never ends; `batak trace` shows the first steps")
		}
	}
	m.focus = r.Result
	return r.Rule, nil
}

// whole returns the context with the focus in its hole.
func (m *machine) whole() Term {
	t := m.focus
	for _, f := range slices.Backward(m.context) {
		parts := slices.Clone(f.parts)
		parts[f.hole] = t
		t = f.term.With(parts)
	}
	return t
}

func (m *machine) congruences() (rules []string) {
	if root := m.semantics.Congruence(nil, 0); root != "" {
		rules = append(rules, root)
	}
	for _, f := range m.context {
		if rule := m.semantics.Congruence(f.term, f.hole); rule != "" {
			rules = append(rules, rule)
		}
	}
	return rules
}
