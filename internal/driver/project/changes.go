package project

import (
	"cmp"
	"maps"
	"slices"

	"github.com/batak-lang/batak/internal/driver/artifacts"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/manifest"
)

// artifactChanges is [lockChanges] for artifacts. A lock may hold several releases of one major, so a release that goes
// is paired with one of its major that comes.
func artifactChanges(before, after *manifest.Lock) (changes []LockChange) {
	old, current := lockedVersions(before), lockedVersions(after)
	keys := slices.AppendSeq(slices.Collect(maps.Keys(old)), maps.Keys(current))
	slices.SortFunc(keys, artifact.Key.Compare)
	for _, key := range slices.Compact(keys) {
		name, added := manifest.Name(key.String()), without(current[key], old[key])
		for _, from := range without(old[key], current[key]) {
			change := LockChange{Name: name, From: string(from)}
			if i := slices.IndexFunc(added, func(to artifact.Version) bool { return to.Major() == from.Major() }); i >= 0 {
				change.To, added = string(added[i]), slices.Delete(slices.Clone(added), i, i+1)
			}
			changes = append(changes, change)
		}
		for _, to := range added {
			changes = append(changes, LockChange{Name: name, To: string(to)})
		}
	}
	return changes
}

// lockedVersions has a snapshot's build in place of the snapshot.
func lockedVersions(lock *manifest.Lock) map[artifact.Key][]artifact.Version {
	versions := map[artifact.Key][]artifact.Version{}
	for _, a := range cmp.Or(lock, &manifest.Lock{}).Artifacts.Releases {
		key := artifacts.CoordinatesOf(a).Key
		versions[key] = append(versions[key], artifact.Version(cmp.Or(a.Snapshot, a.Version)))
	}
	return versions
}

func without(all, some []artifact.Version) []artifact.Version {
	return slices.DeleteFunc(slices.Clone(all), func(v artifact.Version) bool { return slices.Contains(some, v) })
}
