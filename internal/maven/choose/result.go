package choose

import (
	"cmp"
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
)

// selection returns the layout as it stands, given the faults that are left in it.
func (l *layout) selection(faults []fault) *Selection {
	releases := map[artifact.Coordinates]*Release{}
	s := &Selection{}
	for _, c := range l.order {
		releases[c] = &Release{Coordinates: c, Scope: l.scopes[c], SHA256: l.sums[c].sum}
		s.Releases = append(s.Releases, releases[c])
	}
	for _, r := range s.Releases {
		l.cast(r, releases)
	}
	for _, r := range s.Releases {
		r.Edges = l.withUndeclared(r, l.edges(l.nodes[r.Coordinates].Edges, releases), releases)
	}
	for i, edges := range l.graph.Roots {
		root := Root{Edges: l.edges(edges, releases)}
		if i < len(l.Roots) {
			root.Name = l.Roots[i]
		} else if len(edges) > 0 {
			root.Name = edges[0].Root
		}
		s.Roots = append(s.Roots, root)
	}
	extras := slices.DeleteFunc(slices.Clone(s.Releases), func(r *Release) bool { return r.Role != Extra })
	s.Releases = append(slices.DeleteFunc(s.Releases, func(r *Release) bool { return r.Role == Extra }), extras...)
	s.Warnings = l.warnings(s, faults)
	return s
}

// cast gives a release its role.
func (l *layout) cast(r *Release, releases map[artifact.Coordinates]*Release) {
	ahead := l.ahead(r.Coordinates)
	switch {
	case !l.isMain(r.Coordinates):
		r.Role = Extra
	case len(ahead) > 0:
		r.Role, r.Behind = Shadowed, releases[ahead[0]]
	default:
		return
	}
	for _, jar := range l.jars {
		if p := l.pins[jar][r.Key]; p.version == r.Version {
			r.Role, r.Forced = Extra, append(r.Forced, p.causes...)
		}
	}
	slices.SortFunc(r.Forced, func(a, b Cause) int { return cmp.Or(cmp.Compare(a.By, b.By), cmp.Compare(a.Member, b.Member)) })
	r.Forced = slices.Compact(r.Forced)
}

func (l *layout) edges(declared []*graph.Edge, releases map[artifact.Coordinates]*Release) (edges []Edge) {
	for _, e := range declared {
		if to := releases[l.target(e)]; to != nil {
			edges = append(edges, Edge{To: to, Asked: cmp.Or(e.Asked, e.Wanted), Scope: e.Scope})
		}
	}
	return edges
}

// withUndeclared completes a jar's edges. A name means the class of the nearest release that has one, so where an
// extra release is below a jar, an edge of its own must say which release it gets.
func (l *layout) withUndeclared(r *Release, edges []Edge, releases map[artifact.Coordinates]*Release) []Edge {
	if r.SHA256 == "" {
		return edges
	}
	var first []Edge
	add := func(to *Release) {
		if to != nil && to != r && !slices.ContainsFunc(slices.Concat(first, edges), func(e Edge) bool { return e.To == to }) {
			first = append(first, Edge{To: to, Scope: artifact.Runtime})
		}
	}
	for _, pinned := range l.pinsOf(r.Coordinates) {
		add(releases[pinned])
	}
	for _, extra := range l.jars {
		if _, pinned := l.pins[r.Coordinates][extra.Key]; releases[extra].Role != Extra || pinned || extra.Key == r.Key || !l.leadsTo(r.Coordinates, extra) {
			continue
		}
		if l.isMain(extra) {
			add(releases[extra].Behind)
		} else {
			add(releases[extra.At(l.main[extra.Key])])
		}
	}
	return append(first, edges...)
}

// leadsTo reports whether one release is below another.
func (l *layout) leadsTo(from, to artifact.Coordinates) bool {
	queue := []artifact.Coordinates{from}
	for i := 0; i < len(queue); i++ {
		below := l.pinsOf(queue[i])
		for _, e := range l.nodes[queue[i]].Edges {
			below = append(below, l.target(e))
		}
		for _, next := range below {
			if l.nodes[next] != nil && !slices.Contains(queue, next) {
				queue = append(queue, next)
			}
		}
	}
	return slices.Contains(queue, to)
}
