package iface

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A Library is a stored interface as a types.Library. The text is parsed when a class is first asked for, and each
// class is resolved when it is first used. Nothing in the text is trusted: whatever is wrong with it is reported, and
// becomes an Invalid type or a missing supertype.
type Library struct {
	universe *types.Universe
	id       types.ReleaseID
	source   *diag.Source
	report   func(*diag.Diagnostic)

	once       sync.Once
	ids        []types.ClassID
	topLevel   map[types.ClassID]*types.Class
	namespaces map[string]bool
	entries    map[*types.Class]*entry

	gaps       map[types.ClassID]bool // the classes that were Incomplete when the text was printed
	incomplete bool
}

// Load returns the library of the release id that the stored text describes. It calls report, from any goroutine, for
// each fault that it comes across.
func Load(u *types.Universe, id types.ReleaseID, stored *diag.Source, report func(*diag.Diagnostic)) *Library {
	return &Library{universe: u, id: id, source: stored, report: report}
}

// Draft is Load for the text of in, where the release has errors. It stays silent about what those errors cost.
func Draft(u *types.Universe, in *Interface, text *diag.Source) *Library {
	l := Load(u, in.Release, text, func(*diag.Diagnostic) {})
	l.incomplete, l.gaps = in.Incomplete, map[types.ClassID]bool{}
	for c := range in.All() {
		if c.Incomplete {
			l.gaps[c.Symbol.ID] = true
		}
	}
	return l
}

// In returns the same interface, not yet read, as a library of another universe.
func (l *Library) In(u *types.Universe) *Library {
	return &Library{universe: u, id: l.id, source: l.source, report: l.report, gaps: l.gaps}
}

// Class implements types.Library. The class may be Unnamed.
func (l *Library) Class(namespace, name string) *types.Class {
	l.once.Do(l.parse)
	return l.topLevel[types.ClassID{Release: l.id, Namespace: namespace, Name: name}]
}

// HasNamespace implements types.Library.
func (l *Library) HasNamespace(namespace string) bool {
	l.once.Do(l.parse)
	return l.namespaces[namespace]
}

// ClassIDs implements types.Library.
func (l *Library) ClassIDs() []types.ClassID {
	l.once.Do(l.parse)
	return slices.Clip(l.ids)
}

// Incomplete reports whether an error already reported may have cost c a member or a supertype or, where c is nil,
// the release a class.
func (l *Library) Incomplete(c *types.Class) bool {
	l.once.Do(l.parse)
	if c == nil {
		return l.incomplete
	}
	c.Header()
	e := l.entries[c]
	return l.gaps[c.ID] || e != nil && e.lostSuper
}

// Interface loads every class, and returns them all.
func (l *Library) Interface() *Interface {
	in := &Interface{Release: l.id, Incomplete: l.Incomplete(nil)}
	for _, id := range l.ids {
		in.Classes = append(in.Classes, l.model(l.topLevel[id]))
	}
	sortClasses(in.Classes, DefaultNamespace(l.id.Package))
	return in
}

func (l *Library) model(c *types.Class) *Class {
	members := c.Members()
	return &Class{
		Symbol: c, Flags: c.Flags, Header: *c.Header(),
		Components: members.Components,
		Fields:     members.Fields[len(members.Components):],
		Methods:    slices.Concat(members.Constructors, members.Methods),
		Nested:     mapped(c.Nested, l.model),
		Incomplete: l.Incomplete(c),
	}
}

func (l *Library) parse() {
	written := l.read()
	if written == nil {
		l.incomplete = true
		return
	}
	l.topLevel, l.namespaces, l.entries = map[types.ClassID]*types.Class{}, map[string]bool{}, map[*types.Class]*entry{}
	for _, e := range written.Classes {
		id := types.ClassID{Release: l.id, Namespace: namespaceOf(e, DefaultNamespace(l.id.Package)), Name: e.Name.Text}
		if l.topLevel[id] != nil {
			l.broken(e.Name.Span(), "the class %s is listed twice", id.Name)
			continue
		}
		l.topLevel[id], l.namespaces[id.Namespace] = l.enter(e, id, nil), true
		l.ids = append(l.ids, id)
	}
}

func namespaceOf(e *syntax.ClassEntry, otherwise string) string {
	if len(e.Namespace) == 0 {
		return otherwise
	}
	return syntax.Dotted(e.Namespace)
}

