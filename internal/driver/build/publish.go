package build

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

// Registry names the project's registry.
func (p *Project) Registry() string { return p.registry.Location() }

// Package checks the project as its dependents will get it, and returns a release that the registry would accept.
// It writes nothing.
func (p *Project) Package(ctx context.Context) (*registry.Release, error) {
	// What the manifest alone rules out is refused before any work is done.
	draft, err := registry.NewRelease(p.Manifest, "", nil)
	if err != nil {
		return nil, err
	}
	if err := registry.CheckPublish(ctx, p.registry, draft); err != nil {
		return nil, err
	}
	own, err := p.Resolve(ctx) // holds the registry to the lock's checksums
	if err != nil {
		return nil, err
	}
	graph, err := p.resolveFrom(ctx, p.registry, asPublished(p.Manifest), nil, nil)
	if err != nil {
		return nil, err
	}
	c, err := p.check(ctx, graph)
	if err != nil {
		problems := Diagnostics(err)
		noteMinimums(problems[0], own, graph)
		return nil, problems
	}
	root := c.root()
	files := make([]registry.File, len(root.sources))
	for i, src := range root.sources {
		files[i] = registry.File{Path: root.paths[i], Data: []byte(src.Text)}
	}
	release, err := registry.NewRelease(p.Manifest, root.derived, files)
	if err != nil {
		return nil, err
	}
	return release, p.gate(ctx, release)
}

// Publish adds a release from Package to the project's registry. Where publishers take turns, it passes the gate once
// more in its turn, since a rival may have become its neighbour.
func (p *Project) Publish(ctx context.Context, release *registry.Release) error {
	return p.publishIf(ctx, release, func() error { return p.gate(ctx, release) })
}

func (p *Project) publishIf(ctx context.Context, release *registry.Release, gate func() error) error {
	if dir, ok := p.registry.(*registry.Dir); ok {
		return dir.PublishIf(ctx, release, gate)
	}
	return p.registry.Publish(ctx, release)
}

// asPublished returns the manifest as dependents read it: without paths and dev-dependencies. They do not have the
// lock either, so a release must work with the lowest versions that it asks for.
func asPublished(m *manifest.Manifest) *manifest.Manifest {
	published := *m
	published.DevDependencies = nil
	published.Dependencies = slices.Clone(m.Dependencies)
	for i := range published.Dependencies {
		published.Dependencies[i].Path = ""
	}
	return &published
}

// noteMinimums tells why a project that passes `batak check` may yet fail to publish.
func noteMinimums(d *diag.Diagnostic, own, published *resolver.Graph) {
	for _, edge := range published.Root.Dependencies {
		low := edge.To
		switch used := own.Find(low.Name, low.Version.Major); {
		case used == nil:
		case used.Local:
			d.Notef("publishing checks against %s in the registry, and not against the folder %s", low.ID, shorten(used.Manifest.Dir))
		case used.Version != low.Version:
			d.Notef("publishing checks against %s, the lowest that %s allows, though your builds use %s", low.ID, manifest.FileName, used.Version).
				Helpf("if the code needs that release, ask for %q", manifest.Requirement{Min: used.Version})
		}
	}
}
