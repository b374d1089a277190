package artifacts

import (
	"cmp"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// A request is all that the manifests of a graph ask of Maven. Where it is looked for is no part of it.
type request struct {
	graph.Request
	defaults []artifact.Coordinates // the root's, of several majors
}

// Named reports whether any release of a graph names an artifact.
func Named(g *resolver.Graph) bool {
	return len(g.Root.Manifest.DevArtifacts) > 0 ||
		slices.ContainsFunc(g.Nodes, func(n *resolver.Node) bool { return len(n.Manifest.Artifacts) > 0 })
}

// requestOf has the project as its first root, and then the packages that name artifacts, by name.
func requestOf(g *resolver.Graph) (r request) {
	m := g.Root.Manifest
	r.Roots = []graph.Root{{Dependencies: slices.Concat(dependencies(m.Artifacts, false), dependencies(m.DevArtifacts, true))}}
	for _, n := range slices.SortedFunc(slices.Values(g.Nodes), func(a, b *resolver.Node) int { return a.Compare(b.ID) }) {
		if n != g.Root && len(n.Manifest.Artifacts) > 0 {
			r.Roots = append(r.Roots, graph.Root{Name: n.String(), Dependencies: dependencies(n.Manifest.Artifacts, n.DevOnly)})
		}
	}
	for _, bom := range m.Maven.BOMs {
		r.BOMs = append(r.BOMs, coordinatesOf(bom).POM())
	}
	r.Overrides = map[artifact.Name]artifact.Version{}
	for _, a := range m.ArtifactOverrides {
		r.Overrides[nameOf(a.Name)] = artifact.Version(a.Version)
	}
	for _, a := range slices.Concat(m.Artifacts, m.DevArtifacts) {
		if a.Default {
			r.defaults = append(r.defaults, coordinatesOf(a))
		}
	}
	return r
}

func dependencies(all []manifest.Artifact, forTests bool) (list []artifact.Dependency) {
	for _, a := range all {
		c := coordinatesOf(a)
		d := artifact.Dependency{Key: c.Key, Version: c.Version, Scope: cmp.Or(artifact.Scope(a.Scope), artifact.Compile)}
		if forTests {
			d.Scope = artifact.Test
		}
		for _, excluded := range a.Exclude {
			d.Exclusions = append(d.Exclusions, nameOf(excluded))
		}
		list = append(list, d)
	}
	return list
}

func coordinatesOf(a manifest.Artifact) artifact.Coordinates {
	return artifact.Key{Name: nameOf(a.Name), Classifier: a.Classifier, Extension: artifact.Jar}.At(artifact.Version(a.Version))
}

// nameOf splits a name that the manifest or the lock has validated.
func nameOf(text string) artifact.Name {
	group, id, _ := strings.Cut(text, ":")
	return artifact.Name{Group: group, ID: id}
}

// digest is kept in locks, so what it covers, and how, must not change by accident: each field is spelled out.
func (r request) digest() string {
	h := cache.NewHasher("requests")
	for _, root := range r.Roots {
		h.Add("root", root.Name)
		for _, d := range root.Dependencies {
			h.Add("dependency", d.Coordinates().String(), string(d.Scope))
			for _, excluded := range d.Exclusions {
				h.Add("exclude", excluded.String())
			}
		}
	}
	var settings []string
	for name, version := range r.Overrides {
		settings = append(settings, fmt.Sprint("override ", name, " ", version))
	}
	slices.Sort(settings)
	for _, bom := range r.BOMs {
		settings = append(settings, "bom "+bom.String())
	}
	for _, c := range r.defaults {
		settings = append(settings, "default "+c.String())
	}
	h.Add(settings...)
	key := h.Key()
	return hex.EncodeToString(key[:16])
}
