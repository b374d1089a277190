package depgraph

import (
	"fmt"
	"math"
	"slices"
	"testing"
)

func sameWidth(*node) float64 { return 100 }

func TestLayoutRunsRightwardsAndOverlapsNothing(t *testing.T) {
	for seed := range uint64(20) {
		l := layOut(tangle(seed, int(seed*seed/2)), sameWidth)
		for _, r := range l.routes {
			for i, c := range r.cells[1:] {
				if before := r.cells[i]; c.layer != before.layer+1 || c.x < before.x+before.width+minGap {
					t.Fatalf("seed %d: the edge from %s to %s does not go layer by layer", seed, r.edge.from, r.edge.to)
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
	graph := &Graph{}
	var leaves, middle []*node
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
	graph := &Graph{}
	chain(graph, "A", 1000, add(graph, "End"))
	add(graph, "Root", slices.Clone(graph.nodes)...)
	l, cells := layOut(graph, sameWidth), 0
	for _, r := range l.routes {
		cells += len(r.cells) - 2
	}
	if len(l.routes) != 2001 || cells > maxBends {
		t.Errorf("%d edges with %d bends, want 2001 with at most %d", len(l.routes), cells, maxBends)
	}
}

func TestMajorsStandTogether(t *testing.T) {
	graph := &Graph{}
	old, other, current := add(graph, "Base"), add(graph, "Other"), add(graph, "Base")
	current.rank = 2
	add(graph, "Root", chain(graph, "Far", 3, old), add(graph, "Between", other), current)
	l := layOut(graph, sameWidth)
	if a, b := l.boxes[old], l.boxes[current]; a.x != b.x || math.Abs(math.Abs(a.y-b.y)-boxRoom) > 0.01 {
		t.Errorf("the majors are at %v, %v and %v, %v; want one just above the other", a.x, a.y, b.x, b.y)
	}
}

// Majors that lead to each other, even through the majors of another package, cannot share a layer.
func TestEdgesRunRightwardsAmongManyMajors(t *testing.T) {
	for seed := range uint64(40) {
		graph := tangle(seed, 30)
		for i, n := range graph.nodes {
			n.key, n.rank = fmt.Sprint("P", i%14), i
		}
		for _, r := range layOut(graph, sameWidth).routes {
			if from, to := r.cells[0], r.cells[len(r.cells)-1]; to.x < from.x+from.width+minGap {
				t.Fatalf("seed %d: the edge from %s to %s does not run rightwards", seed, r.edge.from, r.edge.to)
			}
		}
	}
}

func BenchmarkHTML(b *testing.B) {
	graph := tangle(1, 500)
	for b.Loop() {
		HTML(graph, nil)
	}
}
