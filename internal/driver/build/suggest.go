package build

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// suggestDependencies offers the manifest line where an unknown name starts with that of a package in the registry.
// The checker does so for the packages of the build; it knows of no others.
func (c *compilation) suggestDependencies(ctx context.Context, u *unit, problems diag.List) {
	tried := map[qualifier]bool{}
	for _, d := range problems {
		if d.Source == nil || !strings.HasPrefix(string(d.Code), "unknown-") || len(d.Help) > 0 {
			continue
		}
		q, ok := qualifierAt(d.Source.Text[d.Span.Start:])
		if !ok || tried[q] || strings.HasSuffix(d.Source.Text[:d.Span.Start], ".") {
			continue
		}
		tried[q] = true
		if id, ok := c.published(ctx, q); ok && !u.names(id.Name) {
			d.Helpf("the registry has %s: add `%s = %q` under [dependencies] in %s",
				id, id.Name, manifest.Requirement{Min: id.Version}, u.Manifest.Source.Name)
		}
	}
}

// names reports whether the unit is, or depends on, some major of a package.
func (u *unit) names(name manifest.Name) bool {
	return u.Name == name || slices.ContainsFunc(u.Dependencies, func(e *resolver.Edge) bool { return e.To.Name == name })
}

// A qualifier is the start of a name such as Base.Person or [2]Base.Person.
type qualifier struct {
	namespace string
	major     int // negative if none is written
}

func qualifierAt(text string) (qualifier, bool) {
	q := qualifier{major: -1}
	if rest, ok := strings.CutPrefix(text, "["); ok {
		digits, rest, _ := strings.Cut(rest, "]")
		q.major, _ = strconv.Atoi(digits)
		text = rest
	}
	rest := strings.TrimLeftFunc(text, func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) })
	q.namespace = text[:len(text)-len(rest)]
	return q, strings.HasPrefix(rest, ".")
}

// published finds a release whose default namespace is the qualifier's.
func (c *compilation) published(ctx context.Context, q qualifier) (manifest.ID, bool) {
	var want *manifest.Requirement
	if q.major >= 0 {
		want = &manifest.Requirement{Min: manifest.Version{Major: q.major}}
	}
	for _, name := range slices.Compact([]string{q.namespace, strings.ReplaceAll(q.namespace, "_", "-")}) {
		if id, err := resolver.Select(ctx, c.registry, manifest.Name(name), want); err == nil && string(id.Name) == name {
			return id, true
		}
	}
	return manifest.ID{}, false
}
