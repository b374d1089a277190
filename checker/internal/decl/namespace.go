package decl

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// Partial is a types.Library that was made from code with errors. What it lacks is not reported again.
type Partial interface {
	// Incomplete reports whether c may lack members or supertypes, or for nil, whether classes may be missing.
	Incomplete(c *types.Class) bool
}

// Incomplete reports whether an error already reported may have cost the class a member or a supertype.
func (r *Release) Incomplete(symbol *types.Class) bool {
	return slices.ContainsFunc(r.ancestors(symbol), func(ancestor *types.Class) bool {
		if c := r.ClassOf(ancestor); c != nil {
			return c.lostSuper || c.Body.Broken || c.Decl != nil && c.Decl.BrokenHeader
		}
		partial, ok := r.universe.Library(ancestor.ID.Release).(Partial)
		return ok && partial.Incomplete(ancestor)
	})
}

// lostClasses reports whether an error already reported may have cost the release or a dependency a class.
func (r *Release) lostClasses() bool {
	return r.broken || slices.ContainsFunc(r.config.Dependencies, func(id types.ReleaseID) bool {
		partial, ok := r.universe.Library(id).(Partial)
		return ok && partial.Incomplete(nil)
	})
}

// inMajor reports whether a name with that major, or with none, can belong to the release.
func (r *Release) inMajor(id types.ReleaseID, major *syntax.Major) bool {
	if written, ok := r.config.WrittenAs[id]; ok && major != nil {
		return slices.Contains(written, major.Value)
	}
	return major == nil || id.Versioned() && id.Major == major.Value
}

// ownClass returns a top-level class of the release, or nil.
func (r *Release) ownClass(namespace, name string) *types.Class {
	if r.library != nil {
		return r.library.Class(namespace, name)
	}
	if c := r.Class(types.ClassID{Release: r.ID(), Namespace: namespace, Name: name}); c != nil && c.Outer == nil {
		return c.Symbol
	}
	return nil
}

// inNamespace finds N.C and [n]N.C: in the release itself, else in its direct dependencies, else in the JDK.
func (r *Release) inNamespace(major *syntax.Major, namespace, name string) []*types.Class {
	if own := r.ownClass(namespace, name); own != nil && r.inMajor(r.ID(), major) {
		return []*types.Class{own}
	}
	found := r.exportedIn(major, namespace, name)
	if len(found) == 0 && major == nil {
		if c := r.universe.JDK(namespace, name); c != nil {
			return []*types.Class{c}
		}
	}
	return found
}

// exported returns the top-level classes of that simple name that the direct dependencies export.
func (r *Release) exported(major *syntax.Major, name string) (found []*types.Class) {
	for _, id := range r.dependencyClasses(name) {
		found = r.addExported(found, major, id)
	}
	return found
}

// exportedIn is exported for one namespace. It asks only the dependencies that have it.
func (r *Release) exportedIn(major *syntax.Major, namespace, name string) (found []*types.Class) {
	holders := remembered(&r.holders, namespace, func() []types.ReleaseID {
		return slices.DeleteFunc(r.nameableDependencies(), func(id types.ReleaseID) bool { return !r.universe.Library(id).HasNamespace(namespace) })
	})
	for _, id := range holders {
		found = r.addExported(found, major, types.ClassID{Release: id, Namespace: namespace, Name: name})
	}
	return found
}

func (r *Release) addExported(found []*types.Class, major *syntax.Major, id types.ClassID) []*types.Class {
	if !r.inMajor(id.Release, major) {
		return found
	}
	c := r.foreignClass(id.Release, id.Namespace, id.Name)
	if c == nil || c.Flags.Has(types.Unnamed) || !c.Flags.Has(types.Public|types.Exported) || slices.Contains(found, c) {
		return found
	}
	if slices.ContainsFunc(found, func(earlier *types.Class) bool { return precedes(earlier.ID, id) }) {
		return found
	}
	return append(found, c)
}

// precedes reports whether an earlier class is the namesake of a later one in another artifact. As on a class path,
// the name then means the earlier.
func precedes(earlier, later types.ClassID) bool {
	return earlier.Release.IsArtifact() && later.Release.IsArtifact() && earlier.Release.Package != later.Release.Package &&
		earlier.Namespace == later.Namespace
}

// nameableDependencies lists the direct dependencies that the build holds, apart from the release's other majors (rule 5).
func (r *Release) nameableDependencies() []types.ReleaseID {
	return slices.DeleteFunc(slices.Clone(r.config.Dependencies), func(id types.ReleaseID) bool {
		return id.Package == r.ID().Package || r.universe.Library(id) == nil
	})
}

