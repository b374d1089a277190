package decl

import (
	"slices"
	"strings"
	"sync"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// LibrarySource holds the source of the Java library, one top-level class to a file.
type LibrarySource interface {
	Read(namespace, name string) (*diag.Source, bool)
	HasNamespace(namespace string) bool
	List() []types.ClassID
}

// A Library is the Java library, read from source on first use. It implements types.Library.
//
// Making a symbol needs no other class, a header needs only the headers of the classes above and round it, and
// members need only headers. So no load waits for itself, whichever goroutines ask.
type Library struct {
	source  LibrarySource
	release *Release
	classes sync.Map // types.ClassID -> func() *Class
	ids     func() []types.ClassID

	mu       sync.Mutex
	problems diag.List // for Check; the library is otherwise trusted
}

// NewLibrary returns the library in source. The caller adds it to the universe.
func NewLibrary(universe *types.Universe, source LibrarySource, constant ConstantFunc) *Library {
	l := &Library{source: source, ids: sync.OnceValue(source.List)}
	l.release = &Release{config: Config{Universe: universe, Constant: constant}, universe: universe, library: l, settled: true}
	return l
}

// Class implements types.Library.
func (l *Library) Class(namespace, name string) *types.Class {
	if c := l.topLevel(namespace, name); c != nil {
		return c.Symbol
	}
	return nil
}

// HasNamespace implements types.Library.
func (l *Library) HasNamespace(namespace string) bool { return l.source.HasNamespace(namespace) }

// ClassIDs implements types.Library.
func (l *Library) ClassIDs() []types.ClassID { return l.ids() }

// ClassOf returns the declaration of a class of the library, with its members loaded, or nil.
func (l *Library) ClassOf(symbol *types.Class) *Class {
	c := l.release.ClassOf(symbol)
	if c != nil {
		symbol.Members()
	}
	return c
}

// Lookup returns a top-level or member class, with its members loaded, or nil.
func (l *Library) Lookup(id types.ClassID) *Class {
	names := strings.Split(id.Name, "$")
	symbol := l.Class(id.Namespace, names[0])
	for i := 1; symbol != nil && i < len(names); i++ {
		symbol = declaredClass(symbol, names[i])
	}
	return l.ClassOf(symbol)
}

// Check loads the whole library and checks its declarations. It returns the top-level and member classes.
func (l *Library) Check() ([]*Class, diag.List) {
	var classes []*Class
	var report diag.List
	for _, id := range l.ClassIDs() {
		if top := l.topLevel(id.Namespace, id.Name); top != nil {
			_, errs := syntax.Parse(top.Source) // An outline hides the errors in bodies.
			report = append(report, errs...)
			top.Scope.file.checkImports(&report)
			classes = top.group(classes)
		}
	}
	for _, c := range classes {
		l.release.CheckClass(c, &report)
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	return classes, slices.Concat(l.problems, report)
}

func (l *Library) topLevel(namespace, name string) *Class {
	id := types.ClassID{Namespace: namespace, Name: name}
	load, ok := l.classes.Load(id)
	if !ok {
		load, _ = l.classes.LoadOrStore(id, sync.OnceValue(func() *Class { return l.read(id) }))
	}
	return load.(func() *Class)()
}

func (l *Library) read(id types.ClassID) *Class {
	src, ok := l.source.Read(id.Namespace, id.Name)
	if !ok {
		return nil
	}
	tree, report := syntax.ParseOutline(src)
	defer l.keep(&report)
	f := l.release.newFile(Unit{Source: src, Namespace: id.Namespace, Imports: tree.Imports, Classes: tree.Classes})
	if len(tree.Classes) != 1 || tree.Classes[0].Name.Text != id.Name {
		report.Add(diag.Errorf(codeUnknownClass, src, diag.Span{}, "this file must declare %s, and no other top-level class", id.Name))
		return nil
	}
	return f.scope.enter(tree.Classes[0], id, types.TopLevel, &report)
}

func (l *Library) keep(report *diag.List) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.problems = append(l.problems, *report...)
}

// lazyClass is the types.Loader of a class of the library.
type lazyClass struct{ *Class }

func (c lazyClass) LoadHeader(_ *types.Class, into *types.Header) {
	if c.Outer != nil {
		c.Outer.Symbol.Header() // It sets the bounds of type parameters that this class may mention.
	}
	var report diag.List
	c.loadHeader(into, &report)
	c.Release.library.keep(&report)
}

func (c lazyClass) LoadMembers(_ *types.Class, into *types.Members) {
	var report diag.List
	c.loadMembers(into, &report)
	c.Release.library.keep(&report)
}
