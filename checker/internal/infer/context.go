// Package infer solves the bound sets of Java's type inference (JLS 18). It knows only types: the checker turns
// expressions and lambdas into the constraints that it is given.
//
// An inference variable is a *types.TypeVar that never changes. Its bounds are kept in a Context, so overload
// resolution tries a candidate on a clone, and a call absorbs the contexts of the generic calls among its arguments.
//
// Two things keep incorporation near linear. Variables that are equal are merged, and a chain α <: β <: γ carries
// other bounds along without gaining the link α <: γ. Where javac departs from the JLS, this package follows javac.
package infer

import (
	"maps"
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// A Context is a bound set. Once it is unsatisfiable it stays so, and every method that adds to it reports false.
type Context struct {
	u        *types.Universe
	vars     []*variable
	index    map[*types.TypeVar]int // into vars; nil while a search is quicker
	captured []constraint           // implied constraints that captured their left side, and so must not be reduced twice
	pending  []constraint
	steps    int
	depth    int // how many type arguments deep the reduction is
	conflict *constraint
}

// A variable is what a Context knows of one inference variable.
type variable struct {
	self     *types.TypeVar
	alias    *types.TypeVar // the variable that this one was merged into, and that has its bounds
	instance types.Type
	bounds   [kinds][]types.Type
	throws   bool
	// A rigid variable is a captured wildcard whose bounds mention inference variables (JLS 18.1.3). It takes no
	// bounds, and is instantiated to a new capture once those are known.
	rigid bool
}

// A kind says how a bound relates to its variable.
type kind uint8

const (
	equal kind = iota
	lower
	upper
	kinds
)

// indexFrom is the number of variables at which a Context starts to keep an index.
const indexFrom = 16

// New returns an empty bound set.
func New(u *types.Universe) *Context { return &Context{u: u} }

// Fresh adds an inference variable for each type parameter, with its declared bounds, and maps the one to the other.
func (c *Context) Fresh(params []*types.TypeVar) types.Subst {
	subst := types.Subst{From: params, To: make([]types.Type, len(params))}
	for i, p := range params {
		v := &types.TypeVar{Name: p.Name, Inference: true}
		subst.To[i] = v
		c.declare(variable{self: v})
	}
	for i, p := range params {
		v := subst.To[i].(*types.TypeVar)
		if v.Upper = subst.Apply(p.Upper); v.Upper == nil {
			v.Upper = c.u.Object()
		}
		if !types.IsObject(v.Upper) {
			c.imply(v, v.Upper)
		}
	}
	c.incorporate()
	return subst
}

func (c *Context) declare(v variable) {
	c.vars = append(c.vars, &v)
	switch {
	case c.index != nil:
		c.index[v.self] = len(c.vars) - 1
	case len(c.vars) >= indexFrom:
		c.index = make(map[*types.TypeVar]int, 2*indexFrom)
		for i, v := range c.vars {
			c.index[v.self] = i
		}
	}
}

// copy returns a variable to which bounds can be added without changing v.
func (v *variable) copy() variable {
	w := *v
	for k := range w.bounds {
		w.bounds[k] = slices.Clip(w.bounds[k])
	}
	return w
}

// Clone returns an independent copy of c, with the same variables.
func (c *Context) Clone() *Context {
	clone := &Context{u: c.u, index: maps.Clone(c.index), captured: slices.Clip(c.captured), conflict: c.conflict}
	copies := make([]variable, len(c.vars))
	clone.vars = make([]*variable, len(c.vars))
	for i, v := range c.vars {
		copies[i] = v.copy()
		clone.vars[i] = &copies[i]
	}
	return clone
}

// Absorb adds the variables and bounds of other, which it leaves unchanged. The two may have variables in common.
func (c *Context) Absorb(other *Context) bool {
	if other == nil || other == c {
		return c.conflict == nil
	}
	if c.conflict == nil {
		c.conflict = other.conflict
	}
	var common []*variable
	for _, v := range other.vars {
		if c.entry(v.self) == nil {
			c.declare(v.copy())
		} else {
			common = append(common, v)
		}
	}
	for _, done := range other.captured {
		if !slices.Contains(c.captured, done) {
			c.captured = append(c.captured, done)
		}
	}
	for _, v := range common {
		c.restate(v, v.self)
	}
	return c.incorporate()
}

// restate requires of target all that is known of v.
func (c *Context) restate(v *variable, target *types.TypeVar) {
	if v.alias != nil {
		c.equate(target, v.alias)
	}
	if v.rigid && v.instance != nil && c.find(target).instance == nil {
		c.find(target).instance = v.instance
	} else if v.instance != nil {
		c.equate(target, v.instance)
	}
	for _, t := range v.bounds[equal] {
		c.equate(target, t)
	}
	for _, t := range v.bounds[lower] {
		c.imply(t, target)
	}
	for _, t := range v.bounds[upper] {
		c.imply(target, t)
	}
	if v.throws {
		c.Throws(target)
	}
}

// entry returns the record of t, or nil if t is not one of c's variables.
func (c *Context) entry(t *types.TypeVar) *variable {
	if !t.Inference {
		return nil
	}
	if c.index != nil {
		if i, ok := c.index[t]; ok {
			return c.vars[i]
		}
		return nil
	}
	for _, v := range c.vars {
		if v.self == t {
			return v
		}
	}
	return nil
}

// find returns the record that holds the bounds of t, or nil if t is not one of c's variables.
func (c *Context) find(t types.Type) *variable {
	tv, ok := t.(*types.TypeVar)
	if !ok {
		return nil
	}
	v := c.entry(tv)
	for v != nil && v.alias != nil {
		v = c.entry(v.alias)
	}
	return v
}

// current returns what t stands for now, and its record if that is a variable that takes bounds.
func (c *Context) current(t types.Type) (types.Type, *variable) {
	switch v := c.find(t); {
	case v == nil:
		return t, nil
	case v.instance != nil:
		return v.instance, nil
	case v.rigid:
		return v.self, nil
	default:
		return v.self, v
	}
}

// Apply returns t with the instantiations that are known put in.
func (c *Context) Apply(t types.Type) types.Type {
	if len(c.vars) == 0 {
		return t
	}
	return types.Replace(t, func(v *types.TypeVar) types.Type {
		now, _ := c.current(v)
		return now
	})
}

// eachFree calls visit for each occurrence in t of a variable without an instantiation.
func (c *Context) eachFree(t types.Type, visit func(*variable)) {
	types.Mentions(t, func(tv *types.TypeVar) bool {
		if v := c.find(tv); v != nil && v.instance == nil {
			visit(v)
		}
		return false
	})
}

// isProper reports whether every inference variable in t has an instantiation.
func (c *Context) isProper(t types.Type) bool {
	return !types.Mentions(t, func(tv *types.TypeVar) bool {
		v := c.find(tv)
		return v != nil && v.instance == nil
	})
}

// Free returns the variables in ts that have no instantiation. Of several that are equal it returns one.
func (c *Context) Free(ts ...types.Type) []*types.TypeVar {
	var free []*types.TypeVar
	for _, t := range ts {
		c.eachFree(t, func(v *variable) {
			if !slices.Contains(free, v.self) {
				free = append(free, v.self)
			}
		})
	}
	return free
}

// Throws notes that t, if it is an inference variable, stands in a throws clause (JLS 18.1.3).
func (c *Context) Throws(t types.Type) {
	if _, v := c.current(t); v != nil {
		v.throws = true
	}
}

// Conflict returns the two types that could not be reconciled: a had to be a subtype of b, or the same type.
// Both are nil while the set is satisfiable.
func (c *Context) Conflict() (a, b types.Type) {
	if c.conflict == nil {
		return nil, nil
	}
	return c.Apply(c.conflict.s), c.Apply(c.conflict.t)
}
