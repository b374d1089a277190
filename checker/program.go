package checker

import (
	"fmt"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/checker/internal/body"
	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/suggest"
)

// A Program is checked code with a place to start, ready for one of batak's back ends.
type Program struct {
	code  *typed.Program
	entry *types.Method
}

// Typed returns the code, and the static method that starts it. Only batak's own back ends can use them.
func (p *Program) Typed() (*typed.Program, *types.Method) { return p.code, p.entry }

// PrintsResult reports whether the program is a final expression, whose value a run prints, and not a main method.
func (p *Program) PrintsResult() bool { return p.entry.Owner.ID.Name == finalName }

// Main says which class of a project starts it. The zero value asks for the only one that can.
type Main struct {
	Name   string       // "Main", "com.acme.Main" or "Outer.Inner"
	Source *diag.Source // the file that gives the name, for messages; it may be nil
	Span   diag.Span
}

// Program returns the program that starts in the release root. Every release of it must have been prepared, or
// checked and found good. The error is a *diag.Diagnostic where there is no such start, or more than one.
func (b *Build) Program(root ID, main Main) (*Program, error) {
	id := types.ReleaseID(root)
	n := b.lookup(id)
	if n.code == nil {
		return nil, fmt.Errorf("%s has not been checked, or has errors", id)
	}
	names := strings.FieldsFunc(main.Name, func(r rune) bool { return r == '.' || r == '$' })
	d := b.declaredIn(n.code, func(_ *diag.Source, f *fileRecord) bool {
		return f.is(hasMain) || slices.ContainsFunc(f.classes, func(name string) bool { return slices.Contains(names, name) })
	})
	if main.Name != "" {
		return b.start(b.namedMain(d, main))
	}
	if d.final != nil {
		return b.start(finalMethod(d), nil)
	}
	return b.start(b.onlyMain(d.Classes(), nil, "name one in batak.toml, such as `main = %q`"))
}

// Program returns the program in the file: its final expression, or else its main method. As with the java command,
// that of a plain file's first class wins over any other. The error is the file's Diagnostics if they hold an error,
// and a *diag.Diagnostic where there is nothing to run.
func (f *File) Program() (*Program, error) {
	if err := f.Diagnostics.Err(); err != nil {
		return nil, err
	}
	b := f.build
	var all, inRoots []*decl.Class
	for _, id := range f.releases {
		d := b.lookup(id).code.load()
		if d.final != nil {
			return b.start(finalMethod(d), nil)
		}
		all = append(all, d.Classes()...)
		if slices.Contains(f.roots, id) {
			inRoots = append(inRoots, d.Classes()...)
		}
	}
	if !slices.Contains(f.releases, types.Standalone()) {
		if slices.ContainsFunc(inRoots, b.declaresMain) {
			all = inRoots // a library's own main does not compete with the program's
		}
		return b.start(b.onlyMain(all, f.source, "keep one, such as that of %s, or end the file with an expression that calls one"))
	}
	base := path.Base(filepath.ToSlash(f.source.Name))
	for i, c := range all {
		if m := b.mainOf(c); m != nil && (i == 0 || c.Symbol.ID.Name == strings.TrimSuffix(base, path.Ext(base))) {
			return b.start(m, nil)
		}
	}
	return b.start(b.onlyMain(all, f.source, "put the one to run, such as %s, first in the file"))
}

func (b *Build) start(entry *types.Method, problem *diag.Diagnostic) (*Program, error) {
	if problem != nil {
		return nil, problem
	}
	b.mu.Lock()
	all := slices.Collect(maps.Keys(b.releases))
	b.mu.Unlock()
	return &Program{b.programOf(all), entry}, nil
}

// programOf returns the code of those of some releases that have any, and of the embedded library if it is in use.
func (b *Build) programOf(ids []types.ReleaseID) *typed.Program {
	p := &typed.Program{Universe: b.universe, Origins: behind{b}, Releases: map[types.ReleaseID]typed.Release{}}
	if b.jdk != nil {
		p.Releases[types.ReleaseID{}] = libraryCode{b}
	}
	for _, id := range ids {
		if code := b.lookup(id).code; code != nil {
			p.Releases[id] = code
		}
	}
	return p
}

func finalMethod(d *declared) *types.Method { return d.final.Symbol().Members().Methods[0] }

const mainSignature = "public static void main(String[] args)"

// mainOf returns the main method that c declares or inherits, or nil.
func (b *Build) mainOf(c *decl.Class) *types.Method {
	for _, m := range b.universe.FindMethods(c.Symbol.Raw(), "main") {
		if !m.Flags.Has(types.Public) || !m.Flags.Has(types.Static) || m.Result != types.Void || len(m.Params) != 1 {
			continue
		}
		if array, ok := m.Params[0].(*types.Array); ok && types.IsString(array.Elem) {
			return m
		}
	}
	return nil
}

func (b *Build) declaresMain(c *decl.Class) bool {
	if len(c.Symbol.Members().Named("main")) == 0 {
		return false
	}
	m := b.mainOf(c)
	return m != nil && m.Owner == c.Symbol
}

