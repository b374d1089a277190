package graph

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// A route is what is excluded along one path. Paths can be exponentially many, but a release keeps at most one route
// for each of the roots' dependencies.
type route struct {
	origin   int // the roots' dependency at which the path starts
	excluded []artifact.Name
}

// admitting returns the routes that do not exclude a name.
func admitting(routes []route, name artifact.Name) []route {
	return slices.DeleteFunc(slices.Clone(routes), func(r route) bool {
		return artifact.Dependency{Exclusions: r.excluded}.Excludes(name)
	})
}

// extend adds the routes that go on through an edge, but for those whose origin has one already.
func extend(routes []route, e *Edge) []route {
	for _, r := range e.routes {
		if slices.ContainsFunc(routes, func(have route) bool { return have.origin == r.origin }) {
			continue
		}
		if len(e.exclusions) > 0 {
			r.excluded = slices.Concat(r.excluded, e.exclusions)
		}
		routes = append(routes, r)
	}
	return routes
}
