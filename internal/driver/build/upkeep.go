package build

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

const (
	codeNoLock        diag.Code = "no-lock"
	codeNoSuchRelease diag.Code = "missing-version"
)

// Yank marks exactly this release as one that new resolutions avoid, or takes the mark away. It needs no project.
// It returns the release as it was published, and whether anything changed.
func Yank(ctx context.Context, config Config, id manifest.ID, yanked bool) (manifest.ID, bool, error) {
	p, err := openIfAny(config)
	if err != nil {
		return id, false, err
	}
	nearest, err := resolver.Select(ctx, p.registry, id.Name, &manifest.Requirement{Min: id.Version})
	if err != nil {
		return id, false, err
	}
	if nearest.Version != id.Version {
		return id, false, problem(codeNoSuchRelease, "%s is not in the registry %s", id, p.Registry()).Notef("the next one up is %s", nearest)
	}
	versions, err := p.registry.Versions(ctx, id.Name)
	if err != nil || slices.Contains(versions, manifest.Published{Version: id.Version, Yanked: yanked}) {
		return nearest, false, err
	}
	return nearest, true, p.registry.Yank(ctx, nearest, yanked)
}

// Verify reads every file of each release in the lock, and returns those releases if all match their checksums.
// It writes nothing.
func (p *Project) Verify(ctx context.Context) ([]manifest.Locked, error) {
	if p.lock == nil {
		if len(p.Manifest.Dependencies)+len(p.Manifest.DevDependencies) == 0 {
			return nil, nil
		}
		return nil, problem(codeNoLock, "there is no %s to verify", manifest.LockName).Helpf("run `batak lock`")
	}
	verified := slices.DeleteFunc(slices.Clone(p.lock.Packages), func(l manifest.Locked) bool { return l.Checksum == "" })
	err := readEach(ctx, p.config.Reporter, "Verifying", verified, func(ctx context.Context, _ int, l manifest.Locked) error {
		_, err := p.registry.Fetch(ctx, l.ID, l.Checksum)
		return err
	})
	if err != nil {
		return nil, err
	}
	if p.config.Locked {
		if _, err := p.Resolve(ctx); err != nil {
			return nil, err
		}
	}
	return verified, nil
}
