package entail

import (
	"maps"
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A Pair is an equation or an inequation between two types.
type Pair struct{ Left, Right gi.Type }

// Unify returns the most general substitution for vars that makes the sides of each pair equal, and whether there is
// one. The substitution is idempotent.
func Unify(vars []gi.Var, pairs []Pair) (gi.Subst, bool) {
	return solve(vars, gi.Subst{}, fj.Map(pairs, func(p Pair) []Pair { return []Pair{p} }))
}

// UnifySub is unification modulo kernel subtyping: like [Unify], but each left side need only be below its right side.
// No side may itself be one of vars, and e may not mention them.
func (e *Env) UnifySub(vars []gi.Var, pairs []Pair) (gi.Subst, bool) {
	return solve(vars, gi.Subst{}, fj.Map(pairs, e.normalForms))
}

// UnifyGlb is unification modulo greatest lower bounds: like [Env.UnifySub], but either side may be the lower.
func (e *Env) UnifyGlb(vars []gi.Var, pairs []Pair) (gi.Subst, bool) {
	return solve(vars, gi.Subst{}, fj.Map(pairs, func(p Pair) []Pair {
		forms := e.normalForms(p)
		for _, form := range e.normalForms(Pair{p.Right, p.Left}) {
			if form := (Pair{form.Right, form.Left}); !slices.Contains(forms, form) {
				forms = append(forms, form)
			}
		}
		return forms
	}))
}

// normalForms is figure 3.26: it lifts the left side until it has the shape of the right, in each way that it can.
func (e *Env) normalForms(p Pair) []Pair {
	if e.Kernel(p.Left, p.Right) {
		return []Pair{{p.Right, p.Right}}
	}
	name, _, _ := gi.Split(p.Right)
	return fj.Map(instancesOf(name, e.Supertypes(p.Left)), func(lifted gi.Type) Pair { return Pair{lifted, p.Right} })
}

// solve extends s so that one equation of each choice holds.
func solve(vars []gi.Var, s gi.Subst, choices [][]Pair) (gi.Subst, bool) {
	if len(choices) == 0 {
		return s, true
	}
	for _, p := range choices[0] {
		if u := (unifier{vars, maps.Clone(s)}); u.unify(p.Left, p.Right) {
			if solution, ok := solve(vars, u.subst, choices[1:]); ok {
				return solution, true
			}
		}
	}
	return nil, false
}

type unifier struct {
	vars  []gi.Var
	subst gi.Subst
}

func (u unifier) unify(a, b gi.Type) bool {
	a, b = u.subst.Type(a), u.subst.Type(b)
	if a == b || u.bind(a, b) || u.bind(b, a) {
		return true
	}
	name, args, ok := gi.Split(a)
	otherName, otherArgs, _ := gi.Split(b)
	return ok && name == otherName && slices.EqualFunc(args.Slice(), otherArgs.Slice(), u.unify)
}

// bind makes unknown stand for t, if it is one of the unknowns and t does not contain it.
func (u unifier) bind(unknown, t gi.Type) bool {
	v, ok := unknown.(gi.Var)
	if !ok || !slices.Contains(u.vars, v) || occurs(v, t) {
		return false
	}
	for other, image := range u.subst {
		u.subst[other] = gi.Subst{v: t}.Type(image)
	}
	u.subst[v] = t
	return true
}
