package typing

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/entail"
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

// blank stands in a message for a type that may be any.
func blank() gi.Var { return gi.Var{Name: "…"} }

// unmet reports that Δ does not entail c, which who needs.
func (j *judge) unmet(rule string, at fj.Pos, who string, c gi.Constraint, failure *entail.Failure) {
	code := codeMissingImplementation
	if _, ok := c.(gi.Extends); ok {
		code = codeUnmetBound
	}
	j.explain(j.Fail(rule, code, at, "%s needs `%s`, which does not hold", who, c), failure)
}

// explain follows a failure to its root, and says in d what to do there.
func (j *judge) explain(d *diag.Diagnostic, failure *entail.Failure) {
	if failure.TooLarge {
		d.Code = codeGoalTooLarge
		d.Notef("the search for a proof stopped when its types had grown by %d levels", entail.MaxGoalGrowth).
			Helpf("let each implementation's constraints speak of smaller types than it is for")
		return
	}
	switch goal := failure.Trail(d).(type) {
	case gi.Extends:
		j.explainBound(d, goal)
	case gi.Implements:
		j.explainMajors(d, goal)
		j.explainMissing(d, goal)
	}
}

func (j *judge) explainBound(d *diag.Diagnostic, goal gi.Extends) {
	if j.NoteMajors(d, goal.Sub, goal.Super) {
		d.Code = codeVersionMismatch
	}
	if _, ok := goal.Sub.(gi.Var); ok {
		suggestWhere(d, goal)
	} else {
		d.Helpf("use %s or one of its subtypes in place of %s", goal.Super, goal.Sub)
	}
}

func suggestWhere(d *diag.Diagnostic, goal gi.Constraint) {
	d.Helpf("add `where %s` to the method or the declaration around this", goal)
}

// explainMajors notes a type that implements another major of the interface, or whose other major implements this one.
func (j *judge) explainMajors(d *diag.Diagnostic, goal gi.Implements) {
	for i, t := range goal.Types.Slice() {
		otherMajor := func(impl *gi.Implementation) bool {
			for super := range j.table.Ancestors(j.env.Bound(t)) {
				if super.Name.Name == impl.Heads[i].Name.Name {
					return j.NoteMajors(d, super, impl.Heads[i])
				}
			}
			return false
		}
		if j.NoteMajors(d, t, goal.Iface) || slices.ContainsFunc(j.table.ImplementationsOf(goal.Iface.Name), otherMajor) {
			d.Code = codeVersionMismatch
			return
		}
	}
}

func (j *judge) explainMissing(d *diag.Diagnostic, goal gi.Implements) {
	types, generic := goal.Types.Slice(), false
	for _, t := range types {
		switch t := t.(type) {
		case fj.Primitive:
			d.Notef("%s is not an object, and implements no interface", t).Helpf("wrap the value in an object")
			return
		case gi.IfaceType:
			j.explainIface(d, t, goal)
			return
		case gi.Var:
			generic = generic || t != blank()
		}
	}
	switch holds, ok := j.nearest(goal); {
	case ok && holds.Iface != goal.Iface: // WF-PROG-2 and WF-TENV-6 would refuse a second instantiation
		d.Notef("what holds is `%s`", holds).Helpf("make the type arguments agree: a type implements an interface in only one way")
		return
	case ok:
		d.Notef("`%s` holds, but a subtype does not inherit that: %s uses the implementing type as a result, or in a constraint (ENT-UP)", holds, goal.Iface.Name)
	}
	if generic {
		suggestWhere(d, goal)
		return
	}
	vars := slices.DeleteFunc(gi.FreeVars(goal.Mentions()...), func(v gi.Var) bool { return v == blank() })
	d.Helpf("add `implementation%s %s [%s] { … }`", gi.Angled(vars), goal.Iface, goal.Types)
}

// explainIface says why ENT-IFACE does not let the interface type k stand in the goal.
func (j *judge) explainIface(d *diag.Diagnostic, k gi.IfaceType, goal gi.Implements) {
	switch {
	case !slices.ContainsFunc(j.env.Supertypes(k), func(t gi.Type) bool {
		name, _, _ := gi.Split(t)
		return name == goal.Iface.Name
	}):
		d.Notef("an interface type implements at most itself and its superinterfaces (ENT-IFACE)")
	case !j.env.NonStatic(k.Name):
		d.Notef("%s has a static method, so as a type it does not implement itself (ENT-IFACE)", k.Name)
	case !j.env.Positive(k.Name, 0):
		d.Notef("%s has a binary method, so as a type it does not implement itself: two of its values may come from different implementations (ENT-IFACE)", k.Name)
	}
	x := gi.Var{Name: "T"}
	goal.Types = gi.ListOf(fj.Map(goal.Types.Slice(), func(t gi.Type) gi.Type {
		if t == k {
			return x
		}
		return t
	})...)
	d.Helpf("in place of %s, use a class, or a type variable %s with `where %s`", k, x, goal)
}

// nearest returns a constraint that holds, and differs from goal only by supertypes and the interface's type arguments.
func (j *judge) nearest(goal gi.Implements) (holds gi.Implements, ok bool) {
	proofs, _ := j.env.Complete(goal.Iface.Name, fj.Map(goal.Types.Slice(), func(t gi.Type) []gi.Type { return []gi.Type{t} }))
	if proofs == nil {
		return holds, false
	}
	return proofs[0].Goal.(gi.Implements), true
}

// suggestCall says in d how to call the method of that name or, if no interface has one, which of known was meant.
func (j *judge) suggestCall(d *diag.Diagnostic, name string, known gi.Methods) {
	for _, iface := range j.table.Declaring(name) {
		if written := fj.Relative(iface.Self().Name, j.Home); iface.Methods.Find(name).Static {
			d.Helpf("%s is a static method of %s: write `%[2]s[…].%[1]s(…)`", name, written)
		} else {
			d.Helpf("%s is a method of %s that takes a receiver: write `e.%[1]s::%[2]s(…)`", name, written)
		}
	}
	if len(j.table.Declaring(name)) == 0 {
		fj.DidYouMean(d, name, known.Names())
	}
}
