package checker

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// maxOthers bounds the releases that are searched to explain an unknown name, so that a deep graph stays linear.
const maxOthers = 128

// A parser is syntax.Parse, or something that may leave the bodies for later.
type parser func(*diag.Source) (*syntax.File, diag.List)

func byName(sources []*diag.Source) []*diag.Source {
	return slices.SortedStableFunc(slices.Values(sources), func(a, b *diag.Source) int { return cmp.Compare(a.Name, b.Name) })
}

// readProject parses the files of a release. Their order does not matter.
func (b *Build) readProject(ctx context.Context, r Release, sources []*diag.Source, parse parser) (*input, error) {
	sources = byName(sources)
	files, reports := make([]*syntax.File, len(sources)), make([]diag.List, len(sources))
	if err := parallel(ctx, len(sources), func(i int) { files[i], reports[i] = parse(sources[i]) }); err != nil {
		return nil, err
	}

	in := b.newInput(r, sources)
	in.report = slices.Concat(reports...)
	for _, file := range files {
		b.addFile(in, file)
	}
	return in, nil
}

func (b *Build) newInput(r Release, sources []*diag.Source) *input {
	in := &input{Release: r, sources: sources}
	b.substitute(in)
	in.config.Others = sync.OnceValue(func() []types.ReleaseID { return b.others(in.Release) })
	in.config.Help = func(wanted types.ReleaseID) string { return b.manifestHelp(r, wanted) }
	return in
}

// others lists the releases in which an unknown name may be. An artifact that r cannot name need not be below it.
func (b *Build) others(r Release) []types.ReleaseID {
	found := b.reachable(r, maxOthers)
	for _, id := range b.artifacts {
		if !slices.Contains(found, id) {
			found = append(found, id)
		}
	}
	return slices.DeleteFunc(found, func(id types.ReleaseID) bool { return strings.Contains(id.Package, "@") })
}

func (b *Build) addFile(in *input, file *syntax.File) {
	checkForm(file, &in.report)
	b.checkModule(file, in.Release, &in.report)
	unit := in.addJavaFile(file, Namespace(in.Package))
	in.addInterfaces(file.Interfaces, unit)
	for _, p := range file.Packages {
		unit = in.addWrapped(file, p)
	}
	if file.Final != nil {
		in.addFinal(file.Final, unit)
	}
}

// checkForm reports what stands in a file where it has no meaning.
func checkForm(file *syntax.File, report *diag.List) {
	if file.Module != nil {
		report.Add(diag.Warningf(codeModuleIgnored, file.Source, file.Module.Path[0].Span(), "a module declaration has no effect in batak")).
			Helpf("to choose what is exported, write a package interface")
	}
	if len(file.Packages) == 0 || file.Broken {
		return
	}
	outside := func(at syntax.Node, what, place string) {
		report.Add(diag.Errorf(codeMixedForms, file.Source, at.Span(), "%s stands outside every package of this file", what)).
			Helpf("move it into %s", place)
	}
	switch {
	case file.Namespace != nil:
		report.Add(diag.Errorf(codeMixedForms, file.Source, file.Namespace.Span(), "a file with `package … { version n { … } }` cannot have Java's `package …;` too")).
			Helpf("remove this line: each package's name is its namespace")
	case len(file.Imports) > 0:
		outside(file.Imports[0], "this import", "the `version n { … }` that needs it")
	case len(file.Classes) > 0:
		outside(file.Classes[0].Name, "the class "+file.Classes[0].Name.Text, "a `version n { … }`")
	case len(file.Interfaces) > 0:
		outside(file.Interfaces[0].Major, "this interface", "its package")
	}
}

// addJavaFile adds what a file holds outside any wrapped package, and returns the index of that unit.
func (in *input) addJavaFile(file *syntax.File, namespace string) int {
	return in.addUnit(javaUnit(file, namespace))
}

func namespaceOf(file *syntax.File, otherwise string) string {
	if file.Namespace != nil {
		return syntax.Dotted(file.Namespace.Path)
	}
	return otherwise
}

