package oracle

import (
	"fmt"
	"strings"
)

// print writes each member and each class's interface entry on a line of its own, which the mutator relies on.
func (g *generator) print(packs []*pack, root *release, final string) string {
	var b strings.Builder
	for _, p := range packs {
		b.WriteString("package " + p.name)
		if len(p.imports) > 0 {
			b.WriteString(" imports " + join(p.imports, func(_ int, p *pack) string { return p.name }))
		}
		b.WriteString(" {\n")
		for _, r := range p.releases {
			fmt.Fprintf(&b, "  interface %d {\n", r.major)
			for _, c := range filter(r.classes, r.canList) {
				g.printEntry(&b, c)
			}
			fmt.Fprintf(&b, "  }\n  version %d {\n", r.major)
			for _, i := range g.Perm(len(r.classes)) {
				g.printClass(&b, r.classes[i])
			}
			b.WriteString("  }\n")
		}
		b.WriteString("}\n")
	}
	fmt.Fprintf(&b, "%s in version %d of package %s\n", final, root.major, root.name)
	return b.String()
}

func (g *generator) printEntry(b *strings.Builder, c *class) {
	spell := func(_ int, other *class) string { return g.spell(c.home, other) }
	fmt.Fprintf(b, "    %s <: %s {", c.name, g.spell(c.home, c.super))
	if c.exportsNew {
		fmt.Fprintf(b, " new :: (%s) -> %s;", join(c.fieldClasses(), spell), c.name)
	}
	for _, m := range c.listed {
		fmt.Fprintf(b, " m%d :: (%s) -> %s;", m.rank, join(m.params, spell), g.spell(c.home, m.result))
	}
	b.WriteString(" }\n")
}

func (g *generator) printClass(b *strings.Builder, c *class) {
	declare := func(_ int, v variable) string { return g.spell(c.home, v.class) + " " + v.name }
	inherited := c.super.allFields()
	own := c.fields[len(inherited):]
	fmt.Fprintf(b, "    class %s extends %s {\n", c.name, g.spell(c.home, c.super))
	for i, f := range own {
		fmt.Fprintf(b, "      %s;\n", declare(i, f))
	}
	fmt.Fprintf(b, "      %s(%s) { super(%s);", c.name, join(c.fields, declare), join(inherited, func(_ int, f variable) string { return f.name }))
	for _, f := range own {
		fmt.Fprintf(b, " this.%s = %[1]s;", f.name)
	}
	b.WriteString(" }\n")
	for _, m := range c.methods {
		params := join(m.params, func(i int, param *class) string { return declare(i, variable{fmt.Sprint("x", i), param}) })
		fmt.Fprintf(b, "      %s m%d(%s) { return %s; }\n", g.spell(c.home, m.result), m.rank, params, m.body)
	}
	b.WriteString("    }\n")
}

// spell writes the name of c inside r, which may write its own classes either way.
func (g *generator) spell(r *release, c *class) string {
	switch {
	case c == nil:
		return "Object"
	case c.home == r && g.chance(75):
		return c.name
	}
	return fmt.Sprintf("[%d]%s.%s", c.home.major, c.home.name, c.name)
}

func join[T any](items []T, text func(int, T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(i, item)
	}
	return strings.Join(texts, ", ")
}
