package depgraph

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/choose"
	"github.com/batak-lang/batak/resolver"
)

// An Artifact is what a release of a Maven artifact has that a package's has not.
type Artifact struct {
	Scope    artifact.Scope `json:"scope"`
	Role     string         `json:"role"`             // main, shadowed or extra
	Behind   string         `json:"behind,omitempty"` // the release of another artifact that holds some of its classes
	ForcedBy []Cause        `json:"forced_by,omitempty"`
	SHA256   string         `json:"sha256,omitempty"`

	extra bool
}

// A Cause is a jar's reason to have an extra release.
type Cause struct {
	By     string `json:"by"`
	Member string `json:"member"`
}

// Of joins the packages of a build and its artifacts, which may be none.
func Of(packages *resolver.Graph, selection *choose.Selection) *Graph {
	g := ofPackages(packages)
	if len(selection.Releases) == 0 {
		return g
	}
	nodes := make(map[*choose.Release]*node, len(selection.Releases))
	for rank, r := range slices.SortedFunc(slices.Values(selection.Releases), mainLast) {
		nodes[r] = artifactNode(r, rank)
	}
	for r, n := range nodes {
		n.dependOn(r.Edges, nodes)
	}
	for _, root := range selection.Roots {
		g.asker(root).dependOn(root.Edges, nodes)
	}
	g.noteDependents()
	g.nodes = append(g.artifactsBottomUp(), g.nodes...)
	return g
}

// mainLast puts the release that keeps its names where a package has its highest major.
func mainLast(a, b *choose.Release) int {
	return cmp.Or(cmp.Compare(b.Role, a.Role), a.Compare(b.Coordinates))
}

func artifactNode(r *choose.Release, rank int) *node {
	a := &Artifact{Scope: r.Scope, Role: r.Role.String(), SHA256: r.SHA256, extra: r.Role == choose.Extra}
	if r.Behind != nil {
		a.Behind = Named(r.Behind.Coordinates)
	}
	for _, cause := range r.Forced {
		if by, err := artifact.ParseCoordinates(cause.By); err == nil {
			cause.By = Named(by)
		}
		a.ForcedBy = append(a.ForcedBy, Cause{cause.By, cause.Member})
	}
	name := r.Key.String()
	return &node{name: name, key: name, version: string(r.Version), rank: rank, major: r.Version.Major(), devOnly: r.Scope == artifact.Test, artifact: a}
}

// Named spells a release of an artifact as the drawings do.
func Named(c artifact.Coordinates) string { return c.Key.String() + " " + string(c.Version) }

// asker returns the package that a root of the selection stands for.
func (g *Graph) asker(root choose.Root) *node {
	if i := slices.IndexFunc(g.nodes, func(n *node) bool { return n.String() == root.Name }); i >= 0 {
		return g.nodes[i]
	}
	return g.root
}

func (n *node) dependOn(edges []choose.Edge, nodes map[*choose.Release]*node) {
	for _, chosen := range edges {
		e := &edge{from: n, to: nodes[chosen.To], requirement: string(chosen.Asked), dev: chosen.Scope == artifact.Test}
		e.moved = !meets(chosen.To.Version, chosen.Asked)
		if !e.dev {
			e.scope = narrow(chosen.Scope)
		}
		n.dependencies = append(n.dependencies, e)
	}
}

// meets reports whether a version is the one that was asked for, a build of it, or in its range.
func meets(got, asked artifact.Version) bool {
	if asked.IsRange() {
		within, err := artifact.ParseRange(string(asked))
		return err == nil && within.Contains(got)
	}
	return asked == "" || asked == got || asked == got.Base()
}

// narrow names a scope, unless it is the usual one, or that of tests, which is marked as for packages.
func narrow(scope artifact.Scope) string {
	if scope == artifact.Compile || scope == artifact.Test {
		return ""
	}
	return string(scope)
}

// noteDependents goes breadth first, so that each artifact's nearest dependents come first.
func (g *Graph) noteDependents() {
	seen := map[*node]bool{g.root: true}
	for queue := []*node{g.root}; len(queue) > 0; queue = queue[1:] {
		for _, e := range queue[0].dependencies {
			if e.to.artifact != nil {
				e.to.dependents = append(e.to.dependents, e)
			}
			if !seen[e.to] {
				seen[e.to], queue = true, append(queue, e.to)
			}
		}
	}
}

// artifactsBottomUp puts each artifact after its dependencies, and marks the edges for which that cannot hold.
func (g *Graph) artifactsBottomUp() []*node {
	var order []*node
	begun, done := map[*node]bool{}, map[*node]bool{}
	var descend func(*node)
	descend = func(n *node) {
		for _, e := range n.dependencies {
			if e.to.artifact == nil {
				continue
			}
			if !begun[e.to] {
				begun[e.to] = true
				descend(e.to)
				done[e.to], order = true, append(order, e.to)
			}
			e.closes = !done[e.to]
		}
	}
	for _, n := range topDown(g) {
		descend(n)
	}
	return order
}

// remarks says what becomes of the release's classes, if they are not simply on the class path.
func (a *Artifact) remarks() []string {
	switch {
	case len(a.ForcedBy) > 0:
		text := fmt.Sprintf("extra: %s needs %s", a.ForcedBy[0].By, a.ForcedBy[0].Member)
		if more := len(a.ForcedBy) - 1; more > 0 {
			text += ", and " + counted(more, "more cause")
		}
		return []string{text}
	case a.extra:
		return []string{"extra"}
	case a.Behind != "":
		return []string{"shadowed by " + a.Behind}
	}
	return nil
}

// doubledArtifacts returns the releases of each artifact that has an extra one, the main one last. An artifact that
// is extra to another's classes stands alone.
func (g *Graph) doubledArtifacts() [][]*node {
	return slices.DeleteFunc(g.byName(), func(releases []*node) bool {
		first := releases[0].artifact
		return first == nil || !first.extra
	})
}

// artifactDuplicate says who holds each release. Only a repository could say who might let go, and none is asked.
func artifactDuplicate(releases []*node) Duplicate {
	d := Duplicate{Name: releases[0].name, Artifact: true}
	if len(releases) == 1 {
		d.Behind = releases[0].artifact.Behind
	}
	for _, held := range releases {
		major := Major{Major: held.major, Release: held.String(), Holders: []Holder{}}
		for _, e := range held.dependents {
			h := Holder{Release: e.from.String(), Remedy: None, reason: held.artifact.whyHeld(e)}
			for _, cause := range held.artifact.ForcedBy {
				if cause.By == h.Release {
					h.Needs = append(h.Needs, cause.Member)
				}
			}
			major.Holders = append(major.Holders, h)
		}
		d.Majors = append(d.Majors, major)
	}
	return d
}

// whyHeld explains an edge to the release, where no member does.
func (a *Artifact) whyHeld(e *edge) string {
	switch {
	case !a.extra:
		return "on the main release, which keeps its names"
	case e.from.artifact == nil && len(a.ForcedBy) == 0:
		return "it names this major"
	}
	return "it must share this release with another jar"
}
