package browse

import (
	"context"

	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// An Interface is all that other releases can see of one, in the notation that a registry stores.
type Interface struct {
	manifest.ID
	Text string
}

// OwnInterface checks the project, and returns its interface. It writes nothing.
func OwnInterface(ctx context.Context, p *project.Project) (Interface, error) {
	checked, err := build.Inspect(ctx, p)
	if err != nil {
		return Interface{}, err
	}
	return Interface{p.Manifest.ID(), checked.Interface()}, nil
}

// StoredInterface returns the interface of a published release: the newest if want is nil. It needs no project, but
// inside one it uses that project's registry, and holds the release to the checksum in its lock.
func StoredInterface(ctx context.Context, cfg config.Config, name manifest.Name, want *manifest.Requirement) (Interface, error) {
	catalog, err := project.Around(cfg)
	if err != nil {
		return Interface{}, err
	}
	id, err := resolver.Select(ctx, catalog.Source, name, want)
	if err != nil {
		return Interface{}, err
	}
	src, err := catalog.Interface(ctx, id)
	if err != nil {
		return Interface{}, err
	}
	return Interface{id, src.Text}, nil
}
