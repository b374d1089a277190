package infer

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// ResolveAll instantiates every variable.
func (c *Context) ResolveAll() bool {
	for done := 0; done < len(c.vars) && c.conflict == nil; {
		vars := make([]*types.TypeVar, 0, len(c.vars)-done)
		for _, v := range c.vars[done:] {
			vars = append(vars, v.self)
		}
		done = len(c.vars) // resolution may capture, which adds variables
		c.Resolve(vars)
	}
	return c.conflict == nil
}

// Resolve instantiates vars and the variables that they depend on (JLS 18.4).
func (c *Context) Resolve(vars []*types.TypeVar) bool {
	for _, group := range c.groups(vars) {
		if c.conflict != nil {
			break
		}
		c.resolveGroup(group)
	}
	return c.conflict == nil
}

// resolveGroup instantiates variables that all depend on one another, and on nothing else that is unresolved.
func (c *Context) resolveGroup(group []*types.TypeVar) {
	var before *Context
	if slices.ContainsFunc(c.unresolved(group), c.hasOpenUpperBound) {
		before = c.Clone()
	}
	for vars := c.unresolved(group); len(vars) > 0 && c.conflict == nil; vars = c.unresolved(group) {
		if !c.instantiateSome(vars, c.fromLower) && !c.instantiateSome(vars, c.fromThrows) &&
			!c.instantiateSome(vars, c.fromCapture) && !c.instantiateSome(vars, c.fromCompleteUpper) &&
			!c.instantiateSome(vars, c.fromUpper) {
			c.instantiateFresh(vars)
		}
	}
	if c.conflict != nil && before != nil {
		if before.instantiateFresh(before.unresolved(group)); before.conflict == nil {
			*c = *before
		}
	}
}

// unresolved returns the records of those of vars that have no instantiation.
func (c *Context) unresolved(vars []*types.TypeVar) []*variable {
	var found []*variable
	for _, tv := range vars {
		if v := c.find(tv); v != nil && v.instance == nil && (v.self == tv || !slices.Contains(vars, v.self) && !slices.Contains(found, v)) {
			found = append(found, v)
		}
	}
	return found
}

// instantiateSome instantiates at once all the variables for which candidate has a type, and reports whether any had.
func (c *Context) instantiateSome(vars []*variable, candidate func(*variable) types.Type) bool {
	chosen := make([]types.Type, len(vars))
	for i, v := range vars {
		chosen[i] = candidate(v)
	}
	found := false
	for i, t := range chosen {
		if t != nil {
			c.instantiate(vars[i], t)
			found = true
		}
	}
	c.incorporate()
	return found
}

// properBounds returns the distinct bounds of one kind that mention no unresolved variable.
func (c *Context) properBounds(v *variable, k kind) []types.Type {
	var proper []types.Type
	for _, t := range v.bounds[k] {
		if c.isProper(t) {
			if t = c.Apply(t); t == types.Invalid || !types.Includes(proper, t) {
				proper = append(proper, t)
			}
		}
	}
	return proper
}

// hasOpenUpperBound reports whether v has an upper bound such as Comparable<α>.
func (c *Context) hasOpenUpperBound(v *variable) bool {
	return slices.ContainsFunc(v.bounds[upper], func(t types.Type) bool { return !c.isOpen(t) && !c.isProper(t) })
}

func (c *Context) fromLower(v *variable) types.Type {
	switch bounds := c.properBounds(v, lower); len(bounds) {
	case 0:
		return nil
	case 1:
		return bounds[0]
	default:
		return c.u.Lub(bounds...)
	}
}

func (c *Context) fromThrows(v *variable) types.Type {
	if !v.throws || len(v.bounds[equal]) > 0 {
		return nil
	}
	unchecked := c.u.Lang("RuntimeException").Raw()
	if slices.ContainsFunc(c.properBounds(v, upper), func(t types.Type) bool { return !c.u.IsSubtype(unchecked, t) }) {
		return nil
	}
	return unchecked
}

