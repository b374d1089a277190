// Package decl turns the syntax of a release into class symbols, resolves the names of types, and checks
// declarations: everything in a class but its statements and expressions.
//
// Classes are entered in groups: all the top-level and member classes of a release, or one local class with its
// members. A group goes through four steps, each of which needs the one before to be over for every class:
//
//  1. enter: make the symbols, so that every class can be named;
//  2. hierarchy: find the classes that each extends, so that inherited member classes can be named, and cut cycles;
//  3. header: add type arguments and the bounds of type parameters;
//  4. members: resolve the signatures, and add the members that Java implies.
//
// No step asks whether one type is a subtype of another. Those questions wait for [Release.CheckClass], by when the
// symbols no longer change, so classes are checked in parallel. The Java [Library] takes the same steps class by
// class, on first use.
package decl

import (
	"maps"
	"slices"
	"sync"

	"github.com/batak-lang/batak/checker/internal/detail"
	"github.com/batak-lang/batak/checker/internal/javalevel"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A Config describes a release and its place in a build. The hooks may be nil, and must be safe for concurrent use.
type Config struct {
	Universe *types.Universe
	ID       types.ReleaseID
	Units    []Unit
	// Shelved, unless it is nil, holds the other files of a release whose declarations are known to be good. Classes and
	// Units then leave those out, and the release and its symbols are not safe for concurrent use.
	Shelved []Shelved
	Stored  bool // the sources come from a registry or a bundle, and keep the meaning that they had
	Natives bool // methods may be native, as they may on the JVM

	Dependencies []types.ReleaseID // the direct ones, whose exported classes may be named
	// WrittenAs gives the majors by which the sources name a dependency, if it may stand in for others. It may be nil.
	WrittenAs map[types.ReleaseID][]int

	// Others lists the releases that serve only to explain why a name is refused (rules 4 and 5). The list may include
	// ID and the Dependencies. A release that the Universe does not hold is searched through Declares.
	Others func() []types.ReleaseID
	// Declares reports whether the source of another release declares a top-level class, exported or not.
	// An empty namespace stands for any.
	Declares func(release types.ReleaseID, namespace, name string) bool
	// Help says how to depend on a release, as the text of a help note.
	Help func(types.ReleaseID) string

	// Parallel calls work for each index below n, and returns when all the calls have.
	Parallel func(n int, work func(int))

	// Named is given the release's own classes, before any supertype or member is resolved.
	Named func(types.Library)
	// Used is told of each class that a name is found to stand for, perhaps more than once.
	Used func(*diag.Source, diag.Span, *types.Class)
	// Shadows is told of each simple name that would mean the class imported, and not c, if the release were Stored.
	Shadows func(src *diag.Source, at diag.Span, c *types.Class, written, imported string)

	// Details gives what another release says beyond its interface, or nil.
	Details func(types.ReleaseID) *detail.Release

	Constant ConstantFunc
	// MissingJDK reports whether the real JDK has a class that the Java library at hand lacks.
	// With an empty name it reports whether the real JDK has the namespace.
	MissingJDK func(namespace, name string) bool
	// MissingJDKMember reports the same of a member. The class is named as in "Map.Entry".
	MissingJDKMember func(namespace, class, member string) bool
	// Level explains what is missing. It is nil if the library at hand is the embedded one.
	Level *javalevel.Level
}

// A ConstantFunc evaluates the initialiser of a final field of primitive type or String, or returns nil if that is
// not constant. It is called at each use of the field, so it does its own caching and detects its own cycles.
type ConstantFunc func(*Class, *types.Field) types.Constant

// A Unit is a compilation unit: a Java file, or one version in the wrapped form.
type Unit struct {
	Source    *diag.Source
	Namespace string
	Line      *syntax.NamespaceDecl // the `package` line, if there is one
	Imports   []*syntax.Import
	OnDemand  []types.ReleaseID // the dependencies whose classes are all imported on demand
	Classes   []*syntax.ClassDecl
	Comments  []syntax.Comment
	Broken    bool // a syntax error may have cost an import or a class, so unknown names are not reported
}

// A Release is the declarations of one release. It is safe for concurrent use.
type Release struct {
	config   Config
	universe *types.Universe
	library  *Library // where the release is the Java library
	shelf    *shelf   // where only a part of the release is entered
	broken   bool     // some unit is
	settled  bool     // the hierarchy step is over

	classes    []*Class
	byName     map[string][]*types.Class // the top-level classes
	byID       map[types.ClassID]*Class
	namespaces map[string]bool
	files      []*file
	bySymbol   sync.Map // *types.Class -> *Class, local classes too
	notional   sync.Map // *types.Class -> *Class, of intersections
	usages     sync.Map // *types.Class -> *Usage

	indexOnce, nameableOnce sync.Once
	index                   map[string][]types.ClassID // see dependencyClasses
	searchable              []searchable               // likewise
	searched                sync.Map                   // simple name -> []types.ClassID
	holders                 sync.Map                   // namespace -> []types.ReleaseID, see exportedIn
	nameableIDs             []types.ClassID
}

// Classes lists the top-level and member classes in source order, each before its members.
// A class that repeats another's name is left out.
func (r *Release) Classes() []*Class { return r.classes }

// Class returns a top-level or member class, or nil.
func (r *Release) Class(id types.ClassID) *Class {
	r.unshelve(id.Name)
	return r.byID[id]
}

// Namespaces lists those that have a file, in order.
func (r *Release) Namespaces() []string { return slices.Sorted(maps.Keys(r.namespaces)) }

// Inherited returns for each file the classes of the release that its classes inherit from, some more than once.
// A local class, or the notional class of an intersection, counts once it has been checked.
func (r *Release) Inherited() map[*diag.Source][]*types.Class {
	all := map[*diag.Source][]*types.Class{}
	add := func(_, class any) bool {
		c := class.(*Class)
		for _, ancestor := range r.ancestors(c.Symbol)[1:] {
			if above := r.ClassOf(ancestor); above != nil && above.Source != c.Source {
				all[c.Source] = append(all[c.Source], ancestor)
			}
		}
		return true
	}
	r.bySymbol.Range(add)
	r.notional.Range(add)
	return all
}

// ClassOf returns the declaration of a class of this release, even a local one, and nil for any other class.
func (r *Release) ClassOf(symbol *types.Class) *Class {
	if symbol == nil || symbol.ID.Release != r.config.ID {
		return nil
	}
	if c, ok := r.bySymbol.Load(symbol); ok {
		return c.(*Class)
	}
	return nil
}

// ID returns the release's name in the build.
func (r *Release) ID() types.ReleaseID { return r.config.ID }

// Universe returns the universe that the release was entered in.
func (r *Release) Universe() *types.Universe { return r.universe }

// UnitScope returns the scope outside any class in Config.Units[i].
func (r *Release) UnitScope(i int) *Scope { return r.files[i].scope }

// Units returns Config.Units.
func (r *Release) Units() []Unit { return r.config.Units }
