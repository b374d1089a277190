package vm

import (
	"context"
	"io"
	"slices"
	"sync/atomic"
)

// A cancellation ties a run to its context.
//
// Code that runs without end must keep jumping or calling, so the interpreter looks at the flag there. It then halts
// as System.exit does: no catch and no finally runs. A native method that may take long asks Cancelled.
type cancellation struct {
	cancelled atomic.Bool // set only once ctx has an error
	ctx       context.Context
}

// watch makes ctx the context of the run, until the returned function is called.
func (c *cancellation) watch(ctx context.Context) (release func()) {
	c.ctx = ctx
	set := make(chan struct{})
	stop := context.AfterFunc(ctx, func() {
		c.cancelled.Store(true)
		close(set)
	})
	return func() {
		if !stop() {
			<-set // or it might hit the next run
		}
		c.cancelled.Store(false)
	}
}

// Cancelled returns the error that ends the run if its context is done, and else nil.
func (c *cancellation) Cancelled() error { return c.ctx.Err() }

// Cancellable returns a reader that stops waiting for r when the run is cancelled. Go cannot take a read back, so
// that one goes on in the background, and what it gets is dropped.
func (c *cancellation) Cancellable(r io.Reader) io.Reader { return &cancellableReader{run: c, r: r} }

type cancellableReader struct {
	run    *cancellation
	r      io.Reader
	buffer []byte // an abandoned read must not write to its caller's
}

func (c *cancellableReader) Read(into []byte) (int, error) {
	ctx := c.run.ctx
	if ctx.Done() == nil {
		return c.r.Read(into)
	}
	var n int
	var err error
	buffer, done := slices.Grow(c.buffer[:0], len(into))[:len(into)], make(chan struct{})
	go func() {
		n, err = c.r.Read(buffer)
		close(done)
	}()
	select {
	case <-done:
		c.buffer = buffer
		return copy(into, buffer[:n]), err
	case <-ctx.Done():
		c.buffer = nil
		return 0, ctx.Err()
	}
}
