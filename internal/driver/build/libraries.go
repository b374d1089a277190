package build

import (
	"context"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/internal/driver/artifacts"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/maven/choose"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/resolver"
)

// The ranks of the jars of Maven artifacts, on either side of those of batak packages.
const (
	mainRank  = -1
	extraRank = 2
)

// loadLibraries fetches the jars of the Maven artifacts.
func (c *compilation) loadLibraries(ctx context.Context) (err error) {
	c.libraries, err = c.graph.Artifacts.ClassPath(ctx, c.forTests)
	return err
}

// showLibraries lets a unit's sources name the artifacts that its manifest leads to.
func (c *compilation) showLibraries(u *unit) {
	seen := artifacts.Identities(c.libraries.SeenBy(u.Node, u.tests))
	if len(seen) == 0 {
		return
	}
	c.java.Show(u.Node, seen)
	jars := c.jarsKey(u.tests || u.DevOnly)
	u.libraries = cache.NewHasher(fmt.Sprint(seen), string(jars[:])).Key()
}

// jarsKey is a hash of the jars that main code, or tests, are checked over. One may supply what another lacks, so all count.
func (c *compilation) jarsKey(tests bool) cache.Key {
	h := cache.NewHasher()
	for _, j := range c.declared {
		if sum := j.Archive.Sum(); tests || !j.ForTests {
			h.Add(fmt.Sprint(j.ID, j.Dependencies, j.Behind), string(sum[:]))
		}
	}
	return h.Key()
}

// partsOf describes a root and all below it, and after them the artifacts. Tests run with what is only provided.
func (c *compilation) partsOf(root *resolver.Node, tests bool) target.Parts {
	parts := target.PartsOf(root, c.jars)
	parts.Fetch = c.fetchAsked
	packages, releaseOf := slices.Clip(parts.Releases), map[*artifacts.Library]*target.Release{}
	for _, l := range c.libraries.Libraries {
		releaseOf[l] = releaseFor(l, tests)
		parts.Releases = append(parts.Releases, releaseOf[l])
	}
	link := func(from *target.Release, to []*artifacts.Library) {
		for _, l := range to {
			from.Deps = append(from.Deps, releaseOf[l])
		}
	}
	for l, r := range releaseOf {
		link(r, l.Deps)
	}
	for _, u := range c.units {
		if i := slices.IndexFunc(packages, func(r *target.Release) bool { return checker.ID(r.ID) == lang.ID(u.Node) }); i >= 0 {
			link(packages[i], c.libraries.NamedBy(u.Node))
		}
	}
	return parts
}

// releaseFor leaves Asked empty: the choice of releases has held each jar against the versions that it asked for.
func releaseFor(l *artifacts.Library, tests bool) *target.Release {
	r := &target.Release{ID: types.ReleaseID(l.Identity), Label: l.Label(), Jar: l.Archive, Rank: mainRank, Stays: true}
	if l.Role == choose.Extra {
		r.Rank, r.Stays = extraRank, false
	}
	switch {
	case l.Scope == artifact.Runtime:
		r.Scope = target.Runtime
	case l.Scope == artifact.Provided && !tests:
		r.Scope = target.Provided
	}
	return r
}

// Indirect returns the artifacts that the root's sources see, but that its manifest does not name.
func (c *Checked) Indirect() []*artifacts.Library {
	named := c.libraries.NamedBy(c.graph.Root)
	return slices.DeleteFunc(c.libraries.SeenBy(c.graph.Root, false), func(l *artifacts.Library) bool { return slices.Contains(named, l) })
}
