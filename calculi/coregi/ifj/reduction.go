package ifj

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/designated"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

const dynContext = "DYN-CONTEXT-IFJ"

// A reducer is figure 4.9. It remembers what it has found out about each run-time class.
type reducer struct {
	*fj.Reducer
	subtypes     map[question]bool
	dictionaries map[question]*fj.Class
}

// A question is about a run-time class and the type that it is wanted at.
type question struct {
	class  fj.ClassName
	wanted fj.Type
}

func newReducer(s *fj.Scope) *reducer {
	names := fj.ReductionNames{Field: "DYN-FIELD-IFJ", Invk: "DYN-INVOKE-IFJ", Step: "E-"}
	return &reducer{fj.NewReducer(s, names), map[question]bool{}, map[question]*fj.Class{}}
}

func (*reducer) Congruence(t fj.Term, _ int) string {
	if t == nil {
		return ""
	}
	return dynContext
}

func (r *reducer) Contract(ctx context.Context, redex fj.Term) (fj.Reduction, error) {
	switch t := redex.(type) {
	case *cast:
		return r.dynCast(t, designated.Unwrap(t.operand.(*fj.Object)))
	case *getdict:
		return r.dynGetdict(t, designated.ClassOf(designated.Unwrap(t.operand.(*fj.Object))))
	case *fj.Let:
		return fj.Reduction{Rule: "DYN-LET-IFJ", Result: t.Contractum()}, nil
	case *fj.Call:
		step, err := r.Reducer.Contract(ctx, t)
		step.IsCall = err == nil && !passesOn(t, step.Result)
		return step, err
	}
	return r.Reducer.Contract(ctx, redex)
}

// passesOn reports whether a wrapper does no more than hand a call to a dictionary. The two calls then count as one
// towards the depth, so that a translation can recurse as deeply as its source.
func passesOn(call *fj.Call, body fj.Term) bool {
	_, onWrapper := designated.AsWrapper(designated.ClassOf(call.Receiver.(*fj.Object)).Name)
	next, isCall := body.(*fj.Call)
	if !onWrapper || !isCall {
		return false
	}
	needsWork := func(t fj.Term) bool {
		if field, ok := t.(*fj.Select); ok {
			t = field.Receiver
		}
		_, isValue := t.(fj.Value)
		return !isValue
	}
	lookup, ok := next.Receiver.(*getdict)
	return ok && !needsWork(lookup.operand) && !slices.ContainsFunc(next.Args, needsWork)
}

func (r *reducer) dynCast(t *cast, v *fj.Object) (fj.Reduction, error) {
	const rule = "DYN-CAST-IFJ"
	class, target := designated.ClassOf(v), t.target.Type().(fj.ClassName)
	if r.isBelow(question{class, target}) {
		return fj.Reduction{Rule: rule, Result: v}, nil
	}
	if r.mindict(class, target) != nil {
		return fj.Reduction{Rule: "DYN-CAST-WRAP-IFJ", Result: object(t.Pos, wrapperOf(target), v)}, nil
	}
	return fj.Reduction{}, r.FailedCast(rule, t, class, target)
}

func (r *reducer) dynGetdict(t *getdict, class fj.ClassName) (fj.Reduction, error) {
	const rule = "DYN-GETDICT-IFJ"
	if dictionary := r.mindict(class, t.of.Class); dictionary != nil {
		return fj.Reduction{Rule: rule, Result: object(t.Pos, dictionary.Self())}, nil
	}
	return fj.Reduction{}, t.Errorf(codeNoDictionary, "%s has no dictionary for %s, or for a class above it (%s)", t.of.Class, class, rule).
		Helpf("declare the class %s", designated.Dictionary(t.of.Class.Name, class.Name))
}

func object(at fj.Pos, class fj.ClassName, args ...fj.Term) fj.Term {
	return &fj.Object{New: fj.New{Pos: at, Class: &fj.Known{Pos: at, Is: class}, Args: args}}
}

func (r *reducer) isBelow(q question) bool {
	holds, known := r.subtypes[q]
	if !known {
		holds = tables{r.Scope}.subtype(q.class, q.wanted)
		r.subtypes[q] = holds
	}
	return holds
}

// mindict is MINDICT-IFJ over the dictionaries of an interface that fit a class, or nil if none does. The
// superclasses form a chain, so the nearest is the least.
func (r *reducer) mindict(class, of fj.ClassName) *fj.Class {
	found, known := r.dictionaries[question{class, of}]
	if known {
		return found
	}
	for _, a := range (tables{r.Scope}).ascend(class) {
		if above := a.typ.(fj.ClassName); found == nil && beside(of, above.Name) == above {
			found = r.Class(beside(of, designated.Dictionary(of.Name, above.Name)))
		}
	}
	r.dictionaries[question{class, of}] = found
	return found
}
