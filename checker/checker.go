// Package checker checks Batak Java: Java's rules, and the rules that keep the majors of a package apart.
//
// A [Build] checks a project release by release. Each release is checked from its own sources against the stored
// interfaces of its dependencies, never against their sources, and yields its own interface as text. So releases can
// be checked in parallel, and one whose sources and dependencies have not changed need not be checked again.
// [CheckFile] does the same for a whole program in one file.
//
// A release goes through four steps: its files are parsed; its classes are declared; its interface is derived, or
// held against the classes; and its bodies are checked. The first and the last run in parallel. Checking keeps no
// typed code: a [Program] builds the code of a method when a back end asks for it, so a run pays for what it reaches.
// A back end that needs all the code takes each file as soon as it is checked: see [JDK.WithBackEnd].
// [Build.Recheck] checks only the files that an edit can have affected.
package checker

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"weak"

	"github.com/batak-lang/batak/checker/internal/body"
	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/checker/internal/iface"
	"github.com/batak-lang/batak/checker/internal/javalevel"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/stdlib"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// An ID names a release within a build, which holds at most one release of each major of a package.
type ID struct {
	Package string
	Major   int
}

// A Release describes one release and its place in a build.
type Release struct {
	ID
	Version      string // for messages: "1.2.0"
	Through      string // for messages: the chain that brings the release in, "App -> Education 1.0.0"; "" for the root
	Dependencies []ID   // the direct ones
	Quiet        bool   // look for no warnings about the use of dependencies, as nobody could act on them
}

// A Result is the outcome of checking a release.
type Result struct {
	// Interface is the text to store for the release. It is empty unless the release is known to be good: it has no
	// errors, and neither has any release whose interface it was checked against.
	Interface string
	// Diagnostics are in source order. A fault in a stored interface is the same pointer in each Result that it affects.
	Diagnostics diag.List
	// Writes are for [Build.Review], which knows whether they deserve a warning.
	Writes []StaticWrite
}

// A Build holds the releases of one program, and the Java library under them. It is safe for concurrent use.
//
// Before a release is checked, each release that it depends on, directly or not, must have been given to
// [Build.AddInterface], [Build.AddJars] or [Build.Check].
type Build struct {
	universe *types.Universe
	jdk      *decl.Library    // the embedded library; nil over an installed JDK
	level    *javalevel.Level // nil unless a version of Java is asked for
	bodies   *body.Checker
	backEnd  typed.BackEnd // may be nil
	details  sync.Map      // types.ReleaseID -> *detail.Release
	jars     sync.Map      // types.ReleaseID -> func() types.Library

	java  int                     // the version whose classes a multi-release jar shows
	inJDK func(class string) bool // nil over the embedded library

	substitutes map[ID]ID         // fixed before the first release comes
	artifacts   []types.ReleaseID // the jars from Maven; fixed before the first check

	mu       sync.Mutex
	releases map[types.ReleaseID]*node
	faults   []fault
}

// A node is what a build knows of one release.
type node struct {
	Release
	library  *iface.Library // what dependents see
	compiled types.Library  // takes its place, for a jar that is read from its class files
	runOnly  bool           // as in a [Jar]
	draft    bool           // the library is that of a release with errors
	code     *code          // nil until the release is prepared, or checked and found good
}

// A fault is a problem with the stored interface of a release.
type fault struct {
	release types.ReleaseID
	*diag.Diagnostic
}

// New returns an empty build. It is cheap: a class of the Java library is read when something first mentions it.
func New() *Build {
	b := &Build{universe: types.NewUniverse(), releases: map[types.ReleaseID]*node{}}
	b.bodies = body.New(body.Config{Universe: b.universe, Origin: b.origin, MissingMember: missingMember, MissingOverloads: missingOverloads})
	b.jdk = decl.NewLibrary(b.universe, embedded{}, b.bodies.Constant)
	b.universe.Add(types.ReleaseID{}, b.jdk)
	return b
}

// Namespace returns the namespace of those files of a package that have no `package` line.
func Namespace(packageName string) string { return iface.DefaultNamespace(packageName) }

