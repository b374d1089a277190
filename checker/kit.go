package checker

import (
	"slices"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/internal/java/types"
)

// lookThroughKits serves the root when it is checked again with its tests, which may use kits: releases that are built
// on the root itself. A kit's interface names the classes of the root's interface, but within a release a class is its
// declaration. So the root gets a universe of its own, where those interfaces are read anew and name the declarations.
// The kits' own code is not affected.
func (b *Build) lookThroughKits(in *input, config *decl.Config) {
	if in.Through != "" || in.sources == nil || b.lookup(config.ID).library == nil {
		return
	}
	kits := b.kitsOf(in.Release)
	if len(kits) == 0 {
		return
	}
	view := b.universe.Fork()
	for _, id := range kits {
		if library := b.lookup(id).library; library != nil {
			view.Add(id, library.In(view))
		}
	}
	for replaced, substitute := range b.substitutes {
		if id := types.ReleaseID(substitute); slices.Contains(kits, id) {
			view.Add(types.ReleaseID(replaced), view.Library(id))
		}
	}
	id := config.ID
	config.Universe, config.Named = view, func(own types.Library) { view.Add(id, own) }
}

// kitsOf returns the releases that r depends on, and that depend on r, directly or not.
func (b *Build) kitsOf(r Release) []types.ReleaseID {
	b.mu.Lock()
	size := len(b.releases)
	b.mu.Unlock()
	dependents := map[types.ReleaseID][]types.ReleaseID{}
	for _, id := range b.reachable(r, size+1)[1:] {
		for _, dependency := range releaseIDs(b.lookup(id).Dependencies) {
			dependents[dependency] = append(dependents[dependency], id)
		}
	}
	found := []types.ReleaseID{types.ReleaseID(r.ID)}
	for i := 0; i < len(found); i++ {
		for _, id := range dependents[found[i]] {
			if !slices.Contains(found, id) {
				found = append(found, id)
			}
		}
	}
	return found[1:]
}
