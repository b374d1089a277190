package conflicts

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/internal/backend/jvm/linkage"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
)

// A world is where POMs and classes come from.
type world interface {
	graph.Source
	// Jars returns the classes of each release: the same pointer each time. Each that is nil has an error.
	Jars(context.Context, []artifact.Coordinates) ([]*linkage.Jar, []error)
	JDK() linkage.JDK
}

// A classPath is the jars that Maven gives a module.
type classPath struct {
	world
	graph *graph.Graph
	tests bool // whether the jars of the test scope are on it
	order []*linkage.Jar
	nodes map[*linkage.Jar]*graph.Node
	jars  map[*graph.Node]*linkage.Jar
}

// A failure is a finding, with its cause: the user gets one release in place of what an edge asked for.
type failure struct {
	linkage.Finding
	user, gets  *graph.Node
	asked       *graph.Edge
	unconfirmed bool
}

func collect(ctx context.Context, w world, request graph.Request, tests bool) (*classPath, error) {
	g, err := graph.Collect(ctx, w, request)
	if err != nil {
		return nil, err
	}
	var nodes []*graph.Node
	var releases []artifact.Coordinates
	for _, n := range g.Nodes {
		if n.HasJar() && (tests || n.Scope != artifact.Test) {
			nodes, releases = append(nodes, n), append(releases, n.Coordinates)
		}
	}
	jars, errs := w.Jars(ctx, releases)
	p := &classPath{w, g, tests, jars, map[*linkage.Jar]*graph.Node{}, map[*graph.Node]*linkage.Jar{}}
	for i, n := range nodes {
		if errs[i] != nil {
			return nil, n.Explain(errs[i])
		}
		p.nodes[jars[i]], p.jars[n] = n, jars[i]
	}
	return p, nil
}

func (p *classPath) linker() *linkage.Linker {
	return linkage.New(p.JDK(), linkage.ClassPath(p.order...))
}

func (p *classPath) failures(ctx context.Context) (all []failure, err error) {
	given := p.linker()
	for _, j := range p.order {
		found, err := p.failuresOf(ctx, p.nodes[j], given)
		if err != nil {
			return nil, err
		}
		all = append(all, found...)
	}
	return all, nil
}

// failuresOf holds one jar against what it asked for. Those jars are fetched only if something fails.
func (p *classPath) failuresOf(ctx context.Context, user *graph.Node, given *linkage.Linker) ([]failure, error) {
	edges := p.requestsOf(user)
	if len(edges) == 0 {
		return nil, nil
	}
	findings := slices.DeleteFunc(given.Check(p.jars[user]), isGuarded)
	if len(findings) == 0 {
		return nil, nil
	}
	releases := make([]artifact.Coordinates, len(edges))
	for i, e := range edges {
		releases[i] = askedFor(e)
	}
	asked, errs := p.Jars(ctx, releases)
	own := []*linkage.Jar{p.jars[user]}
	var found []failure
	for i, e := range edges {
		if errs[i] != nil {
			if !isAbsent(errs[i]) {
				return nil, errs[i]
			}
			asked[i] = p.jars[e.To]
			found = append(found, p.suspects(user, e, findings)...)
		}
		own = append(own, asked[i])
	}
	// The rest of the class path stays, as it may hold the jar's optional dependencies.
	rest := slices.DeleteFunc(slices.Clone(p.order), func(j *linkage.Jar) bool {
		return slices.ContainsFunc(edges, func(e *graph.Edge) bool { return p.jars[e.To] == j })
	})
	wanted := linkage.New(p.JDK(), linkage.ClassPath(append(own, rest...)...))
	for _, f := range slices.DeleteFunc(given.Broken(p.jars[user], wanted), isGuarded) {
		if blamed, ok := p.blame(f, edges, asked); ok {
			found = append(found, blamed)
		}
	}
	return found, nil
}

func isGuarded(f linkage.Finding) bool { return f.Guarded }

func askedFor(e *graph.Edge) artifact.Coordinates { return e.Key.At(e.Asked) }

// requestsOf returns the nearest request for each jar below a release. What the project excludes is not among them:
// that is its own choice, and no conflict.
func (p *classPath) requestsOf(user *graph.Node) (edges []*graph.Edge) {
	seen := map[*graph.Node]bool{user: true}
	for queue := []*graph.Node{user}; len(queue) > 0; queue = queue[1:] {
		for _, e := range queue[0].Edges {
			if !seen[e.To] {
				seen[e.To], queue = true, append(queue, e.To)
				if p.jars[e.To] != nil {
					edges = append(edges, e)
				}
			}
		}
	}
	return edges
}

// blame finds the request that was not met. Mostly that is for the jar that holds the needed class. If that one is
// as asked, the fault is in what the class inherits, and so in the nearest jar that is not.
func (p *classPath) blame(f linkage.Finding, edges []*graph.Edge, asked []*linkage.Jar) (failure, bool) {
	user, supplier := p.nodes[f.Jar], p.nodes[f.Supplier]
	if i := slices.IndexFunc(asked, func(j *linkage.Jar) bool { return j.Has(f.Needed.Class) }); i >= 0 {
		if supplier != nil && supplier != edges[i].To && f.Supplier.Has(f.Needed.Class) {
			return failure{Finding: f, user: user, gets: supplier, asked: edges[i]}, true // it hides the right jar
		}
		if asked[i] != p.jars[edges[i].To] {
			return failure{Finding: f, user: user, gets: edges[i].To, asked: edges[i]}, true
		}
	}
	var nearest *graph.Edge
	for i, e := range edges {
		if asked[i] != p.jars[e.To] && (nearest == nil || e.To == supplier) {
			nearest = e
		}
	}
	if nearest == nil {
		return failure{}, false
	}
	return failure{Finding: f, user: user, gets: nearest.To, asked: nearest}, true
}

// suspects stands in for the comparison when the jar that an edge asked for cannot be had. The jar that is there takes
// the blame for what is amiss in it, and in its packages.
func (p *classPath) suspects(user *graph.Node, e *graph.Edge, findings []linkage.Finding) (found []failure) {
	supplier := p.jars[e.To]
	for _, f := range findings {
		if f.Supplier == supplier || f.LacksClass() && supplier.SharesPackage(f.Needed.Class) {
			found = append(found, failure{f, user, e.To, e, true})
		}
	}
	return found
}
