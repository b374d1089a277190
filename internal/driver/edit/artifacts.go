package edit

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/manifest"
)

const codeNoStable diag.Code = "no-stable-version"

// AddArtifact lists a Maven artifact, in place of the same major if that is there. Without a version it takes a BOM's,
// or else the newest stable one, unless that would lower what is listed.
func (e *Edit) AddArtifact(ctx context.Context, want artifact.Coordinates, dev bool) error {
	listed := slices.DeleteFunc(e.listedArtifacts(want.Name, dev), func(a manifest.Artifact) bool { return a.Classifier != want.Classifier })
	if want.Version != "" {
		want.Version = e.completed(ctx, want, listed)
		return e.putArtifact(want, listed, dev)
	}
	switch managed, err := e.maven.Manages(ctx, want.Key); {
	case err != nil:
		return err
	case managed && len(listed) > 0:
		return nil
	case managed:
		return e.putArtifact(want, nil, dev)
	}
	newest, err := e.newestArtifact(ctx, want.Name, listed)
	if err != nil {
		return err
	}
	for _, old := range listed {
		if asked := artifact.Version(old.Version); majorOf(old) == newest.Major() && !asked.IsRange() && asked.Compare(newest) > 0 {
			e.project.Config.Reporter.Status("Keeping", fmt.Sprintf("%s %s, which is above %s; `batak add %[1]s:%[3]s` lowers it", want.Name, asked, newest))
			return nil
		}
	}
	return e.putArtifact(want.At(newest), listed, dev)
}

// newestArtifact stays on the flavour of what is listed.
func (e *Edit) newestArtifact(ctx context.Context, name artifact.Name, listed []manifest.Artifact) (artifact.Version, error) {
	versions, err := e.maven.Versions(ctx, name)
	if err != nil {
		return "", err
	}
	newest, ok := newestFor(versions, listed)
	if !ok {
		return "", fault.New(codeNoStable, "%s has no stable version, only pre-releases", name).
			Helpf("name the one that you want, as in `batak add %s:%s`", name, versions[len(versions)-1])
	}
	return newest, nil
}

func newestFor(versions []artifact.Version, listed []manifest.Artifact) (artifact.Version, bool) {
	versions = slices.DeleteFunc(slices.Clone(versions), artifact.Version.IsPrerelease)
	if len(listed) > 0 {
		// A plain version says nothing of flavours: the publisher may have brought them in since.
		if like := artifact.Version(listed[len(listed)-1].Version); strings.Trim(string(like), "0123456789.") != "" && !like.IsRange() {
			versions = artifact.OfFlavour(versions, like)
		}
	}
	return artifact.Newest(versions)
}

// completed takes a version that is not published, such as 33, for the newest stable one that starts with it. A
// repository's list may be absent or have gaps, so whether a version exists is for resolution to say.
func (e *Edit) completed(ctx context.Context, want artifact.Coordinates, listed []manifest.Artifact) artifact.Version {
	versions, err := e.maven.Versions(ctx, want.Name)
	if err != nil || slices.Contains(versions, want.Version) {
		return want.Version
	}
	longer := slices.DeleteFunc(slices.Clone(versions), func(v artifact.Version) bool {
		rest, ok := strings.CutPrefix(string(v), string(want.Version))
		return !ok || strings.IndexAny(rest, ".-") != 0
	})
	if newest, ok := newestFor(longer, listed); ok {
		return newest
	}
	return want.Version
}

func (e *Edit) putArtifact(c artifact.Coordinates, listed []manifest.Artifact, dev bool) error {
	a := manifest.Artifact{Name: c.Name.String(), Version: string(c.Version), Classifier: c.Classifier}
	for _, old := range listed {
		switch {
		case old.Version == a.Version:
			return nil
		case old.Version == "" || majorOf(old) == majorOf(a):
			e.recordArtifact(EntryReplaced, a, nil, dev)
			return e.draft.SetArtifactVersion(old, a.Version)
		}
	}
	e.recordArtifact(EntryAdded, a, listed, dev)
	return e.draft.AddArtifact(a, dev)
}

func (e *Edit) recordArtifact(action EntryAction, a manifest.Artifact, beside []manifest.Artifact, dev bool) {
	e.entries = append(e.entries, EntryChange{
		Action: action, Name: a.Name, Requirement: a.Version, Classifier: a.Classifier, Dev: dev,
		lowest: a.Version, beside: majorsOfArtifacts(beside),
	})
}

// RemoveArtifact is Remove for an artifact. A version stands for its major, and no classifier for all.
func (e *Edit) RemoveArtifact(want artifact.Coordinates, devOnly bool) error {
	before := len(e.entries)
	major := majorOf(manifest.Artifact{Version: string(want.Version)})
	for _, dev := range []bool{false, true} {
		for i := len(e.listedArtifacts(want.Name, dev)) - 1; i >= 0 && (dev || !devOnly); i-- {
			a := e.listedArtifacts(want.Name, dev)[i]
			if want.Version != "" && majorOf(a) != major || want.Classifier != "" && a.Classifier != want.Classifier {
				continue
			}
			e.recordArtifact(EntryRemoved, a, nil, dev)
			if err := e.draft.RemoveArtifact(a); err != nil {
				return err
			}
		}
	}
	if len(e.entries) > before {
		return nil
	}
	listed := e.listedArtifacts(want.Name, true)
	if !devOnly {
		listed = append(e.listedArtifacts(want.Name, false), listed...)
	}
	if len(listed) == 0 {
		return e.absent(want.Name.String(), len(e.listedArtifacts(want.Name, false)) > 0)
	}
	missing := strings.TrimSuffix(fmt.Sprintf("%s:%s:%s", want.Name, want.Version, want.Classifier), ":")
	return fault.New(codeNotDependency, "%s lists %s, but nothing that fits %s", manifest.FileName, want.Name, missing).
		Helpf("`batak remove %s` removes every major", want.Name)
}

// listedArtifacts returns the releases of an artifact in one list of the draft.
func (e *Edit) listedArtifacts(name artifact.Name, dev bool) []manifest.Artifact {
	all := e.draft.Manifest().Artifacts
	if dev {
		all = e.draft.Manifest().DevArtifacts
	}
	return slices.DeleteFunc(slices.Clone(all), func(a manifest.Artifact) bool { return a.Name != name.String() })
}

// majorOf is negative where a BOM gives the version.
func majorOf(a manifest.Artifact) int {
	if a.Version == "" {
		return -1
	}
	return artifact.Version(a.Version).AskedMajor()
}

func majorsOfArtifacts(all []manifest.Artifact) (majors []string) {
	for _, a := range all {
		majors = append(majors, strconv.Itoa(majorOf(a)))
	}
	return majors
}
