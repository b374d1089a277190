package decl

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// Enter declares the classes of a release, with their headers and members.
func Enter(config Config) (*Release, diag.List) {
	r := &Release{
		config: config, universe: config.Universe,
		byID: map[types.ClassID]*Class{}, byName: map[string][]*types.Class{}, namespaces: map[string]bool{},
	}
	var report diag.List
	for _, unit := range config.Units {
		f := r.newFile(unit)
		r.files = append(r.files, f)
		r.namespaces[unit.Namespace] = true
		r.broken = r.broken || unit.Broken
		for _, d := range unit.Classes {
			r.classes = append(r.classes, r.enterTopLevel(f, d, &report)...)
		}
	}
	if config.Named != nil {
		config.Named(declarations{r})
	}
	if config.Shelved != nil {
		r.enterPart()
	} else {
		findHierarchy(r.classes, &report)
		r.settled = true
		completeHeaders(r.classes, &report)
	}
	r.each(len(r.classes), &report, func(i int, report *diag.List) { r.classes[i].completeMembers(report) })
	r.each(len(r.files), &report, func(i int, report *diag.List) { r.files[i].checkImports(report) })
	return r, report
}

// each does n independent pieces of work, in parallel if it can, and adds what they report in their order.
func (r *Release) each(n int, report *diag.List, work func(int, *diag.List)) {
	if r.config.Parallel == nil || r.shelf != nil {
		for i := range n {
			work(i, report)
		}
		return
	}
	reports := make([]diag.List, n)
	r.config.Parallel(n, func(i int) { work(i, &reports[i]) })
	*report = append(*report, slices.Concat(reports...)...)
}

// enterTopLevel returns the class and its member classes, or nothing if it is refused.
func (r *Release) enterTopLevel(f *file, d *syntax.ClassDecl, report *diag.List) []*Class {
	if d.Name.Text == "" {
		r.broken = true
		return nil
	}
	id := types.ClassID{Release: r.ID(), Namespace: f.Namespace, Name: d.Name.Text}
	if first := r.byID[id]; first != nil {
		reportDuplicateClass(f.Source, d, first, report)
		return nil
	}
	top := f.scope.enter(d, id, types.TopLevel, report)
	r.byName[id.Name] = append(r.byName[id.Name], top.Symbol)
	group := top.group(nil)
	for _, c := range group {
		if first := r.byID[c.Symbol.ID]; first != nil { // A$B and A.B have one binary name.
			reportDuplicateClass(f.Source, c.Decl, first, report)
		}
		r.byID[c.Symbol.ID] = c
	}
	return group
}

func reportDuplicateClass(src *diag.Source, d *syntax.ClassDecl, first *Class, report *diag.List) {
	report.Add(diag.Errorf(codeDuplicateDeclaration, src, classSpan(src, d), "the class %s is already declared", d.Name.Text)).
		Relatef(first.Source, first.span, "the first is at %s:%d", first.Source.Name, first.Source.Line(first.span.Start))
}

// classSpan returns the class's name, unless that is not on the line of the keyword, which javac names.
func classSpan(src *diag.Source, d *syntax.ClassDecl) diag.Span {
	if start, end := d.Keyword.End, d.Name.Start; start <= end && !strings.Contains(src.Text[start:end], "\n") {
		return d.Name.Span()
	}
	return d.Keyword
}

// group appends c and its member classes at every depth, each before its members.
func (c *Class) group(to []*Class) []*Class {
	to = append(to, c)
	for _, nested := range c.Nested {
		to = nested.group(to)
	}
	return to
}

// complete takes a group whose hierarchy is known through the remaining steps.
func complete(group []*Class, report *diag.List) {
	completeHeaders(group, report)
	for _, c := range group {
		c.completeMembers(report)
	}
}

func completeHeaders(group []*Class, report *diag.List) {
	for _, c := range group {
		c.completeHeader()
	}
	for _, c := range group {
		*report = append(*report, c.problems...)
		c.inferPermission()
	}
}

// completeMembers is the members step. It changes only c and reads no other class's members, so classes may take it at once.
func (c *Class) completeMembers(report *diag.List) { c.loadMembers(c.Symbol.Members(), report) }

var kinds = [...]types.ClassKind{
	syntax.Class: types.KindClass, syntax.Interface: types.KindInterface, syntax.Enum: types.KindEnum,
	syntax.Record: types.KindRecord, syntax.AnnotationType: types.KindAnnotation,
}

// enter makes the symbols of a class that is declared in s, and of its member classes.
func (s *Scope) enter(d *syntax.ClassDecl, id types.ClassID, nesting types.Nesting, report *diag.List) *Class {
	c := s.newClass(id, d.Name.Text, nesting, d.Body)
	c.Decl, c.span = d, classSpan(c.Source, d)
	symbol := c.Symbol
	symbol.Kind = kinds[d.Kind]
	symbol.TypeParams = newTypeVars(d.TypeParams)
	symbol.Flags = c.classFlags(s.resolver(report))
	if nesting == types.Local {
		s = s.extend(Scope{local: symbol})
	}
	if symbol.Flags.Has(types.Static) {
		s = s.Static()
	}
	c.headerScope = s.extend(Scope{class: c, vars: symbol.TypeParams})
	c.enterBody(s, report)
	return c
}

func (s *Scope) newClass(id types.ClassID, name string, nesting types.Nesting, body *syntax.ClassBody) *Class {
	r := s.release()
	c := &Class{Release: r, Source: s.Source(), Body: body, Outer: s.class}
	var loader types.Loader
	if r.library != nil && (nesting == types.TopLevel || nesting == types.Member && s.class.lazy) {
		loader, c.lazy, c.settled = lazyClass{c}, true, true
	} else if r.shelf != nil && (nesting == types.TopLevel || nesting == types.Member && s.class.shelved) {
		loader, c.shelved = shelvedClass{c}, true
	}
	c.Symbol = types.NewClass(id, name, loader)
	c.Symbol.Nesting = nesting
	if c.Outer != nil {
		c.Symbol.Enclosing = c.Outer.Symbol
	}
	r.bySymbol.Store(c.Symbol, c)
	return c
}

// enterBody makes the scope of the class's body, and enters its member classes.
func (c *Class) enterBody(around *Scope, report *diag.List) {
	c.Scope = around.extend(Scope{class: c, vars: c.Symbol.TypeParams, body: true})
	for _, member := range c.Body.Members {
		d, ok := member.(*syntax.ClassDecl)
		if !ok || d.Name.Text == "" {
			continue
		}
		if first := declaredClass(c.Symbol, d.Name.Text); first != nil {
			reportDuplicateClass(c.Source, d, c.Release.ClassOf(first), report)
			continue
		}
		c.checkNotEnclosing(d, report)
		id := c.Symbol.ID
		id.Name += "$" + d.Name.Text
		nested := c.Scope.enter(d, id, types.Member, report)
		c.Nested = append(c.Nested, nested)
		c.Symbol.Nested = append(c.Symbol.Nested, nested.Symbol)
	}
}

// checkNotEnclosing reports a class within c that has the name of a class round it (JLS 8.1).
func (c *Class) checkNotEnclosing(d *syntax.ClassDecl, report *diag.List) {
	for outer := c; outer != nil; outer = outer.Outer {
		if outer.Decl != nil && outer.Symbol.SimpleName == d.Name.Text {
			c.Scope.resolver(report).errorf(codeDuplicateDeclaration, classSpan(c.Source, d), "%s has the name of a class that encloses it", d.Name.Text)
			return
		}
	}
}
