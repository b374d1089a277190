package conflicts

import (
	"context"
	"errors"
	"slices"

	"github.com/batak-lang/batak/internal/backend/jvm/linkage"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
	"github.com/batak-lang/batak/internal/maven/repo"
)

// maxBetween bounds the versions that are tried although nobody asks for them, since each is a download.
const maxBetween = 12

// A module is one POM's request, and what fails under it.
type module struct {
	*classPath
	name    string
	request graph.Request
	failed  []failure
}

// fix tries one change after another on a conflict, which is the failures that get one release.
func (m *module) fix(ctx context.Context, conflict []failure) (Fix, error) {
	var tried []artifact.Version
	none := Fix{Action: None}
	candidates, err := m.candidates(ctx, conflict)
	if err != nil {
		return Fix{}, err
	}
	gets := conflict[0].gets
	for _, release := range candidates {
		action, request := m.with(release, gets)
		mended, err := m.mends(ctx, request, gets.Key)
		switch {
		case ctx.Err() != nil:
			return Fix{}, ctx.Err()
		case err != nil: // a release that cannot be had, or read, is no fix
			if slices.Contains(m.askedOf(gets), release.Version) {
				none.Unavailable = append(none.Unavailable, string(release.Version))
			}
		case mended:
			return Fix{Action: action, Release: release.String()}, nil
		case release.Key == gets.Key:
			tried = append(tried, release.Version)
		}
	}
	for _, version := range sorted(append(tried, gets.Version)) {
		none.Tried = append(none.Tried, string(version))
	}
	return none, nil
}

func sorted(versions []artifact.Version) []artifact.Version {
	slices.SortFunc(versions, artifact.Version.Compare)
	return slices.Compact(versions)
}

// askedOf returns a release's version and those that it stands in for, from the lowest.
func (m *module) askedOf(n *graph.Node) []artifact.Version {
	asked := []artifact.Version{n.Version}
	for e := range m.graph.Edges() {
		if e.To == n {
			asked = append(asked, e.Asked)
		}
	}
	return sorted(asked)
}

// candidates lists releases by the size of the change: the jars that are hidden, the least upgrade and the least
// downgrade that someone asks for, and then the versions in between, which may have both the old members and the new.
func (m *module) candidates(ctx context.Context, conflict []failure) (releases []artifact.Coordinates, err error) {
	gets := conflict[0].gets
	for _, f := range conflict {
		if hidden := f.asked.To; hidden != gets && !slices.Contains(releases, hidden.Coordinates) {
			releases = append(releases, hidden.Coordinates)
		}
	}
	asked := m.askedOf(gets)
	if len(asked) == 1 {
		return releases, nil
	}
	listed, err := m.Versions(ctx, gets.Name)
	if err != nil && !isAbsent(err) {
		return nil, err
	}
	between := sorted(slices.DeleteFunc(slices.Clone(listed), func(v artifact.Version) bool {
		return v.IsPrerelease() || slices.Contains(asked, v) || v.Compare(asked[0]) < 0 || v.Compare(asked[len(asked)-1]) > 0
	}))
	between = outwardFrom(gets.Version, between)
	for _, version := range append(outwardFrom(gets.Version, asked), between[:min(len(between), maxBetween)]...) {
		releases = append(releases, gets.At(version))
	}
	return releases, nil
}

// outwardFrom returns the sorted versions that are above one, going up, and then those below it, going down.
func outwardFrom(start artifact.Version, versions []artifact.Version) []artifact.Version {
	var above, below []artifact.Version
	for _, v := range versions {
		if order := v.Compare(start); order > 0 {
			above = append(above, v)
		} else if order < 0 {
			below = append(below, v)
		}
	}
	slices.Reverse(below)
	return append(above, below...)
}

// with returns the edit that puts a release in the place of another, and the request of the edited POM.
func (m *module) with(release artifact.Coordinates, instead *graph.Node) (Action, graph.Request) {
	request := m.request
	declared := slices.Clone(request.Roots[0].Dependencies)
	i := slices.IndexFunc(declared, func(d artifact.Dependency) bool { return d.Key == release.Key })
	entry, action := artifact.Dependency{Key: release.Key, Version: release.Version}, Manage
	switch {
	case release.Key != instead.Key:
		action, entry.Scope = First, artifact.Compile
		if i >= 0 {
			entry, declared = declared[i], slices.Delete(declared, i, i+1)
		}
		declared = slices.Insert(declared, 0, entry)
	case i >= 0:
		action, declared[i].Version = Change, release.Version
	default:
		request.Managed = append([]artifact.Dependency{entry}, request.Managed...)
	}
	request.Roots = []graph.Root{{Dependencies: declared}}
	return action, request
}

// mends reports whether, under a request, everyone links against an artifact, and nothing fails that did not before.
func (m *module) mends(ctx context.Context, request graph.Request, key artifact.Key) (bool, error) {
	path, err := collect(ctx, m.world, request, m.tests)
	if err != nil {
		return false, err
	}
	// A jar may use the artifact without asking for it, as an optional dependency, and must not lose by the change.
	before, changed := m.linker(), path.linker()
	for _, j := range path.order {
		if n := m.nodes[j]; n != nil && n.Key != key && len(slices.DeleteFunc(changed.Broken(j, before), isGuarded)) > 0 {
			return false, nil
		}
	}
	after, err := path.failures(ctx)
	type fault struct {
		user   artifact.Key
		needed linkage.Ref
	}
	others := map[fault]bool{}
	for _, f := range m.failed {
		if f.gets.Key != key {
			others[fault{f.user.Key, f.Needed}] = true
		}
	}
	return !slices.ContainsFunc(after, func(f failure) bool { return !others[fault{f.user.Key, f.Needed}] }), err
}

// isAbsent reports whether an error says only that something cannot be had.
func isAbsent(err error) bool {
	return errors.Is(err, artifact.ErrNotFound) || errors.Is(err, repo.ErrOffline)
}
