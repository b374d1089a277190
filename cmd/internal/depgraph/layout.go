package depgraph

import (
	"cmp"
	"slices"
)

// The measures of a drawing, in pixels.
const (
	boxHeight    = 28
	boxRoom      = 40 // a box, and its share of the gaps above and below
	laneRoom     = 10
	framePadding = 10 // round the majors of a package
	margin       = 24
	minGap       = 64 // between layers
	maxGap       = 220
)

const (
	// maxBends bounds the drawing's size, which could grow with edges times layers. Past it, edges go straight.
	maxBends    = 100_000
	placeSweeps = 24
)

// A layout places a graph in layers from left to right, after Sugiyama, Tagawa and Toda, "Methods for Visual
// Understanding of Hierarchical System Structures": choose layers (stacks.go), order each one (order.go), and then
// set positions.
type layout struct {
	layers        [][]*cell
	boxes         map[*node]*cell
	routes        []route
	width, height float64
}

// A cell is a place in a drawing. A layer's cells are stacks, and lanes in which edges pass through.
// Each release has a cell too, its box, which is placed inside its stack at the end.
type cell struct {
	boxes       []*cell // of a stack
	layer, rank int     // the rank counts from the top of the layer
	left, right []*cell // its neighbours in the layers on each side
	x, y, width float64 // of the middle of its left side
	gap         float64 // what the labels on its right need

	// A stack of several majors that an edge enters from here, and the major that it goes to.
	enters *cell
	major  int
}

// A route is the cells that an edge visits, both boxes included.
type route struct {
	edge  *edge
	cells []*cell
}

func layOut(graph *Graph, widthOf func(*node) float64) *layout {
	l := &layout{boxes: map[*node]*cell{}}
	stacks, homes := stacksOf(graph), map[*node]*cell{}
	for _, first := range topDown(graph) {
		if homes[first] != nil {
			continue
		}
		home := l.add(&cell{layer: stacks[first].layer})
		for _, n := range stacks[first].nodes {
			homes[n], l.boxes[n] = home, &cell{layer: home.layer}
			home.boxes, home.width = append(home.boxes, l.boxes[n]), max(home.width, widthOf(n))
		}
	}
	l.connect(edgesOf(graph), homes)
	l.order()
	l.placeDown()
	l.placeAcross()
	l.placeBoxes()
	return l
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
func (l *layout) connect(edges []*edge, homes map[*node]*cell) {
	join := func(a, b *cell) { a.right, b.left = append(a.right, b), append(b.left, a) }
	laneBefore := map[*cell]*cell{} // a box, or another lane
	bends := 0
	for _, e := range edges {
		from, at := homes[e.from], homes[e.to]
		from.gap = max(from.gap, gapFor(e))
		cells := []*cell{l.boxes[e.to]}
		for ; at.layer > from.layer+1 && bends < maxBends; bends++ {
			last := cells[len(cells)-1]
			if laneBefore[last] == nil {
				laneBefore[last] = l.add(&cell{layer: at.layer - 1})
				join(laneBefore[last], at)
			}
			at = laneBefore[last]
			cells = append(cells, at)
		}
		if at.layer == from.layer+1 {
			join(from, at)
		}
		cells = append(cells, l.boxes[e.from])
		slices.Reverse(cells)
		if home := homes[e.to]; len(home.boxes) > 1 && len(cells) == home.layer-from.layer+1 {
			last := cells[len(cells)-2]
			if len(cells) == 2 {
				last = from
			}
			last.enters, last.major = home, e.to.rank
		}
		l.routes = append(l.routes, route{e, cells})
	}
}

// room is the height that a layer's cell takes.
func (c *cell) room() float64 {
	switch len(c.boxes) {
	case 0:
		return laneRoom
	case 1:
		return boxRoom
	}
	return float64(len(c.boxes))*boxRoom + 2*framePadding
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
			top, bottom = min(top, c.y-c.room()/2), max(bottom, c.y+c.room()/2)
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
		var width, climb, gap float64
		for _, c := range layer {
			width, gap = max(width, c.width), max(gap, c.gap)
			for _, next := range c.right {
				climb = max(climb, next.y-c.y, c.y-next.y)
			}
		}
		for _, c := range layer {
			c.x, c.width = x, width
		}
		l.width = x + width + margin
		x += width + max(min(climb/5, maxGap), minGap, gap)
	}
}

// placeBoxes fills each stack, in the order in which the edges arrive, so that they need not cross at its door.
func (l *layout) placeBoxes() {
	arrivals := map[*cell][]*cell{}
	for _, r := range l.routes {
		box := r.cells[len(r.cells)-1]
		arrivals[box] = append(arrivals[box], r.cells[len(r.cells)-2])
	}
	mean := func(box *cell) (y float64) {
		for _, c := range arrivals[box] {
			y += c.y / float64(len(arrivals[box]))
		}
		return y
	}
	for _, c := range slices.Concat(l.layers...) {
		slices.SortStableFunc(c.boxes, func(a, b *cell) int { return cmp.Compare(mean(a), mean(b)) })
		for i, box := range c.boxes {
			box.x, box.width, box.y = c.x, c.width, c.y+(float64(i)-float64(len(c.boxes)-1)/2)*boxRoom
		}
	}
}
