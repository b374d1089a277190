package wf

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/diag"
)

// wfImpl1: under an implementation's constraints, its types implement every superinterface. Several implementations
// may lack the same thing, which is then asked for once.
func (c *checker) wfImpl1(implementations []*gi.Implementation) {
	var faulty []*gi.Implementation
	lacks, missing := map[*gi.Implementation]gi.Implements{}, map[gi.Implements]bool{}
	for _, d := range implementations {
		env := c.empty.With(d.Params, gi.Constraints(d.Where)...)
		supers := env.Sup(d.Provides())[1:]
		if i := slices.IndexFunc(supers, func(r gi.Implements) bool { return !env.Entails(r) }); i >= 0 && !missing[supers[i]] {
			faulty, lacks[d], missing[supers[i]] = append(faulty, d), supers[i], true
		}
	}
	for _, d := range faulty {
		if r := lacks[d]; !slices.ContainsFunc(c.lifted(r), func(above gi.Implements) bool { return missing[above] }) {
			c.adviseSuper(c.fail("WF-IMPL-1", codeMissingSuper, d.Pos, "%s extends %s, but `%s` does not hold", d.Iface.Name, r.Iface.Name, r), d, r)
		}
	}
}

// lifted returns the constraints that would give r by ENT-UP on one of its classes.
func (c *checker) lifted(r gi.Implements) (all []gi.Implements) {
	for i, t := range r.Types.Slice() {
		if !c.empty.Negative(r.Iface.Name, i) {
			continue
		}
		types := r.Types.Slice()
		for _, types[i] = range c.empty.Supertypes(t)[1:] {
			all = append(all, gi.Implements{Types: gi.ListOf(types...), Iface: r.Iface})
		}
	}
	return all
}

func (c *checker) adviseSuper(problem *diag.Diagnostic, d *gi.Implementation, r gi.Implements) {
	other, s, found := c.implementationFor(r.Iface.Name, r.Types.Slice())
	switch {
	case !found:
		vars := gi.FreeVars(r.Mentions()...)
		where := slices.DeleteFunc(gi.Constraints(d.Where), func(p gi.Constraint) bool {
			return firstOutside(gi.AsTypes(gi.FreeVars(p.Mentions()...)), vars) >= 0
		})
		problem.Helpf("add `%s`", c.skeleton(r, where))
	case s.Iface(other.iface) != r.Iface:
		c.noteOther(problem, d, other.decl).Helpf("give %s the same type arguments in both", r.Iface.Name)
	default:
		c.noteOther(problem, d, other.decl).Helpf("that one holds only%s: make sure of as much here", gi.WhereText(s.Clauses(other.where)))
	}
}

// wfImpl2: the dispatch types determine every type variable of an implementation.
func (c *checker) wfImpl2(d *gi.Implementation) {
	var dispatched []gi.Type
	for _, i := range c.dispatchTypes(c.table.Interface(d.Iface.Name)) {
		dispatched = append(dispatched, d.Heads[i])
	}
	i := firstOutside(gi.AsTypes(d.Params), gi.FreeVars(dispatched...))
	if i < 0 {
		return
	}
	v := d.Params[i]
	problem := c.fail("WF-IMPL-2", codeUndetermined, d.Pos, "the type variable %s occurs in no dispatch type, so a call could not determine it", v)
	for _, head := range d.Heads {
		if slices.Contains(gi.FreeVars(head), v) {
			problem.Notef("%s is not a dispatch type: some method of %s has it neither as receiver nor as a parameter", head, d.Iface.Name)
		}
	}
	if len(dispatched) == 0 {
		problem.Helpf("remove %s, and write a type in its place", v)
	} else {
		problem.Helpf("remove %s and write a type in its place, or implement %s for a class that has %[1]s as a type argument", v, d.Iface.Name)
	}
}

// wfImpl3: an implementation's `implements` constraints are on its own type variables.
func (c *checker) wfImpl3(d *gi.Implementation) {
	for _, clause := range d.Where {
		r, ok := clause.Constraint.(gi.Implements)
		if !ok {
			continue
		}
		if i := firstOutside(r.Types.Slice(), d.Params); i >= 0 {
			c.fail("WF-IMPL-3", codeBadCondition, clause.Pos, "an implementation may constrain only its type variables, but this constrains %s", r.Types.At(i)).
				Helpf("remove `%s`; if it holds only under constraints on the variables, write those instead", r)
		}
	}
}

// dispatchTypes is disp(I).
func (c *checker) dispatchTypes(d *gi.Interface) (positions []int) {
	for i := range d.Heads {
		if c.empty.Dispatch(d.Self().Name, i) {
			positions = append(positions, i)
		}
	}
	return positions
}