func javaUnit(file *syntax.File, namespace string) decl.Unit {
	return decl.Unit{
		Source: file.Source, Namespace: namespaceOf(file, namespace), Line: file.Namespace, Imports: file.Imports, Classes: file.Classes,
		Comments: file.Comments, Broken: file.Broken,
	}
}

func (in *input) disagree(unit int, at syntax.Node, format string, args ...any) *diag.Diagnostic {
	return in.report.Add(diag.Errorf(codeManifestDisagrees, in.config.Units[unit].Source, at.Span(), format, args...))
}

// sameMajor reports whether the number after a keyword is the manifest's major.
func (in *input) sameMajor(unit int, keyword string, major *syntax.Major) bool {
	if major.Value != in.Major {
		in.disagree(unit, major, "this is %s %d, but the major of %s is %d", keyword, major.Value, in.Package, in.Major).
			Replacef(major.Span(), strconv.Itoa(in.Major), "write `%s %d`, or change the version in batak.toml: a project holds one major", keyword, in.Major)
	}
	return major.Value == in.Major
}

// addInterfaces takes an interface with the wrong number too, unless there is a right one, as the likely slip is the number.
func (in *input) addInterfaces(interfaces []*syntax.PackageInterface, unit int) {
	for _, written := range interfaces {
		if in.sameMajor(unit, "interface", written.Major) || len(interfaces) == 1 && in.written.syntax == nil {
			in.setInterface(written, unit)
		}
	}
}

// addWrapped adds a package in the wrapped form, which must say what the manifest says. It returns the index of a unit
// that has the imports of its version.
func (in *input) addWrapped(file *syntax.File, p *syntax.PackageDecl) int {
	blank := decl.Unit{Source: file.Source, Namespace: Namespace(in.Package), Comments: file.Comments, Broken: file.Broken || p.Broken}
	unit := in.addUnit(blank)
	if name := p.Name.Text; !strings.EqualFold(name, in.Package) && name != "" {
		in.disagree(unit, p.Name, "this is the package %s, but batak.toml names it %s", name, in.Package).
			Replacef(p.Name.Span(), in.Package, "write `package %s`; another package needs a project of its own", in.Package)
		if len(file.Packages) > 1 {
			in.config.Units[unit].Broken = true
			return unit
		}
	}
	for _, name := range p.Imports {
		majors := slices.DeleteFunc(releaseIDs(in.Dependencies), func(id types.ReleaseID) bool { return !strings.EqualFold(id.Package, name.Text) })
		if len(majors) == 0 {
			in.disagree(unit, name, "this imports %s, which is not a dependency of %s", name.Text, in.Package).
				Helpf("run `batak add %s`, or remove the import", name.Text)
			blank.Broken = true
		}
		blank.OnDemand = append(blank.OnDemand, majors...)
	}
	in.config.Units[unit] = blank
	for _, v := range p.Versions {
		if in.sameMajor(unit, "version", v.Major) || len(p.Versions) == 1 {
			unit = in.addVersion(blank, v)
		}
	}
	in.addInterfaces(p.Interfaces, unit)
	return unit
}

// addVersion adds the classes of a version to a unit that has none, and returns its index.
func (in *input) addVersion(unit decl.Unit, v *syntax.VersionDecl) int {
	unit.Imports, unit.Classes, unit.Broken = v.Imports, v.Classes, unit.Broken || v.Broken
	return in.addUnit(unit)
}

func (in *input) addFinal(final *syntax.FinalExpr, unit int) {
	switch first := in.final; {
	case !strings.EqualFold(final.Package.Text, in.Package):
		in.disagree(unit, final.Package, "this expression is in the package %s, but batak.toml names it %s", final.Package.Text, in.Package).
			Replacef(final.Package.Span(), in.Package, "write `of package %s`", in.Package)
	case !in.sameMajor(unit, "version", final.Major):
	case first.syntax != nil:
		in.report.Add(duplicate(in.config.Units[unit].Source, final, "the final expression", in.config.Units[first.unit].Source, first.syntax))
	default:
		in.final = placed[syntax.FinalExpr]{final, unit}
	}
}
