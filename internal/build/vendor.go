package build

import (
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

// Vendor copies into the directory registry at dir every release that resolution reads, and returns them. That is more
// than the lock holds: a superseded release still has its say in what is selected. Nothing in dir is removed.
func (p *Project) Vendor(ctx context.Context, dir string) ([]manifest.ID, error) {
	target, err := registry.OpenDir(dir)
	if err != nil {
		return nil, err
	}
	log := &readLog{Registry: p.registry, read: map[manifest.ID]manifest.Checksum{}}
	logged := *p
	logged.registry = log
	graph, err := logged.Resolve(ctx)
	if err != nil {
		return nil, err
	}
	// The next resolution starts from the lock that this one gives, and may read other releases for it.
	next := resolver.Options{Lock: graph.Lock(), LoadPath: (*manifest.Manifest).LoadDependency}
	if _, err := resolver.Resolve(ctx, p.Manifest, log, next); err != nil {
		return nil, err
	}
	ids := slices.SortedFunc(maps.Keys(log.read), manifest.ID.Compare)
	for _, id := range ids {
		if err := p.copyRelease(ctx, target, id, log.read[id]); err != nil {
			return nil, err
		}
	}
	return ids, p.saveLock(graph.Lock())
}

// copyRelease also brings the package's yank marks up to date, since they steer resolution.
func (p *Project) copyRelease(ctx context.Context, target *registry.Dir, id manifest.ID, sum manifest.Checksum) error {
	held, err := target.Versions(ctx, id.Name)
	if err != nil {
		return err
	}
	if slices.ContainsFunc(held, func(h manifest.Published) bool { return h.Version == id.Version }) {
		if _, err := target.Fetch(ctx, id, sum); err != nil {
			return err
		}
	} else {
		release, err := p.registry.Fetch(ctx, id, sum)
		if err != nil {
			return err
		}
		p.config.Reporter.Status("Copying", id.String())
		if err := target.Publish(ctx, release); err != nil {
			return err
		}
		held = append(held, manifest.Published{Version: id.Version})
	}
	originals, err := p.registry.Versions(ctx, id.Name)
	if err != nil {
		return err
	}
	for _, original := range originals {
		if slices.Contains(held, manifest.Published{Version: original.Version, Yanked: !original.Yanked}) {
			if err := target.Yank(ctx, manifest.ID{Name: id.Name, Version: original.Version}, original.Yanked); err != nil {
				return err
			}
		}
	}
	return nil
}

// A readLog is a registry that notes the releases whose manifests are read.
type readLog struct {
	registry.Registry
	mutex sync.Mutex
	read  map[manifest.ID]manifest.Checksum
}

func (l *readLog) Manifest(ctx context.Context, id manifest.ID) (*manifest.Manifest, manifest.Checksum, error) {
	m, sum, err := l.Registry.Manifest(ctx, id)
	if err == nil {
		l.mutex.Lock()
		defer l.mutex.Unlock()
		l.read[m.ID()] = sum
	}
	return m, sum, err
}
