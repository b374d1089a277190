package compat

import (
	"maps"
	"slices"
	"strings"

	"github.com/batak-lang/batak/checker/internal/detail"
	"github.com/batak-lang/batak/checker/internal/iface"
	"github.com/batak-lang/batak/internal/java/types"
)

type method struct {
	member
	types.Signature
	simpleName  string
	constructor bool
}

// methods returns the constructors and methods of c, by name and erased parameters.
func (s *Side) methods(c *iface.Class) map[string]*method {
	self := c.Symbol.Self()
	all := slices.Clone(c.Symbol.Members().Constructors)
	for _, name := range s.universe.MemberNames(self, true) {
		all = append(all, s.universe.FindMethods(self, name)...)
	}
	found := map[string]*method{}
	for _, declared := range all {
		if declared.Flags.Has(types.Private) {
			continue
		}
		m := s.methodOf(c, declared)
		key := declared.Name + "(" + s.key(nil, types.EraseAll(m.Params)...) + ")"
		if nearer := found[key]; nearer == nil || s.supersedes(m, nearer) {
			found[key] = m
		}
	}
	return found
}

// supersedes picks, of two inherited abstract methods, the one whose result a call has (JLS 15.12.2.5).
func (s *Side) supersedes(m, nearer *method) bool {
	return nearer.inherited && (m.flags & nearer.flags).Has(types.Abstract) && !s.universe.IsReturnSubstitutable(nearer.Signature, m.Signature)
}

func (s *Side) methodOf(c *iface.Class, declared *types.Method) *method {
	sig, flags := s.universe.SignatureIn(c.Symbol.Self(), declared), visible(declared.Flags)
	m := &method{Signature: sig, simpleName: declared.Name, constructor: declared.IsConstructor()}
	if m.constructor {
		m.simpleName = "new"
	}
	params := make([]string, len(sig.Params))
	for i, t := range sig.Params {
		params[i] = s.words.Type(c.Symbol, t)
	}
	entry := s.words.Method(&types.Method{
		Owner: c.Symbol, Name: declared.Name, Flags: flags, TypeParams: sig.TypeParams, Params: sig.Params, Result: sig.Result, Throws: sig.Throws,
	})
	if c.Symbol.IsInterface() && s.isObjects(declared) {
		flags &^= types.Abstract | types.Default // every implementation has it already
	}
	m.member = member{m.simpleName + "(" + strings.Join(params, ", ") + ")", s.classKey(declared.Owner), declared.Owner != c.Symbol, flags, entry, detail.Declaration{}}
	if !m.inherited {
		m.details = s.details.Method(declared)
	}
	return m
}

func (s *Side) isObjects(m *types.Method) bool {
	return slices.ContainsFunc(s.universe.Object().Class.Members().Named(m.Name), func(other *types.Method) bool {
		return other.Flags.Has(types.Public) && types.IsSameSignature(m.Signature(), other.Signature())
	})
}

func (p *pair) compareMethods() {
	was, is := p.before.methods(p.old), p.after.methods(p.now)
	gone, added := onlyIn(was, is), onlyIn(is, was)
	for _, key := range slices.Sorted(maps.Keys(was)) {
		old, now := was[key], is[key]
		if rivals := added[old.simpleName]; now == nil && len(rivals) == 1 && len(gone[old.simpleName]) == 1 && p.reaches(old.flags) && !old.inherited {
			now = rivals[0] // the one overload that went is taken to have become the one that came
			delete(added, old.simpleName)
		}
		switch {
		case !old.flags.Has(types.Exported):
			if now != nil && (now.flags.Has(types.Exported) || now.flags.Has(types.Abstract) && !old.flags.Has(types.Abstract)) {
				p.addMethod(now)
			}
		case now == nil || !now.flags.Has(types.Exported):
			p.about(&old.member, nil)(p.reaches(old.flags), "removed")
		case p.reaches(old.flags):
			p.compareMethod(old, now)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(added)) {
		for _, now := range added[name] {
			p.addMethod(now)
		}
	}
}

// onlyIn returns the methods that others lacks, by their simple names.
func onlyIn(methods, others map[string]*method) map[string][]*method {
	found := map[string][]*method{}
	for _, key := range slices.Sorted(maps.Keys(methods)) {
		if m := methods[key]; others[key] == nil {
			found[m.simpleName] = append(found[m.simpleName], m)
		}
	}
	return found
}

func (p *pair) addMethod(now *method) {
	switch say := p.about(nil, &now.member); {
	case now.flags.Has(types.Abstract) && p.old.Extensible():
		say(breaking, "new abstract method, which existing subtypes do not implement")
	case now.flags.Has(types.Exported):
		say(compatible, "added")
	}
}

func (p *pair) compareMethod(old, now *method) {
	say, t := p.about(&old.member, &now.member), transition{old.flags, now.flags}
	replaceable := p.old.Extensible() && !old.constructor && !old.flags.Has(types.Final)
	t.judgeShared(say, replaceable)
	noteHarmless(say, old.member, now.member)
	if t.gains(types.Final) {
		say(replaceable, "made final")
	}
	if t.gains(types.Abstract) {
		say(p.old.Extensible(), "made abstract")
	}
	if was, is := p.before.boundsKey(old.TypeParams), p.after.boundsKey(now.TypeParams); was != is {
		say(breaking, retyped("type parameters", was, is))
	}
	switch was, is := p.before.key(old.TypeParams, old.Params...), p.after.key(now.TypeParams, now.Params...); {
	case was != is:
		say(breaking, retyped("parameters", was, is))
	case t.loses(types.Varargs):
		say(breaking, "no longer takes variable arguments")
	case t.gains(types.Varargs):
		say(compatible, "now takes variable arguments")
	}
	if was, is := p.before.key(old.TypeParams, old.Result), p.after.key(now.TypeParams, now.Result); was != is {
		say(breaking, retyped("result", was, is))
	}
	for _, thrown := range p.after.uncovered(now, p.before, old) {
		say(breaking, "now throws the checked exception "+p.after.words.Type(p.now.Symbol, thrown))
	}
	for _, thrown := range p.before.uncovered(old, p.after, now) {
		say(breaking, "no longer throws "+p.before.words.Type(p.old.Symbol, thrown)+", which a dependent may catch or declare")
	}
}

// uncovered returns the checked exceptions of m that the throws clause of its counterpart does not allow.
func (s *Side) uncovered(m *method, other *Side, counterpart *method) []types.Type {
	allowed := map[string]bool{}
	for _, t := range counterpart.Throws {
		allowed[other.key(counterpart.TypeParams, t)] = true
	}
	return slices.DeleteFunc(slices.Clone(m.Throws), func(t types.Type) bool {
		if !s.universe.IsChecked(t) || allowed[s.key(m.TypeParams, t)] {
			return true
		}
		class, ok := types.Erase(t).(*types.Named)
		return ok && slices.ContainsFunc(class.Class.Ancestors(), func(c *types.Class) bool { return allowed[s.key(nil, c.Raw())] })
	})
}
