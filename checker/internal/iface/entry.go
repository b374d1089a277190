package iface

import (
	"slices"
	"sync/atomic"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// An entry is one class of a Library, and the types.Loader that fills it in.
type entry struct {
	*syntax.ClassEntry
	library   *Library
	symbol    *types.Class
	resolver  resolver
	acyclic   atomic.Bool // no cycle can be reached through its supertypes
	lostSuper bool        // set with the header
}

// enter makes the symbols of a class and its member classes, without resolving a name.
func (l *Library) enter(written *syntax.ClassEntry, id types.ClassID, outer *entry) *types.Class {
	e := &entry{ClassEntry: written, library: l}
	c := types.NewClass(id, written.Name.Text, e)
	c.Kind, c.TypeParams = kinds[written.Kind], newTypeVars(written.TypeParams)
	if outer != nil {
		c.Nesting, c.Enclosing = types.Member, outer.symbol
	}
	c.Flags = flagsOf(written.Flags)&classFlags | impliedOnClass(c) | types.Exported
	if written.Flags.Has(syntax.Hidden) {
		c.Flags |= types.Unnamed
	}
	r := resolver{universe: l.universe, find: e.find, fault: e.fault}
	if c.IsInner() {
		r.variables = outer.resolver.variables
	}
	e.symbol, e.resolver, l.entries[c] = c, r.with(written.TypeParams, c.TypeParams), e
	for _, member := range written.Entries {
		if nested, ok := member.(*syntax.ClassEntry); ok {
			nestedID := id
			nestedID.Name += "$" + nested.Name.Text
			c.Nested = append(c.Nested, l.enter(nested, nestedID, e))
		}
	}
	return c
}

func (e *entry) find(t *syntax.ClassType) *types.Class {
	c, where := e.library.find(t, e.symbol.ID.Namespace)
	if c == nil {
		e.library.missing(t, where)
	}
	return c
}

func (e *entry) fault(span diag.Span, description string) { e.library.broken(span, "%s", description) }

// LoadHeader implements types.Loader.
func (e *entry) LoadHeader(c *types.Class, into *types.Header) {
	if c.Enclosing != nil {
		c.Enclosing.Header() // for the bounds of its type parameters
	}
	e.resolver.setBounds(e.TypeParams, c.TypeParams)
	into.Super = e.impliedSuper()
	if c.Kind == types.KindAnnotation {
		if annotation := e.library.universe.JDK("java.lang.annotation", "Annotation"); annotation != nil {
			into.Interfaces = []*types.Named{annotation.Raw()}
		}
	}
	if e.reachesCycle(map[*entry]bool{}) {
		e.fault(e.Name.Span(), "the supertypes of "+c.SimpleName+" form a cycle")
		e.lostSuper = true
		return
	}
	if e.Extends != nil && hasOwnSuper(c) {
		if super := e.supertype(e.Extends, false); super != nil {
			into.Super = super
		}
	}
	for _, t := range e.Implements {
		if super := e.supertype(t, true); super != nil {
			into.Interfaces = append(into.Interfaces, super)
		}
	}
	for _, t := range e.Permits {
		if sub, ok := e.resolver.typ(t).(*types.Named); ok && e.permitted(sub.Class, t) {
			into.Permits = append(into.Permits, sub.Class)
		}
	}
}

func (e *entry) impliedSuper() *types.Named {
	u, c := e.library.universe, e.symbol
	switch {
	case c.IsInterface() || types.IsObject(c.Raw()):
		return nil
	case c.Kind == types.KindEnum:
		return &types.Named{Class: u.Lang("Enum"), Args: []types.Type{c.Raw()}}
	case c.Kind == types.KindRecord:
		return u.RecordSuper()
	}
	return u.Object()
}

func (e *entry) supertype(t syntax.Type, wantInterface bool) *types.Named {
	resolved := e.resolver.typ(t)
	super, ok := resolved.(*types.Named)
	if ok && super.Class.IsInterface() == wantInterface && !super.HasWildcards() {
		return super
	}
	if resolved != types.Invalid {
		e.resolver.invalid(t, "%s cannot be that supertype of %s", resolved, e.symbol.SimpleName)
	}
	e.lostSuper = true
	return nil
}

// permitted reports whether sub extends the class. That keeps the graph of permits as free of cycles as inheritance is.
func (e *entry) permitted(sub *types.Class, at syntax.Type) bool {
	if other := e.library.entries[sub]; other != nil && slices.Contains(other.supers(), e) {
		return true
	}
	e.resolver.invalid(at, "%s permits %s, which does not extend it", e.symbol.SimpleName, sub.SimpleName)
	return false
}

// supers returns the entries of the direct supertypes, in this library or another.
func (e *entry) supers() (supers []*entry) {
	for _, t := range append([]syntax.Type{e.Extends}, e.Implements...) {
		name, ok := t.(*syntax.ClassType)
		if !ok {
			continue
		}
		if c, _ := e.library.find(name, e.symbol.ID.Namespace); c != nil {
			if l, ok := e.library.library(c.ID.Release).(*Library); ok && l.entries[c] != nil {
				supers = append(supers, l.entries[c])
			}
		}
	}
	return supers
}

// reachesCycle works on names alone, since asking for the headers of a cycle would never return.
func (e *entry) reachesCycle(path map[*entry]bool) bool {
	if e.acyclic.Load() {
		return false
	}
	if path[e] {
		return true
	}
	path[e] = true
	if slices.ContainsFunc(e.supers(), func(super *entry) bool { return super.reachesCycle(path) }) {
		return true
	}
	e.acyclic.Store(true)
	return false
}

// LoadMembers implements types.Loader.
func (e *entry) LoadMembers(c *types.Class, into *types.Members) {
	for _, p := range e.Components {
		f := e.resolver.component(p, c)
		into.AddField(f)
		into.Components = append(into.Components, f)
	}
	for _, name := range e.Constants {
		const flags = types.Public | types.Static | types.Final | types.EnumConstant | types.Exported
		into.AddField(&types.Field{Owner: c, Name: name.Text, Flags: flags, Type: c.Raw()})
	}
	for _, member := range e.Entries {
		switch member := member.(type) {
		case *syntax.FieldEntry:
			f := e.resolver.field(member, c)
			f.Flags = f.Flags&memberFlags | types.Exported
			into.AddField(f)
		case *syntax.MethodEntry:
			m := e.resolver.method(member, c)
			m.Flags &= memberFlags
			if member.Flags.Has(syntax.Hidden) {
				m.Flags &^= access
			} else {
				m.Flags |= types.Exported
			}
			if m.IsConstructor() {
				m.Result = types.Void
			}
			into.AddMethod(m)
		}
	}
}
