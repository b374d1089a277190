package depgraph

import (
	"slices"
)

// A stack is the releases that stand together in a drawing: the majors of one package, or a release alone.
// With the majors in one place, two libraries that disagree about a third make a diamond.
type stack struct {
	nodes []*node // lowest major first
	layer int     // greater than that of every stack that depends on it
	root  bool
}

// stacksOf gives each release its stack. The majors of a package stay apart if one leads to another, directly or
// through other stacks, since then no layer could hold both.
func stacksOf(graph *Graph) map[*node]*stack {
	stacks := map[*node]*stack{}
	for _, n := range graph.nodes {
		stacks[n] = &stack{nodes: []*node{n}, root: n == graph.root}
	}
	for _, majors := range coexisting(graph) {
		if !leadsBack(majors, stacks) {
			joined := &stack{nodes: majors}
			for _, n := range majors {
				stacks[n] = joined
			}
		}
	}
	chooseLayers(graph, stacks)
	return stacks
}

// neighbours returns the stack at the far end of each edge that leaves s, and of each that enters it.
func (s *stack) neighbours(stacks map[*node]*stack) (below, above []*stack) {
	for _, n := range s.nodes {
		for _, e := range n.dependencies {
			if to := stacks[e.to]; to != nil && !e.closes {
				below = append(below, to)
			}
		}
		for _, e := range n.dependents {
			if from := stacks[e.from]; from != nil && !e.closes {
				above = append(above, from)
			}
		}
	}
	return below, above
}

// leadsBack reports whether joining the majors would close a cycle among the stacks.
func leadsBack(majors []*node, stacks map[*node]*stack) bool {
	seen := map[*stack]bool{}
	for queue := []*stack{{nodes: majors}}; len(queue) > 0; queue = queue[1:] {
		below, _ := queue[0].neighbours(stacks)
		for _, s := range below {
			if slices.Contains(majors, s.nodes[0]) {
				return true
			}
			if !seen[s] {
				seen[s], queue = true, append(queue, s)
			}
		}
	}
	return false
}

// chooseLayers puts each stack just past its furthest dependent, and then moves it on where that shortens more
// edges than it lengthens.
func chooseLayers(graph *Graph, stacks map[*node]*stack) {
	var order []*stack // each after its dependents
	placed := map[*stack]bool{}
	var place func(*stack)
	place = func(s *stack) {
		if placed[s] {
			return
		}
		placed[s] = true
		_, above := s.neighbours(stacks)
		for _, dependent := range above {
			place(dependent)
			s.layer = max(s.layer, dependent.layer+1)
		}
		order = append(order, s)
	}
	for _, n := range topDown(graph) {
		place(stacks[n])
	}
	for _, s := range slices.Backward(order) {
		if below, above := s.neighbours(stacks); !s.root && len(below) > len(above) {
			s.layer = slices.MinFunc(below, func(a, b *stack) int { return a.layer - b.layer }).layer - 1
		}
	}
}
