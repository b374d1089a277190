package depgraph

import (
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/resolver"
)

// maxDepth is where a branch is cut off and started again at the margin, so that a long chain stays narrow.
const maxDepth = 20

// Text draws the graph as a tree, down to a depth, or if that is 0, all of it. A release whose dependencies are drawn
// elsewhere is marked (*).
func Text(graph *resolver.Graph, depth int) string {
	t := tree{root: graph.Root, drawn: map[*resolver.Node]bool{graph.Root: true}, pending: []*resolver.Node{graph.Root}}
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
	root    *resolver.Node
	drawn   map[*resolver.Node]bool
	pending []*resolver.Node // the root, and then each release at which a branch was cut off

	// With a depth, a release unfolds where it is nearest to the root, so that all within that depth is shown.
	depth    int
	distance map[*resolver.Node]int
}

// distances returns the length of the shortest way from the root to each release.
func distances(graph *resolver.Graph) map[*resolver.Node]int {
	distance := map[*resolver.Node]int{graph.Root: 0}
	for queue := []*resolver.Node{graph.Root}; len(queue) > 0; queue = queue[1:] {
		for _, edge := range queue[0].Dependencies {
			if _, seen := distance[edge.To]; !seen {
				distance[edge.To] = distance[queue[0]] + 1
				queue = append(queue, edge.To)
			}
		}
	}
	return distance
}

func (t *tree) branches(n *resolver.Node, indent string, depth int) {
	for i, edge := range n.Dependencies {
		fork, below := "├── ", "│   "
		if i == len(n.Dependencies)-1 {
			fork, below = "└── ", "    "
		}
		t.WriteString(indent + fork + label(t.root, edge.To))
		if edge.Dev {
			t.WriteString(" (dev)")
		}
		switch limited := t.depth > 0; {
		case len(edge.To.Dependencies) == 0 || limited && t.distance[edge.To] == t.depth:
			t.WriteString("\n")
		case t.drawn[edge.To] || limited && t.distance[edge.To] <= t.distance[n]:
			t.WriteString(" (*)\n")
			continue
		case depth == maxDepth:
			t.WriteString(" (continued below)\n")
			t.pending = append(t.pending, edge.To)
		default:
			t.WriteString("\n")
			t.branches(edge.To, indent+below, depth+1)
		}
		t.drawn[edge.To] = true
	}
}

// label names a release on a terminal.
func label(root, n *resolver.Node) string {
	if words := origin(root, n); len(words) > 0 {
		return n.String() + " (" + diag.Printable(strings.Join(words, ", ")) + ")"
	}
	return n.String()
}

// pathFrom returns the folder of a path dependency as the root's manifest would name it.
func pathFrom(root, n *resolver.Node) string {
	path, err := filepath.Rel(root.Manifest.Dir, n.Manifest.Dir)
	if err != nil {
		path = n.Manifest.Dir // on another drive
	}
	return filepath.ToSlash(path)
}
