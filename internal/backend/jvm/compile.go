package jvm

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/write"
	"github.com/batak-lang/batak/internal/backend/link"
	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// classVersion returns the major version of the class files of a version of Java (JVMS 4.1), or for 0, of Java 17.
func classVersion(release int) int { return write.Java17 + cmp.Or(release, 17) - 17 }

// An Output collects the classes of one release while it is checked. It is safe for concurrent use.
type Output struct {
	writer *write.Writer

	mu      sync.Mutex
	entries map[string][]jar.Entry // by the name of their source
}

// NewOutput returns an empty output for a release of a program, which holds at least that release and those below it.
func (l *Layout) NewOutput(program *typed.Program) *Output {
	return &Output{writer: l.writer(program, l.restores(program)), entries: map[string][]jar.Entry{}}
}

func (l *Layout) writer(program *typed.Program, restores bool) *write.Writer {
	config := write.Config{Program: lower.New(l.placed(program)), Namespace: l.Namespace, Compiled: l.isJar, Version: classVersion(l.release)}
	if restores {
		config.Shown = l.shown
	}
	return write.New(config)
}

// placed tells a program what linking must know of the layout.
func (l *Layout) placed(program *typed.Program) *typed.Program {
	placed := *program
	placed.BesideJar = l.Mixed()
	return &placed
}

// RenamesKey is [link.Linker.RenamesKey] of a whole program under this layout.
func (l *Layout) RenamesKey(whole *typed.Program) string {
	return link.New(l.placed(whole)).RenamesKey()
}

// Over returns the same layout, settled for the JDK of a program, which need hold no release. A namespace that the JVM
// would refuse changes the code of every file, so it must show in the identity before any file is skipped.
func (l *Layout) Over(bare *typed.Program) *Layout {
	other, names := *l, l.writer(bare, false)
	for id, namespaces := range l.sources {
		for _, namespace := range namespaces {
			other.renames = other.renames || names.JavaPackage(id, namespace) != namespace
		}
	}
	if other.renames {
		other.identity += "renames"
	}
	return &other
}

// restores reports whether users know some class by another name than the JVM's, so that code must call Names.
func (l *Layout) restores(program *typed.Program) bool {
	if l.renames {
		return true
	}
	names := l.writer(program, false)
	for id := range program.Releases {
		if slices.ContainsFunc(l.namespacesIn(program, id), func(namespace string) bool { return names.JavaPackage(id, namespace) != namespace }) {
			return true
		}
	}
	return false
}

// namespacesIn asks the program only about a lone release, since that costs the outlining of one that was not checked.
func (l *Layout) namespacesIn(program *typed.Program, id types.ReleaseID) []string {
	if known, ok := l.sources[id]; ok {
		return known
	}
	return program.Releases[id].Namespaces()
}

// Take is a typed.TakeFile. It compresses the classes at once, so that little is kept of a file.
func (o *Output) Take(file typed.File) (problems diag.List) {
	for _, c := range file.Classes {
		files, found := o.writer.Class(c)
		o.add(file.Source, files)
		problems = append(problems, found...)
	}
	for _, p := range file.Packages {
		files, found := o.writer.Package(p)
		o.add(file.Source, files)
		problems = append(problems, found...)
	}
	return problems
}

func (o *Output) add(from *diag.Source, files []jar.File) {
	packed := jar.PackAll(files)
	o.mu.Lock()
	defer o.mu.Unlock()
	o.entries[from.Name] = append(o.entries[from.Name], packed...)
}

// Rewriter returns what writes a release of a whole program again, for the sake of the methods that only the whole
// shows to need other names.
func (l *Layout) Rewriter(whole *typed.Program) func(types.ReleaseID) ([]jar.Entry, error) {
	writer := l.writer(whole, l.restores(whole))
	return func(id types.ReleaseID) ([]jar.Entry, error) {
		out := &Output{writer: writer, entries: map[string][]jar.Entry{}}
		problems := out.Take(typed.File{Source: &diag.Source{}, Classes: whole.Releases[id].Classes(), Packages: whole.Releases[id].Packages()})
		return out.Entries(), problems.Err()
	}
}

// ByFile returns the classes by the name of their source, once the release has checked without errors.
func (o *Output) ByFile() map[string][]jar.Entry { return o.entries }

// Entries is [Output.ByFile] as one list.
func (o *Output) Entries() (all []jar.Entry) {
	for _, name := range slices.Sorted(maps.Keys(o.entries)) {
		all = append(all, o.entries[name]...)
	}
	return all
}
