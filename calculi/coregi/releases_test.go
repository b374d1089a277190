package coregi_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/diag"
)

const (
	baseRelease = `class A { } class B extends A { } interface I { int f(); } interface J [X, Y] { receiver X { int g(Y y); } }
		implementation I [A] { int f() { return 1; } }`
	forB = `implementation [1]Base.I [[1]Base.B] { int f() { return 2; } }`
)

func pairImplementation(x, y string) string {
	return fmt.Sprintf(`implementation [1]Base.J [[1]Base.%s, [1]Base.%s] { receiver [1]Base.%[1]s { int g([1]Base.%[2]s y) { return 3; } } }`, x, y)
}

func TestUnrelatedReleasesOfOneFileCombine(t *testing.T) {
	file := func(left, right, final string) string {
		return fmt.Sprintf(`package Base { version 1 { %s } } package Left imports Base { version 1 { %s } }
			package Right imports Base { version 1 { %s } } %s in version 1 of package Base`, baseRelease, left, right, final)
	}
	expect(t, file(forB, "", "new B().f()"), "2")
	expect(t, file(forB, forB, "1"), `.*WF-PROG-1\)`)
	expect(t, file(pairImplementation("A", "B"), pairImplementation("B", "A"), "1"), `.*WF-PROG-3\)`)
	expect(t, file("", pairImplementation("A", "A"), "new A().g(new A())"), `[a-z-]+: .*`) // typing does not see it
}

func TestBuildCombinesAtItsRoot(t *testing.T) {
	id := func(name string) calculi.ID { return calculi.ID{Package: name, Major: 1} }
	checkRoot := func(left, right, app string) diag.List {
		b := coregi.New().NewBuild()
		for _, r := range []struct {
			name, through, text string
			imports             []calculi.ID
		}{
			{"Base", "App", baseRelease, nil},
			{"Left", "App -> Both 1.0.0", left, []calculi.ID{id("Base")}},
			{"Right", "App -> Both 1.0.0", right, []calculi.ID{id("Base")}},
			{"Both", "App", "", []calculi.ID{id("Left"), id("Right")}},
		} {
			release := calculi.Release{ID: id(r.name), Version: "1.0.0", Through: r.through, Dependencies: r.imports}
			result := b.Check(release, []*diag.Source{diag.NewSource("lib.coregi", r.text)})
			if result.Interface == "" {
				t.Fatal(r.name, result.Diagnostics)
			}
			b.AddInterface(release, diag.NewSource(r.name+".coregi", result.Interface))
		}
		root := calculi.Release{ID: id("App"), Version: "1.0.0", Dependencies: []calculi.ID{id("Base"), id("Both")}}
		return b.Check(root, []*diag.Source{diag.NewSource("main.coregi", app)}).Diagnostics
	}

	problems := checkRoot(forB, forB, "")
	if len(problems) != 1 || !strings.Contains(problems[0].Message, "WF-PROG-1") {
		t.Errorf("two implementations for one class gave %v", problems)
	}
	left, right := pairImplementation("A", "B"), pairImplementation("B", "A")
	if problems = checkRoot(left, right, ""); len(problems) != 1 || !strings.Contains(problems[0].Message, "WF-PROG-3") {
		t.Errorf("a missing implementation gave %v", problems)
	}
	if problems = checkRoot(left, right, pairImplementation("B", "B")); problems != nil {
		t.Errorf("the root cannot supply the missing implementation: %v", problems)
	}
}

func publish(t *testing.T, text string) calculi.API {
	t.Helper()
	lib := calculi.Release{ID: calculi.ID{Package: "Lib", Major: 1}, Version: "1.0.0"}
	result := coregi.New().NewBuild().Check(lib, []*diag.Source{diag.NewSource("lib.coregi", text)})
	if result.Interface == "" {
		t.Fatal(text, result.Diagnostics)
	}
	return calculi.API{Stored: calculi.Stored{ID: lib.ID, Text: diag.NewSource("interface.coregi", result.Interface)}}
}

func TestBreakingChanges(t *testing.T) {
	const library = `
		interface Tag { } interface Mark { }
		interface Spare { int spare(); }
		interface Two [S, O] { receiver S { int two(); } }
		class A { }
		class Box<X> { X item; <Y> Y pick(Y y) where X implements Tag, Y implements Mark { return y; } }
		class Full extends Box<A> { }
		implementation Tag [A] { }
		implementation<Z> Tag [Box<Z>] where Z implements Tag { }`
	for _, c := range []struct{ from, to, want string }{
		{"X", "P", ""},
		{"Y", "Q", ""},
		{"Z", "R", ""},
		{"X implements Tag, Y implements Mark", "Y implements Mark, X implements Tag", ""},
		{"interface Spare { int spare(); }", "interface Spare [T] { receiver T { int spare(); } }", ""},
		{"class A { }", "class A { int more() { return 1; } } implementation Mark [A] { }", ""},
		{"implementation Tag [A] { }", "", "implementation Tag [A]"},
		{"where Z implements Tag", "where Z implements Mark", "implementation Tag [Box<Z>]"},
		{", Y implements Mark", "", "Box.pick(Y) Full.pick(Y)"},
		{"extends Box<A>", "extends Box<Object>", "Full Full.item Full.new(A) Full.pick(Y)"},
		{"class A { }", "class A { int f; }", "A.new()"},
		{"int spare();", "int spare(); static int more();", "Spare.more()"},
		{"int spare();", "static int spare();", "Spare.spare()"},
		{"interface Spare", "interface Spare extends Tag", "Spare"},
		{"receiver S", "receiver O", "Two.two()"},
	} {
		changes, err := coregi.New().Compare(publish(t, library), publish(t, strings.ReplaceAll(library, c.from, c.to)))
		var members []string
		for _, change := range changes {
			if change.Breaking {
				members = append(members, change.Member)
			}
		}
		if got := strings.Join(slices.Compact(members), " "); err != nil || got != c.want {
			t.Errorf("%q to %q breaks %q (%v), want %q", c.from, c.to, got, err, c.want)
		}
	}
}

func TestChangesKeepTheNamesOfTypeVariables(t *testing.T) {
	changes, err := coregi.New().Compare(
		publish(t, "class Pair<A, B> { <T> A first(T t) { return this.<T>first(t); } }"),
		publish(t, "class Pair<B, A> { <U> A first(U u) { return this.<U>first(u); } }"))
	want := calculi.Change{Breaking: true, Member: "Pair.first(T)", Description: "changed", Before: "<T> A first(T)", After: "<U> A first(U)"}
	if err != nil || !slices.Equal(changes, []calculi.Change{want}) {
		t.Errorf("got %v, %v", changes, err)
	}
}

func TestStoredNameIsNotCapturedByATypeVariable(t *testing.T) {
	before, after := publish(t, `class A { } class D<A> { [1]Lib.A f; }`), publish(t, `class A { } class D<X> { A f; }`)
	if changes, err := coregi.New().Compare(before, after); err != nil || changes != nil {
		t.Errorf("got %v and %v, from\n%s", changes, err, before.Text.Text)
	}
}
