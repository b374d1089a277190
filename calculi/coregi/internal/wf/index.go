package wf

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/entail"
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// An index files the implementations of one interface under one of their dispatch types. The criteria compare only
// those whose dispatch types are related, so a walk up the superclasses finds every pair that matters.
type index struct {
	all      []*gi.Implementation
	dispatch []int
	key      int // the position filed under; -1 if there is no dispatch type, and all are filed under Object

	// Each holds places in all.
	byClass map[fj.ClassName][]int
	generic map[fj.ClassName][]int // those whose key has variables
	ground  map[gi.ClassType][]int // the others
}

func (c *checker) index(iface fj.ClassName) *index {
	if x := c.indexes[iface]; x != nil {
		return x
	}
	x := &index{
		all: c.table.ImplementationsOf(iface), dispatch: c.dispatchTypes(c.table.Interface(iface)),
		byClass: map[fj.ClassName][]int{}, generic: map[fj.ClassName][]int{}, ground: map[gi.ClassType][]int{},
	}
	x.key = x.mostVaried()
	for i, d := range x.all {
		n := x.keyOf(gi.AsTypes(d.Heads)).(gi.ClassType)
		if x.byClass[n.Name] = append(x.byClass[n.Name], i); isGround(n) {
			x.ground[n] = append(x.ground[n], i)
		} else {
			x.generic[n.Name] = append(x.generic[n.Name], i)
		}
	}
	c.indexes[iface] = x
	return x
}

// mostVaried returns the dispatch position that tells the implementations apart best, or -1.
func (x *index) mostVaried() int {
	best, most := -1, -1
	for _, i := range x.dispatch {
		types := map[gi.ClassType]bool{}
		for _, d := range x.all {
			types[d.Heads[i]] = true
		}
		if len(types) > most {
			best, most = i, len(types)
		}
	}
	return best
}

func (x *index) keyOf(types []gi.Type) gi.Type {
	if x.key < 0 {
		return gi.Object()
	}
	return types[x.key]
}

func isGround(t gi.Type) bool { return len(gi.FreeVars(t)) == 0 }

// at returns the places of the implementations whose key may unify with one of types.
func (x *index) at(types ...gi.Type) (places []int) {
	for _, t := range types {
		switch n, ok := t.(gi.ClassType); {
		case !ok:
		case isGround(n):
			places = append(append(places, x.ground[n]...), x.generic[n.Name]...)
		default:
			places = append(places, x.byClass[n.Name]...)
		}
	}
	return places
}

// earlier returns, for each implementation, the places of those before it whose keys may be related to its own.
func (x *index) earlier(env *entail.Env) [][]int {
	before := make([][]int, len(x.all))
	for i, d := range x.all {
		for _, j := range x.at(env.Supertypes(x.keyOf(gi.AsTypes(d.Heads)))...) {
			if i != j {
				before[max(i, j)] = append(before[max(i, j)], min(i, j))
			}
		}
	}
	for i := range before {
		slices.Sort(before[i])
		before[i] = slices.Compact(before[i])
	}
	return before
}

// implementationFor returns an implementation of which those classes are an instance, and the instance.
func (c *checker) implementationFor(iface fj.ClassName, classes []gi.Type) (header, gi.Subst, bool) {
	x, fixed := c.index(iface), gi.FreeVars(classes...)
	for _, i := range x.at(x.keyOf(classes)) {
		h := apart(x.all[i], fixed)
		if s, ok := entail.Unify(h.vars, zip(h.heads, classes)); ok {
			return h, s, true
		}
	}
	return header{}, nil, false
}

func zip(left, right []gi.Type) []entail.Pair {
	pairs := make([]entail.Pair, len(left))
	for i := range pairs {
		pairs[i] = entail.Pair{Left: left[i], Right: right[i]}
	}
	return pairs
}

// dispatched pairs the dispatch types of two lists of implementing types.
func (x *index) dispatched(left, right []gi.Type) []entail.Pair {
	return fj.Map(x.dispatch, func(i int) entail.Pair { return entail.Pair{Left: left[i], Right: right[i]} })
}
