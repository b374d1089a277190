package artifacts

import (
	"cmp"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/choose"
	"github.com/batak-lang/batak/manifest"
)

// SelectionOf rebuilds the selection that a lock records.
func SelectionOf(locked manifest.LockedArtifacts) *choose.Selection {
	s, releases := &choose.Selection{}, map[*manifest.LockedArtifact]*choose.Release{}
	roles := map[string]choose.Role{choose.Shadowed.String(): choose.Shadowed, choose.Extra.String(): choose.Extra}
	for _, a := range locked.Releases {
		r := &choose.Release{Coordinates: CoordinatesOf(a), Scope: artifact.Scope(a.Scope), Role: roles[a.Role], SHA256: a.SHA256}
		for _, cause := range a.Forced {
			r.Forced = append(r.Forced, choose.Cause{By: cause.By, Member: cause.Member})
		}
		releases[a], s.Releases = r, append(s.Releases, r)
	}
	edges := func(all []manifest.LockedEdge) (edges []choose.Edge) {
		for _, e := range all {
			edges = append(edges, choose.Edge{To: releases[e.To], Asked: artifact.Version(e.Asked), Scope: artifact.Scope(e.Scope)})
		}
		return edges
	}
	for a, r := range releases {
		r.Behind, r.Edges = releases[a.Behind], edges(a.Dependencies)
	}
	for _, root := range locked.Roots {
		s.Roots = append(s.Roots, choose.Root{Name: root.Name, Edges: edges(root.Dependencies)})
	}
	for _, w := range locked.Warnings {
		s.Warnings = append(s.Warnings, choose.Warning{Code: w.Code, Message: w.Message, Notes: w.Notes, Help: w.Help})
	}
	return s
}

// CoordinatesOf names the file of a lock's entry.
func CoordinatesOf(a *manifest.LockedArtifact) artifact.Coordinates {
	return artifact.Key{Name: nameOf(a.Name), Classifier: a.Classifier, Extension: cmp.Or(a.Extension, artifact.Jar)}.At(artifact.Version(a.Version))
}

// entriesOf undoes [SelectionOf].
func entriesOf(s *choose.Selection) (locked manifest.LockedArtifacts) {
	entries := map[*choose.Release]*manifest.LockedArtifact{}
	for _, r := range s.Releases {
		a := &manifest.LockedArtifact{
			Name: r.Name.String(), Version: string(r.Version), Classifier: r.Classifier, Extension: r.Extension,
			SHA256: r.SHA256, Scope: string(r.Scope), Role: r.Role.String(),
		}
		for _, cause := range r.Forced {
			a.Forced = append(a.Forced, manifest.LockedCause{By: cause.By, Member: cause.Member})
		}
		entries[r], locked.Releases = a, append(locked.Releases, a)
	}
	edges := func(all []choose.Edge) (edges []manifest.LockedEdge) {
		for _, e := range all {
			edges = append(edges, manifest.LockedEdge{To: entries[e.To], Asked: string(e.Asked), Scope: string(e.Scope)})
		}
		return edges
	}
	for r, a := range entries {
		a.Behind, a.Dependencies = entries[r.Behind], edges(r.Edges)
	}
	for _, root := range s.Roots {
		locked.Roots = append(locked.Roots, manifest.LockedRoot{Name: root.Name, Dependencies: edges(root.Edges)})
	}
	for _, w := range s.Warnings {
		locked.Warnings = append(locked.Warnings, manifest.LockedWarning{Code: w.Code, Message: w.Message, Notes: w.Notes, Help: w.Help})
	}
	return locked
}
