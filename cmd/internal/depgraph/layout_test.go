package depgraph

import (
	"fmt"
	"slices"
	"testing"

	"github.com/batak-lang/batak/resolver"
)

func sameWidth(*resolver.Node) float64 { return 100 }

func TestLayoutRunsRightwardsAndOverlapsNothing(t *testing.T) {
	for seed := range uint64(20) {
		l := layOut(tangle(seed, int(seed*seed/2)), sameWidth)
		for _, r := range l.routes {
			for i, c := range r.cells[1:] {
				if before := r.cells[i]; c.layer != before.layer+1 || c.x < before.x+before.width+minGap {
					t.Fatalf("seed %d: the edge from %s to %s does not go layer by layer", seed, r.edge.From, r.edge.To)
				}
			}
		}
		for _, layer := range l.layers {
			for i, c := range layer {
				if c.y < margin || c.y > l.height-margin || c.x+c.width > l.width {
					t.Fatalf("seed %d: a cell is outside the drawing, at %v, %v", seed, c.x, c.y)
				}
				if i > 0 && c.y-layer[i-1].y < (c.room()+layer[i-1].room())/2-0.01 {
					t.Fatalf("seed %d: cells overlap in layer %d", seed, c.layer)
				}
			}
		}
	}
}

func TestLayoutUntanglesWhatNeedNotCross(t *testing.T) {
	graph := &resolver.Graph{}
	var leaves, middle []*resolver.Node
	for i := range 9 {
		leaves = append(leaves, add(graph, fmt.Sprint("Leaf", i)))
	}
	for _, i := range []int{3, 7, 0, 5, 2, 6, 1, 4} {
		middle = append(middle, add(graph, fmt.Sprint("Middle", i), leaves[i], leaves[i+1]))
	}
	add(graph, "Root", middle...)
	if got := layOut(graph, sameWidth).crossings(); got != 0 {
		t.Errorf("%d crossings, want none", got)
	}
	if got := layOut(ladder(4), sameWidth).crossings(); got != 3 {
		t.Errorf("%d crossings in a ladder, want one between each two rungs", got)
	}
}

func TestLayoutStaysLinearWhenEveryEdgeIsLong(t *testing.T) {
	graph := &resolver.Graph{}
	chain(graph, "A", 1000, add(graph, "End"))
	add(graph, "Root", slices.Clone(graph.Nodes)...)
	l, cells := layOut(graph, sameWidth), 0
	for _, r := range l.routes {
		cells += len(r.cells) - 2
	}
	if len(l.routes) != 2001 || cells > maxBends {
		t.Errorf("%d edges with %d bends, want 2001 with at most %d", len(l.routes), cells, maxBends)
	}
}

func BenchmarkHTML(b *testing.B) {
	graph := tangle(1, 500)
	for b.Loop() {
		HTML(graph, nil)
	}
}
