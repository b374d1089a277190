package project

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/manifest"
)

const codeNoLock diag.Code = "no-lock"

// Verify reads every file of each release in the lock, and returns those releases if all match their checksums.
// It writes nothing.
func (p *Project) Verify(ctx context.Context) ([]manifest.Locked, error) {
	if p.lock == nil {
		if len(p.Manifest.Dependencies)+len(p.Manifest.DevDependencies) == 0 {
			return nil, nil
		}
		return nil, fault.New(codeNoLock, "there is no %s to verify", manifest.LockName).Helpf("run `batak lock`")
	}
	verified := slices.DeleteFunc(slices.Clone(p.lock.Packages), func(l manifest.Locked) bool { return l.Checksum == "" })
	err := config.ReadEach(ctx, p.Config.Reporter, "Verifying", verified, func(ctx context.Context, _ int, l manifest.Locked) error {
		_, err := p.Source.Fetch(ctx, l.ID, l.Checksum)
		return err
	})
	if err != nil {
		return nil, err
	}
	if p.Config.Locked {
		if _, err := p.Resolve(ctx); err != nil {
			return nil, err
		}
	}
	return verified, nil
}
