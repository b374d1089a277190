package choose

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
	"github.com/batak-lang/batak/internal/maven/pom"
)

// A world is a repository and its oracle. Each release is described by words:
//
//	x:1       it depends on x:1
//	+m        its class has the member m
//	x.m       it uses the member m of the class x
//	x~b       it hands the types of x to the jar b
//	=x        its class is x; else it is named after the artifact
//	dead      nothing can reach its class
//	nojar     the repository has only its POM
type world struct {
	shelf map[string]string

	mu      sync.Mutex
	fetched []string
	linked  []string
}

func release(text string) artifact.Coordinates {
	id, version, _ := strings.Cut(text, ":")
	return artifact.Name{Group: "g", ID: id}.Jar().At(artifact.Version(version))
}

func short(c artifact.Coordinates) string { return c.ID + ":" + string(c.Version) }

func (w *world) words(c artifact.Coordinates) []string { return strings.Fields(w.shelf[short(c)]) }

func (w *world) says(c artifact.Coordinates, word string) bool {
	return slices.Contains(w.words(c), word)
}

func (w *world) class(c artifact.Coordinates) string {
	for _, word := range w.words(c) {
		if class, ok := strings.CutPrefix(word, "="); ok {
			return class
		}
	}
	return c.ID
}

func dependencies(words []string) (found []artifact.Dependency) {
	for _, word := range words {
		if strings.Contains(word, ":") {
			c := release(word)
			found = append(found, artifact.Dependency{Key: c.Key, Version: c.Version, Scope: artifact.Compile})
		}
	}
	return found
}

func (w *world) Effective(_ context.Context, c artifact.Coordinates) (*pom.Project, error) {
	return &pom.Project{Dependencies: dependencies(w.words(c))}, nil
}

func (w *world) Versions(_ context.Context, name artifact.Name) (versions []artifact.Version, _ error) {
	for text := range w.shelf {
		if c := release(text); c.Name == name {
			versions = append(versions, c.Version)
		}
	}
	return versions, nil
}

func (w *world) note(list *[]string, c artifact.Coordinates) {
	w.mu.Lock()
	defer w.mu.Unlock()
	*list = append(*list, short(c))
}

func (w *world) Sum(_ context.Context, c artifact.Coordinates) (string, error) {
	w.note(&w.fetched, c)
	if w.says(c, "nojar") {
		return "", artifact.ErrNotFound
	}
	return short(c), nil
}

// needs returns the members that a jar uses, as class and name.
func (w *world) needs(c artifact.Coordinates) (needs [][2]string) {
	for _, word := range w.words(c) {
		if class, member, ok := strings.Cut(word, "."); ok && !strings.Contains(word, ":") {
			needs = append(needs, [2]string{class, member})
		}
	}
	return needs
}

func (w *world) supplier(need [2]string, path []artifact.Coordinates) (holder artifact.Coordinates, has bool) {
	if i := slices.IndexFunc(path, func(c artifact.Coordinates) bool { return w.class(c) == need[0] }); i >= 0 {
		return path[i], w.says(path[i], "+"+need[1])
	}
	return holder, false
}

func (w *world) Broken(_ context.Context, c artifact.Coordinates, given, asked []artifact.Coordinates) (failures []Failure, _ error) {
	w.note(&w.linked, c)
	for _, need := range w.needs(c) {
		got, has := w.supplier(need, given)
		if wanted, had := w.supplier(need, asked); had && !has {
			member := need[0] + "." + need[1]
			failures = append(failures, Failure{
				Class: short(c), Member: member, Suspects: []artifact.Key{wanted.Key, got.Key},
				Sentence: fmt.Sprintf("%s needs %s, but %s lacks it", short(c), member, short(got)), Unproven: w.says(wanted, "nojar"),
			})
		}
	}
	return failures, nil
}

func (w *world) Uses(_ context.Context, c, other artifact.Coordinates) (bool, error) {
	return slices.ContainsFunc(w.needs(c), func(need [2]string) bool { return need[0] == w.class(other) }), nil
}

func (w *world) Partners(_ context.Context, c, of artifact.Coordinates, path []artifact.Coordinates) (partners []Partner, _ error) {
	for _, other := range path {
		if w.says(c, w.class(of)+"~"+other.ID) {
			partners = append(partners, Partner{other, "a call"})
		}
	}
	return partners, nil
}

func (w *world) Overlaps(_ context.Context, path []artifact.Coordinates) (overlaps []Overlap, _ error) {
	for i, second := range path {
		for _, first := range path[:i] {
			if w.class(first) == w.class(second) {
				overlaps = append(overlaps, Overlap{first, second})
			}
		}
	}
	return overlaps, nil
}

func (w *world) Reachable(_ context.Context, classes []string, _, _ []artifact.Coordinates) ([]string, error) {
	return slices.DeleteFunc(slices.Clone(classes), func(class string) bool { return w.says(release(class), "dead") }), nil
}

// choose takes the project's words, and after each bar, a package's. Beside dependencies the project's may be:
//
//	!x:1      an override
//	%x:1      a managed version
//	*x:1      a dependency that is the default
//	nearest   the mode of a pom.xml
func (w *world) choose(t *testing.T, roots string) (*Selection, *Conflict) {
	t.Helper()
	r := graph.Request{Overrides: map[artifact.Name]artifact.Version{}}
	options := Options{Defaults: map[artifact.Key]artifact.Version{}}
	for i, text := range strings.Split(roots, "|") {
		root := graph.Root{Name: strings.Repeat("P", i)}
		for word := range strings.FieldsSeq(text) {
			switch c := release(word[1:]); word[0] {
			case '!':
				r.Overrides[c.Name] = c.Version
			case '%':
				r.Managed = append(r.Managed, artifact.Dependency{Key: c.Key, Version: c.Version})
			case '*':
				options.Defaults[c.Key], word = c.Version, word[1:]
				fallthrough
			default:
				options.Nearest = options.Nearest || word == "nearest"
				root.Dependencies = append(root.Dependencies, dependencies([]string{word})...)
			}
		}
		r.Roots = append(r.Roots, root)
	}
	g, err := graph.Collect(t.Context(), w, r)
	if err != nil {
		t.Fatal(err)
	}
	s, err := Choose(t.Context(), g, w, options)
	conflict, ok := errors.AsType[*Conflict](err)
	if err != nil && !ok {
		t.Fatal(err)
	}
	return s, conflict
}

// outcome spells the sorted releases, each extra one with those who get it, and then the codes of what is reported.
func outcome(s *Selection, conflict *Conflict) string {
	if conflict != nil {
		return "error " + conflict.Code
	}
	users := map[*Release][]string{}
	for _, r := range s.Releases {
		for _, e := range r.Edges {
			users[e.To] = append(users[e.To], r.ID)
		}
	}
	for _, root := range s.Roots {
		for _, e := range root.Edges {
			users[e.To] = append(users[e.To], "root"+root.Name)
		}
	}
	var words []string
	for _, r := range s.Releases {
		slices.Sort(users[r])
		words = append(words, short(r.Coordinates)+[]string{"", "(shadowed)", "(" + strings.Join(users[r], ",") + ")"}[r.Role])
	}
	slices.Sort(words)
	for _, w := range s.Warnings {
		words = append(words, w.Code)
	}
	return strings.Join(words, " ")
}
