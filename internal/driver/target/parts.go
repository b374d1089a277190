package target

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// Parts is what a target must know of a program beyond its code.
type Parts struct {
	// Releases are in the order of the class path, so the root is the first. A program in one file has none.
	Releases []*Release
	Services manifest.Services
	// Fetch returns the jar of a version in [Release.Asked]. It is called only if the selected release seems not to do.
	Fetch func(ctx context.Context, id types.ReleaseID, version string) (*jar.Archive, error)
}

// A Release is one of a program, wherever it came from.
type Release struct {
	ID    types.ReleaseID
	Label string              // for messages: "jline 1.0.0"
	Jar   *jar.Archive        // nil if it has sources
	Deps  []*Release          // the direct ones, as selected; among jars they may form a cycle
	Asked map[*Release]string // the version that it asked for, of each of Deps that is newer
	Scope Scope
	// Rank says which of two jars that clash keeps its names: the lower, then the higher major, then the earlier.
	Rank int
	// Stays says that a jar never moves: its classes only lose to the namesakes of one that precedes it.
	Stays bool
}

// A Scope says when a compiled release is wanted.
type Scope uint8

// The scopes.
const (
	Always   Scope = iota
	Runtime        // on the class path, but no source can name it
	Provided       // sources and jars link against it, but it is neither run nor packed
)

// PartsOf describes a resolved root and all below it, given the jars of the releases that came compiled.
// The nearer a release is to the root, the earlier is its place. Dev-dependencies do not count.
func PartsOf(root *resolver.Node, jars map[*resolver.Node]*jar.Archive) (p Parts) {
	var nodes []*resolver.Node
	seen := map[types.ReleaseID]*Release{} // a test kit leads back to the root, which tests have as a copy
	place := func(n *resolver.Node) *Release {
		id := idOf(n)
		if seen[id] == nil {
			seen[id] = &Release{ID: id, Label: n.String(), Asked: map[*Release]string{}, Jar: jars[n]}
			nodes, p.Releases = append(nodes, n), append(p.Releases, seen[id])
		}
		return seen[id]
	}
	place(root)
	for i := 0; i < len(nodes); i++ {
		for _, edge := range nodes[i].Dependencies {
			if !edge.Dev {
				below := place(edge.To)
				p.Releases[i].Deps = append(p.Releases[i].Deps, below)
				if asked := edge.Dependency.Requirement; asked != nil && asked.Min.Compare(edge.To.Version) < 0 {
					p.Releases[i].Asked[below] = asked.Min.String()
				}
			}
		}
	}
	for _, r := range p.Releases[1:] {
		if !slices.Contains(p.Releases[0].Deps, r) {
			r.Rank = 1 // the root sees a direct dependency before it
		}
	}
	return p
}
