package entail

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// The traits of an interface are what figures 3.2 and 3.17 say of it and of its superinterfaces.
type traits struct {
	nonStatic bool
	heads     []headTraits
}

type headTraits struct{ positive, negative, dispatch bool }

func (h headTraits) and(other headTraits) headTraits {
	return headTraits{h.positive && other.positive, h.negative && other.negative, h.dispatch && other.dispatch}
}

// NonStatic reports whether neither the interface nor any above it has a static method.
func (e *Env) NonStatic(iface fj.ClassName) bool { return e.traitsOf(iface).nonStatic }

// Positive is i ∈ pol⁺(I), counting from 0: no method takes that implementing type as an argument.
func (e *Env) Positive(iface fj.ClassName, i int) bool { return e.traitsOf(iface).heads[i].positive }

// Negative is i ∈ pol⁻(I), counting from 0: no method returns that implementing type.
func (e *Env) Negative(iface fj.ClassName, i int) bool { return e.traitsOf(iface).heads[i].negative }

// Dispatch is i ∈ disp(I), counting from 0: each call of a method that is not static shows that implementing type.
func (e *Env) Dispatch(iface fj.ClassName, i int) bool { return e.traitsOf(iface).heads[i].dispatch }

// traitsOf is NON-STATIC-IFACE, POL-IFACE and DISP-IFACE.
func (p *program) traitsOf(iface fj.ClassName) *traits {
	if t := p.traits[iface]; t != nil {
		return t
	}
	d := p.table.Interface(iface)
	t := &traits{nonStatic: !slices.ContainsFunc(d.Methods, func(m *gi.Method) bool { return m.Static })}
	for i, y := range d.Heads {
		free := !constrains(d.Where, y)
		head := headTraits{positive: free, negative: free, dispatch: true}
		for _, m := range d.Methods {
			head = head.and(inMethod(m, i, y))
		}
		t.heads = append(t.heads, head)
	}
	for _, c := range d.Supers { // POL-CONSTR and DISP-CONSTR
		r := c.Constraint.(gi.Implements)
		super := p.traitsOf(r.Iface.Name)
		t.nonStatic = t.nonStatic && super.nonStatic
		for j, g := range r.Types.Slice() {
			if i := slices.Index(gi.AsTypes(d.Heads), g); i >= 0 {
				t.heads[i] = t.heads[i].and(super.heads[j])
			}
		}
	}
	p.traits[iface] = t
	return t
}

// inMethod is POL-MSIG-PLUS, POL-MSIG-MINUS and DISP-MSIG, for y, the implementing type with index i.
func inMethod(m *gi.Method, i int, y gi.Var) headTraits {
	params := fj.Types(m.Sig.Params)
	taken := slices.Contains(params, gi.Type(y))
	// The rules count on WF-IFACE-3, which spares static methods. Type arguments and constraints are invariant, so
	// there y has neither polarity.
	invariant := constrains(m.Sig.Where, y) ||
		slices.ContainsFunc(params, func(t gi.Type) bool { return t != y && occurs(y, t) })
	return headTraits{
		positive: !invariant && !taken,
		negative: !invariant && !occurs(y, m.Sig.Result.Type()),
		dispatch: m.Static || m.Head == i || taken,
	}
}

func constrains(clauses []gi.Clause, v gi.Var) bool {
	return slices.ContainsFunc(clauses, func(c gi.Clause) bool { return occurs(v, c.Constraint.Mentions()...) })
}

func occurs(v gi.Var, types ...gi.Type) bool { return slices.Contains(gi.FreeVars(types...), v) }
