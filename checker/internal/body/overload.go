package body

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// A request asks which of several methods or constructors a call means (JLS 15.12.2).
type request struct {
	name       string
	nameAt, at diag.Span
	site       types.Type // the type whose members the candidates are
	through    types.Type // the receiver's type, where it limits access to protected members
	candidates []*types.Method
	typeArgs   []types.Type
	args       []operand
	diamond    bool // the site's type arguments are its class's parameters, to be inferred
	inherits   bool // the caller is a subclass's constructor
}

// A phase is one of the three rounds of overload resolution.
type phase uint8

const (
	byStrictCall phase = iota
	byLooseCall
	byVariableArity
)

// An invocation is a candidate that is applicable to the arguments. Its types may hold inference variables.
type invocation struct {
	solver
	types.Signature
	method   *types.Method
	declared types.Signature // before the type parameters were replaced
	typeArgs []types.Type
	spread   bool // the last arguments go into an array
}

// param returns the type that argument i must have.
func param(params []types.Type, i int, spread bool) types.Type {
	if last := len(params) - 1; spread && i >= last {
		if array, ok := params[last].(*types.Array); ok {
			return array.Elem
		}
		return types.Invalid
	}
	return params[i]
}

// resolve returns the most specific applicable candidate. Where there are several, it returns a rival too.
func (e *env) resolve(r *request) (best, rival *invocation) {
	applicable := make([]*invocation, 0, 4)
	for p := byStrictCall; p <= byVariableArity && len(applicable) == 0; p++ {
		for _, m := range r.candidates {
			if hasArity(m, len(r.args), p) && !e.plainlyRefuses(m, r.args, p) && e.canCall(r, m) {
				if trial := e.code.newInvocation(); e.try(trial, r, m, p) == nil {
					applicable = append(applicable, trial)
				} else {
					e.code.spare = trial
				}
			}
		}
	}
	if len(applicable) == 0 {
		return nil, nil
	}
	return e.mostSpecific(applicable, r.args)
}

func (c *code) newInvocation() (inv *invocation) {
	if inv, c.spare = c.spare, nil; inv == nil {
		return new(invocation)
	}
	return inv
}

func hasArity(m *types.Method, args int, p phase) bool {
	if p == byVariableArity {
		return m.Flags.Has(types.Varargs) && args >= len(m.Params)-1
	}
	return args == len(m.Params)
}

// plainlyRefuses weeds out, at no cost, most overloads of methods such as println and append.
func (e *env) plainlyRefuses(m *types.Method, args []operand, p phase) bool {
	for i := 0; p == byStrictCall && i < len(args); i++ {
		if f, ok := args[i].(finished); ok && f.Type() != types.Invalid && m.Params[i] != types.Invalid {
			t, want := f.Type(), m.Params[i]
			if types.IsPrimitive(t) != types.IsPrimitive(want) || types.IsPrimitive(t) && !e.u.IsSubtype(t, want) {
				return true
			}
			from, _ := t.(*types.Named)
			to, _ := want.(*types.Named)
			if from != nil && to != nil && !from.Class.IsSubclassOf(to.Class) && !types.IsInvalid(from) && !to.IsParameterized() {
				return true
			}
		}
	}
	return false
}

func (e *env) canCall(r *request, m *types.Method) bool {
	if m.IsConstructor() && m.Flags.Has(types.Protected) { // JLS 6.6.2.2
		return r.inherits || types.SamePackage(e.class.sym, m.Owner)
	}
	return e.canAccess(m.Owner, m.Flags, r.through)
}

// try sets inv to the call of m in phase p, and returns the reason if m is not applicable.
func (e *env) try(inv *invocation, r *request, m *types.Method, p phase) *mismatch {
	*inv = invocation{solver: solver{env: e}, method: m, spread: p == byVariableArity}
	inv.declared = e.u.SignatureIn(r.site, m)
	if m.IsConstructor() {
		inv.declared.Result = r.site
		if r.diamond {
			inv.declared.TypeParams = slices.Concat(m.Owner.TypeParams, inv.declared.TypeParams)
		}
	}
	if failure := inv.instantiate(r); failure != nil {
		return failure
	}
	in := loose
	if p == byStrictCall {
		in = strict
	}
	for i, arg := range r.args {
		target := param(inv.Params, i, inv.spread)
		if types.IsInvalid(target) {
			inv.poisoned = true
		} else if failure := arg.fit(&inv.solver, target, in); failure != nil {
			return failure
		}
	}
	return nil
}

// instantiate replaces the type parameters by the type arguments written, or else by inference variables.
func (inv *invocation) instantiate(r *request) *mismatch {
	sig := inv.declared
	if len(sig.TypeParams) == 0 {
		inv.Signature = sig
		return nil
	}
	subst := types.Subst{From: sig.TypeParams, To: r.typeArgs}
	switch {
	case len(r.typeArgs) == 0:
		subst = inv.inference().Fresh(sig.TypeParams)
	case len(r.typeArgs) != len(sig.TypeParams):
		return misfit(codeNoMatchingCall, r.nameAt, "%s takes %s, not %d", inv.method, count(len(sig.TypeParams), "type argument"), len(r.typeArgs))
	default:
		for i, p := range sig.TypeParams {
			if ok, _ := inv.u.IsSubtypeUnchecked(r.typeArgs[i], subst.Apply(p.Upper)); !ok {
				return misfit(codeNoMatchingCall, r.nameAt, "the type argument %s is not within the bound %s of %s", r.typeArgs[i], p.Upper, p)
			}
		}
	}
	inv.typeArgs = subst.To
	inv.Signature = types.Signature{Params: subst.ApplyAll(sig.Params), Result: subst.Apply(sig.Result), Throws: subst.ApplyAll(sig.Throws)}
	for _, t := range inv.Throws {
		if isInferenceVar(t) {
			inv.bounds.Throws(t)
		}
	}
	return nil
}
