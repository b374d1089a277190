// Package iface is a release as other releases see it: its package interface.
//
// An [Interface] comes from one of three places. [Derive] takes it from Java's public and protected, [FromWritten]
// checks a written one against the classes and completes it, and a [Library] reads the stored text. [Interface.Text]
// prints that text, and printing what was read from it gives the same text again.
//
// A dependent sees a release only through a Library, even within one file, so nothing can leak round the text.
// The stored form needs no imports and no search: each name in it has one meaning, given the release that it is of.
package iface

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/types"
)

// An Interface is what a release exports. The flags of its classes and members are those that dependents see, and its
// types are the checker's own, so two interfaces can be compared with the relations of package types.
type Interface struct {
	Release types.ReleaseID
	Classes []*Class // the top-level ones, by namespace and name

	// Incomplete says that an error in the release may have cost it a class. Such an interface is never stored.
	Incomplete bool
}

// A Class is the exported part of a class. Its Symbol gives only the identity, the kind and the type parameters.
type Class struct {
	Symbol *types.Class
	Flags  types.Flags // with Unnamed if the class is only carried along
	types.Header
	Components []*types.Field
	Fields     []*types.Field  // with the enum constants
	Methods    []*types.Method // with the constructors; one without Exported is a hidden abstract method or implements one
	Nested     []*Class        // by name

	// Incomplete says that an error in the release may have cost the class a member or a supertype.
	Incomplete bool
}

// All yields every class, each before its member classes.
func (in *Interface) All() iter.Seq[*Class] {
	return func(yield func(*Class) bool) { walk(in.Classes, yield) }
}

func walk(classes []*Class, yield func(*Class) bool) bool {
	for _, c := range classes {
		if !yield(c) || !walk(c.Nested, yield) {
			return false
		}
	}
	return true
}

// HasNew reports whether the class exports a constructor.
func (c *Class) HasNew() bool { return slices.ContainsFunc(c.Methods, (*types.Method).IsConstructor) }

// Extensible reports whether another release can declare a direct subtype of the class.
func (c *Class) Extensible() bool {
	return !c.Flags.Has(types.Final|types.Sealed|types.Unnamed) && (c.Symbol.IsInterface() || c.HasNew())
}

// DefaultNamespace returns the namespace of a package's files that declare none.
func DefaultNamespace(packageName string) string { return strings.ReplaceAll(packageName, "-", "_") }

// sortClasses puts the default namespace first, since the text shows it outside any group.
func sortClasses(classes []*Class, defaultNamespace string) {
	group := func(c *Class) string {
		if ns := c.Symbol.ID.Namespace; ns != defaultNamespace {
			return ns
		}
		return ""
	}
	slices.SortFunc(classes, func(a, b *Class) int {
		return cmp.Or(cmp.Compare(group(a), group(b)), cmp.Compare(a.Symbol.ID.Name, b.Symbol.ID.Name))
	})
	for _, c := range classes {
		sortClasses(c.Nested, defaultNamespace)
	}
}
