package repo

import (
	"context"
	"maps"
	"sync"
)

// A memo keeps what succeeded, so that a command sees one answer to each question. Those who ask at once take turns,
// and a failure is not kept, since it may be no more than the end of the first asker's context.
type memo[K comparable, V any] struct {
	mu     sync.Mutex
	values map[K]V
	busy   map[K]chan struct{}
}

func (m *memo[K, V]) get(ctx context.Context, key K, find func() (V, error)) (V, error) {
	for {
		m.mu.Lock()
		value, known := m.values[key]
		done, busy := m.busy[key]
		if !known && !busy {
			return m.fill(key, find)
		}
		m.mu.Unlock()
		if known {
			return value, nil
		}
		select {
		case <-done:
		case <-ctx.Done():
			return value, ctx.Err()
		}
	}
}

// fill is called with the lock held, and gives it up.
func (m *memo[K, V]) fill(key K, find func() (V, error)) (V, error) {
	if m.busy == nil {
		m.values, m.busy = map[K]V{}, map[K]chan struct{}{}
	}
	done := make(chan struct{})
	m.busy[key] = done
	m.mu.Unlock()
	defer func() {
		m.mu.Lock()
		defer m.mu.Unlock()
		delete(m.busy, key)
		close(done)
	}()
	value, err := find()
	if err == nil {
		m.mu.Lock()
		defer m.mu.Unlock()
		m.values[key] = value
	}
	return value, err
}

func (m *memo[K, V]) all() map[K]V {
	m.mu.Lock()
	defer m.mu.Unlock()
	return maps.Clone(m.values)
}
