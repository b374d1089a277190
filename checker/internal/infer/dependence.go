package infer

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// eachDependency visits the unresolved variables that v's bounds mention.
func (c *Context) eachDependency(v *variable, visit func(*variable)) {
	if v.rigid {
		c.eachFree(v.self.Upper, visit)
		c.eachFree(v.self.Lower, visit)
	}
	for _, bounds := range v.bounds {
		for _, t := range bounds {
			c.eachFree(t, visit)
		}
	}
}

// Related reports whether the resolution of a depends on b, or that of b on a (JLS 18.4).
func (c *Context) Related(a, b *types.TypeVar) bool {
	v, w := c.find(a), c.find(b)
	if v == nil || w == nil || v == w {
		return a == b || v != nil && v == w
	}
	return v.instance == nil && w.instance == nil && (c.dependsOn(v, w) || c.dependsOn(w, v))
}

func (c *Context) dependsOn(v, target *variable) bool {
	seen := map[*variable]bool{v: true}
	for queue := []*variable{v}; len(queue) > 0 && !seen[target]; queue = queue[1:] {
		c.eachDependency(queue[0], func(w *variable) {
			if !seen[w] {
				seen[w] = true
				queue = append(queue, w)
			}
		})
	}
	return seen[target]
}

// groups returns the unresolved variables that vars depend on, as strongly connected components,
// each after those that it depends on. It is Tarjan's algorithm.
func (c *Context) groups(vars []*types.TypeVar) [][]*types.TypeVar {
	const finished = int(^uint(0) >> 1)
	var (
		groups [][]*types.TypeVar
		stack  []*types.TypeVar
		low    = map[*types.TypeVar]int{} // the lowest place on the stack that a variable reaches
		visit  func(*variable)
	)
	visit = func(v *variable) {
		if _, seen := low[v.self]; seen {
			return
		}
		place := len(stack)
		low[v.self], stack = place, append(stack, v.self)
		c.eachDependency(v, func(w *variable) {
			visit(w)
			low[v.self] = min(low[v.self], low[w.self])
		})
		if low[v.self] == place {
			groups = append(groups, slices.Clone(stack[place:]))
			for _, w := range stack[place:] {
				low[w] = finished
			}
			stack = stack[:place]
		}
	}
	for _, v := range vars {
		c.eachFree(v, visit)
	}
	return groups
}
