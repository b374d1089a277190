package depgraph

import (
	_ "embed"
	"fmt"
	"html"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
)

var (
	//go:embed page/page.html
	pageFrame string
	//go:embed page/page.css
	pageStyle string
	//go:embed page/page.js
	pageScript string
)

// The measures of a box's text, which is in a fixed-width font so that its size is known without a browser.
const (
	letterWidth = 7.9
	padding     = 10
)

// HTML draws the graph as one page that needs no other file, with the advice of duplicates beside it. The drawing is
// complete without the page's script, which adds search, zoom and selection, and holds no data of its own.
func HTML(graph *Graph, duplicates []Duplicate) string {
	p := page{graph: graph, standing: standings(graph)}
	p.layout = layOut(graph, p.widthOf)
	summary := counted(len(graph.nodes), "release") + ", " + counted(len(duplicates), "package") + " with coexisting majors"
	// One pass, so that nothing which is put in is read again as a slot.
	return strings.NewReplacer(
		"{{title}}", escape(graph.root.String()),
		"{{summary}}", summary,
		"{{drawing}}", p.drawing(),
		"{{duplicates}}", duplicatesHTML(duplicates),
		"{{style}}", pageStyle,
		"{{script}}", pageScript,
	).Replace(pageFrame)
}

// escape makes text safe as an element's content, and as an attribute's value in quotes.
func escape(text string) string { return html.EscapeString(diag.Printable(text)) }

type page struct {
	*layout
	graph    *Graph
	standing map[*node]standing
}

// name is as the language writes it where the major matters: [2]Base.
func (p page) name(n *node) string {
	if p.standing[n] == sole {
		return n.name
	}
	return fmt.Sprintf("[%d]%s", n.major, n.name)
}

func (p page) widthOf(n *node) float64 {
	return float64(len(p.name(n)+" "+n.version))*letterWidth + 2*padding
}

func (p page) drawing() string {
	var b strings.Builder
	fmt.Fprintf(&b, `<svg id="graph" width="%.0f" height="%.0f" viewBox="0 0 %.0[1]f %.0[2]f" aria-label="Dependency graph">`+"\n", p.width, p.height)
	p.writeFrames(&b)
	var routes []route
	for _, s := range []standing{sole, highest, older} { // the edges that matter most lie on top
		for _, r := range p.routes {
			if p.standing[r.edge.to] == s {
				p.writeEdge(&b, r)
				routes = append(routes, r)
			}
		}
	}
	slices.Reverse(routes) // and their labels choose first
	writeLabels(&b, routes)
	for _, n := range topDown(p.graph) {
		p.writeBox(&b, n)
	}
	return b.String() + "</svg>"
}

// writeFrames draws one frame round the majors of a package.
func (p page) writeFrames(b *strings.Builder) {
	for _, c := range slices.Concat(p.layers...) {
		if len(c.boxes) > 1 {
			height := c.room() - (boxRoom - boxHeight)
			fmt.Fprintf(b, `<rect class="majors" x="%.0f" y="%.0f" width="%.0f" height="%.0f" rx="12"/>`+"\n",
				c.x-framePadding, c.y-height/2, c.width+2*framePadding, height)
		}
	}
}

func (p page) writeEdge(b *strings.Builder, r route) {
	class := "edge " + string(p.standing[r.edge.to])
	if r.edge.dev {
		class += " dev"
	}
	x, y := r.cells[0].x+r.cells[0].width, r.cells[0].y
	fmt.Fprintf(b, `<path class="%s" data-from="%s" data-to="%s" d="M%.0f %.0f`, class, escape(r.edge.from.String()), escape(r.edge.to.String()), x, y)
	for i, c := range r.cells[1:] {
		fmt.Fprintf(b, "C%.0f %.0f %.0[1]f %.0[3]f %.0[4]f %.0[3]f", (x+c.x)/2, y, c.y, c.x)
		if x, y = c.x+c.width, c.y; i+2 < len(r.cells) { // a lane
			fmt.Fprintf(b, "H%.0f", x)
		}
	}
	b.WriteString("\"/>\n")
}

func (p page) writeBox(b *strings.Builder, n *node) {
	class := "box " + string(p.standing[n])
	switch {
	case n == p.graph.root:
		class += " root"
	case n.path != "":
		class += " local"
	case n.yanked:
		class += " yanked"
	}
	if n.overridden {
		class += " overridden"
	}
	if n.devOnly {
		class += " dev"
	}
	about := escape(n.String())
	if words := marks(p.graph.root, n); len(words) > 0 {
		about += " (" + escape(strings.Join(words, ", ")) + ")"
	}
	if n.description != "" {
		about += "\n" + escape(n.description)
	}
	c := p.boxes[n]
	fmt.Fprintf(b, `<g class="%s" data-release="%s" tabindex="0" transform="translate(%.0f %.0f)"><title>%s</title>`, class, escape(n.String()), c.x, c.y, about)
	fmt.Fprintf(b, `<rect y="%d" width="%.0f" height="%d" rx="6"/>`, -boxHeight/2, c.width, boxHeight)
	if n != p.graph.root {
		b.WriteString(`<path d="M-8 -4L0 0L-8 4z"/>`)
	}
	fmt.Fprintf(b, `<text x="%d" y="4.5">%s <tspan>%s</tspan></text></g>`+"\n", padding, escape(p.name(n)), escape(n.version))
}

func duplicatesHTML(duplicates []Duplicate) string {
	if len(duplicates) == 0 {
		return "<p>None: each package is here once.</p>"
	}
	var b strings.Builder
	for _, d := range duplicates {
		for i, major := range d.Majors {
			class := older
			if i == len(d.Majors)-1 && d.Behind == "" {
				class = highest
			}
			open := ""
			if class == older && len(major.Holders) <= maxInRow {
				open = " open"
			}
			fmt.Fprintf(&b, `<details%s><summary><button class="key %s" data-release="%s">%[3]s</button> %s</summary>`,
				open, class, escape(major.Release), counted(len(major.Holders), "holder"))
			writeHoldersHTML(&b, major.Holders)
			b.WriteString("</details>\n")
		}
	}
	return b.String()
}

func writeHoldersHTML(b *strings.Builder, holders []Holder) {
	b.WriteString("<ul>")
	for _, h := range holders {
		fmt.Fprintf(b, `<li><button data-release="%s">%[1]s</button>: %s`, escape(h.Release), escape(h.verdict()))
		for _, command := range h.Commands {
			fmt.Fprintf(b, "<code>%s</code>", escape(command))
		}
		if len(h.Holders) > 0 {
			b.WriteString("<div>It is held in turn by</div>")
			writeHoldersHTML(b, h.Holders)
		}
		b.WriteString("</li>")
	}
	b.WriteString("</ul>")
}
