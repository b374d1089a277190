package fj

import (
	"cmp"
	"fmt"

	"github.com/batak-lang/batak/diag"
)

// CheckClass applies the rule for a class in whose methods `this` has that type. If more is not nil, it checks the
// premises that the paper adds.
func (j *Judge) CheckClass(c *Class, this Type, more func()) {
	premises := j.Begin()
	j.CheckFields(c)
	j.DistinctMethods(j.Names.Class, c.Methods)
	for _, m := range c.Methods {
		if c.Method(m.Text) == m {
			inherited, _ := j.ClassMethod(m.Text, c.Super.Class)
			j.CheckMethod(j.Names.Method, m, this, func() { j.Override(j.Names.Method, m, inherited, c.Super.Class) })
		}
	}
	if more != nil {
		more()
	}
	j.Conclude(premises, j.Names.Class, func() string { return fmt.Sprintf("class %s extends %s OK", c.Self(), c.Super.Class) })
}

// CheckFields checks that no field of c has the name of another, and that its constructor, if written, is the only one possible.
func (j *Judge) CheckFields(c *Class) {
	inherited := j.ClassFields(c.Super.Class)
	for _, f := range c.Fields {
		if IndexOf(inherited, f.Text) >= 0 {
			j.Fail(j.Names.Class, CodeDuplicate, f.Pos, "%s already inherits a field named %s", c.Text, f.Text).Helpf("rename this one")
			return
		}
	}
	if j.Distinct(j.Names.Class, "field", Names(c.Fields)) && c.Constructor != nil {
		taken := *c
		taken.Fields = j.Parameters(c.Fields)
		j.Canonical(j.Names.Class, &taken, j.Parameters(inherited))
	}
}

// DistinctMethods reports each method that has the name of an earlier one, and returns whether there is none.
func (j *Judge) DistinctMethods(rule string, methods []*Method) bool {
	return j.Distinct(rule, "method", MethodNames(methods))
}

// CheckMethod applies a rule for a method in which `this` has that type. If more is not nil, it checks the other premises.
func (j *Judge) CheckMethod(rule string, m *Method, this Type, more func()) {
	premises := j.Begin()
	if j.Distinct(rule, "parameter", Names(m.Params)) {
		var g *Env
		for _, p := range m.Params {
			g = g.Bind(p.Text, p.Type.Type())
		}
		j.Expect(rule, g.Bind("this", this), m.Body, m.Result.Type(), "the body")
	}
	if more != nil {
		more()
	}
	j.Conclude(premises, rule, func() string { return fmt.Sprintf("%s : %s OK in %s", m.Text, m.Arrow(), this) })
}

// Override checks that m has the very type of other, its namesake in owner, and reports whether so. Other may be nil.
func (j *Judge) Override(rule string, m, other *Method, owner Type) bool {
	if other == nil || SameSignature(m, other) {
		j.Axiom(cmp.Or(j.Names.Override, "override"), func() string { return fmt.Sprintf("override(%s, %s, %s)", m.Text, owner, m.Arrow()) })
		return true
	}
	d := j.Fail(rule, CodeBadOverride, m.Pos, "%s has the type %s, but %s in %s", m.Text, m.Arrow(), other.Arrow(), owner).
		Helpf("give it the very same type, or another name: %s has neither overloading nor narrowed results", j.calculus.Name)
	j.NoteSignatures(d, m, other)
	return false
}

// NoteSignatures explains d if two methods differ by the major of a class.
func (s *Scope) NoteSignatures(d *diag.Diagnostic, m, other *Method) {
	mine, theirs := append(Types(m.Params), m.Result.Type()), append(Types(other.Params), other.Result.Type())
	for i := range min(len(mine), len(theirs)) {
		if s.NoteMajors(d, mine[i], theirs[i]) {
			return
		}
	}
}
