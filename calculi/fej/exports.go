package fej

import (
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// entries lists what a dependent can rely on in a declaration.
func entries(s *fj.Scope, decl fj.Decl) []fj.Entry {
	t := tables{s}
	switch d := decl.(type) {
	case *fj.Interface:
		methods := t.memberEntries(d.Text, d.Self())
		for i := range methods {
			methods[i].Obliges = true // on whatever implements it
		}
		return slices.Concat([]fj.Entry{fj.DeclEntry(d)}, t.interfaceEntries(d.Text, d.Self()), methods)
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
		if _, ok := t.Lookup(super).(*fj.Interface); ok {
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

// subtypeEntries lists what S^X makes of the members of S, for each S of the release below the type that x expands,
// since x may come to hide those too.
func (t tables) subtypeEntries(x *expander) (list []fj.Entry) {
	for _, d := range t.Release().Exports.Decls {
		name, _ := d.(fj.Named).Declares()
		sub := fj.ClassName{Release: t.Home, Name: name.Text}
		if base := x.base.Type(); sub == base || !t.IsSubtype(sub, base) {
			continue
		}
		owner := name.Text + "^" + x.Text
		own := t.memberEntries(owner, sub)
		for _, e := range t.memberEntries(owner, expanded{sub, x.self()}) {
			if slices.ContainsFunc(own, func(member fj.Entry) bool { return member.Key == e.Key }) {
				e.Key = owner + "." + e.Key
				list = append(list, e)
			}
		}
	}
	return list
}
