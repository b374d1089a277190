package depgraph

import (
	"fmt"
	"math/rand/v2"

	"github.com/batak-lang/batak/resolver"
)

// add gives the graph a release that depends on earlier ones. The last one added is the root.
func add(graph *Graph, name string, below ...*node) *node {
	n := &node{name: name, key: name, version: "1.0.0", major: 1, rank: 1, resolved: &resolver.Node{}}
	for _, to := range below {
		e := &edge{from: n, to: to}
		n.dependencies, to.dependents = append(n.dependencies, e), append(to.dependents, e)
	}
	graph.nodes, graph.root = append(graph.nodes, n), n
	return n
}

// ladder returns a graph in which each release depends on both of the next rung: 2^rungs paths.
func ladder(rungs int) *Graph {
	graph := &Graph{}
	var below []*node
	for i := range rungs {
		below = []*node{add(graph, fmt.Sprint("Left", i), below...), add(graph, fmt.Sprint("Right", i), below...)}
	}
	add(graph, "Root", below...)
	return graph
}

// chain adds releases that each depend on the one before, and returns the last.
func chain(graph *Graph, prefix string, length int, end *node) *node {
	for i := range length {
		end = add(graph, fmt.Sprint(prefix, i), end)
	}
	return end
}

// tangle returns a random graph, the same for the same seed.
func tangle(seed uint64, size int) *Graph {
	random, graph := rand.New(rand.NewPCG(seed, 0)), &Graph{}
	for i := range size {
		var below []*node
		for _, j := range random.Perm(i)[:min(i, random.IntN(4))] {
			below = append(below, graph.nodes[j])
		}
		add(graph, fmt.Sprint("P", i), below...)
	}
	var unused []*node
	for _, n := range graph.nodes {
		if len(n.dependents) == 0 {
			unused = append(unused, n)
		}
	}
	add(graph, "Root", unused...)
	return graph
}
