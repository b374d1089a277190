package wf

// A graph gives the successors of each vertex.
type graph[V comparable] map[V][]V

// path returns the vertices of a path with both its ends, or nil if there is none.
func (g graph[V]) path(from, to V) []V {
	seen := map[V]bool{}
	var search func(V) []V
	search = func(v V) []V {
		if v == to {
			return []V{v}
		}
		if !seen[v] {
			seen[v] = true
			for _, next := range g[v] {
				if rest := search(next); rest != nil {
					return append([]V{v}, rest...)
				}
			}
		}
		return nil
	}
	return search(from)
}

// components maps each vertex to one that stands for its strongly connected component, by Tarjan's algorithm.
func (g graph[V]) components() map[V]V {
	var stack []V
	root, low := map[V]V{}, map[V]int{} // low is the lowest place on the stack that a vertex is known to reach
	var visit func(V)
	visit = func(v V) {
		if _, seen := low[v]; seen {
			return
		}
		place := len(stack)
		low[v], stack = place, append(stack, v)
		for _, next := range g[v] {
			visit(next)
			if _, finished := root[next]; !finished {
				low[v] = min(low[v], low[next])
			}
		}
		if low[v] == place {
			for _, member := range stack[place:] {
				root[member] = v
			}
			stack = stack[:place]
		}
	}
	for v := range g {
		visit(v)
	}
	return root
}
