package fj

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/diag"
)

// A packageTable makes releases of the packages in one file.
type packageTable struct {
	program
	packages map[string]*packageDecl
	visited  map[*packageDecl]bool
	path     []string // the packages whose imports are being visited
	problems diag.List
}

func checkFile(c *Calculus, f *parsedFile) (calculi.Program, diag.List) {
	t := &packageTable{
		program:  program{calculus: c, releases: map[ID]*Release{}, missing: c.noExpression(f.loose.Source.Name)},
		packages: map[string]*packageDecl{}, visited: map[*packageDecl]bool{},
	}
	t.declare(f)
	home := t.place(f.final)
	if !t.problems.HasErrors() {
		t.checkAll(home)
	}
	if t.problems.Sort(); t.problems.HasErrors() {
		return nil, t.problems
	}
	return &t.program, t.problems
}

func (t *packageTable) fail(code diag.Code, at Pos, format string, args ...any) *diag.Diagnostic {
	return t.problems.Add(at.Errorf(code, format+" (package table)", args...))
}

func (t *packageTable) declare(f *parsedFile) {
	if len(f.packages) == 0 && !t.calculus.Grammar.Explicit {
		t.add(&Release{Table: NewTable(f.loose.Decls), Pos: f.loose.Pos, sites: []*Site{f.loose.Site}})
		return
	}
	if len(f.loose.Decls) > 0 {
		t.fail(codeMixedForms, f.loose.Decls[0].At(), "this declaration stands outside every package").
			Helpf("move it into `package App { version 1 { … } }`")
	} else if len(f.interfaces) > 0 {
		t.fail(codeMixedForms, f.interfaces[0].Pos, "this interface stands outside every package").Helpf("move it into its package")
	}
	for _, pkg := range f.packages {
		if t.packages[pkg.Text] != nil {
			t.fail(codeDuplicateRelease, pkg.Pos, "the package %s is declared twice", pkg.Text).Helpf("put all its versions in one declaration")
			return
		}
		t.packages[pkg.Text] = pkg
	}
	for _, pkg := range f.packages {
		t.visit(pkg)
	}
}

func (t *packageTable) add(r *Release) { t.releases[r.ID], t.shown = r, append(t.shown, r) }

// visit adds the releases of a package after those that it imports.
func (t *packageTable) visit(pkg *packageDecl) {
	if t.visited[pkg] {
		return
	}
	t.visited[pkg], t.path = true, append(t.path, pkg.Text)
	var imports []ID
	for _, name := range pkg.imports {
		if i := slices.Index(t.path, name.Text); i >= 0 {
			t.fail(codeImportCycle, name.Pos, "the imports form a cycle: %s -> %s", strings.Join(t.path[i:], " -> "), name.Text).
				Helpf("move what the packages share into one that imports none of them")
		} else if other := t.packages[name.Text]; other == nil {
			t.fail(codeUndeclaredRelease, name.Pos, "this file declares no package %s", name.Text).
				Helpf("declare it, or remove the import")
		} else {
			t.visit(other)
			imports = append(imports, Map(other.versions, func(v *Part) ID { return ID{Package: name.Text, Major: v.Major} })...)
		}
	}
	t.path = t.path[:len(t.path)-1]
	for _, v := range pkg.versions {
		id := ID{Package: pkg.Text, Major: v.Major}
		if t.releases[id] != nil {
			t.fail(codeDuplicateRelease, v.Pos, "version %d of %s is declared twice", v.Major, pkg.Text).
				Helpf("merge the two, or give one another number")
		}
		t.add(&Release{Release: calculi.Release{ID: id, Dependencies: imports}, Table: NewTable(v.Decls), Pos: v.Pos, sites: []*Site{v.Site}})
	}
	for _, in := range pkg.interfaces {
		if r := t.releases[ID{Package: pkg.Text, Major: in.Major}]; r != nil {
			r.Interfaces, r.sites = append(r.Interfaces, in), append(r.sites, in.Site)
		} else {
			t.fail(codeUndeclaredRelease, in.Pos, "%s has no version %d for this interface", pkg.Text, in.Major).
				Helpf("add `version %d { }`, or remove the interface", in.Major)
		}
	}
}

// place gives the final expression to its release, and returns that.
func (t *packageTable) place(final *finalExpr) *Release {
	if final == nil || t.problems.HasErrors() {
		return nil
	}
	r := t.releases[ID{Package: final.pkg.Text, Major: final.major}]
	switch {
	case r != nil:
		t.final, r.sites = final.term, append(r.sites, final.term.At().Site)
	case final.pkg.Text == "":
		t.fail(codeUndeclaredRelease, final.term.At(), "the final expression does not say which release it is in").
			Helpf("end it with `in version n of package N`")
	default:
		t.fail(codeUndeclaredRelease, final.pkg.Pos, "this file declares no version %d of %s", final.major, final.pkg.Text).
			Helpf("name a version and a package that it declares")
	}
	return r
}

// checkAll checks each release whose imports have exports. The others' errors would only be echoes.
func (t *packageTable) checkAll(home *Release) {
	for i, r := range t.shown {
		if slices.ContainsFunc(r.Dependencies, func(id ID) bool { return t.releases[id].Exports == nil }) {
			continue
		}
		var final Term
		if r == home {
			final = t.final
		}
		s := &Scope{Home: r.ID, calculus: t.calculus, releases: t.releases, last: i == len(t.shown)-1 && !t.problems.HasErrors()}
		r.Exports = s.check(final)
		t.problems = append(t.problems, s.problems...)
	}
}
