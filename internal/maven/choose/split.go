package choose

import (
	"context"
	"errors"
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
)

// An attempt is a fault's turn to be mended: a jar, and the release with which it fails.
type attempt struct{ jar, with artifact.Coordinates }

func (l *layout) attemptAt(f fault) attempt {
	if p, ok := l.pins[f.jar][f.key]; ok {
		return attempt{f.jar, f.key.At(p.version)}
	}
	return attempt{f.jar, f.key.At(l.main[f.key])}
}

// firstMendable returns the faults of the first artifact for which another release may be tried.
func (l *layout) firstMendable(faults []fault) (first []fault) {
	for _, f := range faults {
		if !f.Unproven && !l.tried[l.attemptAt(f)] && !l.isForced(f.key) && (first == nil || first[0].key == f.key) {
			first = append(first, f)
		}
	}
	return first
}

// isForced reports whether the project leaves an artifact only one release. That does not say which of two artifacts
// supplies a class, unless it is an override.
func (l *layout) isForced(key artifact.Key) bool {
	r := l.requests[key]
	overridden := slices.ContainsFunc(r, func(e *graph.Edge) bool { return e.Pin == graph.Overridden })
	return overridden || r.pinned() && len(l.ahead(key.At(l.main[key]))) == 0
}

// mend finds releases of one artifact for the jars that fail with it.
func (l *layout) mend(ctx context.Context, faults []fault) error {
	key := faults[0].key
	for _, f := range faults {
		l.tried[l.attemptAt(f)] = true
	}
	users, candidates := l.usersOf(key)
	if done, err := l.lower(ctx, faults[0], users, candidates); done || err != nil {
		return err
	}
	groups, err := l.groups(ctx, key, users)
	if err != nil {
		return err
	}
	for _, g := range groups {
		own := slices.DeleteFunc(slices.Clone(faults), func(f fault) bool { return !slices.Contains(g.jars, f.jar) })
		if len(own) > 0 {
			if err := l.split(ctx, g, own, candidates); err != nil {
				return err
			}
		}
	}
	return nil
}

// usersOf returns the jars that have an artifact below them, sorted, and the versions that are asked for, from the highest down.
func (l *layout) usersOf(key artifact.Key) (users []artifact.Coordinates, versions []artifact.Version) {
	versions = l.requests[key].versions()
	for _, jar := range l.jars {
		asked := l.asked(jar)
		i := slices.IndexFunc(asked, func(c artifact.Coordinates) bool { return c.Key == key })
		if i > 0 || i == 0 && len(l.ahead(jar)) > 0 { // a jar that is partly hidden may need its own classes
			users = append(users, jar)
			if !l.requests[key].pinned() {
				versions = append(versions, asked[i].Version)
			}
		}
	}
	slices.SortFunc(users, artifact.Coordinates.Compare)
	slices.SortFunc(versions, func(a, b artifact.Version) int { return compareVersions(b, a) })
	return users, slices.Compact(versions)
}

// firstSuiting returns the first of some versions against which all of some jars link, or the empty one.
func (l *layout) firstSuiting(ctx context.Context, key artifact.Key, jars []artifact.Coordinates, versions []artifact.Version) (artifact.Version, error) {
	for _, v := range versions {
		faults, err := l.against(ctx, key.At(v), jars)
		if errors.Is(err, artifact.ErrNotFound) {
			continue
		}
		if err != nil || len(faults) == 0 {
			return v, err
		}
	}
	return "", nil
}

// against returns the faults that some jars would have with a release.
func (l *layout) against(ctx context.Context, release artifact.Coordinates, jars []artifact.Coordinates) ([]fault, error) {
	if _, err := l.oracle.Sum(ctx, release); err != nil {
		return nil, err
	}
	// It would bring the dependencies that the main release has dropped, which may hold its supertypes.
	var brought []artifact.Coordinates
	for _, below := range l.asked(release)[1:] {
		if l.requests[below.Key] != nil {
			continue
		}
		if _, err := l.oracle.Sum(ctx, below); err == nil {
			brought = append(brought, below)
		}
	}
	faults, err := l.checkAll(ctx, jars, func(jar artifact.Coordinates) []artifact.Coordinates {
		return before(before([]artifact.Coordinates{release}, l.given(jar)), brought)
	})
	return slices.DeleteFunc(faults, func(f fault) bool { return f.key != release.Key }), err
}

// split gives a group the highest release against which all its jars link.
func (l *layout) split(ctx context.Context, g *group, faults []fault, candidates []artifact.Version) error {
	key := faults[0].key
	version, err := l.firstSuiting(ctx, key, g.jars, candidates)
	if err != nil {
		return err
	}
	if version == "" {
		return l.refuse(ctx, g, faults, candidates)
	}
	causes := causesOf(faults)
	for _, jar := range g.jars {
		causes = append(causes, l.pins[jar][key].causes...)
	}
	for _, jar := range g.jars {
		if l.pins[jar] == nil {
			l.pins[jar] = map[artifact.Key]pin{}
		}
		l.pins[jar][key] = pin{version, causes}
	}
	return nil
}

// causesOf returns the first fault of each jar.
func causesOf(faults []fault) (causes []Cause) {
	for _, f := range slices.CompactFunc(slices.Clone(faults), sameJar) {
		causes = append(causes, Cause{By: f.jar.String(), Member: f.Member})
	}
	return causes
}

func sameJar(a, b fault) bool { return a.jar == b.jar && a.key == b.key }
