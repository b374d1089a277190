package jvm

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/relocate"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// Held gives the dotted namespaces that each of some releases holds.
type Held map[types.ReleaseID][]string

// A Layout says where the classes of a program are on the JVM, and what its users call them. It must be known before
// any class is written, and is all that a release's classes owe to the releases beside and above it. It is immutable.
type Layout struct {
	*relocate.Plan
	sources  Held
	jars     map[types.ReleaseID]bool
	majors   map[string]int // how many releases of each package have sources
	renames  bool           // some namespace with sources is moved, or shown with its major
	identity string
	release  int // the version of Java that the classes are for; 0 for the default
}

// NewLayout lays out a program that has only sources. A program of one release can leave out its namespaces, since none
// of them can clash.
func NewLayout(sources Held) *Layout {
	var releases []relocate.Source
	for id, namespaces := range sources {
		releases = append(releases, relocate.Source{ID: id, Namespaces: namespaces})
	}
	return LayOut(releases, nil)
}

// LayOut lays out the releases that have sources, and those that came as jars, in their order of precedence.
func LayOut(sources []relocate.Source, jars []*relocate.Release) *Layout {
	l := &Layout{sources: Held{}, jars: map[types.ReleaseID]bool{}, majors: map[string]int{}}
	for _, s := range sources {
		l.sources[s.ID] = s.Namespaces
		l.majors[s.ID.Package]++
	}
	for _, r := range jars {
		l.jars[r.ID] = true
	}
	sources = slices.Clone(sources)
	for i, s := range sources {
		// Only a name with a prefix can be told from other text, and be given its major.
		sources[i].Root = s.Root && l.majors[s.ID.Package] == 1
	}
	l.Plan = relocate.NewPlan(sources, jars)
	var changes []string
	for id, namespaces := range l.sources {
		for _, namespace := range namespaces {
			if shown := l.shown(id, namespace); shown != namespace || l.Namespace(id, namespace) != namespace {
				changes = append(changes, fmt.Sprintln(id, namespace, shown))
			}
		}
	}
	slices.Sort(changes)
	l.renames, l.identity = len(changes) > 0, l.String()+strings.Join(changes, "")
	return l
}

// SourceOf describes the files of a release to [LayOut].
func SourceOf(id types.ReleaseID, files []*diag.Source, root bool) relocate.Source {
	classes := sync.OnceValue(func() []string { return classFiles(id.Package, files) })
	return relocate.Source{ID: id, Root: root, Namespaces: Namespaces(id.Package, files), Classes: classes}
}

func classFiles(packageName string, sources []*diag.Source) (names []string) {
	for _, src := range sources {
		file, _ := syntax.ParseOutline(src)
		namespace, classes := checker.Namespace(packageName), file.Classes
		if file.Namespace != nil {
			namespace = syntax.Dotted(file.Namespace.Path)
		}
		for _, p := range file.Packages {
			for _, v := range p.Versions {
				classes = slices.Concat(classes, v.Classes)
			}
		}
		for _, c := range classes {
			names = append(names, path.Join(strings.ReplaceAll(namespace, ".", "/"), c.Name.Text+".class"))
		}
	}
	return names
}

// ForRelease returns the same layout, whose classes are for a version of Java, or for 0, for the default.
func (l *Layout) ForRelease(release int) *Layout {
	other := *l
	other.release = release
	return &other
}

// Identity differs between layouts for one version of Java that give any class other bytes. It is for the keys of caches.
func (l *Layout) Identity() string { return l.identity }

func (l *Layout) isJar(id types.ReleaseID) bool { return l.jars[id] }

// shown returns what getName() puts before the name of a class that has a source.
func (l *Layout) shown(id types.ReleaseID, namespace string) string {
	if l.majors[id.Package] > 1 {
		return withMajor(id, namespace)
	}
	return namespace
}

func withMajor(id types.ReleaseID, namespace string) string {
	if !id.Versioned() {
		return namespace
	}
	return fmt.Sprintf("[%d]%s", id.Major, namespace)
}

// Namespaces returns those in which the files of a package have classes, sorted. It reads little of most files.
// What it says of a file with errors does not matter, as no class of that release is kept.
func Namespaces(packageName string, sources []*diag.Source) []string {
	held := map[string]bool{}
	for _, src := range sources {
		if path.Base(strings.ReplaceAll(src.Name, `\`, "/")) == "package-info.java" {
			continue
		}
		if line := packageLine(src); line != nil {
			held[syntax.Dotted(line.Path)] = true
			continue
		}
		switch file, _ := syntax.ParseOutline(src); {
		case file.Namespace != nil:
			held[syntax.Dotted(file.Namespace.Path)] = true
		case len(file.Classes) > 0 || len(file.Packages) > 0 || file.Final != nil:
			held[checker.Namespace(packageName)] = true
		}
	}
	return slices.Sorted(maps.Keys(held))
}

// packageLine guesses where a file's `package …;` ends, and parses that far. It returns nil if the guess is wrong.
func packageLine(src *diag.Source) *syntax.NamespaceDecl {
	start := 0
	if !strings.HasPrefix(src.Text, "package ") {
		start = strings.Index(src.Text, "\npackage ")
	}
	if start < 0 {
		return nil
	}
	end := start + strings.IndexByte(src.Text[start:], ';') + 1
	if file, problems := syntax.ParseOutline(diag.NewSource(src.Name, src.Text[:end])); len(problems) == 0 {
		return file.Namespace
	}
	return nil
}

// HeldInFile returns the releases of a whole program in one file. A plain file is one release, and needs no entry.
func HeldInFile(src *diag.Source) Held {
	held := Held{}
	if packageLine(src) != nil || !strings.Contains(src.Text, "version") && !strings.Contains(src.Text, `\u`) {
		return held
	}
	file, _ := syntax.ParseOutline(src)
	for _, p := range file.Packages {
		for _, v := range p.Versions {
			held[types.ReleaseID{Package: p.Name.Text, Major: v.Major.Value}] = []string{checker.Namespace(p.Name.Text)}
		}
	}
	return held
}

// Declarations gives add the text of a good source, without the code of its methods and initialiser blocks.
// That is all that the classes of other releases can depend on.
func Declarations(src *diag.Source, add func(...string)) {
	from := int32(0)
	skip := func(body *syntax.Block) {
		if body != nil {
			add(src.Text[from:body.Start])
			from = body.End
		}
	}
	var visit func(...*syntax.ClassDecl)
	visit = func(classes ...*syntax.ClassDecl) {
		for _, c := range classes {
			for _, member := range c.Body.Members {
				switch m := member.(type) {
				case *syntax.MethodDecl:
					skip(m.Body)
				case *syntax.Initializer:
					skip(m.Body)
				case *syntax.ClassDecl:
					visit(m)
				}
			}
		}
	}
	file, _ := syntax.ParseOutline(src)
	visit(file.Classes...)
	for _, p := range file.Packages {
		for _, v := range p.Versions {
			visit(v.Classes...)
		}
	}
	add(src.Text[from:])
}
