package fsj_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// The generated programs have the classes A, B <: A, C <: B and D, with random bodies, services and final term.
var (
	classes    = []string{"A", "B", "C", "D"}
	qualifiers = []string{"singleton", "sequence", "pool"}
)

func isSubclass(sub, super string) bool { return sub == super || sub != "D" && super < sub }

// A typ is a class with the index of its qualifier, or a primitive.
type typ struct {
	qualifier int
	name      string
}

var intType, boolType = typ{name: "int"}, typ{name: "bool"}

func (t typ) isClass() bool { return len(t.name) == 1 }

func (t typ) String() string {
	if t.isClass() {
		return qualifiers[t.qualifier] + " " + t.name
	}
	return t.name
}

func (t typ) fits(wanted typ) bool {
	return t == wanted || t.isClass() && wanted.isClass() && t.qualifier <= wanted.qualifier && isSubclass(t.name, wanted.name)
}

type variable struct {
	name string
	typ  typ
}

type signature struct{ param, result typ }

type generator struct {
	*rand.Rand
	methods  []signature // m0, m1, … of A
	callable int         // a body calls only earlier methods, so that every run ends
}

func pick[T any](g *generator, items ...T) T { return items[g.IntN(len(items))] }

func (g *generator) typ() typ {
	return pick(g, intType, boolType, typ{g.IntN(3), "A"}, typ{g.IntN(3), pick(g, classes...)})
}

func (g *generator) below(t typ) typ {
	if sub := (typ{g.IntN(3), pick(g, classes...)}); sub.fits(t) {
		return sub
	}
	return t
}

func generate(r *rand.Rand) string {
	g := &generator{Rand: r}
	for range 3 {
		g.methods = append(g.methods, signature{g.typ(), g.typ()})
	}
	var b strings.Builder
	for _, head := range []string{"A { int n; pool A peers;", "B extends A { A link;", "C extends B { sequence B ranked;", "D {"} {
		fmt.Fprintf(&b, "class %s\n", head)
		for i, m := range g.methods {
			if g.callable = i; head[0] == 'A' || head[0] != 'D' && g.IntN(2) == 0 {
				fmt.Fprintf(&b, "  %s m%d(%s x) { return %s; }\n", m.result, i, m.param, g.term([]variable{{"this", typ{0, head[:1]}}, {"x", m.param}}, m.result, 2))
			}
		}
		if head[0] == 'A' {
			b.WriteString("  int ping() { return this.n; }\n")
		}
		b.WriteString("}\n")
	}
	g.callable = len(g.methods)
	for i := range 1 + g.IntN(3) {
		fmt.Fprintf(&b, "service s%d = %s%s;\n", i, g.term(nil, typ{0, pick(g, classes[:3]...)}, i/2), pick(g, "", "", " unavailable"))
	}
	return b.String() + g.term(nil, g.typ(), 3)
}

// term returns a term, ready for a dot, whose type fits t.
func (g *generator) term(env []variable, t typ, size int) string {
	if size <= 0 {
		return g.leaf(env, t)
	}
	part := func(t typ) string { return g.term(env, t, size-1) }
	name := pick(g, "u", "v") // few names, so that they hide each other
	with := func(t typ) []variable {
		return append(slices.DeleteFunc(slices.Clone(env), func(v variable) bool { return v.name == name }), variable{name, t})
	}
	exactly := func(t typ) string {
		if t.isClass() {
			return fmt.Sprintf("((%s) %s)", t, part(t))
		}
		return part(t)
	}
	switch choice := g.IntN(10); {
	case choice == 0:
		bound := g.typ()
		return fmt.Sprintf("(let %s = %s in %s)", name, part(bound), g.term(with(bound), t, size-1))
	case choice == 1:
		f := pick(g, variable{"n", intType}, variable{"peers", typ{2, "A"}}, variable{"link", typ{0, "A"}})
		return fmt.Sprintf("(set %s.%s = %s then %s)", part(typ{0, "B"}), f.name, part(f.typ), part(t))
	case choice == 2:
		return fmt.Sprintf("(%s ? %s : %s)", part(boolType), part(t), exactly(t))
	case choice <= 5:
		for _, i := range g.Perm(g.callable) {
			if g.methods[i].result.fits(t) {
				return fmt.Sprintf("%s.m%d(%s)", part(typ{g.IntN(3), "A"}), i, part(g.methods[i].param))
			}
		}
	case choice == 6 && t.isClass():
		return fmt.Sprintf("((%s) %s)", t, part(pick(g, t, typ{2, t.name}, typ{g.IntN(3), pick(g, classes...)})))
	}
	switch {
	case t == intType:
		return pick(g, part(typ{0, "A"})+".n", part(typ{g.IntN(3), "A"})+".ping()", "("+part(t)+pick(g, " + ", " - ", " * ")+part(t)+")")
	case t == boolType:
		return pick(g, "("+part(intType)+" < "+part(intType)+")", "("+part(t)+pick(g, " && ", " || ")+part(t)+")")
	case t.name == "A" && g.IntN(4) == 0:
		return part(typ{0, "B"}) + []string{".link", ".link", ".peers"}[t.qualifier]
	}
	source, clauses := t, ""
	for range 1 + g.IntN(2) {
		if each := with(typ{0, t.name}); g.IntN(2) == 0 {
			clauses += " where " + g.term(each, boolType, size-1)
		} else if clauses += " orderby " + g.term(each, intType, size-1); t.qualifier == 1 {
			source.qualifier = 2
		}
	}
	return fmt.Sprintf("(let %s = %s in %[1]s%[3]s)", name, part(source), clauses)
}

func (g *generator) leaf(env []variable, t typ) string {
	for _, v := range slices.Backward(env) {
		switch {
		case g.IntN(4) == 0:
		case v.typ.fits(t):
			return v.name
		case t == intType && v.typ.fits(typ{2, "A"}):
			return v.name + ".ping()"
		case t == boolType && v.typ.fits(typ{2, "A"}):
			return fmt.Sprintf("(%s.ping() > 2)", v.name)
		}
	}
	switch {
	case t == intType:
		return fmt.Sprint(g.IntN(9))
	case t == boolType:
		return pick(g, "true", "true", "false")
	case t.qualifier == 2 && g.IntN(5) > 0:
		return "(lookup " + t.name + ")"
	}
	switch class := g.below(t).name; class {
	case "A":
		return "new A(" + g.leaf(env, intType) + ")"
	case "D":
		return "new D()"
	default:
		return fmt.Sprintf("new %s(%s, %s)", class, g.leaf(env, intType), g.leaf(env, typ{0, "A"}))
	}
}
