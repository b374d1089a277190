package core_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/core"
	"github.com/batak-lang/batak/diag"
)

func checkText(text string) (calculi.Program, diag.List) {
	return calculi.Check(core.New(), diag.NewSource("test.batak", text))
}

func goodProgram(t testing.TB, text string) calculi.Program {
	t.Helper()
	program, problems := checkText(text)
	if program == nil {
		t.Fatal(problems)
	}
	return program
}

func inApp(classes, term string) string {
	return "package App { interface 1 { } version 1 {\n" + classes + "\n} }\n" + term + " in version 1 of package App"
}

func contents(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func casePaths(t testing.TB) []string {
	paths, err := filepath.Glob("../../testdata/cases/core/*.batak")
	if err != nil || len(paths) == 0 {
		t.Fatal("no cases", err)
	}
	return paths
}

func markedAt(d *diag.Diagnostic, mark string) bool {
	line := d.Source.LineSpan(d.Source.Line(d.Span.Start))
	return strings.HasSuffix(d.Source.Text[line.Start:line.End], mark)
}

func TestCases(t *testing.T) {
	for _, path := range casePaths(t) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			text := contents(t, path)
			if strings.Contains(text, "// ERROR") {
				program, problems := checkText(text)
				if program != nil || slices.ContainsFunc(problems, func(d *diag.Diagnostic) bool { return !markedAt(d, "// ERROR") }) {
					t.Fatalf("want errors on the marked lines only, got %v", problems)
				}
				t.Log(problems)
				return
			}
			program := goodProgram(t, text)
			value, err := program.Run(t.Context())
			if strings.Contains(text, "// FAILS") {
				if d, ok := errors.AsType[*diag.Diagnostic](err); !ok || !markedAt(d, "// FAILS") {
					t.Fatalf("want a failure on the marked line, got %v", err)
				}
				return
			}
			want := strings.TrimSpace(contents(t, strings.TrimSuffix(path, "batak")+"out"))
			if err != nil || value.String() != want {
				t.Fatalf("got %v, %v; want %s", value, err, want)
			}
			last, _ := program.Term()
			for step, err := range program.Steps(t.Context()) {
				if err != nil || step.Before.String() != last.String() {
					t.Fatalf("after %s came %v, %v", last, step.Before, err)
				}
				last = step.After
			}
			if !last.IsValue() || last.String() != want {
				t.Errorf("the steps end in %s", last)
			}
		})
	}
}

func TestManual(t *testing.T) {
	programs := regexp.MustCompile("(?s)```\n(package .*?)// (gives|reports) (.*?)\n```").FindAllStringSubmatch(contents(t, "../../docs/calculi/calculus.md"), -1)
	if len(programs) != 7 {
		t.Fatalf("found %d programs, want the first and one for each repair", len(programs))
	}
	for _, p := range programs {
		if text, want := p[1], p[3]; p[2] == "reports" {
			if _, problems := checkText(text); len(problems) != 1 || string(problems[0].Code) != want {
				t.Errorf("got %v, want %s", problems, want)
			}
		} else if value, err := goodProgram(t, text).Run(t.Context()); err != nil || value.String() != want {
			t.Errorf("got %v, %v; want %s", value, err, want)
		}
	}
}

func TestJavaIsNamed(t *testing.T) {
	class := func(members string) string { return "class A extends Object { A() { super(); } " + members + " }" }
	body := func(text string) string { return class("Object f(Object x) { " + text + " }") }
	for text, want := range map[string]string{
		class("int f() { return this; }"):                      "the type `int`",
		class("void f() { }"):                                  "the type `void`",
		class("public Object f() { return this; }"):            "`public`",
		class("Object[] f() { return this; }"):                 "arrays",
		class("@Override A f() { return this; }"):              "annotations",
		class("A() { super(); }"):                              "more than one constructor",
		body("return 1;"):                                      "number literals",
		body(`return "a";`):                                    "string",
		body("return null;"):                                   "`null`",
		body("return x == x;"):                                 "`==`",
		body("return y -> x;"):                                 "lambdas",
		body("return f(x);"):                                   "without a receiver",
		body("return x instanceof A;"):                         "`instanceof`",
		body("if (x) { return x; } return x;"):                 "`if`",
		body("A y = x; return y;"):                             "statements",
		"interface I { }":                                      "interfaces",
		"public " + class(""):                                  "`public`",
		"class A<T> extends Object { }":                        "generics",
		"class A extends Object implements I { }":              "interfaces",
		"class A { }":                                          "without `extends`",
		"class A extends Object { }":                           "without a constructor",
		class("A f() { return this; } A f(A a) { return a; }"): "overloading",
	} {
		_, problems := checkText(inApp(text, "new Object()"))
		if len(problems) != 1 || problems[0].Code != "beyond-calculus" || !strings.Contains(problems[0].Message, want) {
			t.Errorf("%s\ngot %v, want one error about %s", text, problems, want)
		}
	}
}

func TestSyntaxErrors(t *testing.T) {
	for text, want := range map[string]string{
		inApp("class A extends Object { A f() { return ; } A g() { return this. ; } }", "new A("): "syntax-error syntax-error syntax-error",
		inApp("", strings.Repeat("(", 5000)+"new Object()"+strings.Repeat(")", 5000)):             "nesting-too-deep",
		"package App { version 1 { class A extends Object {":                                      "syntax-error",
		"package App { version 01 { } }":                                                          "bad-major",
	} {
		_, problems := checkText(text)
		var codes []string
		for _, d := range problems {
			codes = append(codes, string(d.Code))
		}
		if strings.Join(codes, " ") != want {
			t.Errorf("%.120s\ngot %v, want %s", text, problems, want)
		}
	}
}

// doubling is a program whose value is 2 to the power n objects deep.
func doubling(n int) string {
	return inApp(`
		class Z extends Object { Z() { super(); } Z twice() { return this; } }
		class S extends Z { Z p; S(Z p) { super(); this.p = p; } Z twice() { return new S(new S(this.p.twice())); } }`,
		"new S(new Z())"+strings.Repeat(".twice()", n))
}

func TestDeepValue(t *testing.T) {
	value, err := goodProgram(t, doubling(20)).Run(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	n, err := value.WriteTo(&text)
	if depth := strings.Count(text.String(), "App.S("); err != nil || int(n) != text.Len() || depth != 1<<20 {
		t.Errorf("wrote %d of %d bytes, %d deep: %v", n, text.Len(), depth, err)
	}
}

func TestEndlessRun(t *testing.T) {
	program := goodProgram(t, inApp("class A extends Object { A() { super(); } A f() { return this.f(); } }", "new A().f()"))
	_, err := program.Run(t.Context())
	if d, ok := errors.AsType[*diag.Diagnostic](err); !ok || d.Code != "too-deep" {
		t.Errorf("got %v, want too-deep", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := program.Run(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v after cancelling", err)
	}
}

func BenchmarkRun(b *testing.B) {
	for _, n := range []int{12, 16} {
		program := goodProgram(b, doubling(n))
		b.Run(fmt.Sprint(1<<n), func(b *testing.B) {
			for b.Loop() {
				if _, err := program.Run(b.Context()); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func FuzzCheck(f *testing.F) {
	for _, path := range casePaths(f) {
		f.Add(contents(f, path))
	}
	f.Fuzz(func(t *testing.T, text string) {
		program, problems := checkText(text)
		if (program == nil) != problems.HasErrors() {
			t.Fatalf("program %v with %v", program, problems)
		}
		if program != nil {
			_, _ = program.DeriveDeclarations()
		}
	})
}
