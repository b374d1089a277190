package wf

import (
	"slices"
	"strconv"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
)

// mentioned returns the first of vars that occurs in types, and whether there is one.
func mentioned(vars []gi.Var, types ...gi.Type) (gi.Var, bool) {
	for _, v := range gi.FreeVars(types...) {
		if slices.Contains(vars, v) {
			return v, true
		}
	}
	return gi.Var{}, false
}

// firstOutside returns the index of the first type that is not one of vars, or -1.
func firstOutside(types []gi.Type, vars []gi.Var) int {
	return slices.IndexFunc(types, func(t gi.Type) bool {
		v, ok := t.(gi.Var)
		return !ok || !slices.Contains(vars, v)
	})
}

// respell returns a variable for each of vars whose name is not that of another, or of one of taken. Unlike those of
// [gi.Fresh], they can be written in a program, so a message may offer them.
func respell(vars, taken []gi.Var) []gi.Var {
	used := map[string]bool{}
	for _, v := range taken {
		used[v.Name] = true
	}
	spelt := make([]gi.Var, len(vars))
	for i, v := range vars {
		name := v.Name
		for n := 2; used[name]; n++ {
			name = v.Name + strconv.Itoa(n)
		}
		used[name], spelt[i] = true, gi.Var{Name: name}
	}
	return spelt
}

// A header is what the criteria see of an implementation, with variables that may have been renamed.
type header struct {
	decl  *gi.Implementation
	vars  []gi.Var
	iface gi.IfaceType
	heads []gi.Type
	where []gi.Clause
}

// apart returns the header of d with none of the variables taken.
func apart(d *gi.Implementation, taken []gi.Var) header {
	h := header{d, d.Params, d.Iface, gi.AsTypes(d.Heads), d.Where}
	if len(d.Params) == 0 || len(taken) == 0 {
		return h
	}
	vars := respell(d.Params, taken)
	s := gi.Bind(d.Params, gi.AsTypes(vars))
	return header{d, vars, s.Iface(h.iface), s.Types(h.heads), s.Clauses(h.where)}
}

// provides returns the constraint that the instance s of h makes true.
func (h header) provides(s gi.Subst) gi.Implements {
	return gi.Implements{Types: gi.ListOf(s.Types(h.heads)...), Iface: s.Iface(h.iface)}
}

// conditions returns the constraints of the instance s of h.
func (h header) conditions(s gi.Subst) []gi.Constraint { return gi.Constraints(s.Clauses(h.where)) }
