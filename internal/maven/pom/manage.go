package pom

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"deps.dev/util/maven"
	"golang.org/x/sync/errgroup"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// A bomCache holds the entries of finished BOMs. Nobody waits for one: two goroutines that entered a circle of imports
// from both sides would wait for ever.
type bomCache struct {
	mu      sync.Mutex
	entries map[artifact.Coordinates][]maven.Dependency
}

func (b *bomCache) load(c artifact.Coordinates) ([]maven.Dependency, bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	entries, ok := b.entries[c]
	return entries, ok
}

func (b *bomCache) store(c artifact.Coordinates, entries []maven.Dependency) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.entries == nil {
		b.entries = map[artifact.Coordinates][]maven.Dependency{}
	}
	b.entries[c] = entries
}

// An importer walks the BOMs behind one POM.
type importer struct {
	*Reader
	trail   []artifact.Coordinates
	imports int
}

// managed returns a model's dependencyManagement. Its own entries win, then those of the BOM that it imports first.
func (im *importer) managed(ctx context.Context, model *document) ([]maven.Dependency, error) {
	own, boms := splitImports(model.DependencyManagement.Dependencies)
	if im.imports += len(boms); im.imports > maxImports {
		return nil, fmt.Errorf("there are more BOMs than the limit of %d", maxImports)
	}
	im.prefetch(ctx, boms)
	var imported []maven.Dependency
	for _, c := range boms {
		entries, err := im.bom(ctx, c)
		if err != nil {
			return nil, needed("BOM", c, err)
		}
		if len(own)+len(imported)+len(entries) > maxManaged {
			return nil, fmt.Errorf("it manages more dependencies than the limit of %d", maxManaged)
		}
		imported = append(imported, entries...)
	}
	return extended(own, imported), nil
}

func splitImports(entries []maven.Dependency) (own []maven.Dependency, boms []artifact.Coordinates) {
	own = make([]maven.Dependency, 0, len(entries))
	for _, d := range entries {
		if d.Scope == "import" && d.Type == artifact.POM {
			boms = append(boms, coordinates(maven.ProjectKey{GroupID: d.GroupID, ArtifactID: d.ArtifactID, Version: d.Version}))
		} else {
			own = append(own, d)
		}
	}
	return own, boms
}

// prefetch reads BOMs side by side. Errors are remembered, and met in the order of the imports.
func (im *importer) prefetch(ctx context.Context, boms []artifact.Coordinates) {
	var group errgroup.Group
	group.SetLimit(16)
	for _, c := range boms {
		group.Go(func() error {
			_, err := im.model(ctx, c)
			return err
		})
	}
	_ = group.Wait()
}

func (im *importer) bom(ctx context.Context, c artifact.Coordinates) ([]maven.Dependency, error) {
	if entries, ok := im.boms.load(c); ok {
		return entries, nil
	}
	if slices.Contains(im.trail, c) {
		return nil, errors.New("it imports itself; BOMs cannot form a circle")
	}
	model, err := im.model(ctx, c)
	if err != nil {
		return nil, err
	}
	im.trail = append(im.trail, c)
	entries, err := im.managed(ctx, model)
	im.trail = im.trail[:len(im.trail)-1]
	if err == nil {
		im.boms.store(c, entries)
	}
	return entries, err
}

// completed fills in what the dependencies leave open. Whether one is optional is never managed.
func completed(dependencies, managed []maven.Dependency) []maven.Dependency {
	dependencies = slices.Clone(dependencies)
	places := make(map[maven.DependencyKey][]*maven.Dependency, len(dependencies))
	for i, d := range dependencies {
		places[keyOf(d)] = append(places[keyOf(d)], &dependencies[i])
	}
	for _, m := range managed {
		for _, d := range places[keyOf(m)] {
			d.Version, d.Scope = cmp.Or(d.Version, m.Version), cmp.Or(d.Scope, m.Scope)
			if len(d.Exclusions) == 0 {
				d.Exclusions = m.Exclusions
			}
		}
		delete(places, keyOf(m))
	}
	return dependencies
}
