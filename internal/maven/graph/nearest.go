package graph

import (
	"context"
	"maps"
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// nearest is Maven's policy: the first edge to an artifact sets its version, and of siblings the highest does.
type nearest struct {
	won map[artifact.Key]artifact.Version
}

func (nearest) joinsTies() bool { return false }

func (p nearest) pick(e *Edge, level []*Edge) (artifact.Version, bool) {
	version, settled := p.won[e.Key]
	if !settled {
		version = e.Wanted
		for _, other := range level {
			if other.From == e.From && other.root == e.root && other.Key == e.Key && other.Wanted.Compare(version) > 0 {
				version = other.Wanted
			}
		}
		p.won[e.Key] = version
	}
	return version, slices.Contains(e.offers(), version)
}

// offers lists the versions that an edge would bring, the best first.
func (e *Edge) offers() []artifact.Version {
	if e.hard != nil {
		return e.candidates
	}
	return []artifact.Version{e.Wanted}
}

// nearest walks as Maven does. A range binds every asker, however far it is, so where the nearest version is outside
// one, the walk starts again with the nearest that is inside them all. No release is tried twice, so this ends.
func (r *request) nearest(ctx context.Context) (*Graph, error) {
	forced, tried := map[artifact.Key]artifact.Version{}, map[artifact.Coordinates]bool{}
	for {
		g, err := r.walk(ctx, nearest{maps.Clone(forced)})
		if err != nil {
			return nil, err
		}
		next, found := g.checkRanges(tried)
		if !found {
			return g, nil
		}
		forced[next.Key], tried[next] = next.Version, true
	}
}

// checkRanges returns an untried release to take the place of the nearest one that is outside a range.
// It warns of those that nothing can replace: Maven would stop there, but two releases may yet solve it.
func (g *Graph) checkRanges(tried map[artifact.Coordinates]bool) (artifact.Coordinates, bool) {
	askers := map[*Node][]*Edge{}
	for e := range g.Edges() {
		askers[e.To] = append(askers[e.To], e)
	}
	for _, n := range slices.SortedStableFunc(slices.Values(g.Nodes), func(a, b *Node) int { return a.depth - b.depth }) {
		edges := askers[n]
		if suitsAll(edges, n.Version) {
			continue
		}
		slices.SortStableFunc(edges, func(a, b *Edge) int { return len(a.Path()) - len(b.Path()) })
		for _, e := range edges {
			for _, v := range e.offers() {
				if suitsAll(edges, v) && !tried[n.At(v)] {
					return n.At(v), true
				}
			}
		}
		g.Warnings = append(g.Warnings, disjointRanges(n, edges))
	}
	return artifact.Coordinates{}, false
}

func suitsAll(edges []*Edge, v artifact.Version) bool {
	return !slices.ContainsFunc(edges, func(e *Edge) bool { return e.hard != nil && !e.hard.Contains(v) })
}
