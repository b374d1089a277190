package build

import (
	"context"

	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

// A Project is a root manifest, with its lock and its registry.
type Project struct {
	Manifest *manifest.Manifest

	config   Config
	dir      string
	lock     *manifest.Lock // nil if there is none yet
	registry registry.Registry

	littered   bool // a killed edit has left a pending lock
	unfinished bool // and that is the lock that counts
}

// Open reads the project that the working folder is in.
func Open(config Config) (*Project, error) {
	dir, err := findProject()
	if err != nil {
		return nil, err
	}
	p := &Project{config: config, dir: dir}
	if err := p.readFiles(); err != nil {
		return nil, err
	}
	if p.registry, err = config.openRegistry(p.Manifest); err != nil {
		return nil, err
	}
	return p, nil
}

// Resolve selects the project's releases. It writes nothing.
func (p *Project) Resolve(ctx context.Context) (*resolver.Graph, error) {
	return p.resolveWith(ctx, p.Manifest, nil, "lock")
}

// resolveWith resolves a manifest against the project's lock, updating the packages that update, if not nil, picks.
// The command is the one to advise if --locked forbids the result.
func (p *Project) resolveWith(ctx context.Context, m *manifest.Manifest, update func(manifest.Name) bool, command string) (*resolver.Graph, error) {
	var graph *resolver.Graph
	var err error
	if m == p.Manifest && update == nil {
		graph, err = p.resolveLocked(ctx)
	}
	if graph == nil && err == nil {
		graph, err = p.resolveFrom(ctx, p.registry, m, p.lock, update)
	}
	if err != nil {
		return nil, err
	}
	return graph, p.accept(graph, command)
}

// resolveLocked spares a server the questions that the lock has settled. It returns nothing if the lock is not the
// answer after all, since then what was remembered of the server may be out of date.
func (p *Project) resolveLocked(ctx context.Context) (*resolver.Graph, error) {
	view := remembered(p.registry)
	if view == p.registry || p.lock == nil {
		return nil, nil
	}
	graph, err := p.resolveFrom(ctx, view, p.Manifest, p.lock, nil)
	if err == nil && p.lock.Equal(graph.Lock()) || serverFailed(err) {
		return graph, err
	}
	return nil, nil
}

// resolveFrom runs the resolver, and shows how many releases it has read.
func (p *Project) resolveFrom(ctx context.Context, reg resolver.Registry, m *manifest.Manifest, lock *manifest.Lock, update func(manifest.Name) bool) (*resolver.Graph, error) {
	advance, finish := progress(p.config.Reporter, "Resolving", 0)
	defer finish()
	return resolver.Resolve(ctx, m, counted{reg, advance}, resolver.Options{Lock: lock, LoadPath: (*manifest.Manifest).LoadDependency, Update: update})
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

// accept holds a resolution to --locked, and passes on its warnings.
func (p *Project) accept(graph *resolver.Graph, command string) error {
	if p.config.Locked {
		if err := p.requireCurrent(graph.Lock(), command); err != nil {
			return err
		}
	}
	p.config.Reporter.Warn(graph.Warnings)
	return nil
}

// Lock resolves the project, and brings its lock up to date.
func (p *Project) Lock(ctx context.Context) (*resolver.Graph, error) {
	graph, err := p.Resolve(ctx)
	if err != nil {
		return nil, err
	}
	return graph, p.saveLock(graph.Lock())
}

// Check typechecks the project and all that it depends on, and then brings its lock up to date.
func (p *Project) Check(ctx context.Context) error {
	c, err := p.resolveAndCheck(ctx)
	if err != nil {
		return err
	}
	return p.saveLock(c.graph.Lock())
}

// Program is Check for a project that is to be run.
func (p *Project) Program(ctx context.Context) (Program, error) {
	program, err := p.link(ctx)
	if err != nil {
		return nil, err
	}
	return p.config.connect(program, p.services())
}

func (p *Project) link(ctx context.Context) (Program, error) {
	c, err := p.resolveAndCheck(ctx)
	if err != nil {
		return nil, err
	}
	program, err := c.language.link(c.graph.Root)
	if err != nil {
		return nil, err
	}
	return program, p.saveLock(c.graph.Lock())
}

func (p *Project) resolveAndCheck(ctx context.Context) (*compilation, error) {
	graph, err := p.Resolve(ctx)
	if err != nil {
		return nil, err
	}
	return p.check(ctx, graph)
}
