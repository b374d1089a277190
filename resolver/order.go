package resolver

import "slices"

// order fills in Nodes as [Graph] describes. If it meets a cycle, it returns the cycle's edges, and Nodes stays empty.
func (g *Graph) order() []*Edge {
	type frame struct {
		node *Node
		next int // the edge to follow next
	}
	const done = -1
	var nodes []*Node
	stack := []frame{{node: g.Root}}
	depth := map[*Node]int{g.Root: 0} // a node's place in the stack, or done
	for len(stack) > 0 {
		top := &stack[len(stack)-1]
		if top.next == len(top.node.Dependencies) {
			depth[top.node] = done
			nodes = append(nodes, top.node)
			stack = stack[:len(stack)-1]
			continue
		}
		to := top.node.Dependencies[top.next].To
		top.next++
		// The root's sources are finished before what only its tests need, so that may depend on them.
		if to == g.Root && len(stack) > 1 && g.Root.Dependencies[stack[0].next-1].Dev {
			continue
		}
		if at, seen := depth[to]; !seen {
			depth[to] = len(stack)
			stack = append(stack, frame{node: to})
		} else if at != done {
			var cycle []*Edge
			for _, f := range stack[at:] {
				cycle = append(cycle, f.node.Dependencies[f.next-1])
			}
			return cycle
		}
	}
	g.Nodes = placeRoot(nodes)
	return nil
}

// placeRoot moves what is built on the root, which is the last of nodes, behind it.
func placeRoot(nodes []*Node) []*Node {
	root := nodes[len(nodes)-1]
	if len(root.Dependents) == 0 {
		return nodes
	}
	onRoot := map[*Node]bool{root: true}
	var before, after []*Node
	for _, n := range nodes[:len(nodes)-1] {
		if onRoot[n] = slices.ContainsFunc(n.Dependencies, func(e *Edge) bool { return onRoot[e.To] }); onRoot[n] {
			after = append(after, n)
		} else {
			before = append(before, n)
		}
	}
	return slices.Concat(before, []*Node{root}, after)
}
