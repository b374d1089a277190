package choose

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
)

// start reads the releases that lost under Maven, and makes the first guess at the main ones.
func (c *chooser) start(ctx context.Context) error {
	all := c.maven
	if slices.ContainsFunc(slices.Collect(all.Edges()), func(e *graph.Edge) bool { return e.Wanted != e.To.Version }) {
		var err error
		if all, err = all.Under(ctx, func(e *graph.Edge) artifact.Version { return e.Wanted }); err != nil {
			return err
		}
	}
	c.wanted = map[artifact.Coordinates]*graph.Node{}
	for _, n := range slices.Concat(c.maven.Nodes, all.Nodes) {
		c.wanted[n.Coordinates] = n
	}
	c.main = c.mainReleases(requestsOf(slices.Collect(all.Edges())))
	return nil
}

// freeRounds is how often main releases may go down as well as up. A release can bring in a request that replaces it,
// and with it that request; from then on they only rise.
const freeRounds = 8

// settle finds the main releases that the graph which they lead to asks for, and fetches its jars. So a release that
// nobody gets raises no other.
func (c *chooser) settle(ctx context.Context) (*layout, error) {
	for round := 0; ; round++ {
		l, err := c.layOut(ctx)
		if err != nil {
			return nil, err
		}
		before := maps.Clone(c.main)
		for key, version := range c.mainReleases(l.requests) {
			if old, ok := c.main[key]; round < freeRounds || !ok || c.lacks(key.At(old)) || compareVersions(version, old) > 0 {
				c.main[key] = version
			}
		}
		if !maps.Equal(before, c.main) {
			continue
		}
		if news, err := l.fetch(ctx); err != nil {
			return nil, err
		} else if !news {
			return l, l.findOverlaps(ctx)
		}
	}
}

// requests are the edges that ask for one artifact.
type requests []*graph.Edge

func requestsOf(edges []*graph.Edge) map[artifact.Key]requests {
	byKey := map[artifact.Key]requests{}
	for _, e := range edges {
		byKey[e.Key] = append(byKey[e.Key], e)
	}
	return byKey
}

func (r requests) where(holds func(*graph.Edge) bool) requests {
	return slices.DeleteFunc(slices.Clone(r), func(e *graph.Edge) bool { return !holds(e) })
}

func byProject(e *graph.Edge) bool { return e.From == nil && e.Root == "" }

// pinned reports whether an override or a BOM sets the version.
func (r requests) pinned() bool {
	return slices.ContainsFunc(r, func(e *graph.Edge) bool { return e.Pin != graph.Free })
}

// versions returns those that are asked for, from the highest down. A range asks for none of its own if it admits one
// that another edge names.
func (r requests) versions() (versions []artifact.Version) {
	for _, e := range r {
		named := func(other *graph.Edge) bool { return !isRange(other) && admits(e, other.Wanted) }
		if !isRange(e) || !slices.ContainsFunc(r, named) {
			versions = append(versions, e.Wanted)
		}
	}
	slices.SortFunc(versions, func(a, b artifact.Version) int { return compareVersions(b, a) })
	return slices.Compact(versions)
}

func isRange(e *graph.Edge) bool { return e.Pin == graph.Free && e.Declared.Version.IsRange() }

// admits reports whether an edge is a range that holds a version.
func admits(e *graph.Edge, v artifact.Version) bool {
	if !isRange(e) {
		return false
	}
	within, err := artifact.ParseRange(string(e.Declared.Version))
	return err == nil && within.Contains(v)
}

// compareVersions also orders the spellings of one version.
func compareVersions(a, b artifact.Version) int {
	if a == b {
		return 0
	}
	return cmp.Or(a.Compare(b), cmp.Compare(a, b))
}

func (c *chooser) mainReleases(byKey map[artifact.Key]requests) map[artifact.Key]artifact.Version {
	main := map[artifact.Key]artifact.Version{}
	for key, r := range byKey {
		main[key] = c.mainRelease(key, r)
	}
	if c.Nearest {
		for _, n := range slices.Backward(c.maven.Nodes) {
			main[n.Key] = n.Version
		}
	}
	return main
}

func (c *chooser) mainRelease(key artifact.Key, r requests) artifact.Version {
	if lower, ok := c.lowered[key]; ok {
		return lower.to
	}
	named := c.named(key, r)
	switch {
	case named == "":
		return c.highest(key, r.versions())
	case r.pinned():
		return named
	}
	return c.highestLike(key, named, r)
}

// named returns the version that the project's own sources mean by an artifact, if it names any.
func (c *chooser) named(key artifact.Key, r requests) artifact.Version {
	own := r.where(byProject)
	if len(own) == 0 {
		return ""
	}
	if version, ok := c.Defaults[key]; ok {
		if marked := own.where(func(e *graph.Edge) bool { return e.Wanted.Major() == version.Major() }); len(marked) > 0 {
			own = marked
		}
	} else if shipped := own.where(func(e *graph.Edge) bool { return e.Scope != artifact.Test }); len(shipped) > 0 {
		own = shipped
	}
	return own.versions()[0]
}

// highestLike returns the highest version that is asked for within the major of one that a root names.
func (c *chooser) highestLike(key artifact.Key, named artifact.Version, r requests) artifact.Version {
	like := slices.DeleteFunc(r.versions(), func(v artifact.Version) bool { return v.Major() != named.Major() || v.Compare(named) < 0 })
	return c.highest(key, append(like, named))
}

// highest passes over the versions whose jars the repositories lack, as Maven's local one does for those that lost.
func (c *chooser) highest(key artifact.Key, versions []artifact.Version) artifact.Version {
	return versions[max(0, slices.IndexFunc(versions, func(v artifact.Version) bool { return !c.lacks(key.At(v)) }))]
}

// fetched is the oracle's answer about a release's jar.
type fetched struct {
	sum string
	err error
}

func (c *chooser) lacks(jar artifact.Coordinates) bool {
	return errors.Is(c.sums[jar].err, artifact.ErrNotFound)
}

// fetch asks for the jars that are not known yet. It reports whether one of them is lacking, which may change the choice.
func (l *layout) fetch(ctx context.Context) (news bool, err error) {
	unknown := slices.DeleteFunc(slices.Clone(l.jars), func(jar artifact.Coordinates) bool { return l.sums[jar] != fetched{} })
	answers, _ := inParallel(unknown, func(jar artifact.Coordinates) (fetched, error) {
		sum, err := l.oracle.Sum(ctx, jar)
		return fetched{sum, err}, nil
	})
	for i, jar := range unknown {
		l.sums[jar] = answers[i]
	}
	if slices.ContainsFunc(unknown, l.lacks) {
		return true, nil
	}
	for _, jar := range l.jars {
		if err := l.sums[jar].err; err != nil {
			return false, &FetchError{Path: l.nodes[jar].Via.Path(), Jar: jar, Err: err}
		}
	}
	return false, nil
}
