package depgraph

import (
	"slices"

	"github.com/batak-lang/batak/resolver"
)

// A stack is the releases that stand together in a drawing: the majors of one package, or a release alone.
// With the majors in one place, two libraries that disagree about a third make a diamond.
type stack struct {
	nodes []*resolver.Node // lowest major first
	layer int              // greater than that of every stack that depends on it
	root  bool
}

// stacksOf gives each release its stack. The majors of a package stay apart if one leads to another, directly or
// through other stacks, since then no layer could hold both.
func stacksOf(graph *resolver.Graph) map[*resolver.Node]*stack {
	stacks := map[*resolver.Node]*stack{}
	for _, n := range graph.Nodes {
		stacks[n] = &stack{nodes: []*resolver.Node{n}, root: n == graph.Root}
	}
	for _, majors := range Coexisting(graph) {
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
func (s *stack) neighbours(stacks map[*resolver.Node]*stack) (below, above []*stack) {
	for _, n := range s.nodes {
		for _, edge := range n.Dependencies {
			if to := stacks[edge.To]; to != nil && !to.root {
				below = append(below, to)
			}
		}
		for _, edge := range n.Dependents {
			if from := stacks[edge.From]; from != nil && !s.root {
				above = append(above, from)
			}
		}
	}
	return below, above
}

// leadsBack reports whether joining the majors would close a cycle among the stacks.
func leadsBack(majors []*resolver.Node, stacks map[*resolver.Node]*stack) bool {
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
func chooseLayers(graph *resolver.Graph, stacks map[*resolver.Node]*stack) {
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
