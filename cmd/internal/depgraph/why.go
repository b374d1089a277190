package depgraph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
)

const (
	maxCounted = 1_000_000_000 // ways are counted no further
	maxListed  = 20            // more ways than this are shown by their edges
	maxRows    = 30            // of those edges' table, unless all is asked for
	maxInRow   = 5
	stretchEnd = 3 // the releases shown at each end of a long stretch with no fork
)

// Ways are all the paths from the root to one release that visit no release twice.
type Ways struct {
	root, target *node
	count        int     // at most maxCounted+1
	rough        bool    // count leaves out ways that run through a cycle
	above        []*node // the target and all that leads to it, nearest first
	forks        map[*node]bool
	paths        [][]*edge // shortest first; nil if there are more than maxListed
}

// WaysTo finds how a release, named as in "Base 1.0.0", gets into the graph. It is nil if the graph lacks it.
func WaysTo(graph *Graph, release string) *Ways {
	if i := slices.IndexFunc(graph.nodes, func(n *node) bool { return n.String() == release }); i >= 0 {
		return waysTo(graph, graph.nodes[i])
	}
	return nil
}

// waysTo takes time linear in the graph's size, unless a cycle lies on the ways.
func waysTo(graph *Graph, target *node) *Ways {
	w := &Ways{root: graph.root, target: target, above: []*node{target}, forks: map[*node]bool{}}
	seen := map[*node]bool{target: true}
	for i := 0; i < len(w.above); i++ {
		n := w.above[i]
		if n == w.root {
			continue
		}
		w.forks[n] = w.forks[n] || len(n.dependents) > 1
		for _, e := range n.dependents {
			if seen[e.from] {
				w.forks[e.from] = true
				continue
			}
			seen[e.from] = true
			w.above = append(w.above, e.from)
		}
	}
	counts := map[*node]int{graph.root: 1}
	for _, e := range edgesOf(graph) {
		counts[e.to] = min(counts[e.to]+counts[e.from], maxCounted+1)
	}
	w.count = counts[target]
	w.rough = slices.ContainsFunc(w.above, func(n *node) bool {
		return n != w.root && slices.ContainsFunc(n.dependents, func(e *edge) bool { return e.closes })
	})
	if w.count <= maxListed {
		w.list()
	}
	return w
}

// list finds the paths one by one. A cycle may add to those that were counted.
func (w *Ways) list() {
	w.collect(w.target, nil)
	if w.count = len(w.paths); w.count > maxListed {
		w.paths = nil
		return
	}
	w.rough = false
	slices.SortStableFunc(w.paths, func(a, b []*edge) int { return len(a) - len(b) })
}

// collect adds every path that ends in n and then below, whose edges are last first, until there are too many to list.
func (w *Ways) collect(n *node, below []*edge) {
	if n == w.root {
		path := slices.Clone(below)
		slices.Reverse(path)
		w.paths = append(w.paths, path)
		return
	}
	for _, e := range n.dependents {
		if path := append(below, e); len(w.paths) <= maxListed && (!w.rough || w.canComplete(path)) {
			w.collect(e.from, path)
		}
	}
}

// canComplete reports whether the root leads to the start of a path without passing through the rest of it. Asking
// first keeps collect out of dead ends, of which cycles can make exponentially many.
func (w *Ways) canComplete(path []*edge) bool {
	seen := map[*node]bool{}
	for _, e := range path {
		seen[e.to] = true
	}
	for queue := []*node{path[len(path)-1].from}; len(queue) > 0; queue = queue[1:] {
		n := queue[0]
		if n == w.root {
			return true
		}
		if !seen[n] {
			seen[n] = true
			for _, e := range n.dependents {
				queue = append(queue, e.from)
			}
		}
	}
	return false
}

// Text lists the ways if they are few, and otherwise each edge on them once. Unless all is set, it cuts what is long.
func (w *Ways) Text(all bool) string {
	if w.target == w.root {
		return w.root.String() + " is the project itself\n"
	}
	count := counted(w.count, "way")
	if w.count > maxCounted {
		count = "more than a billion ways"
	} else if w.rough {
		count = "at least " + count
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
	if a := w.target.artifact; a != nil && len(a.ForcedBy) > 1 {
		for _, cause := range a.ForcedBy {
			fmt.Fprintf(&b, "  %s\n", diag.Printable(cause.By+" needs "+cause.Member))
		}
	}
	if cut {
		b.WriteString("  --all shows what is left out\n")
	}
	return b.String()
}

// name leaves an artifact's remarks to the heading, as a member's name would drown the way.
func (w *Ways) name(n *node) string {
	if n.artifact != nil {
		return n.String()
	}
	return label(w.root, n)
}

// steps names the releases of a path. It cuts only where no other way joins or leaves, so no two ways look alike.
func (w *Ways) steps(path []*edge, all bool) []string {
	steps := []string{w.root.name}
	var stretch []string
	for _, e := range path {
		name := w.name(e.to) + scopeMark(e)
		if !w.forks[e.to] && e.to != w.target {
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
	fmt.Fprintf(b, "  the shortest is %s\n  each follows these links, up to %s:\n", w.target.chain(), w.root.name)
	rows := slices.DeleteFunc(slices.Clone(w.above), func(n *node) bool { return n == w.root })
	for i, n := range rows {
		if i == maxRows && !all {
			fmt.Fprintf(b, "    and %s further up\n", counted(len(rows)-i, "release"))
			return true
		}
		var names []string
		for _, e := range n.dependents {
			names = append(names, w.name(e.from)+scopeMark(e))
		}
		limit := maxInRow
		if all {
			limit = len(names)
		}
		cut = cut || len(names) > limit
		fmt.Fprintf(b, "    %s <- %s\n", w.name(n), listed(names, limit))
	}
	return cut
}

// scopeMark says who has a dependency, if not all code does.
func scopeMark(e *edge) string {
	switch {
	case e.dev:
		return " (dev)"
	case e.scope != "":
		return " (" + e.scope + ")"
	}
	return ""
}

// asksFor shows a requirement where the build has another release than it names.
func asksFor(e *edge) string {
	if e.moved {
		return fmt.Sprintf(" (asked for as %q)", e.requirement)
	}
	return ""
}

// WaysData is Ways for scripts to read, as JSON.
type WaysData struct {
	Release  string     `json:"release"`
	Count    int        `json:"count"`
	More     bool       `json:"more,omitempty"`  // counting stopped at Count
	Paths    [][]string `json:"paths,omitempty"` // only if they are few
	Artifact *Artifact  `json:"artifact,omitempty"`
	Links    []Link     `json:"links"` // every edge that is on a way
}

// Data describes the ways, and leaves no edge out.
func (w *Ways) Data() WaysData {
	data := WaysData{Release: w.target.String(), Count: min(w.count, maxCounted), More: w.count > maxCounted || w.rough, Artifact: w.target.artifact, Links: []Link{}}
	for _, path := range w.paths {
		names := []string{w.root.String()}
		for _, e := range path {
			names = append(names, e.to.String())
		}
		data.Paths = append(data.Paths, names)
	}
	for _, n := range w.above {
		if n == w.root {
			continue
		}
		for _, e := range n.dependents {
			data.Links = append(data.Links, e.link())
		}
	}
	return data
}
