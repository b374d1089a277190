package checker

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/suggest"
	"github.com/batak-lang/batak/syntax"
)

// A File is a whole program in one file, checked.
type File struct {
	Diagnostics diag.List // in source order

	build    *Build
	source   *diag.Source
	releases []types.ReleaseID // all of them, in source order
	roots    []types.ReleaseID // those that nothing imports
}

// CheckFile checks a plain Java file, or a file of packages in the wrapped form. Each release in it is checked against
// the stored interfaces of the others, exactly as in a project.
func CheckFile(src *diag.Source) *File { return New().checkFile(src) }

func (b *Build) checkFile(src *diag.Source) *File {
	tree, report := syntax.Parse(src)
	checkForm(tree, &report)
	b.checkModule(tree, Release{}, &report)
	w := &wrapped{File: &File{build: b, source: src}, tree: tree, report: report, byName: map[string]*pack{}}
	if len(tree.Packages) == 0 {
		w.checkPlain()
	}
	for _, p := range tree.Packages {
		w.declare(p)
	}
	for _, p := range w.packs {
		w.resolveImports(p)
		w.collectVersions(p)
	}
	w.placeFinal()
	for _, p := range w.packs {
		w.check(p, nil)
	}
	w.Diagnostics = inOrder(b.Review(w.report, w.writes))
	return w.File
}

// wrapped is the state of CheckFile.
type wrapped struct {
	*File
	tree   *syntax.File
	report diag.List
	writes []StaticWrite
	packs  []*pack
	byName map[string]*pack
}

// A pack is a package of a whole program.
type pack struct {
	*syntax.PackageDecl
	imports  []packImport
	versions []*input
	imported bool
	lacking  bool // an error may have cost it a version
	blind    bool // an error has cost it an import

	visiting, checked bool
}

type packImport struct {
	*pack
	at syntax.Name
}

func (w *wrapped) errorf(code diag.Code, at syntax.Node, format string, args ...any) *diag.Diagnostic {
	return w.report.Add(message.Errorf(code, w.source, at.Span(), format, args...))
}

func (w *wrapped) checkPlain() {
	for _, written := range w.tree.Interfaces {
		w.errorf(codeMixedForms, written.Major, "interface %d belongs to no package", written.Major.Value).
			Helpf("wrap it and its classes in `package Name { interface %[1]d { … } version %[1]d { … } }`, or check the whole project", written.Major.Value)
	}
	in := &input{Release: Release{ID: ID(types.Standalone())}, suspect: w.report.HasErrors()}
	in.addJavaFile(w.tree, "")
	w.releases = append(w.releases, types.Standalone())
	w.report = append(w.report, w.build.check(in).Diagnostics...)
}

// declare enters a package. A second one of the same name is an error, and is then read as more of the first.
func (w *wrapped) declare(d *syntax.PackageDecl) {
	first := w.byName[d.Name.Text]
	switch {
	case d.Name.Text == "": // a syntax error
		w.tree.Broken = true
	case first == nil:
		p := &pack{PackageDecl: d, lacking: d.Broken, blind: d.Broken}
		w.packs, w.byName[d.Name.Text] = append(w.packs, p), p
	default:
		w.report.Add(duplicate(w.source, d.Name, "the package "+d.Name.Text, w.source, first.Name))
		first.Imports = append(first.Imports, d.Imports...)
		for _, v := range d.Versions {
			if first.declaresVersion(v.Major.Value) {
				first.lacking = true
				continue
			}
			first.Versions = append(first.Versions, v)
			for _, written := range d.Interfaces {
				if written.Major.Value == v.Major.Value {
					first.Interfaces = append(first.Interfaces, written)
				}
			}
		}
	}
}

func (p *pack) declaresVersion(major int) bool {
	return slices.ContainsFunc(p.Versions, func(v *syntax.VersionDecl) bool { return v.Major.Value == major })
}

func (p *pack) version(major int) *input {
	if i := slices.IndexFunc(p.versions, func(in *input) bool { return in.Major == major }); i >= 0 {
		return p.versions[i]
	}
	return nil
}

func (w *wrapped) resolveImports(p *pack) {
	seen := map[string]bool{}
	for _, name := range p.Imports {
		switch target := w.byName[name.Text]; {
		case seen[name.Text]:
		case target == nil:
			w.undeclaredPackage(name)
			p.blind = true
		default:
			p.imports, target.imported = append(p.imports, packImport{target, name}), true
		}
		seen[name.Text] = true
	}
}

func (w *wrapped) undeclaredPackage(name syntax.Name) {
	if w.tree.Broken {
		return
	}
	d := w.errorf(codeUndeclaredRelease, name, "this file declares no package %s", name.Text)
	names := make([]string, len(w.packs))
	for i, p := range w.packs {
		names[i] = p.Name.Text
	}
	if near, ok := suggest.Nearest(name.Text, names); ok {
		message.DidYouMean(d, name.Text, near)
	} else {
		d.Helpf("a program in one file holds all its packages; to use one from a registry, make a project with `batak new`")
	}
}

