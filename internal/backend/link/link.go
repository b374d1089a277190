// Package link joins the releases of a program, for every back end.
//
// A release is checked against the interfaces of its dependencies, so its code holds the symbols that those list. Such
// a symbol may differ from the declaration: an interface leaves out supertypes and methods, opens what has no
// modifier, and lists an inherited member with its type arguments filled in. A [Linker] finds the declaration, and
// answers what depends on declarations alone: subtyping after erasure, which method a call runs, which bridges a class
// needs, and the access and name that a member has on the JVM.
//
// Everything is worked out when first asked for. A symbol that is a declaration already links to itself at no cost,
// so a release can be linked while it is still being checked.
package link

import (
	"slices"
	"sync"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Linker links one program. It is safe for concurrent use. Its methods take listed and declared symbols alike,
// and return declared ones. What has no declaration stands for itself, and fails when it is run.
type Linker struct {
	Universe *types.Universe
	program  *typed.Program

	classes         memo[*types.Class, *types.Class]
	methods         memo[*types.Method, *types.Method]
	overrides       memo[*types.Class, map[string][]typed.Override]
	families        memo[*types.Method, []*types.Method]
	implementations memo[call, *types.Method]
	bridges         memo[*types.Class, []Bridge]
	exports         memo[types.ReleaseID, *exports]
	renames         func() map[methodKey]string
}

// New returns a linker that has looked at nothing yet.
func New(program *typed.Program) *Linker {
	l := &Linker{Universe: program.Universe, program: program}
	l.renames = sync.OnceValue(l.separateNamesakes)
	return l
}

// A memo remembers a pure function. No lock is held while it computes, so the function may be recursive.
type memo[K comparable, V any] struct{ known sync.Map }

func (m *memo[K, V]) get(key K, compute func(K) V) V {
	v, ok := m.known.Load(key)
	if !ok {
		v, _ = m.known.LoadOrStore(key, compute(key))
	}
	return v.(V)
}

// isListed reports whether c was read from an interface.
func isListed(c *types.Class) bool { return c.Flags.Has(types.Exported | types.Unnamed) }

// Class returns the declaration of c.
func (l *Linker) Class(c *types.Class) *types.Class {
	if !isListed(c) {
		return c
	}
	return l.classes.get(c, func(c *types.Class) *types.Class {
		if declared := l.program.Origins.Declared(c.ID); declared != nil {
			return declared
		}
		return c
	})
}

// Field returns the declaration of f, which may be in a supertype of the class that lists it.
func (l *Linker) Field(f *types.Field) *types.Field {
	if !isListed(f.Owner) {
		return f
	}
	for _, c := range l.Ancestors(f.Owner) {
		if found := c.Members().Field(f.Name); found != nil && !found.Flags.Has(types.Private) {
			return found
		}
	}
	return f
}

// Method returns the declaration of a method or a constructor, which may be in a supertype of the class that lists it.
func (l *Linker) Method(m *types.Method) *types.Method {
	if !isListed(m.Owner) {
		return m
	}
	return l.methods.get(m, func(m *types.Method) *types.Method {
		if found := l.findListed(l.Class(m.Owner).Self(), m, map[*types.Class]bool{}); found != nil {
			return found
		}
		return m
	})
}

// findListed searches site and then its supertypes for the method that has the listed parameters as a member of site.
func (l *Linker) findListed(site *types.Named, listed *types.Method, seen map[*types.Class]bool) *types.Method {
	if site = l.declaredType(site); seen[site.Class] {
		return nil
	}
	seen[site.Class] = true
	candidates := site.Class.Members().Named(listed.Name)
	if listed.IsConstructor() {
		candidates = site.Class.Members().Constructors
	}
	for _, m := range candidates {
		if !m.Flags.Has(types.Private) && SameParams(l.Universe.SignatureIn(site, m).Params, listed.Params) {
			return m
		}
	}
	for _, super := range l.Universe.Supertypes(site) {
		if found := l.findListed(super, listed, seen); found != nil {
			return found
		}
	}
	return nil
}

func (l *Linker) declaredType(t *types.Named) *types.Named {
	if t == nil {
		return nil
	}
	return &types.Named{Class: l.Class(t.Class), Args: t.Args, Outer: l.declaredType(t.Outer)}
}

// Superclass returns the class that c is declared to extend, or nil for Object and for an interface.
func (l *Linker) Superclass(c *types.Class) *types.Class {
	if super := l.Class(c).Superclass(); super != nil {
		return l.Class(super)
	}
	return nil
}

// Ancestors returns c, its superclasses from the nearest up, and then all their interfaces, hidden ones included.
func (l *Linker) Ancestors(c *types.Class) []*types.Class {
	all := make([]*types.Class, 0, 8)
	for c = l.Class(c); c != nil; c = l.Superclass(c) {
		all = append(all, c)
	}
	for i := 0; i < len(all); i++ {
		for _, super := range all[i].Header().Interfaces {
			all = appendNew(all, l.Class(super.Class))
		}
	}
	return all
}

func appendNew[T comparable](set []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(set, item) {
			set = append(set, item)
		}
	}
	return set
}
