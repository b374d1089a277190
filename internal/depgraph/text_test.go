package depgraph

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// ladder returns a graph in which each release depends on both of the next rung: 2^rungs paths.
func ladder(rungs int) (graph *resolver.Graph, edges int) {
	node := func(name string, below []*resolver.Node) *resolver.Node {
		n := &resolver.Node{ID: manifest.ID{Name: manifest.Name(name), Version: manifest.Version{Major: 1}}}
		for _, to := range below {
			n.Dependencies = append(n.Dependencies, &resolver.Edge{From: n, To: to})
			edges++
		}
		return n
	}
	var below []*resolver.Node
	for i := range rungs {
		below = []*resolver.Node{node(fmt.Sprint("Left", i), below), node(fmt.Sprint("Right", i), below)}
	}
	graph = &resolver.Graph{Root: node("Root", below)}
	return graph, edges
}

func TestTextDrawsEachEdgeOnceAndStaysNarrow(t *testing.T) {
	graph, edges := ladder(5000)
	text := Text(graph)
	if got := strings.Count(text, "── "); got != edges {
		t.Errorf("%d edges are drawn, want %d", got, edges)
	}
	for line := range strings.Lines(text) {
		if utf8.RuneCountInString(line) > 120 {
			t.Fatalf("too wide: %s", line)
		}
	}
	if cut, resumed := strings.Count(text, "(continued below)"), strings.Count(text, "\n\n"); cut == 0 || cut != resumed {
		t.Errorf("%d branches are cut off, and %d resumed", cut, resumed)
	}
}
