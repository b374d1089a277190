package resolver

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

const (
	arrow = " -> "
	// chainEnds is how many releases are shown at each end of a long chain.
	chainEnds = 6
)

// A Graph is the releases of one build. It has at most one release of each major of a package, and no cycle but through
// a Dev edge.
//
// Each of Nodes comes after all that it depends on, so the root is last, unless a dev-dependency is built on the root,
// as a test kit is. Then the root is followed by just those releases that depend on it, directly or not, all of them
// DevOnly. The root's Dev edges to them are the only edges that point forward: its sources come first, then the kit,
// then its tests.
type Graph struct {
	Root     *Node
	Nodes    []*Node
	Warnings diag.List

	slots map[slot]*Node
}

// A Node is one release in a graph.
type Node struct {
	manifest.ID // spelled as in its own manifest
	Manifest    *manifest.Manifest
	Checksum    manifest.Checksum // empty if Local

	Local   bool // the root, or a path dependency: its files are in Manifest.Dir
	Yanked  bool
	DevOnly bool // needed only by the root's tests

	// Override is the entry of the root's [overrides] that chose this release, or nil. Its spans are in the source of
	// the root's manifest. An overridden release may be lower than an edge to it asks for.
	Override *manifest.Dependency

	Dependencies []*Edge // in the order of the manifest, and one for each release
	Dependents   []*Edge // those nearest to the root first

	// AskedBy is the release whose requirement or path led to this version. It may have been superseded since, and
	// then is not in the graph. It is nil for the root, and where the version is due to the lock, an update or
	// an override.
	AskedBy *Node

	// A shortest way from the root. With its length and the end of its first part, Chain takes constant time.
	parent, head *Node
	depth        int
}

// An Edge is a dependency, with the release that meets it.
type Edge struct {
	From, To   *Node
	Dependency manifest.Dependency // as From's manifest has it
	Dev        bool                // only a dev-dependency
}

// Find returns the release of a major of a package, or nil if the build has none.
func (g *Graph) Find(name manifest.Name, major int) *Node { return g.slots[slot{name.Key(), major}] }

// Lock returns the lock that records the graph.
func (g *Graph) Lock() *manifest.Lock {
	lock := &manifest.Lock{}
	for _, n := range g.Nodes {
		if n == g.Root {
			continue
		}
		p := manifest.Locked{ID: n.ID, Checksum: n.Checksum}
		for _, edge := range n.Dependencies {
			p.Dependencies = append(p.Dependencies, edge.To.ID)
		}
		lock.Packages = append(lock.Packages, p)
	}
	return lock
}

// Chain describes a shortest way from the root to n, as in "Municipal -> Education 1.0.0".
// The middle of a long one is left out.
func (n *Node) Chain() string {
	hidden := n.depth + 1 - 2*chainEnds
	if hidden <= 1 {
		return n.lastOfChain(n.depth + 1)
	}
	return n.head.lastOfChain(chainEnds) + fmt.Sprintf("%s(%d more)%[1]s", arrow, hidden) + n.lastOfChain(chainEnds)
}

func (n *Node) lastOfChain(count int) string {
	words := make([]string, count)
	for i := count - 1; i >= 0; i, n = i-1, n.parent {
		if words[i] = string(n.Name); n.parent != nil {
			words[i] = n.String()
		}
	}
	return strings.Join(words, arrow)
}

func (n *Node) setParent(parent *Node) {
	n.parent, n.head, n.depth = parent, parent.head, parent.depth+1
	if n.depth < chainEnds {
		n.head = n
	}
}

// Through is Chain without n itself: the way to the release that brings n in. It is empty for the root.
func (n *Node) Through() string {
	if n.parent == nil {
		return ""
	}
	return n.parent.Chain()
}

// majorsOf returns the releases of one package, lowest first.
func (g *Graph) majorsOf(name manifest.Name) []*Node {
	var majors []*Node
	key := name.Key()
	for s, n := range g.slots {
		if s.name == key {
			majors = append(majors, n)
		}
	}
	slices.SortFunc(majors, func(a, b *Node) int { return a.Version.Compare(b.Version) })
	return majors
}

// markDevOnly goes from the root down, so that all of a node's dependents are settled before it.
func (g *Graph) markDevOnly() {
	for _, n := range slices.Backward(g.Nodes) {
		n.DevOnly = n != g.Root && !slices.ContainsFunc(n.Dependents, func(e *Edge) bool { return !e.Dev && !e.From.DevOnly })
	}
}
