package target

import (
	"cmp"
	"context"
	"slices"

	"github.com/batak-lang/batak/internal/backend/jvm"
	"github.com/batak-lang/batak/internal/backend/jvm/relocate"
	"github.com/batak-lang/batak/internal/java/jar"
)

// movable describes the releases to the plan, in the same order.
func (p Parts) movable() []*relocate.Release {
	releases := make([]*relocate.Release, len(p.Releases))
	byGiven := make(map[*Release]*relocate.Release, len(releases))
	for i, r := range p.Releases {
		releases[i] = &relocate.Release{ID: r.ID, Label: r.Label, Jar: r.Jar, Stays: r.Stays}
		byGiven[r] = releases[i]
	}
	for i, r := range p.Releases {
		for _, dep := range r.Deps {
			releases[i].Deps = append(releases[i].Deps, byGiven[dep])
		}
	}
	return releases
}

// byPrecedence returns the jars, each before those that it would displace.
func (p Parts) byPrecedence() []*relocate.Release {
	releases, ranks := p.movable(), map[*relocate.Release]int{}
	for i, r := range p.Releases {
		ranks[releases[i]] = r.Rank
	}
	releases = slices.DeleteFunc(releases, func(r *relocate.Release) bool { return r.Jar == nil })
	slices.SortStableFunc(releases, func(a, b *relocate.Release) int {
		return cmp.Or(cmp.Compare(ranks[a], ranks[b]), cmp.Compare(b.ID.Major, a.ID.Major))
	})
	return releases
}

// rewrite returns the files of a jar that is moved, or tied to one that is.
func (j *JVM) rewrite(ctx context.Context, r *relocate.Release) ([]jar.Entry, error) {
	support, err := j.compileSupport(ctx, jvm.MovedSupport())
	if err != nil {
		return nil, err
	}
	return j.layout.Rewrite(r, support)
}
