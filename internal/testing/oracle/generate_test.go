package oracle

import (
	"fmt"
	"math/rand/v2"
	"slices"
)

// Names are few, so that they collide across packages and majors, and a mutant often names something that exists.
const (
	packageNames = "PQRS"
	classNames   = "ABCD"
	ranks        = 4
)

type dice struct{ *rand.Rand }

func (d dice) chance(percent int) bool { return d.IntN(100) < percent }

func pick[T any](d dice, items []T) T { return items[d.IntN(len(items))] }

// prefer picks one of the items that are wanted, or any item if none is.
func prefer[T any](d dice, items []T, wanted func(T) bool) T {
	if some := filter(items, wanted); len(some) > 0 {
		return pick(d, some)
	}
	return pick(d, items)
}

type generator struct {
	dice
	stupid   bool            // the program may hold casts between unrelated classes
	features map[string]bool // the shapes that the program has
}

// The shapes that the generator is there to produce.
const (
	hasDiamond           = "diamond of imports"
	hasHiddenClass       = "hidden class"
	hasHiddenNew         = "hidden constructor"
	hasForeignSuper      = "superclass in another release"
	hasListedInherited   = "inherited method listed"
	hasUnlistedOverride  = "override not listed"
	hasHiddenNameSame    = "hidden method's name and signature reused"
	hasHiddenNameChanged = "hidden method's name reused with another signature"
	hasUnnameable        = "member of a class that cannot be named"
)

func shapes() []string {
	return []string{hasDiamond, hasHiddenClass, hasHiddenNew, hasForeignSuper, hasListedInherited, hasUnlistedOverride,
		hasHiddenNameSame, hasHiddenNameChanged, hasUnnameable}
}

func (g *generator) note(shape string, present bool) {
	if present {
		g.features[shape] = true
	}
}

// generate returns a well-typed program whose run ends, and the shapes that it has.
func generate(d dice) (string, map[string]bool) {
	g := &generator{dice: d, stupid: d.chance(6), features: map[string]bool{}}
	var packs []*pack
	count := 2 + g.IntN(len(packageNames)-1)
	for i, name := range packageNames[:count] {
		p := &pack{name: string(name)}
		for j, earlier := range packs {
			if g.chance(45) || j == i-1 && g.chance(85) {
				p.imports = append(p.imports, earlier)
			}
		}
		g.note(hasDiamond, hasSharedImport(p))
		for major := range 1 + g.IntN(2) {
			p.releases = append(p.releases, g.release(p, 1+major))
		}
		packs = append(packs, p)
	}
	root := pick(d, packs[count-1].releases)
	final := g.final(root)
	g.Shuffle(count, func(i, j int) { packs[i], packs[j] = packs[j], packs[i] })
	return g.print(packs, root, final), g.features
}

func hasSharedImport(p *pack) bool {
	var indirect []*pack
	for _, direct := range p.imports {
		if slices.ContainsFunc(direct.imports, func(q *pack) bool { return slices.Contains(indirect, q) }) {
			return true
		}
		indirect = append(indirect, direct.imports...)
	}
	return false
}

func (g *generator) release(p *pack, major int) *release {
	r := &release{pack: p, major: major}
	for _, name := range classNames[:1+g.IntN(len(classNames))] {
		r.classes = append(r.classes, g.class(r, string(name)))
	}
	for _, c := range r.classes {
		g.declareMethods(c)
		g.export(c)
	}
	for _, c := range r.classes {
		for _, m := range c.methods {
			m.body = g.body(c, m)
		}
	}
	return r
}

// class declares a class. Its fields are of earlier classes, so that it has finite instances.
func (g *generator) class(r *release, name string) *class {
	c := &class{home: r, name: name}
	if g.chance(80) {
		c.super = prefer(g.dice, filter(r.nameable(), r.canExtend), func(c *class) bool { return c != nil })
	}
	c.fields = slices.Clone(c.super.allFields())
	for len(c.fields) < 3 && g.chance(35) {
		c.fields = append(c.fields, variable{fmt.Sprint("f", len(c.fields)), g.someClass(r)})
	}
	c.exported = r.canList(c.super) && g.chance(85)
	c.exportsNew = c.exported && all(c.fieldClasses(), r.canList) && g.chance(85)
	g.note(hasForeignSuper, c.super != nil && c.super.home != r)
	g.note(hasHiddenClass, !c.exported)
	g.note(hasHiddenNew, c.exported && !c.exportsNew)
	return c
}

// someClass picks a class for a field or a signature: mostly one that r can build, or few runs would reach a value.
func (g *generator) someClass(r *release) *class {
	switch {
	case g.chance(40):
		return nil
	case g.chance(90):
		return prefer(g.dice, r.nameable(), r.canBuild)
	}
	return pick(g.dice, r.nameable())
}

func (g *generator) declareMethods(c *class) {
	r := c.home
	for rank := range ranks {
		if !g.chance(45) {
			continue
		}
		seen, nearest := r.visibleMethod(c.super, rank), anyMethod(c.super, rank)
		m := &method{rank: rank}
		switch {
		case seen != nil:
			m.params, m.result = seen.params, seen.result
		case nearest != nil && g.chance(60):
			m.params, m.result = nearest.params, nearest.result
		default:
			for range g.IntN(3) {
				m.params = append(m.params, g.someClass(r))
			}
			m.result = g.someClass(r)
		}
		if !all(m.mentions(), r.canName) {
			continue
		}
		c.methods = append(c.methods, m)
		if seen == nil && nearest != nil {
			same := slices.Equal(m.mentions(), nearest.mentions())
			g.note(hasHiddenNameSame, same)
			g.note(hasHiddenNameChanged, !same)
		}
	}
}

func (g *generator) export(c *class) {
	if !c.exported {
		return
	}
	for rank := range ranks {
		m := c.home.visibleMethod(c, rank)
		if m == nil || !all(m.mentions(), c.home.canList) {
			continue
		}
		own := slices.Contains(c.methods, m)
		if own && g.chance(65) || !own && g.chance(30) {
			c.listed = append(c.listed, m)
			g.note(hasListedInherited, !own)
		} else {
			g.note(hasUnlistedOverride, own && c.home.visibleMethod(c.super, rank) != nil)
		}
	}
}
