package project

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
)

// A Catalog is the registry that a command uses, with what the project round it, if any, has locked.
type Catalog struct {
	Source    registry.Source
	Publisher registry.Publisher
	lock      *manifest.Lock // nil if there is none
}

// Around returns the catalog for a command that needs no project. Inside one, it is that project's.
func Around(cfg config.Config) (Catalog, error) {
	if _, err := Find(cfg); err != nil {
		return openCatalog(cfg, nil, nil)
	}
	p, err := Open(cfg)
	if err != nil {
		return Catalog{}, err
	}
	return p.Catalog, nil
}

func openCatalog(cfg config.Config, root *manifest.Manifest, lock *manifest.Lock) (Catalog, error) {
	reg, err := openRegistry(cfg, root)
	return Catalog{reg, reg, lock}, err
}

// Remembered returns the view of the source that makes no request which a cache can answer.
func (c Catalog) Remembered() registry.Source {
	if oci, ok := c.Source.(*registry.OCI); ok {
		return oci.Remembered()
	}
	return c.Source
}

// Interface returns that of a published release, which must match the lock if that holds it.
func (c Catalog) Interface(ctx context.Context, id manifest.ID) (*diag.Source, error) {
	var want manifest.Checksum
	if c.lock != nil {
		if i := slices.IndexFunc(c.lock.Packages, func(l manifest.Locked) bool { return l.Compare(id) == 0 }); i >= 0 {
			want = c.lock.Packages[i].Checksum
		}
	}
	return c.Source.Interface(ctx, id, want)
}

// CheckPublish returns the reason why the registry would refuse a release, if there is one.
func (c Catalog) CheckPublish(ctx context.Context, release *registry.Release) error {
	return registry.CheckPublish(ctx, struct {
		registry.Source
		registry.Publisher
	}{c.Source, c.Publisher}, release)
}

// openRegistry opens the first of: the configured registry, the root manifest's, and the one in the home folder.
// The manifest is nil outside a project.
func openRegistry(c config.Config, root *manifest.Manifest) (registry.Registry, error) {
	location := c.Registry
	if root != nil {
		location = cmp.Or(location, root.RegistryLocation())
	}
	if location == "" {
		if c.Home == "" {
			return nil, fault.New(codeNoRegistry, "no registry is named, and there is no home folder to hold the default one").
				Helpf("pass --registry, or set BATAK_REGISTRY or BATAK_HOME")
		}
		location = filepath.Join(c.Home, "registry")
	}
	if !strings.Contains(location, "://") {
		return registry.OpenDirAs(c.Dir.Path(location), c.Dir.Shorten(location))
	}
	options := registry.OCIOptions{Offline: c.Offline, Cache: c.CacheFolder(config.Downloads)}
	if c.Reporter != nil {
		options.Downloading = func(id manifest.ID) { c.Reporter.Status("Downloading", id.String()) }
	}
	return registry.OpenOCI(location, options)
}

const codeNoRegistry diag.Code = "no-registry"
