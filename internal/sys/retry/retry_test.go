package retry

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"testing"
	"testing/synctest"
	"time"
)

func TestStatuses(t *testing.T) {
	failure := errors.New("failure")
	for status, want := range map[int]int{400: 1, 401: 1, 404: 1, 408: 3, 429: 3, 500: 3, 501: 1, 502: 3, 503: 3, 504: 3} {
		tries := 0
		err := Policy{Tries: 3}.Do(t.Context(), func() error {
			tries++
			return After(&http.Response{StatusCode: status}, failure)
		})
		if tries != want || !errors.Is(err, failure) {
			t.Errorf("status %d: %d tries and %v, want %d", status, tries, err, want)
		}
	}
}

func TestRetryAfter(t *testing.T) {
	// The clock of a bubble starts with the year 2000.
	for header, want := range map[string]time.Duration{
		"7": 7 * time.Second, "86400": time.Minute, "Sat, 01 Jan 2000 00:00:20 GMT": 20 * time.Second, "-1": 0, "soon": 0,
	} {
		synctest.Test(t, func(t *testing.T) {
			start := time.Now()
			response := &http.Response{StatusCode: 429, Header: http.Header{"Retry-After": {header}}}
			err := Policy{Tries: 2, Longest: time.Minute}.Do(t.Context(), func() error { return After(response, io.EOF) })
			if got := time.Since(start); got != want || err == nil {
				t.Errorf("Retry-After: %s: waited %v and got %v, want %v", header, got, err, want)
			}
		})
	}
}

func TestCancelEndsTheWait(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	err := Policy{2, time.Hour, time.Hour}.Do(ctx, func() error { cancel(); return Again(io.EOF) })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestBroken(t *testing.T) {
	for err, want := range map[error]bool{
		io.ErrUnexpectedEOF: true, &net.OpError{Op: "read", Err: net.ErrClosed}: true,
		&net.OpError{Op: "dial", Err: net.ErrClosed}: false, context.Canceled: false,
	} {
		if Broken(err) != want {
			t.Errorf("Broken(%v) is not %v", err, want)
		}
	}
}
