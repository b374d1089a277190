// Package compat compares two interfaces of a package, and tells which changes can break a dependent.
//
// Each interface lives in a universe of its own, with the dependencies that its release asks for, so types are
// compared by keys (side.go). A class is compared with all that it inherits: a member that moves up is still there,
// and an abstract method counts wherever a dependent can inherit it. A change is reported once, at the highest class
// where it has its effect.
//
// An addition is compatible unless it obliges dependents to do something. It can still clash with a name that a
// dependent chose, which no comparison of interfaces can foresee.
package compat

import (
	"cmp"
	"maps"
	"slices"

	"github.com/batak-lang/batak/checker/internal/detail"
	"github.com/batak-lang/batak/checker/internal/iface"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Change is one difference. Its fields are those of checker.Change.
type Change struct {
	Breaking      bool
	Member        string
	Description   string
	Before, After string
}

const (
	breaking   = true
	compatible = false
)

type comparison struct {
	before, after *Side
	changes       []Change
	reported      map[finding]bool
}

// A finding identifies a change to a member, whichever class inherits it.
type finding struct {
	owner, member, description string
	breaking                   bool
}

// Compare returns the changes from one interface to another, sorted by member.
func Compare(before, after *Side) []Change {
	c := &comparison{before: before, after: after, reported: map[finding]bool{}}
	for _, key := range before.supertypesFirst() {
		old, now := before.classes[key], after.classes[key]
		switch {
		case isNamed(old) && !isNamed(now):
			if !before.goesWithOuter(old, after) {
				c.changes = append(c.changes, Change{breaking, before.name(old), "removed, or no longer exported", before.words.Header(old), ""})
			}
		case now != nil && before.isUsable(old):
			(&pair{comparison: c, old: old, now: now}).compare()
		}
	}
	for _, key := range slices.Sorted(maps.Keys(after.classes)) {
		if now := after.classes[key]; isNamed(now) && !isNamed(before.classes[key]) && !after.goesWithOuter(now, before) {
			c.changes = append(c.changes, Change{compatible, after.name(now), "added", "", after.words.Header(now)})
		}
	}
	slices.SortStableFunc(c.changes, func(a, b Change) int { return cmp.Compare(a.Member, b.Member) })
	return c.changes
}

// isNamed reports whether c exists, and dependents can write its name.
func isNamed(c *iface.Class) bool { return c != nil && !c.Flags.Has(types.Unnamed) }

// A transition is the flags of one class or member, before and after.
type transition struct{ from, to types.Flags }

func (t transition) gains(f types.Flags) bool { return !t.from.Has(f) && t.to.Has(f) }
func (t transition) loses(f types.Flags) bool { return t.from.Has(f) && !t.to.Has(f) }

// A verdict records a change to the class or member at hand.
type verdict func(breaks bool, description string)

// judgeShared applies the rules that classes and members have in common. Replaceable says that a dependent can
// override or hide the member, and so has had to match its access.
func (t transition) judgeShared(say verdict, replaceable bool) {
	switch {
	case t.gains(types.Protected):
		say(breaking, "narrowed to protected")
	case t.loses(types.Protected) && replaceable:
		say(breaking, "made public, which a protected override is not")
	case t.loses(types.Protected):
		say(compatible, "made public")
	}
	switch {
	case t.gains(types.Static):
		say(breaking, "made static")
	case t.loses(types.Static):
		say(breaking, "no longer static")
	}
	if t.loses(types.Final) {
		say(compatible, "no longer final")
	}
	if t.loses(types.Abstract) {
		say(compatible, "no longer abstract")
	}
}

func noteDeprecation(say verdict, before, after detail.Declaration) {
	old, was := before.Deprecation()
	now, is := after.Deprecation()
	switch {
	case now.Value("forRemoval") == "true" && old.Value("forRemoval") != "true":
		say(compatible, "deprecated for removal")
	case is && !was:
		say(compatible, "deprecated")
	case was && !is:
		say(compatible, "no longer deprecated")
	}
}
