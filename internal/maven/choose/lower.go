package choose

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
)

// A lowering says why a main release is not the highest that is asked for.
type lowering struct {
	to    artifact.Version
	cause fault
}

// lower makes another release the main one, if all the artifact's users link against it: one class path then does.
func (l *layout) lower(ctx context.Context, cause fault, users []artifact.Coordinates, candidates []artifact.Version) (done bool, err error) {
	key := cause.key
	main := key.At(l.main[key])
	if l.Nearest || l.nodes[main] == nil || len(l.ahead(main)) > 0 {
		return false, nil
	}
	firm, err := l.firmRequests(ctx, main)
	if err != nil {
		return false, err
	}
	candidates = slices.DeleteFunc(slices.Clone(candidates), func(v artifact.Version) bool {
		return v == main.Version || slices.ContainsFunc(firm, func(e *graph.Edge) bool {
			return !admits(e, v) && (v.Compare(e.Wanted) < 0 || e.From == nil && v.Major() != main.Version.Major())
		})
	})
	version, err := l.firstSuiting(ctx, key, users, candidates)
	if err != nil || version == "" {
		return false, err
	}
	l.lowered[key], l.main[key] = lowering{version, cause}, version
	for _, jar := range users {
		delete(l.pins[jar], key)
	}
	return true, nil
}

// firmRequests returns the requests for a main release that no bytecode speaks for, so that nothing proves an older
// one to do. A root asks for its sources. A jar that does not use what it asks for, such as a starter, asks for the
// sources above it, or for reflection.
func (l *layout) firmRequests(ctx context.Context, main artifact.Coordinates) (firm requests, err error) {
	for _, e := range l.requests[main.Key] {
		uses := false
		if e.From != nil && e.From.HasJar() {
			if uses, err = l.oracle.Uses(ctx, e.From.Coordinates, main); err != nil {
				return nil, err
			}
		}
		if !uses && l.target(e) == main {
			firm = append(firm, e)
		}
	}
	return firm, nil
}
