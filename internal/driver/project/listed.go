package project

import (
	"slices"

	"github.com/batak-lang/batak/manifest"
)

// Listed returns the dependencies in the manifest, the dev-dependencies last. Each has its name and its lowest
// version. A path that leads to no package has version 0.0.0, unless one is written beside it.
func (p *Project) Listed() []manifest.ID {
	var ids []manifest.ID
	for _, d := range slices.Concat(p.Manifest.Dependencies, p.Manifest.DevDependencies) {
		version, _ := p.LowestOf(d)
		ids = append(ids, manifest.ID{Name: d.Name, Version: version})
	}
	return ids
}

// LowestOf returns the lowest version that a dependency of the project allows, if that can be told.
func (p *Project) LowestOf(d manifest.Dependency) (manifest.Version, bool) {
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

// ListedArtifacts returns the name of each artifact in the manifest's lists of dependencies, once for each major.
func (p *Project) ListedArtifacts() (names []string) {
	for _, a := range slices.Concat(p.Manifest.Artifacts, p.Manifest.DevArtifacts) {
		names = append(names, a.Name)
	}
	return names
}

// HeldArtifacts returns the name of each artifact in the lock on disk, once for each release.
func (p *Project) HeldArtifacts() (names []string) {
	if p.lock != nil {
		for _, a := range p.lock.Artifacts.Releases {
			names = append(names, a.Name)
		}
	}
	return names
}
