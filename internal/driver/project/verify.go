package project

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/artifacts"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/manifest"
)

const codeNoLock diag.Code = "no-lock"

// Verify reads every file of each release in the lock, and returns its packages and its jars if all match their checksums.
// It writes nothing.
func (p *Project) Verify(ctx context.Context) ([]manifest.Locked, []artifact.Coordinates, error) {
	if p.lock == nil {
		if m := p.Manifest; len(m.Dependencies)+len(m.DevDependencies)+len(m.Artifacts)+len(m.DevArtifacts) == 0 {
			return nil, nil, nil
		}
		return nil, nil, fault.New(codeNoLock, "there is no %s to verify", manifest.LockName).Helpf("run `batak lock`")
	}
	verified := slices.DeleteFunc(slices.Clone(p.lock.Packages), func(l manifest.Locked) bool { return l.Checksum == "" })
	err := config.ReadEach(ctx, p.Config.Reporter, "Verifying", verified, func(ctx context.Context, _ int, l manifest.Locked) error {
		_, err := p.Source.Fetch(ctx, l.ID, l.Checksum)
		return err
	})
	jars, damage := artifacts.Verify(ctx, p.Config, p.Manifest, p.lock.Artifacts)
	if err := fault.Merge([]error{err, damage}).Err(); err != nil {
		return nil, nil, err
	}
	if p.Config.Locked {
		if _, err := p.Resolve(ctx); err != nil {
			return nil, nil, err
		}
	}
	return verified, jars, nil
}
