package iface

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/suggest"
	"github.com/batak-lang/batak/syntax"
)

// Written is an `interface n { … }` in the source of a release.
type Written struct {
	Syntax    *syntax.PackageInterface
	Scope     *decl.Scope // of the file or the version that it stands in or beside
	Namespace string      // of the classes outside any `package` group
	// Incomplete says that a syntax error may have cost the release a class, so that a missing one is not reported.
	Incomplete bool
}

// A verifier holds a written interface against the classes of its release.
type verifier struct {
	*exporter
	Written
	release  *decl.Release
	report   *diag.List
	listings []*listing // each before those of its member classes
	listed   map[*types.Class]*listing
	refused  map[*types.Class]bool // the unlisted classes whose mention has been reported
}

// A listing ties the entry of a class to its declaration and to what is exported of it.
type listing struct {
	*Class
	entry    *syntax.ClassEntry
	decl     *decl.Class
	resolver resolver
	new      *syntax.MethodEntry // the first that is listed
	members  map[string]bool     // the names of the listed fields, and the descriptors of the listed methods
}

// FromWritten checks a written interface against the classes of r, and returns it completed: with the modifiers and
// the constants that the classes declare, and the fields that each `new` exports.
func FromWritten(r *decl.Release, w Written, report *diag.List) *Interface {
	v := &verifier{
		exporter: newExporter(r.Universe(), r.ID()), Written: w, release: r, report: report,
		listed: map[*types.Class]*listing{}, refused: map[*types.Class]bool{},
	}
	v.unexported = v.hiddenAbstract
	v.result.Incomplete = w.Syntax.Broken
	for _, e := range w.Syntax.Classes {
		v.list(e, types.ClassID{Release: r.ID(), Namespace: namespaceOf(e, w.Namespace), Name: e.Name.Text}, nil)
	}
	for _, l := range v.listings {
		v.header(l)
		v.members(l)
	}
	// A superclass comes first, so that a field is spelled out once, in the highest class that exports it.
	byDepth := slices.Clone(v.listings)
	depths := map[*listing]int{}
	for _, l := range byDepth {
		depths[l] = len(l.Symbol.Ancestors())
	}
	slices.SortStableFunc(byDepth, func(a, b *listing) int { return depths[a] - depths[b] })
	for _, l := range byDepth {
		v.fieldsOfNew(l)
	}
	return v.finish(nil)
}

func (v *verifier) errorf(code diag.Code, at syntax.Node, format string, args ...any) *diag.Diagnostic {
	return v.report.Add(message.Errorf(code, v.Scope.Source(), at.Span(), format, args...))
}

// list finds the class of an entry and of the entries within it.
func (v *verifier) list(e *syntax.ClassEntry, id types.ClassID, outer *listing) {
	class := v.release.Class(id)
	switch {
	case class == nil:
		v.undeclaredClass(e, id, outer)
		return
	case v.listed[class.Symbol] != nil:
		v.errorf(codeDuplicateEntry, e.Name, "the interface lists %s twice", e.Name.Text).Helpf("put all its members in one entry")
		v.listed[class.Symbol].Incomplete = true
		return
	}
	var mark types.Flags
	if e.Flags.Has(syntax.Hidden) {
		mark = types.Unnamed
	} else if class.Symbol.Flags.Has(types.Private) {
		v.private(e.Name, "class "+e.Name.Text)
	}
	l := &listing{Class: v.add(class.Symbol, mark), entry: e, decl: class, members: map[string]bool{}}
	l.Incomplete = e.Broken
	l.resolver = resolver{
		universe: v.universe,
		find:     func(t *syntax.ClassType) *types.Class { return v.find(l, t) },
		fault: func(span diag.Span, description string) {
			v.errorf(codeMismatch, syntax.Extent(span), "%s", description)
		},
	}
	if class.Symbol.IsInner() && outer != nil {
		l.resolver.variables = outer.resolver.variables
	}
	l.resolver = l.resolver.with(e.TypeParams, classTypeVars(e, class.Symbol))
	v.listings, v.listed[class.Symbol] = append(v.listings, l), l
	for _, member := range e.Entries {
		if nested, ok := member.(*syntax.ClassEntry); ok {
			v.list(nested, types.ClassID{Release: id.Release, Namespace: id.Namespace, Name: id.Name + "$" + nested.Name.Text}, l)
		}
	}
}

// classTypeVars returns what the type parameters of an entry stand for: those of the class, by position.
func classTypeVars(e *syntax.ClassEntry, c *types.Class) []*types.TypeVar {
	vars := newTypeVars(e.TypeParams)
	for _, v := range vars {
		v.Upper = types.Invalid
	}
	copy(vars, c.TypeParams)
	return vars
}