// AddInterface makes a stored interface what other releases see of r. The text is parsed only if a class of it is
// needed, and anything wrong with it is reported by [Build.Check].
func (b *Build) AddInterface(r Release, stored *diag.Source) {
	id := types.ReleaseID(r.ID)
	b.publish(r, iface.Load(b.universe, id, stored, b.reporter(id)), false)
}

// Check checks a release from its sources. Unless r has an interface already, it also gives r's dependents one. It does
// so even after errors, so that the dependents can be checked for errors of their own.
func (b *Build) Check(r Release, sources []*diag.Source) Result {
	result, _ := b.CheckContext(context.Background(), r, sources) // it fails only when cancelled
	return result
}

// CheckContext is [Build.Check], but stops between files once ctx is done, and returns ctx's
// error. The release then counts as not checked, and can be checked again.
func (b *Build) CheckContext(ctx context.Context, r Release, sources []*diag.Source) (Result, error) {
	in, err := b.readProject(ctx, r, sources, syntax.Parse)
	if err != nil {
		return Result{}, err
	}
	return b.checkContext(ctx, in)
}

// Prepare gives the build the sources of a release that an earlier [Build.Check] found good, against the same
// interfaces. They are not even parsed until the program needs a class of the release.
func (b *Build) Prepare(r Release, sources []*diag.Source) {
	b.setCode(r, nil, func() *declared { return b.redeclare(r, sources, syntax.ParseOutline) })
}

func (b *Build) redeclare(r Release, sources []*diag.Source, parse parser) *declared {
	in, _ := b.readProject(context.Background(), r, sources, parse) // it fails only when cancelled

	var known diag.List // warnings, which the earlier check has reported
	return b.declare(in, &known)
}

// keep gives a release that was found good its code. Syntax trees are most of a build's memory, and few are needed
// again, so the collector may take those that can be made anew from the sources. A back end that takes all code links
// against the declarations of every release, so there they stay.
func (b *Build) keep(in *input, d *declared) {
	if in.sources == nil || b.backEnd != nil {
		b.setCode(in.Release, nil, func() *declared { return d })
		return
	}
	r, sources, checked := in.Release, in.sources, weak.Make(d)
	b.setCode(r, nil, func() *declared {
		if d := checked.Value(); d != nil {
			return d
		}
		return b.redeclare(r, sources, syntax.ParseOutline)
	})
}

func (b *Build) setCode(r Release, record *recorded, load func() *declared) {
	b.update(r, func(n *node) { n.code = &code{bodies: b.bodies, recorded: record, load: sync.OnceValue(load)} })
}

func (b *Build) update(r Release, change func(*node)) {
	b.mu.Lock()
	defer b.mu.Unlock()
	id := types.ReleaseID(r.ID)
	if b.releases[id] == nil {
		b.releases[id] = &node{}
	}
	b.releases[id].Release = r
	change(b.releases[id])
}

// lookup returns a copy of what is known of a release, which is nothing for one that the build does not hold.
func (b *Build) lookup(id types.ReleaseID) node {
	b.mu.Lock()
	defer b.mu.Unlock()
	if n := b.releases[id]; n != nil {
		return *n
	}
	return node{}
}

// publish gives a release its interface. The first one stays, since dependents may hold its classes already.
func (b *Build) publish(r Release, library *iface.Library, draft bool) {
	b.update(r, func(n *node) {
		if n.library == nil && n.compiled == nil {
			n.library, n.draft = library, draft
			b.universe.Add(types.ReleaseID(r.ID), library)
			b.standIn(r.ID, library)
		}
	})
}

func (b *Build) reporter(id types.ReleaseID) func(*diag.Diagnostic) {
	return func(d *diag.Diagnostic) {
		b.addVersions(d)
		b.mu.Lock()
		defer b.mu.Unlock()
		b.faults = append(b.faults, fault{id, d})
	}
}

// addVersions completes the releases that diagnostics are about, of which a type knows only the major.
func (b *Build) addVersions(list ...*diag.Diagnostic) {
	for _, d := range list {
		for i, r := range d.Releases {
			d.Releases[i].Version = b.lookup(types.ReleaseID{Package: r.Package, Major: r.Major}).Version
		}
	}
}

