package typing

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/entail"
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// The rules of figure 3.29.
const (
	mtypeClass  = "ALG-MTYPE-CLASS"
	mtypeIface  = "ALG-MTYPE-IFACE"
	mtypeStatic = "ALG-MTYPE-STATIC"
)

func (j *judge) concludeMtype(from fj.Premises, rule, method string, receiver gi.Type, sig gi.Signature) {
	j.Conclude(from, rule, func() string { return fmt.Sprintf("a-mtype(%s, %s) = %s", method, receiver, sig) })
}

func (j *judge) algMtypeClass(callee *gi.Callee, receiver gi.Type, _ []argument) (sig gi.Signature, ok bool) {
	m, _, s := j.table.ClassMethod(callee.Text, j.env.Bound(receiver))
	if m == nil {
		j.suggestCall(j.Fail(mtypeClass, fj.CodeUnknownMember, callee.Pos, "%s has no method %s", receiver, callee.Text), callee.Text, j.methodsOf(receiver))
		return sig, false
	}
	sig = s.Signature(m.Sig)
	j.concludeMtype(j.Begin(), mtypeClass, callee.Text, receiver, sig)
	return sig, true
}

// algMtypeIface infers the constraint that justifies a call, and returns the method's signature under it.
func (j *judge) algMtypeIface(callee *gi.Callee, receiver gi.Type, args []argument) (sig gi.Signature, ok bool) {
	d := j.table.Interface(callee.Interface)
	m := d.Methods.Find(callee.Text)
	if !j.Counted(expAlgInvoke, callee.Name, len(args), fj.Types(m.Sig.Params)) {
		return sig, false
	}
	lower := sresolve(d, m, receiver, args)
	if slices.ContainsFunc(lower, func(types []gi.Type) bool { return slices.Contains(types, nil) }) {
		return sig, false
	}
	proofs, failure := j.env.Complete(callee.Interface, lower)
	if failure != nil {
		j.inapplicable(callee, d, receiver, args, failure)
		return sig, false
	}
	from := j.Begin()
	picked := j.pickConstr(proofs, slices.Index(gi.AsTypes(d.Heads), m.Sig.Result.Type()))
	j.record(picked, map[*entail.Proof]bool{})
	sig = d.Bind(picked.Goal.(gi.Implements)).Signature(m.Sig)
	j.concludeMtype(from, mtypeIface, callee.Text, receiver, sig)
	return sig, true
}

// sresolve returns, for each implementing type of d, the types of the terms that stand for it in a call of m.
func sresolve(d *gi.Interface, m *gi.Method, receiver gi.Type, args []argument) [][]gi.Type {
	lower := make([][]gi.Type, len(d.Heads))
	lower[m.Head] = []gi.Type{receiver}
	for k, param := range fj.Types(m.Sig.Params) {
		if i := slices.Index(gi.AsTypes(d.Heads), param); i >= 0 {
			lower[i] = append(lower[i], args[k].typ)
		}
	}
	return lower
}

// pickConstr returns the proof whose constraint has the least implementing type at that index. If the index is -1, any
// will do.
func (j *judge) pickConstr(proofs []*entail.Proof, index int) *entail.Proof {
	least := proofs[0]
	for _, p := range proofs[1:] {
		if index >= 0 && j.env.Kernel(head(p, index), head(least, index)) {
			least = p
		}
	}
	return least
}

func head(p *entail.Proof, index int) gi.Type { return p.Goal.(gi.Implements).Types.At(index) }

// inapplicable reports a call that no constraint justifies.
func (j *judge) inapplicable(callee *gi.Callee, d *gi.Interface, receiver gi.Type, args []argument, failure *entail.Failure) {
	if fj.IsPrimitive(receiver) {
		j.Fail(mtypeIface, fj.CodeUnknownMember, callee.Pos, "%s has no method %s: it is not an object, and implements no interface", receiver, callee.Text).
			Helpf("wrap the value in an object")
		return
	}
	m := d.Methods.Find(callee.Text)
	lower := sresolve(d, m, receiver, args)
	if len(d.Heads) == 1 && len(lower[0]) > 1 && !failure.TooLarge {
		// The fault of a binary method's call lies either with the receiver alone, or with an argument.
		lower = [][]gi.Type{{receiver}}
		var proofs []*entail.Proof
		if proofs, failure = j.env.Complete(callee.Interface, lower); failure == nil {
			widest := slices.MaxFunc(proofs, func(a, b *entail.Proof) int {
				return len(j.env.Supertypes(head(b, 0))) - len(j.env.Supertypes(head(a, 0)))
			})
			if !j.pass(expAlgInvoke, callee.Name, args, headParams(d, m, widest)) {
				return
			}
			lower, failure = sresolve(d, m, receiver, args), &entail.Failure{}
		}
	}
	needed := j.needed(d, lower)
	failure.Goal = needed
	j.unmet(mtypeIface, callee.Pos, "`"+callee.Text+"`", needed, failure)
}

// headParams returns the parameters of m under a proved constraint. Only those of an implementing type keep a type.
func headParams(d *gi.Interface, m *gi.Method, p *entail.Proof) []fj.Binding {
	s := d.Bind(p.Goal.(gi.Implements))
	return fj.Map(m.Sig.Params, func(b fj.Binding) fj.Binding {
		typ := &fj.Known{Pos: b.Type.At()}
		if slices.Contains(gi.AsTypes(d.Heads), b.Type.Type()) {
			typ.Is = s.Type(b.Type.Type())
		}
		return fj.Binding{Name: b.Name, Type: typ}
	})
}

// needed returns the least constraint that would justify a call, with a blank for each type that the call does not show.
func (j *judge) needed(d *gi.Interface, lower [][]gi.Type) gi.Implements {
	heads := fj.Map(lower, func(types []gi.Type) gi.Type {
		if len(types) == 0 {
			return blank()
		}
		if i := slices.IndexFunc(types, fj.IsPrimitive); i >= 0 {
			return types[i]
		}
		return j.env.Mub(types)[0]
	})
	args := slices.Repeat([]gi.Var{blank()}, len(d.Params))
	return gi.Implements{Types: gi.ListOf(heads...), Iface: gi.IfaceType{Name: d.Self().Name, Args: gi.ListOf(args...)}}
}

func (j *judge) algMtypeStatic(t *gi.StaticCall) (sig gi.Signature, ok bool) {
	needs, name := t.Needs(), t.Method.Text
	d := j.table.Interface(needs.Iface.Name)
	m := d.Methods.Find(name)
	if m == nil || !m.Static {
		j.suggestCall(j.Fail(mtypeStatic, fj.CodeUnknownMember, t.Method.Pos, "the interface %s declares no static method %s", needs.Iface.Name, name), name, d.Methods)
		return sig, false
	}
	from := j.Begin()
	if !j.entails(mtypeStatic, t.Method.Pos, "`"+name+"`", needs) {
		return sig, false
	}
	sig = d.Bind(needs).Signature(m.Sig)
	j.Conclude(from, mtypeStatic, func() string { return fmt.Sprintf("a-smtype(%s, %s[%s]) = %s", name, needs.Iface, needs.Types, sig) })
	return sig, true
}
