package checker

import (
	"github.com/batak-lang/batak/checker/internal/compat"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Stored is the interface of a release, as [Result.Interface] gave it.
type Stored struct {
	ID
	Text *diag.Source
}

// An API is the interface of a release, with those of all that it depends on, directly or not.
type API struct {
	Stored
	Dependencies []Stored
	Content      Content // of the release itself; without it, nothing counts as deprecated
	Jars         []Jar   // the dependencies that have no stored interface; they need a JDK
}

// A Change is one difference between two interfaces.
type Change struct {
	Breaking      bool   // it can break a dependent of the earlier interface
	Member        string // "Shape", "Shape.sides" or "Shape.scale(int)"
	Description   string // "made final"
	Before, After string // the member's entries; empty on the side that lacks it
}

// Compare lists the changes from one interface of a package to another, sorted by member. They may be of different
// majors. The error is a diag.List of the faults in the stored texts.
func Compare(before, after API) ([]Change, error) { return compare(New(), New(), before, after) }

func compare(first, second *Build, before, after API) ([]Change, error) {
	old, now := first.side(before), second.side(after)
	var changes []Change
	if len(first.faults)+len(second.faults) == 0 {
		for _, c := range compat.Compare(old, now) {
			changes = append(changes, Change(c))
		}
	}
	var faults diag.List // comparing reads further into the dependencies, and may find more
	for _, f := range append(first.faults, second.faults...) {
		faults = append(faults, f.Diagnostic)
	}
	if len(faults) > 0 {
		return nil, inOrder(faults)
	}
	return changes, nil
}

func (b *Build) side(api API) *compat.Side {
	if b.inJDK != nil {
		b.AddJars(api.Jars)
	}
	for _, s := range append([]Stored{api.Stored}, api.Dependencies...) {
		b.AddInterface(Release{ID: s.ID}, s.Text)
	}
	return compat.NewSide(b.universe, b.lookup(types.ReleaseID(api.ID)).library.Interface(), api.Content.details(api.ID))
}