func (c *Context) fromCapture(v *variable) types.Type {
	if !v.rigid || !c.isProper(v.self.Upper) || !c.isProper(v.self.Lower) {
		return nil
	}
	fresh := new(types.TypeVar)
	c.recapture(v.self, fresh)
	return fresh
}

// recapture makes fresh the capture that the rigid variable old stands for.
func (c *Context) recapture(old, fresh *types.TypeVar) {
	*fresh = types.TypeVar{
		Name:     old.Name,
		Upper:    c.Apply(old.Upper),
		Lower:    c.Apply(old.Lower),
		Captured: c.Apply(old.Captured).(*types.Wildcard),
	}
}

// fromCompleteUpper is fromUpper for a variable that waits for no other.
func (c *Context) fromCompleteUpper(v *variable) types.Type {
	waits := func(t types.Type) bool { return !c.isOpen(t) && !c.isProper(t) }
	if c.hasOpenUpperBound(v) || slices.ContainsFunc(v.bounds[lower], waits) {
		return nil
	}
	return c.fromUpper(v)
}

func (c *Context) fromUpper(v *variable) types.Type {
	if v.rigid || len(v.bounds[equal]) > 0 {
		return nil
	}
	return c.glb(c.properBounds(v, upper))
}

// glb returns the greatest lower bound, and makes the set unsatisfiable if that would extend two classes.
func (c *Context) glb(bounds []types.Type) types.Type {
	glb := c.u.Glb(bounds...)
	parts := types.Components(glb)
	for _, part := range parts[1:] {
		if types.IsInterface(part) {
			continue
		}
		// javac tries again with the lower bounds of captured variables.
		lowered := slices.Clone(parts)
		for i, t := range parts {
			if v, ok := t.(*types.TypeVar); ok && v.Lower != nil {
				lowered[i] = v.Lower
			}
		}
		if !slices.Equal(lowered, parts) {
			return c.glb(lowered)
		}
		if !c.sameClass(parts[0], part) {
			c.fail(parts[0], part)
		}
	}
	return glb
}

// sameClass reports whether s and t are parameterisations of related classes, which one class can extend together.
func (c *Context) sameClass(s, t types.Type) bool {
	a, aNamed := s.(*types.Named)
	b, bNamed := t.(*types.Named)
	return aNamed && bNamed && (a.Class.IsSubclassOf(b.Class) || b.Class.IsSubclassOf(a.Class))
}

// instantiateFresh is the last resort of JLS 18.4: new type variables, whose bounds may mention one another.
func (c *Context) instantiateFresh(vars []*variable) {
	fresh := make([]*types.TypeVar, len(vars))
	for i, v := range vars {
		fresh[i] = &types.TypeVar{Name: v.self.Name, Upper: c.u.Object(), Captured: &types.Wildcard{}}
		v.instance = fresh[i]
		if !v.rigid && !slices.ContainsFunc(v.bounds[upper], func(t types.Type) bool { return c.mentionsAny(t, vars) }) {
			v.instance, fresh[i] = c.glb(c.properBounds(v, upper)), nil
		}
	}
	for i, v := range vars {
		if v.rigid {
			c.recapture(v.self, fresh[i])
		} else if fresh[i] != nil {
			fresh[i].Upper = c.glb(slices.DeleteFunc(c.properBounds(v, upper), func(t types.Type) bool {
				tv, ok := t.(*types.TypeVar)
				return ok && c.u.IsSubtype(tv, fresh[i]) // would close a cycle of bounds
			}))
		}
	}
	for _, v := range vars {
		c.instantiate(v, v.instance)
	}
	c.incorporate()
}

func (c *Context) mentionsAny(t types.Type, vars []*variable) bool {
	return types.Mentions(t, func(tv *types.TypeVar) bool { return slices.Contains(vars, c.find(tv)) })
}
