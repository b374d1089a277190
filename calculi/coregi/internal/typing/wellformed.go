package typing

import (
	"fmt"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// The rules of figure 3.7. Each reports at most one error, at the place where the whole type or constraint was written.

func isOK(what fmt.Stringer) func() string {
	return func() string { return "⊢ " + what.String() + " ok" }
}

func (j *judge) okWritten(t fj.TypeExpr) bool { return j.okType(t.At(), t.Type()) }

func (j *judge) okBinding(b fj.Binding) bool { return j.okWritten(b.Type) }

func (j *judge) okTypes(at fj.Pos, types ...gi.Type) bool {
	return all(types, func(t gi.Type) bool { return j.okType(at, t) })
}

// okType is Δ ⊢ t ok. A variable is in Δ, or its name would not have resolved.
func (j *judge) okType(at fj.Pos, t gi.Type) bool {
	holds := func() bool { return true }
	switch t := t.(type) {
	case gi.Var:
		return j.rule("OK-TVAR", isOK(t), holds)
	case gi.IfaceType:
		return j.okIface(at, t)
	case gi.ClassType:
		if t == gi.Object() {
			return j.rule("OK-OBJECT", isOK(t), holds)
		}
		return j.okClass(at, t)
	}
	return true
}

func (j *judge) okClass(at fj.Pos, t gi.ClassType) bool {
	const rule = "OK-CLASS"
	d, args := j.table.Class(t.Name), t.Args.Slice()
	return j.rule(rule, isOK(t), func() bool {
		return j.okTypes(at, args...) && j.meets(rule, at, "the class "+t.Name.String(), gi.Bind(d.Params, args).Clauses(d.Where))
	})
}

func (j *judge) okIface(at fj.Pos, t gi.IfaceType) bool {
	const rule = "OK-IFACE"
	d, args := j.table.Interface(t.Name), t.Args.Slice()
	if len(d.Heads) != 1 {
		j.Fail(rule, codeMultiHeadedType, at, "%s has %d implementing types, so it is not a type", t.Name, len(d.Heads)).
			Helpf("use type variables, with `where %s`", gi.Implements{Types: gi.ListOf(d.Heads...), Iface: t})
		return false
	}
	// The constraints on the superinterfaces follow from the assumption, by ENT-SUPER.
	y := gi.Fresh(d.Heads[0], j.env.Vars())
	assumed := gi.Implements{Types: gi.ListOf(y), Iface: t}
	return j.rule(rule, isOK(t), func() bool {
		return j.okTypes(at, args...) && (len(d.Where) == 0 ||
			j.with([]gi.Var{y}, []gi.Clause{{Pos: at, Constraint: assumed}}).
				meets(rule, at, "the interface "+t.Name.String(), d.Bind(assumed).Clauses(d.Where)))
	})
}

// okClause is OK-EXT-CONSTR, or OK-IMPL-CONSTR.
func (j *judge) okClause(c gi.Clause) bool {
	if r, ok := c.Constraint.(gi.Implements); ok {
		return j.okImplConstr(c.Pos, r)
	}
	return j.rule("OK-EXT-CONSTR", isOK(c.Constraint), func() bool { return j.okTypes(c.Pos, c.Constraint.Mentions()...) })
}

func (j *judge) okImplConstr(at fj.Pos, r gi.Implements) bool {
	const rule = "OK-IMPL-CONSTR"
	d, who := j.table.Interface(r.Iface.Name), "the interface "+r.Iface.Name.String()
	return j.rule(rule, isOK(r), func() bool {
		s := d.Bind(r)
		return j.okTypes(at, r.Types.Slice()...) && j.okTypes(at, r.Iface.Args.Slice()...) &&
			j.meets(rule, at, who, s.Clauses(d.Supers)) && j.meets(rule, at, who, s.Clauses(d.Where))
	})
}

// meets is the premise that Δ entails the constraints of what a message calls who.
func (j *judge) meets(rule string, at fj.Pos, who string, where []gi.Clause) bool {
	return all(where, func(c gi.Clause) bool { return j.entails(rule, at, who, c.Constraint) })
}
