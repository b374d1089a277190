package build

import (
	"context"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/batak-lang/batak/diag"
)

// parallelReads hides the time that a request takes, however few the processors.
const parallelReads = 8

// readEach calls read for several items at once, under a progress bar, and returns all their errors in order.
// But a server that fails would fail the rest as well, so the first such error ends the work and stands alone.
func readEach[T any](ctx context.Context, r Reporter, verb string, items []T, read func(ctx context.Context, i int, item T) error) error {
	advance, finish := progress(r, verb, len(items))
	defer finish()
	errs := make([]error, len(items))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(max(parallelReads, 2*runtime.GOMAXPROCS(0)))
	for i, item := range items {
		group.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			if errs[i] = Guard(func() error { return read(ctx, i, item) }); serverFailed(errs[i]) {
				return errs[i]
			}
			advance(1)
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return merge(errs).Err()
}

// serverFailed reports whether an error is that of a registry's server, and not of something that it holds or lacks.
func serverFailed(err error) bool {
	return slices.ContainsFunc(Diagnostics(err), func(d *diag.Diagnostic) bool { return strings.HasPrefix(string(d.Code), "registry-") })
}
