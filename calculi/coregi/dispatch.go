package coregi

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// Dynamic method lookup (section 3.4.1). Nothing here is remembered: the reducer does that.

// A definition is a method that lookup has found.
type definition struct {
	method *gi.Method
	subst  gi.Subst // for the type parameters of its class or implementation
	owner  string   // that class or implementation
	rule   string
}

// getmdefC is getmdef for a class's method.
func getmdefC(t *gi.Table, name string, receiver gi.ClassType) (definition, bool) {
	m, owner, s := t.ClassMethod(name, receiver)
	rule := "DYN-MDEF-CLASS-BASE"
	if owner != receiver {
		rule = "DYN-MDEF-CLASS-SUPER"
	}
	return definition{m, s, owner.Name.String(), rule}, m != nil
}

// resolve returns, for each implementing type of d, the least upper bound of the run-time types at its places in a
// call of m, or nil if it has none. The receiver's place counts as any other, which makes dispatch symmetric.
func resolve(t *gi.Table, d *gi.Interface, m *gi.Method, call *gi.Call) []gi.Type {
	resolved := make([]gi.Type, len(d.Heads))
	resolved[m.Head] = classOf(call.Receiver)
	for i, param := range m.Sig.Params {
		v, _ := param.Type.Type().(gi.Var)
		if head := slices.Index(d.Heads, v); head >= 0 {
			found := classOf(call.Args[i])
			if before, ok := resolved[head].(gi.ClassType); ok && before != found {
				found = t.Lub(before, found)
			}
			resolved[head] = found
		}
	}
	return resolved
}

func classOf(value fj.Term) gi.ClassType { return value.(*fj.Object).Class.Type().(gi.ClassType) }

// A candidate is an implementation whose implementing types, under subst, are above those of a call.
type candidate struct {
	impl  *gi.Implementation
	subst gi.Subst
}

// leastImpl is LEAST-IMPL, followed by the choice of the method. It does not look at an implementation's constraints:
// the call has checked, and by WF-PROG-4 those of the least implementation follow from those of the one that typing used.
func leastImpl(t *gi.Table, rule string, iface fj.ClassName, name string, resolved []gi.Type) (definition, bool) {
	shown := slices.IndexFunc(resolved, func(typ gi.Type) bool { return typ != nil }) // a call has a receiver, or names them all
	classes := []gi.Type{gi.Object()}
	if n, ok := resolved[shown].(gi.ClassType); ok {
		classes = gi.AsTypes(slices.Collect(t.Ancestors(n)))
	}
	var least candidate
	for _, impl := range t.ImplementationsFor(iface, shown, classes) {
		if c, ok := above(t, impl, resolved); ok && (least.impl == nil || c.below(t, least)) {
			least = c
		}
	}
	if least.impl == nil {
		return definition{}, false
	}
	m := least.impl.Methods.Find(name)
	return definition{m, least.subst, "(" + least.impl.String() + ")", rule}, m != nil
}

func above(t *gi.Table, impl *gi.Implementation, resolved []gi.Type) (candidate, bool) {
	s := gi.Subst{}
	for i, head := range impl.Heads {
		if resolved[i] == nil || head == gi.Object() {
			continue
		}
		class, ok := resolved[i].(gi.ClassType) // a static call may name an interface, which only Object is above
		if !ok {
			return candidate{}, false
		}
		if super, ok := t.Ancestor(class, head.Name); !ok || !s.Match(head, super) {
			return candidate{}, false
		}
	}
	return candidate{impl, s}, true
}

func (c candidate) below(t *gi.Table, other candidate) bool {
	return slices.EqualFunc(c.impl.Heads, other.impl.Heads, func(mine, theirs gi.ClassType) bool {
		return t.Inherits(c.subst.Class(mine), other.subst.Class(theirs))
	})
}
