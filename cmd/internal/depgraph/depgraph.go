// Package depgraph draws a resolved graph of releases, and answers questions about it: how a release gets in
// (why.go), and what keeps two majors of a package in the build (duplicates.go).
//
// The number of paths through a graph can be exponential in its size, so every drawing shows each release's
// dependencies once, and takes space in proportion to the edges.
//
// The one cycle that a graph may have runs through the root, when a dev-dependency is built on the project. Every walk
// therefore stops at the root, and drawings note that edge on the box that it leaves.
//
// Names and versions are of a checked alphabet. Descriptions and paths are anyone's text: they pass through
// diag.Printable, and then through the one quoting function of the format that they go into.
package depgraph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/resolver"
)

func byID(a, b *resolver.Node) int { return a.Compare(b.ID) }

// Coexisting returns the releases of each package that is in the graph more than once, by name and then by major.
func Coexisting(graph *resolver.Graph) [][]*resolver.Node {
	var groups [][]*resolver.Node
	for rest := slices.SortedFunc(slices.Values(graph.Nodes), byID); len(rest) > 0; {
		count := 1
		for count < len(rest) && rest[count].Name.Key() == rest[0].Name.Key() {
			count++
		}
		if count > 1 {
			groups = append(groups, rest[:count])
		}
		rest = rest[count:]
	}
	return groups
}

// A standing is a release's place among the majors of its package in one graph. It is also a class in the page.
type standing string

const (
	sole    standing = ""
	older   standing = "older"
	highest standing = "highest"
)

func standings(graph *resolver.Graph) map[*resolver.Node]standing {
	result := map[*resolver.Node]standing{}
	for _, majors := range Coexisting(graph) {
		for _, n := range majors {
			result[n] = older
		}
		result[majors[len(majors)-1]] = highest
	}
	return result
}

// Above returns the part of the graph that leads to the targets: the root, the targets, and all that lies between.
// Its releases keep their edges to the rest, which drawings leave out.
func Above(graph *resolver.Graph, targets ...*resolver.Node) *resolver.Graph {
	leads := setOf(targets)
	leads[graph.Root] = true
	part := &resolver.Graph{Root: graph.Root}
	for _, n := range graph.Nodes {
		if leads[n] || slices.ContainsFunc(n.Dependencies, func(e *resolver.Edge) bool { return leads[e.To] && e.To != graph.Root }) {
			leads[n] = true
			part.Nodes = append(part.Nodes, n)
		}
	}
	return part
}

// topDown returns the root, and then each release after its dependents.
func topDown(graph *resolver.Graph) []*resolver.Node {
	nodes := []*resolver.Node{graph.Root}
	for _, n := range slices.Backward(graph.Nodes) {
		if n != graph.Root {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

// edgesOf returns the edges that have both ends in the graph, top down, but for those back to the root.
func edgesOf(graph *resolver.Graph) []*resolver.Edge {
	inside := setOf(graph.Nodes)
	var edges []*resolver.Edge
	for _, n := range topDown(graph) {
		for _, edge := range n.Dependencies {
			if inside[edge.To] && edge.To != graph.Root {
				edges = append(edges, edge)
			}
		}
	}
	return edges
}

func setOf(nodes []*resolver.Node) map[*resolver.Node]bool {
	set := make(map[*resolver.Node]bool, len(nodes))
	for _, n := range nodes {
		set[n] = true
	}
	return set
}

// origin returns what is unusual in where a release comes from, in a word or a path each.
func origin(root, n *resolver.Node) []string {
	var words []string
	if n.Local && n != root {
		words = append(words, pathFrom(root, n))
	}
	if n.Override != nil {
		words = append(words, "overridden")
	}
	if n.Yanked {
		words = append(words, "yanked")
	}
	return words
}

// marks returns what sets a release apart in a drawing.
func marks(root, n *resolver.Node) []string {
	words := origin(root, n)
	if n.DevOnly {
		words = append(words, "dev")
	}
	if slices.ContainsFunc(n.Dependencies, func(e *resolver.Edge) bool { return e.To == root }) {
		words = append(words, "built on the project")
	}
	return words
}

func counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return fmt.Sprint(count, " ", noun)
}

// listed joins words with commas, and counts those past the limit.
func listed(words []string, limit int) string {
	if len(words) > limit {
		return fmt.Sprintf("%s and %d more", strings.Join(words[:limit], ", "), len(words)-limit)
	}
	return strings.Join(words, ", ")
}
