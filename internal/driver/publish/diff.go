package publish

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/artifacts"
	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

// A Diff is what changed from the interface of one release to that of another.
type Diff struct {
	From, To manifest.ID
	Changes  []lang.Change
}

// Breaking returns the changes that can break a dependent.
func (d Diff) Breaking() []lang.Change {
	return slices.DeleteFunc(slices.Clone(d.Changes), func(c lang.Change) bool { return !c.Breaking })
}

// A history is the published releases that a new one is compared with.
type history struct {
	config config.Config
	project.Catalog
}

// DiffReleases compares two published releases of a package. It needs no project.
func DiffReleases(ctx context.Context, cfg config.Config, name manifest.Name, from, to *manifest.Requirement) (Diff, error) {
	catalog, err := project.Around(cfg)
	if err != nil {
		return Diff{}, err
	}
	h := history{cfg, catalog}
	before, err := h.selectAPI(ctx, name, from)
	if err != nil {
		return Diff{}, err
	}
	after, err := h.selectAPI(ctx, name, to)
	if err != nil {
		return Diff{}, err
	}
	return h.compare(before, after)
}

// DiffProject compares a published release with the project as it stands. If from is nil, the release is the highest stable
// one that is not above the project's version. It writes nothing.
func DiffProject(ctx context.Context, p *project.Project, from *manifest.Requirement) (Diff, error) {
	c := candidateOf(p)
	if from == nil {
		stable, err := c.stableVersions(ctx)
		if err != nil {
			return Diff{}, err
		}
		for _, v := range stable {
			if v.Compare(p.Manifest.Version) <= 0 {
				from = &manifest.Requirement{Min: v}
			}
		}
	}
	before, err := c.selectAPI(ctx, p.Manifest.Name, from)
	if err != nil {
		return Diff{}, err
	}
	checked, err := build.Inspect(ctx, p)
	if err != nil {
		return Diff{}, err
	}
	after, err := checked.API(ctx)
	if err != nil {
		return Diff{}, err
	}
	return c.compare(before, after)
}

func (h history) compare(before, after lang.API) (Diff, error) {
	diff := Diff{From: before.Root.ID, To: after.Root.ID}
	name := after.Root.Manifest.Language
	if was := before.Root.Manifest.Language; was != name {
		diff.Changes = []lang.Change{{Breaking: true, Member: string(diff.To.Name), Description: "written in another language", Before: string(was), After: string(name)}}
		return diff, nil
	}
	compareOn := func(t target.Target) ([]lang.Change, error) {
		language, err := lang.New(name, t.Library())
		if err != nil {
			return nil, err
		}
		return language.Compare(before, after)
	}
	if len(before.Jars)+len(after.Jars) > 0 {
		h.config.Target = config.JVM
	}
	chosen, err := target.For(h.config, name, nil)
	if err != nil {
		return diff, err
	}
	diff.Changes, err = compareOn(chosen)
	// The interfaces may name classes that the embedded library lacks, as those of a jar do.
	if err != nil && h.config.Target == "" && name == manifest.Batak {
		if jvm, missing := target.OpenJVM(h.config); missing == nil {
			diff.Changes, err = compareOn(jvm)
		}
	}
	return diff, err
}

func (h history) selectAPI(ctx context.Context, name manifest.Name, want *manifest.Requirement) (lang.API, error) {
	id, err := resolver.Select(ctx, h.Source, name, want)
	if err != nil {
		return lang.API{}, err
	}
	api, err := h.storedAPI(ctx, id)
	if err != nil || api.Root.Manifest.Language != manifest.Batak {
		return api, err
	}
	release, err := h.Source.Fetch(ctx, id, "") // only its content says what is deprecated
	if err != nil {
		return lang.API{}, err
	}
	api.Content, err = build.ContentOf(release)
	return api, err
}

func (h history) storedAPI(ctx context.Context, id manifest.ID) (lang.API, error) {
	text, err := h.Interface(ctx, id)
	if err != nil {
		return lang.API{}, err
	}
	m, _, err := h.Source.Manifest(ctx, id)
	if err != nil {
		return lang.API{}, err
	}
	return h.apiOf(ctx, m, text)
}

// apiOf adds to the interface of a release those of the dependencies that its manifest asks for.
func (h history) apiOf(ctx context.Context, m *manifest.Manifest, text *diag.Source) (lang.API, error) {
	graph, err := resolver.Resolve(ctx, project.AsPublished(m), h.Source, resolver.Options{})
	if err != nil { // what an old release needs may have been yanked since
		graph, err = resolver.Resolve(ctx, project.AsPublished(m), nothingYanked{h.Source}, resolver.Options{})
	}
	if err != nil {
		return lang.API{}, err
	}
	result := lang.API{Root: graph.Root, Texts: map[*resolver.Node]*diag.Source{graph.Root: text}}
	for _, n := range graph.Nodes {
		if n != graph.Root {
			if result.Texts[n], err = h.Source.Interface(ctx, n.ID, n.Checksum); err != nil {
				return lang.API{}, err
			}
		}
	}
	set, err := artifacts.Resolve(ctx, h.config, graph, nil, nil)
	if err != nil {
		return lang.API{}, err
	}
	path, err := set.ClassPath(ctx, false)
	if err != nil {
		return lang.API{}, err
	}
	result.Jars = path.ForChecker()
	return result, nil
}

// nothingYanked is a registry without its yank marks.
type nothingYanked struct{ registry.Source }

func (r nothingYanked) Versions(ctx context.Context, name manifest.Name) ([]manifest.Published, error) {
	versions, err := r.Source.Versions(ctx, name)
	plain := make([]manifest.Published, len(versions))
	for i, p := range versions {
		plain[i].Version = p.Version
	}
	return plain, err
}
