package project

import (
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// A snapshot is a registry that keeps its answers, so that several resolutions see one state and ask for it once.
type snapshot struct {
	resolver.Registry
	remembered resolver.Registry // the same, where a cache may answer
	mutex      sync.Mutex
	versions   map[string][]manifest.Published // by the key of the name
	manifests  map[manifest.ID]seenRelease     // likewise
}

type seenRelease struct {
	manifest *manifest.Manifest
	checksum manifest.Checksum
}

func newSnapshot(reg, remembered resolver.Registry) *snapshot {
	return &snapshot{Registry: reg, remembered: remembered, versions: map[string][]manifest.Published{}, manifests: map[manifest.ID]seenRelease{}}
}

func (s *snapshot) Versions(ctx context.Context, name manifest.Name) ([]manifest.Published, error) {
	return kept(&s.mutex, s.versions, name.Key(), func() ([]manifest.Published, error) { return s.Registry.Versions(ctx, name) })
}

func (s *snapshot) Manifest(ctx context.Context, id manifest.ID) (*manifest.Manifest, manifest.Checksum, error) {
	key := manifest.ID{Name: manifest.Name(id.Name.Key()), Version: id.Version}
	r, err := kept(&s.mutex, s.manifests, key, func() (r seenRelease, err error) {
		r.manifest, r.checksum, err = s.Registry.Manifest(ctx, id)
		return r, err
	})
	return r.manifest, r.checksum, err
}

// YankReason follows a call of Versions, which has brought what is remembered of the marks up to date.
func (s *snapshot) YankReason(ctx context.Context, id manifest.ID) (string, error) {
	return yankReason(ctx, s.remembered, id)
}

// releases returns those whose manifests have been read, in order.
func (s *snapshot) releases() []seenRelease {
	return slices.SortedFunc(maps.Values(s.manifests), func(a, b seenRelease) int { return a.manifest.ID().Compare(b.manifest.ID()) })
}

// kept returns the answer under key, or asks for it without holding the mutex.
func kept[K comparable, V any](mutex *sync.Mutex, answers map[K]V, key K, ask func() (V, error)) (answer V, err error) {
	mutex.Lock()
	answer, ok := answers[key]
	mutex.Unlock()
	if ok {
		return answer, nil
	}
	if answer, err = ask(); err == nil {
		mutex.Lock()
		defer mutex.Unlock()
		answers[key] = answer
	}
	return answer, err
}
