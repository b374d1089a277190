package fj

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/suggest"
)

// ClassFields is fields(C) where everything is exported: inherited ones first.
func (s *Scope) ClassFields(class Type) (fields []Binding) {
	for _, c := range slices.Backward(slices.Collect(s.Ancestors(class))) {
		fields = append(fields, c.Fields...)
	}
	return fields
}

// ClassMethod is mtype and mbody: the nearest method of that name and the class that has it, or nil.
func (s *Scope) ClassMethod(name string, class Type) (*Method, *Class) {
	for c := range s.Ancestors(class) {
		if m := c.Method(name); m != nil {
			return m, c
		}
	}
	return nil, nil
}

// ClassMtype is [System.Mtype] where only classes have methods.
func (s *Scope) ClassMtype(name string, class Type) *Method {
	m, _ := s.ClassMethod(name, class)
	if m != nil {
		s.Axiom("mtype", func() string { return MtypeJudgement(m, class) })
	}
	return m
}

// ClassMethods returns the nearest method of each name.
func (s *Scope) ClassMethods(class Type) (methods []*Method) {
	seen := map[string]bool{}
	for c := range s.Ancestors(class) {
		for _, m := range c.Methods {
			if !seen[m.Text] {
				seen[m.Text], methods = true, append(methods, m)
			}
		}
	}
	return methods
}

// IndexOf returns the place of the first binding of that name, or -1.
func IndexOf(bindings []Binding, name string) int {
	return slices.IndexFunc(bindings, func(b Binding) bool { return b.Text == name })
}

// MethodNames returns the name of each method.
func MethodNames(methods []*Method) []Name {
	return Map(methods, func(m *Method) Name { return m.Name })
}

// SameSignature reports whether two methods have the very same type.
func SameSignature(a, b *Method) bool {
	return a.Result.Type() == b.Result.Type() && slices.Equal(Types(a.Params), Types(b.Params))
}

// Arrow returns the type of a method: "(A, B) -> C".
func (m *Method) Arrow() string {
	return "(" + Join(Types(m.Params), Type.String) + ") -> " + m.Result.Type().String()
}

// DidYouMean adds to d the one of known that name may be a slip for.
func DidYouMean(d *diag.Diagnostic, name string, known []Name) {
	texts := Map(known, func(n Name) string { return n.Text })
	if near, ok := suggest.Nearest(name, texts); ok && !slices.Contains(texts, name) {
		respell(d, name, near)
	}
}

// An Env is Γ, from its last variable backwards. Nil is the empty one.
type Env struct {
	name  string
	typ   Type
	outer *Env
}

// Bind returns g with one more variable, which hides any other of that name.
func (g *Env) Bind(name string, t Type) *Env { return &Env{name, t, g} }

// Lookup returns the type of a variable, and whether there is one.
func (g *Env) Lookup(name string) (Type, bool) {
	for ; g != nil; g = g.outer {
		if g.name == name {
			return g.typ, true
		}
	}
	return nil, false
}

// visible returns the variables that no other hides, in the order of their binding.
func (g *Env) visible() (all []*Env) {
	for seen := map[string]bool{}; g != nil; g = g.outer {
		if !seen[g.name] {
			seen[g.name], all = true, append(all, g)
		}
	}
	slices.Reverse(all)
	return all
}

// Judgement returns "Γ ⊢ t : T".
func (g *Env) Judgement(t Term, typ Type) string {
	text := "⊢ " + Show(t) + " : " + typ.String()
	if g == nil {
		return text
	}
	return Join(g.visible(), func(x *Env) string { return x.name + " : " + x.typ.String() }) + " " + text
}
