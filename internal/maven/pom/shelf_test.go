package pom

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// A shelf holds POMs of the group g, by ID:VERSION. A text that is no whole file is put inside a <project>.
type shelf map[string]string

func (s shelf) POM(ctx context.Context, c artifact.Coordinates) ([]byte, error) {
	key := c.ID + ":" + string(c.Version)
	text, ok := s[key]
	if !ok {
		return nil, artifact.ErrNotFound
	}
	if whole, ok := strings.CutPrefix(text, "file:"); ok {
		return []byte(whole), ctx.Err()
	}
	return []byte(tag("project", gav(key), text)), ctx.Err()
}

func (s shelf) Versions(_ context.Context, name artifact.Name) (versions []artifact.Version, _ error) {
	for key := range s {
		if version, ok := strings.CutPrefix(key, name.ID+":"); ok {
			versions = append(versions, artifact.Version(version))
		}
	}
	return versions, nil
}

func at(id string) artifact.Coordinates { return artifact.Name{Group: "g", ID: id}.Jar().At("1") }

// read returns the POM a:1, for Java 17 on Linux.
func (s shelf) read(t testing.TB) (*Project, error) {
	return NewReader(s, Environment{JDK: "17.0.2", OS: "linux", Arch: "amd64"}).Effective(t.Context(), at("a"))
}

func (s shelf) mustRead(t testing.TB) *Project {
	t.Helper()
	p, err := s.read(t)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func tag(name string, content ...string) string {
	return "<" + name + ">" + strings.Join(content, "") + "</" + name + ">"
}

func gav(text string) string {
	id, version, _ := strings.Cut(text, ":")
	return tag("groupId", "g") + tag("artifactId", id) + tag("version", version)
}

// tags turns each name=value into an element.
func tags(pairs ...string) string {
	return strings.Join(mapped(pairs, func(pair string) string {
		name, value, _ := strings.Cut(pair, "=")
		if name == "exclude" {
			return tag("exclusions", tag("exclusion", gav(value)))
		}
		return tag(name, value)
	}), "")
}

// needs takes dependencies such as "text:1 scope=test".
func needs(list ...string) string {
	return tag("dependencies", mapped(list, func(d string) string {
		words := strings.Fields(d)
		return tag("dependency", gav(words[0]), tags(words[1:]...))
	})...)
}

const imported = " type=pom scope=import"

func manages(list ...string) string     { return tag("dependencyManagement", needs(list...)) }
func parent(text string) string         { return tag("parent", gav(text)) }
func properties(pairs ...string) string { return tag("properties", tags(pairs...)) }

func profile(activation string, content ...string) string {
	return tag("profile", tag("activation", activation), strings.Join(content, ""))
}

func show(list []artifact.Dependency) string {
	return strings.Join(mapped(list, func(d artifact.Dependency) string {
		text := strings.TrimPrefix(d.String(), "g:")
		if d.Scope != artifact.Compile && d.Scope != "" {
			text += " " + string(d.Scope)
		}
		if d.Optional {
			text += " optional"
		}
		for _, e := range d.Exclusions {
			text += " -" + e.ID
		}
		return text
	}), ", ")
}

// numbered makes n texts from a format, in which # is the number and #+ the next one.
func numbered(n int, format string) []string {
	list := make([]string, n)
	for i := range list {
		list[i] = strings.NewReplacer("#+", fmt.Sprint(i+1), "#", fmt.Sprint(i)).Replace(format)
	}
	return list
}
