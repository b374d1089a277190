package registry

import (
	"context"
	"strings"
	"testing"

	"github.com/batak-lang/batak/manifest"
)

func testYankReason(t *testing.T, reg Registry) {
	keeper := reg.(interface {
		YankBecause(context.Context, manifest.ID, string) error
		YankReason(context.Context, manifest.ID) (string, error)
	})
	release := publish(t, reg, "Log", "1.0.0")
	ctx, id := t.Context(), release.Manifest().ID()
	after := func(err error, want string) {
		t.Helper()
		must(t, err)
		if got, err := keeper.YankReason(ctx, id); err != nil || got != want {
			t.Errorf("the reason is %q, %v; want %q", got, err, want)
		}
	}
	after(nil, "")
	after(keeper.YankBecause(ctx, id, "loses\r\n \"lines\"\xff"), "loses \"lines\"\uFFFD")
	after(keeper.YankBecause(ctx, id, "slow"), "slow")
	after(reg.Yank(ctx, id, true), "slow")
	if keeper.YankBecause(ctx, id, strings.Repeat("é", maxReason+1)) == nil {
		t.Error("a reason above the limit was accepted")
	}
	after(nil, "slow")
	wantListing(t, reg, "Log[{1.0.0 true}]")
	wantRelease(t, reg, id, release)
	after(reg.Yank(ctx, id, false), "")
	after(reg.Yank(ctx, id, true), "")
}
