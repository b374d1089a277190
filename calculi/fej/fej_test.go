package fej_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/fej"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/testing/proptest"
)

func check(text string) (calculi.Program, diag.List) {
	return calculi.Check(fej.New(), diag.NewSource("test.fej", text))
}

// outcome returns a program's errors, or else how both its run and its steps end.
func outcome(t *testing.T, text string) string {
	t.Helper()
	program, problems := check(text)
	if program == nil {
		var lines []string
		for _, d := range problems {
			lines = append(lines, fmt.Sprintf("%s: %s", d.Code, d.Message))
		}
		return strings.Join(lines, "\n")
	}
	end, err := new(proptest.Case).Soundness(program, "failed-cast")
	if err != nil || end.Abandoned() {
		t.Fatalf("%s\nno ending: %v", text, err)
	}
	if end.Failure != nil {
		return string(end.Failure.Code)
	}
	return end.Value
}

// The lines of the cases' errors are checked with the whole tool, in cmd/internal/cli.
func TestCases(t *testing.T) {
	paths, _ := filepath.Glob("../../testdata/cases/fej/*.fej")
	if len(paths) == 0 {
		t.Fatal("no cases")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		want := `^failed-cast$`
		if out, err := os.ReadFile(strings.TrimSuffix(path, "fej") + "out"); err == nil {
			want = "^" + regexp.QuoteMeta(strings.TrimSpace(string(out))) + "$"
		} else if strings.Contains(string(text), "// ERROR") {
			want = `^[a-z-]+: .*\([\w-]+\)$`
		}
		if got := outcome(t, string(text)); !regexp.MustCompile(want).MatchString(got) {
			t.Errorf("%s: got %s, want %s", path, got, want)
		}
	}
}

func TestManual(t *testing.T) {
	page, err := os.ReadFile("../../docs/calculi/fej.md")
	found := regexp.MustCompile("(?s)```\n(interface .*?)// gives (.*?)\n").FindStringSubmatch(string(page))
	if found == nil {
		t.Fatal("no program", err)
	}
	if got := outcome(t, found[1]); got != found[2] {
		t.Errorf("got %s, want %s", got, found[2])
	}
}

