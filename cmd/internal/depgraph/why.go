package depgraph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/resolver"
)

const (
	maxCounted = 1_000_000_000 // ways are counted no further
	maxListed  = 20            // more ways than this are shown by their edges
	maxRows    = 30            // of those edges' table, unless all is asked for
	maxInRow   = 5
	stretchEnd = 3 // the releases shown at each end of a long stretch with no fork
)

// Ways are all the paths from the root to one release.
type Ways struct {
	root, target *resolver.Node
	count        int              // at most maxCounted+1
	above        []*resolver.Node // the target and all that leads to it, nearest first
	forks        map[*resolver.Node]bool
	paths        [][]*resolver.Edge // shortest first; nil if there are more than maxListed
}

// WaysTo finds how target gets into the graph, in time linear in the graph's size.
func WaysTo(graph *resolver.Graph, target *resolver.Node) *Ways {
	w := &Ways{root: graph.Root, target: target, above: []*resolver.Node{target}, forks: map[*resolver.Node]bool{}}
	seen := map[*resolver.Node]bool{}
	for i := 0; i < len(w.above); i++ {
		n := w.above[i]
		if n == w.root {
			continue
		}
		w.forks[n] = w.forks[n] || len(n.Dependents) > 1
		for _, edge := range n.Dependents {
			if seen[edge.From] {
				w.forks[edge.From] = true
				continue
			}
			seen[edge.From] = true
			w.above = append(w.above, edge.From)
		}
	}
	counts := map[*resolver.Node]int{graph.Root: 1}
	for _, edge := range edgesOf(graph) {
		counts[edge.To] = min(counts[edge.To]+counts[edge.From], maxCounted+1)
	}
	if w.count = counts[target]; w.count <= maxListed {
		w.collect(target, nil)
		slices.SortStableFunc(w.paths, func(a, b []*resolver.Edge) int { return len(a) - len(b) })
	}
	return w
}

// collect adds every path that ends in n and then below, whose edges are last first.
func (w *Ways) collect(n *resolver.Node, below []*resolver.Edge) {
	if n == w.root {
		path := slices.Clone(below)
		slices.Reverse(path)
		w.paths = append(w.paths, path)
		return
	}
	for _, edge := range n.Dependents {
		w.collect(edge.From, append(below, edge))
	}
}

// Text lists the ways if they are few, and otherwise each edge on them once. Unless all is set, it cuts what is long.
func (w *Ways) Text(all bool) string {
	if w.target == w.root {
		return w.root.String() + " is the project itself\n"
	}
	count := counted(w.count, "way")
	if w.count > maxCounted {
		count = "more than a billion ways"
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%s is reached in %s:\n", label(w.root, w.target), count)
	var cut bool
	if w.paths == nil {
		cut = w.writeTable(&b, all)
	}
	for _, path := range w.paths {
		steps := w.steps(path, all)
		cut = cut || len(steps) <= len(path)
		fmt.Fprintf(&b, "  %s%s\n", strings.Join(steps, " -> "), asksFor(path[len(path)-1]))
	}
	if cut {
		b.WriteString("  --all shows what is left out\n")
	}
	return b.String()
}

// steps names the releases of a path. It cuts only where no other way joins or leaves, so no two ways look alike.
func (w *Ways) steps(path []*resolver.Edge, all bool) []string {
	steps := []string{string(w.root.Name)}
	var stretch []string
	for _, edge := range path {
		name := label(w.root, edge.To) + devMark(edge)
		if !w.forks[edge.To] && edge.To != w.target {
			stretch = append(stretch, name)
			continue
		}
		if hidden := len(stretch) - 2*stretchEnd; hidden > 1 && !all {
			stretch = slices.Replace(stretch, stretchEnd, stretchEnd+hidden, fmt.Sprintf("(%d more)", hidden))
		}
		steps, stretch = append(append(steps, stretch...), name), nil
	}
	return steps
}

// writeTable says who needs each release on the ways, and reports whether it left anything out.
func (w *Ways) writeTable(b *strings.Builder, all bool) (cut bool) {
	fmt.Fprintf(b, "  the shortest is %s\n  each follows these links, up to %s:\n", w.target.Chain(), w.root.Name)
	rows := slices.DeleteFunc(slices.Clone(w.above), func(n *resolver.Node) bool { return n == w.root })
	for i, n := range rows {
		if i == maxRows && !all {
			fmt.Fprintf(b, "    and %s further up\n", counted(len(rows)-i, "release"))
			return true
		}
		var names []string
		for _, edge := range n.Dependents {
			names = append(names, label(w.root, edge.From)+devMark(edge))
		}
		limit := maxInRow
		if all {
			limit = len(names)
		}
		cut = cut || len(names) > limit
		fmt.Fprintf(b, "    %s <- %s\n", label(w.root, n), listed(names, limit))
	}
	return cut
}

func devMark(edge *resolver.Edge) string {
	if edge.Dev {
		return " (dev)"
	}
	return ""
}

// asksFor shows a requirement where the build has another release than it names.
func asksFor(edge *resolver.Edge) string {
	if want := edge.Dependency.Requirement; want != nil && want.Min != edge.To.Version {
		return fmt.Sprintf(" (asked for as %q)", want)
	}
	return ""
}

// WaysData is Ways for scripts to read, as JSON.
type WaysData struct {
	Release string     `json:"release"`
	Count   int        `json:"count"`
	More    bool       `json:"more,omitempty"`  // counting stopped at Count
	Paths   [][]string `json:"paths,omitempty"` // only if they are few
	Links   []Link     `json:"links"`           // every edge that is on a way
}

// A Link is one edge in WaysData.
type Link struct {
	From        string `json:"from"`
	To          string `json:"to"`
	Requirement string `json:"requirement,omitempty"`
	Dev         bool   `json:"dev,omitempty"`
}

// Data describes the ways, and leaves no edge out.
func (w *Ways) Data() WaysData {
	data := WaysData{Release: w.target.String(), Count: min(w.count, maxCounted), More: w.count > maxCounted, Links: []Link{}}
	for _, path := range w.paths {
		names := []string{w.root.String()}
		for _, edge := range path {
			names = append(names, edge.To.String())
		}
		data.Paths = append(data.Paths, names)
	}
	for _, n := range w.above {
		if n == w.root {
			continue
		}
		for _, edge := range n.Dependents {
			data.Links = append(data.Links, Link{From: edge.From.String(), To: n.String(), Requirement: requirement(edge), Dev: edge.Dev})
		}
	}
	return data
}
