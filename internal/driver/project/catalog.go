package project

import (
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
	Publisher registry.Registry // the first of a list
	chain     *chain            // what Source is
	lock      *manifest.Lock    // nil if there is none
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
	locations, err := registryLocations(cfg, root)
	if err != nil {
		return Catalog{}, err
	}
	members := make([]registry.Registry, len(locations))
	for i, location := range locations {
		if members[i], err = openRegistry(cfg, location); err != nil {
			return Catalog{}, err
		}
	}
	all := newChain(members)
	return Catalog{all, members[0], all, lock}, nil
}

// Claiming returns the catalog as it will be once Publisher has a release of name, and so owns it.
func (c Catalog) Claiming(name manifest.Name) Catalog {
	c.chain = newChain(c.chain.members)
	c.chain.owners[name.Key()] = c.Publisher
	c.Source = c.chain
	return c
}

// Owner returns the location of the registry that answers for a name.
func (c Catalog) Owner(ctx context.Context, name manifest.Name) (string, error) {
	owner, err := c.chain.owner(ctx, name)
	if err != nil {
		return "", err
	}
	return owner.Location(), nil
}

// Remembered returns the view of the source that makes no request which a cache can answer.
func (c Catalog) Remembered() registry.Source { return c.chain.remembered() }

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
	return registry.CheckPublish(ctx, c.Publisher, release)
}

// registryLocations returns the first of: the configured registry, the root manifest's, and the one in the home folder.
// The manifest is nil outside a project.
func registryLocations(c config.Config, root *manifest.Manifest) ([]string, error) {
	switch {
	case c.Registry != "":
		return []string{c.Registry}, nil
	case root != nil && len(root.RegistryLocations()) > 0:
		return root.RegistryLocations(), nil
	case c.Home == "":
		return nil, fault.New(codeNoRegistry, "no registry is named, and there is no home folder to hold the default one").
			Helpf("pass --registry, or set BATAK_REGISTRY or BATAK_HOME")
	}
	return []string{filepath.Join(c.Home, "registry")}, nil
}

func openRegistry(c config.Config, location string) (registry.Registry, error) {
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
