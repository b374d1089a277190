package graph

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/pom"
)

// A shelf is a repository in which every group is g. A key is "ID:VERSION", and a value lists dependencies, parted by
// semicolons, each as "ID:VERSION [SCOPE] [optional] [-EXCLUDED] [.EXTENSION]". Instead of a dependency there may be
// "broken", "moved ID:VERSION", "manages DEPENDENCY" or "lists URL". A release that is not on it has no POM.
type shelf map[string]string

func (s shelf) Effective(_ context.Context, c artifact.Coordinates) (*pom.Project, error) {
	text, ok := s[short(c)]
	if !ok {
		return nil, artifact.ErrNotFound
	}
	project := &pom.Project{Coordinates: c}
	for part := range strings.SplitSeq(text, ";") {
		switch word, rest, _ := strings.Cut(strings.TrimSpace(part), " "); word {
		case "broken":
			return nil, errors.New("it is broken")
		case "moved":
			to := dependencies(rest)[0]
			project.Relocation = &pom.Relocation{Name: to.Name, Version: to.Version}
		case "manages":
			project.Managed = append(project.Managed, dependencies(rest)...)
		case "lists":
			project.Repositories = append(project.Repositories, pom.Repository{URL: rest})
		default:
			project.Dependencies = append(project.Dependencies, dependencies(part)...)
		}
	}
	return project, nil
}

func (s shelf) Versions(_ context.Context, name artifact.Name) (versions []artifact.Version, _ error) {
	for release := range s {
		if version, ok := strings.CutPrefix(release, name.ID+":"); ok {
			versions = append(versions, artifact.Version(version))
		}
	}
	return versions, nil
}

func named(id string) artifact.Name { return artifact.Name{Group: "g", ID: id} }

func short(c artifact.Coordinates) string { return c.ID + ":" + string(c.Version) }

func dependencies(text string) (all []artifact.Dependency) {
	for part := range strings.SplitSeq(text, ";") {
		words := strings.Fields(part)
		if len(words) == 0 {
			continue
		}
		id, version, _ := strings.Cut(words[0], ":")
		d := artifact.Dependency{Key: named(id).Jar(), Version: artifact.Version(version)}
		for _, word := range words[1:] {
			switch {
			case word == "optional":
				d.Optional = true
			case word[0] == '-':
				d.Exclusions = append(d.Exclusions, named(word[1:]))
			case word[0] == '.':
				d.Extension = word[1:]
			default:
				d.Scope = artifact.Scope(word)
			}
		}
		all = append(all, d)
	}
	return all
}

func asking(text string) Request { return Request{Roots: []Root{{Dependencies: dependencies(text)}}} }

func collect(t *testing.T, s Source, r Request) *Graph {
	t.Helper()
	g, err := Collect(t.Context(), s, r)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// show writes the class path, with a ">" for each level below the first, and any scope but compile.
func show(g *Graph) string {
	var words []string
	for _, n := range g.Nodes {
		word := fmt.Sprintf("%s%s/%s", strings.Repeat(">", len(n.Via.Path())-1), short(n.Coordinates), n.Scope)
		words = append(words, strings.TrimSuffix(word, "/compile"))
	}
	return strings.Join(words, " ")
}
