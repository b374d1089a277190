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

// A Mark is the state of a release after Yank.
type Mark struct {
	ID      manifest.ID // as it was published
	Reason  string
	Changed bool
}

// Yank marks exactly this release as one that new resolutions avoid, or takes the mark away. It needs no project.
// A reason, if it is not empty, replaces any that the mark has.
func Yank(ctx context.Context, cfg config.Config, id manifest.ID, yanked bool, reason string) (Mark, error) {
	catalog, err := project.Around(cfg)
	if err != nil {
		return Mark{}, err
	}
	nearest, err := resolver.Select(ctx, catalog.Source, id.Name, &manifest.Requirement{Min: id.Version})
	if err != nil {
		return Mark{}, err
	}
	if nearest.Version != id.Version {
		return Mark{}, fault.New(codeNoSuchRelease, "%s is not in the registry %s", id, catalog.Source.Location()).Notef("the next one up is %s", nearest)
	}
	versions, err := catalog.Source.Versions(ctx, id.Name)
	if err != nil {
		return Mark{}, err
	}
	if slices.Contains(versions, manifest.Published{Version: id.Version, Yanked: yanked}) {
		if held := catalog.YankReason(ctx, nearest); reason == "" || reason == held {
			return Mark{nearest, held, false}, nil
		}
	}
	if err := catalog.Yank(ctx, nearest, yanked, reason); err != nil {
		return Mark{}, err
	}
	return Mark{nearest, catalog.YankReason(ctx, nearest), true}, nil
}
