package oracle

import "slices"

// The generator's model of a program, and what a release can see of it.

type pack struct {
	name     string
	imports  []*pack
	releases []*release
}

type release struct {
	*pack
	major   int
	classes []*class
}

// A nil *class is Object.
type class struct {
	home    *release
	name    string
	super   *class
	fields  []variable // inherited ones first
	methods []*method

	exported, exportsNew bool
	listed               []*method // in its interface entry
}

type variable struct {
	name  string
	class *class
}

// A method is named after its rank, and calls only lower ranks, so every run ends.
type method struct {
	rank   int
	params []*class
	result *class
	body   string
}

func (c *class) allFields() []variable {
	if c == nil {
		return nil
	}
	return c.fields
}

func (c *class) isSubclassOf(other *class) bool {
	return c == other || c != nil && c.super.isSubclassOf(other)
}

func (c *class) fieldClasses() (classes []*class) {
	for _, f := range c.allFields() {
		classes = append(classes, f.class)
	}
	return classes
}

func (m *method) mentions() []*class { return append(slices.Clone(m.params), m.result) }

func (r *release) canName(c *class) bool {
	return c == nil || c.home == r || c.exported && slices.Contains(r.imports, c.home.pack)
}

func (r *release) canCreate(c *class) bool {
	return c == nil || c.home == r || r.canName(c) && c.exportsNew
}

// canExtend also wants the classes of the fields, which the subclass's constructor has to name.
func (r *release) canExtend(c *class) bool {
	return r.canCreate(c) && all(c.fieldClasses(), r.canName)
}

// canBuild reports whether r can make an instance of c with nothing but `new`.
func (r *release) canBuild(c *class) bool {
	return r.canCreate(c) && all(c.fieldClasses(), r.canBuild)
}

// canList reports whether the interface of r may mention c.
func (r *release) canList(c *class) bool { return c == nil || c.exported && r.canName(c) }

// nameable returns Object and every class so far that r can name.
func (r *release) nameable() []*class {
	classes := append([]*class{nil}, r.classes...)
	for _, p := range r.imports {
		for _, other := range p.releases {
			classes = append(classes, filter(other.classes, r.canName)...)
		}
	}
	return classes
}

func (r *release) visibleFields(c *class) []variable {
	for c != nil && c.home != r && !c.exportsNew {
		c = c.super
	}
	return c.allFields()
}

// visibleMethod returns the method of a rank that r finds in c, or nil.
func (r *release) visibleMethod(c *class, rank int) *method {
	return findMethod(c, rank, func(c *class) []*method {
		if c.home == r {
			return c.methods
		}
		return c.listed
	})
}

// anyMethod returns the nearest method of a rank in c, hidden or not, or nil.
func anyMethod(c *class, rank int) *method {
	return findMethod(c, rank, func(c *class) []*method { return c.methods })
}

func findMethod(c *class, rank int, among func(*class) []*method) *method {
	for ; c != nil; c = c.super {
		for _, m := range among(c) {
			if m.rank == rank {
				return m
			}
		}
	}
	return nil
}

func all[T any](items []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !holds(item) })
}

func filter[T any](items []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !keep(item) })
}
