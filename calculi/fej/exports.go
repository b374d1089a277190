package fej

import (
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// entries lists what a dependent can rely on in a declaration.
func entries(s *fj.Scope, decl fj.Decl) []fj.Entry {
	t := tables{s}
	switch d := decl.(type) {
	case *iface:
		methods := t.memberEntries(d.Text, d.self())
		for i := range methods {
			methods[i].Obliges = true // on whatever implements it
		}
		return slices.Concat([]fj.Entry{fj.DeclEntry(d)}, t.interfaceEntries(d.Text, d.self()), methods)
	case *expander:
		head := fj.DeclEntry(d)
		head.Text += " of " + d.base.Type().String()
		members := t.memberEntries(d.Text, d.top())
		return slices.Concat([]fj.Entry{head}, t.interfaceEntries(d.Text, d.top()), members, t.subtypeEntries(d))
	}
	c := decl.(*fj.Class)
	return append(s.ClassEntries(c, s.ClassFields(c.Self())), t.interfaceEntries(c.Text, c.Self())...)
}

func (t tables) interfaceEntries(owner string, typ fj.Type) (list []fj.Entry) {
	for _, super := range t.supertypes(typ) {
		if _, ok := t.Lookup(super).(*iface); ok {
			list = append(list, fj.SuperEntry(owner, super))
		}
	}
	return list
}

// memberEntries lists the members that are not hidden. An expander's therefore include those of the type that it
// expands, and to hide one at another type is a change.
func (t tables) memberEntries(owner string, typ fj.Type) (list []fj.Entry) {
	fields, methods := t.Fields(typ), t.Methods(typ)
	for i, f := range fields {
		if fj.IndexOf(fields, f.Text) == i {
			list = append(list, fj.FieldEntry(owner, f))
		}
	}
	for i, m := range methods {
		if fj.FindMethod(methods[:i], m.Text) == nil {
			list = append(list, fj.MethodEntry(owner, m))
		}
	}
	return list
}

// subtypeEntries lists the further members of S^X, for each S of the release that x can expand, since x may come to
// hide those too.
func (t tables) subtypeEntries(x *expander) (list []fj.Entry) {
	keys := func(typ fj.Type) []string {
		return fj.Map(t.memberEntries("", typ), func(e fj.Entry) string { return e.Key })
	}
	common := keys(x.base.Type())
	for _, d := range t.Release().Exports.Decls {
		name, _ := d.(fj.Named).Declares()
		sub := fj.ClassName{Release: t.Home, Name: name.Text}
		if !t.IsSubtype(sub, x.base.Type()) {
			continue
		}
		owner, own := name.Text+"^"+x.Text, keys(sub)
		for _, e := range t.memberEntries(owner, expanded{sub, x.self()}) {
			if slices.Contains(own, e.Key) && !slices.Contains(common, e.Key) {
				e.Key = owner + "." + e.Key
				list = append(list, e)
			}
		}
	}
	return list
}
