package project

import (
	"context"
	"path/filepath"
	"slices"
	"sync"

	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

// VendoredArtifacts is the folder of a vendored registry that is a Maven repository.
const VendoredArtifacts = "maven"

// Vendor copies into the directory registry at dir every release that resolution reads, and returns them. That is more
// than the lock holds: a superseded release still has its say in what is selected. Nothing in dir is removed.
// It also returns the jars that it puts in [VendoredArtifacts].
func (p *Project) Vendor(ctx context.Context, dir string) ([]manifest.ID, []artifact.Coordinates, error) {
	target, err := registry.OpenDirAs(p.Config.Dir.Path(dir), dir)
	if err != nil {
		return nil, nil, err
	}
	remembered := p.Remembered()
	v := &vendoring{source: newSnapshot(p.Source, remembered), content: remembered, target: target, reporter: p.Config.Reporter}
	packages, err := p.resolveFrom(ctx, v.source, p.Manifest, resolver.Options{Lock: p.lock})
	if err != nil {
		return nil, nil, err
	}
	graph, err := p.accept(ctx, packages, Updates{}, "lock")
	if err != nil {
		return nil, nil, err
	}
	// The next resolution starts from the lock that this one gives, and may read other releases for it.
	if _, err := p.resolveFrom(ctx, v.source, p.Manifest, resolver.Options{Lock: graph.Lock()}); err != nil {
		return nil, nil, err
	}
	if err := p.Config.Denied(); err != nil {
		return nil, nil, err
	}
	releases := v.source.releases()
	if err := config.ReadEach(ctx, v.reporter, "Vendoring", releases, v.copyRelease); err != nil {
		return nil, nil, err
	}
	var ids []manifest.ID
	for i, r := range releases {
		if ids = append(ids, r.manifest.ID()); i == 0 || ids[i].Name != ids[i-1].Name {
			if err := v.copyYanks(ctx, ids[i].Name); err != nil {
				return nil, nil, err
			}
		}
	}
	jars, err := graph.Artifacts.Vendor(ctx, graph.Graph, filepath.Join(p.Config.Dir.Path(dir), VendoredArtifacts))
	if err != nil {
		return nil, nil, err
	}
	return ids, jars, p.SaveLock(graph.Lock())
}

// A vendoring is the state of one call of Vendor.
type vendoring struct {
	source   *snapshot
	content  registry.Source // the source, where a cache may answer: content is asked for by its checksum
	target   *registry.Dir
	writing  sync.Mutex // publishers take turns anyway, and would poll for theirs
	reporter config.Reporter
}

// copyRelease only verifies a release that is there already.
func (v *vendoring) copyRelease(ctx context.Context, _ int, r seenRelease) error {
	id := r.manifest.ID()
	held, err := v.target.Versions(ctx, id.Name)
	if err != nil {
		return err
	}
	if slices.ContainsFunc(held, func(h manifest.Published) bool { return h.Version == id.Version }) {
		_, err := v.target.Fetch(ctx, id, r.checksum)
		return err
	}
	release, err := v.content.Fetch(ctx, id, r.checksum)
	if err != nil {
		return err
	}
	v.writing.Lock()
	defer v.writing.Unlock()
	v.reporter.Status("Copying", id.String())
	return v.target.Publish(ctx, release)
}

// copyYanks brings a package's yank marks up to date, since they steer resolution.
func (v *vendoring) copyYanks(ctx context.Context, name manifest.Name) error {
	held, err := v.target.Versions(ctx, name)
	if err != nil {
		return err
	}
	originals, err := v.source.Versions(ctx, name)
	if err != nil {
		return err
	}
	for _, original := range originals {
		i := slices.IndexFunc(held, func(h manifest.Published) bool { return h.Version == original.Version })
		if i >= 0 && (original.Yanked || held[i].Yanked) {
			if err := v.copyYank(ctx, manifest.ID{Name: name, Version: original.Version}, original.Yanked); err != nil {
				return err
			}
		}
	}
	return nil
}

// copyYank leaves a mark that says the same as it is.
func (v *vendoring) copyYank(ctx context.Context, id manifest.ID, yanked bool) error {
	if yanked {
		// Offline, the reason may be out of reach. The mark is what steers, so it is copied all the same.
		reason, err := v.source.YankReason(ctx, id)
		if copied, _ := v.target.YankReason(ctx, id); err == nil && copied != reason {
			return v.target.YankBecause(ctx, id, reason)
		}
	}
	return v.target.Yank(ctx, id, yanked)
}
