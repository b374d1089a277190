package edit

import (
	"context"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// Update raises the lock to the newest release of each major of the named packages, and moves the pinned majors.
// It raises the named artifacts likewise. With nothing named, it raises all.
func (e *Edit) Update(names []manifest.Name, pins []resolver.Pin, artifacts []artifact.Name) {
	e.updating, e.updated, e.pins, e.updatedArtifacts = true, names, pins, artifacts
}

func (e *Edit) updatesAll() bool {
	return e.updating && len(e.updated)+len(e.pins)+len(e.updatedArtifacts)+len(e.artifactMoves) == 0
}

func (e *Edit) updates(name manifest.Name) bool {
	return e.updatesAll() || slices.ContainsFunc(e.updated, func(n manifest.Name) bool { return n.Key() == name.Key() })
}

// moves reports whether the update is about a release's major.
func (e *Edit) moves(id manifest.ID) bool {
	return e.updates(id.Name) || slices.ContainsFunc(e.pins, func(p resolver.Pin) bool {
		return p.Name.Key() == id.Name.Key() && p.Major == id.Version.Major
	})
}

// checkUpdated refuses a name that is in the build neither before the update nor after it.
func (e *Edit) checkUpdated(lock *manifest.Lock) error {
	known := append(namesOf(e.project.Held()), e.project.HeldArtifacts()...)
	for _, p := range lock.Packages {
		known = append(known, string(p.Name))
	}
	problems := e.checkUpdatedArtifacts(lock)
	for _, name := range e.updated {
		if !hasName(known, string(name)) {
			problems = append(problems, suggestAmong(fault.New(codeNotDependency, "%s does not depend on %s", e.project.Manifest.Name, name), string(name), known))
		}
	}
	return problems.Err()
}

// A NewMajor is what an update cannot reach: a higher major of a direct dependency.
type NewMajor struct {
	Name    string `json:"name"`
	Version string `json:"version"`
	Used    string `json:"used"` // the release in the lock
	Dev     bool   `json:"dev"`
}

func (n NewMajor) status() (verb, subject string) {
	command := "batak add "
	if n.Dev {
		command += "--dev "
	}
	return "Available", fmt.Sprintf("%s %s, a new major: `%s%[1]s` puts it beside %[4]s", n.Name, n.Version, command, n.Used)
}

// newMajors finds those of the packages that are updated, unless the manifest lists them already.
func (e *Edit) newMajors(ctx context.Context, graph *resolver.Graph) (found []NewMajor) {
	for _, edge := range graph.Root.Dependencies {
		used := edge.To
		if used.Local || !e.moves(used.ID) {
			continue
		}
		newest, err := resolver.Select(ctx, e.project.Source, used.Name, nil)
		isListed := func(other *resolver.Edge) bool { return other.To == graph.Find(newest.Name, newest.Version.Major) }
		if err == nil && newest.Version.Major > used.Version.Major && !slices.ContainsFunc(graph.Root.Dependencies, isListed) {
			found = append(found, NewMajor{string(newest.Name), newest.Version.String(), used.Version.String(), edge.Dev})
		}
	}
	return found
}
