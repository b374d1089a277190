// Package retry says which failures of a request are worth another try, and how long to wait before it.
//
// The caller marks such a failure with [Again] or [After]. A try covers the body as well as the headers, which a
// transport that retries cannot do, so a download that breaks off is tried again too.
package retry

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net"
	"net/http"
	"strconv"
	"time"
)

// A Policy bounds the tries. The zero Policy tries once.
type Policy struct {
	Tries   int
	First   time.Duration // the first wait; each later one is about three times the last
	Longest time.Duration // of one wait, whatever the server asks for
}

// Default gives up on a server that keeps failing after about three seconds.
func Default() Policy {
	return Policy{Tries: 4, First: 200 * time.Millisecond, Longest: 30 * time.Second}
}

type passing struct {
	error
	wait time.Duration
}

func (p passing) Unwrap() error { return p.error }

// Again marks a failure that may pass.
func Again(err error) error { return passing{error: err} }

// After marks err, the failure that a response stands for, if its status may pass. The next try heeds Retry-After.
func After(response *http.Response, err error) error {
	switch status := response.StatusCode; {
	case status == http.StatusNotImplemented, status == http.StatusHTTPVersionNotSupported:
		return err
	case status == http.StatusRequestTimeout, status == http.StatusTooManyRequests, status >= 500:
		return passing{err, requestedWait(response.Header.Get("Retry-After"), time.Now())}
	}
	return err
}

// requestedWait reads either form of Retry-After (RFC 9110, 10.2.3).
func requestedWait(header string, now time.Time) time.Duration {
	if seconds, err := strconv.ParseUint(header, 10, 32); err == nil {
		return time.Duration(seconds) * time.Second
	}
	if date, err := http.ParseTime(header); err == nil {
		return max(0, date.Sub(now))
	}
	return 0
}

// Broken reports whether a connection was made and then lost. An unknown host, a closed port and a bad certificate
// will be the same a moment later.
func Broken(err error) bool {
	if op, ok := errors.AsType[*net.OpError](err); ok {
		return op.Op == "read" || op.Op == "write"
	}
	return errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
}

// Do calls try until it succeeds, fails with an error that is not marked, or has had all its tries.
func (p Policy) Do(ctx context.Context, try func() error) error {
	for n, wait := 1, p.First; ; n, wait = n+1, min(3*wait, p.Longest) {
		err := try()
		failure, mayPass := errors.AsType[passing](err)
		switch {
		case !mayPass:
			return err
		case n >= p.Tries:
			return fmt.Errorf("%w (tried %d times)", err, n)
		}
		// The jitter keeps parallel downloads from all coming back at once.
		select {
		case <-time.After(min(max(failure.wait, wait+rand.N(wait/4+1)), p.Longest)):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}
