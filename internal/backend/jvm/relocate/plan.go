// Package relocate lets releases that hold the same classes share one JVM.
//
// A Plan settles each clash from the jars' indexes alone: one release keeps its names, and the other's side of every
// namespace that they share gets a prefix. Rewrite then makes a jar mean what its release declared: a name belongs to
// the nearest release that has a file for it, and moves exactly when that file moves. So a string that only looks like
// a class, such as the name of a system property, stays. A name that is put together at run time is looked up in the
// same table, by a support class that the calls which take such names are sent through.
package relocate

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/batak-lang/batak/internal/java/types"
)

// A Plan says where each release's files are on the JVM. It is immutable.
type Plan struct {
	moves map[types.ReleaseID]*move // only of the releases of which something moves
	mixed bool
}

// A move is what becomes of one release.
type move struct {
	namespaces map[string]string // for each that it holds, the prefix, or "" if it stays
	resources  map[string]string // the prefix of each that moves apart from any namespace
}

// NewPlan plans a build. The jars come in their order of precedence: of two that clash, the earlier keeps its names.
func NewPlan(sources []Source, jars []*Release) *Plan {
	p, plan := newPlanner(sources, jars), &Plan{moves: map[types.ReleaseID]*move{}}
	for namespace, holders := range p.holders {
		if len(holders) > 1 {
			p.settle(namespace, holders)
			plan.mixed = plan.mixed || mixes(namespace, holders)
		}
	}
	for _, h := range p.all {
		if h.moved {
			plan.moves[h.id] = &move{h.namespaces, p.clashingResources(h)}
		}
	}
	return plan
}

func compareIDs(a, b types.ReleaseID) int {
	return cmp.Or(cmp.Compare(a.Package, b.Package), cmp.Compare(a.Major, b.Major))
}

// prefixFor returns a Java identifier that tells the reader of a stack trace
// which release a class is from.
func prefixFor(id types.ReleaseID) string {
	name := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return '_'
	}, id.Package)
	return fmt.Sprintf("v%d_%s", id.Major, name)
}

// Namespace returns the Java package of a release's namespace: the same, unless it
// has lost a clash. Then jline of jline 1 becomes v1_jline.jline.
func (p *Plan) Namespace(release types.ReleaseID, namespace string) string {
	if m := p.moves[release]; m != nil && m.namespaces[namespace] != "" {
		return strings.TrimSuffix(m.namespaces[namespace]+"."+namespace, ".")
	}
	return namespace
}

// Mixed reports whether some package holds both classes from sources and those of a jar.
func (p *Plan) Mixed() bool { return p.mixed }

// Moved reports whether any of a release's own classes gets a prefix.
func (p *Plan) Moved(release types.ReleaseID) bool { return p.moves[release] != nil }

// Moves reports whether a jar is moved, or tied to one that is. Any other needs no [Plan.Rewrite].
func (p *Plan) Moves(r *Release) bool {
	return len(p.moves) > 0 && slices.ContainsFunc(r.visible(), func(seen *Release) bool { return p.Moved(seen.ID) })
}

// String lists all that moves, in a fixed order.
func (p *Plan) String() string {
	var b strings.Builder
	for _, id := range slices.SortedFunc(maps.Keys(p.moves), compareIDs) {
		for _, prefixes := range []map[string]string{p.moves[id].namespaces, p.moves[id].resources} {
			for _, name := range slices.Sorted(maps.Keys(prefixes)) {
				if prefixes[name] != "" {
					fmt.Fprintf(&b, "%s %q %s\n", id, name, prefixes[name])
				}
			}
		}
	}
	return b.String()
}

// prefixOf returns the prefix that a file gets from its namespace, or "". A resource goes with
// the nearest namespace around it, so that paths relative to a class still reach it.
func prefixOf(file string, namespaces map[string]string) string {
	namespace := namespaceOf(file)
	if isClass(file) {
		return namespaces[namespace]
	} else if namespace == "" {
		return ""
	}
	prefix, held := namespaces[namespace]
	for !held && strings.Contains(namespace, ".") {
		namespace = namespace[:strings.LastIndexByte(namespace, '.')]
		prefix, held = namespaces[namespace]
	}
	return prefix
}

func folderOf(file string) string    { return file[:max(0, strings.LastIndexByte(file, '/'))] }
func namespaceOf(file string) string { return dotted(folderOf(file)) }
func dotted(name string) string      { return strings.ReplaceAll(name, "/", ".") }
func slashed(name string) string     { return strings.ReplaceAll(name, ".", "/") }
