package build

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/suggest"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

const codeNotInGraph diag.Code = "not-in-graph"

// Releases returns where the project's dependencies come from.
func (p *Project) Releases() resolver.Registry { return p.registry }

// Why returns the project's graph and each major of a package in it, or only the major of want if it is not
// nil. It writes nothing.
func (p *Project) Why(ctx context.Context, name manifest.Name, want *manifest.Requirement) (*resolver.Graph, []*resolver.Node, error) {
	graph, err := p.Resolve(ctx)
	if err != nil {
		return nil, nil, err
	}
	majors := slices.DeleteFunc(slices.Clone(graph.Nodes), func(n *resolver.Node) bool { return n.Name.Key() != name.Key() })
	if len(majors) == 0 {
		return nil, nil, notInGraph(graph, name)
	}
	slices.SortFunc(majors, func(a, b *resolver.Node) int { return a.Compare(b.ID) })
	var wanted []*resolver.Node
	var present []string
	for _, n := range majors {
		present = append(present, n.String())
		if want == nil || want.Min.Major == n.Version.Major {
			wanted = append(wanted, n)
		}
	}
	if len(wanted) == 0 {
		return nil, nil, problem(codeNotInGraph, "the build has no major %d of %s", want.Min.Major, majors[0].Name).
			Notef("it has %s", strings.Join(present, ", ")).
			Helpf("run `batak why %s`", majors[0].Name)
	}
	return graph, wanted, nil
}

func notInGraph(graph *resolver.Graph, name manifest.Name) error {
	var names []string
	for _, n := range graph.Nodes {
		names = append(names, string(n.Name))
	}
	help := "`batak tree` shows what it does depend on"
	if near, ok := suggest.Nearest(string(name), names); ok {
		help = fmt.Sprintf("did you mean %s?", near)
	}
	return problem(codeNotInGraph, "%s does not depend on %s, directly or through others", graph.Root.Name, name).Helpf("%s", help)
}
