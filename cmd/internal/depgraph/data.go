package depgraph

import (
	"slices"

	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// Data is a graph for scripts to read, as JSON. Releases refer to each other as "Name 1.0.0".
type Data struct {
	Root     string    `json:"root"`
	Packages []Package `json:"packages"` // sorted; the root is among them
}

// A Package is one release in Data.
type Package struct {
	Name            manifest.Name     `json:"name"`
	Version         string            `json:"version"`
	Checksum        manifest.Checksum `json:"checksum,omitempty"`
	Path            string            `json:"path,omitempty"`
	Overridden      bool              `json:"overridden,omitempty"`
	Yanked          bool              `json:"yanked,omitempty"`
	Dependencies    []string          `json:"dependencies"`
	DevDependencies []string          `json:"dev_dependencies,omitempty"`
}

// DataOf describes a graph.
func DataOf(graph *resolver.Graph) Data {
	data := Data{Root: graph.Root.String()}
	for _, n := range slices.SortedFunc(slices.Values(graph.Nodes), byID) {
		p := Package{Name: n.Name, Version: n.Version.String(), Checksum: n.Checksum, Overridden: n.Override != nil, Yanked: n.Yanked, Dependencies: []string{}}
		if n.Local {
			p.Path = pathFrom(graph.Root, n)
		}
		for _, edge := range n.Dependencies {
			if edge.Dev {
				p.DevDependencies = append(p.DevDependencies, edge.To.String())
			} else {
				p.Dependencies = append(p.Dependencies, edge.To.String())
			}
		}
		data.Packages = append(data.Packages, p)
	}
	return data
}
