package lint

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Write is an assignment to a static field of another release. A release's own fields do not count: it cannot name
// another major of its package (rule 5), so it could do nothing about a warning.
type Write struct {
	Source *diag.Source `json:"-"`
	Span   diag.Span
	Class  types.ClassID
	Field  string
	Majors []int // those in which the same body assigns this field
}

// Assign is told of a field that a body assigns. It adds to the writes of that body so far.
func (l *Linter) Assign(body []Write, src *diag.Source, at diag.Span, f *types.Field) []Write {
	if !f.Flags.Has(types.Static) || !l.isForeign(f.Owner) {
		return body
	}
	return append(body, Write{Source: src, Span: at, Class: f.Owner.ID, Field: f.Name})
}

// EndBody takes the writes of a method, a constructor or the initialisers of a class. It keeps the first to each field.
func (l *Linter) EndBody(body []Write) {
	type field struct {
		class types.ClassID // without its major
		name  string
	}
	if len(body) == 0 {
		return
	}
	keyOf := func(w Write) field {
		w.Class.Release.Major = 0
		return field{w.Class, w.Field}
	}
	majors := map[field][]int{}
	var firsts []Write
	for _, w := range body {
		if key, major := keyOf(w), w.Class.Release.Major; !slices.Contains(majors[key], major) {
			majors[key], firsts = append(majors[key], major), append(firsts, w)
		}
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	for _, w := range firsts {
		w.Majors = majors[keyOf(w)]
		l.writes = append(l.writes, w)
	}
}

// A Major is a release in a whole build.
type Major struct {
	ID     types.ReleaseID
	Origin string   // which version it is, and what brings it in; may be empty
	Users  []string // the releases that depend on it
}

// SplitState returns the warning about a write, or nil. Majors are all those of the field's package in the build.
func SplitState(u *types.Universe, w Write, majors []Major) *diag.Diagnostic {
	var d *diag.Diagnostic
	for _, other := range majors {
		if slices.Contains(w.Majors, other.ID.Major) {
			continue
		}
		twin := classIn(u, other.ID, w.Class)
		if twin == nil || !slices.ContainsFunc(u.FindFields(twin.Raw(), w.Field), isAssignableStatic) {
			continue
		}
		if d == nil {
			d = warningf(codeSplitState, w.Source, w.Span, "this sets %s.%s, but %s has a %s of its own, which stays as it is",
				classIn(u, w.Class.Release, w.Class), w.Field, twin, w.Field)
		} else {
			d.Notef("so has %s", twin).About(diag.Release{Package: other.ID.Package, Major: other.ID.Major})
		}
		if len(other.Users) > 0 {
			d.Notef("%s is used by %s", other.ID, someOf(other.Users))
		}
		if other.Origin != "" {
			d.Notef("%s", other.Origin)
		}
	}
	if d != nil {
		d.Helpf("set it in each major here, which needs a dependency on each; if one is meant, write @SuppressWarnings(%q)", codeSplitState)
	}
	return d
}

func isAssignableStatic(f *types.Field) bool {
	return f.Flags.Has(types.Static) && !f.Flags.Has(types.Final)
}

func someOf(names []string) string {
	const most = 5
	if len(names) > most {
		return strings.Join(names[:most], ", ") + " and others"
	}
	return strings.Join(names, ", ")
}

// classIn returns the class of a release that has the namespace and the name of id, or nil.
func classIn(u *types.Universe, release types.ReleaseID, id types.ClassID) *types.Class {
	library := u.Library(release)
	if library == nil {
		return nil
	}
	if c := library.Class(id.Namespace, id.Name); c != nil {
		return c
	}
	name := id.Name
	if id.Name = name[:max(0, strings.LastIndexByte(name, '$'))]; id.Name == "" {
		return nil
	}
	if outer := classIn(u, release, id); outer != nil {
		for _, c := range outer.Nested {
			if c.ID.Name == name {
				return c
			}
		}
	}
	return nil
}
