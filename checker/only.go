package checker

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// Substitute makes every use of a release mean another major of its package, as on a class path, which holds one class
// of each name. Releases are still described with the dependencies that they were written against, and the interfaces
// that they yield name the substitute. It must be called before the build is given a release.
func (b *Build) Substitute(replaced ID, major int) {
	if b.substitutes == nil {
		b.substitutes = map[ID]ID{}
	}
	b.substitutes[replaced] = ID{replaced.Package, major}
}

// substitute gives a release the dependencies that stand in for its own. Each answers only to the majors that the
// release asked for, so that [2]Person does not become ambiguous when another package moves to its major 2.
func (b *Build) substitute(in *input) {
	if len(b.substitutes) == 0 {
		return
	}
	asked := in.Dependencies
	in.Dependencies, in.config.WrittenAs = nil, map[types.ReleaseID][]int{}
	for _, id := range asked {
		given, ok := b.substitutes[id]
		if !ok {
			given = id
		}
		if given == in.ID {
			continue
		}
		if !slices.Contains(in.Dependencies, given) {
			in.Dependencies = append(in.Dependencies, given)
		}
		in.config.WrittenAs[types.ReleaseID(given)] = append(in.config.WrittenAs[types.ReleaseID(given)], id.Major)
	}
}

// standIn lets a stored interface that names a replaced release find the classes of its substitute.
func (b *Build) standIn(id ID, library types.Library) {
	for replaced, substitute := range b.substitutes {
		if substitute == id {
			b.universe.Add(types.ReleaseID(replaced), library)
		}
	}
}
