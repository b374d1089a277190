package manifest

import (
	"fmt"
	"strings"
	"unicode"
)

// A field is a key of a dependency's table, with its value as TOML.
type field struct{ key, value string }

func (d Dependency) fields() []field {
	var fields []field
	if d.Path != "" {
		fields = append(fields, field{"path", quote(d.Path)})
	}
	if d.Requirement != nil {
		fields = append(fields, field{"version", quote(d.Requirement.String())})
	}
	return fields
}

func (d Dependency) pairs() []string {
	var pairs []string
	for _, f := range d.fields() {
		pairs = append(pairs, f.key+" = "+f.value)
	}
	return pairs
}

// inline returns the shortest TOML value for d.
func (d Dependency) inline() string {
	if d.Path == "" && d.Requirement != nil {
		return quote(d.Requirement.String())
	}
	return "{ " + strings.Join(d.pairs(), ", ") + " }"
}

func keyOf(name Name) string {
	if strings.ContainsFunc(string(name), func(r rune) bool { return !isBareKeyChar(r) }) {
		return quote(string(name))
	}
	return string(name)
}

// quote returns s as a TOML string. Go's own quoting has escapes that TOML lacks.
func quote(s string) string {
	b := []byte{'"'}
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', byte(r))
		case unicode.IsControl(r):
			b = fmt.Appendf(b, `\u%04X`, r)
		default:
			b = append(b, string(r)...)
		}
	}
	return string(b) + `"`
}
