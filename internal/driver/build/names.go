package build

import (
	"context"
	"slices"
	"time"

	"github.com/batak-lang/batak/manifest"
)

// completionTimeout keeps a silent server from holding up a shell.
const completionTimeout = 2 * time.Second

// PublishedNames lists the packages of the registry that a command would use here.
func PublishedNames(ctx context.Context, config Config) ([]manifest.Name, error) {
	p, err := openIfAny(config)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, completionTimeout)
	defer cancel()
	return p.registry.Packages(ctx)
}

// PublishedVersions lists a package's releases in that registry, from lowest to highest.
func PublishedVersions(ctx context.Context, config Config, name manifest.Name) ([]manifest.Published, error) {
	p, err := openIfAny(config)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, completionTimeout)
	defer cancel()
	return p.registry.Versions(ctx, name)
}

// Listed returns the dependencies in the manifest, the dev-dependencies last. Each has its name and its lowest
// version. A path that leads to no package has version 0.0.0, unless one is written beside it.
func (p *Project) Listed() []manifest.ID {
	var ids []manifest.ID
	for _, d := range slices.Concat(p.Manifest.Dependencies, p.Manifest.DevDependencies) {
		version, _ := p.lowestOf(d)
		ids = append(ids, manifest.ID{Name: d.Name, Version: version})
	}
	return ids
}

// lowestOf returns the lowest version that a dependency of the project allows, if that can be told.
func (p *Project) lowestOf(d manifest.Dependency) (manifest.Version, bool) {
	if d.Requirement != nil {
		return d.Requirement.Min, true
	}
	m, err := p.Manifest.LoadDependency(d)
	if err != nil {
		return manifest.Version{}, false
	}
	return m.Version, true
}

// Held returns the releases in the lock on disk.
func (p *Project) Held() []manifest.ID {
	var ids []manifest.ID
	if p.lock != nil {
		for _, locked := range p.lock.Packages {
			ids = append(ids, locked.ID)
		}
	}
	return ids
}
