package depgraph

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/resolver"
)

// A Graph is what the drawings show: the packages of a build and its Maven artifacts, in one shape.
type Graph struct {
	packages *resolver.Graph
	root     *node
	nodes    []*node // each after all that it depends on, the edges that close a cycle aside
}

// A node is one release, of a package or of an artifact.
type node struct {
	name, version string
	key           string // the same for all releases of one package or artifact
	rank          int    // orders those
	major         int
	description   string
	path          string // of a path dependency

	overridden, yanked, devOnly bool

	dependencies []*edge
	dependents   []*edge // those nearest to the root first

	// One of these is set.
	resolved *resolver.Node
	artifact *Artifact
}

func (n *node) String() string { return n.name + " " + n.version }

// An edge is a dependency, with the release that meets it.
type edge struct {
	from, to    *node
	requirement string // as it is written; a path dependency may have none
	moved       bool   // the release is another than the requirement names
	dev         bool
	scope       string // Maven's, unless that is compile or dev says it
	closes      bool   // a cycle: without such edges the graph has none
}

// ofPackages returns the graph of the packages alone.
func ofPackages(resolved *resolver.Graph) *Graph {
	g, nodes := &Graph{packages: resolved}, map[*resolver.Node]*node{}
	for _, r := range resolved.Nodes {
		n := &node{
			name: string(r.Name), version: r.Version.String(), key: r.Name.Key(), rank: r.Version.Major, major: r.Version.Major,
			description: r.Manifest.Description, overridden: r.Override != nil, yanked: r.Yanked, devOnly: r.DevOnly, resolved: r,
		}
		if r.Local {
			n.path = pathFrom(resolved.Root, r)
		}
		nodes[r], g.nodes = n, append(g.nodes, n)
	}
	g.root = nodes[resolved.Root]
	edges := map[*resolver.Edge]*edge{}
	for _, n := range g.nodes {
		for _, r := range n.resolved.Dependencies {
			e := &edge{from: n, to: nodes[r.To], dev: r.Dev, closes: r.To == resolved.Root}
			if want := r.Dependency.Requirement; want != nil {
				e.requirement, e.moved = want.String(), want.Min != r.To.Version
			}
			edges[r], n.dependencies = e, append(n.dependencies, e)
		}
	}
	for _, n := range g.nodes {
		for _, r := range n.resolved.Dependents {
			n.dependents = append(n.dependents, edges[r])
		}
	}
	return g
}

// pathFrom returns the folder of a path dependency as the root's manifest would name it.
func pathFrom(root, n *resolver.Node) string {
	path, err := filepath.Rel(root.Manifest.Dir, n.Manifest.Dir)
	if err != nil {
		path = n.Manifest.Dir // on another drive
	}
	return filepath.ToSlash(path)
}

// byName returns the releases of each package and artifact, as sorted has them.
func (g *Graph) byName() [][]*node {
	var groups [][]*node
	for rest := g.sorted(); len(rest) > 0; {
		count := 1
		for count < len(rest) && rest[count].key == rest[0].key {
			count++
		}
		groups, rest = append(groups, rest[:count]), rest[count:]
	}
	return groups
}

// sorted returns the releases by name, and those of one name lowest first.
func (g *Graph) sorted() []*node {
	return slices.SortedFunc(slices.Values(g.nodes), func(a, b *node) int {
		return cmp.Or(strings.Compare(a.key, b.key), a.rank-b.rank)
	})
}

// chain describes a shortest way from the root to n.
func (n *node) chain() string {
	if n.resolved != nil {
		return n.resolved.Chain()
	}
	if len(n.dependents) == 0 {
		return n.String()
	}
	return n.dependents[0].from.chain() + " -> " + n.String()
}
