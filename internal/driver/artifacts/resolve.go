package artifacts

import (
	"context"
	"errors"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/choose"
	"github.com/batak-lang/batak/internal/maven/graph"
	"github.com/batak-lang/batak/internal/maven/pom"
	"github.com/batak-lang/batak/internal/maven/repo"
	"github.com/batak-lang/batak/manifest"
)

// A resolution answers a request that the lock does not.
type resolution struct {
	request
	source
	config config.Config
	old    manifest.LockedArtifacts
}

func newResolution(cfg config.Config, client *repo.Client, asked request, old manifest.LockedArtifacts, update func(string) bool) *resolution {
	return &resolution{asked, newSource(client, old, update), cfg, old}
}

func (r *resolution) run(ctx context.Context) (locked manifest.LockedArtifacts, err error) {
	digest := r.digest() // of what the manifests say, before any of it is moved
	moves, err := r.move(ctx)
	if err != nil {
		return locked, err
	}
	advance, finish := config.Progress(r.config.Reporter, "Resolving", 0)
	defer finish()
	g, err := r.collect(ctx, advance)
	if err != nil {
		return locked, err
	}
	selection, err := r.choose(ctx, g)
	if err != nil {
		return locked, err
	}
	locked = entriesOf(selection)
	locked.Requests, locked.Updates = digest, moves
	return locked, r.pinSnapshots(ctx, locked.Releases)
}

// collect keeps the ranges where the old lock has them, unless one now needs more.
func (r *resolution) collect(ctx context.Context, advance func(int64)) (*graph.Graph, error) {
	reader := pom.NewReader(r.source, Environment(r.config))
	g, err := graph.Collect(ctx, poms{reader, r.heldVersions, advance}, r.Request)
	if err != nil && len(r.held) > 0 && ctx.Err() == nil {
		return graph.Collect(ctx, poms{reader, r.client.Versions, advance}, r.Request)
	}
	return g, err
}

// poms is a [graph.Source] that reports each POM that is read.
type poms struct {
	reader   *pom.Reader
	versions func(context.Context, artifact.Name) ([]artifact.Version, error)
	advance  func(int64)
}

func (p poms) Effective(ctx context.Context, c artifact.Coordinates) (*pom.Project, error) {
	defer p.advance(1)
	return p.reader.Effective(ctx, c)
}

func (p poms) Versions(ctx context.Context, name artifact.Name) ([]artifact.Version, error) {
	return p.versions(ctx, name)
}

func (r *resolution) choose(ctx context.Context, g *graph.Graph) (*choose.Selection, error) {
	options := choose.Options{Defaults: map[artifact.Key]artifact.Version{}}
	for _, c := range r.defaults {
		options.Defaults[c.Key] = c.Version
	}
	for _, root := range r.Roots {
		options.Roots = append(options.Roots, root.Name)
	}
	selection, err := choose.Choose(ctx, g, NewOracle(r.config, r.Jar), options)
	if conflict, ok := errors.AsType[*choose.Conflict](err); ok {
		d := diagnosticOf(choose.Warning(*conflict))
		d.Severity = diag.Error
		return nil, d
	}
	if failed, ok := errors.AsType[*choose.FetchError](err); ok && ctx.Err() == nil {
		return nil, failed.Path[len(failed.Path)-1].Explain(failed.Jar, failed.Err)
	}
	return selection, err
}

func (r *resolution) pinSnapshots(ctx context.Context, releases []*manifest.LockedArtifact) error {
	for _, a := range releases {
		if c := CoordinatesOf(a); c.Version.IsSnapshot() && a.SHA256 != "" {
			file, err := r.build(ctx, c)
			if err != nil {
				return Explain(c, err)
			}
			if file != c {
				a.Snapshot = string(file.Version)
			}
		}
	}
	return nil
}
