// Package typing applies the typing rules of CoreGI: sections 3.5.1, 3.5.2 and 3.7.2 of Stefan Wehr's "JavaGI: A
// Language with Generalized Interfaces". It counts on the additional well-formedness criteria, which are checked first.
//
// A judge holds one type environment Δ, and has a method for each rule. Terms get their minimal types, so there is no
// subsumption but in the premises that ask package entail. A term with an error has the type nil, which fits anywhere,
// and a body is not checked against a header that has an error: one mistake gives one message.
package typing

import (
	"github.com/batak-lang/batak/calculi/coregi/internal/entail"
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A Checker reports to the scope of its table, and records derivations there.
type Checker struct {
	// Typed, unless it is nil, is told the type of each term that has one.
	Typed func(t fj.Term, typ gi.Type)

	table *gi.Table
	empty *entail.Env
}

// New returns a checker that sees the declarations of a table.
func New(table *gi.Table) *Checker { return &Checker{table: table, empty: entail.New(table)} }

// Declarations checks those of the scope's own release.
func (c *Checker) Declarations() {
	home := c.table.Scope.Home
	for _, d := range c.table.Interfaces {
		if d.Release == home {
			c.under(c.empty, d.Params, d.Where).with(d.Heads, d.Supers).okIdef(d)
		}
	}
	for _, d := range c.table.Classes {
		if d.Release == home {
			c.under(c.empty, d.Params, d.Where).okCdef(d)
		}
	}
	for _, d := range c.table.Implementations {
		if d.Release == home {
			c.under(c.empty, d.Params, d.Where).okImpl(d)
		}
	}
}

// Expression returns the minimal type of a closed term, which evaluation may have made, or nil after an error.
func (c *Checker) Expression(t fj.Term) gi.Type { return c.under(c.empty, nil, nil).TypeOf(nil, t) }

// Declarations is [Checker.Declarations].
func Declarations(table *gi.Table) { New(table).Declarations() }

// Expression is [Checker.Expression].
func Expression(table *gi.Table, t fj.Term) gi.Type { return New(table).Expression(t) }

// A judge applies the rules under one Δ. It is the [fj.System] of its own [fj.Judge].
type judge struct {
	fj.Judge
	checker *Checker
	table   *gi.Table
	env     *entail.Env
}

func (c *Checker) under(outer *entail.Env, vars []gi.Var, where []gi.Clause) *judge {
	j := &judge{checker: c, table: c.table, env: outer.With(vars, gi.Constraints(where)...)}
	j.Judge = fj.Judge{Scope: c.table.Scope, Names: fj.TypingNames{Var: expAlgVar, Field: expAlgField}, System: j}
	return j
}

func (j *judge) with(vars []gi.Var, where []gi.Clause) *judge {
	return j.checker.under(j.env, vars, where)
}

// IsSubtype implements [fj.System].
func (j *judge) IsSubtype(sub, super gi.Type) bool { return j.below(sub, super) == nil }

// Fields implements [fj.System].
func (j *judge) Fields(t gi.Type) []fj.Binding { return j.table.Fields(j.env.Bound(t)) }

// Mtype implements [fj.System]. Only the calls of package fj would ask, and CoreGI has its own.
func (j *judge) Mtype(string, gi.Type) *fj.Method { return nil }

// Methods implements [fj.System], and is never asked either.
func (j *judge) Methods(gi.Type) []*fj.Method { return nil }

// rule derives a judgement from premises, and returns whether they hold.
func (j *judge) rule(name string, judgement func() string, premises func() bool) bool {
	from := j.Begin()
	holds := premises()
	j.Conclude(from, name, func() string { return j.env.Judgement(judgement()) })
	return holds
}

// below is the premise Δ ⊢ sub ≤ super. It returns why that fails, or nil.
func (j *judge) below(sub, super gi.Type) *entail.Failure {
	if sub == nil || super == nil || sub == super {
		return nil
	}
	proof, failure := j.env.Prove(gi.Extends{Sub: sub, Super: super})
	if proof != nil {
		j.record(proof.Premises[0], map[*entail.Proof]bool{})
	}
	return failure
}

// entails is the premise Δ ⊩ c of a rule, for the sake of what a message calls who.
func (j *judge) entails(rule string, at fj.Pos, who string, c gi.Constraint) bool {
	proof, failure := j.env.Prove(c)
	if failure != nil {
		j.unmet(rule, at, who, c, failure)
		return false
	}
	j.record(proof, map[*entail.Proof]bool{})
	return true
}

// record adds a proof to the derivation. The premises of a subproof are shown only where it first occurs.
func (j *judge) record(p *entail.Proof, shown map[*entail.Proof]bool) {
	from := j.Begin()
	if !shown[p] {
		shown[p] = true
		for _, premise := range p.Premises {
			j.record(premise, shown)
		}
	}
	j.Conclude(from, p.Rule, func() string { return j.env.Judgement(p.String()) })
}

// all reports whether each item passes a check, and stops at the first that does not.
func all[T any](items []T, passes func(T) bool) bool {
	for _, item := range items {
		if !passes(item) {
			return false
		}
	}
	return true
}

// each is like all, but checks every item: they are independent, and so are their errors.
func each[T any](items []T, passes func(T) bool) bool {
	return all(fj.Map(items, passes), func(passed bool) bool { return passed })
}
