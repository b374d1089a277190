package typing

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// The rules of figures 3.10 and 3.11. The judge of a definition already has its variables and constraints in Δ.

func (j *judge) okCdef(d *gi.Class) {
	j.rule("OK-CDEF", func() string { return fmt.Sprintf("⊢ class %s ok", d.Self()) }, func() bool {
		return each(d.Where, j.okClause) && j.okType(d.SuperAt, d.Super) && each(d.Fields, j.okBinding) &&
			each(d.Methods, func(m *gi.Method) bool { return j.okMdefInClass(d, m) })
	})
}

func (j *judge) okIdef(d *gi.Interface) {
	j.rule("OK-IDEF", func() string { return fmt.Sprintf("⊢ interface %s ok", d.Self()) }, func() bool {
		return each(slices.Concat(d.Supers, d.Where), j.okClause) && each(d.Methods, j.okMsig)
	})
}

func signed(m *gi.Method, what string) func() string {
	return func() string { return fmt.Sprintf("⊢ %s : %s %s", m.Text, m.Sig, what) }
}

// inside returns the judge for the signature and the body of a method.
func (j *judge) inside(m *gi.Method) *judge { return j.with(m.Sig.TypeParams, m.Sig.Where) }

func (j *judge) okMsig(m *gi.Method) bool {
	const rule = "OK-MSIG"
	in := j.inside(m)
	return j.rule(rule, signed(m, "ok"), func() bool {
		return j.Distinct(rule, "parameter", fj.Names(m.Sig.Params)) &&
			each(m.Sig.Where, in.okClause) && all(m.Sig.Params, in.okBinding) && in.okWritten(m.Sig.Result)
	})
}

// okMdef checks a method in which `this` has that type, or is not bound if that is nil.
func (j *judge) okMdef(m *gi.Method, this gi.Type) bool {
	const rule = "OK-MDEF"
	var g *fj.Env
	if this != nil {
		g = g.Bind("this", this)
	}
	for _, p := range m.Sig.Params {
		g = g.Bind(p.Text, p.Type.Type())
	}
	in := j.inside(m)
	return j.rule(rule, signed(m, "{ … } ok"), func() bool {
		return j.okMsig(m) && in.fits(rule, "the body", argument{m.Body.At(), in.TypeOf(g, m.Body)}, m.Sig.Result.Type())
	})
}

func (j *judge) okMdefInClass(d *gi.Class, m *gi.Method) bool {
	return j.rule("OK-MDEF-IN-CLASS", signed(m, "ok in "+d.Self().String()), func() bool {
		return j.okOverride(m, d.Super) && j.okMdef(m, d.Self())
	})
}

// okOverride looks only at the nearest method of that name, which has been held against those above it.
func (j *judge) okOverride(m *gi.Method, super gi.ClassType) bool {
	inherited, owner, s := j.table.ClassMethod(m.Text, super)
	return j.rule("OK-OVERRIDE", func() string { return fmt.Sprintf("⊢ override-ok(%s : %s, %s)", m.Text, m.Sig, super) }, func() bool {
		return inherited == nil || j.subMsig("OK-OVERRIDE", m, s.Signature(inherited.Sig), owner)
	})
}

// subMsig is SUB-MSIG, as a premise of rule: m may narrow the result of the signature that it has in owner, and may
// change nothing else but names.
func (j *judge) subMsig(rule string, m *gi.Method, declared gi.Signature, owner gi.Type) bool {
	var difference string
	var mine, theirs gi.Type
	if len(m.Sig.TypeParams) != len(declared.TypeParams) {
		difference = "the number of type parameters differs"
	} else if j.rule("SUB-MSIG", func() string { return fmt.Sprintf("⊢ %s ≤ %s", m.Sig, declared) }, func() bool {
		difference, mine, theirs = j.inside(m).compare(m.Sig, declared.Apply(gi.AsTypes(m.Sig.TypeParams)))
		return difference == ""
	}) {
		return true
	}
	d := j.Fail(rule, codeSignatureDiffers, m.Pos, "%s has the type %s, but %s in %s", m.Text, m.Sig, declared, owner).
		Notef("%s (SUB-MSIG)", difference).
		Helpf("give it the same type parameters, parameter types and constraints; only its result may be a subtype")
	if mine != nil && j.NoteMajors(d, mine, theirs) {
		d.Code = codeVersionMismatch
	}
	return false
}

// compare says what keeps sig from being below other, with the two types if it lies in those. It is "" if nothing does.
func (j *judge) compare(sig, other gi.Signature) (difference string, mine, theirs gi.Type) {
	if len(sig.Params) != len(other.Params) {
		return "the number of parameters differs", nil, nil
	}
	for i, p := range sig.Params {
		if mine, theirs = p.Type.Type(), other.Params[i].Type.Type(); mine != theirs {
			return fmt.Sprintf("the parameter %s must have the type %s", p.Text, theirs), mine, theirs
		}
	}
	if c := firstNotIn(sig.Where, other.Where); c != nil {
		return fmt.Sprintf("it adds the constraint `%s`", c), nil, nil
	}
	if c := firstNotIn(other.Where, sig.Where); c != nil {
		return fmt.Sprintf("it lacks the constraint `%s`", c), nil, nil
	}
	if mine, theirs = sig.Result.Type(), other.Result.Type(); j.below(mine, theirs) != nil {
		return fmt.Sprintf("the result %s is not a subtype of %s", mine, theirs), mine, theirs
	}
	return "", nil, nil
}

func firstNotIn(clauses, others []gi.Clause) gi.Constraint {
	for _, c := range clauses {
		if !slices.Contains(gi.Constraints(others), c.Constraint) {
			return c.Constraint
		}
	}
	return nil
}
