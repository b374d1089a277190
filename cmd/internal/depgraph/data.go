package depgraph

import (
	"github.com/batak-lang/batak/manifest"
)

// Data is a graph for scripts to read, as JSON. Releases refer to each other as "Name 1.0.0".
type Data struct {
	Root      string         `json:"root"`
	Packages  []Package      `json:"packages"`            // sorted; the root is among them
	Artifacts []ArtifactData `json:"artifacts,omitempty"` // sorted by name; the main release is the last of its name
}

// A Package is one release in Data.
type Package struct {
	Name            manifest.Name     `json:"name"`
	Version         string            `json:"version"`
	Checksum        manifest.Checksum `json:"checksum,omitempty"`
	Path            string            `json:"path,omitempty"`
	Overridden      bool              `json:"overridden,omitempty"`
	Yanked          bool              `json:"yanked,omitempty"`
	Dependencies    []string          `json:"dependencies"` // the packages alone
	DevDependencies []string          `json:"dev_dependencies,omitempty"`
	Artifacts       []Link            `json:"artifacts,omitempty"`
}

// ArtifactData is one release of a Maven artifact in Data.
type ArtifactData struct {
	Name    string `json:"name"`
	Version string `json:"version"`
	*Artifact
	Artifacts []Link `json:"artifacts"`
}

// A Link is one edge.
type Link struct {
	From        string `json:"from"`
	To          string `json:"to"`
	Requirement string `json:"requirement,omitempty"`
	Dev         bool   `json:"dev,omitempty"`
	Scope       string `json:"scope,omitempty"` // Maven's, if it is neither compile nor test
}

func (e *edge) link() Link {
	return Link{From: e.from.String(), To: e.to.String(), Requirement: e.requirement, Dev: e.dev, Scope: e.scope}
}

// DataOf describes a graph.
func DataOf(graph *Graph) Data {
	data := Data{Root: graph.root.String()}
	for _, n := range graph.sorted() {
		if n.artifact != nil {
			data.Artifacts = append(data.Artifacts, ArtifactData{n.name, n.version, n.artifact, artifactLinks(n)})
		} else {
			data.Packages = append(data.Packages, packageOf(n))
		}
	}
	return data
}

func packageOf(n *node) Package {
	p := Package{
		Name: n.resolved.Name, Version: n.version, Checksum: n.resolved.Checksum, Path: n.path,
		Overridden: n.overridden, Yanked: n.yanked, Dependencies: []string{}, Artifacts: artifactLinks(n),
	}
	for _, e := range n.dependencies {
		switch {
		case e.to.artifact != nil:
		case e.dev:
			p.DevDependencies = append(p.DevDependencies, e.to.String())
		default:
			p.Dependencies = append(p.Dependencies, e.to.String())
		}
	}
	return p
}

func artifactLinks(n *node) []Link {
	links := []Link{}
	for _, e := range n.dependencies {
		if e.to.artifact != nil {
			links = append(links, e.link())
		}
	}
	return links
}
