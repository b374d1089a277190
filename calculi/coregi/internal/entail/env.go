// Package entail decides constraint entailment and subtyping in CoreGI, by the algorithms of section 3.7.1 of Stefan
// Wehr's "JavaGI: A Language with Generalized Interfaces". It makes no diagnostic: a question has a [Proof] or a [Failure].
//
// There are three layers. The kernel of subtyping follows only bounds and inheritance, so each type has a short list of
// supertypes. Over it, a goal is matched against what could establish it: an assumption, an interface type or an
// implementation. The search then proves the conditions of those candidates, and is the only layer that recurses.
//
// Every question ends, even in a program that breaks the well-formedness criteria, whose own checks ask them.
package entail

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// An Env is a type environment Δ over a table of declarations. It remembers its answers, and so serves one goroutine,
// as do all that are made from it.
type Env struct {
	*program
	vars    []gi.Var
	given   []gi.Constraint
	assumed []gi.Implements // sup(Δ)

	supertypes map[gi.Type][]gi.Type
	proved     map[goal]*Proof
}

// A program holds what does not depend on Δ.
type program struct {
	table  *gi.Table
	traits map[fj.ClassName]*traits
}

// New returns the empty environment.
func New(table *gi.Table) *Env {
	return newEnv(&program{table, map[fj.ClassName]*traits{}})
}

func newEnv(p *program) *Env {
	return &Env{program: p, supertypes: map[gi.Type][]gi.Type{}, proved: map[goal]*Proof{}}
}

// With returns e with more variables and constraints.
func (e *Env) With(vars []gi.Var, given ...gi.Constraint) *Env {
	if len(vars) == 0 && len(given) == 0 {
		return e
	}
	wider := newEnv(e.program)
	wider.vars, wider.given = slices.Concat(e.vars, vars), slices.Concat(e.given, given)
	var implemented []gi.Implements
	for _, c := range wider.given {
		if r, ok := c.(gi.Implements); ok {
			implemented = append(implemented, r)
		}
	}
	wider.assumed = closure(implemented, e.supStep)
	return wider
}

// Vars returns dom(Δ).
func (e *Env) Vars() []gi.Var { return e.vars }

// Assumed returns sup(Δ): the implementation constraints of e, and all their super constraints.
func (e *Env) Assumed() []gi.Implements { return e.assumed }

// Sup returns r, and then the constraints that it implies through superinterfaces.
func (e *Env) Sup(r gi.Implements) []gi.Implements { return closure([]gi.Implements{r}, e.supStep) }

// supStep is SUP-STEP.
func (p *program) supStep(r gi.Implements) []gi.Implements {
	d := p.table.Interface(r.Iface.Name)
	s := d.Bind(r)
	return fj.Map(d.Supers, func(c gi.Clause) gi.Implements { return s.Implements(c.Constraint.(gi.Implements)) })
}

// Judgement returns text after the constraints of e, if it has any.
func (e *Env) Judgement(text string) string {
	if len(e.given) == 0 {
		return text
	}
	return fj.Join(e.given, gi.Constraint.String) + " " + text
}

// closure returns all that steps reach from start, each once, the nearest first.
func closure[T comparable](start []T, step func(T) []T) (all []T) {
	seen := map[T]bool{}
	add := func(items []T) {
		for _, item := range items {
			if !seen[item] {
				seen[item], all = true, append(all, item)
			}
		}
	}
	add(start)
	for i := 0; i < len(all); i++ {
		add(step(all[i]))
	}
	return all
}
