package depgraph

import (
	"fmt"
	"strings"

	"github.com/batak-lang/batak/diag"
)

// Dot writes the graph in the language of Graphviz.
func Dot(graph *Graph) string {
	var b strings.Builder
	fmt.Fprintf(&b, "digraph %s {\n\trankdir=LR;\n\tnewrank=true;\n", dotString(graph.root.String()))
	b.WriteString("\tnode [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=Helvetica];\n")
	b.WriteString("\tedge [fontname=Helvetica, fontsize=11];\n")
	standing := standings(graph)
	for _, n := range topDown(graph) {
		fmt.Fprintf(&b, "\t%s%s;\n", dotString(n.String()), dotAttributes(graph.root, n, standing[n]))
	}
	writeClusters(&b, graph)
	for _, e := range edgesOf(graph) {
		var attributes []string
		if text := e.requirement; text != "" {
			attributes = append(attributes, "label="+dotString(text))
		}
		if e.dev {
			attributes = append(attributes, "style=dashed")
		}
		fmt.Fprintf(&b, "\t%s -> %s%s;\n", dotString(e.from.String()), dotString(e.to.String()), dotList(attributes))
	}
	return b.String() + "}\n"
}

// writeClusters frames the majors of each package, where they can share a rank.
func writeClusters(b *strings.Builder, graph *Graph) {
	stacks := stacksOf(graph)
	for _, majors := range coexisting(graph) {
		if len(stacks[majors[0]].nodes) == 1 {
			continue
		}
		fmt.Fprintf(b, "\tsubgraph %s {\n", dotString("cluster "+majors[0].name))
		b.WriteString("\t\trank=same; style=\"rounded,filled\"; fillcolor=\"#f5f6f8\"; color=\"#d5d9df\";\n")
		for _, n := range majors {
			fmt.Fprintf(b, "\t\t%s;\n", dotString(n.String()))
		}
		b.WriteString("\t}\n")
	}
}

func dotAttributes(root, n *node, s standing) string {
	var attributes []string
	if words := marks(root, n); len(words) > 0 {
		attributes = append(attributes, "label="+dotString(n.String()+" ("+strings.Join(words, ", ")+")"))
	}
	if n.description != "" {
		// Graphviz expands the escapes of a tooltip twice.
		attributes = append(attributes, "tooltip="+dotString(strings.ReplaceAll(diag.Printable(n.description), `\`, `\\`)))
	}
	switch s {
	case older:
		attributes = append(attributes, `fillcolor="#ffdfb8", color="#b85400", penwidth=2`)
	case highest:
		attributes = append(attributes, `fillcolor="#d3e6ff", color="#0b5fcc", penwidth=2`)
	}
	return dotList(attributes)
}

func dotList(attributes []string) string {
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
