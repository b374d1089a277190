package graph

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/pom"
)

func TestMavensTree(t *testing.T) {
	for _, c := range []struct {
		name, root, managed string
		shelf               shelf
		want                string
	}{
		{"nearest wins", "a:1; b:1", "", shelf{"a:1": "c:1", "c:1": "x:2", "b:1": "x:1", "x:2": "y:1"}, "a:1 >c:1 b:1 >x:1"},
		{"the first of equally near wins", "a:1; b:1", "", shelf{"a:1": "x:1", "b:1": "x:2"}, "a:1 >x:1 b:1"},
		{"the highest sibling wins", "x:1; a:1; x:2", "", nil, "a:1 x:2"},
		{"what is not passed on", "a:1 optional", "", shelf{"a:1": "b:1 test; c:1 provided; d:1 optional; e:1"}, "a:1 >e:1"},
		{"scopes narrow", "a:1 provided; b:1", "", shelf{"a:1": "c:1 runtime", "b:1": "d:1 runtime", "d:1": "e:1"},
			"a:1/provided >c:1/provided b:1 >d:1/runtime >>e:1/runtime"},
		{"a loser widens the winner and all below", "a:1 test; b:1", "", shelf{"a:1": "x:1", "x:1": "y:1", "b:1": "c:1", "c:1": "x:2"},
			"a:1/test >x:1 >>y:1 b:1 >c:1"},
		{"the root's scope stays", "x:1 test; b:1", "", shelf{"b:1": "x:1"}, "x:1/test b:1"},
		{"system is not read", "a:1", "", shelf{"a:1": "b:1 system", "b:1": "broken"}, "a:1 >b:1/system"},
		{"exclusions reach down", "a:1 -x", "", shelf{"a:1": "b:1; c:1 -*", "b:1": "x:1", "c:1": "d:1", "x:1": "broken"}, "a:1 >b:1 >c:1"},
		{"another path brings it", "a:1 -x; b:1", "", shelf{"a:1": "x:1", "b:1": "x:2"}, "a:1 b:1 >x:2"},
		{"the winner's path excludes", "a:1 -x; b:1", "", shelf{"a:1": "c:1", "b:1": "c:1", "c:1": "x:1"}, "a:1 >c:1 b:1"},
		{"cycles", "a:1", "", shelf{"a:1": "b:1; a:1", "b:1": "a:2"}, "a:1 >b:1"},
		{"types", "a:1 .pom; a:1; w:1 .war", "", shelf{"a:1": "b:1", "w:1": "c:1"}, "a:1 >b:1 a:1 w:1"},
		{"a range", "x:[1,2)", "", shelf{"x:1.9": "", "x:1.10": "", "x:2": ""}, "x:1.10"},
		{"a far range binds", "x:1; a:1", "", shelf{"a:1": "x:[2,3]", "x:1": "y:1", "x:2": "", "x:3": "z:1"}, "a:1 >x:3 >>z:1"},
		{"ranges meet", "x:[1,3]; a:1", "", shelf{"a:1": "x:[1,2]", "x:1": "", "x:2": "", "x:3": ""}, "x:2 a:1"},
		{"two names are one artifact", "x:1; a:1", "", shelf{"a:1": "y:3; b:1", "b:1": "x:2", "x:2": "moved y:2"}, "x:1 a:1 >b:1"},
		{"the new name is nearer", "x:2; a:1", "", shelf{"a:1": "x:1", "x:2": "moved y:2"}, "y:2 a:1"},
		{"moved into a conflict", "y:1; a:1", "", shelf{"a:1": "x:2", "x:2": "moved y:2"}, "y:1 a:1"},
		{"moved into an exclusion", "a:1 -y", "", shelf{"a:1": "x:2", "x:2": "moved y:2"}, "a:1"},
		{"moved into management", "a:1", "y:3", shelf{"a:1": "x:2", "x:2": "moved y:2"}, "a:1 >y:3"},
		{"moved to a version", "a:1", "x:2", shelf{"a:1": "x:1", "x:2": "moved x:3", "x:3": "moved x:3"}, "a:1 >x:3"},
		{"management at depth", "a:1", "x:1 runtime -z; unused:1", shelf{"a:1": "b:1", "b:1": "x:[5,6]", "x:1": "y:1; z:1"},
			"a:1 >b:1 >>x:1/runtime >>>y:1/runtime"},
		{"a managed scope is not narrowed", "a:1 test", "x:1 compile", shelf{"a:1": "x:1"}, "a:1/test >x:1"},
		{"management fills in", "a; b:2 compile", "a:1 test; b:1 test", nil, "a:1/test b:2"},
		{"management brings nothing back", "a:1", "x:1 compile", shelf{"a:1": "x:1 test"}, "a:1"},
	} {
		r := asking(c.root)
		r.Managed = dependencies(c.managed)
		if got := show(collect(t, c.shelf, r)); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestEdgesRememberWhatWasAsked(t *testing.T) {
	r := asking("a:1; n:5; o:1")
	r.Roots = append(r.Roots, Root{Name: "Money", Dependencies: dependencies("x:7")})
	r.BOMs = []artifact.Coordinates{named("first").Jar().At("1"), named("second").Jar().At("1")}
	r.Overrides = map[artifact.Name]artifact.Version{named("o"): "9"}
	s := shelf{"first:1": "manages x:2; manages n:2; manages o:2", "second:1": "manages x:3", "a:1": "x:1; n:1; o:3"}
	var got []string
	for e := range collect(t, s, r).Edges() {
		got = append(got, fmt.Sprintf("%s %s>%s pin %d", e.Root+e.Key.ID, e.Asked, e.Wanted, e.Pin))
	}
	want := []string{"a 1>1 pin 0", "n 5>5 pin 0", "o 1>9 pin 2", "Moneyx 7>2 pin 1", "x 1>2 pin 1", "n 1>5 pin 1", "o 3>9 pin 2"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestUnderAChoice(t *testing.T) {
	s := shelf{"a:1": "x:1", "b:1": "x:2 runtime", "x:1": "old:1", "x:2": "new:1"}
	g := collect(t, s, asking("a:1; b:1"))
	for want, choice := range map[string]Choice{
		"a:1 >x:2 >>new:1 b:1":                              func(e *Edge) artifact.Version { return map[string]artifact.Version{"x": "2"}[e.Key.ID] },
		"a:1 >x:1 >>old:1 b:1 >x:2/runtime >>new:1/runtime": func(*Edge) artifact.Version { return "" },
	} {
		under, err := g.Under(t.Context(), choice)
		if err != nil || show(under) != want {
			t.Errorf("got %s, %v; want %s", show(under), err, want)
		}
	}
}

func TestTheRootsOrderExcludesNothing(t *testing.T) {
	s := shelf{"a:1": "c:1", "b:1": "c:1", "c:1": "x:1"}
	for root, want := range map[string]bool{"a:1 -x; b:1": true, "b:1; a:1 -x": true, "a:1 -x; b:1 -*": false, "b:1; c:1 -x": false} {
		g, err := collect(t, s, asking(root)).Under(t.Context(), func(*Edge) artifact.Version { return "" })
		if err != nil || strings.Contains(show(g), "x:1") != want {
			t.Errorf("%s: got %s, %v; want x = %v", root, show(g), err, want)
		}
	}
}

// Each of the 2^60 paths has exclusions of its own.
func TestPathsAreNotEnumerated(t *testing.T) {
	s := shelf{}
	for i := range 60 {
		both := fmt.Sprintf("l%d:1 -p%[1]d; r%[1]d:1 -q%[1]d", i+1)
		s[fmt.Sprintf("l%d:1", i)], s[fmt.Sprintf("r%d:1", i)] = both, both
	}
	g, err := collect(t, s, asking("l0:1; r0:1")).Under(t.Context(), func(*Edge) artifact.Version { return "" })
	if err != nil || len(g.Nodes) != 122 {
		t.Errorf("got %s, %v; want 122 releases", show(g), err)
	}
}

func TestErrorsGiveThePath(t *testing.T) {
	s := shelf{"a:1": "b:1; lists https://me:secret@repo.example.com/r", "x:1": "broken", "m:1": "moved n:1", "n:1": "moved m:1"}
	for asked, want := range map[string]string{
		"x:1":     "cannot read g:x:1: it is broken",
		"x:[2,3]": `the POM of g:a:1 lists the repository "https://repo.example.com/r"`,
		"m:1":     "relocations lead in a circle",
		"y":       "g:y has no version",
	} {
		s["b:1"] = asked
		_, err := Collect(t.Context(), s, asking("a:1"))
		d, ok := errors.AsType[*diag.Diagnostic](err)
		if !ok || !strings.Contains(fmt.Sprint(d.Message, d.Notes), want) || !slices.Contains(d.Notes, "asked for by the project -> g:a:1 -> g:b:1") {
			t.Errorf("%s: got %#v, want %q and the path", asked, err, want)
		}
	}
}

func TestWarnings(t *testing.T) {
	s := shelf{"a:1": "x:[1]; gone:1", "b:1": "x:[2]; a:0", "x:1": "", "x:2": ""}
	var got []string
	for _, w := range collect(t, s, asking("a:1; b:1")).Warnings {
		got = append(got, w.Message)
	}
	want := []string{"g:gone:1 has no POM, so its dependencies are unknown", "no version of g:x is in all the ranges that ask for it"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// reversed answers for a only after it has answered for b, so it needs parallel reads.
type reversed struct {
	shelf
	answered chan struct{}
}

func (r reversed) Effective(ctx context.Context, c artifact.Coordinates) (*pom.Project, error) {
	if c.ID == "a" {
		<-r.answered
	} else {
		defer close(r.answered)
	}
	return r.shelf.Effective(ctx, c)
}

func TestTheFirstErrorInOrderIsReported(t *testing.T) {
	source := reversed{shelf{"a:1": "broken", "b:1": "broken"}, make(chan struct{})}
	if _, err := Collect(t.Context(), source, asking("a:1; b:1")); err == nil || !strings.Contains(err.Error(), "g:a:1") {
		t.Errorf("got %v, want the error of g:a:1", err)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Collect(ctx, shelf{}, asking("a:1")); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the context's error", err)
	}
}