// faultsUnder returns the faults found so far in the stored interfaces of r and of what it depends on.
func (b *Build) faultsUnder(r Release) (found diag.List) {
	b.mu.Lock()
	faults, size := slices.Clip(b.faults), len(b.releases)
	b.mu.Unlock()
	if len(faults) == 0 {
		return nil
	}
	under := b.reachable(r, size+1)
	for _, f := range faults {
		if f.release.IsJDK() || slices.Contains(under, f.release) {
			found = append(found, f.Diagnostic)
		}
	}
	return found
}

// reachable returns r and the releases that it depends on, nearest first. It looks no further once it has limit.
func (b *Build) reachable(r Release, limit int) []types.ReleaseID {
	found := append([]types.ReleaseID{types.ReleaseID(r.ID)}, releaseIDs(r.Dependencies)...)
	seen := map[types.ReleaseID]bool{}
	for _, id := range found {
		seen[id] = true
	}
	for i := 1; i < len(found) && len(found) < limit; i++ {
		for _, id := range releaseIDs(b.lookup(found[i]).Dependencies) {
			if !seen[id] {
				seen[id], found = true, append(found, id)
			}
		}
	}
	return found
}

func releaseIDs(ids []ID) []types.ReleaseID {
	converted := make([]types.ReleaseID, len(ids))
	for i, id := range ids {
		converted[i] = types.ReleaseID(id)
	}
	return converted
}

// origin says which release a major is, and what brings it into the build.
func (b *Build) origin(id types.ReleaseID) string {
	switch n := b.lookup(id); {
	case n.Version == "":
		return ""
	case n.Through == "":
		return fmt.Sprintf("%s is %s, this project", id, n.Version)
	default:
		return fmt.Sprintf("%s is %s, through %s", id, n.Version, n.Through)
	}
}

// manifestHelp returns the line of r's manifest that would let it name the classes of another release.
func (b *Build) manifestHelp(r Release, wanted types.ReleaseID) string {
	var requirements []string
	for _, id := range append(releaseIDs(r.Dependencies), wanted) {
		if id.Package == wanted.Package {
			version := b.lookup(id).Version
			if version == "" {
				version = strconv.Itoa(id.Major)
			}
			requirements = append(requirements, strconv.Quote(version))
		}
	}
	key := wanted.Package
	if strings.ContainsAny(key, ".:") {
		key = strconv.Quote(key)
	}
	if b.lookup(wanted).runOnly {
		return fmt.Sprintf("it has the scope runtime, so it is run but not seen; to name it, write `%s = %s` under [dependencies] in batak.toml",
			key, requirements[len(requirements)-1])
	}
	if len(requirements) == 1 {
		return fmt.Sprintf("add `%s = %s` under [dependencies] in batak.toml", key, requirements[0])
	}
	return fmt.Sprintf("write `%s = [%s]` under [dependencies] in batak.toml", key, strings.Join(requirements, ", "))
}

// embedded is the source of the Java library that comes with the tool.
type embedded struct{}

func (embedded) Read(namespace, name string) (*diag.Source, bool) {
	return stdlib.Read(namespace, name)
}

func (embedded) HasNamespace(namespace string) bool { return stdlib.HasNamespace(namespace) }

func (embedded) List() (ids []types.ClassID) {
	for _, namespace := range stdlib.Namespaces() {
		for _, name := range stdlib.List(namespace) {
			ids = append(ids, types.ClassID{Namespace: namespace, Name: name})
		}
	}
	return ids
}

func missingClass(namespace, name string) bool {
	if name == "" {
		return stdlib.MissingNamespace(namespace)
	}
	return stdlib.Missing(namespace, strings.ReplaceAll(name, "$", "."))
}

func missingMember(c *types.Class, name string) bool {
	return c.ID.Release.IsJDK() && stdlib.MissingMember(c.ID.Namespace, strings.ReplaceAll(c.ID.Name, "$", "."), name)
}

func missingOverloads(c *types.Class, name string) [][]string {
	if !c.ID.Release.IsJDK() {
		return nil
	}
	return stdlib.MissingOverloads(c.ID.Namespace, strings.ReplaceAll(c.ID.Name, "$", "."), name)
}
