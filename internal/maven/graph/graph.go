// Package graph follows dependencies from POM to POM.
//
// [Collect] gives Maven's own answer: one release of each artifact, the nearest, with the scopes and in the order of
// `mvn dependency:tree`. Each edge remembers what it asked for, so the losing versions can be read from it too.
// [Graph.Under] gives the graph that the same request has when somebody else picks each edge's version: a release that
// is picked brings its own dependencies, and one that is not brings none.
//
// Both come from one breadth-first walk (walk.go), which visits each release once, however many paths lead to it. Only
// the reading of a level's POMs is parallel. Every decision is made afterwards, in the order of declaration, so neither
// the graph nor the error depends on timing.
package graph

import (
	"context"
	"iter"
	"slices"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/pom"
)

// A Source answers for the repositories. It is called from several goroutines, and again for each graph, so it should
// remember its answers. A struct that embeds a *pom.Reader and a repository client is one.
type Source interface {
	// Effective reads a POM. The error is [artifact.ErrNotFound] if there is none.
	Effective(context.Context, artifact.Coordinates) (*pom.Project, error)
	// Versions lists an artifact's versions, in any order. It is needed only for ranges.
	Versions(context.Context, artifact.Name) ([]artifact.Version, error)
}

// A Request is what a project asks for.
type Request struct {
	// Roots are the project, with its tests' dependencies in the test scope, and then its batak packages.
	Roots []Root
	// Managed is the project's dependencyManagement. It sets versions and scopes and adds exclusions at any depth, but
	// in the project's own dependencies it only fills in what they leave out. The first entry for an artifact counts.
	Managed []artifact.Dependency
	// BOMs are imported after Managed, in order.
	BOMs []artifact.Coordinates
	// Overrides give everyone, the project too, one version of an artifact.
	Overrides map[artifact.Name]artifact.Version
}

// A Root names artifacts without being one. It may name several versions of one.
type Root struct {
	Name         string // empty for the project
	Dependencies []artifact.Dependency
}

// A Graph is the releases that a request leads to. Those who read it must not change it.
type Graph struct {
	Roots    [][]*Edge // of each root of the request
	Nodes    []*Node   // in the order of Maven's class path
	Warnings []Warning

	request *request
}

// A Node is one release.
type Node struct {
	artifact.Coordinates
	Scope artifact.Scope // a root's if one names it, else the widest that any path gives it
	POM   *pom.Project   // nil if there is none, which is a warning, and in the system scope
	Via   *Edge          // the edge under which the tree shows it: the first of the nearest
	Edges []*Edge        // without what is excluded, optional, provided or for its tests; they may form cycles

	routes []route
	depth  int
}

// An Edge is one dependency of a release or of a root.
type Edge struct {
	From *Node  // nil for a root's
	Root string // the root's name, if From is nil
	To   *Node

	// Declared is the dependency as it is written. Its version may be a range, and its artifact may have moved.
	Declared artifact.Dependency
	// Key is the artifact, after any relocation. In Maven's tree, To may have another name of an artifact that moved.
	Key artifact.Key
	// Asked is the version that the asker would get alone: for a range, the highest that is listed.
	Asked artifact.Version
	// Wanted is Asked, unless Pin says that the project has set another.
	Wanted artifact.Version
	Pin    Pin
	// Scope is the declared one, unless the project manages it. It is never empty.
	Scope artifact.Scope

	root         int // the root's index, if From is nil
	scopeManaged bool
	exclusions   []artifact.Name
	routes       []route            // those of From that do not exclude it
	hard         *artifact.Range    // nil unless Wanted comes from a range
	candidates   []artifact.Version // the listed versions in that range, from the highest down
}

// A Pin says who set the version that an edge wants.
type Pin uint8

// The pins.
const (
	Free       Pin = iota // the asker
	Managed               // the project's dependencyManagement, or one of its BOMs
	Overridden            // the project's overrides
)

// A Warning is a fault in the repositories that does not stop the walk.
type Warning struct {
	Code    string // for batak explain
	Message string
	Notes   []string
	Help    string
}

// Collect returns the graph that Maven would. Its error is a diagnostic with the path that asked, unless the context ends.
func Collect(ctx context.Context, source Source, r Request) (*Graph, error) {
	prepared, err := prepare(ctx, source, r)
	if err != nil {
		return nil, err
	}
	return prepared.nearest(ctx)
}

// A Choice picks the version that an edge gets; the empty one means the edge's Wanted. It sees edges whose To and whose
// From's Scope are not set yet, one at a time and in a fixed order. Edges of one artifact may get different versions.
type Choice func(*Edge) artifact.Version

// Under returns the graph of the same request when choice picks the versions. It shares no node or edge with g.
//
// As in Maven, the nearest path to a release decides what is excluded below it. Where several of the roots'
// dependencies are equally near, Maven takes the first; here a dependency is left out only if all of them exclude it,
// so that their order does not matter.
func (g *Graph) Under(ctx context.Context, choice Choice) (*Graph, error) {
	return g.request.walk(ctx, chosen(choice))
}

// Edges yields the edges of the roots, and then those of each node.
func (g *Graph) Edges() iter.Seq[*Edge] {
	all := slices.Concat(g.Roots...)
	for _, n := range g.Nodes {
		all = append(all, n.Edges...)
	}
	return slices.Values(all)
}

// Path returns the edges that lead from a root to e, and e itself.
func (e *Edge) Path() []*Edge {
	path := []*Edge{e}
	for ; e.From != nil; e = e.From.Via {
		path = append(path, e.From.Via)
	}
	slices.Reverse(path)
	return path
}

// HasJar reports whether the release puts a file from a repository on the class path.
func (n *Node) HasJar() bool { return n.Extension == artifact.Jar && n.Scope != artifact.System }

func (e *Edge) wanted() artifact.Coordinates { return e.Key.At(e.Wanted) }
