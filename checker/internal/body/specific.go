package body

import (
	"slices"

	"github.com/batak-lang/batak/checker/internal/infer"
	"github.com/batak-lang/batak/internal/java/types"
)

// mostSpecific chooses among applicable methods (JLS 15.12.2.5). If no one is best, it returns two that tie.
func (e *env) mostSpecific(applicable []*invocation, args []operand) (best, rival *invocation) {
	if len(applicable) == 1 {
		return applicable[0], nil
	}
	var maximal []*invocation
	for _, inv := range applicable {
		beats := func(other *invocation) bool {
			return other != inv && e.moreSpecific(other, inv, args) && !e.moreSpecific(inv, other, args)
		}
		if !slices.ContainsFunc(applicable, beats) {
			maximal = append(maximal, inv)
		}
	}
	if len(maximal) == 0 {
		return applicable[0], applicable[1]
	}
	best = maximal[0]
	for _, other := range maximal[1:] {
		if !types.IsSubsignature(best.declared, other.declared) && !types.IsSubsignature(other.declared, best.declared) {
			return best, other
		}
		switch {
		case isConcrete(best.method) && isConcrete(other.method):
			return best, other
		case isConcrete(other.method):
			best = other
		case !isConcrete(best.method):
			best = e.mergeAbstract(best, other)
		}
	}
	return best, nil
}

func isConcrete(m *types.Method) bool { return !m.Flags.Has(types.Abstract | types.Default) }

// mergeAbstract takes, of two abstract methods with one signature, the one with the narrower result.
// The call can throw only what both declare.
func (e *env) mergeAbstract(a, b *invocation) *invocation {
	if !e.u.IsSubtype(types.Erase(a.declared.Result), types.Erase(b.declared.Result)) {
		a, b = b, a
	}
	if a.bounds == nil {
		a.Throws = e.u.CommonThrows(a.Signature, []types.Signature{a.Signature, b.declared})
	}
	return a
}

// moreSpecific reports whether b could take whatever is passed to a (JLS 18.5.4).
func (e *env) moreSpecific(a, b *invocation, args []operand) bool {
	bounds := infer.New(e.u)
	wider := b.Params
	if b.bounds != nil {
		wider = b.declared.Params
		if len(b.declared.TypeParams) > 0 {
			wider = bounds.Fresh(b.declared.TypeParams).ApplyAll(wider)
		}
	}
	narrower := a.declared.Params
	if a.bounds == nil {
		narrower = a.Params
	}
	n := len(args)
	if a.spread {
		n = max(n, len(narrower), len(wider))
	}
	for i := range n {
		s, t := param(narrower, i, a.spread), param(wider, i, b.spread)
		if i < len(args) {
			if better, decided := e.betterFunction(bounds, args[i], s, t); decided {
				if !better {
					return false
				}
				continue
			}
		}
		if types.IsPrimitive(s) != types.IsPrimitive(t) || !bounds.Subtype(s, t) {
			return false
		}
	}
	return true
}

// betterFunction compares two unrelated functional interfaces as targets for an explicitly typed lambda or an exact
// method reference, by their results.
func (e *env) betterFunction(bounds *infer.Context, arg operand, s, t types.Type) (better, decided bool) {
	f, ok := arg.(functional)
	x, y := classOf(s), classOf(t)
	if !ok || f.needsParams() || x == nil || y == nil || x.IsSubclassOf(y) || y.IsSubclassOf(x) {
		return false, false
	}
	first, ok1 := e.u.FunctionOf(s)
	second, ok2 := e.u.FunctionOf(t)
	if !ok1 || !ok2 {
		return false, false
	}
	if !slices.EqualFunc(first.Params, second.Params, bounds.Same) {
		return false, true
	}
	return e.betterResult(bounds, f, first.Result, second.Result), true
}

func (e *env) betterResult(bounds *infer.Context, f functional, r1, r2 types.Type) bool {
	if r2 == types.Void || r1 == types.Void {
		return r2 == types.Void
	}
	var primitive []bool // for each result of the operand
	switch f := f.(type) {
	case *methodRef:
		primitive = []bool{!f.exact.IsConstructor() && types.IsPrimitive(f.exact.Result)}
	case *lambda:
		for _, result := range f.results {
			if better, decided := e.betterFunction(bounds, result.op, r1, r2); decided {
				return better
			}
			done, ok := result.op.(finished)
			primitive = append(primitive, ok && types.IsPrimitive(done.Type()))
		}
	}
	if types.IsPrimitive(r1) == types.IsPrimitive(r2) {
		return bounds.Subtype(r1, r2)
	}
	return len(primitive) > 0 && !slices.Contains(primitive, !types.IsPrimitive(r1))
}
