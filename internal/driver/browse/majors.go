package browse

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/sys/suggest"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

const codeNotInGraph diag.Code = "not-in-graph"

// Majors returns the releases of a package in a graph, lowest first, or only the major of want if it is not nil.
func Majors(graph *resolver.Graph, name manifest.Name, want *manifest.Requirement) ([]*resolver.Node, error) {
	majors := slices.DeleteFunc(slices.Clone(graph.Nodes), func(n *resolver.Node) bool { return n.Name.Key() != name.Key() })
	if len(majors) == 0 {
		return nil, notInGraph(graph, name)
	}
	slices.SortFunc(majors, func(a, b *resolver.Node) int { return a.Compare(b.ID) })
	if want == nil {
		return majors, nil
	}
	var present []string
	for i, n := range majors {
		if n.Version.Major == want.Min.Major {
			return majors[i : i+1], nil
		}
		present = append(present, n.String())
	}
	return nil, fault.New(codeNotInGraph, "the build has no major %d of %s", want.Min.Major, majors[0].Name).
		Notef("it has %s", strings.Join(present, ", ")).
		Helpf("run `batak why %s`", majors[0].Name)
}

func notInGraph(graph *resolver.Graph, name manifest.Name) error {
	var names []string
	for _, n := range graph.Nodes {
		names = append(names, string(n.Name))
	}
	return notAmong(graph.Root.Name, string(name), names)
}

func notAmong(root manifest.Name, name string, names []string) error {
	help := "`batak tree` shows what it does depend on"
	if near, ok := suggest.Nearest(name, names); ok {
		help = fmt.Sprintf("did you mean %s?", near)
	}
	return fault.New(codeNotInGraph, "%s does not depend on %s, directly or through others", root, name).Helpf("%s", help)
}
