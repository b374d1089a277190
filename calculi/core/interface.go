package core

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A verifier holds the written interface of a release against its classes.
type verifier struct {
	judge
	written *fj.Table
	good    bool
}

// exports returns the interface with the fields that each `new` exports spelled out, or nil if it is not well defined.
func (j judge) exports() *fj.Table {
	r := j.Release()
	switch len(r.Interfaces) {
	case 0:
		j.Fail("package table", codeMissingInterface, r.Pos, "version %d of %s has no interface", r.Major, r.Package).
			Helpf("add `interface %d { }`, and list in it what other packages may use", r.Major)
		return nil
	case 1:
	default:
		j.Fail("package table", codeDuplicateRelease, r.Interfaces[1].Pos, "version %d of %s has two interfaces", r.Major, r.Package).
			Helpf("merge them")
		return nil
	}
	v := &verifier{judge: j, written: fj.NewTable(r.Interfaces[0].Decls)}
	v.good = j.Distinct("I-Class", "listed class", fj.Map(v.written.Classes, func(c *fj.Class) fj.Name { return c.Name }))
	for _, entry := range v.written.Classes {
		v.iClass(entry)
	}
	if !v.good {
		return nil
	}
	return fj.NewTable(fj.Map(v.written.Classes, v.withFields))
}

func (v *verifier) iClass(entry *fj.Class) {
	const rule = "I-Class"
	c := v.Declared(entry.Self())
	if c == nil {
		v.good = false
		v.Fail(rule, codeEntryUndeclared, entry.Pos, "the interface lists the class %s, but %s does not declare it", entry.Text, fj.Labelled(v.Home)).
			Helpf("declare it, or remove the entry")
		return
	}
	premises := v.Begin()
	v.agrees(rule, entry.Super.Pos, "the superclass of "+c.Text, v.relative(entry.Super.Class), v.relative(c.Super.Class))
	v.mentions(rule, entry.Super)
	if k := entry.Constructor; k != nil {
		v.agrees(rule, k.Pos, "the `new` of "+c.Text, newType(c, k.Params, v.relative), newType(c, v.fieldsFrom(v.Home, c.Self()), v.relative))
		v.agrees(rule, k.Result.Pos, "the result of `new`", v.relative(k.Result.Class), c.Text)
		for _, p := range k.Params {
			v.mentions(rule, p.Type)
		}
	}
	v.good = v.Distinct(rule, "listed method", fj.MethodNames(entry.Methods)) && v.good
	for _, m := range entry.Methods {
		v.iMethod(c, m)
	}
	v.Conclude(premises, rule, func() string {
		return fmt.Sprintf("%s <: %s OK in interface of %s", c.Text, c.Super.Class, fj.Label(v.Home))
	})
}

func (v *verifier) iMethod(c *fj.Class, entry *fj.Method) {
	const rule = "I-Method"
	m := v.mtype(entry.Text, c.Self())
	if m == nil {
		v.good = false
		fj.DidYouMean(v.Fail(rule, codeEntryUndeclared, entry.Pos, "the interface lists the method %s, but %s neither declares nor inherits it", entry.Text, c.Text),
			entry.Text, fj.MethodNames(c.Methods))
		return
	}
	premises := v.Begin()
	v.Axiom("mtype", func() string { return fj.MtypeJudgement(m, c.Self()) })
	v.agrees(rule, entry.Pos, "the method "+m.Text, arrow(entry, v.relative), arrow(m, v.relative))
	for _, p := range entry.Params {
		v.mentions(rule, p.Type)
	}
	v.mentions(rule, entry.Result)
	v.Conclude(premises, rule, func() string {
		return fmt.Sprintf("%s :: %s OK in interface of %s", m.Text, m.Arrow(), c.Self())
	})
}

func (v *verifier) relative(t fj.Type) string { return fj.Relative(t, v.Home) }

func (v *verifier) agrees(rule string, at fj.Pos, what, written, declared string) {
	if written != declared {
		v.good = false
		v.Fail(rule, codeEntryMismatch, at, "%s is %s, but the interface says %s", what, declared, written).
			Helpf("an entry must agree exactly with the class; change one or the other")
	}
}

// mentions requires that other releases can make sense of a type in the interface.
func (v *verifier) mentions(rule string, t fj.TypeExpr) {
	if name := t.Type().(fj.ClassName); name.Release == v.Home && v.written.Class(name.Name) == nil {
		v.good = false
		v.Fail(rule, codeEntryHidden, t.At(), "the interface mentions %s, but does not export it", name.Name).
			Helpf("list the class too; an empty entry is enough: `%s <: %s { }`", name.Name, v.relative(v.Declared(name).Super.Class))
	}
}

// withFields adds to an entry with `new` the fields that no superclass exports.
func (v *verifier) withFields(entry *fj.Class) fj.Decl {
	exported := *entry
	if entry.Constructor == nil {
		return &exported
	}
	for c := range v.Ancestors(entry.Self()) {
		if c.Release != v.Home || c.Text != entry.Text && v.written.Class(c.Text).Constructor != nil {
			break
		}
		exported.Fields = slices.Concat(c.Fields, exported.Fields)
	}
	return &exported
}

func newType(c *fj.Class, params []fj.Binding, show func(fj.Type) string) string {
	return "(" + fj.Join(fj.Types(params), show) + ") -> " + c.Text
}
