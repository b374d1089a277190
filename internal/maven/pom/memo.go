package pom

import (
	"context"
	"sync"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// A memo computes a value once for each POM, however many ask at a time.
type memo[T any] struct {
	mu      sync.Mutex
	entries map[artifact.Coordinates]*entry[T]
}

type entry[T any] struct {
	turn  chan struct{} // a lock whose waiters can give up
	done  bool
	value T
	err   error
}

// get remembers errors too, but not that of a caller who gave up: the next one tries again.
func (m *memo[T]) get(ctx context.Context, c artifact.Coordinates, compute func() (T, error)) (T, error) {
	e := m.entry(c)
	select {
	case e.turn <- struct{}{}:
		defer func() { <-e.turn }()
	case <-ctx.Done():
		var zero T
		return zero, ctx.Err()
	}
	if !e.done {
		e.value, e.err = compute()
		e.done = e.err == nil || ctx.Err() == nil
	}
	return e.value, e.err
}

func (m *memo[T]) entry(c artifact.Coordinates) *entry[T] {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.entries == nil {
		m.entries = map[artifact.Coordinates]*entry[T]{}
	}
	if m.entries[c] == nil {
		m.entries[c] = &entry[T]{turn: make(chan struct{}, 1)}
	}
	return m.entries[c]
}
