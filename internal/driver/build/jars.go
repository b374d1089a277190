package build

import (
	"context"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/artifacts"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/registry"
)

// jarName is what a unit's jar is called on a class path. Some libraries find their version, or themselves, by it.
func (u *unit) jarName() string { return fmt.Sprintf("%s-%s%s", u.Name, u.Version, jar.Extension) }

// findJar reports whether the store has a unit's jar. Then the registry is not asked: the store took the jar from a
// release that matched the same checksum.
func (c *compilation) findJar(u *unit) (found bool) {
	if u.Checksum != "" {
		u.jar, found = c.store.Find(string(u.Checksum))
	}
	return found
}

func (c *compilation) keepJar(u *unit, release *registry.Release, file *registry.File) (err error) {
	u.jar, err = c.store.Add(string(release.Checksum()), u.jarName(), file.Data)
	return err
}

// declareJars gives the checker every jar: those of batak packages, and then those of Maven artifacts.
func (c *compilation) declareJars() {
	units := c.compiledUnits()
	if _, ok := c.language.(*lang.Java); !ok || len(units)+len(c.libraries.Libraries) == 0 {
		return
	}
	for _, u := range units {
		release := lang.Release(u.Node)
		release.Dependencies = append(release.Dependencies, artifacts.Identities(c.libraries.NamedBy(u.Node))...)
		c.declared = append(c.declared, checker.Jar{Release: release, Archive: u.jar, ForTests: u.DevOnly})
	}
	c.declared = append(c.declared, c.libraries.ForChecker()...)
	c.java.Build.AddJars(c.declared)
	keys := map[bool]cache.Key{false: c.jarsKey(false), true: c.jarsKey(true)}
	for _, u := range c.units {
		if u.jar != nil {
			u.classPath = keys[u.DevOnly]
		} else {
			c.showLibraries(u)
		}
	}
}

// compiledUnits returns the units that have jars, in the order of the class path. Those of the tests come last.
func (c *compilation) compiledUnits() []*unit {
	units := slices.DeleteFunc(slices.Clone(c.units), func(u *unit) bool { return u.jar == nil })
	if len(units) < 2 {
		return units
	}
	rank := map[types.ReleaseID]int{} // negative, so that what only tests need has the highest
	releases := target.PartsOf(c.graph.Root, nil).Releases
	for i, r := range releases {
		rank[r.ID] = i - len(releases)
	}
	slices.SortStableFunc(units, func(a, b *unit) int {
		return rank[types.ReleaseID(lang.ID(a.Node))] - rank[types.ReleaseID(lang.ID(b.Node))]
	})
	return units
}

// interfaceOf returns the text of a unit's interface. No check needs that of a jar, so it is fetched only now.
func (c *compilation) interfaceOf(ctx context.Context, u *unit) (*diag.Source, error) {
	switch {
	case u.Local:
		return u.derivedInterface(), nil
	case u.jar == nil:
		return u.stored, nil
	}
	release, err := c.registry.Fetch(ctx, u.ID, u.Checksum)
	if err != nil {
		return nil, err
	}
	return release.Interface(), nil
}
