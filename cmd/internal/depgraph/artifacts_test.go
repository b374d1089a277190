package depgraph

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/choose"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// knot returns a project over artifacts that depend on each other at random, cycles and all. Some share a name.
func knot(seed uint64, size, edges int) *Graph {
	random, selection := rand.New(rand.NewPCG(seed, 0)), &choose.Selection{Roots: []choose.Root{{}}}
	for i := range size {
		name := artifact.Name{Group: "g", ID: fmt.Sprint("a", i%(size-2))}
		selection.Releases = append(selection.Releases, &choose.Release{Coordinates: name.Jar().At(artifact.Version(fmt.Sprint(i))), Scope: artifact.Compile})
	}
	for i, r := range selection.Releases {
		for j, to := range selection.Releases {
			if j == i+1 || j != i && random.IntN(size*size) < edges {
				r.Edges = append(r.Edges, choose.Edge{To: to, Asked: to.Version, Scope: artifact.Compile})
			}
		}
		if i == 0 || random.IntN(4) == 0 {
			selection.Roots[0].Edges = append(selection.Roots[0].Edges, choose.Edge{To: r, Asked: r.Version, Scope: artifact.Compile})
		}
	}
	root := &resolver.Node{ID: manifest.ID{Name: "App"}, Manifest: &manifest.Manifest{}}
	return Of(&resolver.Graph{Root: root, Nodes: []*resolver.Node{root}}, selection)
}

func TestWaysThroughCyclesAgreeWithAWalk(t *testing.T) {
	for seed := range uint64(40) {
		graph := knot(seed, 8, 14)
		visits, open := map[*node]int{}, map[*node]bool{}
		var walk func(*node)
		walk = func(n *node) {
			visits[n]++
			open[n] = true
			for _, e := range n.dependencies {
				if !open[e.to] {
					walk(e.to)
				}
			}
			open[n] = false
		}
		walk(graph.root)
		for _, n := range graph.nodes {
			data, want := waysTo(graph, n).Data(), visits[n]
			if data.Count > want || !data.More && data.Count != want || want <= maxListed && len(data.Paths) != want {
				t.Fatalf("seed %d: %s has %d ways and %d listed, want %d", seed, n, data.Count, len(data.Paths), want)
			}
		}
	}
}

func TestCyclesAreDrawnInBoundedSpace(t *testing.T) {
	for seed := range uint64(10) {
		graph, edges := knot(seed, 40, 300), 0
		for _, n := range graph.nodes {
			edges += len(n.dependencies)
		}
		if text := Text(graph, 0); strings.Count(text, "── ") != edges || !strings.Contains(text, "(cycle)") {
			t.Fatalf("seed %d: want %d edges and a cycle, got\n%s", seed, edges, text)
		}
		for _, r := range layOut(graph, sameWidth).routes {
			if from, to := r.cells[0], r.cells[len(r.cells)-1]; to.x < from.x+from.width+minGap {
				t.Fatalf("seed %d: the edge from %s to %s does not run rightwards", seed, r.edge.from, r.edge.to)
			}
		}
		if text := waysTo(graph, graph.nodes[0]).Text(false); !strings.Contains(text, "at least") && !strings.Contains(text, "billion") {
			t.Fatalf("seed %d: want a count that owns to being rough, got\n%s", seed, text)
		}
	}
}