// read returns the one interface that the text holds, or nil.
func (l *Library) read() *syntax.PackageInterface {
	line, _, _ := strings.Cut(l.source.Text, "\n")
	first := diag.Span{End: int32(len(line))}
	number, marked := strings.CutPrefix(line, formatPrefix)
	switch n, err := strconv.Atoi(strings.TrimSpace(number)); {
	case !marked || err != nil || n < 1:
		l.broken(first, "it does not begin with `%s%d`", formatPrefix, format)
		return nil
	case n > format:
		l.report(message.Errorf(codeFormat, l.source, first, "the interface of %s is stored in format %d, but this batak reads up to format %d",
			l.id, n, format).Helpf("install a newer batak"))
		return nil
	}
	file, errs := syntax.Parse(l.source)
	switch {
	case errs.HasErrors():
		l.broken(errs[0].Span, "%s", errs[0].Message)
	case len(file.Interfaces) != 1 || len(file.Classes)+len(file.Packages)+len(file.Imports) > 0 || file.Namespace != nil || file.Final != nil:
		l.broken(first, "it should hold one `interface %d { … }` and nothing else", l.id.Major)
	case file.Interfaces[0].Major.Value != l.id.Major:
		major := file.Interfaces[0].Major
		l.broken(major.Span(), "it is the interface of major %d", major.Value)
	default:
		return file.Interfaces[0]
	}
	return nil
}

func (l *Library) broken(span diag.Span, format string, args ...any) {
	l.report(message.Errorf(codeBroken, l.source, span, "the stored interface of %s cannot be used: %s", l.id, fmt.Sprintf(format, args...)).
		Helpf("batak writes this file and nobody should edit it: restore it, or use another release"))
}

// find returns the class that a name in the stored form means within a namespace, or nil, and the release in which it
// looked last. It reads no header, so it can serve while one is being loaded.
func (l *Library) find(t *syntax.ClassType, namespace string) (*types.Class, types.ReleaseID) {
	names := mapped(t.Parts, func(p syntax.TypePart) string { return p.Name.Text })
	var jdk types.ReleaseID
	switch {
	case t.Major != nil && t.Origin.Text == "":
		id := types.ReleaseID{Package: names[0], Major: t.Major.Value}
		return findIn(l.library(id), names[0], names[1:]), id
	case t.Major != nil:
		id := types.ReleaseID{Package: t.Origin.Text, Major: t.Major.Value}
		if c := findQualified(l.library(id), names); c != nil {
			return c, id
		}
		return findIn(l.library(id), DefaultNamespace(id.Package), names), id
	case t.Origin.Text != "":
		return findQualified(l.library(jdk), names), jdk
	}
	if c := findIn(l, namespace, names); c != nil {
		return c, l.id
	}
	if c := findQualified(l, names); c != nil {
		return c, l.id
	}
	if c := findIn(l.library(jdk), "java.lang", names); c != nil || len(names) == 1 {
		return c, l.id
	}
	return findQualified(l.library(jdk), names), jdk
}

func (l *Library) library(id types.ReleaseID) types.Library {
	if id == l.id {
		return l
	}
	return l.universe.Library(id)
}

// findQualified finds a class by its namespace and its name, wherever the one ends and the other begins.
func findQualified(lib types.Library, names []string) *types.Class {
	for i := min(len(names)-1, syntax.MaxNesting); i > 0; i-- {
		if c := findIn(lib, strings.Join(names[:i], "."), names[i:]); c != nil {
			return c
		}
	}
	return nil
}

// findIn finds the top-level class names[0] of a namespace, and then its member classes by the other names.
func findIn(lib types.Library, namespace string, names []string) *types.Class {
	if lib == nil || len(names) == 0 {
		return nil
	}
	c := lib.Class(namespace, names[0])
	for _, name := range names[1:] {
		c = memberClass(c, name)
	}
	return c
}

func memberClass(outer *types.Class, name string) *types.Class {
	if outer != nil {
		for _, c := range outer.Nested {
			if c.SimpleName == name {
				return c
			}
		}
	}
	return nil
}

// missing reports a name that find did not find in the release where.
func (l *Library) missing(t *syntax.ClassType, where types.ReleaseID) {
	name := syntax.Format(t)
	other, _ := l.universe.Library(where).(*Library)
	switch {
	case where == l.id:
		l.broken(t.Span(), "it mentions %s, but does not list it", name)
	case other != nil && other.Incomplete(nil): // that release's own errors say why
	case where.IsJDK():
		l.report(message.Errorf(codeStale, l.source, t.Span(), "the interface of %s mentions %s, which the Java library at hand lacks", l.id, name).
			Helpf("a class that the embedded library lacks needs --target jvm"))
	case l.universe.Library(where) == nil:
		l.broken(t.Span(), "it mentions %s, but the build does not hold %s", name, where)
	default:
		l.report(message.Errorf(codeStale, l.source, t.Span(), "the interface of %s mentions %s, which the selected release of %s does not export", l.id, name, where).
			Helpf("use a release of %s that has the class, or a newer one of %s", where.Package, l.id.Package))
	}
}
