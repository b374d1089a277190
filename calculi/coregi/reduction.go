package coregi

import (
	"context"
	"fmt"

	"github.com/batak-lang/batak/calculi/coregi/internal/entail"
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

const (
	dynContext                = "DYN-CONTEXT"
	codeTypeTooDeep diag.Code = "type-too-deep"
)

// A reducer applies the rules of figure 3.6 in the combined program. It searches the implementations once for each
// combination of a method and run-time types.
type reducer struct {
	*fj.Reducer
	table   *gi.Table
	targets map[dispatch]*target
	empty   *entail.Env // the type environment of casts, which remembers its answers
}

// A dispatch is all that decides which body a call runs.
type dispatch struct {
	iface    fj.ClassName // zero for a class's method
	method   string
	types    gi.List // the class of the receiver, or the resolved implementing types
	typeArgs gi.List
}

// A target is a method whose body has no type variables left.
type target struct {
	definition
	instance  fj.Method
	typeDepth int // of the types that it was found for
}

// Polymorphic recursion can make new types for as long as it runs.
const (
	maxTargets   = 1 << 16 // in the cache
	maxTypeDepth = 50_000  // keeps the proof for a cast within the stack
)

func newReducer(s *fj.Scope) *reducer {
	t, names := gi.Whole(s), fj.ReductionNames{Field: "DYN-FIELD", Cast: "DYN-CAST", Step: "DYN-"}
	return &reducer{fj.NewReducer(s, names), t, map[dispatch]*target{}, entail.New(t)}
}

func (r *reducer) Contract(ctx context.Context, redex fj.Term) (fj.Reduction, error) {
	switch t := redex.(type) {
	case *gi.Call:
		rule := "DYN-INVOKE-CLASS"
		if t.Method.OfInterface() {
			rule = "DYN-INVOKE-IFACE"
		}
		return r.invoke(rule, t, t.Receiver, t.Args)
	case *gi.StaticCall:
		return r.invoke("DYN-INVOKE-STATIC", t, nil, t.Args)
	case *fj.Cast:
		return r.cast(t)
	}
	return r.Reducer.Contract(ctx, redex)
}

func (r *reducer) invoke(rule string, call, this fj.Term, args []fj.Term) (fj.Reduction, error) {
	found := r.target(call)
	if found == nil {
		return fj.Stuck(call)
	}
	if found.typeDepth > maxTypeDepth {
		return fj.Reduction{}, call.At().Errorf(codeTypeTooDeep, "the run stopped here, with a type that nests more than %d deep", maxTypeDepth).
			Helpf("look for a recursion that wraps a type argument once more in each call; `batak trace` shows the first steps")
	}
	return fj.Reduction{Rule: rule, Result: found.instance.Instantiate(this, args), IsCall: true}, nil
}

// target returns what a call runs. It is nil for any other redex.
func (r *reducer) target(redex fj.Term) *target {
	switch t := redex.(type) {
	case *gi.Call:
		key := dispatch{iface: t.Method.Interface, method: t.Method.Text, typeArgs: gi.ListOf(gi.TypesOf(t.TypeArgs)...)}
		if !t.Method.OfInterface() {
			receiver := classOf(t.Receiver)
			key.types = gi.ListOf(receiver)
			return r.cached(key, func() (definition, bool) { return getmdefC(r.table, key.method, receiver) })
		}
		d := r.table.Interface(key.iface)
		return r.implemented("DYN-MDEF-IFACE", key, resolve(r.table, d, d.Methods.Find(key.method), t))
	case *gi.StaticCall:
		key := dispatch{iface: t.Iface.Type().(gi.IfaceType).Name, method: t.Method.Text, typeArgs: gi.ListOf(gi.TypesOf(t.TypeArgs)...)}
		return r.implemented("DYN-MDEF-STATIC", key, gi.TypesOf(t.Heads))
	}
	return nil
}

func (r *reducer) implemented(rule string, key dispatch, resolved []gi.Type) *target {
	key.types = gi.ListOf(resolved...)
	return r.cached(key, func() (definition, bool) { return leastImpl(r.table, rule, key.iface, key.method, resolved) })
}

func (r *reducer) cached(key dispatch, lookup func() (definition, bool)) *target {
	if known := r.targets[key]; known != nil {
		return known
	}
	d, ok := lookup()
	if !ok {
		return nil
	}
	s := d.subst.With(d.method.Sig.TypeParams, key.typeArgs.Slice())
	found := &target{d, fj.Method{Params: d.method.Sig.Params, Body: fj.SubstituteTypes(d.method.Body, s.Type)}, max(key.types.Depth(), key.typeArgs.Depth())}
	if len(r.targets) >= maxTargets {
		clear(r.targets)
	}
	r.targets[key] = found
	return found
}

func (r *reducer) cast(t *fj.Cast) (fj.Reduction, error) {
	found, target := classOf(t.Operand), t.Target.Type()
	if !r.empty.Subtype(found, target) {
		d := r.FailedCast(r.Names.Cast, t, found, target)
		_, failure := r.empty.Prove(gi.Extends{Sub: found, Super: target})
		failure.Trail(d)
		return fj.Reduction{}, d
	}
	return fj.Reduction{Rule: r.Names.Cast, Result: t.Operand}, nil
}

// Congruence names one rule for the whole evaluation context, as the paper does.
func (r *reducer) Congruence(t fj.Term, _ int) string {
	if t == nil {
		return dynContext
	}
	return ""
}

// Detail names the body that a call reached, and the rule of lookup that found it.
func (r *reducer) Detail(redex fj.Term) string {
	if found := r.target(redex); found != nil {
		return fmt.Sprintf("runs %s.%s, by %s", found.owner, found.method.Text, found.rule)
	}
	return ""
}
