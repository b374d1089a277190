// Package artifacts resolves the Maven artifacts of a project, and holds their jars.
//
// The artifacts that the root, its tests and each batak package name are one request (request.go). A lock that answers
// that request is taken as it is, and then no POM is read (locked.go). Otherwise the POMs give Maven's graph, and the
// jars decide which releases of it are needed (choose.go). A project that names no artifact has no [Set].
package artifacts

import (
	"context"

	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// A Set is the artifacts of a project.
type Set struct{}

// Resolve selects the artifacts that the releases of a graph name, or returns nil if they name none. The lock may be nil.
// Update, if not nil, picks the artifacts, as GROUP:ARTIFACT, that move to the newest stable release of their major.
func Resolve(ctx context.Context, cfg config.Config, graph *resolver.Graph, lock *manifest.Lock, update func(name string) bool) (*Set, error) {
	return nil, nil
}

// Record adds the set, which may be nil, to a lock.
func (s *Set) Record(lock *manifest.Lock) {}
