package graph

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/batak-lang/batak/internal/java/artifact"
)

const (
	parallelReads = 16
	maxReleases   = 20_000 // far above any real graph; it ends a walk through a repository that invents POMs
)

// A policy is what tells Maven's walk from a chooser's.
type policy interface {
	// pick returns the release that an edge of a level gets, and whether the tree may show the release under it.
	pick(e *Edge, level []*Edge) (to artifact.Coordinates, holds bool)
	// joinsTies reports whether a release's equally near paths all count towards its exclusions, or only the first.
	joinsTies() bool
}

type chosen Choice

func (c chosen) pick(e *Edge, _ []*Edge) (artifact.Coordinates, bool) {
	return e.Key.At(cmp.Or(c(e), e.Wanted)), true
}
func (chosen) joinsTies() bool { return true }

// A walker builds one graph.
type walker struct {
	*Graph
	policy  policy
	nodes   map[artifact.Coordinates]*Node
	depth   int
	fresh   []*Node // the nodes of this depth
	waiting []link  // edges whose release another edge is to hold
}

type link struct {
	edge *Edge
	to   artifact.Coordinates
}

func (r *request) walk(ctx context.Context, p policy) (*Graph, error) {
	w := &walker{Graph: &Graph{Roots: make([][]*Edge, len(r.Roots)), request: r}, policy: p, nodes: map[artifact.Coordinates]*Node{}}
	var level []*Edge
	for i, root := range r.Roots {
		for _, d := range root.Dependencies {
			level = append(level, &Edge{Root: root.Name, root: i, Declared: d, routes: []route{{origin: len(level)}}})
		}
	}
	for ; len(level) > 0 || len(w.waiting) > 0; w.depth++ {
		err := w.place(ctx, level)
		if err == nil {
			level, err = w.expand(ctx)
		}
		if err != nil {
			return nil, err
		}
	}
	w.list(slices.Concat(w.Roots...))
	w.assignScopes()
	return w.Graph, nil
}

// place leads a level's edges to their releases. Once the levels have run out, it does so for the edges that waited.
func (w *walker) place(ctx context.Context, level []*Edge) error {
	if len(level) == 0 {
		for _, l := range w.waiting {
			w.join(l)
		}
		w.waiting = nil
		return nil
	}
	level, err := w.resolveAll(ctx, level)
	for _, e := range level {
		if e.From != nil {
			e.From.Edges = append(e.From.Edges, e)
		} else {
			w.Roots[e.root] = append(w.Roots[e.root], e)
		}
		if to, holds := w.policy.pick(e, level); holds {
			w.join(link{e, to})
		} else {
			w.waiting = append(w.waiting, link{e, to})
		}
	}
	return err
}

func (w *walker) resolveAll(ctx context.Context, level []*Edge) ([]*Edge, error) {
	kept := make([]*Edge, len(level))
	err := inParallel(ctx, len(level), func(i int) error {
		keep, err := w.request.resolve(ctx, level[i])
		if keep {
			kept[i] = level[i]
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(kept, func(e *Edge) bool { return e == nil }), nil
}

func (w *walker) join(l link) {
	n := w.nodes[l.to]
	if n == nil {
		n = &Node{Coordinates: l.to, Via: l.edge, depth: w.depth}
		w.nodes[l.to], w.fresh = n, append(w.fresh, n)
	}
	l.edge.To = n
	if n.Via == l.edge || n.depth == w.depth && w.policy.joinsTies() {
		n.routes = extend(n.routes, l.edge)
	}
}

// expand reads the POMs of the fresh nodes, and returns the next level.
func (w *walker) expand(ctx context.Context) ([]*Edge, error) {
	fresh := w.fresh
	w.fresh = nil
	if len(w.nodes) > maxReleases {
		return nil, fresh[0].Explain(fmt.Errorf("the graph has more than %d releases", maxReleases))
	}
	err := inParallel(ctx, len(fresh), func(i int) (err error) {
		fresh[i].POM, err = w.request.read(ctx, fresh[i].Via, fresh[i].Coordinates)
		return err
	})
	var next []*Edge
	for _, n := range fresh {
		next = append(next, n.passedOn()...)
	}
	return next, err
}

// passedOn returns an edge for each dependency that a release's users get too. It goes by what the POM declares, so
// management cannot bring back what is optional or for tests.
func (n *Node) passedOn() []*Edge {
	holdsItsOwn := slices.Contains([]string{"war", "ear", "rar", "par"}, n.Extension)
	if n.POM == nil || holdsItsOwn {
		return nil
	}
	var edges []*Edge
	for _, d := range n.POM.Dependencies {
		if d.Optional || d.Scope == artifact.Test || d.Scope == artifact.Provided {
			continue
		}
		if routes := admitting(n.routes, d.Name); len(routes) > 0 {
			edges = append(edges, &Edge{From: n, Declared: d, routes: routes})
		}
	}
	return edges
}

// list adds the nodes that the edges hold in preorder, which is the order of Maven's class path.
func (g *Graph) list(edges []*Edge) {
	for _, e := range edges {
		n := e.To
		if n.Via != e {
			continue
		}
		g.Nodes = append(g.Nodes, n)
		if n.POM == nil {
			g.Warnings = append(g.Warnings, withoutPOM(n))
		}
		g.list(n.Edges)
	}
}

// inParallel runs count jobs to their ends, and returns the error of the first in order, not in time.
func inParallel(ctx context.Context, count int, job func(i int) error) error {
	errs := make([]error, count)
	var group errgroup.Group
	group.SetLimit(parallelReads)
	for i := 0; i < count && ctx.Err() == nil; i++ {
		group.Go(func() error {
			errs[i] = job(i)
			return nil
		})
	}
	return cmp.Or(group.Wait(), ctx.Err(), cmp.Or(errs...))
}
