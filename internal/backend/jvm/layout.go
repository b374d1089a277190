package jvm

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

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
	jars     Held
	majors   map[string]int // how many releases of each package have sources
	renames  bool           // some namespace with sources is moved, or shown with its major
	identity string
	release  int // the version of Java that the classes are for; 0 for the default
}

// NewLayout lays out the releases that have sources, and those that came as jars. A program of one release can leave
// out its namespaces, since none of them can clash.
func NewLayout(sources, jars Held) *Layout {
	all := Held{}
	maps.Copy(all, sources)
	maps.Copy(all, jars)
	l := &Layout{Plan: relocate.NewPlan(all), sources: sources, jars: jars, majors: map[string]int{}}
	for id := range sources {
		l.majors[id.Package]++
	}
	var changes []string
	for id, namespaces := range all {
		_, hasSources := sources[id]
		for _, namespace := range namespaces {
			if moved, shown := l.Namespace(id, namespace), l.shown(id, namespace); moved != namespace || hasSources && shown != namespace {
				changes = append(changes, fmt.Sprintln(id, namespace, moved, shown))
				l.renames = l.renames || hasSources
			}
		}
	}
	slices.Sort(changes)
	l.identity = strings.Join(changes, "")
	return l
}

// ForRelease returns the same layout, whose classes are for a version of Java, or for 0, for the default.
func (l *Layout) ForRelease(release int) *Layout {
	other := *l
	other.release = release
	return &other
}

// Identity differs between layouts for one version of Java that give any class other bytes. It is for the keys of caches.
func (l *Layout) Identity() string { return l.identity }

func (l *Layout) isJar(id types.ReleaseID) bool {
	_, ok := l.jars[id]
	return ok
}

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
