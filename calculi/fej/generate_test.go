package fej_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A generator writes well-typed programs from a model of its own, in which a type is its text. A declaration mentions
// only itself and earlier ones, so any first few of them make a library.
type generator struct {
	*rand.Rand
	decls   map[string]*model
	types   []string // those that have a value
	texts   []string
	methods int
}

// A model is a class (C…), an interface (I…) or an expander (X…).
type model struct {
	base       string // the superclass, or the expanded type
	interfaces []string
	fields     []variable // of a class, with the inherited ones
	methods    []signature
}

type variable struct{ name, typ string }

// A body calls only methods of a lower rank than its own, so every run ends.
type signature struct {
	rank          int
	param, result string
}

func (s signature) String() string { return fmt.Sprintf("%s m%d(%s x)", s.result, s.rank, s.param) }

func pick[T any](g *generator, items []T) T { return items[g.IntN(len(items))] }

func (g *generator) where(keep func(t string) bool) []string {
	return slices.DeleteFunc(slices.Clone(g.types), func(t string) bool { return !keep(t) })
}

func peeled(t string) (base, expander string, ok bool) {
	i := strings.LastIndexByte(t, '^')
	return t[:max(i, 0)], t[i+1:], i >= 0
}

func isClass(t string) bool  { return t == "Object" || t[0] == 'C' && !strings.Contains(t, "^") }
func isObject(t string) bool { return t != "int" && t != "String" }

// generate returns declarations and a final expression.
func generate(r *rand.Rand) (decls []string, final string) {
	g := &generator{Rand: r, decls: map[string]*model{"Object": {}, "int": {}, "String": {}}, types: []string{"int", "String", "Object"}}
	for i := range 5 + g.IntN(6) {
		switch kind := g.IntN(5); {
		case i < 2 && kind < 3 || kind == 0:
			g.declareInterface(fmt.Sprint("I", i))
		case i < 4 || kind < 3:
			g.declareClass(fmt.Sprint("C", i))
		default:
			g.declareExpander(fmt.Sprint("X", i))
		}
	}
	return g.texts, g.term(pick(g, g.types), nil, g.methods, 4)
}

func (g *generator) subtype(s, t string) bool {
	if s == t {
		return true
	}
	base, name, expanded := peeled(s)
	d := g.decls[name]
	if other, x, ok := peeled(t); ok {
		return expanded && x == name && g.subtype(base, other)
	}
	return !expanded && d.base != "" && g.subtype(d.base, t) ||
		slices.ContainsFunc(d.interfaces, func(i string) bool { return g.subtype(i, t) })
}

func (g *generator) fieldsOf(t string) []variable {
	base, name, expanded := peeled(t)
	fields := slices.Clone(g.decls[name].fields)
	if expanded {
		for _, f := range g.fieldsOf(base) {
			if !slices.ContainsFunc(fields, func(own variable) bool { return own.name == f.name }) {
				fields = append(fields, f)
			}
		}
	}
	return fields
}

func (g *generator) methodsOf(t string) []signature {
	base, name, expanded := peeled(t)
	d := g.decls[name]
	above := d.interfaces
	if expanded {
		above = []string{base}
	} else if d.base != "" {
		above = []string{d.base}
	}
	methods := slices.Clone(d.methods)
	for _, super := range above {
		for _, m := range g.methodsOf(super) {
			if !hasRank(methods, m.rank) {
				methods = append(methods, m)
			}
		}
	}
	return methods
}

func hasRank(methods []signature, rank int) bool {
	return slices.ContainsFunc(methods, func(m signature) bool { return m.rank == rank })
}

// declare enters a declaration with some interfaces and one new method.
func (g *generator) declare(name, base string) *model {
	d := &model{base: base, methods: []signature{{g.methods, pick(g, g.types), pick(g, g.types)}}}
	g.methods++
	for i := range len(g.texts) {
		if other := fmt.Sprint("I", i); g.decls[other] != nil && g.IntN(2) == 0 {
			d.interfaces = append(d.interfaces, other)
		}
	}
	g.decls[name] = d
	return d
}

func clause(keyword string, names []string) string {
	if len(names) == 0 {
		return ""
	}
	return " " + keyword + " " + strings.Join(names, ", ")
}

func (g *generator) declareInterface(name string) {
	d := g.declare(name, "")
	g.texts = append(g.texts, fmt.Sprintf("interface %s%s { %s; }", name, clause("extends", d.interfaces), d.methods[0]))
}

// implement gives d the methods that its interfaces want, overrides some of its base's, and admits the type self.
func (g *generator) implement(d *model, self string) {
	inherited := g.methodsOf(d.base)
	for _, super := range append(slices.Clone(d.interfaces), d.base) {
		for _, m := range g.methodsOf(super) {
			if !hasRank(d.methods, m.rank) && (!slices.Contains(inherited, m) || g.IntN(3) == 0) {
				d.methods = append(d.methods, m)
			}
		}
	}
	g.types = append(g.types, self)
	for i := range len(g.texts) {
		if name := fmt.Sprint("I", i); g.subtype(self, name) && !slices.Contains(g.types, name) {
			g.types = append(g.types, name)
		}
	}
}

