package core

import (
	"context"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A reducer applies the reduction rules, and remembers its lookups.
//
// Repair: sl is the release in which the redex was written, so a body runs in its own release. It chooses between the
// names S and D and nothing more, because the checker has already enforced the interfaces.
type reducer struct {
	tables
	indexes map[access]int
	bodies  map[access]*fj.Method
}

// An access is one place in the source that has met objects from one `new`.
type access struct {
	member *fj.Member
	class  fj.TypeExpr
}

func (r *reducer) Contract(_ context.Context, redex fj.Term) (fj.Reduction, error) {
	switch t := redex.(type) {
	case *fj.Select:
		return r.eProjNew(t, t.Receiver.(*fj.Object))
	case *fj.Call:
		return r.eInvkNew(t, t.Receiver.(*fj.Object))
	case *fj.Cast:
		return r.eCastNew(t, t.Operand.(*fj.Object))
	}
	return fj.Stuck(redex)
}

// eProjNew is E-ProjNewS and E-ProjNewD.
func (r *reducer) eProjNew(t *fj.Select, v *fj.Object) (fj.Reduction, error) {
	key := access{t.Field, v.Class}
	i, known := r.indexes[key]
	if !known {
		i = fj.IndexOf(r.fields(v.Class.Type()), t.Field.Text)
		r.indexes[key] = i
	}
	if i < 0 {
		return fj.Stuck(t)
	}
	return fj.Reduction{Rule: located(t, v, "E-ProjNewS", "E-ProjNewD"), Result: v.Args[i]}, nil
}

// eInvkNew is E-InvkNewS and E-InvkNewD.
func (r *reducer) eInvkNew(t *fj.Call, v *fj.Object) (fj.Reduction, error) {
	key := access{t.Method, v.Class}
	m := r.bodies[key]
	if m == nil {
		if m = r.mbody(t.Method, v.Class.Type()); m == nil {
			return fj.Stuck(t)
		}
		r.bodies[key] = m
	}
	return fj.Reduction{Rule: located(t, v, "E-InvkNewS", "E-InvkNewD"), Result: m.Instantiate(v, t.Args), IsCall: true}, nil
}

func (r *reducer) eCastNew(t *fj.Cast, v *fj.Object) (fj.Reduction, error) {
	class, target := v.Class.Type(), t.Target.Type()
	if !r.Subclass(class, target) {
		return fj.Reduction{}, r.FailedCast("E-CastNew", t, class, target)
	}
	return fj.Reduction{Rule: "E-CastNew", Result: v}, nil
}

func located(redex fj.Term, v *fj.Object, same, different string) string {
	if owns(redex.At().Release, v.Class.Type()) {
		return same
	}
	return different
}

func (*reducer) Congruence(t fj.Term, part int) string {
	switch t.(type) {
	case *fj.Select:
		return "E-Field"
	case *fj.Call:
		if part == 0 {
			return "E-InvkRecv"
		}
		return "E-InvkArg"
	case *fj.New:
		return "E-NewArg"
	case *fj.Cast:
		return "E-Cast"
	}
	return "Exp-Red"
}

// Detail names the method that a call reached, which its name alone does not settle.
func (r *reducer) Detail(redex fj.Term) string {
	if call, ok := redex.(*fj.Call); ok {
		class := call.Receiver.(*fj.Object).Class
		m := r.bodies[access{call.Method, class}]
		for c := range r.Ancestors(class.Type()) {
			if c.Method(m.Text) == m {
				return "runs " + c.Self().String() + "." + m.Text
			}
		}
	}
	return ""
}