func (v *verifier) undeclaredClass(e *syntax.ClassEntry, id types.ClassID, outer *listing) {
	v.result.Incomplete = true
	if outer != nil {
		outer.Incomplete = true
	}
	if v.Incomplete || e.Broken || outer != nil && v.release.Incomplete(outer.Symbol) {
		return
	}
	d := v.errorf(codeUndeclared, e.Name, "the interface lists the class %s, but %s does not declare it", strings.ReplaceAll(id.Name, "$", "."), id.Release)
	var siblings []string
	for _, c := range v.release.Classes() {
		switch symbol := c.Symbol; {
		case symbol.ID.Name == id.Name:
			d.Helpf("it is in the namespace %[1]s, so list it within `package %[1]s { … }`", symbol.ID.Namespace)
			return
		case outer == nil && symbol.Enclosing != nil && symbol.SimpleName == id.Name:
			d.Helpf("it is a member of %s, so list it within that class's entry", symbol.Enclosing.SimpleName)
			return
		case outer == nil && symbol.Enclosing == nil, outer != nil && symbol.Enclosing == outer.Symbol:
			siblings = append(siblings, symbol.SimpleName)
		}
	}
	nearMiss(d, e.Name.Text, siblings)
}

func nearMiss(d *diag.Diagnostic, name string, candidates []string) {
	if near, ok := suggest.Nearest(name, candidates); ok {
		message.DidYouMean(d, name, near)
	} else {
		d.Helpf("declare it, or remove the entry")
	}
}

func (v *verifier) private(at syntax.Node, what string) {
	v.errorf(codePrivate, at, "the %s is private, so the interface cannot list it", what).Helpf("remove the entry, or the modifier `private`")
}

// find resolves the name of a class in the entry l. The release's own classes come first, as the listed class sees
// them; then the imports round the interface; then those of the listed class's own file.
func (v *verifier) find(l *listing, t *syntax.ClassType) *types.Class {
	raw := *t
	raw.Parts = mapped(t.Parts, func(p syntax.TypePart) syntax.TypePart { return syntax.TypePart{Name: p.Name} })
	var inClass, inFile diag.List
	found, _ := l.decl.Scope.Type(&raw, &inClass).(*types.Named)
	if found == nil || !v.owns(found.Class) && found.Class.Enclosing == nil {
		if imported, ok := v.Scope.Type(&raw, &inFile).(*types.Named); ok && (found == nil || !v.owns(imported.Class)) {
			found = imported
		}
	}
	if found == nil {
		*v.report = append(*v.report, inFile...)
		return nil
	}
	return found.Class
}

// reportUnlisted reports the first class of the release that ts mention and the interface does not export.
func (v *verifier) reportUnlisted(at syntax.Node, subject string, ts ...types.Type) *diag.Diagnostic {
	var hidden *types.Class
	v.ownClasses(ts, func(c *types.Class) {
		if hidden == nil && v.listed[c] == nil && !v.refused[c] {
			hidden = c
		}
	})
	if hidden == nil || v.Syntax.Broken {
		return nil
	}
	v.refused[hidden] = true
	return v.errorf(codeHiddenClass, at, "%s mentions %s, which the interface does not export", subject, hidden).
		Helpf("list the class too; an empty entry is enough: `%s { }`", v.show(hidden, func(n *namer, c *Class) string { return n.header(c) }))
}

// show renders part of a class's declaration as an entry, for a message.
func (v *verifier) show(symbol *types.Class, part func(*namer, *Class) string) string {
	c := &Class{Symbol: symbol, Flags: exportedFlags(symbol) &^ types.Public, Header: *symbol.Header(), Components: symbol.Members().Components}
	n := newNamer(v.result)
	n.enter(symbol)
	return part(n, c)
}

// mismatch reports an entry that differs from what the class declares, and shows the entry that would agree.
func (v *verifier) mismatch(l *listing, at syntax.Node, declared []string, format string, args ...any) {
	l.Incomplete = true
	if l.entry.Broken {
		return
	}
	d := v.errorf(codeMismatch, at, format, args...)
	for _, entry := range declared {
		d.Notef("the class declares `%s`", entry)
	}
	d.Helpf("an entry must agree exactly with the class; change one or the other")
}

// mustAgree are the modifiers that an entry cannot leave out.
const mustAgree = types.Static | types.Final | types.Abstract | types.Default

// flagsFault says how the modifiers of an entry differ from the declared ones, or returns "".
func flagsFault(written, declared types.Flags) string {
	if extra := spell(written &^ declared); extra != 0 {
		return "is listed as " + extra.String() + ", but is not declared so"
	}
	if lacking := spell(declared & mustAgree &^ written); lacking != 0 {
		return "is declared " + lacking.String() + ", but is not listed so"
	}
	return ""
}

// agrees reports whether a written type is the declared one. An inner class need not repeat its enclosing type.
func agrees(written, declared types.Type) bool {
	return types.Identical(written, declared) || types.Identical(withOuters(written), declared)
}

// withOuters gives each inner class that is written without its enclosing type the one that is in scope.
func withOuters(t types.Type) types.Type {
	switch t := t.(type) {
	case *types.Named:
		c := t.Class
		named := &types.Named{Class: c, Args: mapped(t.Args, withOuters), Outer: t.Outer}
		if t.Outer == nil && (len(t.Args) > 0 || len(c.TypeParams) == 0) {
			named.Outer = c.Self().Outer
		}
		return named
	case *types.Array:
		return &types.Array{Elem: withOuters(t.Elem)}
	case *types.Wildcard:
		return &types.Wildcard{Extends: withOuters(t.Extends), Super: withOuters(t.Super)}
	}
	return t
}