func (w *wrapped) collectVersions(p *pack) {
	name := p.Name.Text
	firsts := map[int]*syntax.VersionDecl{}
	for _, v := range p.Versions {
		if first := firsts[v.Major.Value]; first != nil {
			w.report.Add(duplicate(w.source, v.Major, fmt.Sprintf("version %d of %s", v.Major.Value, name), w.source, first))
			p.version(v.Major.Value).breakUnits()
			continue
		}
		in := &input{Release: Release{ID: ID{name, v.Major.Value}}}
		in.addVersion(decl.Unit{Source: w.source, Namespace: Namespace(name), Comments: w.tree.Comments, Broken: w.tree.Broken}, v)
		firsts[in.Major], p.versions, w.releases = v, append(p.versions, in), append(w.releases, types.ReleaseID(in.ID))
	}
	for _, written := range p.Interfaces {
		if in := p.version(written.Major.Value); in != nil {
			in.setInterface(written, 0)
		} else {
			w.undeclaredVersion(p, written.Major)
		}
	}
}

func (w *wrapped) undeclaredVersion(p *pack, major *syntax.Major) {
	if !p.lacking && !w.tree.Broken {
		d := w.errorf(codeUndeclaredRelease, major, "the package %s has no version %d", p.Name.Text, major.Value)
		var majors []string
		for _, in := range p.versions {
			majors = append(majors, fmt.Sprint(in.Major))
		}
		if len(majors) > 0 {
			d.Notef("it has version %s", strings.Join(majors, ", "))
		}
		d.Helpf("add `version %d { … }` to it, or change the number", major.Value)
	}
	p.lacking = true
}

func (w *wrapped) placeFinal() {
	final := w.tree.Final
	if final == nil {
		return
	}
	p := w.byName[final.Package.Text]
	if p == nil {
		w.undeclaredPackage(final.Package)
	} else if in := p.version(final.Major.Value); in == nil {
		lacking := p.lacking // the slip is in the expression, and costs the package nothing
		w.undeclaredVersion(p, final.Major)
		p.lacking = lacking
	} else {
		in.final.syntax = final
	}
}

// check checks the versions of p after those of its imports. Path is the chain of imports that led to p.
func (w *wrapped) check(p *pack, path []*pack) {
	if p.checked {
		return
	}
	p.visiting, path = true, append(path, p)
	var dependencies []ID
	for _, target := range p.imports {
		if target.visiting {
			w.cycle(target, path)
			p.blind = p.blind || target.pack != p
			continue
		}
		w.check(target.pack, path)
		p.blind = p.blind || target.lacking
		for _, in := range target.versions {
			dependencies = append(dependencies, in.ID)
		}
	}
	p.visiting, p.checked = false, true
	for _, in := range p.versions {
		if p.blind {
			in.breakUnits()
		}
		in.Dependencies, in.suspect = dependencies, w.report.HasErrors()
		in.config.Units[0].OnDemand = releaseIDs(dependencies)
		in.config.Others = func() []types.ReleaseID { return w.releases }
		in.config.Declares, in.config.Help = w.declares, p.importHelp
		result := w.build.check(in)
		w.report, w.writes = append(w.report, result.Diagnostics...), append(w.writes, result.Writes...)
		if !p.imported {
			w.roots = append(w.roots, types.ReleaseID(in.ID))
		}
	}
}

// cycle reports the import that closes a cycle (rule 6).
func (w *wrapped) cycle(closing packImport, path []*pack) {
	var names []string
	for _, p := range path[slices.Index(path, closing.pack):] {
		names = append(names, p.Name.Text)
	}
	d := w.errorf(codeImportCycle, closing.at, "the imports form a cycle: %s -> %s", strings.Join(names, " -> "), closing.at.Text)
	if len(names) == 1 {
		d.Helpf("remove the import: a release sees its own classes already, and cannot name another major of its package")
	} else {
		d.Helpf("move what they share into a package that imports neither")
	}
}

// declares implements decl.Config.Declares.
func (w *wrapped) declares(release types.ReleaseID, namespace, name string) bool {
	p := w.byName[release.Package]
	if p == nil || namespace != "" && namespace != Namespace(release.Package) {
		return false
	}
	in := p.version(release.Major)
	return in != nil && slices.ContainsFunc(in.config.Units[0].Classes, func(c *syntax.ClassDecl) bool { return c.Name.Text == name })
}

func (p *pack) importHelp(wanted types.ReleaseID) string {
	var names []string
	for _, name := range p.Imports {
		names = append(names, name.Text)
	}
	return fmt.Sprintf("write `package %s imports %s`", p.Name.Text, strings.Join(append(names, wanted.Package), ", "))
}
