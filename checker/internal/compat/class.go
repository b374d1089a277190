package compat

import (
	"maps"
	"slices"

	"github.com/batak-lang/batak/checker/internal/iface"
	"github.com/batak-lang/batak/internal/java/types"
)

// A pair is one class on both sides.
type pair struct {
	*comparison
	old, now *iface.Class
	lost     map[string]bool // the supertypes whose loss is reported, which accounts for their members
}

func (p *pair) say(breaks bool, description string) {
	p.changes = append(p.changes, Change{breaks, p.before.name(p.old), description, p.before.words.Header(p.old), p.after.words.Header(p.now)})
}

func (p *pair) compare() {
	if p.old.Symbol.Kind != p.now.Symbol.Kind {
		p.say(breaking, "changed to another kind of type")
		return
	}
	if was, is := p.before.boundsKey(p.old.Symbol.TypeParams), p.after.boundsKey(p.now.Symbol.TypeParams); was != is {
		p.say(breaking, retyped("type parameters", was, is)) // even a looser bound: a Box<?> then yields less
	}
	if was, is := p.before.componentsKey(p.old), p.after.componentsKey(p.now); was != is {
		p.say(breaking, retyped("record components", was, is))
	}
	noteDeprecation(p.say, p.before.details.Class(p.old.Symbol), p.after.details.Class(p.now.Symbol))
	p.compareModifiers()
	p.compareSupertypes()
	p.compareFields()
	p.compareMethods()
	if p.old.Extensible() && p.now.Extensible() && p.before.isFunctional(p.old) && !p.after.isFunctional(p.now) {
		p.say(breaking, "no longer a functional interface, so no lambda can implement it")
	}
}

func (s *Side) componentsKey(c *iface.Class) (key string) {
	for _, f := range c.Components {
		key += f.Name + " " + s.key(nil, f.Type) + ";"
	}
	return key
}

func (s *Side) isFunctional(c *iface.Class) bool {
	_, ok := s.universe.FunctionOf(c.Symbol.Self())
	return ok
}

func (p *pair) compareModifiers() {
	t := transition{p.old.Flags, p.now.Flags}
	t.judgeShared(p.say, false)
	if t.gains(types.Final) {
		p.say(breaking, "made final") // even without a constructor: a cast to an interface becomes an error
	}
	if t.gains(types.Abstract) {
		p.say(slices.ContainsFunc(p.old.Methods, func(m *types.Method) bool {
			return m.IsConstructor() && !m.Flags.Has(types.Protected)
		}), "made abstract")
	}
	switch {
	case t.gains(types.Sealed):
		p.say(!t.from.Has(types.Final), "made sealed")
	case t.loses(types.Sealed) && !t.to.Has(types.Final):
		p.say(compatible, "no longer sealed")
	case t.from.Has(types.Sealed) && !slices.Equal(p.before.permitted(p.old), p.after.permitted(p.now)):
		// No switch depends on the list, and a class that leaves it is reported for the supertype that it loses.
		p.say(compatible, "permitted subclasses changed")
	}
}

func (s *Side) permitted(c *iface.Class) (keys []string) {
	for _, sub := range c.Permits {
		keys = append(keys, s.classKey(sub))
	}
	slices.Sort(keys)
	return keys
}

func (p *pair) compareSupertypes() {
	was, is := p.before.supertypes(p.old), p.after.supertypes(p.now)
	p.lost = map[string]bool{}
	for _, key := range slices.Sorted(maps.Keys(was)) {
		if own := p.before.classes[key]; own != nil && !p.before.isUsable(own) && !slices.ContainsFunc(own.Nested, isNamed) {
			continue // it matters only for the members that it hands down
		}
		name := p.before.words.Type(p.old.Symbol, was[key])
		if is[key] == nil {
			p.lost[key] = true
			p.say(breaking, "no longer a subtype of "+name)
		} else if a, b := p.before.key(nil, was[key]), p.after.key(nil, is[key]); a != b {
			p.lost[key] = true
			p.say(breaking, retyped("the type arguments of "+name, a, b))
		}
	}
	thrown := p.old.Symbol.IsSubclassOf(p.before.universe.Lang("Throwable"))
	for _, key := range slices.Sorted(maps.Keys(is)) {
		own := p.after.classes[key]
		if was[key] != nil || own != nil && !isNamed(own) {
			continue
		}
		description := "now a subtype of " + p.after.words.Type(p.now.Symbol, is[key])
		if thrown && !is[key].Class.IsInterface() && (own == nil || isNamed(p.before.classes[key])) {
			p.say(breaking, description+", whose catch clause now takes it")
		} else {
			p.say(compatible, description)
		}
	}
}
