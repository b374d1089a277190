package core

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// The premises about which classes a declaration may name are not here.
// Repair: they hold for every name that is written, and were checked when it was resolved.

func (j judge) tClass(c *fj.Class) {
	const rule = "T-Class"
	premises := j.Begin()
	j.tConstructor(c)
	for _, m := range c.Methods {
		if first := c.Method(m.Text); first == m {
			j.tMethod(c, m)
		} else if slices.Equal(fj.Types(first.Params), fj.Types(m.Params)) {
			j.Distinct(rule, "method", []fj.Name{first.Name, m.Name})
		} else {
			j.Report(j.calculus.Beyond(m.Pos, "overloading").Helpf("or give this %s another name", m.Text))
		}
	}
	j.Conclude(premises, rule, func() string {
		return fmt.Sprintf("class %s extends %s OK in version %d of package %s", c.Text, c.Super.Class, j.Home.Major, j.Home.Package)
	})
}

func (j judge) tConstructor(c *fj.Class) {
	const rule = "T-Constructor"
	if super := c.Super.Class; !owns(j.Home, super) && !j.hasNew(super) {
		j.Fail(rule, codeExtendsWithout, c.Super.Pos, "%s does not export `new`, so only its own release can extend it", super).
			Helpf("hold one in a field instead")
		return
	}
	premises, inherited := j.Begin(), j.inherited(c)
	j.fieldsFrom(j.Home, c.Self())
	for i, f := range c.Fields {
		if fj.IndexOf(inherited, f.Text) >= 0 || fj.IndexOf(c.Fields, f.Text) < i {
			j.Fail("T-Class", fj.CodeDuplicate, f.Pos, "%s already has a field named %s", c.Text, f.Text).Helpf("rename this one")
			return
		}
	}
	if c.Constructor == nil {
		j.Report(j.calculus.Beyond(c.Pos, "classes without a constructor").Helpf("or add `%s`", fj.CanonicalText(c, inherited)))
		return
	}
	j.Canonical(rule, c, inherited)
	j.Conclude(premises, rule, func() string { return fmt.Sprintf("%s OK in %s", fj.CanonicalText(c, inherited), c.Self()) })
}

// tMethod is Method-I, and Method-II for a superclass in another package.
func (j judge) tMethod(c *fj.Class, m *fj.Method) {
	super := c.Super.Class
	rule, name, override := "Method-II", "ioverride", j.ioverride
	if owns(j.Home, super) || super == fj.ObjectClass() {
		rule, name, override = "Method-I", "override", j.override
	}
	premises := j.Begin()
	if j.Distinct(rule, "parameter", fj.Names(m.Params)) {
		this := fj.Binding{Name: fj.Name{Text: "this"}, Type: &fj.Ref{Class: c.Self()}}
		j.tSub(rule, append(slices.Clip(m.Params), this), m.Body, m.Result.Type(), "the body")
	}
	if other, ok := override(m, super); !ok {
		d := j.Fail(rule, fj.CodeBadOverride, m.Pos, "%s has the type %s, but %s in %s", m.Text, m.Arrow(), other.Arrow(), super).
			Notef("%s asks for the very same type: core has neither overloading nor narrowed results, which the language batak has", name)
		j.NoteSignatures(d, m, other)
	}
	j.Axiom(name, func() string { return fmt.Sprintf("%s(%s, %s, %s)", name, m.Text, super, m.Arrow()) })
	j.Conclude(premises, rule, func() string { return fmt.Sprintf("%s : %s OK in %s", m.Text, m.Arrow(), c.Self()) })
}

// arrow returns the type of a method, with each class as show writes it.
func arrow(m *fj.Method, show func(fj.Type) string) string {
	return "(" + fj.Join(fj.Types(m.Params), show) + ") -> " + show(m.Result.Type())
}