func TestRules(t *testing.T) {
	const prelude = `
		interface I { int m(); }
		class A { }
		class B extends A { }
		expander X of A implements I { int m() { return 1; } }
	`
	for text, want := range map[string]string{
		`class C implements I { }`:                                                 `interface-not-implemented: .*ReallyImp\)`,
		`class C implements I { A m() { return new A(); } }`:                       `bad-override: .*ReallyImp\)`,
		`class C { A m() { return new A(); } } class D extends C implements I { }`: `bad-override: D inherits .*`,
		`interface J { A m(); } interface K extends I, J { }`:                      `bad-override: K inherits .*`,
		`interface J extends I { A m(); }`:                                         `bad-override: .*`,
		`interface J { int f(); int f(); }`:                                        `duplicate-declaration: .*IOK\)`,
		`interface J { int f(A a, B a); }`:                                         `duplicate-declaration: .*IOK\)`,
		`interface J extends K { } interface K extends J { }`:                      `cyclic-inheritance: .*`,
		`class C extends I { }`:                                                    `bad-type: .*`,
		`class C implements A { }`:                                                 `bad-type: .*`,
		`class C { X x; }`:                                                         `bad-type: .*`,
		`new I()`:                                                                  `bad-type: .*`,
		`new A() with B`:                                                           `bad-type: .*`,
		`expander Y of int { }`:                                                    `bad-type: .*XOK\)`,
		`expander Y of I { } of I { }`:                                             `bad-type: .*`,
		`expander A of B { }`:                                                      `duplicate-declaration: .*`,
		`expander Y of A { int f = 1; int f = 2; }`:                                `duplicate-declaration: .*XOK\)`,
		`expander Y of A { } of A { }`:                                             `duplicate-declaration: .*OOK\)`,
		`expander Y of A { } of B { } of B { }`:                                    `duplicate-declaration: .*OOK\)`,
		`expander Y of A { int f = 1 + 1; }`:                                       `default-not-a-value: .*XOK\)`,
		`expander Y of A { A f = this; }`:                                          `default-not-a-value: .*XOK\)`,
		`expander Y of A { B f = new A(); }`:                                       `type-mismatch: .*XOK\)`,
		`expander Y of A { int f; }`:                                               `syntax-error: .*no default.*`,
		`expander Y of A { } of B { int f = 1; }`:                                  `of-block-adds-member: .*`,
		`expander Y of A^X { } of B { }`:                                           `of-block-not-subtype: .*`,
		`expander Y of A { A f() { return new A(); } } of B { B f() { return peel this; } }`: `bad-override: .*Over2\)`,
		`expander Y of A { Object f() { return this; } }`:                                    `type-mismatch: .*ExpMethodOK\)`,
		`class C { Object f(I i) { return i; } }`:                                            `type-mismatch: .*MethodOK\)`,
		`class C { I f(Object^X x) { return x; } }`:                                          `type-mismatch: .*`,
		`expander Y of A implements { } of B { }`:                                            `syntax-error: .*`,
		`expander Y of I implements I { } new A() with X` + strings.Repeat(" with Y", 1000):  `nesting-too-deep: .*`,

		`1 with X`:                          `type-mismatch: .*T-With\)`,
		`peel (I) (new A() with X)`:         `peel-not-expanded: .*`,
		`new A() with X.m()`:                `syntax-error: a dot cannot follow.*`,
		`(B^X) (I) (new A() with X)`:        `failed-cast`,
		`(Object) (new A() with X)`:         `failed-cast`,
		`((Object^X) (new B() with X)).m()`: `1`,
		`(A) new B() with X`:                `new B\(\) with X`,
		`expander Y of A^X { I f = new B() with X; } (new A() with X with Y).f`: `new B\(\) with X`,
		`expander Y of A { int f = -1; } (new A() with Y).f`:                    `-1`,
		`package L { version 1 { interface J { } } version 2 { interface J { } } }
		 package M imports L { version 1 { class C { [1]L.J f([2]L.J j) { return j; } } } }`: `version-mismatch: .*`,
	} {
		if !strings.HasPrefix(text, "package") {
			text = prelude + text
		}
		if got := outcome(t, text); !regexp.MustCompile("^" + want + "$").MatchString(got) {
			t.Errorf("%s\ngot %s, want %s", strings.TrimPrefix(text, prelude), got, want)
		}
	}
}

func TestMismatchSaysWhatToDo(t *testing.T) {
	const prelude = `interface I { } class A { } class B { } expander X of A implements I { } class TakesI { I i; } class TakesAny { Object o; } `
	for term, want := range map[string]string{
		`new TakesAny(new A() with X)`:       "with `peel`",
		`new TakesI(new A())`:                "`… with X`",
		`new TakesAny((I) (new A() with X))`: "only classes are below Object",
		`new TakesI(new B())`:                "[]",
	} {
		if _, problems := check(prelude + term); len(problems) != 1 || !strings.Contains(fmt.Sprint(problems[0].Notes), want) {
			t.Errorf("%s: got %v, want the note %s", term, problems, want)
		}
	}
}

func TestLargePrograms(t *testing.T) {
	lattice := "interface L0 { } interface R0 { }\n" // with 2 to the power 60 paths
	for i := range 60 {
		lattice += fmt.Sprintf("interface L%d extends L%d, R%[2]d { } interface R%[1]d extends L%[2]d, R%[2]d { }\n", i+1, i)
	}
	for _, text := range []string{
		lattice + `interface M { int m(); } interface N extends L60, M { }
		class C implements N { int m() { return 7; } }
		((M) (N) new C()).m()`,

		`interface I { int m(); }
		class C implements I {
		  int m() { return 7; }
		  I wrap(I i, int n) { return n == 0 ? i : this.wrap((I) (i with X), n - 1); }
		}
		expander X of I implements I { }
		((I^X^X) new C().wrap(new C(), 50000)).m()`,
	} {
		program, problems := check(text)
		if program == nil {
			t.Fatal(problems)
		}
		if value, err := program.Run(t.Context()); err != nil || value.String() != "7" {
			t.Errorf("got %v, %v; want 7", value, err)
		}
	}
}
