package manifest

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// An item is one major in a table of dependencies, of a package or an artifact, as an edit writes it.
type item struct {
	name   string
	major  int // negative if its version is not written
	fields []field
}

// A field is a key of an item's table, with its value as TOML.
type field struct{ key, value string }

// set adds a field, unless its text is empty.
func (it *item) set(key, text string) {
	if text != "" {
		it.fields = append(it.fields, field{key, quote(text)})
	}
}

func (d Dependency) item() item {
	it := item{name: string(d.Name), major: -1}
	it.set("path", d.Path)
	if d.Requirement != nil {
		it.major = d.Requirement.Min.Major
		it.set("version", d.Requirement.String())
	}
	return it
}

func (a Artifact) item() item {
	it := item{name: a.Name, major: -1}
	if a.Version != "" {
		it.major = a.major()
	}
	it.set("version", a.Version)
	it.set("classifier", a.Classifier)
	it.set("scope", a.Scope)
	if len(a.Exclude) > 0 {
		quoted := make([]string, len(a.Exclude))
		for i, name := range a.Exclude {
			quoted[i] = quote(name)
		}
		it.fields = append(it.fields, field{"exclude", "[" + strings.Join(quoted, ", ") + "]"})
	}
	if a.Default {
		it.fields = append(it.fields, field{"default", "true"})
	}
	return it
}

func (it item) pairs() []string {
	var pairs []string
	for _, f := range it.fields {
		pairs = append(pairs, f.key+" = "+f.value)
	}
	return pairs
}

// inline returns the shortest TOML value for the item.
func (it item) inline() string {
	switch {
	case len(it.fields) == 0:
		return "{}"
	case len(it.fields) == 1 && it.fields[0].key == "version":
		return it.fields[0].value
	}
	return "{ " + strings.Join(it.pairs(), ", ") + " }"
}

// pair returns the line for an entry that holds only this item.
func (it item) pair() string { return keyOf(it.name) + " = " + it.inline() }

func keyOf(name string) string {
	if strings.ContainsFunc(name, func(r rune) bool { return !isBareKeyChar(r) }) {
		return quote(name)
	}
	return name
}

// quote returns s as a TOML string. Go's own quoting has escapes that TOML lacks.
func quote(s string) string { return string(appendQuoted(nil, s)) }

func appendQuoted(b []byte, s string) []byte {
	b = append(b, '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', byte(r))
		case unicode.IsControl(r):
			b = fmt.Appendf(b, `\u%04X`, r)
		default:
			b = utf8.AppendRune(b, r)
		}
	}
	return append(b, '"')
}
