package wf

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/calculi/coregi/internal/entail"
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A delta is a type environment, with the places where its constraints were written. Of two that conflict, the later
// is blamed, which in a method is the method's own.
type delta struct {
	*entail.Env
	vars    []gi.Var
	bounds  []bound
	assumed []assumption // sup(Δ)
}

type bound struct {
	fj.Pos
	gi.Extends
}

type assumption struct {
	gi.Implements
	from gi.Clause
}

// String shows the constraint, and the one that was written if that is another.
func (a assumption) String() string {
	if a.from.Constraint == a.Implements {
		return "`" + a.Implements.String() + "`"
	}
	return "`" + a.Implements.String() + "` (from `" + a.from.Constraint.String() + "`)"
}

func (c *checker) delta(vars []gi.Var, clauses []gi.Clause) *delta {
	d := &delta{Env: c.empty.With(vars, gi.Constraints(clauses)...), vars: vars}
	for _, clause := range clauses {
		switch p := clause.Constraint.(type) {
		case gi.Extends:
			d.bounds = append(d.bounds, bound{clause.Pos, p})
		case gi.Implements:
			for _, r := range d.Sup(p) {
				d.assumed = append(d.assumed, assumption{r, clause})
			}
		}
	}
	return d
}

// interfaceEnvironments is a stage of its own, because implementations have to repeat the constraints of signatures.
func (c *checker) interfaceEnvironments(r release) {
	verdicts := map[*gi.Interface]bool{}
	var check func(d *gi.Interface) bool
	check = func(d *gi.Interface) bool {
		if _, known := verdicts[d]; !known && c.isHome(d) {
			heirOfFault := slices.ContainsFunc(d.Supers, func(super gi.Clause) bool {
				return !check(c.table.Interface(super.Constraint.(gi.Implements).Iface.Name))
			})
			verdicts[d] = !heirOfFault && c.environments(slices.Concat(d.Params, d.Heads), slices.Concat(d.Supers, d.Where), d.Methods)
		}
		return verdicts[d] || !c.isHome(d)
	}
	for _, d := range r.interfaces {
		check(d)
	}
}

func (c *checker) otherEnvironments(r release) {
	for _, d := range r.classes {
		c.environments(d.Params, d.Where, d.Methods)
	}
	for _, d := range r.implementations {
		c.environments(d.Params, d.Where, d.Methods)
	}
}

// environments checks the environment of a declaration and, if that is well-formed, those of its methods. It returns
// the verdict on the first.
func (c *checker) environments(vars []gi.Var, where []gi.Clause, methods gi.Methods) bool {
	if len(where) > 0 && !c.wellFormed(c.delta(vars, where)) {
		return false
	}
	for _, m := range methods {
		if len(m.Sig.Where) > 0 {
			c.wellFormed(c.delta(slices.Concat(vars, m.Sig.TypeParams), slices.Concat(where, m.Sig.Where)))
		}
	}
	return true
}

func (c *checker) wellFormed(d *delta) bool {
	return c.wfTenv1(d) && c.wfTenv3(d) && c.wfTenv4(d) && c.wfTenv5(d) && c.wfTenv6(d)
}

// wfTenv1: no variable is its own bound, directly or through others.
func (c *checker) wfTenv1(d *delta) bool {
	g := graph[gi.Type]{}
	for _, b := range d.bounds {
		if back := g.path(b.Super, b.Sub); back != nil {
			cycle := strings.Join(fj.Map(append([]gi.Type{b.Sub}, back...), gi.Type.String), " extends ")
			c.fail("WF-TENV-1", codeCyclicBounds, b.Pos, "the bounds form a cycle: %s", cycle).
				Helpf("remove one of them; where two types must be the same, use one variable for both")
			return false
		}
		g[b.Sub] = append(g[b.Sub], b.Super)
	}
	return true
}

// wfTenv3: of any two classes or variables that bound one variable, one is below the other.
func (c *checker) wfTenv3(d *delta) bool {
	earlier := map[gi.Type][]gi.Type{}
	for _, b := range d.bounds {
		if isInterface(b.Super) {
			continue
		}
		for _, other := range earlier[b.Sub] {
			if _, related := d.Glb(other, b.Super); !related {
				problem := c.fail("WF-TENV-3", codeUnrelatedBounds, b.Pos, "%s is bounded by both %s and %s, and neither is a subtype of the other", b.Sub, other, b.Super)
				c.table.Scope.NoteMajors(problem, other, b.Super)
				problem.Helpf("keep one of the two bounds, and ask for the rest through an interface")
				return false
			}
		}
		earlier[b.Sub] = append(earlier[b.Sub], b.Super)
	}
	return true
}

