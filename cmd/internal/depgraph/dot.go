package depgraph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/resolver"
)

// Dot writes the graph in the language of Graphviz.
func Dot(graph *resolver.Graph) string {
	var b strings.Builder
	fmt.Fprintf(&b, "digraph %s {\n\trankdir=LR;\n", dotString(graph.Root.String()))
	b.WriteString("\tnode [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=Helvetica];\n")
	standing := standings(graph)
	for _, n := range slices.Backward(graph.Nodes) {
		fmt.Fprintf(&b, "\t%s%s;\n", dotString(n.String()), dotAttributes(graph.Root, n, standing[n]))
	}
	for _, edge := range edgesOf(graph) {
		fmt.Fprintf(&b, "\t%s -> %s", dotString(edge.From.String()), dotString(edge.To.String()))
		if edge.Dev {
			b.WriteString(" [style=dashed]")
		}
		b.WriteString(";\n")
	}
	return b.String() + "}\n"
}

func dotAttributes(root, n *resolver.Node, s standing) string {
	var attributes []string
	if words := marks(root, n); len(words) > 0 {
		attributes = append(attributes, "label="+dotString(n.String()+" ("+strings.Join(words, ", ")+")"))
	}
	if n.Manifest.Description != "" {
		// Graphviz expands the escapes of a tooltip twice.
		attributes = append(attributes, "tooltip="+dotString(strings.ReplaceAll(diag.Printable(n.Manifest.Description), `\`, `\\`)))
	}
	switch s {
	case older:
		attributes = append(attributes, `fillcolor="#ffdfb8", color="#b85400", penwidth=2`)
	case highest:
		attributes = append(attributes, `fillcolor="#d3e6ff", color="#0b5fcc", penwidth=2`)
	}
	if len(attributes) == 0 {
		return ""
	}
	return " [" + strings.Join(attributes, ", ") + "]"
}

// dotString quotes text. Graphviz gives a meaning to backslashes, as in \N, and to entities, as in &lt;.
func dotString(text string) string {
	text = strings.ReplaceAll(diag.Printable(text), `\`, `\\`)
	text = strings.ReplaceAll(text, "&", "&amp;")
	return `"` + strings.ReplaceAll(text, `"`, `\"`) + `"`
}
