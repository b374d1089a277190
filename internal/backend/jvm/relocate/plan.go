// Package relocate lets releases that hold the same Java package share one JVM.
//
// A Plan gives each of them a package of its own, by a prefix. Rewrite then
// makes a jar mean what its release declared: a name belongs to the nearest
// release that has a file for it, and moves exactly when that file moves. So a
// string that only looks like a class, such as the name of a system property,
// stays. Link looks names up in the same way, to find before the program runs
// what the JVM would fail to find.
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

// A Plan says where each release's namespaces are on the JVM. It is immutable.
type Plan struct {
	// For each namespace that a release holds, its prefix, or "" if it stays.
	prefixes map[types.ReleaseID]map[string]string
}

// NewPlan plans a build, given the dotted namespaces that each release holds.
func NewPlan(held map[types.ReleaseID][]string) *Plan {
	plan := &Plan{prefixes: map[types.ReleaseID]map[string]string{}}
	holders := map[string]int{}
	for id, namespaces := range held {
		plan.prefixes[id] = map[string]string{}
		for _, namespace := range namespaces {
			plan.prefixes[id][namespace] = ""
		}
		for namespace := range plan.prefixes[id] {
			holders[namespace]++
		}
	}
	taken := map[string]bool{}
	for namespace := range holders {
		first, _, _ := strings.Cut(namespace, ".")
		taken[first] = true
	}
	for _, id := range slices.SortedFunc(maps.Keys(held), compareIDs) {
		prefix := prefixFor(id)
		for taken[prefix] {
			prefix += "_"
		}
		taken[prefix] = true
		for _, namespace := range held[id] {
			// The program itself has no major, and keeps its names.
			if holders[namespace] > 1 && id.Versioned() {
				plan.prefixes[id][namespace] = prefix
			}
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

// Namespace returns the Java package of a release's namespace: the same, unless
// two releases hold it. Then jline of jline 2 becomes v2_jline.jline.
func (p *Plan) Namespace(release types.ReleaseID, namespace string) string {
	if prefix := p.prefixes[release][namespace]; prefix != "" {
		return strings.TrimSuffix(prefix+"."+namespace, ".")
	}
	return namespace
}

// Moves reports whether any namespace that a release can name gets a prefix.
func (p *Plan) Moves(r *Release) bool {
	for _, release := range r.visible() {
		for _, prefix := range p.prefixes[release.ID] {
			if prefix != "" {
				return true
			}
		}
	}
	return false
}

// path returns where a release's file goes. A resource goes with the nearest
// namespace around it, so that paths relative to a class still reach it.
func (p *Plan) path(release types.ReleaseID, file string) string {
	namespace := namespaceOf(file)
	if namespace == "" && !isClass(file) {
		return file
	}
	prefix, held := p.prefixes[release][namespace]
	for !held && strings.Contains(namespace, ".") {
		namespace = namespace[:strings.LastIndexByte(namespace, '.')]
		prefix, held = p.prefixes[release][namespace]
	}
	if prefix == "" {
		return file
	}
	return prefix + "/" + file
}

func namespaceOf(file string) string { return dotted(file[:max(0, strings.LastIndexByte(file, '/'))]) }
func dotted(name string) string      { return strings.ReplaceAll(name, "/", ".") }
func slashed(name string) string     { return strings.ReplaceAll(name, ".", "/") }
