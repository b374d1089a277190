package choose

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/maven/graph"
)

type shelf = map[string]string

// library has an artifact x whose major 2 trades the member old for new, and a jar for each way to use it.
func library(more shelf) *world {
	s := shelf{
		"x:1": "+id +old", "x:1.5": "+id +old", "x:2": "+id +new",
		"left:1": "x:1 x.old", "calm:1": "x:1 x.id", "mild:1": "x:2 x.id", "right:1": "x:2 x.new",
	}
	maps.Copy(s, more)
	return &world{shelf: s}
}

func TestRules(t *testing.T) {
	fork := shelf{"fork:5": "=x +id +pretty", "plain:1": "fork:5 x.id", "fancy:1": "fork:5 x.pretty"}
	exchange := shelf{"loader:1": "x:1 right:1 x.old x~right"}
	for _, c := range []struct {
		name, roots string
		more        shelf
		want        string
	}{
		{"an override is the only one", "left:1 right:1 !x:2", nil, "left:1 right:1 x:2 artifact-does-not-link"},
		{"an override that links", "calm:1 mild:1 !x:1", nil, "calm:1 mild:1 x:1"},
		{"a managed version is the only one", "calm:1 mild:1 %x:1.5", nil, "calm:1 mild:1 x:1.5"},
		{"the root replaces a managed version", "x:1 mild:1 %x:1.5", nil, "mild:1 x:1"},
		{"the highest of all", "calm:1 mild:1", nil, "calm:1 mild:1 x:2"},
		{"the highest of the root's major", "x:1 a:1 mild:1", shelf{"a:1": "x:1.5"}, "a:1 mild:1 x:1.5 older-artifact"},
		{"the highest of two majors", "x:1 x:2 calm:1", nil, "calm:1 x:1(root) x:2"},
		{"the default of two majors", "*x:1 x:2 calm:1", nil, "calm:1 x:1 x:2(root)"},
		{"a package keeps its major", "mild:1 | x:1", nil, "mild:1 x:1(rootP) x:2"},
		{"a package keeps its major under a BOM", "mild:1 %x:2 | x:1", nil, "mild:1 x:1(rootP) x:2"},
		{"a package shares its major", "x:1.5 | x:1", nil, "x:1.5"},
		{"a loser raises nothing", "a:1 b:1 calm:1", shelf{"a:1": "y:1", "b:1": "y:2", "y:1": "x:2"}, "a:1 b:1 calm:1 x:1 y:2"},
		{"a winner brings its own", "a:1 b:1", shelf{"a:1": "y:1", "b:1": "y:2", "y:1": "p:1", "y:2": "q:1"}, "a:1 b:1 q:1 y:2"},
		{"a release that replaces itself", "a:1", shelf{"a:1": "y:1", "y:1": "b:1", "b:1": "y:2"}, "a:1 y:2"},
		{"a range takes what is named", "x:1 a:1", shelf{"a:1": "x:[1,2) x.id"}, "a:1 x:1"},
		{"a split", "left:1 calm:1 right:1", nil, "calm:1 left:1 right:1 x:1(left) x:2"},
		{"the highest that links", "left:1 a:1 right:1", shelf{"a:1": "x:1.5"}, "a:1 left:1 right:1 x:1.5(left) x:2"},
		{"a newer extra", "x:1 right:1", nil, "right:1 x:1 x:2(right)"},
		{"an older release suits all", "left:1 mild:1", nil, "left:1 mild:1 x:1 older-artifact"},
		{"what the root names is not lowered", "left:1 x:2", nil, "left:1 x:1(left) x:2"},
		{"nor what a starter names", "left:1 starter:1", shelf{"starter:1": "x:2"}, "left:1 starter:1 x:1(left) x:2"},
		{"what never linked", "a:1 right:1", shelf{"a:1": "x:1 x.never"}, "a:1 right:1 x:2"},
		{"what nothing reaches", "a:1 right:1", shelf{"a:1": "x:1 x.old dead"}, "a:1 right:1 x:2"},
		{"an undeclared use", "a:1 right:1", shelf{"a:1": "calm:1 x.old"}, "a:1 calm:1 right:1 x:1(a) x:2"},
		{"a dependency that was dropped", "a:1 y:2", shelf{"a:1": "y:1 x.id", "y:1": "x:1"}, "a:1 x:1 y:2"},
		{"what is below follows", "a:1 y:2 right:1", shelf{"a:1": "y:1 y.m", "y:1": "+m x:1 x.old"}, "a:1 right:1 x:1(y) x:2 y:1(a) y:2"},
		{"partners share", "a:1 right:1", shelf{"a:1": "x:1 calm:1 x.old x~calm"}, "a:1 calm:1 right:1 x:1(a,calm) x:2"},
		{"none suits all", "loader:1", exchange, "error artifact-conflict"},
		{"an override forces one", "loader:1 !x:2", exchange, "loader:1 right:1 x:2 artifact-does-not-link"},
		{"a fork is hidden", "calm:1 plain:1", fork, "calm:1 fork:5(shadowed) plain:1 x:1"},
		{"a fork is needed", "calm:1 fancy:1", fork, "calm:1 fancy:1 fork:5(fancy) x:1"},
		{"a fork comes first", "fancy:1 calm:1", fork, "calm:1 fancy:1 fork:5 x:1(shadowed)"},
		{"the highest has no jar", "calm:1 mild:1", shelf{"x:2": "nojar +id"}, "calm:1 mild:1 x:1 older-artifact"},
		{"what was asked for has no jar", "left:1 right:1", shelf{"x:1": "nojar +old"}, "left:1 right:1 x:2 artifact-does-not-link"},
		{"the nearest", "calm:1 mild:1 nearest", nil, "calm:1 mild:1 x:1"},
		{"the nearest splits", "calm:1 right:1 nearest", nil, "calm:1 right:1 x:1 x:2(right) artifact-split"},
		{"the nearest stays", "loader:1 nearest", exchange, "loader:1 right:1 x:1 artifact-conflict"},
	} {
		if got := outcome(library(c.more).choose(t, c.roots)); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestOnlyWhatChangedIsLinked(t *testing.T) {
	w := library(nil)
	if _, conflict := w.choose(t, "calm:1 mild:1 other:1"); conflict != nil {
		t.Fatal(conflict)
	}
	slices.Sort(w.fetched)
	if want := []string{"calm:1", "mild:1", "other:1", "x:2"}; !slices.Equal(w.fetched, want) || !slices.Equal(w.linked, []string{"calm:1"}) {
		t.Errorf("fetched %v and linked %v; want %v and calm:1", w.fetched, w.linked, want)
	}
}

func TestExtraReleaseSaysWhoGetsItAndWhy(t *testing.T) {
	s, _ := library(shelf{"top:1": "left:1 x.id"}).choose(t, "top:1 right:1")
	top, extra := s.Releases[0], s.Releases[len(s.Releases)-1]
	if want := []Cause{{"g:left:1", "x.old"}}; !slices.Equal(extra.Forced, want) || extra.SHA256 != "x:1" {
		t.Errorf("the last release is %+v, want x:1 forced by %v", extra, want)
	}
	if first := top.Edges[0]; short(first.To.Coordinates) != "x:2" || first.Asked != "" {
		t.Errorf("the jar above it first gets %s, want the main release by an edge that it did not declare", first.To.Coordinates)
	}
}

func TestConflictNamesJarsMembersAndWayOut(t *testing.T) {
	_, conflict := library(shelf{"loader:1": "x:1 right:1 x.old x~right"}).choose(t, "loader:1")
	for _, want := range []string{"loader:1 needs x.old", "right:1 needs x.new", "g:loader:1 and g:right:1 exchange", "[overrides]", `"g:x" = "2"`} {
		if !strings.Contains(conflict.Error(), want) {
			t.Errorf("%q is not in:\n%v", want, conflict)
		}
	}
}

func TestMissingJarNamesItsUser(t *testing.T) {
	w := library(shelf{"x:1": "nojar"})
	g, err := graph.Collect(t.Context(), w, graph.Request{Roots: []graph.Root{{Dependencies: dependencies([]string{"calm:1"})}}})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := Choose(t.Context(), g, w, Options{}); err == nil || err.Error() != "g:calm:1 needs g:x:1: not found" {
		t.Errorf("got %v", err)
	}
}
