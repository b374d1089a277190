package compat

import (
	"maps"
	"math"
	"slices"

	"github.com/batak-lang/batak/checker/internal/detail"
	"github.com/batak-lang/batak/checker/internal/iface"
	"github.com/batak-lang/batak/internal/java/types"
)

// A member is a field, a method or a constructor as a class has it, declared or inherited.
type member struct {
	name      string
	owner     string // the key of the class that declares it
	inherited bool
	flags     types.Flags
	entry     string             // in the stored notation
	details   detail.Declaration // empty if it is inherited
}

type field struct {
	member
	typeKey string
	value   types.Constant
}

// about returns the verdict on a member, which is nil on the side that lacks it.
func (p *pair) about(old, now *member) verdict {
	var change Change
	subject := now
	if now != nil {
		change.After = now.entry
	}
	if old != nil {
		change.Before, subject = old.entry, old
	}
	change.Member = p.before.name(p.old) + "." + subject.name
	inherited := subject.inherited && (now == nil || now.inherited)
	return func(breaks bool, description string) {
		f := finding{subject.owner, subject.name, description, breaks}
		if inherited && (!breaks || p.reported[f] || old != nil && p.lost[old.owner]) {
			return
		}
		p.reported[f] = true
		change.Breaking, change.Description = breaks, description
		p.changes = append(p.changes, change)
	}
}

// reaches reports whether a dependent of the old release could use a member with these flags.
func (p *pair) reaches(flags types.Flags) bool {
	return flags.Has(types.Exported) && (!flags.Has(types.Protected) || p.old.Extensible())
}

// noteHarmless reports the changes to a member that no dependent can trip over.
func noteHarmless(say verdict, old, now member) {
	if !now.inherited {
		noteDeprecation(say, old.details, now.details)
	}
	if !old.inherited && now.inherited {
		say(compatible, "now inherited")
	}
}

func (s *Side) fields(c *iface.Class) map[string]*field {
	found := map[string]*field{}
	self := c.Symbol.Self()
	for _, name := range s.universe.MemberNames(self, false) {
		// Several are ambiguous, which is as good as none.
		if all := s.universe.FindFields(self, name); len(all) == 1 && !all[0].Flags.Has(types.Private) {
			f := *all[0]
			m := member{name: name, owner: s.classKey(f.Owner), inherited: f.Owner != c.Symbol, flags: visible(f.Flags)}
			if slices.Contains(f.Owner.Members().Components, all[0]) {
				continue
			}
			if !m.inherited {
				m.details = s.details.Field(all[0])
			}
			f.Type, f.Owner = s.universe.FieldType(self, all[0]), c.Symbol
			m.entry = s.words.Field(&f)
			found[name] = &field{m, s.key(nil, f.Type), f.Constant()}
		}
	}
	return found
}

// visible marks the accessible members of the Java library as those of an interface are.
func visible(flags types.Flags) types.Flags {
	if flags.Has(types.Public | types.Protected) {
		return flags | types.Exported
	}
	return flags
}

func (p *pair) compareFields() {
	was, is := p.before.fields(p.old), p.after.fields(p.now)
	for _, name := range slices.Sorted(maps.Keys(was)) {
		switch old, now := was[name], is[name]; {
		case now == nil || !now.flags.Has(types.Exported):
			p.about(&old.member, nil)(p.reaches(old.flags), "removed")
		case p.reaches(old.flags):
			p.compareField(old, now)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(is)) {
		switch now := is[name]; {
		case was[name] != nil:
		case now.flags.Has(types.EnumConstant):
			p.about(nil, &now.member)(breaking, "new enum constant, which an exhaustive switch does not cover")
		default:
			p.about(nil, &now.member)(compatible, "added")
		}
	}
}

func (p *pair) compareField(old, now *field) {
	say, t := p.about(&old.member, &now.member), transition{old.flags, now.flags}
	t.judgeShared(say, false)
	noteHarmless(say, old.member, now.member)
	switch {
	case old.typeKey != now.typeKey:
		say(breaking, retyped("type", old.typeKey, now.typeKey))
	case t.gains(types.Final):
		say(breaking, "made final")
	case t.gains(types.EnumConstant) || t.loses(types.EnumConstant):
		say(breaking, "changed between a field and an enum constant")
	case !sameConstant(old.value, now.value):
		say(breaking, "constant value changed, and dependents have it folded in")
	}
}

// sameConstant tells 0.0 from -0.0, and takes NaN for itself.
func sameConstant(a, b types.Constant) bool {
	x, isFloat := a.(types.FloatConst)
	if y, ok := b.(types.FloatConst); ok && isFloat {
		return math.Float64bits(float64(x)) == math.Float64bits(float64(y)) || math.IsNaN(float64(x)) && math.IsNaN(float64(y))
	}
	return a == b
}
