package build

import (
	"context"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/artifacts"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

const codeOnly diag.Code = "only-impossible"

// A Major is one major of a package.
type Major struct {
	Name   manifest.Name
	Number int
}

// A classPath is a graph in which some packages have only one major. Its nodes are copies, with the edges redirected.
type classPath struct {
	resolver.Graph
	artifacts *artifacts.Set
	chosen    []*resolver.Node                  // as resolved
	replaced  []*resolver.Node                  // as resolved, in the order met
	copyOf    map[*resolver.Node]*resolver.Node // by the node as resolved
	original  map[*resolver.Node]*resolver.Node // the inverse
	tests     bool                              // dev-dependencies count
}

// resolveClassPath resolves the project, and gives every release the chosen majors.
func resolveClassPath(ctx context.Context, p *project.Project, majors []Major, tests bool) (*classPath, error) {
	graph, err := resolveWithMajors(ctx, p, majors)
	if err != nil {
		return nil, err
	}
	cp := &classPath{artifacts: graph.Artifacts, copyOf: map[*resolver.Node]*resolver.Node{}, original: map[*resolver.Node]*resolver.Node{}, tests: tests}
	for _, m := range majors {
		cp.chosen = append(cp.chosen, graph.Find(m.Name, m.Number))
	}
	if cp.Root, err = cp.add(graph.Root, nil); err != nil || !tests {
		return cp, err
	}
	// These come after the root, as one may be built on it.
	for _, edge := range graph.Root.Dependencies {
		if edge.Dev && !isExtra(edge) {
			if err := cp.link(cp.Root, edge, nil); err != nil {
				return nil, err
			}
		}
	}
	return cp, nil
}

// resolveWithMajors brings in each major that the build lacks as a dev-dependency, which no source file can name.
func resolveWithMajors(ctx context.Context, p *project.Project, majors []Major) (*project.Resolution, error) {
	graph, err := p.Resolve(ctx)
	if err != nil {
		return nil, err
	}
	wider := *p.Manifest
	for _, m := range majors {
		switch {
		case m.Name.Key() == graph.Root.Name.Key() && m.Number != graph.Root.Version.Major:
			return nil, fault.New(codeOnly, "this project is %s, so major %d cannot take its place", graph.Root.ID, m.Number).
				Helpf("run the command in a project that depends on %s", graph.Root.Name)
		case graph.Find(m.Name, m.Number) != nil:
			continue
		case !slices.ContainsFunc(graph.Nodes, func(n *resolver.Node) bool { return n.Name.Key() == m.Name.Key() }):
			return nil, fault.New(codeOnly, "--only names %s, but no release in the build uses that package", m.Name).
				Helpf("`batak tree` lists the packages of the build")
		}
		id, err := resolver.Select(ctx, p.Source, m.Name, &manifest.Requirement{Min: manifest.Version{Major: m.Number}})
		if err != nil {
			return nil, err
		}
		wider.DevDependencies = append(slices.Clip(wider.DevDependencies), manifest.Dependency{Name: id.Name, Requirement: &manifest.Requirement{Min: id.Version}})
	}
	if len(wider.DevDependencies) == len(p.Manifest.DevDependencies) {
		return graph, nil
	}
	trial := *p
	trial.Config.Locked, trial.Config.Reporter = false, silent{} // this graph is never locked, and the first gave the warnings
	return trial.ResolveWith(ctx, &wider, project.Updates{}, "lock")
}

// isExtra reports whether an edge is one that resolveWithMajors added, and so stands in no manifest.
func isExtra(edge *resolver.Edge) bool { return edge.Dev && edge.Dependency.Span == diag.Span{} }

// given returns the release that a dependent of n gets.
func (cp *classPath) given(n *resolver.Node) *resolver.Node {
	for _, chosen := range cp.chosen {
		if chosen.Name.Key() == n.Name.Key() {
			return chosen
		}
	}
	return n
}

// add copies n, after all that it now depends on. Above is the releases that are waiting for it.
func (cp *classPath) add(n *resolver.Node, above []*resolver.Node) (*resolver.Node, error) {
	if done := cp.copyOf[n]; done != nil {
		return done, nil
	}
	if at := slices.Index(above, n); at >= 0 {
		return nil, circular(append(above[at:], n))
	}
	copied := *n
	copied.Dependencies = nil
	copied.DevOnly = n.DevOnly && cp.tests // a major that only the tests had, or nobody, may now serve the program
	for _, edge := range n.Dependencies {
		if !edge.Dev {
			if err := cp.link(&copied, edge, append(above, n)); err != nil {
				return nil, err
			}
		}
	}
	cp.copyOf[n], cp.original[&copied], cp.Nodes = &copied, n, append(cp.Nodes, &copied)
	return &copied, nil
}

// link gives a copy what stands in for one of its edges. A release's edge to another major of itself just goes.
func (cp *classPath) link(from *resolver.Node, edge *resolver.Edge, above []*resolver.Node) error {
	given := cp.given(edge.To)
	if given != edge.To && !slices.Contains(cp.replaced, edge.To) {
		cp.replaced = append(cp.replaced, edge.To)
	}
	if given == edge.From {
		return nil
	}
	to, err := cp.add(given, above)
	if err == nil {
		from.Dependencies = append(from.Dependencies, &resolver.Edge{From: from, To: to, Dependency: edge.Dependency, Dev: edge.Dev})
	}
	return err
}

func circular(cycle []*resolver.Node) error {
	names := make([]string, len(cycle))
	for i, n := range cycle {
		names[i] = n.String()
	}
	return fault.New(codeOnly, "with one major for all, %s would depend on itself", cycle[0].ID).
		Notef("%s", strings.Join(names, " -> ")).
		Helpf("releases are checked one after another, so this choice cannot be tried; choose another major")
}

// silent is a reporter for work that the user has not asked to watch.
type silent struct{}

func (silent) Status(string, string) {}
func (silent) Warn(diag.List)        {}
