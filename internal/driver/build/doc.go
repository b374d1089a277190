package build

import (
	"cmp"
	"context"
	"slices"

	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/java/api"
	"github.com/batak-lang/batak/resolver"
)

// A Documented is a release with all that its documents say.
type Documented struct {
	*resolver.Node
	API       *api.Release // nil for a calculus
	Interface string
	Readme    string

	Previous *Documented   // the next lower major in the build, or nil
	Changes  []lang.Change // since Previous
}

// Documents are the pages that have been written.
type Documents struct {
	Path     string `json:"path"` // of the first page
	Files    int    `json:"files"`
	Releases int    `json:"releases"`
}

// Document is Check, and also replaces target/doc with the files that render makes of the releases, which it gets
// in the order of their names and majors. The files are named without folders, and one is index.html.
func Document(ctx context.Context, p *project.Project, render func(root *resolver.Node, all []*Documented) map[string]string) (Documents, error) {
	c, err := Inspect(ctx, p)
	if err != nil {
		return Documents{}, err
	}
	releases, err := c.documented(ctx)
	if err != nil {
		return Documents{}, err
	}
	files := render(c.graph.Root, releases)
	index, err := writeSite(p, files)
	if err != nil {
		return Documents{}, err
	}
	return Documents{index, len(files), len(releases)}, p.SaveLock(c.graph.Lock())
}

func (c *Checked) documented(ctx context.Context) (releases []*Documented, err error) {
	whole, err := c.API(ctx)
	if err != nil {
		return nil, err
	}
	texts := whole.Texts
	for _, u := range c.units {
		r := &Documented{Node: u.Node, Interface: texts[u.Node].Text}
		if java, ok := c.language.(*lang.Java); ok {
			r.API = java.Build.Documented(lang.ID(u.Node), source.Texts(u.files))
		}
		if r.Readme, err = c.readmeOf(ctx, u); err != nil {
			return nil, err
		}
		releases = append(releases, r)
	}
	slices.SortFunc(releases, func(a, b *Documented) int {
		return cmp.Or(cmp.Compare(a.Name.Key(), b.Name.Key()), cmp.Compare(a.Version.Major, b.Version.Major))
	})
	for i, r := range releases {
		if i > 0 && releases[i-1].Name.Key() == r.Name.Key() {
			r.Previous = releases[i-1]
			if r.Changes, err = c.language.Compare(lang.API{Root: r.Previous.Node, Texts: texts, Jars: whole.Jars}, lang.API{Root: r.Node, Texts: texts, Jars: whole.Jars}); err != nil {
				return nil, err
			}
		}
	}
	return releases, nil
}
