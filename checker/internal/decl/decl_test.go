package decl

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// Single rules are tested by the programs in checker/testdata/decl. These tests cover what marks cannot show.

// check enters and checks Java files as one release.
func check(u *types.Universe, texts ...string) (*Release, diag.List) {
	var report diag.List
	config := Config{Universe: u, ID: types.Standalone()}
	for i, text := range texts {
		tree, errs := syntax.Parse(diag.NewSource(fmt.Sprintf("%d.java", i), text))
		unit := Unit{Source: tree.Source, Imports: tree.Imports, Classes: tree.Classes, Broken: tree.Broken}
		if tree.Namespace != nil {
			unit.Namespace = syntax.Dotted(tree.Namespace.Path)
		}
		report, config.Units = append(report, errs...), append(config.Units, unit)
	}
	r, errs := Enter(config)
	report = append(report, errs...)
	for _, c := range r.Classes() {
		r.CheckClass(c, &report)
		c.Overrides()
	}
	return r, report
}

// enterFile enters a Java file that has no errors.
func enterFile(t *testing.T, text string) *Release {
	t.Helper()
	u, _ := newUniverse(new(embedded))
	r, report := check(u, text)
	if len(report) > 0 {
		t.Fatal(report)
	}
	return r
}

func TestAcrossNamespaces(t *testing.T) {
	const (
		shapes = `package a.shapes; class Helper { }
			public abstract class Shape { protected static class Edge { } abstract void draw(); void tidy() { } }`
		first  = "package a.first; public class Twin { public static class Part { } public static class Sub extends Twin { } }"
		second = "package a.second; public class Twin { }"
	)
	u, _ := newUniverse(new(embedded))
	for _, test := range []struct{ text, want string }{
		{"import a.shapes.*; abstract class A extends Shape { Edge e; int tidy() { return 0; } }", ""},
		{"import a.first.*; import a.second.*; import a.first.Twin; class A { Twin.Part p; }", ""},
		{"import static a.first.Twin.*; class A { Part p; }", ""},
		{"import static a.first.Twin.Sub.Part; class A { Part p; }", ""},
		{"import a.first.Twin.Sub.Part; class A { Part p; }", "the class that declares it: a.first.Twin.Part"},
		{"class A { Shape s; }", "add import a.shapes.Shape;"},
		{"class A { a.shapes.Shap s; }", "did you mean Shape?"},
		{"class A { a.first.Shape s; }", "did you mean a.shapes.Shape?"},
		{"class A { a.shapes.Helper h; }", "a.shapes.Helper is not public"},
		{"class A { a.shapes.Shape.Edge e; }", "a.shapes.Shape.Edge is protected"},
		{"import a.first.*; import a.second.*; class A { Twin t; }", "it could be a.first.Twin or a.second.Twin"},
		{"import a.first.Twin; import a.second.Twin; class A { }", "import a.second.Twin as OtherTwin;"},
		{"import a.frist.*; class A { Twin t; }", "did you mean a.first?"},
		{"class A extends a.shapes.Shape { void draw() { } }", "draw() is package-private"},
		{"sealed class A permits a.first.Twin { }", "only classes of its own namespace"},
	} {
		_, report := check(u, shapes, first, second, test.text)
		var shown string
		for _, d := range report {
			shown += d.Render(diag.Plain)
		}
		if len(report) != min(len(test.want), 1) || !strings.Contains(shown, test.want) {
			t.Errorf("%s\nwant %q, got\n%s", test.text, test.want, shown)
		}
	}
}

// TestDamagedProgramsGetLocatedErrors swaps and drops words in the test programs, which makes odd hierarchies and half
// parsed declarations.
func TestDamagedProgramsGetLocatedErrors(t *testing.T) {
	paths, err := filepath.Glob("../../testdata/decl/*.java")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no programs: %v", err)
	}
	u, _ := newUniverse(new(embedded))
	random, word := rand.New(rand.NewPCG(1, 2)), regexp.MustCompile(`//.*\n|\w+\s*|\W\s*`)
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		original := word.FindAllString(string(data), -1)
		for range 50 {
			words := slices.Clone(original)
			for range 1 + random.IntN(40) {
				i, j := random.IntN(len(words)), random.IntN(len(words))
				if random.IntN(20) == 0 {
					words[i] = ""
				} else if words[i] != "" && words[j] != "" && words[i][0]>>5 == words[j][0]>>5 { // Like for like, to keep it parsing.
					words[i] = words[j] + " "
				}
			}
			text := strings.Join(words, "")
			_, report := check(u, text)
			for _, d := range report {
				if d.Source == nil || d.Span.Start > d.Span.End || int(d.Span.End) > len(text) || strings.Contains(d.Message, "%!") {
					t.Errorf("malformed error %v, at %v in\n%s", d, d.Span, text)
				}
			}
		}
	}
}

func classNamed(r *Release, name string) *Class {
	return r.Class(types.ClassID{Release: r.ID(), Name: name})
}

func TestOverrides(t *testing.T) {
	r := enterFile(t, `
		interface Sink<T> { void put(T t); default void flush() { } }
		interface Eager extends Sink<String> { default void flush() { } }
		class Store { public void put(String s) { } private void own() { } static void util() { } }
		class Joined extends Store implements Sink<String> { void own() { } static void util() { } }
		class Quiet extends Joined { }
		class Keen extends Joined implements Eager { public void put(String s) { } }
		record Unit() { }`)
	for name, want := range map[string][]string{
		"Eager":  {"Eager.flush() for Sink.flush()"},
		"Joined": {"Store.put(String) for Sink.put(T)"},
		"Quiet":  nil,
		"Keen":   {"Keen.put(String) for Store.put(String)", "Keen.put(String) for Sink.put(T)", "Eager.flush() for Sink.flush()"},
	} {
		var got []string
		for _, o := range classNamed(r, name).Overrides() {
			got = append(got, qualified(o.By).String()+" for "+qualified(o.Overridden).String())
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestImplicitMembers(t *testing.T) {
	r := enterFile(t, `class Plain { } enum Level { LOW } record Pair(int a, String... b) { public int a() { return 0; } }`)
	for name, want := range map[string]string{
		"Plain": "Plain()",
		"Level": "Level() values() valueOf(String)",
		"Pair":  "Pair(int, String...) b() toString() hashCode() equals(Object)",
	} {
		var got []string
		for _, m := range classNamed(r, name).Methods {
			if m.Symbol.Flags.Has(types.Implicit) {
				got = append(got, m.Symbol.String())
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s has the implicit members %v, want %s", name, got, want)
		}
	}
}

func TestLocalClassesAreNamedAsByJavac(t *testing.T) {
	c := classNamed(enterFile(t, `
		class Outer {
			Object first = new Object() { };
			void a() { class Step { } new Object() { }.equals(new Object() { }); }
			void b() { class Step { } }
		}`), "Outer")
	var bodies []*syntax.ClassBody
	syntax.Inspect(c.Decl, func(n syntax.Node) bool {
		if body, ok := n.(*syntax.ClassBody); ok && body != c.Body {
			bodies = append(bodies, body)
		}
		return true
	})
	var got []string
	for _, body := range slices.Backward(bodies) { // The order of asking does not matter.
		got = append(got, c.localID(body).Name)
	}
	if want := "[Outer$2Step Outer$2 Outer$3 Outer$1Step Outer$1]"; fmt.Sprint(got) != want {
		t.Errorf("got %v, want %s", got, want)
	}
}
