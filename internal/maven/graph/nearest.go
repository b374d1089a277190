package graph

import (
	"context"
	"maps"
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// nearest is Maven's policy: the first edge to an artifact sets its release, and of siblings the highest does.
type nearest struct {
	moves moves
	won   map[artifact.Key]artifact.Coordinates // by the artifact's latest name
}

func (nearest) joinsTies() bool { return false }

func (p nearest) pick(e *Edge, level []*Edge) (artifact.Coordinates, bool) {
	key := p.moves.latest(e.Key)
	to, settled := p.won[key]
	if !settled {
		to = e.wanted()
		for _, other := range level {
			if other.From == e.From && other.root == e.root && p.moves.latest(other.Key) == key && other.Wanted.Compare(to.Version) > 0 {
				to = other.wanted()
			}
		}
		p.won[key] = to
	}
	return to, e.Key == to.Key && slices.Contains(e.offers(), to.Version)
}

// moves leads from old names to new ones, and has no cycle. Once one release of an artifact has moved, Maven takes all
// releases under either name for versions of one artifact.
type moves map[artifact.Key]artifact.Key

func (m moves) latest(key artifact.Key) artifact.Key {
	for next, ok := m[key]; ok; next, ok = m[key] {
		key = next
	}
	return key
}

// learn adds a graph's relocations, and reports whether any is new.
func (m moves) learn(g *Graph) bool {
	known := len(m)
	for e := range g.Edges() {
		if from, to := m.latest(e.Declared.Key), m.latest(e.Key); from != to {
			m[from] = to
		}
	}
	return len(m) > known
}

// offers lists the versions that an edge would bring, the best first.
func (e *Edge) offers() []artifact.Version {
	if e.hard != nil {
		return e.candidates
	}
	return []artifact.Version{e.Wanted}
}

// nearest walks as Maven does. A range binds every asker, however far it is, so where the nearest version is outside
// one, the walk starts again with the nearest that is inside them all. It also starts again when it finds
// that two names are one artifact. Neither happens twice for the same release, so this ends.
func (r *request) nearest(ctx context.Context) (*Graph, error) {
	moved, forced, tried := moves{}, map[artifact.Key]artifact.Coordinates{}, map[artifact.Coordinates]bool{}
	for {
		g, err := r.walk(ctx, nearest{moved, maps.Clone(forced)})
		if err != nil {
			return nil, err
		}
		if moved.learn(g) {
			continue
		}
		next, found := g.checkRanges(tried)
		if !found {
			return g, nil
		}
		forced[moved.latest(next.Key)], tried[next] = next, true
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
				if suitsAll(edges, v) && !tried[e.Key.At(v)] {
					return e.Key.At(v), true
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
