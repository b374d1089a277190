package config

import (
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
)

// A Reporter hears of a build's progress. Its methods are called concurrently.
type Reporter interface {
	// Status announces a step, such as "Checking" "Base 1.0.0".
	Status(verb, subject string)
	// Warn passes on the warnings of a step that succeeded. Those of one that failed are in its error.
	Warn(diag.List)
}

// A ProgressReporter is a Reporter that also shows how far long work has come.
type ProgressReporter interface {
	// Progress announces work of a total size, or 0 if that is not known. Advance may be called concurrently; finish is
	// called once, at the end.
	Progress(verb string, total int64) (advance func(int64), finish func())
}

// Progress announces long work to a reporter that can show it.
func Progress(r Reporter, verb string, total int) (advance func(int64), finish func()) {
	if p, ok := r.(ProgressReporter); ok {
		return p.Progress(verb, int64(total))
	}
	return func(int64) {}, func() {}
}

// parallelReads hides the time that a request takes, however few the processors.
const parallelReads = 8

// ReadEach calls read for several items at once, under a progress bar, and returns all their errors in order.
// But a server that fails would fail the rest as well, so the first such error ends the work and stands alone.
func ReadEach[T any](ctx context.Context, r Reporter, verb string, items []T, read func(ctx context.Context, i int, item T) error) error {
	advance, finish := Progress(r, verb, len(items))
	defer finish()
	errs := make([]error, len(items))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(max(parallelReads, 2*runtime.GOMAXPROCS(0)))
	for i, item := range items {
		group.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			if errs[i] = fault.Guard(func() error { return read(ctx, i, item) }); fault.InServer(errs[i]) {
				return errs[i]
			}
			advance(1)
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return fault.Merge(errs).Err()
}
