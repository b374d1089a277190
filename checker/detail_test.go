package checker_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
)

// overBase returns a build with two majors of Base, and a release that depends on both.
func overBase(t *testing.T) (*checker.Build, checker.Release) {
	t.Helper()
	const person = "public class Person { public int age; protected int id; public void greet(int n) { } public void greet(long n) { } public static class Card { } }"
	b, one, two := checker.New(), release("Base", 1), release("Base", 2)
	good(t, b, one, person)
	good(t, b, two, person)
	return b, release("App", 1, one, two)
}

func onlyError(t *testing.T, text string) *diag.Diagnostic {
	t.Helper()
	b, app := overBase(t)
	found := b.Check(app, sources(text)).Diagnostics
	if len(found) != 1 {
		t.Fatalf("want one error, got:\n%v", found)
	}
	return found[0]
}

func TestEachFixGivesAProgramThatChecks(t *testing.T) {
	for name, text := range map[string]string{
		"variable":         "class A { int f(int count) { return cuont; } }",
		"field":            "class A { int f([1]Base.Person p) { return p.aeg; } }",
		"method":           "class A { void f([1]Base.Person p) { p.gret(1); } }",
		"class":            "class A { Strnig s; }",
		"member class":     "class A { [1]Base.Person.Crad c; }",
		"qualified class":  "class A { [1]Base.Persno p; }",
		"namespace":        "import java.utli.*; class A { }",
		"static import":    "import static java.lang.Math.sqtr; class A { }",
		"override":         "class A { @Override public String toStrnig() { return null; } }",
		"major":            "class A { Base.Person p; }",
		"wrong major":      "class A { [3]Base.Person p; }",
		"first import":     "package p;\n/** Doc. */\n@Deprecated public class A { ArrayList<String> l; }",
		"another import":   "import java.util.Map;\nclass A { ArrayList<String> l; }",
		"import, wrapped":  "package App { version 1 { class A { ArrayList<String> l; } } }",
		"semicolon":        "class A { int f() { return 1 } }",
		"box":              "class A { java.util.List<int> l; }",
		"long":             "class A { long n = 12345678901; }",
		"minus":            "class A { int n = 2 − 1; }",
		"manifest's major": "package App { version 2 { class A { } } }",
		"manifest's name":  "package Ap { version 1 { class A { } } }",
	} {
		t.Run(name, func(t *testing.T) {
			d := onlyError(t, text)
			if len(d.Fixes) == 0 {
				t.Fatalf("no fix:\n%s", d.Render(diag.Plain))
			}
			for _, fix := range d.Fixes {
				fixed := text
				for _, e := range slices.Backward(fix.Edits) {
					fixed = fixed[:e.Span.Start] + e.Text + fixed[e.Span.End:]
				}
				b, app := overBase(t)
				good(t, b, app, fixed)
				if strings.Contains(fixed, "*/\nimport") {
					t.Errorf("the import parts a class from its comment:\n%s", fixed)
				}
			}
		})
	}
}

func TestErrorsListTheirReleases(t *testing.T) {
	for _, c := range []struct{ text, versions string }{
		{"class A { [2]Base.Person f([1]Base.Person p) { return p; } }", "1.0.0 2.0.0"},
		{"class A { int f(java.util.List<[2]Base.Person[]> p) { return p; } }", "2.0.0"},
		{"class A { void f([1]Base.Person p) { p.gone(); } }", "1.0.0"},
		{"class A { int f([2]Base.Person p) { return p.id; } }", "2.0.0"},
		{"class A { void f([1]Base.Person p) { p.greet(true); } }", "1.0.0"},
		{"class A extends [2]Base.Person { @Override public void gone() { } }", "2.0.0"},
		{"class A extends [2]Base.Person { void greet(int n) { } }", "2.0.0"},
		{"class A { [1]Base.Gone g; }", "1.0.0"},
		{"class Base { int n = true; }", ""},
	} {
		var versions []string
		for _, r := range onlyError(t, c.text).Releases {
			if r.Package == "Base" {
				versions = append(versions, r.Version)
			}
		}
		if slices.Sort(versions); strings.Join(versions, " ") != c.versions {
			t.Errorf("%s: got Base %v, want %s", c.text, versions, c.versions)
		}
	}
}

func TestADuplicateIsRelatedToTheFirst(t *testing.T) {
	for _, text := range []string{
		"class x { } class x { }",
		"class A { int x; int x; }",
		"class A { void x() { } void x() { } }",
		"class A { void f(int x) { int x; } }",
	} {
		d := onlyError(t, text)
		if len(d.Related) != 1 || int(d.Related[0].Span.Start) != strings.Index(text, "x") || d.Related[0].Message != d.Notes[0] {
			t.Errorf("%s: got %s", text, d.Render(diag.JSON))
		}
	}
}

// countdown is a context that is cancelled once it has been asked a number of times.
type countdown struct {
	context.Context
	left chan struct{}
}

func (c countdown) Err() error {
	select {
	case <-c.left:
		return nil
	default:
		return context.Canceled
	}
}

func TestACheckCancelledAtAnyPointLeavesNothing(t *testing.T) {
	for n := 0; ; n++ {
		ctx := countdown{t.Context(), make(chan struct{}, n)}
		for range n {
			ctx.left <- struct{}{}
		}
		b, lib := checker.New(), release("Lib", 1)
		result, err := b.CheckContext(ctx, lib, sources("public class A { }", "public class B { }"))
		if err == nil {
			if n < 4 || result.Interface == "" {
				t.Fatalf("the check asked %d times for two files and two classes, and gave %q", n, result.Interface)
			}
			return
		}
		if !errors.Is(err, context.Canceled) || result.Interface != "" {
			t.Fatalf("got %v and %q", err, result.Interface)
		}
		good(t, b, lib, "public class C { }")
		good(t, b, release("App", 1, lib), "class D { [1]Lib.C c; }")
	}
}