func (g *generator) declareClass(name string) {
	d := g.declare(name, pick(g, g.where(isClass)))
	d.fields = g.fieldsOf(d.base)
	text := fmt.Sprintf("class %s extends %s%s {\n", name, d.base, clause("implements", d.interfaces))
	if len(d.fields) < 2 {
		f := variable{fmt.Sprint("f", len(d.fields)), pick(g, g.types)}
		d.fields = append(d.fields, f)
		text += fmt.Sprintf("  %s %s;\n", f.typ, f.name)
	}
	g.implement(d, name)
	g.texts = append(g.texts, text+g.bodies(d.methods, name)+"}")
}

func (g *generator) declareExpander(name string) {
	d := g.declare(name, pick(g, g.where(isObject)))
	f := variable{fmt.Sprint("f", g.IntN(3)), pick(g, g.types)}
	d.fields = []variable{f}
	text := fmt.Sprintf("expander %s of %s%s {\n  %s %s = %s;\n", name, d.base, clause("implements", d.interfaces), f.typ, f.name, g.value(f.typ))
	if inherited := g.methodsOf(d.base); len(inherited) > 0 && len(d.interfaces) == 0 { // hide one at another type
		d.methods = append(d.methods, signature{pick(g, inherited).rank, pick(g, g.types), pick(g, g.types)})
	}
	below := g.where(func(t string) bool { return t != d.base && g.subtype(t, d.base) })
	g.implement(d, d.base+"^"+name)
	for _, t := range below {
		g.types = append(g.types, t+"^"+name)
	}
	text += g.bodies(d.methods, d.base+"^"+name) + "}"
	for _, t := range below {
		if isClass(t) && g.IntN(3) > 0 {
			text += " of " + t + " {\n" + g.bodies(d.methods[g.IntN(len(d.methods)):], t+"^"+name) + "}"
		}
	}
	g.texts = append(g.texts, text)
}

func (g *generator) bodies(methods []signature, this string) (text string) {
	for _, m := range methods {
		text += fmt.Sprintf("  %s { return %s; }\n", m, g.term(m.result, []variable{{"this", this}, {"x", m.param}}, m.rank, 2))
	}
	return text
}

// value returns a value of the first type below t that has its own, and so needs only earlier types.
func (g *generator) value(t string) string {
	return g.build(g.where(func(s string) bool { return g.subtype(s, t) && !isInterface(s) })[0], g.value)
}

func isInterface(t string) bool { return t[0] == 'I' && !strings.Contains(t, "^") }

// build returns the form that makes a value of the type t, which is no interface.
func (g *generator) build(t string, part func(t string) string) string {
	switch base, x, expanded := peeled(t); {
	case expanded:
		return "(" + part(base) + " with " + x + ")"
	case t == "int":
		return fmt.Sprint(g.IntN(12) - 2)
	case t == "String":
		return fmt.Sprintf(`"s%d"`, g.IntN(9))
	}
	var args []string
	for _, f := range g.decls[t].fields {
		args = append(args, part(f.typ))
	}
	return "new " + t + "(" + strings.Join(args, ", ") + ")"
}

// term returns a term whose type is below t.
func (g *generator) term(t string, env []variable, rank, depth int) string {
	sub := func(t string) string { return g.term(t, env, rank, depth-1) }
	var forms []func() string
	offer := func(result string, form func() string) {
		if g.subtype(result, t) {
			forms = append(forms, form)
		}
	}
	for _, x := range env {
		offer(x.typ, func() string { return x.name })
	}
	if depth == 0 {
		offer(t, func() string { return g.value(t) })
		return pick(g, forms)()
	}
	for _, s := range g.types {
		if !isInterface(s) {
			offer(s, func() string { return g.build(s, sub) })
		}
		if base, _, ok := peeled(s); ok {
			offer(base, func() string { return "(peel " + sub(s) + ")" })
		}
		for _, f := range g.fieldsOf(s) {
			offer(f.typ, func() string { return sub(s) + "." + f.name })
		}
		for _, m := range g.methodsOf(s) {
			if m.rank < rank {
				offer(m.result, func() string { return fmt.Sprintf("%s.m%d(%s)", sub(s), m.rank, sub(m.param)) })
			}
		}
	}
	switch {
	case g.IntN(6) > 0:
		return pick(g, forms)()
	case t == "int":
		return "(" + sub(t) + pick(g, []string{" + ", " * ", " / "}) + sub(t) + ")"
	case t == "String":
		return "(" + sub("int") + " < 4 ? " + sub(t) + " : " + sub(t) + " + 1)"
	case g.IntN(8) == 0:
		return "((" + t + ") " + sub(pick(g, g.where(isObject))) + ")"
	}
	above := pick(g, g.where(func(s string) bool { return g.subtype(t, s) }))
	return "((" + t + ") (" + above + ") " + sub(t) + ")"
}
