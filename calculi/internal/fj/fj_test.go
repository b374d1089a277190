package fj_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/diag"
)

const classes = `class A { } class B extends A { } class C extends A { }
class Box { int n; int down(int k) { return k <= 0 ? this.n : this.down((k) - 1); } }
`

func good(t *testing.T, text string) calculi.Program {
	t.Helper()
	program, problems := check(text)
	if program == nil {
		t.Fatalf("%.80s: %v", text, problems)
	}
	return program
}

func run(t *testing.T, text string) string {
	t.Helper()
	value, err := good(t, text).Run(t.Context())
	if d := (*diag.Diagnostic)(nil); errors.As(err, &d) {
		return string(d.Code)
	} else if err != nil {
		t.Fatal(err)
	}
	return value.String()
}

func TestValues(t *testing.T) {
	for term, want := range map[string]string{
		`1 + 2 * 3 - 8 / 2 % 3`:                  `6`,
		`10 - (3 - 2) - -1`:                      `10`,
		`2147483647 + 1`:                         `-2147483648`,
		`-2147483648 / -1`:                       `-2147483648`,
		`-(-(2)) + -7 % 2 + -7 / 2`:              `-2`,
		`0xFFFFFFFF + 010 + 0b11 + 1_0`:          `20`,
		`1 < 2 == 2 >= 2 && !(1 > 2) != false`:   `true`,
		`false && 1 / 0 == 0 || true || 1/0 > 0`: `true`,
		`1 + 2 + "a" + 1 + true`:                 `"3a1true"`,
		`"a" + "b" == "ab"`:                      `true`,
		`"\t\"\\\0é" + "\ud83d" + "\ude00"`:      `"\t\"\\\u0000é😀"`,
		`"\ud83d"`:                               `"\ud83d"`,
		`false ? 1 : true ? 2 : 1 / 0`:           `2`,
		`(true ? (A) new B() : new C())`:         `new B()`,
		`1 < 2 ? new C() : (A) new B()`:          `new C()`,
		`new Box(-4).down(3)`:                    `-4`,
		`1 % 0`:                                  `division-by-zero`,
		`(B) (A) new C()`:                        `failed-cast`,
	} {
		if got := run(t, classes+term); got != want {
			t.Errorf("%s = %s, want %s", term, got, want)
		}
		// Each term on the way keeps a type, and prints as a program with the same outcome.
		for step, err := range good(t, classes+term).Steps(t.Context()) {
			if err != nil {
				break
			}
			if _, err := step.After.Type(); err != nil {
				t.Errorf("%s: %v", step.After, err)
			}
			if got := run(t, classes+step.After.String()); got != want {
				t.Errorf("%s steps to %s, which gives %s", term, step.After, got)
			}
		}
	}
}

func TestLongChains(t *testing.T) {
	for link, c := range map[string]struct{ last, want string }{
		"1 + ": {"0", "10000"}, "true && ": {"false", "false"}, `"" + `: {"1", `"1"`}, "false ? 1 : ": {"2", "2"},
	} {
		if got := run(t, strings.Repeat(link, 10_000)+c.last); got != c.want {
			t.Errorf("%s… = %s, want %s", link, got, c.want)
		}
	}
}

func TestLongStrings(t *testing.T) {
	const builders = `class S {
		String after(String s, int n) { return n == 0 ? s : this.after(s + n % 10, n - 1); }
		String before(String s, int n) { return n == 0 ? s : n % 10 + this.before(s, n - 1); }
		String twice(String s) { return this.twice("" + s + "" + s); }
	} `
	digits := strings.Repeat("0987654321", 1000)
	for term, want := range map[string]string{
		`new S().after("", 10000)`:                              `"` + digits + `"`,
		`new S().before("!", 10000)`:                            `"` + digits + `!"`,
		`new S().after("", 1000) == new S().before("", 1000)`:   "true",
		`new S().after("a", 1000) == new S().before("a", 1000)`: "false",
		`new S().twice("a")`:                                    "string-too-long",
	} {
		if got := run(t, builders+term); got != want {
			t.Errorf("%s = %.60s, want %.60s", term, got, want)
		}
	}
}

func TestLongDerivationIsRefused(t *testing.T) {
	chain := strings.Repeat(`"`+strings.Repeat("a", 1000)+`" + `, 1000) + "1"
	program := good(t, "class A { String m() { return "+chain+"; } } "+chain)
	_, ofExpression := program.Derive()
	_, ofDeclarations := program.DeriveDeclarations()
	for _, err := range []error{ofExpression, ofDeclarations} {
		if d, ok := errors.AsType[*diag.Diagnostic](err); !ok || d.Code != "derivation-too-large" {
			t.Errorf("got %v", err)
		}
	}
}

