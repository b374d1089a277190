package choose

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
)

// A layout is the graph that follows from the choices so far.
type layout struct {
	*chooser
	graph    *graph.Graph
	order    []artifact.Coordinates // of all releases
	jars     []artifact.Coordinates // those of them that have one
	nodes    map[artifact.Coordinates]*graph.Node
	scopes   map[artifact.Coordinates]artifact.Scope
	requests map[artifact.Key]requests

	path     []artifact.Coordinates // the jars of the main releases
	overlaps []Overlap              // among them
}

// A pin gives a jar a release ahead of the class path.
type pin struct {
	version artifact.Version
	causes  []Cause // its own, or those of the jars with which it exchanges types
}

func (c *chooser) layOut(ctx context.Context) (*layout, error) {
	g, err := c.walk(ctx)
	if err != nil {
		return nil, err
	}
	l := &layout{chooser: c, graph: g, nodes: map[artifact.Coordinates]*graph.Node{}, scopes: map[artifact.Coordinates]artifact.Scope{}}
	for _, n := range g.Nodes {
		l.add(n, n.Scope)
	}
	edges := slices.Concat(g.Roots...)
	for i := 0; i < len(l.order); i++ {
		// No edge leads to the release that a jar needs of an artifact which it uses without declaring it.
		user := l.order[i]
		below := c.pinsOf(user)
		for _, e := range l.nodes[user].Edges {
			edges, below = append(edges, e), append(below, c.target(e))
		}
		for _, to := range below {
			if n := c.wanted[to]; n != nil && l.nodes[to] == nil {
				l.add(n, l.scopes[user])
			}
		}
	}
	l.requests = requestsOf(edges)
	return l, nil
}

func (l *layout) add(n *graph.Node, scope artifact.Scope) {
	l.order, l.nodes[n.Coordinates], l.scopes[n.Coordinates] = append(l.order, n.Coordinates), n, scope
	if n.HasJar() {
		l.jars = append(l.jars, n.Coordinates)
		if l.isMain(n.Coordinates) {
			l.path = append(l.path, n.Coordinates)
		}
	}
}

// walk returns Maven's own graph if the choices are the same as Maven's.
func (c *chooser) walk(ctx context.Context) (*graph.Graph, error) {
	for e := range c.maven.Edges() {
		if c.target(e) != e.To.Coordinates {
			return c.maven.Under(ctx, func(e *graph.Edge) artifact.Version { return c.target(e).Version })
		}
	}
	return c.maven, nil
}

// target returns the release that an edge gets.
func (c *chooser) target(e *graph.Edge) artifact.Coordinates {
	main := cmp.Or(c.main[e.Key], e.Wanted)
	if e.From != nil {
		return e.Key.At(cmp.Or(c.pins[e.From.Coordinates][e.Key].version, main))
	}
	// Source code names a release by its major, so a root keeps it.
	named := e.Wanted
	if e.Pin == graph.Managed && !byProject(e) && e.Asked != "" && e.Asked.Major() != named.Major() {
		named = e.Asked
	}
	if named.Major() == main.Major() || c.Nearest && byProject(e) || admits(e, main) {
		return e.Key.At(main)
	}
	var all requests
	for _, n := range c.wanted {
		all = append(all, n.Edges...)
	}
	all = append(all, slices.Concat(c.maven.Roots...)...)
	return e.Key.At(c.highestLike(e.Key, named, all.where(func(other *graph.Edge) bool { return other.Key == e.Key })))
}

func (c *chooser) isMain(release artifact.Coordinates) bool {
	return c.main[release.Key] == release.Version
}

// pinsOf returns the releases that a jar gets ahead of the class path, sorted.
func (c *chooser) pinsOf(jar artifact.Coordinates) (releases []artifact.Coordinates) {
	for _, key := range slices.SortedFunc(maps.Keys(c.pins[jar]), artifact.Key.Compare) {
		releases = append(releases, key.At(c.pins[jar][key].version))
	}
	return releases
}

func (l *layout) findOverlaps(ctx context.Context) (err error) {
	l.overlaps, err = l.oracle.Overlaps(ctx, l.path)
	return err
}

// ahead returns the main releases of other artifacts that hide some of a jar's classes.
func (l *layout) ahead(jar artifact.Coordinates) (first []artifact.Coordinates) {
	for _, o := range l.overlaps {
		if o.Second == jar {
			first = append(first, o.First)
		}
	}
	return first
}

// inParallel returns an answer for each question, or the error of the first that has one.
func inParallel[Q, A any](questions []Q, ask func(Q) (A, error)) ([]A, error) {
	answers, errs := make([]A, len(questions)), make([]error, len(questions))
	var pending sync.WaitGroup
	for i, q := range questions {
		pending.Go(func() { answers[i], errs[i] = ask(q) })
	}
	pending.Wait()
	return answers, cmp.Or(append(errs, nil)...)
}
