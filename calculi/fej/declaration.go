package fej

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

func (j judge) cOK(c *fj.Class) {
	j.CheckClass(c, c.Self(), func() { j.reallyImplements(c.Self(), c.Methods, c.Interfaces) })
}

func (j judge) iOK(d *fj.Interface) {
	const rule = "IOK"
	premises := j.Begin()
	j.DistinctMethods(rule, d.Methods)
	for _, m := range d.Methods {
		j.Distinct(rule, "parameter", fj.Names(m.Params))
	}
	j.reallyImplements(d.Self(), d.Methods, d.Supers)
	j.Conclude(premises, rule, func() string { return fmt.Sprintf("interface %s OK", d.Self()) })
}

func (j judge) xOK(x *expander) {
	const rule = "XOK"
	if base := x.base.Type(); fj.IsPrimitive(base) {
		j.Fail(rule, fj.CodeBadType, x.base.At(), "%s is not a type of object, so it cannot be expanded", base).
			Helpf("expand a class with a field of that type")
		return
	}
	premises := j.Begin()
	j.Distinct(rule, "field", fj.Names(x.fields))
	for i, f := range x.fields {
		if part := unfinished(x.defaults[i]); part != nil {
			j.Fail(rule, codeNotValue, part.At(), "the default of %s must be a value, but `%s` is not one", f.Text, fj.Excerpt(part)).
				Helpf("build it from literals, `new` and `with`, or compute it in a method")
		} else {
			j.Expect(rule, nil, x.defaults[i], f.Type.Type(), "the default")
		}
	}
	j.DistinctMethods(rule, x.methods)
	for _, m := range x.methods {
		j.expMethodOK(m, x.top())
	}
	for _, b := range x.blocks {
		j.oOK(x, b)
	}
	j.reallyImplements(x.top(), x.methods, x.interfaces)
	j.Conclude(premises, rule, func() string { return fmt.Sprintf("expander %s of %s OK", x.self(), x.base.Type()) })
}

// unfinished returns the first part of t that keeps it from being a value, or nil.
func unfinished(t fj.Term) fj.Term {
	switch t.(type) {
	case fj.Value:
		return nil
	case fj.Builder:
		for _, part := range t.Parts() {
			if found := unfinished(part); found != nil {
				return found
			}
		}
		return nil
	}
	return t
}

// expMethodOK has no premise about overriding: an expander's method hides the object's, whatever its type.
func (j judge) expMethodOK(m *fj.Method, this expanded) { j.CheckMethod("ExpMethodOK", m, this, nil) }

func (j judge) oOK(x *expander, b *block) {
	const rule = "OOK"
	premises, class, base := j.Begin(), b.class.Class, x.base.Type()
	if class == base || x.blockOf(class) != b {
		j.Fail(rule, fj.CodeDuplicate, b.class.Pos, "%s already has a body for %s", x.Text, class).Helpf("merge the two")
		return
	}
	if !j.Subtype(class, base) {
		d := j.Fail(rule, codeBlockClass, b.class.Pos, "%s is not a subtype of %s, which %s expands", class, base, x.Text).
			Helpf("name a class below %s, or give %s an expander of its own", base, class)
		j.NoteMajors(d, class, base)
		return
	}
	j.DistinctMethods(rule, b.methods)
	for _, m := range b.methods {
		j.overrideOK(x, class, m)
	}
	j.Conclude(premises, rule, func() string { return fmt.Sprintf("of %s OK in %s", class, x.self()) })
}

func (j judge) overrideOK(x *expander, class fj.ClassName, m *fj.Method) {
	premises := j.Begin()
	j.over2(x, m)
	j.expMethodOK(m, expanded{class, x.self()})
	j.Conclude(premises, "OverrideOK", func() string {
		return fmt.Sprintf("%s : %s OverrideOK in %s, %s", m.Text, m.Arrow(), x.self(), class)
	})
}

func (j judge) over2(x *expander, m *fj.Method) {
	const rule = "Over2"
	switch main := fj.FindMethod(x.methods, m.Text); {
	case main == nil:
		d := j.Fail(rule, codeBlockAdds, m.Pos, "the main body of %s has no method %s for this one to override", x.Text, m.Text)
		fj.DidYouMean(d, m.Text, fj.MethodNames(x.methods))
		d.Helpf("define %s in the main body too", m.Text)
	case fj.SameSignature(m, main):
		j.Axiom(rule, func() string { return fmt.Sprintf("override(%s, %s, %s)", m.Text, x.self(), m.Arrow()) })
	default:
		j.Override(rule, m, main, x.self())
	}
}

// A conformance is the check of one declaration against its interfaces.
type conformance struct {
	judge
	typ    fj.Type
	own    []*fj.Method // those that the declaration itself has
	seen   map[*fj.Interface]bool
	faulty map[string]bool // the methods that have had their error
}

func (j judge) reallyImplements(typ fj.Type, own []*fj.Method, interfaces []*fj.Ref) {
	c := conformance{j, typ, own, map[*fj.Interface]bool{}, map[string]bool{}}
	for _, listed := range interfaces {
		c.reallyImp(listed.Class, listed.Pos)
	}
}

// reallyImp checks one interface, which comes from the list at listed. One that two paths reach is checked once.
func (c conformance) reallyImp(name fj.ClassName, listed fj.Pos) {
	const rule = "ReallyImp"
	d, ok := c.Lookup(name).(*fj.Interface)
	if !ok || c.seen[d] {
		return
	}
	c.seen[d] = true
	premises := c.Begin()
	for _, wanted := range d.Methods {
		if c.faulty[wanted.Text] || fj.FindMethod(d.Methods, wanted.Text) != wanted {
			continue
		}
		switch m := c.tables.Mtype(wanted.Text, c.typ); {
		case m == nil:
			c.faulty[wanted.Text] = true
			c.Fail(rule, codeUnimplemented, listed, "%s has no method %s, which %s wants", c.typ, wanted.Text, name).
				Helpf("define %s with the type %s", wanted.Text, wanted.Arrow())
		case fj.SameSignature(m, wanted) || slices.Contains(c.own, m):
			c.faulty[wanted.Text] = !c.Override(rule, m, wanted, name)
		default:
			c.faulty[wanted.Text] = true
			clash := c.Fail(rule, fj.CodeBadOverride, listed, "%s inherits %s with the type %s, but %s wants %s", c.typ, m.Text, m.Arrow(), name, wanted.Arrow()).
				Helpf("give the two methods one type, or rename one of them")
			c.NoteSignatures(clash, m, wanted)
		}
	}
	for _, super := range d.Supers {
		c.reallyImp(super.Class, listed)
	}
	c.Conclude(premises, rule, func() string { return fmt.Sprintf("reallyImplements(%s, %s)", c.typ, name) })
}
