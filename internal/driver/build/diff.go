package build

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

// A Change is one difference between two interfaces.
type Change struct {
	Breaking    bool   `json:"breaking"`
	Member      string `json:"member"`
	Description string `json:"description"`
	Before      string `json:"before,omitempty"` // the member's entry, unless it is new
	After       string `json:"after,omitempty"`  // the same, unless it is gone
}

// A Diff is what changed from the interface of one release to that of another.
type Diff struct {
	From, To manifest.ID
	Changes  []Change
}

// Breaking returns the changes that can break a dependent.
func (d Diff) Breaking() []Change {
	return slices.DeleteFunc(slices.Clone(d.Changes), func(c Change) bool { return !c.Breaking })
}

// An api is the interfaces of a graph's releases, whose root is the one to compare.
type api struct {
	root  *resolver.Node
	texts map[*resolver.Node]*diag.Source
}

// DiffReleases compares two published releases of a package. It needs no project.
func DiffReleases(ctx context.Context, config Config, name manifest.Name, from, to *manifest.Requirement) (Diff, error) {
	p, err := openIfAny(config)
	if err != nil {
		return Diff{}, err
	}
	before, err := p.selectAPI(ctx, name, from)
	if err != nil {
		return Diff{}, err
	}
	after, err := p.selectAPI(ctx, name, to)
	if err != nil {
		return Diff{}, err
	}
	return p.config.compare(before, after)
}

// Diff compares a published release with the project as it stands. If from is nil, the release is the highest stable
// one that is not above the project's version. It writes nothing.
func (p *Project) Diff(ctx context.Context, from *manifest.Requirement) (Diff, error) {
	if from == nil {
		stable, err := p.stableVersions(ctx)
		if err != nil {
			return Diff{}, err
		}
		for _, v := range stable {
			if v.Compare(p.Manifest.Version) <= 0 {
				from = &manifest.Requirement{Min: v}
			}
		}
	}
	before, err := p.selectAPI(ctx, p.Manifest.Name, from)
	if err != nil {
		return Diff{}, err
	}
	c, err := p.resolveAndCheck(ctx)
	if err != nil {
		return Diff{}, err
	}
	after := api{c.graph.Root, map[*resolver.Node]*diag.Source{}}
	for _, u := range c.units {
		after.texts[u.Node] = u.stored
		if u.Local {
			after.texts[u.Node] = diag.NewSource("interface of "+u.String(), u.derived)
		}
	}
	return p.config.compare(before, after)
}

func (c Config) compare(before, after api) (Diff, error) {
	diff := Diff{From: before.root.ID, To: after.root.ID}
	if was, is := before.root.Manifest.Language, after.root.Manifest.Language; was != is {
		diff.Changes = []Change{{true, string(diff.To.Name), "written in another language", string(was), string(is)}}
		return diff, nil
	}
	lang, d := newLanguage(after.root.Manifest.Language)
	if d != nil {
		return diff, d
	}
	var err error
	diff.Changes, err = c.compareOnTarget(lang, before, after)
	return diff, err
}

func (p *Project) selectAPI(ctx context.Context, name manifest.Name, want *manifest.Requirement) (api, error) {
	id, err := resolver.Select(ctx, p.registry, name, want)
	if err != nil {
		return api{}, err
	}
	return p.storedAPI(ctx, id)
}

func (p *Project) storedAPI(ctx context.Context, id manifest.ID) (api, error) {
	text, err := p.registry.Interface(ctx, id, p.lockedChecksum(id))
	if err != nil {
		return api{}, err
	}
	m, _, err := p.registry.Manifest(ctx, id)
	if err != nil {
		return api{}, err
	}
	return p.apiOf(ctx, m, text)
}

// apiOf adds to the interface of a release those of the dependencies that its manifest asks for.
func (p *Project) apiOf(ctx context.Context, m *manifest.Manifest, text *diag.Source) (api, error) {
	graph, err := resolver.Resolve(ctx, asPublished(m), p.registry, resolver.Options{})
	if err != nil { // what an old release needs may have been yanked since
		graph, err = resolver.Resolve(ctx, asPublished(m), nothingYanked{p.registry}, resolver.Options{})
	}
	if err != nil {
		return api{}, err
	}
	result := api{graph.Root, map[*resolver.Node]*diag.Source{graph.Root: text}}
	for _, n := range graph.Nodes {
		if n != graph.Root {
			if result.texts[n], err = p.registry.Interface(ctx, n.ID, n.Checksum); err != nil {
				return api{}, err
			}
		}
	}
	return result, nil
}

// nothingYanked is a registry without its yank marks.
type nothingYanked struct{ registry.Registry }

func (r nothingYanked) Versions(ctx context.Context, name manifest.Name) ([]manifest.Published, error) {
	versions, err := r.Registry.Versions(ctx, name)
	plain := make([]manifest.Published, len(versions))
	for i, p := range versions {
		plain[i].Version = p.Version
	}
	return plain, err
}
