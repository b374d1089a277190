package wf

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/entail"
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

// A pair is two implementations of one interface, with their variables renamed apart. Errors go to the later one,
// since a release comes after those that it depends on.
type pair struct {
	earlier, later header
	vars           []gi.Var // of both
}

func pairOf(earlier, later *gi.Implementation) pair {
	a, b := apart(earlier, later.Params), apart(later, nil)
	return pair{a, b, slices.Concat(a.vars, b.vars)}
}

// coherent checks that every call of d's methods has one best implementation, whose constraints hold.
func (c *checker) coherent(d *gi.Interface) {
	x := c.index(d.Self().Name)
	before, blamed := x.earlier(c.empty), make([]bool, len(x.all))
	for _, holds := range []func(pair) bool{c.wfProg1, c.wfProg2, c.wfProg4} {
		for i, later := range x.all {
			for _, j := range before[i] {
				if !blamed[i] && !blamed[j] && !holds(pairOf(x.all[j], later)) {
					blamed[i], blamed[j] = true, true
				}
			}
		}
	}
	if len(d.Heads) == 1 || slices.Contains(blamed, true) {
		return // of two related classes, one is the lower bound; and what is missing may change with those errors
	}
	asked := map[gi.List]bool{}
	for i, later := range x.all {
		for _, j := range before[i] {
			if !c.wfProg3(pairOf(x.all[j], later), asked) {
				break
			}
		}
	}
}

// wfProg1: no two implementations are for the same types.
func (c *checker) wfProg1(p pair) bool {
	s, overlap := entail.Unify(p.vars, zip(p.earlier.heads, p.later.heads))
	if !overlap {
		return true
	}
	problem := c.clash("WF-PROG-1", codeOverlap, p, "%s is implemented twice for [%s]", p.later.iface.Name, p.later.provides(s).Types)
	if len(p.earlier.where)+len(p.later.where) > 0 {
		problem.Notef("constraints do not tell implementations apart, since dispatch does not test them")
	}
	c.advise(problem, p, "remove one of the two, or change its types so that nothing fits both")
	return false
}

// wfProg2: implementations whose dispatch types are related agree on all that dispatch does not look at.
func (c *checker) wfProg2(p pair) bool {
	x := c.index(p.later.iface.Name)
	if p.later.iface.Args.Len() == 0 && len(x.dispatch) == len(p.later.heads) {
		return true
	}
	s, related := c.empty.UnifyGlb(p.vars, x.dispatched(p.earlier.heads, p.later.heads))
	if !related {
		return true
	}
	here, there := p.later.provides(s), p.earlier.provides(s)
	what, differ := disagreement(here, there, func(i int) bool { return slices.Contains(x.dispatch, i) })
	if differ {
		problem := c.clash("WF-PROG-2", codeDisagree, p, "one call can reach both `%s` and `%s`, which differ in %s", here, there, what)
		c.advise(problem, p, "make them agree, or implement the interface for unrelated classes")
	}
	return !differ
}

// disagreement says where two constraints on one interface differ, outside the positions in which they may.
func disagreement(a, b gi.Implements, mayDiffer func(int) bool) (what string, differ bool) {
	if a.Iface != b.Iface {
		return "the interface's type arguments", true
	}
	for i, t := range a.Types.Slice() {
		if u := b.Types.At(i); t != u && !mayDiffer(i) {
			return "a type that calls do not dispatch on: " + t.String() + " against " + u.String(), true
		}
	}
	return "", false
}

// wfProg3: where two implementations both apply, there is one for their greatest lower bound. Asked holds the bounds
// that have been reported.
func (c *checker) wfProg3(p pair, asked map[gi.List]bool) bool {
	s, meet := c.empty.UnifyGlb(p.vars, zip(p.earlier.heads, p.later.heads))
	if !meet {
		return true
	}
	glb := fj.Map(zip(s.Types(p.earlier.heads), s.Types(p.later.heads)), func(both entail.Pair) gi.Type {
		lower, _ := c.empty.Glb(both.Left, both.Right)
		return lower
	})
	missing := gi.Implements{Types: gi.ListOf(glb...), Iface: s.Iface(p.later.iface)}
	if _, _, found := c.implementationFor(missing.Iface.Name, glb); found || asked[missing.Types] {
		return true
	}
	asked[missing.Types] = true
	// WF-PROG-4 will let the new implementation have only the constraints that both of these give.
	shared := slices.DeleteFunc(p.later.conditions(s), func(q gi.Constraint) bool {
		left := q.Mentions()
		return firstOutside(left[:len(left)-1], p.vars) >= 0 || !c.follows(q, p.earlier.conditions(s), p.vars)
	})
	c.clash("WF-PROG-3", codeNotClosed, p, "two implementations of %s apply to [%s], and neither is the more specific", missing.Iface.Name, missing.Types).
		Helpf("add `%s`", c.skeleton(missing, shared))
	return false
}

