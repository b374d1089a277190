package choose

import (
	"context"
	"errors"
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// A group is jars that hand an artifact's types to one another, directly or through others of the group.
type group struct {
	jars      []artifact.Coordinates // sorted
	exchanges []exchange             // enough to connect them
}

type exchange struct {
	from artifact.Coordinates
	Partner
}

// groups divides the users of an artifact.
func (l *layout) groups(ctx context.Context, key artifact.Key, users []artifact.Coordinates) ([]*group, error) {
	partners, err := inParallel(users, func(jar artifact.Coordinates) ([]Partner, error) { return l.partners(ctx, jar, key) })
	if err != nil {
		return nil, err
	}
	of := map[artifact.Coordinates]*group{}
	groupOf := func(jar artifact.Coordinates) *group {
		if of[jar] == nil {
			of[jar] = &group{jars: []artifact.Coordinates{jar}}
		}
		return of[jar]
	}
	for i, jar := range users {
		for _, p := range partners[i] {
			if ours, theirs := groupOf(jar), groupOf(p.Jar); ours != theirs && p.Jar.Key != key && l.nodes[p.Jar] != nil {
				ours.jars = append(ours.jars, theirs.jars...)
				ours.exchanges = append(append(ours.exchanges, theirs.exchanges...), exchange{jar, p})
				for _, member := range theirs.jars {
					of[member] = ours
				}
			}
		}
	}
	var groups []*group
	for _, jar := range users {
		if g := groupOf(jar); !slices.Contains(groups, g) {
			slices.SortFunc(g.jars, artifact.Coordinates.Compare)
			groups = append(groups, g)
		}
	}
	return groups, nil
}

// partners asks with the release that the jar asked for, since the main one may lack the very types that it exchanges.
func (l *layout) partners(ctx context.Context, jar artifact.Coordinates, key artifact.Key) ([]Partner, error) {
	asked := l.asked(jar)
	release := asked[slices.IndexFunc(asked, func(c artifact.Coordinates) bool { return c.Key == key })]
	if _, err := l.oracle.Sum(ctx, release); errors.Is(err, artifact.ErrNotFound) {
		release = key.At(l.main[key])
	}
	return l.oracle.Partners(ctx, jar, release, before([]artifact.Coordinates{release}, l.given(jar)))
}
