package publish

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

const codeNoSuchRelease diag.Code = "missing-version"

// Yank marks exactly this release as one that new resolutions avoid, or takes the mark away. It needs no project.
// It returns the release as it was published, and whether anything changed.
func Yank(ctx context.Context, cfg config.Config, id manifest.ID, yanked bool) (manifest.ID, bool, error) {
	catalog, err := project.Around(cfg)
	if err != nil {
		return id, false, err
	}
	nearest, err := resolver.Select(ctx, catalog.Source, id.Name, &manifest.Requirement{Min: id.Version})
	if err != nil {
		return id, false, err
	}
	if nearest.Version != id.Version {
		return id, false, fault.New(codeNoSuchRelease, "%s is not in the registry %s", id, catalog.Source.Location()).Notef("the next one up is %s", nearest)
	}
	versions, err := catalog.Source.Versions(ctx, id.Name)
	if err != nil || slices.Contains(versions, manifest.Published{Version: id.Version, Yanked: yanked}) {
		return nearest, false, err
	}
	return nearest, true, catalog.Publisher.Yank(ctx, nearest, yanked)
}
