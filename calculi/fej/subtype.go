package fej

import (
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

// A link is one use of a subtyping rule other than S-Ref and S-Trans, which a chain of links stands for.
type link struct {
	rule       string
	sub, super fj.Type
	premise    []link // of S-Expand
}

// IsSubtype is <:, and shows its proof.
func (t tables) IsSubtype(sub, super fj.Type) bool {
	links, holds := t.chain(sub, super)
	if holds {
		t.prove(sub, links)
	}
	return holds
}

// chain returns the links from sub up to super, and whether there is such a chain. It ends because each call of its
// own is on a smaller sub.
func (t tables) chain(sub, super fj.Type) ([]link, bool) {
	s, isExpanded := sub.(expanded)
	if !isExpanded {
		return t.climb(sub, super, map[fj.Type]bool{})
	}
	if u, ok := super.(expanded); ok {
		return t.sExpand(s, u)
	}
	top := t.expander(s.by).top()
	below, ok := t.sExpand(s, top)
	if !ok {
		return nil, false
	}
	above, ok := t.climb(top, super, map[fj.Type]bool{})
	return append(below, above...), ok
}

func (t tables) sExpand(sub, super expanded) ([]link, bool) {
	if sub.by != super.by {
		return nil, false
	}
	premise, ok := t.chain(sub.base, super.base)
	if len(premise) == 0 {
		return nil, ok
	}
	return []link{{"S-Expand", sub, super, premise}}, ok
}

// climb is chain by declared links alone. Seen keeps a lattice of interfaces from being searched once for each path.
func (t tables) climb(sub, super fj.Type, seen map[fj.Type]bool) ([]link, bool) {
	if sub == super || seen[sub] {
		return nil, sub == super
	}
	seen[sub] = true
	for _, l := range t.declaredLinks(sub) {
		if rest, ok := t.climb(l.super, super, seen); ok {
			return slices.Insert(rest, 0, l), true
		}
	}
	return nil, false
}

// declaredLinks is S-Cls1, S-Cls2, S-Int and S-Exp. An expanded type must be its expander's top.
func (t tables) declaredLinks(sub fj.Type) []link {
	to := func(rule string, supers ...*fj.Ref) []link {
		return fj.Map(supers, func(super *fj.Ref) link { return link{rule: rule, sub: sub, super: super.Class} })
	}
	if s, ok := sub.(expanded); ok {
		return to("S-Exp", t.expander(s.by).interfaces...)
	}
	switch d := t.Lookup(sub).(type) {
	case *fj.Class:
		return append(to("S-Cls1", d.Super), to("S-Cls2", d.Interfaces...)...)
	case *fj.Interface:
		return to("S-Int", d.Supers...)
	}
	return nil
}

// supertypes returns all that declared links lead to from sub, each once.
func (t tables) supertypes(sub fj.Type) (all []fj.Type) {
	seen := map[fj.Type]bool{}
	var visit func(fj.Type)
	visit = func(from fj.Type) {
		for _, l := range t.declaredLinks(from) {
			if !seen[l.super] {
				seen[l.super], all = true, append(all, l.super)
				visit(l.super)
			}
		}
	}
	visit(sub)
	return all
}

// prove records a chain that starts at sub.
func (t tables) prove(sub fj.Type, links []link) {
	conclude := func(from fj.Premises, rule string, sub, super fj.Type) {
		t.Conclude(from, rule, func() string { return sub.String() + " <: " + super.String() })
	}
	start := t.Begin()
	if len(links) == 0 {
		conclude(start, "S-Ref", sub, sub)
	}
	for i, l := range links {
		premises := t.Begin()
		if l.premise != nil {
			t.prove(l.premise[0].sub, l.premise)
		}
		if conclude(premises, l.rule, l.sub, l.super); i > 0 {
			conclude(start, "S-Trans", sub, l.super)
		}
	}
}

// Kin lets a message say when two types differ by the major of a class, an interface or an expander.
func (rules) Kin(s *fj.Scope, found, wanted fj.Type) (has, wants []fj.ClassName) {
	names := func(typ fj.Type) []fj.ClassName {
		core, layers := unwrap(typ)
		if name, ok := core.(fj.ClassName); ok {
			return append(layers, name)
		}
		return layers
	}
	core, _ := unwrap(found)
	has = names(found)
	for _, super := range append(tables{s}.supertypes(found), tables{s}.supertypes(core)...) {
		has = append(has, names(super)...)
	}
	return has, names(wanted)
}

// Advise says which `peel` or `with` would make found fit.
func (rules) Advise(s *fj.Scope, d *diag.Diagnostic, found, wanted fj.Type) {
	t := tables{s}
	if e, ok := found.(expanded); ok && t.IsSubtype(e.base, wanted) {
		d.Notef("an expanded object has its expander's interfaces, and none of its own supertypes").Helpf("take the expander off with `peel`")
		return
	}
	for _, id := range append([]fj.ID{s.Home}, s.Release().Dependencies...) {
		for _, decl := range s.TableOf(id).Decls {
			if x, ok := decl.(*expander); ok && t.IsSubtype(found, x.base.Type()) && t.IsSubtype(expanded{found, x.self()}, wanted) {
				d.Helpf("expand it: `… with %s`", fj.Relative(x.self(), s.Home))
				return
			}
		}
	}
	if wanted == fj.ObjectClass() {
		d.Notef("only classes are below Object: an interface is not, and nor is an expanded type")
	}
}
