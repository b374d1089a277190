package project

import (
	"context"
	"fmt"

	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// yankReason asks a registry why a release is yanked, if it is one that keeps reasons. Embedding an interface hides
// that method, so each wrapper of a registry forwards it through here.
func yankReason(ctx context.Context, reg resolver.Registry, id manifest.ID) (string, error) {
	if keeper, ok := reg.(interface {
		YankReason(context.Context, manifest.ID) (string, error)
	}); ok {
		return keeper.YankReason(ctx, id)
	}
	return "", nil
}

// YankReason returns why a release is yanked, for a message. One that cannot be read is left out, as the mark is
// worth reporting without it.
func (c Catalog) YankReason(ctx context.Context, id manifest.ID) string {
	reason, _ := yankReason(ctx, c.Source, id)
	return reason
}

// Yank sets or clears a release's mark, in the registry that owns its name. A reason replaces any that the mark had.
func (c Catalog) Yank(ctx context.Context, id manifest.ID, yanked bool, reason string) error {
	owner, err := c.chain.owner(ctx, id.Name)
	if err != nil {
		return err
	}
	if reason == "" {
		return owner.Yank(ctx, id, yanked)
	}
	keeper, ok := owner.(interface {
		YankBecause(context.Context, manifest.ID, string) error
	})
	if !ok {
		return fmt.Errorf("the registry %s cannot keep a reason", owner.Location())
	}
	return keeper.YankBecause(ctx, id, reason)
}
