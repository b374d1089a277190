package graph

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// assignScopes gives a release the widest scope that any root wants it in, so that one root's narrow scope takes
// nothing from another.
func (g *Graph) assignScopes() {
	widest := map[*Node]artifact.Scope{}
	for _, root := range g.Roots {
		scopesUnder(root)
		for _, n := range g.Nodes {
			if width(n.Scope) > width(widest[n]) {
				widest[n] = n.Scope
			}
			n.Scope = ""
		}
	}
	for n, scope := range widest {
		n.Scope = scope
	}
}

// scopesUnder gives a release that a root names the root's scope, and any other the widest that an edge gives it,
// even an edge that lost its version. Scopes only widen, and there are few, so cycles end.
func scopesUnder(root []*Edge) {
	var queue []*Node
	widen := func(n *Node, scope artifact.Scope) {
		if width(scope) > width(n.Scope) {
			n.Scope, queue = scope, append(queue, n)
		}
	}
	named := map[*Node]bool{}
	for _, e := range root {
		named[e.To] = true
		widen(e.To, e.Scope)
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, e := range queue[0].Edges {
			if !named[e.To] {
				widen(e.To, e.derivedScope())
			}
		}
	}
}

// derivedScope is the scope that an edge gives its release, by the table in Maven's guide to dependencies.
func (e *Edge) derivedScope() artifact.Scope {
	switch {
	case e.scopeManaged, e.Scope == artifact.System, e.From.Scope == artifact.Compile:
		return e.Scope
	case e.From.Scope == artifact.System:
		return artifact.Provided
	}
	return e.From.Scope
}

// width orders the scopes. One that Maven does not know is on no class path, so any known one is wider.
func width(scope artifact.Scope) int {
	if scope == "" {
		return -2
	}
	return slices.Index([]artifact.Scope{artifact.System, artifact.Test, artifact.Provided, artifact.Runtime, artifact.Compile}, scope)
}