// onlyMain returns the one main method among classes. Advice is the help where there are several, with a verb for the
// name of one. Src, which may be nil, is the file to blame where there is none.
func (b *Build) onlyMain(classes []*decl.Class, src *diag.Source, advice string) (*types.Method, *diag.Diagnostic) {
	found := slices.DeleteFunc(slices.Clone(classes), func(c *decl.Class) bool { return !b.declaresMain(c) })
	switch len(found) {
	case 0:
		if d := almostMain(classes); d != nil {
			return nil, d
		}
		return nil, diag.Errorf(codeNoMain, src, diag.Span{}, "there is nothing to run: no class has a main method").
			Helpf("declare `%s` in one", mainSignature)
	case 1:
		return b.mainOf(found[0]), nil
	}
	second := found[1]
	d := diag.Errorf(codeAmbiguousMain, second.Source, second.Method(b.mainOf(second)).Decl.Name.Span(), "%d classes have a main method", len(found))
	return nil, listClasses(d, found).Helpf(advice, mainName(found[0]))
}

func listClasses(d *diag.Diagnostic, classes []*decl.Class) *diag.Diagnostic {
	const most = 10
	for _, c := range classes[:min(len(classes), most)] {
		d.Relatef(c.Source, c.Span(), "%s, at %s:%d", mainName(c), c.Source.Name, c.Source.Line(c.Span().Start))
	}
	if len(classes) > most {
		d.Notef("and %d more", len(classes)-most)
	}
	return d
}

// almostMain reports the first method that is called main, where none can start a program.
func almostMain(classes []*decl.Class) *diag.Diagnostic {
	for _, c := range classes {
		for _, m := range c.Symbol.Members().Named("main") {
			if written := c.Method(m); written != nil && written.Decl != nil {
				return diag.Errorf(codeNoMain, c.Source, written.Decl.Name.Span(), "%s of %s cannot start a program", m, c.Symbol.SimpleName).
					Helpf("declare it as `%s`", mainSignature)
			}
		}
	}
	return nil
}

func (b *Build) namedMain(d *declared, main Main) (*types.Method, *diag.Diagnostic) {
	wanted := strings.ReplaceAll(main.Name, "$", ".")
	var exact, short []*decl.Class
	var runnable []string
	for _, c := range d.Classes() {
		switch name := dottedName(c); {
		case mainName(c) == wanted || c.Symbol.ID.Namespace+"."+name == wanted:
			exact = append(exact, c)
		case name == wanted:
			short = append(short, c)
		}
		if b.declaresMain(c) {
			runnable = append(runnable, mainName(c))
		}
	}
	if len(exact) == 0 {
		exact = short
	}
	switch len(exact) {
	case 0:
		problem := diag.Errorf(codeNoMain, main.Source, main.Span, "the main class %s is not in %s", main.Name, d.ID().Package)
		if near, ok := suggest.Nearest(wanted, runnable); ok {
			return nil, problem.Helpf("did you mean %s?", near)
		}
		if len(runnable) == 0 {
			return nil, problem.Helpf("declare it, with `%s`", mainSignature)
		}
		return nil, problem.Helpf("name a class that has a main method, such as %s", runnable[0])
	case 1:
		if m := b.mainOf(exact[0]); m != nil {
			return m, nil
		}
		if problem := almostMain(exact); problem != nil {
			return nil, problem
		}
		return nil, diag.Errorf(codeNoMain, main.Source, main.Span, "the main class %s has no main method", main.Name).
			Helpf("declare `%s` in it", mainSignature)
	}
	problem := diag.Errorf(codeAmbiguousMain, main.Source, main.Span, "%d classes are called %s", len(exact), main.Name)
	return nil, listClasses(problem, exact).Helpf("write the name in full")
}

func dottedName(c *decl.Class) string { return strings.ReplaceAll(c.Symbol.ID.Name, "$", ".") }

// mainName returns the name of a class as a manifest gives it.
func mainName(c *decl.Class) string {
	if id := c.Symbol.ID; id.Namespace != Namespace(id.Release.Package) {
		return id.Namespace + "." + dottedName(c)
	}
	return dottedName(c)
}

// code is a release as a typed.Release.
type code struct {
	bodies   *body.Checker
	load     func() *declared
	recorded *recorded // nil unless the release has yet to be declared as a whole, and can be in part
}

func (c *code) Class(id types.ClassID) typed.Class {
	d := c.load()
	if id.Name == finalName {
		return d.final
	}
	return codeOf(c.bodies, d.Class(id))
}

func (c *code) Classes() []typed.Class {
	d := c.load()
	var all []typed.Class
	for _, class := range d.Classes() {
		if class.Symbol.Nesting == types.TopLevel {
			all = append(all, c.bodies.Code(class))
		}
	}
	if d.final != nil {
		all = append(all, d.final)
	}
	return all
}

func (c *code) Namespaces() []string {
	if c.recorded != nil {
		return c.recorded.namespaces()
	}
	return c.load().Namespaces()
}

func (c *code) Packages() []typed.Package { return c.bodies.Packages(c.load().Release) }

// libraryCode is the Java library as a typed.Release.
type libraryCode struct{ *Build }

func (l libraryCode) Class(id types.ClassID) typed.Class { return codeOf(l.bodies, l.jdk.Lookup(id)) }

func (libraryCode) Classes() []typed.Class { return nil }

func (libraryCode) Namespaces() []string { return nil }

func (libraryCode) Packages() []typed.Package { return nil }

func codeOf(bodies *body.Checker, c *decl.Class) typed.Class {
	if c == nil {
		return nil
	}
	return bodies.Code(c)
}
