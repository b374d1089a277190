// Package depgraph draws a resolved graph of releases, and answers questions about it: how a release gets in
// (why.go), and what keeps two majors of a package in the build (duplicates.go).
//
// The number of paths through a graph can be exponential in its size, so every drawing shows each release's
// dependencies once, and takes space in proportion to the edges.
//
// Packages and Maven artifacts are first brought into one model (graph.go, artifacts.go), so each drawing is written once.
//
// Among packages, the one cycle runs through the root, when a dev-dependency is built on the project. Artifacts may form
// any. The model marks the edges that close them: layouts leave those out, and note them on the box that they leave.
//
// Names and versions are of a checked alphabet. Descriptions, paths and the members of jars are anyone's text: they pass
// through diag.Printable, and then through the one quoting function of the format that they go into.
package depgraph

import (
	"fmt"
	"slices"
	"strings"
)

// coexisting returns the releases of each package or artifact that is in the graph more than once, by name, lowest first.
func coexisting(graph *Graph) [][]*node {
	return slices.DeleteFunc(graph.byName(), func(releases []*node) bool { return len(releases) == 1 })
}

// A standing is a release's place among the majors of its package in one graph. It is also a class in the page.
type standing string

const (
	sole    standing = ""
	older   standing = "older"
	highest standing = "highest"
)

func standings(graph *Graph) map[*node]standing {
	result := map[*node]standing{}
	for _, majors := range coexisting(graph) {
		for _, n := range majors {
			result[n] = older
		}
		result[majors[len(majors)-1]] = highest
	}
	return result
}

// Doubled returns the part of the graph that leads to what it holds in more than one release.
func (g *Graph) Doubled() *Graph {
	return above(g, slices.Concat(append(coexisting(g), g.doubledArtifacts()...)...)...)
}

// above returns the part of the graph that leads to the targets: the root, the targets, and all that lies between.
// Its releases keep their edges to the rest, which drawings leave out.
func above(graph *Graph, targets ...*node) *Graph {
	leads := setOf(targets)
	leads[graph.root] = true
	for queue := slices.Clone(targets); len(queue) > 0; queue = queue[1:] {
		for _, e := range queue[0].dependents {
			if !leads[e.from] && e.to != graph.root {
				leads[e.from], queue = true, append(queue, e.from)
			}
		}
	}
	return &Graph{graph.packages, graph.root, slices.DeleteFunc(slices.Clone(graph.nodes), func(n *node) bool { return !leads[n] })}
}

// topDown returns the root, and then each release after its dependents.
func topDown(graph *Graph) []*node {
	nodes := []*node{graph.root}
	for _, n := range slices.Backward(graph.nodes) {
		if n != graph.root {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

// edgesOf returns the edges that have both ends in the graph, top down, but for those that close a cycle.
func edgesOf(graph *Graph) []*edge {
	inside := setOf(graph.nodes)
	var edges []*edge
	for _, n := range topDown(graph) {
		for _, e := range n.dependencies {
			if inside[e.to] && !e.closes {
				edges = append(edges, e)
			}
		}
	}
	return edges
}

func setOf(nodes []*node) map[*node]bool {
	set := make(map[*node]bool, len(nodes))
	for _, n := range nodes {
		set[n] = true
	}
	return set
}

// origin returns what is unusual in where a release comes from, in a word or a path each.
func origin(root, n *node) []string {
	var words []string
	if n.path != "" && n != root {
		words = append(words, n.path)
	}
	if n.overridden {
		words = append(words, "overridden")
	}
	if n.yanked {
		words = append(words, "yanked")
	}
	if n.artifact != nil {
		words = append(words, n.artifact.remarks()...)
	}
	return words
}

// marks returns what sets a release apart in a drawing.
func marks(root, n *node) []string {
	words := origin(root, n)
	if n.devOnly {
		words = append(words, "dev")
	}
	if n.artifact != nil && narrow(n.artifact.Scope) != "" {
		words = append(words, narrow(n.artifact.Scope))
	}
	for _, e := range n.dependencies {
		if e.to == root {
			words = append(words, "built on the project")
		} else if e.closes {
			words = append(words, "in a cycle with "+e.to.String())
		}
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
