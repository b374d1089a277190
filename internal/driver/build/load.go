package build

import (
	"context"
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

const codeNoSources diag.Code = "no-sources"

// A unit is one release with its content.
type unit struct {
	*resolver.Node
	files     []source.File
	stored    *diag.Source          // the registry's interface; nil for a local package and for a jar
	jar       *jar.Archive          // the code of a release that came compiled; otherwise nil
	derived   string                // the interface that the sources give, once checked
	details   *string               // the key of what its content says beyond that; nil until it is needed
	writes    []checker.StaticWrite // that the check found
	shadowing diag.List             // why its sources cannot be stored as they are
	visible   chan struct{}         // closed when this release's interface, and every one below it, may be used
	surface   *cache.Key            // a hash of those interfaces, once visible; nil if one is missing
	tests     bool                  // the root, with its tests among its sources

	classPath    cache.Key  // of a jar: a hash of all the jars whose classes it may name
	libraries    cache.Key  // a hash of the artifacts that it can name, and of all the jars round those
	declarations *cache.Key // of its sources without their code; nil until it is needed
	linked       *cache.Key // of those and all below, once visible on the JVM target; nil after errors

	// These are set by a good check, if there is a cache.
	state       *state
	key         cache.Key // changes with the verdict and with the classes
	checkedSize int       // of the files that this build had to check
}

func (u *unit) derivedInterface() *diag.Source {
	return diag.NewSource("interface of "+u.String(), u.derived)
}

// load reads all units in parallel. A registry hands over a release only if it matches the checksum in the graph,
// which the resolver has compared with the lock.
func (c *compilation) load(ctx context.Context) error {
	c.store = jar.NewStore(c.config.CacheFolder(config.Jars))
	defer c.store.Trim()
	err := config.ReadEach(ctx, c.config.Reporter, "Loading", c.units, func(ctx context.Context, _ int, u *unit) error { return c.loadUnit(ctx, u) })
	if err != nil {
		return err
	}
	for _, u := range c.units {
		c.warnIfEmpty(u)
	}
	return c.loadLibraries(ctx)
}

func (c *compilation) loadUnit(ctx context.Context, u *unit) error {
	if u.Local {
		return c.loadLocal(u)
	}
	if c.findJar(u) {
		return nil
	}
	release, err := c.registry.Fetch(ctx, u.ID, u.Checksum)
	if err != nil {
		return err
	}
	if file := target.JarOf(release); file != nil {
		return c.keepJar(u, release, file)
	}
	u.take(release, c.isSource)
	return nil
}

// take gives a unit the interface and the sources of a published release.
func (u *unit) take(release *registry.Release, isSource func(file string) bool) {
	u.stored = release.Interface()
	texts := release.Sources()
	for _, f := range release.Files() {
		if strings.HasPrefix(f.Path, source.Folder+"/") {
			if isSource(f.Path) {
				u.files = append(u.files, source.File{Path: f.Path, Source: texts[0]})
			}
			texts = texts[1:]
		}
	}
}

func (c *compilation) loadLocal(u *unit) (err error) {
	u.files, err = c.config.Sources().ReadFolder(u.Manifest.Dir, source.Folder, c.isSource)
	return err
}

// warnIfEmpty is apart from loading, so that the warnings come in the order of the units.
func (c *compilation) warnIfEmpty(u *unit) {
	if u.Local && len(u.files) == 0 {
		c.config.Reporter.Warn(diag.List{diag.Warningf(codeNoSources, nil, diag.Span{}, "%s has no source files", u.ID).
			Helpf("put them in the folder %s", c.config.Dir.Shorten(filepath.Join(u.Manifest.Dir, source.Folder)))})
	}
}
