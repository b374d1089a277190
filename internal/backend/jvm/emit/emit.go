// Package emit prints checked code as Java that leaves javac nothing to decide.
//
// The Java is erased. Classes are named in full, receivers and arguments are cast to the very types of the member
// that the checker chose, and bridges are written out. Access and checked exceptions have been checked already, so
// whatever is not private becomes public, and a body that may throw a checked exception passes it on undeclared.
// A hidden method is renamed only where another method of the program would override it by accident.
// Once javac has run, Restore puts the generics, the modifiers and the throws clauses back into the class files.
//
// Each top-level class gets a file, in which every statement and call stands on the line that it has in the source.
package emit

import (
	"embed"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// MainClass is the class that starts a program. It runs the launcher's first entry. With -Dbatak.test=I it runs
// entry I as a test, and writes the failure, or nothing for a pass, to the file that -Dbatak.report names.
const MainClass = supportPackage + ".Main"

const (
	supportPackage = "batak$"
	runtimeClass   = supportPackage + ".Support"
	namesClass     = supportPackage + ".Names"
)

//go:embed support/*.java
var support embed.FS

// A File is one Java compilation unit.
type File struct {
	Path    string // slash-separated, and unique in the program
	Text    string
	Outline string // the text without its code and its lines, which is all that the compiling of other files depends on
}

// Support returns the classes that all emitted code needs. They are the same for every program.
func Support() []File {
	entries, _ := support.ReadDir("support") // embedded, so it cannot fail
	var files []File
	for _, entry := range entries {
		text, _ := support.ReadFile("support/" + entry.Name())
		files = append(files, File{Path: supportPackage + "/" + entry.Name(), Text: string(text), Outline: string(text)})
	}
	return files
}

// An Emitter prints the releases of one program. It is safe for concurrent use.
type Emitter struct {
	universe  *types.Universe
	namespace func(types.ReleaseID, string) string
	classes   map[types.ClassID]*class // all that have source, local ones too
	ordered   []*class
	majors    map[string]int // how many each package has in the program

	classNames, fieldNames map[string]bool // the simple names that could hide a package
	families               families
	renamed                map[*types.Method]string
	restores               bool // some class has a name on the JVM that users do not know it by
}

// New reads the whole program. Namespace gives the Java package that holds a namespace of a release.
func New(code *typed.Program, namespace func(types.ReleaseID, string) string) *Emitter {
	e := &Emitter{
		universe: code.Universe, namespace: namespace, classes: map[types.ClassID]*class{}, majors: map[string]int{},
		classNames: map[string]bool{}, fieldNames: map[string]bool{},
	}
	byName := func(a, b types.ReleaseID) int { return strings.Compare(a.String(), b.String()) }
	for _, id := range slices.SortedFunc(maps.Keys(code.Releases), byName) {
		if id.Versioned() {
			e.majors[id.Package]++
		}
		for _, c := range code.Releases[id].Classes() {
			e.load(code.Releases[id], c)
		}
	}
	e.families = e.findFamilies()
	e.renamed = e.separateNamesakes()
	for _, c := range e.ordered {
		c.bridges = e.bridges(c)
	}
	e.restores = slices.ContainsFunc(e.ordered, func(c *class) bool { return e.isDisguised(c.ID) })
	return e
}

// Namespaces returns the namespaces in which a release has source, sorted.
func Namespaces(code *typed.Program, id types.ReleaseID) []string {
	held := map[string]bool{}
	if release := code.Releases[id]; release != nil {
		for _, c := range release.Classes() {
			held[c.Symbol().ID.Namespace] = true
		}
	}
	return slices.Sorted(maps.Keys(held))
}

// Release returns the files of a release. An error is a fault of the tool.
func (e *Emitter) Release(id types.ReleaseID) ([]File, error) {
	var files []File
	for _, c := range e.ordered {
		if c.ID.Release != id || c.Nesting != types.TopLevel {
			continue
		}
		p := newPrinter(e, c.source)
		text := p.file(c)
		if p.err != nil {
			return nil, fmt.Errorf("cannot write %s as Java: %w", c.Class, p.err)
		}
		files = append(files, File{
			Path:    strings.ReplaceAll(e.binaryName(c.ID), ".", "/") + ".java",
			Text:    text,
			Outline: e.outline(c),
		})
	}
	return files, nil
}

// Launcher returns MainClass for some static methods. If printsResult is set, it prints what the entry returns.
func (e *Emitter) Launcher(entries []*types.Method, printsResult bool) []File {
	var b strings.Builder
	row := func(cells ...string) {
		for i, cell := range cells {
			cells[i] = jlang.QuoteString(cell)
		}
		fmt.Fprintf(&b, "      {%s},\n", strings.Join(cells, ", "))
	}
	fmt.Fprintf(&b, "package %s;\n\npublic final class Main {\n  public static void main(String[] args) throws Throwable {\n", supportPackage)
	b.WriteString("    Names.install(new String[][] {\n")
	seen := map[string]bool{}
	for _, c := range e.ordered {
		if pkg := e.javaPackage(c.ID); pkg != "" && !seen[pkg] {
			seen[pkg] = true
			row(pkg, e.shownPackage(c.ID), withMajor(c.ID))
		}
	}
	b.WriteString("    });\n    Launcher.launch(new String[][] {\n")
	for _, entry := range entries {
		m := e.link(entry)
		row(e.binaryName(m.Owner.ID), e.methodName(m), strconv.Itoa(len(m.Params)))
	}
	fmt.Fprintf(&b, "    }, %t, args);\n  }\n}\n", printsResult)
	return []File{{Path: supportPackage + "/Main.java", Text: b.String()}}
}
