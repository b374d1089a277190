// Package artifacts resolves the Maven artifacts of a project, and holds their jars.
//
// The artifacts that the root, its tests and each batak package name are one request (request.go). A lock that answers
// that request is taken as it is, and then no POM is read (locked.go). Otherwise the POMs give Maven's graph, and the
// jars decide which releases of it are needed (resolve.go), with whatever the old lock can still settle (source.go,
// update.go). A build sees the outcome as a [ClassPath]. A project that names no artifact has no [Set].
package artifacts

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/maven/choose"
	"github.com/batak-lang/batak/internal/maven/repo"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// A Set is the artifacts of a project.
type Set struct {
	*choose.Selection
	// Client is what the jars come through. If the releases were chosen afresh, it has read all their POMs.
	Client *repo.Client

	config  config.Config
	project manifest.ID
	locked  manifest.LockedArtifacts // in the order of Releases
}

// Resolve selects the artifacts that the releases of a graph name, or returns nil if they name none. The lock may be nil.
// Update, if not nil, picks the artifacts, as GROUP:ARTIFACT, that move to the newest stable release of their major.
// The POMs are then read even if it picks none.
func Resolve(ctx context.Context, cfg config.Config, g *resolver.Graph, lock *manifest.Lock, update func(name string) bool) (*Set, error) {
	if !Named(g) {
		return nil, nil
	}
	client, err := Open(cfg, g.Root.Manifest)
	if err != nil {
		return nil, err
	}
	s := &Set{Client: client, config: cfg, project: g.Root.ID, locked: cmp.Or(lock, &manifest.Lock{}).Artifacts}
	if asked := requestOf(g); update != nil || s.locked.Requests != asked.digest() || len(s.locked.Releases) == 0 {
		defer client.Trim()
		if s.locked, err = newResolution(cfg, client, asked, s.locked, update).run(ctx); err != nil {
			return nil, err
		}
	}
	s.Selection = SelectionOf(s.locked)
	return s, nil
}

// Record adds the set, which may be nil, to a lock.
func (s *Set) Record(lock *manifest.Lock) {
	if s != nil {
		lock.Artifacts = s.locked
	}
}

// Diagnostics returns the warnings about a set, which may be nil.
func (s *Set) Diagnostics() (list diag.List) {
	if s == nil {
		return nil
	}
	for _, w := range s.Warnings {
		list = append(list, diagnosticOf(w))
	}
	return list
}

func diagnosticOf(w choose.Warning) *diag.Diagnostic {
	d := diag.Warningf(diag.Code(w.Code), nil, diag.Span{}, "%s", w.Message)
	if d.Notes = slices.Clone(w.Notes); w.Help != "" {
		d.Helpf("%s", w.Help)
	}
	return d
}

// EdgesOf returns the artifacts that a release of the graph names. The root's include those of its tests.
func (s *Set) EdgesOf(n *resolver.Node) []choose.Edge {
	for _, root := range s.Roots {
		if root.Name == n.String() || root.Name == "" && n.ID == s.project {
			return root.Edges
		}
	}
	return nil
}

func (s *Set) label(root choose.Root) string { return cmp.Or(root.Name, string(s.project.Name)) }

// File names the jar of a release in a repository: for a snapshot, the build that is locked.
func (s *Set) File(r *choose.Release) artifact.Coordinates {
	if r.Version.IsSnapshot() {
		for _, a := range s.locked.Releases {
			if a.Snapshot != "" && CoordinatesOf(a) == r.Coordinates {
				return r.At(artifact.Version(a.Snapshot))
			}
		}
	}
	return r.Coordinates
}

// Jars returns the jar of each of some releases that have one. Those that the store lacks are fetched in parallel, and
// must have the digests that are locked.
func (s *Set) Jars(ctx context.Context, releases []*choose.Release) ([]*jar.Archive, error) {
	archives := make([]*jar.Archive, len(releases))
	err := config.ReadEach(ctx, s.config.Reporter, "Loading", releases, func(ctx context.Context, i int, r *choose.Release) (err error) {
		if archives[i], err = s.Client.Jar(ctx, s.File(r), r.SHA256); err != nil && ctx.Err() == nil {
			return Explain(r.Coordinates, err)
		}
		return err
	})
	return archives, err
}

const (
	codeChanged    diag.Code = "artifact-changed"
	codeNotFound   diag.Code = "artifact-not-found"
	codeUnreadable diag.Code = "artifact-unreadable"
)

// Explain words a repository's failure to give a file.
func Explain(file artifact.Coordinates, err error) *diag.Diagnostic {
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		return d
	}
	switch {
	case errors.Is(err, repo.ErrChanged) && file.Version.IsSnapshot():
		return fault.New(codeChanged, "%v", err).Helpf("run `batak update %s` to take the new build", file.Name)
	case errors.Is(err, repo.ErrChanged):
		return fault.New(codeChanged, "%v", err).Notef("a published release never changes, so this jar may be damaged or forged").
			Helpf("if you trust the new one, run `batak update %s`", file.Name)
	case errors.Is(err, artifact.ErrNotFound):
		return fault.New(codeNotFound, "cannot find %s", file).Notef("%v", err).
			Helpf("add a repository that has it to `repositories` under [maven], or to BATAK_MAVEN if that is set")
	}
	return fault.New(codeUnreadable, "cannot read %s: %v", file, err)
}
