package ifj

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/designated"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// tables answers questions about the declarations that a scope sees.
type tables struct{ *fj.Scope }

// An ascent is a supertype, and the last rule on the way up to it.
type ascent struct {
	typ  fj.Type
	rule string
	from *ascent // nil at the start
}

// ascend returns typ and all that it is declared to be below, nearest first and each once.
func (t tables) ascend(typ fj.Type) []*ascent {
	all, seen := []*ascent{{typ: typ}}, map[fj.Type]bool{}
	for i := 0; i < len(all); i++ {
		add := func(rule string, supers ...*fj.Ref) {
			for _, super := range supers {
				if !seen[super.Class] {
					seen[super.Class], all = true, append(all, &ascent{super.Class, rule, all[i]})
				}
			}
		}
		switch d := t.Lookup(all[i].typ).(type) {
		case *fj.Class:
			add("SUB-CLASS-IFJ", d.Super)
			add("SUB-CLASS-IFACE-IFJ", d.Interfaces...)
		case *fj.Interface:
			add("SUB-IFACE-IFJ", d.Supers...)
		}
	}
	return all
}

// way returns the ascent from sub to super, or nil.
func (t tables) way(sub, super fj.Type) *ascent {
	if sub != super && super == fj.ObjectClass() && !fj.IsPrimitive(sub) {
		return &ascent{super, "SUB-OBJECT-IFJ", &ascent{typ: sub}}
	}
	for _, a := range t.ascend(sub) {
		if a.typ == super {
			return a
		}
	}
	return nil
}

func (t tables) subtype(sub, super fj.Type) bool { return t.way(sub, super) != nil }

// IsSubtype is ≤, and shows its proof.
func (t tables) IsSubtype(sub, super fj.Type) bool {
	a := t.way(sub, super)
	if a != nil {
		t.prove(sub, a)
	}
	return a != nil
}

func (t tables) prove(sub fj.Type, a *ascent) {
	below := func(sub fj.Type) func() string {
		return func() string { return sub.String() + " ≤ " + a.typ.String() }
	}
	switch start := t.Begin(); {
	case a.from == nil:
		t.Axiom("SUB-REFL-IFJ", below(sub))
	case a.from.from == nil:
		t.Axiom(a.rule, below(sub))
	default:
		t.prove(sub, a.from)
		t.Axiom(a.rule, below(a.from.typ))
		t.Conclude(start, "SUB-TRANS-IFJ", below(sub))
	}
}

// interfaces returns those that typ is, or is below.
func (t tables) interfaces(typ fj.Type) (all []*fj.Interface) {
	for _, a := range t.ascend(typ) {
		if d, ok := t.Lookup(a.typ).(*fj.Interface); ok {
			all = append(all, d)
		}
	}
	return all
}

// Fields is fields.
func (t tables) Fields(typ fj.Type) []fj.Binding { return t.ClassFields(typ) }

// Methods returns all that mtype finds in typ.
func (t tables) Methods(typ fj.Type) []*fj.Method {
	if t.Class(typ) != nil {
		return t.ClassMethods(typ)
	}
	return slices.Concat(fj.Map(t.interfaces(typ), func(d *fj.Interface) []*fj.Method { return d.Methods })...)
}

// Mtype is mtype.
func (t tables) Mtype(name string, typ fj.Type) *fj.Method {
	m, _ := t.ClassMethod(name, typ)
	if m == nil {
		m = fj.FindMethod(t.Methods(typ), name)
	}
	if m != nil {
		t.Axiom(t.mtypeRule(name, typ), func() string { return fj.MtypeJudgement(m, typ) })
	}
	return m
}

// mtypeRule names the rule by which typ has the method m.
func (t tables) mtypeRule(m string, typ fj.Type) string {
	switch d := t.Lookup(typ).(type) {
	case *fj.Class:
		if d.Method(m) != nil {
			return "MTYPE-CLASS-BASE-IFJ"
		}
		return "MTYPE-CLASS-SUPER-IFJ"
	case *fj.Interface:
		if fj.FindMethod(d.Methods, m) != nil {
			return "MTYPE-IFACE-BASE-IFJ"
		}
	}
	return "MTYPE-IFACE-SUPER-IFJ"
}

// beside returns what a bare name means in the release of another.
func beside(other fj.ClassName, name string) fj.ClassName {
	if name == fj.ObjectClass().Name {
		return fj.ObjectClass()
	}
	return fj.ClassName{Release: other.Release, Name: name}
}

func wrapperOf(i fj.ClassName) fj.ClassName       { return beside(i, designated.Wrapper(i.Name)) }
func dictInterfaceOf(i fj.ClassName) fj.ClassName { return beside(i, designated.DictInterface(i.Name)) }

// entries lists what a dependent can rely on in a declaration.
func entries(s *fj.Scope, d fj.Decl) []fj.Entry {
	name, kind := d.(fj.Named).Declares()
	t, self := tables{s}, fj.ClassName{Release: name.Release, Name: name.Text}
	fields := fj.FieldsJudgement(self, t.Fields(self))
	all := []fj.Entry{{Key: "", Member: name.Text, Text: string(kind) + " with " + fields}}
	for _, a := range t.ascend(self)[1:] {
		super := fj.Relative(a.typ, self.Release)
		all = append(all, fj.Entry{Key: "≤ " + super, Member: name.Text, Text: "below " + super})
	}
	for _, m := range t.Methods(self) {
		all = append(all, fj.Entry{Key: m.Text, Member: name.Text + "." + m.Text, Text: m.Arrow(), Obliges: kind == fj.InterfaceKind})
	}
	return all
}
