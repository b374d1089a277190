package depgraph

import (
	"slices"

	"github.com/batak-lang/batak/resolver"
)

// The measures of a drawing, in pixels.
const (
	boxHeight = 28
	boxRoom   = 40 // a box, and its share of the gaps above and below
	laneRoom  = 10
	margin    = 24
	minGap    = 64 // between layers
	maxGap    = 220
)

const (
	// maxBends bounds the drawing's size, which could grow with edges times layers. Past it, edges go straight.
	maxBends    = 100_000
	placeSweeps = 24
)

// A layout places a graph in layers from left to right, after Sugiyama, Tagawa and Toda, "Methods for Visual
// Understanding of Hierarchical System Structures": choose layers, order each one (order.go), and then set positions.
type layout struct {
	layers        [][]*cell
	boxes         map[*resolver.Node]*cell
	routes        []route
	width, height float64
}

// A cell is a place in a layer: the box of a release, or a lane in which edges pass through.
type cell struct {
	node        *resolver.Node // nil for a lane
	layer, rank int            // the rank counts from the top of the layer
	left, right []*cell        // its neighbours in the layers on each side
	x, y, width float64        // of the middle of its left side
}

// A route is the cells that an edge visits, both boxes included.
type route struct {
	edge  *resolver.Edge
	cells []*cell
}

func layOut(graph *resolver.Graph, widthOf func(*resolver.Node) float64) *layout {
	l := &layout{boxes: map[*resolver.Node]*cell{}}
	edges := edgesOf(graph)
	layers := chooseLayers(graph, edges)
	for _, n := range slices.Backward(graph.Nodes) {
		l.boxes[n] = l.add(&cell{node: n, layer: layers[n], width: widthOf(n)})
	}
	l.connect(edges)
	l.order()
	l.placeDown()
	l.placeAcross()
	return l
}

// chooseLayers puts each release just past its furthest dependent, and then moves it on where that shortens more
// edges than it lengthens.
func chooseLayers(graph *resolver.Graph, edges []*resolver.Edge) map[*resolver.Node]int {
	layers := map[*resolver.Node]int{}
	below := map[*resolver.Node][]*resolver.Node{}
	for _, edge := range edges {
		layers[edge.To] = max(layers[edge.To], layers[edge.From]+1)
		below[edge.From] = append(below[edge.From], edge.To)
	}
	for _, n := range graph.Nodes {
		if n != graph.Root && len(below[n]) > len(n.Dependents) {
			nearest := slices.MinFunc(below[n], func(a, b *resolver.Node) int { return layers[a] - layers[b] })
			layers[n] = layers[nearest] - 1
		}
	}
	return layers
}

func (l *layout) add(c *cell) *cell {
	for len(l.layers) <= c.layer {
		l.layers = append(l.layers, nil)
	}
	c.rank = len(l.layers[c.layer])
	l.layers[c.layer] = append(l.layers[c.layer], c)
	return c
}

// connect routes the edges. Those to one release share their lanes, so a much-used library draws one trunk.
func (l *layout) connect(edges []*resolver.Edge) {
	join := func(a, b *cell) { a.right, b.left = append(a.right, b), append(b.left, a) }
	laneBefore := map[*cell]*cell{}
	bends := 0
	for _, edge := range edges {
		from, at := l.boxes[edge.From], l.boxes[edge.To]
		cells := []*cell{at}
		for ; at.layer > from.layer+1 && bends < maxBends; bends++ {
			if laneBefore[at] == nil {
				laneBefore[at] = l.add(&cell{layer: at.layer - 1})
				join(laneBefore[at], at)
			}
			at = laneBefore[at]
			cells = append(cells, at)
		}
		if at.layer == from.layer+1 {
			join(from, at)
		}
		cells = append(cells, from)
		slices.Reverse(cells)
		l.routes = append(l.routes, route{edge, cells})
	}
}

func (c *cell) room() float64 {
	if c.node == nil {
		return laneRoom
	}
	return boxRoom
}

// placeDown sets each y, by drawing every layer in turn towards its neighbours.
func (l *layout) placeDown() {
	for range placeSweeps {
		for _, layer := range l.layers {
			settle(layer)
		}
		for _, layer := range slices.Backward(l.layers) {
			settle(layer)
		}
	}
	top, bottom := l.layers[0][0].y, l.layers[0][0].y
	for _, layer := range l.layers {
		for _, c := range layer {
			top, bottom = min(top, c.y-boxHeight/2), max(bottom, c.y+boxHeight/2)
		}
	}
	for _, layer := range l.layers {
		for _, c := range layer {
			c.y += margin - top
		}
	}
	l.height = bottom - top + 2*margin
}

// settle moves each cell as near to the mean of its neighbours as the order allows: cells that would overlap join
// into a block, which moves as one.
func settle(layer []*cell) {
	type block struct {
		first       int
		sum, weight float64
	}
	var blocks []block
	offsets := make([]float64, len(layer)) // from the first cell, if all were packed
	for i, c := range layer {
		if i > 0 {
			offsets[i] = offsets[i-1] + (layer[i-1].room()+c.room())/2
		}
		b := block{first: i, sum: c.y - offsets[i], weight: 1}
		for _, neighbour := range slices.Concat(c.left, c.right) {
			b.sum, b.weight = b.sum+neighbour.y-offsets[i], b.weight+1
		}
		for len(blocks) > 0 {
			last := blocks[len(blocks)-1]
			if last.sum/last.weight <= b.sum/b.weight {
				break
			}
			b, blocks = block{last.first, last.sum + b.sum, last.weight + b.weight}, blocks[:len(blocks)-1]
		}
		blocks = append(blocks, b)
	}
	end := len(layer)
	for _, b := range slices.Backward(blocks) {
		for i := b.first; i < end; i++ {
			layer[i].y = b.sum/b.weight + offsets[i]
		}
		end = b.first
	}
}

// placeAcross sets each x. A layer's cells are of one width, and steep edges get a wider gap.
func (l *layout) placeAcross() {
	x := float64(margin)
	for _, layer := range l.layers {
		var width, climb float64
		for _, c := range layer {
			width = max(width, c.width)
			for _, next := range c.right {
				climb = max(climb, next.y-c.y, c.y-next.y)
			}
		}
		for _, c := range layer {
			c.x, c.width = x, width
		}
		l.width = x + width + margin
		x += width + min(max(climb/5, minGap), maxGap)
	}
}