func remembered[V any](known *sync.Map, key string, compute func() V) V {
	v, ok := known.Load(key)
	if !ok {
		v, _ = known.LoadOrStore(key, compute())
	}
	return v.(V)
}

// foreignClass returns a top-level class as its release's interface shows it, or nil.
func (r *Release) foreignClass(id types.ReleaseID, namespace, name string) *types.Class {
	if lib := r.universe.Library(id); lib != nil {
		return lib.Class(namespace, name)
	}
	return nil
}

// OtherMajors returns the class c as each other major of its package among the direct dependencies exports it.
func (s *Scope) OtherMajors(c *types.Class) []*types.Class {
	var found []*types.Class
	if c.Enclosing != nil {
		for _, outer := range s.OtherMajors(c.Enclosing) {
			if nested := declaredClass(outer, c.SimpleName); nested != nil {
				found = append(found, nested)
			}
		}
		return found
	}
	for _, id := range s.release().config.Dependencies {
		if id.Package != c.ID.Release.Package || id == c.ID.Release {
			continue
		}
		if other := s.release().foreignClass(id, c.ID.Namespace, c.ID.Name); other != nil {
			found = append(found, other)
		}
	}
	return found
}

// classIDs lists the top-level classes in a release's interface.
func (r *Release) classIDs(id types.ReleaseID) []types.ClassID {
	if lib := r.universe.Library(id); lib != nil {
		return lib.ClassIDs()
	}
	return nil
}

// A searchable library finds its classes of one simple name for less than it would cost to list them all, as a jar does.
type searchable interface {
	Named(name string) []types.ClassID
}

// dependencyClasses lists the top-level classes of the direct dependencies that have a simple name.
func (r *Release) dependencyClasses(name string) []types.ClassID {
	r.indexOnce.Do(r.indexDependencies)
	if len(r.searchable) == 0 {
		return r.index[name]
	}
	return remembered(&r.searched, name, func() []types.ClassID {
		ids := slices.Clone(r.index[name])
		for _, library := range r.searchable {
			ids = append(ids, library.Named(name)...)
		}
		return ids
	})
}

func (r *Release) indexDependencies() {
	r.index = map[string][]types.ClassID{}
	for _, dependency := range r.nameableDependencies() {
		if library, ok := r.universe.Library(dependency).(searchable); ok {
			r.searchable = append(r.searchable, library)
			continue
		}
		for _, id := range r.classIDs(dependency) {
			r.index[id.Name] = append(r.index[id.Name], id)
		}
	}
}

// hasNamespace reports whether an import on demand may name the namespace.
func (r *Release) hasNamespace(major *syntax.Major, namespace string) bool {
	if r.namespaces[namespace] && r.inMajor(r.ID(), major) {
		return true
	}
	for _, id := range r.config.Dependencies {
		lib := r.universe.Library(id)
		if lib != nil && id.Package != r.ID().Package && r.inMajor(id, major) &&
			(lib.HasNamespace(namespace) || namespace == defaultNamespace(id)) {
			return true
		}
	}
	return major == nil && (r.universe.Library(types.ReleaseID{}).HasNamespace(namespace) || r.missingFromJDK(namespace, ""))
}

func (r *Release) missingFromJDK(namespace, name string) bool {
	return r.config.MissingJDK != nil && r.config.MissingJDK(namespace, name)
}

// missingMember reports whether c has a member of that name only in the real JDK.
func (r *Release) missingMember(c *types.Class, name string) bool {
	namespace, class, missing := c.ID.Namespace, sourceName(c), r.config.MissingJDKMember
	return c.ID.Release.IsJDK() && (r.missingFromJDK(namespace, class+"."+name) || missing != nil && missing(namespace, class, name))
}

func defaultNamespace(id types.ReleaseID) string { return strings.ReplaceAll(id.Package, "-", "_") }

// sourceName returns the name of a class within its namespace: "Map.Entry".
func sourceName(c *types.Class) string {
	if c.Nesting == types.Member {
		return sourceName(c.Enclosing) + "." + c.SimpleName
	}
	return c.SimpleName
}

// written returns the name that means c anywhere: "[2]Base.Person", "java.util.Map.Entry".
func written(c *types.Class) string {
	return writtenID(types.ClassID{Release: c.ID.Release, Namespace: c.ID.Namespace, Name: sourceName(c)})
}

func writtenID(id types.ClassID) string {
	name := id.Name
	if id.Namespace != "" {
		name = id.Namespace + "." + name
	}
	if id.Release.Versioned() {
		return fmt.Sprintf("[%d]%s", id.Release.Major, name)
	}
	return name
}
