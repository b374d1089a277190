package depgraph

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestTextDrawsEachEdgeOnceAndStaysNarrow(t *testing.T) {
	graph := ladder(5000)
	edges := len(edgesOf(graph))
	text := Text(graph, 0)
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
