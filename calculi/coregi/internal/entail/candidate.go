package entail

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A pattern is an implementation constraint with its types lifted, and perhaps with some left open.
type pattern struct {
	heads   [][]gi.Type // for each implementing type, all that it may be; nil if it is open
	iface   gi.IfaceType
	anyArgs bool // the interface's type arguments are open
}

func (p pattern) admits(r gi.Implements) bool {
	if r.Iface.Name != p.iface.Name || !p.anyArgs && r.Iface != p.iface {
		return false
	}
	for i, t := range r.Types.Slice() {
		if p.heads[i] != nil && !slices.Contains(p.heads[i], t) {
			return false
		}
	}
	return true
}

// entAlgLift is ENT-ALG-LIFT: a type may give way to a supertype if its place is negative, or if freely, the paper's β.
func (e *Env) entAlgLift(r gi.Implements, freely bool) pattern {
	p := pattern{iface: r.Iface}
	for i, t := range r.Types.Slice() {
		if freely || e.Negative(r.Iface.Name, i) {
			p.heads = append(p.heads, e.Supertypes(t))
		} else {
			p.heads = append(p.heads, []gi.Type{t})
		}
	}
	return p
}

// A candidate is a constraint that a rule establishes, provided that its conditions hold.
type candidate struct {
	rule       string // without ENT-ALG- or ENT-NIL-ALG-, since the two families differ only in their patterns
	provides   gi.Implements
	impl       *gi.Implementation // nil unless the rule is IMPL
	conditions []gi.Constraint
}

func (e *Env) candidates(p pattern) []candidate {
	return slices.Concat(e.entAlgEnv(p), e.entAlgIface(p), e.entAlgImpl(p))
}

// entAlgEnv is ENT-ALG-ENV: what Δ assumes.
func (e *Env) entAlgEnv(p pattern) (found []candidate) {
	for _, r := range e.assumed {
		if p.admits(r) {
			found = append(found, candidate{rule: "ENV", provides: r})
		}
	}
	return found
}

// entAlgIface is ENT-ALG-IFACE₁ and ENT-ALG-IFACE₂: an interface type implements itself and those above it, unless
// that would let a binary method mix two implementations, or leave a static method with none.
func (e *Env) entAlgIface(p pattern) (found []candidate) {
	if len(p.heads) != 1 {
		return nil
	}
	for _, t := range p.heads[0] {
		k, ok := t.(gi.IfaceType)
		if !ok || !e.Positive(k.Name, 0) || !e.NonStatic(k.Name) {
			continue
		}
		for _, super := range instancesOf(p.iface.Name, e.Supertypes(k)) {
			c := candidate{rule: "IFACE2", provides: gi.Implements{Types: gi.ListOf(k), Iface: super.(gi.IfaceType)}}
			if super == t {
				c.rule = "IFACE1"
			}
			if p.admits(c.provides) {
				found = append(found, c)
			}
		}
	}
	return found
}

// entAlgImpl is ENT-ALG-IMPL, but for its conditions.
func (e *Env) entAlgImpl(p pattern) (found []candidate) {
	implementations := e.table.ImplementationsOf(p.iface.Name)
	if i := slices.IndexFunc(p.heads, func(types []gi.Type) bool { return types != nil }); i >= 0 {
		implementations = e.table.ImplementationsFor(p.iface.Name, i, p.heads[i])
	}
	for _, impl := range implementations {
		if s, ok := p.instantiate(impl); ok {
			conditions := fj.Map(gi.Constraints(impl.Where), s.Constraint)
			found = append(found, candidate{"IMPL", s.Implements(impl.Provides()), impl, conditions})
		}
	}
	return found
}

// instantiate is matching modulo kernel subtyping. By WF-TENV-3, a type is below at most one instance of a class.
func (p pattern) instantiate(impl *gi.Implementation) (gi.Subst, bool) {
	s := gi.Subst{}
	for i, head := range impl.Heads {
		if p.heads[i] == nil {
			continue
		}
		if lifted := instancesOf(head.Name, p.heads[i]); len(lifted) == 0 || !s.Match(head, lifted[0]) {
			return nil, false
		}
	}
	return s, (p.anyArgs || s.Match(impl.Iface, p.iface)) && len(s) == len(impl.Params)
}
