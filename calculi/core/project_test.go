package core_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/core"
	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
)

const (
	baseSource = `
interface 1 {
  Top <: Object { }
  Mid <: Top { get :: () -> Object; new :: (Object, Top) -> Mid }
  Low <: Mid { new :: (Object, Top, Object) -> Low }
}
class Top extends Object { Object a; Top(Object a) { super(); this.a = a; } Object get() { return this.a; } }
class Mid extends Top { Top b; Mid(Object a, Top b) { super(a); this.b = b; } }
class Low extends Mid { Object c; Low(Object a, Top b, Object c) { super(a, b); this.c = c; } }`

	userSource = `
interface 2 { Sub <: BASE.Mid { new :: (Object, BASE.Top, Object) -> Sub; get :: () -> Object } }
class Sub extends BASE.Mid { Object d; Sub(Object a, BASE.Top b, Object d) { super(a, b); this.d = d; } }`
)

func oneFile(name, text string) []*diag.Source { return []*diag.Source{diag.NewSource(name, text)} }

func baseAndUser(name string) (base, user calculi.Release, userText string) {
	base = calculi.Release{ID: calculi.ID{Package: name, Major: 1}, Version: "1.0.0", Through: "User"}
	user = calculi.Release{ID: calculi.ID{Package: "User", Major: 2}, Version: "2.0.0", Dependencies: []calculi.ID{base.ID}}
	return base, user, strings.ReplaceAll(userSource, "BASE", "[1]"+checker.Namespace(name))
}

func TestStoredInterfaceIsTheCheckers(t *testing.T) {
	for _, name := range []string{"Base", "json-lib", "com.acme", "Object"} {
		base, user, userText := baseAndUser(name)
		ours, theirs := core.New().NewBuild(), checker.New()
		for i, r := range []calculi.Release{base, user} {
			sources, same := oneFile("a.batak", []string{baseSource, userText}[i]), checker.Release{ID: checker.ID(r.ID)}
			for _, id := range r.Dependencies {
				same.Dependencies = append(same.Dependencies, checker.ID(id))
			}
			got, want := ours.Check(r, sources), theirs.Check(same, sources)
			if got.Interface == "" || got.Interface != want.Interface {
				t.Fatalf("%s: %v %v\n%s", name, got.Diagnostics, want.Diagnostics, cmp.Diff(want.Interface, got.Interface))
			}
			ours.AddInterface(r, diag.NewSource("stored", got.Interface))
		}
	}
}

func TestLink(t *testing.T) {
	base, user, userText := baseAndUser("Base")
	build := core.New().NewBuild()
	stored := core.New().NewBuild().Check(base, oneFile("a.batak", baseSource)).Interface
	build.AddInterface(base, diag.NewSource("stored", stored))
	userText += "class Loop extends Object { Loop() { super(); } [1]Base.Top top() { return this.top(); } }"
	if result := build.Check(user, oneFile("src/main.batak", userText+"(Object) new Loop()")); result.Interface == "" {
		t.Fatal(result.Diagnostics)
	}
	if _, err := build.Link(user.ID); err == nil {
		t.Error("linked without the sources of Base")
	}
	build.Check(base, oneFile("a.batak", baseSource))
	program, err := build.Link(user.ID)
	if err != nil {
		t.Fatal(err)
	}
	if value, err := program.Run(t.Context()); err != nil || value.String() != "new [2]User.Loop()" {
		t.Errorf("got %v, %v", value, err)
	}
}

func TestDamagedInterface(t *testing.T) {
	const head = "// batak interface, format 1\n"
	for text, want := range map[string]diag.Code{
		"":                                  "interface-broken",
		"// batak interface, format 2\n":    "interface-format",
		head + "interface 3 { }":            "interface-broken",
		head + "interface 1 { A <: ":        "interface-broken",
		head + "interface 1 { A <: B { } }": "interface-broken",
		head + "interface 1 { A <: B { } B <: A { } }": "interface-broken",
	} {
		base, user, userText := baseAndUser("Base")
		build := core.New().NewBuild()
		build.AddInterface(base, diag.NewSource("stored", text))
		if got := build.Check(user, oneFile("a.batak", userText)); got.Interface != "" || len(got.Diagnostics) != 1 || got.Diagnostics[0].Code != want {
			t.Errorf("%q: got %v, want %s", text, got.Diagnostics, want)
		}
	}
}

func TestCompareInterfaces(t *testing.T) {
	api := func(major int, classes string) calculi.API {
		text := fmt.Sprintf("// batak interface, format 1\ninterface %d { %s }", major, classes)
		return calculi.API{Stored: calculi.Stored{ID: calculi.ID{Package: "P", Major: major}, Text: diag.NewSource("stored", text)}}
	}
	changes, err := core.New().Compare(
		api(1, "A <: Object { x :: A; up :: () -> A; f :: () -> A } Gone <: Object { }"),
		api(2, "A <: Top { y :: A; f :: () -> Object } Top <: Object { up :: () -> A }"))
	var got []string
	for _, c := range changes {
		got = append(got, fmt.Sprint(c.Member, " ", c.Breaking))
	}
	if want := []string{"A false", "A.f() true", "A.x true", "A.y false", "Gone true", "Top false"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", changes, err, want)
	}
}
