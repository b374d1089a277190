package depgraph

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

// The measures of an edge's label.
const (
	labelLetter = 6.7
	labelHeight = 13
	labelRoom   = 80 // in a gap, for the edge and its arrowhead
)

// gapFor is the space between two layers in which an edge's label can stand on either side of the middle.
func gapFor(e *edge) float64 { return 2*labelWidth(e) + labelRoom }

func labelWidth(e *edge) float64 { return float64(len(e.requirement)) * labelLetter }

// A spot is the middle and the width of a requirement's text.
type spot struct{ x, y, width float64 }

func (a spot) covers(b spot) bool {
	return math.Abs(a.y-b.y) < labelHeight && math.Abs(a.x-b.x) < (a.width+b.width)/2+labelLetter
}

// spotOf places a label on the first stretch of its edge, which no other edge shares, towards the end at which fewer meet.
func spotOf(r route) spot {
	from, next := r.cells[0], r.cells[1]
	t := 0.5 + 0.22*float64(cmp.Compare(len(r.edge.from.dependencies), len(r.edge.to.dependents)))
	if len(r.cells) > 2 && len(r.edge.from.dependencies) > 1 {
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
		text := r.edge.requirement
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
			class, escape(r.edge.from.String()), escape(r.edge.to.String()), at.x, at.y, escape(text))
	}
}
