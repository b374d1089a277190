package project

import (
	"cmp"
	"context"
	"slices"

	"github.com/batak-lang/batak/internal/driver/artifacts"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// A Resolution is all that a project gets: its batak packages, and the Maven artifacts that those name.
type Resolution struct {
	*resolver.Graph
	Artifacts *artifacts.Set // nil if there are none
}

// Lock returns the lock that records the resolution.
func (r *Resolution) Lock() *manifest.Lock {
	lock := r.Graph.Lock()
	r.Artifacts.Record(lock)
	return lock
}

// Updates says what a resolution moves from where the lock has it. The zero value moves nothing.
type Updates struct {
	Packages  func(manifest.Name) bool
	Pins      []resolver.Pin
	Artifacts func(name string) bool  // of GROUP:ARTIFACT
	Moves     []manifest.LockedUpdate // of artifacts, to exact versions
}

// Resolve selects the project's releases. It writes nothing.
func (p *Project) Resolve(ctx context.Context) (*Resolution, error) {
	return p.ResolveWith(ctx, p.Manifest, Updates{}, "lock")
}

// ResolveWith resolves a manifest against the project's lock. The command is the one to advise if --locked forbids the
// result.
func (p *Project) ResolveWith(ctx context.Context, m *manifest.Manifest, updates Updates, command string) (*Resolution, error) {
	var graph *resolver.Graph
	var err error
	if m == p.Manifest && updates.Packages == nil && updates.Pins == nil {
		graph, err = p.resolveLocked(ctx)
	}
	if graph == nil && err == nil {
		graph, err = p.resolveFrom(ctx, p.Source, m, resolver.Options{Lock: p.lock, Update: updates.Packages, Pins: updates.Pins})
	}
	if err != nil {
		return nil, err
	}
	return p.accept(ctx, graph, updates, command)
}

// withArtifacts completes a graph.
func (p *Project) withArtifacts(ctx context.Context, graph *resolver.Graph, lock *manifest.Lock, updates Updates) (*Resolution, error) {
	if len(updates.Moves) > 0 {
		moved := *cmp.Or(lock, &manifest.Lock{})
		// Of two moves from one version the later counts, and without its digest the lock answers no request.
		moved.Artifacts.Updates, moved.Artifacts.Requests = slices.Concat(moved.Artifacts.Updates, updates.Moves), ""
		lock = &moved
	}
	set, err := artifacts.Resolve(ctx, p.Config, graph, lock, updates.Artifacts)
	if err != nil {
		return nil, err
	}
	return &Resolution{graph, set}, nil
}

// ResolveAfresh is Resolve with nothing remembered of a server, so that it sees the latest yank marks. It leaves the
// graph's warnings to the caller.
func (p *Project) ResolveAfresh(ctx context.Context) (*Resolution, error) {
	graph, err := p.resolveFrom(ctx, p.Source, p.Manifest, resolver.Options{Lock: p.lock})
	if err != nil {
		return nil, err
	}
	r, err := p.withArtifacts(ctx, graph, p.lock, Updates{})
	if err == nil && p.Config.Locked {
		err = p.requireCurrent(r.Lock(), "lock")
	}
	return r, err
}

// resolveLocked spares a server the questions that the lock has settled. It returns nothing if the lock is not the
// answer after all, since then what was remembered of the server may be out of date.
func (p *Project) resolveLocked(ctx context.Context) (*resolver.Graph, error) {
	view := p.Remembered()
	if view == p.Source || p.lock == nil {
		return nil, nil
	}
	graph, err := p.resolveFrom(ctx, view, p.Manifest, resolver.Options{Lock: p.lock})
	if err == nil && (&manifest.Lock{Packages: p.lock.Packages}).Equal(graph.Lock()) || fault.InServer(err) {
		return graph, err
	}
	return nil, nil
}

// resolveFrom runs the resolver, and shows how many releases it has read.
func (p *Project) resolveFrom(ctx context.Context, reg resolver.Registry, m *manifest.Manifest, options resolver.Options) (*resolver.Graph, error) {
	advance, finish := config.Progress(p.Config.Reporter, "Resolving", 0)
	defer finish()
	options.LoadPath = (*manifest.Manifest).LoadDependency
	return resolver.Resolve(ctx, m, counted{reg, advance}, options)
}

// counted is a registry that reports each manifest that is read.
type counted struct {
	resolver.Registry
	advance func(int64)
}

func (c counted) Manifest(ctx context.Context, id manifest.ID) (*manifest.Manifest, manifest.Checksum, error) {
	defer c.advance(1)
	return c.Registry.Manifest(ctx, id)
}

func (c counted) YankReason(ctx context.Context, id manifest.ID) (string, error) {
	return yankReason(ctx, c.Registry, id)
}

// accept completes a graph with its artifacts, holds the whole to --locked, and passes on its warnings.
func (p *Project) accept(ctx context.Context, graph *resolver.Graph, updates Updates, command string) (*Resolution, error) {
	r, err := p.withArtifacts(ctx, graph, p.lock, updates)
	if err == nil && p.Config.Locked {
		err = p.requireCurrent(r.Lock(), command)
	}
	if err != nil {
		return nil, err
	}
	p.Config.Reporter.Warn(slices.Concat(graph.Warnings, r.Artifacts.Diagnostics()))
	return r, nil
}

// Lock resolves the project, and brings its lock up to date.
func (p *Project) Lock(ctx context.Context) (*Resolution, error) {
	graph, err := p.Resolve(ctx)
	if err != nil {
		return nil, err
	}
	return graph, p.SaveLock(graph.Lock())
}

// ResolvePublished selects releases as a dependent of the project would, who has no lock.
func (p *Project) ResolvePublished(ctx context.Context) (*Resolution, error) {
	graph, err := p.resolveFrom(ctx, p.Source, AsPublished(p.Manifest), resolver.Options{})
	if err != nil {
		return nil, err
	}
	return p.withArtifacts(ctx, graph, nil, Updates{})
}

// AsPublished returns the manifest as dependents read it: without paths, overrides, BOMs and dev-dependencies. They do not
// have the lock either, so a release must work with the lowest versions that it asks for.
func AsPublished(m *manifest.Manifest) *manifest.Manifest {
	published := *m
	published.DevDependencies, published.Overrides = nil, nil
	published.DevArtifacts, published.ArtifactOverrides, published.Maven.BOMs = nil, nil, nil
	published.Dependencies = slices.Clone(m.Dependencies)
	for i := range published.Dependencies {
		published.Dependencies[i].Path = ""
	}
	return &published
}
