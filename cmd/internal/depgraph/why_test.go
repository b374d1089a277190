package depgraph

import (
	"strings"
	"testing"
)

func TestWaysAgreeWithAWalkOfEveryPath(t *testing.T) {
	for seed := range uint64(30) {
		graph := tangle(seed, 25)
		visits := map[*node]int{}
		var walk func(*node)
		walk = func(n *node) {
			visits[n]++
			for _, e := range n.dependencies {
				walk(e.to)
			}
		}
		walk(graph.root)
		for _, n := range graph.nodes {
			data := waysTo(graph, n).Data()
			distinct := map[string]bool{}
			for _, path := range data.Paths {
				distinct[strings.Join(path, ",")] = true
			}
			if data.Count != visits[n] || data.Count <= maxListed && len(distinct) != visits[n] {
				t.Fatalf("seed %d: %s has %d ways and %d listed, want %d", seed, n, data.Count, len(distinct), visits[n])
			}
			if want := len(edgesOf(above(graph, n))); len(data.Links) != want {
				t.Fatalf("seed %d: %s has %d links, want %d", seed, n, len(data.Links), want)
			}
		}
	}
}

func TestWaysStayShortWhenTheyExplode(t *testing.T) {
	graph := ladder(5000)
	ways := waysTo(graph, graph.nodes[0])
	text := ways.Text(false)
	for _, want := range []string{"more than a billion ways", "Left0 1.0.0 <- Left1 1.0.0, Right1 1.0.0\n", "and 9969 releases further up", "--all"} {
		if !strings.Contains(text, want) || len(text) > 2500 {
			t.Fatalf("want a short text with %q, got\n%s", want, text)
		}
	}
	if got := strings.Count(ways.Text(true), " <- "); got != 9999 {
		t.Errorf("the whole text has %d rows, want 9999", got)
	}
}

func TestLongWaysAreCutOnlyWhereTheyAgree(t *testing.T) {
	graph := &Graph{}
	end := add(graph, "End")
	join := chain(graph, "A", 2500, end)
	fork := add(graph, "Fork", add(graph, "Up", join), add(graph, "Down", join))
	add(graph, "Root", chain(graph, "B", 2500, fork))

	const line = "  Root -> B2499 -> B2498 -> B2497 -> (2494 more) -> B2 -> B1 -> B0 -> Fork -> ? -> " +
		"A2499 -> A2498 -> A2497 -> A2496 -> (2493 more) -> A2 -> A1 -> A0 -> End\n"
	want := "End is reached in 2 ways:\n" + strings.Replace(line, "?", "Up", 1) + strings.Replace(line, "?", "Down", 1) + "  --all shows what is left out\n"
	ways := waysTo(graph, end)
	if got := strings.ReplaceAll(ways.Text(false), " 1.0.0", ""); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	if got := strings.Count(ways.Text(true), " -> "); got != 2*5003 {
		t.Errorf("the whole text has %d steps, want %d", got, 2*5003)
	}
}

func BenchmarkWays(b *testing.B) {
	graph := ladder(2500)
	for b.Loop() {
		waysTo(graph, graph.nodes[0]).Text(false)
	}
}
