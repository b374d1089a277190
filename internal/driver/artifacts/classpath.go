package artifacts

import (
	"context"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/maven/choose"
	"github.com/batak-lang/batak/resolver"
)

// A ClassPath is the releases of a set that have jars, as the checker and the back end need them.
// That of a project without artifacts is empty.
type ClassPath struct {
	Libraries []*Library // in Maven's order, and then the extra ones

	set *Set
	of  map[*choose.Release]*Library
}

// A Library is a release with its jar.
type Library struct {
	*choose.Release
	// Identity is the artifact's key and the major. Where two releases share those, the later has its version too, as in
	// org.demo:text@1.2, and no source can name it.
	Identity checker.ID
	Archive  *jar.Archive
	Deps     []*Library // the direct ones, and in place of one without a jar, its own
}

// Label names the release in a message.
func (l *Library) Label() string { return fmt.Sprintf("%s %s", l.Key, l.Version) }

// ClassPath fetches the jars of a set, which may be nil. Those that only tests need are left out unless tests is set.
func (s *Set) ClassPath(ctx context.Context, tests bool) (*ClassPath, error) {
	p := &ClassPath{set: s, of: map[*choose.Release]*Library{}}
	if s == nil {
		return p, nil
	}
	ids := s.identities()
	releases := slices.DeleteFunc(slices.Clone(s.Releases), func(r *choose.Release) bool {
		return r.SHA256 == "" || r.Scope == artifact.Test && !tests
	})
	archives, err := s.Jars(ctx, releases)
	if err != nil {
		return nil, err
	}
	for i, r := range releases {
		p.of[r] = &Library{Release: r, Identity: ids[r], Archive: archives[i]}
		p.Libraries = append(p.Libraries, p.of[r])
	}
	for _, l := range p.Libraries {
		l.Deps = p.libraries(reach(l.Edges, func(choose.Edge) bool { return true }, func(r *choose.Release) bool { return r.SHA256 == "" }))
	}
	return p, nil
}

func (p *ClassPath) libraries(releases []*choose.Release) (found []*Library) {
	for _, r := range releases {
		if l := p.of[r]; l != nil {
			found = append(found, l)
		}
	}
	return found
}

// reach returns the releases that the edges which count lead to, nearest first. It goes on through those that are open.
func reach(edges []choose.Edge, counts func(choose.Edge) bool, open func(*choose.Release) bool) (found []*choose.Release) {
	seen := map[*choose.Release]bool{}
	for queue := slices.Clone(edges); len(queue) > 0; queue = queue[1:] {
		if e := queue[0]; counts(e) && !seen[e.To] {
			seen[e.To], found = true, append(found, e.To)
			if open(e.To) {
				queue = append(queue, e.To.Edges...)
			}
		}
	}
	return found
}

// identities gives the plain name of a major to the main release, or else to one that a root names.
func (s *Set) identities() map[*choose.Release]checker.ID {
	claims := slices.DeleteFunc(slices.Clone(s.Releases), func(r *choose.Release) bool { return r.Role == choose.Extra && r.Behind == nil })
	for _, root := range s.Roots {
		for _, e := range root.Edges {
			claims = append(claims, e.To)
		}
	}
	ids, taken := map[*choose.Release]checker.ID{}, map[checker.ID]bool{}
	for _, r := range append(claims, s.Releases...) {
		if _, done := ids[r]; done {
			continue
		}
		id := checker.ID{Package: r.Key.String(), Major: r.Version.Major()}
		if taken[id] {
			id.Package += "@" + string(r.Version)
		}
		ids[r], taken[id] = id, true
	}
	return ids
}

// SeenBy returns what the sources of a batak release can name, in the order of the class path: all that its artifacts
// lead to in the scope compile. Of an artifact that it names, those are the releases that it names; of any other, the
// main one. The root's tests see every scope, as under Maven.
func (p *ClassPath) SeenBy(n *resolver.Node, tests bool) []*Library {
	edges := p.edgesOf(n)
	if len(edges) == 0 {
		return nil
	}
	hidden := func(scope artifact.Scope) bool {
		return !tests && (scope == artifact.Runtime || scope == artifact.Test && !n.DevOnly)
	}
	named, seen := map[artifact.Key]bool{}, map[*choose.Release]bool{}
	for _, e := range edges {
		named[e.To.Key] = true
		seen[e.To] = seen[e.To] || !hidden(e.Scope)
	}
	declared := func(e choose.Edge) bool { return e.Asked != "" && !hidden(e.Scope) }
	for _, r := range reach(edges, declared, func(*choose.Release) bool { return true }) {
		if main := p.set.main(r); !named[r.Key] && !hidden(main.Scope) {
			seen[main] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(p.Libraries), func(l *Library) bool { return !seen[l.Release] })
}

// NamedBy returns the releases that a batak release's manifest asks for.
func (p *ClassPath) NamedBy(n *resolver.Node) []*Library {
	return p.libraries(reach(p.edgesOf(n), func(choose.Edge) bool { return true }, func(*choose.Release) bool { return false }))
}

func (p *ClassPath) edgesOf(n *resolver.Node) []choose.Edge {
	if p.set == nil {
		return nil
	}
	return p.set.EdgesOf(n)
}

// main returns the main release of r's artifact. That is r itself if all of the artifact's are extra.
func (s *Set) main(r *choose.Release) *choose.Release {
	if r.Role != choose.Extra {
		return r
	}
	return s.Releases[slices.IndexFunc(s.Releases, func(other *choose.Release) bool { return other.Key == r.Key })]
}

// ForChecker describes the libraries to [checker.Build.AddJars].
func (p *ClassPath) ForChecker() []checker.Jar {
	jars := make([]checker.Jar, len(p.Libraries))
	for i, l := range p.Libraries {
		jars[i] = checker.Jar{
			Release: checker.Release{ID: l.Identity, Version: string(l.Version), Through: p.through(l), Dependencies: Identities(l.Deps), Quiet: true},
			Archive: l.Archive, ForTests: l.Scope == artifact.Test, RunOnly: l.Scope == artifact.Runtime,
		}
		if l.Role != choose.Extra {
			jars[i].Behind = p.before(i)
		}
	}
	return jars
}

// before lists what a class loader asks for a class before it asks the library at a place.
func (p *ClassPath) before(place int) []checker.ID {
	ids, l := []checker.ID{{}}, p.Libraries[place] // the Java library
	for _, earlier := range p.Libraries[:place] {
		if l.Role == choose.Shadowed && earlier.Role != choose.Extra && (earlier.Scope != artifact.Test || l.Scope == artifact.Test) {
			ids = append(ids, earlier.Identity)
		}
	}
	return ids
}

// through names something that brings a library in.
func (p *ClassPath) through(l *Library) string {
	leadsThere := func(e choose.Edge) bool { return e.To == l.Release }
	for _, root := range p.set.Roots {
		if slices.ContainsFunc(root.Edges, leadsThere) {
			return p.set.label(root)
		}
	}
	for _, r := range p.set.Releases {
		if slices.ContainsFunc(r.Edges, leadsThere) {
			return fmt.Sprintf("%s %s", r.Key, r.Version)
		}
	}
	return p.set.label(choose.Root{})
}

// Identities returns that of each library.
func Identities(libraries []*Library) (ids []checker.ID) {
	for _, l := range libraries {
		ids = append(ids, l.Identity)
	}
	return ids
}
