// Package publish changes what a registry holds: it publishes projects, imports jars and yanks releases. A release is
// for ever, so each new one passes a gate, which compares its interface with those of its neighbours.
package publish

import (
	"cmp"
	"context"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/sys/workdir"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

const codeHidden diag.Code = "hidden-releases"

// A candidate is a release on its way into a registry.
type candidate struct {
	history
	manifest *manifest.Manifest
}

func candidateOf(p *project.Project) candidate {
	return candidate{history{p.Config, p.Claiming(p.Manifest.Name)}, p.Manifest}
}

// Package checks the project as its dependents will get it, and returns a release that the registry would accept.
// It writes nothing.
func Package(ctx context.Context, p *project.Project) (*registry.Release, error) {
	// What the manifest alone rules out is refused before any work is done.
	draft, err := registry.NewRelease(p.Manifest, "", nil)
	if err != nil {
		return nil, err
	}
	if err := requireVersions(p.Manifest); err != nil {
		return nil, err
	}
	if err := p.CheckPublish(ctx, draft); err != nil {
		return nil, err
	}
	files, err := documents(p)
	if err != nil {
		return nil, err
	}
	own, err := p.Resolve(ctx) // holds the registry to the lock's checksums
	if err != nil {
		return nil, err
	}
	graph, err := p.ResolvePublished(ctx)
	if err != nil {
		return nil, err
	}
	checked, err := build.Graph(ctx, p, graph)
	if err != nil {
		problems := fault.Diagnostics(err)
		noteMinimums(problems[0], p.Config.Dir, own.Graph, graph.Graph)
		return nil, problems
	}
	if err := cmp.Or(checked.Publishable(), requireNamed(p.Manifest, checked)); err != nil {
		return nil, err
	}
	for _, f := range checked.Sources() {
		files = append(files, registry.File{Path: f.Path, Data: []byte(f.Text)})
	}
	release, err := registry.NewRelease(p.Manifest, checked.Interface(), files)
	if err != nil {
		return nil, err
	}
	warnOfHiding(ctx, p.Config.Reporter, p.Catalog, p.Manifest.Name)
	return release, candidateOf(p).gate(ctx, release)
}

// warnOfHiding says so if a name is about to pass from a later registry of a list to the first. A later one that
// cannot be asked does not hold up a release, since it has no say in it.
func warnOfHiding(ctx context.Context, reporter config.Reporter, catalog project.Catalog, name manifest.Name) {
	first := catalog.Publisher.Location()
	if owner, err := catalog.Owner(ctx, name); err == nil && owner != first {
		reporter.Warn(diag.List{diag.Warningf(codeHidden, nil, diag.Span{}, "a release of %s in %s hides those in %s", name, first, owner).
			Notef("the first registry of the list that has a name owns it").
			Helpf("to add a release to those, pass --registry %s", owner)})
	}
}

// Publish adds a release from Package to the project's registry. Where publishers take turns, it passes the gate once
// more in its turn, since a rival may have become its neighbour.
func Publish(ctx context.Context, p *project.Project, release *registry.Release) error {
	c := candidateOf(p)
	return c.publishIf(ctx, release, func() error { return c.gate(ctx, release) })
}

func (c candidate) publishIf(ctx context.Context, release *registry.Release, gate func() error) error {
	if err := c.config.Denied(); err != nil {
		return err
	}
	if dir, ok := c.Publisher.(*registry.Dir); ok {
		return dir.PublishIf(ctx, release, gate)
	}
	return c.Publisher.Publish(ctx, release)
}

// noteMinimums tells why a project that passes `batak check` may yet fail to publish.
func noteMinimums(d *diag.Diagnostic, dir workdir.Dir, own, published *resolver.Graph) {
	for _, edge := range published.Root.Dependencies {
		low := edge.To
		switch used := own.Find(low.Name, low.Version.Major); {
		case used == nil:
		case used.Local:
			d.Notef("publishing checks against %s in the registry, and not against the folder %s", low.ID, dir.Shorten(used.Manifest.Dir))
		case used.Override != nil && used.Version != low.Version:
			d.Notef("publishing checks against %s, and not against %s: dependents do not get your [overrides]", low.ID, used.Version)
		case used.Version != low.Version:
			d.Notef("publishing checks against %s, the lowest that %s allows, though your builds use %s", low.ID, manifest.FileName, used.Version).
				Helpf("if the code needs that release, ask for %q", manifest.Requirement{Min: used.Version})
		}
	}
}
