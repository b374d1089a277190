package build

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/bundle"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// bundle holds nothing of where the releases came from: a manifest's paths and registry stay behind.
func (c *compilation) bundle() *bundle.Bundle {
	b := &bundle.Bundle{Main: c.graph.Root.Manifest.Main, Services: c.graph.Root.Manifest.Services}
	position := map[*resolver.Node]int{}
	for i, u := range c.units {
		position[u.Node] = i
		r := bundle.Release{ID: u.ID, Language: u.Manifest.Language}
		for _, edge := range u.Dependencies {
			if !edge.Dev {
				r.Dependencies = append(r.Dependencies, position[edge.To])
			}
		}
		for _, f := range u.files {
			// Systems differ in how they spell an accent in a file's name.
			r.Files = append(r.Files, bundle.File{Path: norm.NFC.String(f.Path), Data: text.Bytes(f.Text)})
		}
		slices.SortFunc(r.Files, func(a, b bundle.File) int { return strings.Compare(a.Path, b.Path) })
		b.Releases = append(b.Releases, r)
	}
	return b
}

// checkBundle verifies a bundle, and typechecks it like any other code: its checksums show that it is whole, not that
// batak made it.
func checkBundle(ctx context.Context, cfg config.Config, path string) (*Checked, error) {
	data, err := text.ReadBytes(cfg.Dir.Path(path), path, bundle.MaxSize)
	if err != nil {
		return nil, fault.Unreadable(path, err)
	}
	b, err := bundle.Decode(path, data)
	if err != nil {
		return nil, err
	}
	graph := graphOf(b, path)
	c, err := newCompilation(cfg, &project.Resolution{Graph: graph}, graph.Nodes)
	if err != nil {
		return nil, err
	}
	for i, u := range c.units {
		for _, f := range b.Releases[i].Files {
			src, err := text.Decode(filepath.Join(path, string(u.Name)+"@"+u.Version.String(), f.Path), f.Data)
			if err != nil {
				return nil, err
			}
			u.files = append(u.files, source.File{Path: f.Path, Source: src})
		}
	}
	checked, err := c.chooseTarget(b.Services)
	if err == nil {
		err = checked.plan(nil)
	}
	if err != nil {
		return nil, err
	}
	if problems := fault.Merge(c.checkAll(ctx)); problems.HasErrors() {
		return nil, problems
	}
	return checked, nil
}

func graphOf(b *bundle.Bundle, path string) *resolver.Graph {
	graph, origin := &resolver.Graph{}, diag.NewSource(path, "")
	for _, r := range b.Releases {
		n := &resolver.Node{ID: r.ID, Manifest: &manifest.Manifest{Name: r.Name, Version: r.Version, Language: r.Language, Source: origin}}
		for _, position := range r.Dependencies {
			n.Dependencies = append(n.Dependencies, &resolver.Edge{From: n, To: graph.Nodes[position]})
		}
		graph.Root, graph.Nodes = n, append(graph.Nodes, n)
	}
	graph.Root.Manifest.Main = b.Main
	return graph
}
