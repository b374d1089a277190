package depgraph

import (
	"strings"

	"github.com/batak-lang/batak/diag"
)

// maxDepth is where a branch is cut off and started again at the margin, so that a long chain stays narrow.
const maxDepth = 20

// Text draws the graph as a tree, down to a depth, or if that is 0, all of it. A release whose dependencies are drawn
// elsewhere is marked (*), or (cycle) if that is further up the same branch.
func Text(graph *Graph, depth int) string {
	t := tree{root: graph.root, drawn: map[*node]bool{}, open: map[*node]bool{}, pending: []*node{graph.root}}
	if depth > 0 {
		t.depth, t.distance = depth, distances(graph)
	}
	for i := 0; i < len(t.pending); i++ {
		if i > 0 {
			t.WriteString("\n")
		}
		t.WriteString(label(t.root, t.pending[i]) + "\n")
		t.branches(t.pending[i], "", 1)
	}
	return t.String()
}

type tree struct {
	strings.Builder
	root    *node
	drawn   map[*node]bool
	open    map[*node]bool // the releases on the way to the branch that is being drawn
	pending []*node        // the root, and then each release at which a branch was cut off

	// With a depth, a release unfolds where it is nearest to the root, so that all within that depth is shown.
	depth    int
	distance map[*node]int
}

// distances returns the length of the shortest way from the root to each release.
func distances(graph *Graph) map[*node]int {
	distance := map[*node]int{graph.root: 0}
	for queue := []*node{graph.root}; len(queue) > 0; queue = queue[1:] {
		for _, e := range queue[0].dependencies {
			if _, seen := distance[e.to]; !seen {
				distance[e.to] = distance[queue[0]] + 1
				queue = append(queue, e.to)
			}
		}
	}
	return distance
}

func (t *tree) branches(n *node, indent string, depth int) {
	t.drawn[n], t.open[n] = true, true
	defer delete(t.open, n)
	for i, e := range n.dependencies {
		fork, below := "├── ", "│   "
		if i == len(n.dependencies)-1 {
			fork, below = "└── ", "    "
		}
		t.WriteString(indent + fork + label(t.root, e.to))
		t.WriteString(scopeMark(e))
		if e.to.artifact != nil { // a package's requirement is a least version, so another is no news
			t.WriteString(asksFor(e))
		}
		switch limited := t.depth > 0; {
		case len(e.to.dependencies) == 0 || limited && t.distance[e.to] == t.depth:
			t.WriteString("\n")
		case t.drawn[e.to] || limited && t.distance[e.to] <= t.distance[n]:
			t.WriteString(t.repeatMark(e.to))
			continue
		case depth == maxDepth:
			t.WriteString(" (continued below)\n")
			t.pending = append(t.pending, e.to)
		default:
			t.WriteString("\n")
			t.branches(e.to, indent+below, depth+1)
		}
		t.drawn[e.to] = true
	}
}

// repeatMark ends the line of a release whose dependencies are drawn elsewhere.
func (t *tree) repeatMark(n *node) string {
	if t.open[n] && n != t.root {
		return " (cycle)\n"
	}
	return " (*)\n"
}

// label names a release on a terminal.
func label(root, n *node) string {
	if words := origin(root, n); len(words) > 0 {
		return n.String() + " (" + diag.Printable(strings.Join(words, ", ")) + ")"
	}
	return n.String()
}
