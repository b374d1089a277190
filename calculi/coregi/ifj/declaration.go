package ifj

import (
	"fmt"

	"github.com/batak-lang/batak/calculi/coregi/internal/designated"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// okCdef is OK-CDEF-IFJ, which the shared rule checks together with WF-IFJ-3 and WF-IFJ-4.
func (j judge) okCdef(c *fj.Class) {
	j.CheckClass(c, c.Self(), func() {
		j.designatedName(c)
		for _, listed := range c.Interfaces {
			j.implIface(c, listed)
		}
	})
}

func (j judge) implIface(c *fj.Class, listed *fj.Ref) {
	const rule = "IMPL-IFACE-IFJ"
	premises := j.Begin()
	for _, wanted := range j.tables.Methods(listed.Class) {
		if m, _ := j.ClassMethod(wanted.Text, c.Self()); m != nil {
			j.Override(rule, m, wanted, listed.Class)
		} else {
			j.Fail(rule, codeUnimplemented, listed.Pos, "%s lacks the method %s of %s", c.Text, wanted.Text, listed.Class).
				Helpf("define it, with the type %s", wanted.Arrow())
		}
	}
	j.Conclude(premises, rule, func() string { return fmt.Sprintf("%s implements %s", c.Self(), listed.Class) })
}

// okIdef is OK-IDEF-IFJ. A superinterface that two paths reach counts once.
func (j judge) okIdef(d *fj.Interface) {
	const rule = "OK-IDEF-IFJ"
	premises := j.Begin()
	j.designatedName(d)
	j.DistinctMethods("WF-IFJ-4", d.Methods)
	for _, m := range d.Methods {
		j.Distinct(rule, "parameter", fj.Names(m.Params))
	}
	owners := map[string]*fj.Interface{}
	for _, owner := range j.tables.interfaces(d.Self()) {
		for _, m := range owner.Methods {
			if other := owners[m.Text]; other != nil && other != owner {
				j.Fail(rule, fj.CodeDuplicate, d.Pos, "%s has a method %s from both %s and %s", d.Text, m.Text, other.Self(), owner.Self()).
					Helpf("rename one of them")
			}
			owners[m.Text] = owner
		}
	}
	j.Conclude(premises, rule, func() string { return fmt.Sprintf("interface %s OK", d.Self()) })
}

// designatedName checks that a declaration with a designated name has the form that the name promises.
func (j judge) designatedName(d fj.Named) {
	name, kind := d.Declares()
	self := fj.ClassName{Release: name.Release, Name: name.Text}
	c, isClass := d.(*fj.Class)
	wrongForm := func(rule, form string, args ...any) {
		j.Fail(rule, codeDesignated, name.Pos, "the %s %s does not have the form that its name calls for", kind, name.Text).
			Helpf("write `"+form+"`", args...)
	}
	if of, ok := designated.AsWrapper(name.Text); ok {
		if i := beside(self, of); j.declared(name.Pos, i, fj.InterfaceKind) && (!isClass || !isWrapper(c, i)) {
			wrongForm("WF-IFJ-6", "class %s implements %s { Object %s; … }", name.Text, of, designated.Field)
		}
	} else if of, ok := designated.AsDictInterface(name.Text); ok {
		if j.declared(name.Pos, beside(self, of), fj.InterfaceKind) && isClass {
			wrongForm("WF-IFJ-5", "interface %s { … }", name.Text)
		}
	} else if of, class, ok := designated.AsDictionary(name.Text); ok {
		// A cast that finds this dictionary makes a wrapper, so there must be one.
		i := beside(self, of)
		if j.declared(name.Pos, i, fj.InterfaceKind) && j.declared(name.Pos, beside(self, class), fj.ClassKind) && j.declared(name.Pos, wrapperOf(i), fj.ClassKind) &&
			(!isClass || len(j.tables.Fields(self)) > 0 || !j.tables.subtype(self, dictInterfaceOf(i))) {
			wrongForm("WF-IFJ-5", "class %s implements %s { /* no fields */ … }", name.Text, designated.DictInterface(of))
		}
	}
}

func isWrapper(c *fj.Class, of fj.ClassName) bool {
	listed := c.Interfaces
	return c.Super.Class == fj.ObjectClass() && len(listed) == 1 && listed[0].Class == of &&
		len(c.Fields) == 1 && c.Fields[0].Text == designated.Field && c.Fields[0].Type.Type() == fj.ObjectClass()
}

// declared is WF-IFJ-1 for a name that is implied at a place, and not written there in its own right.
func (j judge) declared(at fj.Pos, name fj.ClassName, wanted fj.Kind) bool {
	var kind fj.Kind
	if d := j.Lookup(name); d != nil {
		_, kind = d.Declares()
	} else if name == fj.ObjectClass() {
		kind = fj.ClassKind
	}
	if kind != wanted {
		j.Fail("WF-IFJ-1", codeDesignated, at, "this needs the %s %s, and there is none", wanted, name).Helpf("declare it")
	}
	return kind == wanted
}
