package fej

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// tables is the paper's TT.
type tables struct{ *fj.Scope }

// expander returns the declaration of x. It is empty if x is missing, as it can be from interfaces under comparison.
func (t tables) expander(x fj.ClassName) *expander {
	if d, ok := t.Lookup(x).(*expander); ok {
		return d
	}
	return &expander{Name: fj.Name{Pos: fj.Pos{Site: &fj.Site{Release: x.Release}}, Text: x.Name}, base: &fj.Known{Is: fj.ObjectClass()}}
}

// Fields returns every field of a type, each before those that it hides.
func (t tables) Fields(typ fj.Type) (fields []fj.Binding) {
	core, layers := unwrap(typ)
	for _, x := range layers {
		fields = append(fields, t.expander(x).fields...)
	}
	return append(fields, t.ClassFields(core)...)
}

// Methods returns every method of a type, each before those that it hides.
func (t tables) Methods(typ fj.Type) (methods []*fj.Method) {
	core, layers := unwrap(typ)
	for _, x := range layers {
		methods = append(methods, t.expander(x).methods...)
	}
	if _, ok := t.Lookup(core).(*fj.Interface); !ok {
		return append(methods, t.ClassMethods(core)...)
	}
	for _, super := range slices.Insert(t.supertypes(core), 0, core) {
		if d, ok := t.Lookup(super).(*fj.Interface); ok {
			methods = append(methods, d.Methods...)
		}
	}
	return methods
}

// ftype returns the type of a field that typ has.
func (j judge) ftype(f fj.Name, typ fj.Type) (result fj.Type) {
	rule, premises := "FType1", j.Begin()
	if e, ok := typ.(expanded); !ok {
		result = j.FieldType(rule, typ, f)
	} else if x := j.tables.expander(e.by); j.fieldsX(x, f.Text) {
		rule, result = "FType2", x.fields[fj.IndexOf(x.fields, f.Text)].Type.Type()
	} else {
		rule, result = "FType3", j.ftype(f, e.base)
	}
	j.Conclude(premises, rule, func() string { return fmt.Sprintf("ftype(%s, %s) = %s", f.Text, typ, result) })
	return result
}

// fieldsX records the premise fields(X), and reports whether f is among them.
func (j judge) fieldsX(x *expander, f string) bool {
	j.Axiom("FieldsX", func() string { return fj.FieldsJudgement(x.self(), x.fields) })
	return fj.IndexOf(x.fields, f) >= 0
}

// Mtype returns the signature of m in typ, and shows its proof. It is nil if there is none.
func (t tables) Mtype(m string, typ fj.Type) *fj.Method {
	return t.mtypeOnce(m, typ, map[*fj.Interface]bool{})
}

func (t tables) mtypeOnce(m string, typ fj.Type, seen map[*fj.Interface]bool) *fj.Method {
	var (
		family string
		own    []*fj.Method
		above  []fj.Type
	)
	if e, ok := typ.(expanded); ok {
		family, own, above = "MType-X", t.expander(e.by).methods, []fj.Type{e.base}
	} else if c := t.Class(typ); c != nil {
		family, own, above = "MType-C", c.Methods, []fj.Type{c.Super.Class}
	} else if d, ok := t.Lookup(typ).(*fj.Interface); ok && !seen[d] {
		family, own, above, seen[d] = "MType-I", d.Methods, fj.Map(d.Supers, (*fj.Ref).Type), true
	}
	// In each family, rule 1 finds the method here and rule 2 above.
	premises, rule, found := t.Begin(), family+"1", fj.FindMethod(own, m)
	for i := 0; found == nil && i < len(above); i++ {
		rule, found = family+"2", t.mtypeOnce(m, above[i], seen)
	}
	if found != nil {
		t.Conclude(premises, rule, func() string { return fj.MtypeJudgement(found, typ) })
	}
	return found
}

// A body is the outcome of mbody.
type body struct {
	*fj.Method
	in    string   // where it is declared
	rules []string // those that lead there
}

// classBody is mbody(m, C), for a method that the class has.
func (t tables) classBody(m string, class fj.Type) (b body) {
	for c := range t.Ancestors(class) {
		if b.Method = c.Method(m); b.Method != nil {
			return body{b.Method, c.Self().String(), append(b.rules, "MBody-C1")}
		}
		b.rules = append(b.rules, "MBody-C2")
	}
	return b
}

// expanderBody is mbody(m, X, C, C), for a method that x defines.
func (t tables) expanderBody(m string, x *expander, class fj.Type) body {
	var rules []string
	for c := range t.Ancestors(class) {
		if b := x.blockOf(c.Self()); b == nil {
			rules = append(rules, "MBody-X3")
		} else if found := fj.FindMethod(b.methods, m); found == nil {
			rules = append(rules, "MBody-X2")
		} else {
			return body{found, fmt.Sprintf("(%s of %s)", x.self(), c.Self()), append(rules, "MBody-X1")}
		}
	}
	return body{fj.FindMethod(x.methods, m), x.self().String(), append(rules, "MBody-X4")}
}
