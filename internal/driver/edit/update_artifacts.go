package edit

import (
	"context"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/manifest"
)

const codeCannotMove diag.Code = "artifact-cannot-move"

// MoveArtifact makes an update take one listed major of an artifact to a version, up or down, but not below the
// manifest's. The start of a version, such as a major, stands for the newest stable one that starts so.
func (e *Edit) MoveArtifact(ctx context.Context, want artifact.Coordinates) error {
	listed := slices.DeleteFunc(append(e.listedArtifacts(want.Name, false), e.listedArtifacts(want.Name, true)...), func(a manifest.Artifact) bool {
		asked := artifact.Version(a.Version)
		return majorOf(a) != want.Version.Major() || asked.IsRange() || asked.IsSnapshot()
	})
	if e.isOverridden(want.Name) {
		return fault.New(codeCannotMove, "cannot move %s, whose version [overrides] sets", want.Name).Helpf("change the version there")
	}
	to := e.completed(ctx, want, listed)
	refuse := func(format string, args ...any) error {
		return fault.New(codeCannotMove, format, args...).Helpf("`batak add %s:%s` asks for that version", want.Name, to)
	}
	if len(listed) == 0 {
		return refuse("%s lists no release in major %d of %s to move from", manifest.FileName, to.Major(), want.Name)
	}
	for _, a := range listed {
		if to.Compare(artifact.Version(a.Version)) < 0 {
			return refuse("cannot move %s to %s, since %s asks for %s", want.Name, to, manifest.FileName, a.Version)
		}
		e.artifactMoves = append(e.artifactMoves, manifest.LockedUpdate{Name: a.Name, From: a.Version, To: string(to)})
	}
	return nil
}

func (e *Edit) isOverridden(name artifact.Name) bool {
	return slices.ContainsFunc(e.project.Manifest.ArtifactOverrides, func(a manifest.Artifact) bool { return a.Name == name.String() })
}

func (e *Edit) updatesArtifact(name string) bool {
	return e.updatesAll() || slices.ContainsFunc(e.updatedArtifacts, func(n artifact.Name) bool { return n.String() == name })
}

// checkUpdatedArtifacts refuses a name that is in neither lock, and says why one that was named cannot move.
func (e *Edit) checkUpdatedArtifacts(lock *manifest.Lock) (problems diag.List) {
	known := e.project.HeldArtifacts()
	for _, a := range lock.Artifacts.Releases {
		known = append(known, a.Name)
	}
	for _, name := range e.updatedArtifacts {
		at := slices.IndexFunc(lock.Artifacts.Releases, func(a *manifest.LockedArtifact) bool { return a.Name == name.String() })
		if !slices.Contains(known, name.String()) {
			problems = append(problems, suggestAmong(fault.New(codeNotDependency, "%s does not depend on %s", e.project.Manifest.Name, name), name.String(), known))
		} else if why := e.whyFixed(name); at >= 0 && why != "" && !artifact.Version(lock.Artifacts.Releases[at].Version).IsSnapshot() {
			e.project.Config.Reporter.Status("Keeping", fmt.Sprintf("%s %s, %s", name, lock.Artifacts.Releases[at].Version, why))
		}
	}
	return problems
}

// whyFixed returns "" if the manifest's own version of an artifact is the one that counts.
func (e *Edit) whyFixed(name artifact.Name) string {
	listed := append(e.listedArtifacts(name, false), e.listedArtifacts(name, true)...)
	switch {
	case e.isOverridden(name):
		return "which [overrides] sets"
	case len(listed) == 0:
		return fmt.Sprintf("which another dependency brings in; `batak add %s` asks for a newer one", name)
	case !slices.ContainsFunc(listed, func(a manifest.Artifact) bool { return a.Version != "" }):
		return "which a BOM sets"
	}
	return ""
}

// newArtifactMajors is newMajors for artifacts.
func (e *Edit) newArtifactMajors(ctx context.Context, lock *manifest.Lock) (found []NewMajor) {
	m := e.project.Manifest
	for i, a := range slices.Concat(m.Artifacts, m.DevArtifacts) {
		name, err := artifact.ParseName(a.Name)
		if err != nil || !e.updatesArtifact(a.Name) || e.whyFixed(name) != "" {
			continue
		}
		newest, err := e.newestArtifact(ctx, name, []manifest.Artifact{a})
		listed := append(e.listedArtifacts(name, false), e.listedArtifacts(name, true)...)
		used := slices.IndexFunc(lock.Artifacts.Releases, func(r *manifest.LockedArtifact) bool {
			return r.Name == a.Name && artifact.Version(r.Version).Major() == majorOf(a)
		})
		isKnown := slices.ContainsFunc(listed, func(other manifest.Artifact) bool { return majorOf(other) >= newest.Major() }) ||
			slices.ContainsFunc(found, func(n NewMajor) bool { return n.Name == a.Name })
		if err == nil && used >= 0 && !isKnown {
			found = append(found, NewMajor{a.Name, string(newest), lock.Artifacts.Releases[used].Version, i >= len(m.Artifacts)})
		}
	}
	return found
}
