package depgraph

import (
	"cmp"
	"slices"
)

const (
	orderSweeps = 12
	swapPasses  = 4
)

// order arranges each layer for few crossings. The fewest is NP-hard to find, so it sweeps to and fro from two
// starting orders, and keeps the best that it sees.
func (l *layout) order() {
	best, fewest := l.snapshot(), l.crossings()
	for sweep := 0; sweep < 2*orderSweeps && fewest > 0; sweep++ {
		if sweep == orderSweeps {
			l.unfold()
		}
		l.sweep(sweep%2 == 0)
		if count := l.crossings(); count < fewest {
			best, fewest = l.snapshot(), count
		}
	}
	l.layers = best
	for _, layer := range l.layers {
		renumber(layer)
	}
	for _, layer := range l.layers {
		for range swapPasses {
			groupByMajor(layer)
		}
	}
}

// groupByMajor brings together the cells that lead to one major, where that makes no crossing. To the sweeps a stack
// is one point, so they do not see edges cross at its door.
func groupByMajor(layer []*cell) {
	for i := 1; i < len(layer); i++ {
		upper, lower := layer[i-1], layer[i]
		if upper.enters == lower.enters && upper.major < lower.major && swapGain(upper.left, lower.left)+swapGain(upper.right, lower.right) >= 0 {
			layer[i-1], layer[i] = lower, upper
			lower.rank, upper.rank = i-1, i
		}
	}
}

// sweep sorts each layer by the one before it, or the one after, and then mends what that leaves.
func (l *layout) sweep(rightwards bool) {
	layers, side := slices.All(l.layers), func(c *cell) []*cell { return c.left }
	if !rightwards {
		layers, side = slices.Backward(l.layers), func(c *cell) []*cell { return c.right }
	}
	for _, layer := range layers {
		sortByNeighbours(layer, side)
	}
	for range swapPasses {
		for _, layer := range l.layers {
			swapPairs(layer)
		}
	}
}

// unfold orders each connected part by the distance from one of its far ends. Sweeps alone cannot straighten a part
// that lies folded over itself.
func (l *layout) unfold() {
	placed := map[*cell]bool{}
	old := slices.Concat(l.layers[1:]...)
	clear(l.layers[1:])
	for _, start := range old {
		if placed[start] {
			continue
		}
		part := spreadFrom(start)
		for _, c := range spreadFrom(part[len(part)-1]) {
			placed[l.add(c)] = true
		}
	}
}

// spreadFrom returns the cells connected to start, nearest first. It does not pass the root, which would join them all.
func spreadFrom(start *cell) []*cell {
	part, seen := []*cell{start}, map[*cell]bool{start: true}
	for i := 0; i < len(part); i++ {
		for _, c := range slices.Concat(part[i].left, part[i].right) {
			if !seen[c] && c.layer > 0 {
				part, seen[c] = append(part, c), true
			}
		}
	}
	return part
}

func (l *layout) snapshot() [][]*cell {
	layers := make([][]*cell, len(l.layers))
	for i, layer := range l.layers {
		layers[i] = slices.Clone(layer)
	}
	return layers
}

func renumber(layer []*cell) {
	for rank, c := range layer {
		c.rank = rank
	}
}

// sortByNeighbours sorts the cells that have neighbours on one side. The others keep their places.
func sortByNeighbours(layer []*cell, side func(*cell) []*cell) {
	var moving []*cell
	means := make([]float64, len(layer))
	for _, c := range layer {
		for _, neighbour := range side(c) {
			means[c.rank] += float64(neighbour.rank) / float64(len(side(c)))
		}
		if len(side(c)) > 0 {
			moving = append(moving, c)
		}
	}
	slices.SortStableFunc(moving, func(a, b *cell) int { return cmp.Compare(means[a.rank], means[b.rank]) })
	for i, c := range layer {
		if len(side(c)) > 0 {
			layer[i], moving = moving[0], moving[1:]
		}
	}
	renumber(layer)
}

// swapPairs exchanges each cell with the next one where that undoes more crossings than it makes.
func swapPairs(layer []*cell) {
	for i := 1; i < len(layer); i++ {
		upper, lower := layer[i-1], layer[i]
		if swapGain(upper.left, lower.left)+swapGain(upper.right, lower.right) > 0 {
			layer[i-1], layer[i] = lower, upper
			lower.rank, upper.rank = i-1, i
		}
	}
}

func swapGain(ofUpper, ofLower []*cell) (gain int) {
	for _, a := range ofUpper {
		for _, b := range ofLower {
			gain += cmp.Compare(a.rank, b.rank)
		}
	}
	return gain
}

// crossings counts the pairs of edges that cross. A Fenwick tree holds where the edges so far have ended.
func (l *layout) crossings() (count int) {
	for i, next := range l.layers[1:] {
		ended, total := make([]int, len(next)+1), 0
		for _, c := range l.layers[i] {
			for _, to := range c.right {
				count += total
				for at := to.rank + 1; at > 0; at -= at & -at {
					count -= ended[at]
				}
			}
			for _, to := range c.right {
				total++
				for at := to.rank + 1; at < len(ended); at += at & -at {
					ended[at]++
				}
			}
		}
	}
	return count
}
