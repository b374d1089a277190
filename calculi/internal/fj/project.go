package fj

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/diag"
)

// A project gathers the files of one release, which the manifest wraps.
type project struct {
	*Release
	decls    []Decl
	final    Term
	problems diag.List
}

func readProject(c *Calculus, r calculi.Release, sources []*diag.Source) *project {
	p := &project{Release: &Release{Release: r, Pos: Pos{Site: &Site{}}}}
	sources = slices.SortedStableFunc(slices.Values(sources), func(a, b *diag.Source) int { return cmp.Compare(a.Name, b.Name) })
	for _, src := range sources {
		f, problems := parseFile(c, src)
		if p.problems = append(p.problems, problems...); problems.HasErrors() {
			continue
		}
		if p.Pos.Source == nil {
			p.Pos = f.loose.Pos
		}
		f.loose.Major = r.Major
		p.addParts([]*Part{f.loose}, f.interfaces)
		for _, pkg := range f.packages {
			p.addWrapped(pkg)
		}
		if f.final != nil {
			p.addFinal(f.final, "main"+c.Extension)
		}
	}
	p.Table = NewTable(p.decls)
	return p
}

func (p *project) disagree(at Pos, format string, args ...any) *diag.Diagnostic {
	return p.problems.Add(at.Errorf(codeManifestDisagrees, format, args...))
}

func (p *project) agree(at Pos, pkg string, major int) {
	if !strings.EqualFold(pkg, p.Package) || major != p.Major {
		p.disagree(at, "this says version %d of %s, but batak.toml says version %d of %s", major, pkg, p.Major, p.Package).
			Helpf("change one or the other: a project holds one major of one package")
	}
}

func (p *project) addParts(versions, interfaces []*Part) {
	for _, part := range slices.Concat(versions, interfaces) {
		p.agree(part.Pos, p.Package, part.Major)
		p.sites = append(p.sites, part.Site)
	}
	for _, v := range versions {
		p.decls = append(p.decls, v.Decls...)
	}
	p.Interfaces = append(p.Interfaces, interfaces...)
}

func (p *project) addWrapped(pkg *packageDecl) {
	p.agree(pkg.Pos, pkg.Text, p.Major)
	for _, name := range pkg.imports {
		if !slices.ContainsFunc(p.Dependencies, func(id ID) bool { return strings.EqualFold(id.Package, name.Text) }) {
			p.disagree(name.Pos, "this imports %s, which is not a dependency of %s", name.Text, p.Package).
				Helpf("run `batak add %s`, or remove the import", name.Text)
		}
	}
	p.addParts(pkg.versions, pkg.interfaces)
}

func (p *project) addFinal(final *finalExpr, main string) {
	at := final.term.At()
	if final.pkg.Text != "" {
		p.agree(final.pkg.Pos, final.pkg.Text, final.major)
	}
	if filepath.Base(at.Source.Name) != main || p.final != nil {
		p.problems.Add(at.Errorf(codeMixedForms, "only src/%s may end with an expression", main).Helpf("move this one there, or into a method"))
	}
	p.final, p.sites = final.term, append(p.sites, at.Site)
}
