package depgraph

import (
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/resolver"
)

// maxDepth is where a branch is cut off and started again at the margin, so that a long chain stays narrow.
const maxDepth = 20

// Text draws the graph as a tree. A release whose dependencies are drawn elsewhere is marked (*).
func Text(graph *resolver.Graph) string {
	t := tree{root: graph.Root, drawn: map[*resolver.Node]bool{}, pending: []*resolver.Node{graph.Root}}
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
		switch {
		case t.drawn[edge.To] && len(edge.To.Dependencies) > 0:
			t.WriteString(" (*)\n")
		case depth == maxDepth && len(edge.To.Dependencies) > 0:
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
	switch {
	case n.Yanked:
		return n.String() + " (yanked)"
	case n.Local && n != root:
		return n.String() + " (" + diag.Printable(pathFrom(root, n)) + ")"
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
