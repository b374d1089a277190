package artifacts

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/maven/choose"
	"github.com/batak-lang/batak/internal/maven/repo"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// Selected returns the selection of a set, which is empty if the set is nil.
func (s *Set) Selected() *choose.Selection {
	if s == nil {
		return &choose.Selection{}
	}
	return s.Selection
}

// lockedJars returns the jars of a lock by name: what each release is called, and its file.
func lockedJars(locked manifest.LockedArtifacts) (releases []artifact.Coordinates, files []repo.Locked) {
	byName := func(a, b *manifest.LockedArtifact) int { return CoordinatesOf(a).Compare(CoordinatesOf(b)) }
	for _, a := range slices.SortedFunc(slices.Values(locked.Releases), byName) {
		if c := CoordinatesOf(a); a.SHA256 != "" {
			file := repo.Locked{Coordinates: c.At(artifact.Version(cmp.Or(a.Snapshot, a.Version))), SHA256: a.SHA256}
			releases, files = append(releases, c), append(files, file)
		}
	}
	return releases, files
}

// Verify holds each jar of a lock to its SHA-256, and returns their releases.
func Verify(ctx context.Context, cfg config.Config, root *manifest.Manifest, locked manifest.LockedArtifacts) ([]artifact.Coordinates, error) {
	releases, files := lockedJars(locked)
	if len(files) == 0 {
		return nil, nil
	}
	client, err := Open(cfg, root)
	if err != nil {
		return nil, err
	}
	return releases, config.ReadEach(ctx, cfg.Reporter, "Verifying", files, func(ctx context.Context, i int, file repo.Locked) error {
		err := verify(ctx, client, file)
		if err != nil && ctx.Err() == nil {
			return Explain(releases[i], err)
		}
		return err
	})
}

// verify reads the copy that a build would use, whose name in the store is otherwise taken on trust. It also looks at
// the repository's, if that is within reach, since a machine with an empty cache will get that one.
func verify(ctx context.Context, client *repo.Client, file repo.Locked) error {
	kept, err := client.Jar(ctx, file.Coordinates, file.SHA256)
	if err != nil {
		return err
	}
	if sum, err := digestOf(kept); err != nil || sum != file.SHA256 {
		return fault.New(codeChanged, "the cache's copy of %s does not have the SHA-256 in the lock", file.Coordinates).
			Helpf("delete %s, and it will be fetched again", kept.Path())
	}
	offered, err := client.Jar(ctx, file.Coordinates, "")
	if errors.Is(err, artifact.ErrNotFound) || errors.Is(err, repo.ErrNoRepository) || errors.Is(err, repo.ErrOffline) {
		return nil
	} else if err != nil {
		return err
	}
	if sum := fmt.Sprintf("%x", offered.Sum()); sum != file.SHA256 {
		return fmt.Errorf("%s has changed in its repository: %w (it is %s, and the lock has %s)", file.Coordinates, repo.ErrChanged, sum, file.SHA256)
	}
	return nil
}

func digestOf(archive *jar.Archive) (string, error) {
	data, err := archive.Bytes()
	return fmt.Sprintf("%x", sha256.Sum256(data)), err
}

// Vendor copies the jars of a set, which may be nil, into a folder in Maven's layout, and returns their releases. It adds
// the POMs that resolving the graph g reads.
func (s *Set) Vendor(ctx context.Context, g *resolver.Graph, dir string) ([]artifact.Coordinates, error) {
	if s == nil {
		return nil, nil
	}
	// A set that came from the lock has read no POM.
	again, err := Resolve(ctx, s.config, g, &manifest.Lock{Artifacts: s.locked}, func(string) bool { return false })
	if err != nil {
		return nil, err
	}
	releases, files := lockedJars(s.locked)
	return releases, again.Client.Vendor(ctx, dir, files)
}