// wfTenv4: a variable is below one instantiation of an interface at most.
func (c *checker) wfTenv4(d *delta) bool {
	seen := map[gi.Type]instantiations{}
	for _, b := range d.bounds {
		if seen[b.Sub] == nil {
			seen[b.Sub] = instantiations{}
		}
		if first, second, clash := seen[b.Sub].add(d.Supertypes(b.Super)); clash {
			c.fail("WF-TENV-4", codeBoundTwice, b.Pos, "%s is a subtype of both %s and %s", b.Sub, first, second).
				Helpf("give %s the same type arguments in both bounds, or remove one", first.Name)
			return false
		}
	}
	return true
}

// wfTenv5: only a negative interface is a bound. One with several implementing types is no type at all, which is for
// typing to say.
func (c *checker) wfTenv5(d *delta) bool {
	for _, b := range d.bounds {
		if k, ok := b.Super.(gi.IfaceType); ok && len(c.table.Interface(k.Name).Heads) == 1 && !d.Negative(k.Name, 0) {
			c.fail("WF-TENV-5", codeCovariantBound, b.Pos, "%s cannot be a bound: its implementing type is in a result or a constraint, its own or inherited", k).
				Helpf("write `%s implements %s` instead", b.Sub, k)
			return false
		}
	}
	return true
}

// wfTenv6: a constraint agrees with every other, and with every implementation, whose dispatch types are related to
// its own.
func (c *checker) wfTenv6(d *delta) bool {
	earlier := map[fj.ClassName][]assumption{}
	for _, a := range d.assumed {
		name := a.Iface.Name
		if c.cannotDisagree(a.Implements) {
			continue
		}
		if !c.agreesWithConstraints(d, a, earlier[name]) || !c.agreesWithImplementations(d, a) {
			return false
		}
		earlier[name] = append(earlier[name], a)
	}
	return true
}

// mayDiffer tells the positions in disp(I) ∪ pol⁻(I), which no result type depends on unless a call chooses them.
func (c *checker) mayDiffer(iface fj.ClassName) func(int) bool {
	return func(i int) bool { return c.empty.Dispatch(iface, i) || c.empty.Negative(iface, i) }
}

func (c *checker) cannotDisagree(r gi.Implements) bool {
	for i := range r.Types.Len() {
		if !c.mayDiffer(r.Iface.Name)(i) {
			return false
		}
	}
	return r.Iface.Args.Len() == 0
}

// agreesWithConstraints is part 1 of WF-TENV-6.
func (c *checker) agreesWithConstraints(d *delta, a assumption, others []assumption) bool {
	unrelated := func(p entail.Pair) bool {
		_, ok := d.Glb(p.Left, p.Right)
		return !ok
	}
	for _, other := range others {
		if slices.ContainsFunc(c.index(a.Iface.Name).dispatched(a.Types.Slice(), other.Types.Slice()), unrelated) {
			continue
		}
		if what, differ := disagreement(a.Implements, other.Implements, c.mayDiffer(a.Iface.Name)); differ {
			c.fail("WF-TENV-6", codeContradiction, a.from.Pos, "one call can use both %s and %s, which differ in %s", a, other, what).
				Helpf("make them agree, or remove one")
			return false
		}
	}
	return true
}

// agreesWithImplementations is part 2 of WF-TENV-6'.
func (c *checker) agreesWithImplementations(d *delta, a assumption) bool {
	x, types := c.index(a.Iface.Name), a.Types.Slice()
	candidates := x.all
	if v, ok := x.keyOf(types).(gi.Var); ok { // no class is below a variable
		candidates = fj.Map(x.at(d.Supertypes(v)...), func(i int) *gi.Implementation { return x.all[i] })
	}
	for _, impl := range candidates {
		h := apart(impl, d.vars)
		s, related := d.UnifyGlb(h.vars, x.dispatched(types, h.heads))
		if !related {
			continue
		}
		if what, differ := disagreement(a.Implements, h.provides(s), c.mayDiffer(a.Iface.Name)); differ {
			problem := c.fail("WF-TENV-6", codeContradiction, a.from.Pos, "one call can use both %s and the implementation `%s`, which differ in %s", a, h.provides(s), what)
			c.noteOther(problem, a.from, impl).Helpf("make the constraint agree with the implementation, or remove it")
			return false
		}
	}
	return true
}