func TestOneMistakeGivesOneError(t *testing.T) {
	for text, want := range map[string]diag.Code{
		`1 + true + 2`:                        "bad-operand",
		`"a" + new A()`:                       "bad-operand",
		`new A() == new A()`:                  "bad-operand",
		`"a" < "b"`:                           "bad-operand",
		`!1`:                                  "bad-operand",
		`1 ? 2 : 3`:                           "type-mismatch",
		`true ? new B() : new C()`:            "type-mismatch",
		`true ? 1 : new Object()`:             "type-mismatch",
		`(Object) "a"`:                        "invalid-cast",
		`(int) -1`:                            "invalid-cast",
		`"a".length()`:                        "unknown-member",
		`new Box()`:                           "no-matching-call",
		`2147483648`:                          "number-out-of-range",
		`1L`:                                  "beyond-calculus",
		`'a'`:                                 "beyond-calculus",
		`1 & 2`:                               "beyond-calculus",
		`1 + * 2`:                             "syntax-error",
		`1 2`:                                 "syntax-error",
		`new String()`:                        "bad-type",
		`class String { }`:                    "duplicate-declaration",
		`trait A { }`:                         "duplicate-declaration",
		`class D extends Box { int n; }`:      "duplicate-declaration",
		`class D { int n; D() { super(); } }`: "constructor-not-canonical",
		`trait T { } new T()`:                 "bad-type",
		`trait T extends Object { }`:          "bad-type",
		`trait T extends U { }`:               "unknown-class",
		`trait T extends U {} trait U extends T {}`:        "cyclic-inheritance",
		`class D extends Box { int down() { return 1; } }`: "bad-override",
		strings.Repeat("!", 5000) + "true":                 "nesting-too-deep",
		strings.Repeat("1+", 100_001) + "1":                "nesting-too-deep",
	} {
		if _, problems := check(classes + text); len(problems) != 1 || problems[0].Code != want {
			t.Errorf("%.60s: want one %s, got %v", text, want, problems)
		}
	}
}

func release(name string, major int, dependencies ...calculi.ID) calculi.Release {
	return calculi.Release{ID: calculi.ID{Package: name, Major: major}, Version: "1.0.0", Dependencies: dependencies}
}

func stored(t *testing.T, b calculi.Build, r calculi.Release, text string) calculi.Stored {
	t.Helper()
	result := b.Check(r, []*diag.Source{diag.NewSource("main.plain", text)})
	if result.Interface == "" {
		t.Fatal(result.Diagnostics)
	}
	s := calculi.Stored{ID: r.ID, Text: diag.NewSource("stored", result.Interface)}
	b.AddInterface(r, s.Text)
	return s
}

func TestOutlineIsReadBack(t *testing.T) {
	b, base := plain().NewBuild(), release("json-lib", 1)
	user := release("User", 2, base.ID)
	stored(t, b, base, `class Top { int n; int get() { return this.n; } } trait T { }`)
	got := stored(t, b, user, `class Sub extends [1]json_lib.Top { // a comment
		Sub(int n) { super(n); } [2]User.Sub me([1]json_lib.T t) { return (Sub) this; } }`)
	want := "// batak interface, format 1\nclass Sub extends [1]json-lib.Top {\n  Sub me([1]json-lib.T t);\n}\n"
	if diff := cmp.Diff(want, got.Text.Text); diff != "" {
		t.Error(diff)
	}
	stored(t, b, release("App", 1, user.ID), `new [2]User.Sub(3).get()`)
}

func TestCompare(t *testing.T) {
	const before = `class P { int x; P m(int a) { return this; } } trait T { }`
	for _, c := range []struct{ old, with, want string }{
		{"int a", "int b", "[]"},
		{"class P", "class P extends Object", "[]"},
		{"int a", "String a", "[P.m(int) true]"},
		{"int x;", "int x; int y;", "[P.new(int) true P.y false]"},
		{"int x;", "int x; int k() { return 1; }", "[P.k() false]"},
		{"T { }", "T { P k(); }", "[T.k() true]"},
		{"trait T", "trait U", "[T true U false]"},
	} {
		old := stored(t, plain().NewBuild(), release("Lib", 1), before)
		now := stored(t, plain().NewBuild(), release("Lib", 2), strings.Replace(before, c.old, c.with, 1))
		changes, err := plain().Compare(calculi.API{Stored: old}, calculi.API{Stored: now})
		var got []string
		for _, change := range changes {
			got = append(got, fmt.Sprintf("%s %t", change.Member, change.Breaking))
		}
		if err != nil || fmt.Sprint(got) != c.want {
			t.Errorf("%s: got %v, %v; want %s", c.with, got, err, c.want)
		}
	}
}
