package artifacts

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/manifest"
)

// move makes the project ask for the versions that updates have given it, now or earlier, and returns those moves.
// A move holds for as long as the manifest has the version that it started from, so to write another one undoes it.
func (r *resolution) move(ctx context.Context) (moves []manifest.LockedUpdate, err error) {
	for i, d := range r.Roots[0].Dependencies {
		to, err := r.movedTo(ctx, d)
		if err != nil {
			return nil, err
		}
		if to == d.Version {
			continue
		}
		r.Roots[0].Dependencies[i].Version = to
		if at := slices.Index(r.defaults, d.Coordinates()); at >= 0 {
			r.defaults[at].Version = to
		}
		if m := (manifest.LockedUpdate{Name: d.Name.String(), From: string(d.Version), To: string(to)}); !slices.Contains(moves, m) {
			moves = append(moves, m)
		}
	}
	return moves, nil
}

func (r *resolution) movedTo(ctx context.Context, d artifact.Dependency) (artifact.Version, error) {
	if _, overridden := r.Overrides[d.Name]; overridden || d.Version == "" || d.Version.IsRange() || d.Version.IsSnapshot() {
		return d.Version, nil
	}
	version := d.Version
	for _, m := range r.old.Updates {
		if m.Name == d.Name.String() && m.From == string(d.Version) {
			version = artifact.Version(m.To)
		}
	}
	if !r.updates(d.Name) {
		return version, nil
	}
	listed, err := r.client.Versions(ctx, d.Name)
	return artifact.NewestLike(listed, version), err
}
