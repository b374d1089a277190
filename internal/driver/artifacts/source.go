package artifacts

import (
	"context"
	"errors"
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/maven/repo"
	"github.com/batak-lang/batak/manifest"
)

// A source is the repositories as the old lock has seen them, but for the artifacts that are being updated. So a change
// to one line of a manifest moves no snapshot, and lets no other jar change unnoticed.
type source struct {
	client  *repo.Client
	held    map[artifact.Coordinates]*manifest.LockedArtifact
	updates func(artifact.Name) bool
}

func newSource(client *repo.Client, old manifest.LockedArtifacts, update func(string) bool) source {
	s := source{client, map[artifact.Coordinates]*manifest.LockedArtifact{}, func(name artifact.Name) bool { return update != nil && update(name.String()) }}
	for _, a := range old.Releases {
		if c := CoordinatesOf(a); !s.updates(c.Name) {
			s.held[c] = a
		}
	}
	return s
}

// build returns the file that stands for a release: for a snapshot, the locked build, or else the newest.
func (s source) build(ctx context.Context, c artifact.Coordinates) (artifact.Coordinates, error) {
	if a := s.held[c]; a != nil && a.Snapshot != "" {
		return c.At(artifact.Version(a.Snapshot)), nil
	}
	return s.client.Pin(ctx, c)
}

// POM implements pom.Source.
func (s source) POM(ctx context.Context, c artifact.Coordinates) ([]byte, error) {
	if a := s.held[c.Name.Jar().At(c.Version)]; a != nil && a.Snapshot != "" {
		c.Version = artifact.Version(a.Snapshot)
	}
	return s.client.POM(ctx, c)
}

// Jar returns that of a release.
func (s source) Jar(ctx context.Context, c artifact.Coordinates) (*jar.Archive, error) {
	file, err := s.build(ctx, c)
	if err != nil {
		return nil, err
	}
	want := ""
	if a := s.held[c]; a != nil {
		want = a.SHA256
	}
	archive, err := s.client.Jar(ctx, file, want)
	if errors.Is(err, repo.ErrChanged) {
		return nil, Explain(c, err)
	}
	return archive, err
}

// heldVersions is the list of versions that keeps a range where the lock has it: it ends at the highest that is held.
func (s source) heldVersions(ctx context.Context, name artifact.Name) ([]artifact.Version, error) {
	var highest artifact.Version
	for c := range s.held {
		if c.Name == name && (highest == "" || c.Version.Compare(highest) > 0) {
			highest = c.Version
		}
	}
	listed, err := s.client.Versions(ctx, name)
	return slices.DeleteFunc(slices.Clone(listed), func(v artifact.Version) bool { return highest != "" && v.Compare(highest) > 0 }), err
}
