package depgraph

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/batak-lang/batak/resolver"
)

// The measures of an edge's label.
const (
	labelLetter = 6.7
	labelHeight = 13
	labelRoom   = 80 // in a gap, for the edge and its arrowhead
)

// requirement is what an edge asks for, as its manifest has it. A path dependency may ask for nothing.
func requirement(edge *resolver.Edge) string {
	if want := edge.Dependency.Requirement; want != nil {
		return want.String()
	}
	return ""
}

// gapFor is the space between two layers in which an edge's label can stand on either side of the middle.
func gapFor(edge *resolver.Edge) float64 { return 2*labelWidth(edge) + labelRoom }

func labelWidth(edge *resolver.Edge) float64 { return float64(len(requirement(edge))) * labelLetter }

// A spot is the middle and the width of a requirement's text.
type spot struct{ x, y, width float64 }

func (a spot) covers(b spot) bool {
	return math.Abs(a.y-b.y) < labelHeight && math.Abs(a.x-b.x) < (a.width+b.width)/2+labelLetter
}

// spotOf places a label on the first stretch of its edge, which no other edge shares, towards the end at which fewer meet.
func spotOf(r route) spot {
	from, next := r.cells[0], r.cells[1]
	t := 0.5 + 0.22*float64(cmp.Compare(len(r.edge.From.Dependencies), len(r.edge.To.Dependents)))
	if len(r.cells) > 2 && len(r.edge.From.Dependencies) > 1 {
		t = 0.72 // the others join it further on
	}
	// The point at t of the cubic curve that writeEdge draws.
	across, down := 1.5*t*(1-t)+t*t*t, t*t*(3-2*t)
	start := from.x + from.width
	return spot{start + across*(next.x-start), from.y + down*(next.y-from.y), labelWidth(r.edge)}
}

// writeLabels writes the requirements. One that would cover an earlier one is marked crowded, and the page shows it
// only when its edge is selected.
func writeLabels(b *strings.Builder, routes []route) {
	taken := map[int][]spot{} // by layer
	for _, r := range routes {
		text := requirement(r.edge)
		if text == "" {
			continue
		}
		at, layer, class := spotOf(r), r.cells[0].layer, "asks"
		if slices.ContainsFunc(taken[layer], at.covers) {
			class += " crowded"
		} else {
			taken[layer] = append(taken[layer], at)
		}
		fmt.Fprintf(b, `<text class="%s" data-from="%s" data-to="%s" x="%.0f" y="%.0f">%s</text>`+"\n",
			class, escape(r.edge.From.String()), escape(r.edge.To.String()), at.x, at.y, escape(text))
	}
}
