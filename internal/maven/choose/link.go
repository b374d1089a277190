package choose

import (
	"cmp"
	"context"
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
)

// A fault is a failure, laid at the door of one artifact.
type fault struct {
	Failure
	jar artifact.Coordinates
	key artifact.Key
}

// asked returns the class path that a jar would have alone: itself, and the nearest version of all that is below it,
// or the highest of several that are equally near. What a BOM sets counts as asked for, since its authors have tried
// those releases together.
func (l *layout) asked(jar artifact.Coordinates) []artifact.Coordinates {
	closure, places := []artifact.Coordinates{jar}, map[artifact.Key]int{jar.Key: 0}
	for level, next := 0, 1; level < next; level, next = next, len(closure) {
		for _, e := range l.edgesOf(closure[level:next]) {
			version := l.askedBy(e)
			if i, seen := places[e.Key]; !seen {
				places[e.Key], closure = len(closure), append(closure, e.Key.At(version))
			} else if i >= next && compareVersions(version, closure[i].Version) > 0 {
				closure[i].Version = version
			}
		}
	}
	return slices.DeleteFunc(closure, func(c artifact.Coordinates) bool {
		return c.Extension != artifact.Jar || l.scopes[c] == artifact.System
	})
}

// edgesOf returns the dependencies of some releases, whether or not they are in use.
func (l *layout) edgesOf(releases []artifact.Coordinates) (edges []*graph.Edge) {
	for _, release := range releases {
		if n := cmp.Or(l.nodes[release], l.wanted[release]); n != nil {
			edges = append(edges, n.Edges...)
		}
	}
	return edges
}

func (c *chooser) askedBy(e *graph.Edge) artifact.Version {
	switch {
	case e.Pin == graph.Overridden:
		return cmp.Or(e.Asked, e.Wanted)
	case admits(e, c.main[e.Key]):
		return c.main[e.Key]
	}
	return e.Wanted
}

// given returns the class path as a jar sees it.
func (l *layout) given(jar artifact.Coordinates) []artifact.Coordinates {
	path := before(l.pinsOf(jar), l.path)
	if !l.isMain(jar) {
		return before([]artifact.Coordinates{jar}, path)
	}
	return path
}

// before returns a path that starts with some jars, in place of any other releases of theirs.
func before(first, path []artifact.Coordinates) []artifact.Coordinates {
	joined := slices.Clone(first)
	for _, jar := range path {
		if !slices.ContainsFunc(first, func(c artifact.Coordinates) bool { return c.Key == jar.Key }) {
			joined = append(joined, jar)
		}
	}
	return joined
}

// check returns the faults that a jar has on a path. It costs nothing if the jar gets all that it asked for.
func (l *layout) check(ctx context.Context, jar artifact.Coordinates, given []artifact.Coordinates) ([]fault, error) {
	asked := l.asked(jar)
	changed := l.changed(asked, given)
	if len(changed) == 0 {
		return nil, nil
	}
	failures, err := l.oracle.Broken(ctx, jar, given, before(asked, given))
	var faults []fault
	for _, f := range failures {
		if i := slices.IndexFunc(f.Suspects, func(key artifact.Key) bool { return changed[key] }); i >= 0 {
			faults = append(faults, fault{f, jar, f.Suspects[i]})
		}
	}
	return faults, err
}

// changed returns the artifacts that are not given as they were asked for: in another version, not at all, or behind
// another that holds their classes.
func (l *layout) changed(asked, given []artifact.Coordinates) map[artifact.Key]bool {
	changed := map[artifact.Key]bool{}
	for i, jar := range asked {
		place := slices.Index(given, jar)
		hides := func(other artifact.Coordinates) bool {
			return slices.Contains(given[:place], other) && !slices.Contains(asked[:i], other)
		}
		if place < 0 || slices.ContainsFunc(l.ahead(jar), hides) {
			changed[jar.Key] = true
		}
	}
	return changed
}

// faults returns those of all jars, sorted by artifact and then by jar.
func (l *layout) faults(ctx context.Context) ([]fault, error) {
	faults, err := l.checkAll(ctx, l.jars, l.given)
	slices.SortStableFunc(faults, func(a, b fault) int { return cmp.Or(a.key.Compare(b.key), a.jar.Compare(b.jar)) })
	return faults, err
}

// checkAll returns the faults that some jars have, each on its path, in classes that the program may come to load.
func (l *layout) checkAll(ctx context.Context, jars []artifact.Coordinates, path func(artifact.Coordinates) []artifact.Coordinates) ([]fault, error) {
	lists, err := inParallel(jars, func(jar artifact.Coordinates) ([]fault, error) { return l.check(ctx, jar, path(jar)) })
	faults := slices.Concat(lists...)
	if err != nil || len(faults) == 0 {
		return nil, err
	}
	var classes []string
	for _, f := range faults {
		classes = append(classes, f.Class)
	}
	slices.Sort(classes)
	reachable, err := l.oracle.Reachable(ctx, slices.Compact(classes), l.entries(), l.jars)
	return slices.DeleteFunc(faults, func(f fault) bool { return !slices.Contains(reachable, f.Class) }), err
}

// entries returns the jars all of whose classes the sources may use: those that a root names, and those on their class
// path that nothing hides. What is left of a hidden jar is mostly the inside of the classes that it has lost.
func (l *layout) entries() []artifact.Coordinates {
	return slices.DeleteFunc(slices.Clone(l.jars), func(jar artifact.Coordinates) bool {
		return l.nodes[jar].Via.From != nil && (l.scopes[jar] == artifact.Runtime || len(l.ahead(jar)) > 0)
	})
}
