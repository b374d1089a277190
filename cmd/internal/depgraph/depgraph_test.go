package depgraph

import (
	"fmt"
	"math/rand/v2"

	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// add gives the graph a release that depends on earlier ones. The last one added is the root.
func add(graph *resolver.Graph, name string, below ...*resolver.Node) *resolver.Node {
	n := &resolver.Node{ID: manifest.ID{Name: manifest.Name(name), Version: manifest.Version{Major: 1}}, Manifest: &manifest.Manifest{}}
	for _, to := range below {
		edge := &resolver.Edge{From: n, To: to}
		n.Dependencies, to.Dependents = append(n.Dependencies, edge), append(to.Dependents, edge)
	}
	graph.Nodes, graph.Root = append(graph.Nodes, n), n
	return n
}

// ladder returns a graph in which each release depends on both of the next rung: 2^rungs paths.
func ladder(rungs int) *resolver.Graph {
	graph := &resolver.Graph{}
	var below []*resolver.Node
	for i := range rungs {
		below = []*resolver.Node{add(graph, fmt.Sprint("Left", i), below...), add(graph, fmt.Sprint("Right", i), below...)}
	}
	add(graph, "Root", below...)
	return graph
}

// chain adds releases that each depend on the one before, and returns the last.
func chain(graph *resolver.Graph, prefix string, length int, end *resolver.Node) *resolver.Node {
	for i := range length {
		end = add(graph, fmt.Sprint(prefix, i), end)
	}
	return end
}

// tangle returns a random graph, the same for the same seed.
func tangle(seed uint64, size int) *resolver.Graph {
	random, graph := rand.New(rand.NewPCG(seed, 0)), &resolver.Graph{}
	for i := range size {
		var below []*resolver.Node
		for _, j := range random.Perm(i)[:min(i, random.IntN(4))] {
			below = append(below, graph.Nodes[j])
		}
		add(graph, fmt.Sprint("P", i), below...)
	}
	var unused []*resolver.Node
	for _, n := range graph.Nodes {
		if len(n.Dependents) == 0 {
			unused = append(unused, n)
		}
	}
	add(graph, "Root", unused...)
	return graph
}