// wfProg4: the constraints of an implementation follow from those of any for its superclasses, since dispatch will
// prefer it without testing them.
func (c *checker) wfProg4(p pair) bool {
	return c.noStricter(p, p.later, p.earlier) && c.noStricter(p, p.earlier, p.later)
}

func (c *checker) noStricter(p pair, sub, super header) bool {
	if len(sub.where) == 0 {
		return true
	}
	s, below := c.empty.UnifySub(p.vars, zip(sub.heads, super.heads))
	if !below {
		return true
	}
	given := super.conditions(s)
	i := slices.IndexFunc(sub.conditions(s), func(q gi.Constraint) bool { return !c.follows(q, given, p.vars) })
	if i < 0 {
		return true
	}
	lower, upper, needed := gi.ListOf(sub.decl.Heads...), gi.ListOf(super.decl.Heads...), sub.decl.Where[i].Constraint
	problem := c.clash("WF-PROG-4", codeStricter, p, "the implementation of %s for [%s] needs `%s`, which the one for [%s] does not ensure",
		sub.iface.Name, lower, needed, upper).
		Notef("a call checked against the one for [%s] may run the one for [%s]", upper, lower)
	c.advise(problem, p, "remove that constraint, or add one that implies it to the more general implementation")
	return false
}

// follows is the test of WF-PROG-4'. Unification may have left some of given in a form that no type environment
// holds, such as `Box<X> extends T`, and those count only by the look of them.
func (c *checker) follows(goal gi.Constraint, given []gi.Constraint, vars []gi.Var) bool {
	env := c.empty.With(vars, slices.DeleteFunc(slices.Clone(given), func(q gi.Constraint) bool { return !assumable(q) })...)
	return env.Entails(goal) || slices.ContainsFunc(given, func(q gi.Constraint) bool {
		if r, ok := q.(gi.Implements); ok {
			return slices.ContainsFunc(env.Sup(r), func(super gi.Implements) bool { return super == goal })
		}
		wanted, ok := goal.(gi.Extends)
		return ok && wanted.Sub == q.(gi.Extends).Sub && env.Kernel(q.(gi.Extends).Super, wanted.Super)
	})
}

// assumable reports whether a constraint has the form of one in a program.
func assumable(q gi.Constraint) bool {
	if r, ok := q.(gi.Implements); ok {
		return !slices.ContainsFunc(r.Types.Slice(), isInterface)
	}
	_, ok := q.(gi.Extends).Sub.(gi.Var)
	return ok
}

func isInterface(t gi.Type) bool {
	_, ok := t.(gi.IfaceType)
	return ok
}

// clash reports an error at the later implementation, and names the other.
func (c *checker) clash(criterion string, code diag.Code, p pair, format string, args ...any) *diag.Diagnostic {
	return c.noteOther(c.fail(criterion, code, p.later.decl.Pos, format, args...), p.later.decl, p.earlier.decl)
}

// noteOther names an implementation that has a part in a problem, and says how the releases involved came in.
func (c *checker) noteOther(problem *diag.Diagnostic, here fj.Decl, other *gi.Implementation) *diag.Diagnostic {
	problem.Relatef(other.Source, other.Span, "see `%s%s` at %s", other, gi.WhereText(other.Where), place(other.Pos))
	if mine := here.At().Release; mine != other.Release {
		problem.Notef("this one is in %s, and that one in %s", fj.Label(mine), fj.Label(other.Release)).
			Notef("%s", c.table.Origin(mine)).Notef("%s", c.table.Origin(other.Release))
	} else if !c.isHome(other) {
		problem.Notef("%s", c.table.Origin(mine))
	}
	return problem
}

// advise gives the fix, and what to do if both implementations are in other people's releases.
func (c *checker) advise(problem *diag.Diagnostic, p pair, fix string) {
	problem.Helpf("%s", fix)
	if a, b := p.later.decl, p.earlier.decl; a.Release != b.Release && !c.isHome(a) && !c.isHome(b) {
		problem.Helpf("until %s or %s changes, a program can hold only one of them: drop one, or use another release of it", fj.Label(a.Release), fj.Label(b.Release))
	}
}
