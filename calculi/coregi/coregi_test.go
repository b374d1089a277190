package coregi_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/testing/proptest"
)

func checkText(text string) (calculi.Program, diag.List) {
	return calculi.Check(coregi.New(), diag.NewSource("test.coregi", text))
}

// expect holds a pattern against a program's errors, or else against how both its run and its steps end.
func expect(t *testing.T, text, want string) {
	t.Helper()
	var lines []string
	program, problems := checkText(text)
	for _, d := range problems {
		lines = append(lines, fmt.Sprintf("%s: %s", d.Code, d.Message))
	}
	got := strings.Join(lines, "\n")
	if program != nil {
		end, err := new(proptest.Case).Soundness(program, "failed-cast")
		if err != nil || end.Abandoned() {
			t.Errorf("%s\nno ending: %v", text, err)
			return
		}
		if got = end.Value; end.Failure != nil {
			got = string(end.Failure.Code)
		}
	}
	if !regexp.MustCompile("^(" + want + ")$").MatchString(got) {
		t.Errorf("%s\ngot  %s\nwant %s", text, got, want)
	}
}

// The lines of the cases' errors are checked with the whole tool, in cmd/internal/cli.
func TestCases(t *testing.T) {
	paths, _ := filepath.Glob("../../testdata/cases/coregi/*.coregi")
	if len(paths) == 0 {
		t.Fatal("no cases")
	}
	criterion := regexp.MustCompile(`^wf_[a-z]+_\d`)
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		want := "failed-cast"
		if out, err := os.ReadFile(strings.TrimSuffix(path, "coregi") + "out"); err == nil {
			want = regexp.QuoteMeta(strings.TrimSpace(string(out)))
		} else if strings.Contains(string(text), "// ERROR") {
			rule := strings.ToUpper(strings.ReplaceAll(criterion.FindString(filepath.Base(path)), "_", "-"))
			want = `[a-z-]+: .*\(` + rule + `.*\)`
		}
		expect(t, string(text), want)
	}
}

func TestManual(t *testing.T) {
	page, err := os.ReadFile("../../docs/calculi/coregi.md")
	found := regexp.MustCompile("(?s)```\n(class .*?)// gives (.*?)\n").FindStringSubmatch(string(page))
	if found == nil {
		t.Fatal("no program", err)
	}
	expect(t, found[1], regexp.QuoteMeta(found[2]))
}

const prelude = `
	class A { } class B extends A { } class C extends A { }
	class Box<X> { X item; }
	interface Named { String name(); }
	interface Meets [X, Y] { receiver X { String meet(Y y); } }
`

func TestSyntax(t *testing.T) {
	for text, want := range map[string]string{
		`new Box(new A())`:                                    `wrong-number-of-types: Box takes 1 type argument, but is given 0 .*`,
		`new Box<>(new A())`:                                  `wrong-number-of-types: type arguments are never inferred`,
		`new Object<A>()`:                                     `wrong-number-of-types: .*`,
		`new Box<int>(1)`:                                     `bad-type: int is a primitive type.*`,
		`new Named()`:                                         `bad-type: .*`,
		`Named[A, B].name()`:                                  `wrong-number-of-types: Named has 1 implementing type.*`,
		`Named[String].name()`:                                `bad-type: .*`,
		`Named[A].name::Named()`:                              `syntax-error: a static call has already named its interface`,
		`class D<X, X> { }`:                                   `duplicate-declaration: .*`,
		`class D<X> { X<A> f; }`:                              `wrong-number-of-types: .*`,
		`class D<X> extends X { }`:                            `bad-type: X is a type variable.*`,
		`class D<X extends A> { }`:                            `syntax-error: a type parameter has no bound.*`,
		`class D<X> { X f() { return new X(); } }`:            `bad-type: X is a type variable.*`,
		`class D<X> where X implements Meets { }`:             `wrong-number-of-types: .*`,
		`class D<X> where X implements A { }`:                 `bad-type: .*`,
		`class D where B extends A { }`:                       `bad-type: only a type variable.*`,
		`class D where Named implements Named { }`:            `bad-type: .*`,
		`class D implements Named { }`:                        `syntax-error: .*does not list its interfaces`,
		`class D { D() { super(); } }`:                        `beyond-calculus: .*no constructor`,
		`class D { static int f; }`:                           `beyond-calculus: .*no static members`,
		`class D { <X> int f() { return 1; } X g; }`:          `unknown-class: .*`,
		`interface I extends Meets { }`:                       `wrong-number-of-types: .*`,
		`interface I [X, Y] { int f(); }`:                     `syntax-error: .*which one receives it`,
		`interface I<E> [X] { receiver E { } }`:               `bad-type: E is not an implementing type.*`,
		`interface I [X where X extends A] { }`:               `syntax-error: .*`,
		`interface I extends J { } interface J extends I { }`: `cyclic-inheritance: .*WF-PROG-5\)`,
		`implementation Named [A, B] { }`:                     `wrong-number-of-types: .*`,
		`implementation<X> Named [X] { }`:                     `bad-type: .*`,
		`implementation Meets [A, B] { receiver C { } }`:      `bad-type: C is not an implementing type.*`,
		`class D { boolean f(int a, int b) { return (a < b) == b > a; } } new D().f(1, 2)`: `true`,
		`(Box<Box<A>>) (Object) new Box<Box<A>>(new Box<A>(new B()))`:                      `new Box<Box<A>>\(new Box<A>\(new B\(\)\)\)`,
	} {
		expect(t, prelude+text, want)
	}
}

func TestDispatch(t *testing.T) {
	const named = `implementation Named [A] { String name() { return "a"; } }
		implementation Named [B] { String name() { return "b"; } }`
	for text, want := range map[string]string{
		// One call meets several classes.
		named + `class D { String f(A a) { return a.name(); } } new D().f(new B()) + new D().f(new C()) + new D().f(new B())`: `"bab"`,
		// A call keeps its binding when the receiver narrows to a class with a method of that name.
		named + `class D extends A { int name() { return 1; } String f(A a) { return a.name(); } }
			new D().f(new D()) + new D().name() + new D().name::Named()`: `"a1a"`,
		// Type arguments take part.
		`implementation Named [Box<A>] { String name() { return "a"; } } implementation Named [Box<B>] { String name() { return "b"; } }
			class D extends Box<B> { } new Box<A>(new B()).name() + new D(new B()).name()`: `"ab"`,
		`class D { <X> Box<X> wrap(X x) { return new Box<X>(x); } } new D().<Box<A>>wrap(new D().<A>wrap(new B()))`: `new Box<Box<A>>\(new Box<A>\(new B\(\)\)\)`,
		// A method's type variable hides its class's, and neither captures the other.
		`class D<X> { X item; <X> Box<X> wrap(X x) { return new Box<X>(x); } } new D<A>(new A()).<B>wrap(new B())`: `new Box<B>\(new B\(\)\)`,
		`class D<X> { X item; <Y> X get(Y y) { return this.item; } <Y> Y back(Y y) { return new D<Y>(y).<A>get(new A()); } }
			new D<A>(new A()).<B>back(new B())`: `new B\(\)`,
		// Two instances of one class meet at Object.
		`interface Same { int same(This other); } implementation Same [Object] { int same(Object other) { return 0; } }
			implementation<X> Same [Box<X>] { int same(Box<X> other) { return 1; } }
			new Box<A>(new A()).same(new Box<B>(new B())) + 10 * new Box<A>(new A()).same(new Box<A>(new B()))`: `10`,
		`interface Coded { static int code(); } implementation Coded [Object] { static int code() { return 1; } }
			implementation Coded [A] { static int code() { return 2; } } Coded[Named].code() + 10 * Coded[B].code()`: `21`,
		`(Box<A>) (Object) new Box<B>(new B())`: `failed-cast`,
	} {
		expect(t, prelude+text, want)
	}
}

func TestGrowingTypes(t *testing.T) {
	const growing = prelude + `
		class Two<X, Y> { <Z> Two<Two<X, Y>, Two<X, Y>> up() { return new Two<Two<X, Y>, Two<X, Y>>(); } int one() { return 1; } }
		class D { <X> Object wrap(int n) { return n == 0 ? (Object) new Two<X, A>() : this.<Box<X>>wrap(n - 1); } }`
	doubled := "new Two<A, A>()" + strings.Repeat(".<A>up()", 60)
	for term, want := range map[string]string{
		"class E<X> { int m() { return new Two<X, X>()" + strings.Repeat(".<A>up()", 60) + ".one(); } } new E<A>().m()": "1",
		doubled + ".one()":       "1",
		doubled + ".two()":       "unknown-member",
		"(A) " + doubled:         "failed-cast",
		"new D().<A>wrap(-1)":    "type-too-deep",
		"new D().<A>wrap(14000)": "new Two<" + strings.Repeat("Box<", 14_000) + "A" + strings.Repeat(">", 14_000) + ", A>()",
	} {
		var got string
		if program, problems := checkText(growing + term); program == nil {
			got = string(problems[0].Code)
		} else if value, err := program.Run(t.Context()); err != nil {
			got = string(err.(*diag.Diagnostic).Code)
		} else {
			got = value.String()
		}
		if got != want {
			t.Errorf("%.40s: got %.40s, want %.40s", term, got, want)
		}
	}
}

func TestFailedCastNamesTheCondition(t *testing.T) {
	program, _ := checkText(prelude + `implementation<X> Named [Box<X>] where X implements Named { String name() { return ""; } }
		(Named) new Box<A>(new A())`)
	_, err := program.Run(t.Context())
	if notes := fmt.Sprint(err.(*diag.Diagnostic).Notes); !strings.Contains(notes, "applies only if `A implements Named`") {
		t.Errorf("got %s", notes)
	}
}

// The time of a run should not grow with the number of implementations that it does not use.
func BenchmarkDispatch(b *testing.B) {
	for _, n := range []int{1, 30, 300} {
		text := []byte("interface Counts { int count(int n); }\n")
		for i := range n {
			text = fmt.Appendf(text, "class C%d { } implementation Counts [C%[1]d] { int count(int n) { return n == 0 ? 0 : this.count(n - 1); } }\n", i)
		}
		program, problems := checkText(string(text) + "new C0().count(50000)")
		if program == nil {
			b.Fatal(problems)
		}
		b.Run(fmt.Sprint(n, " implementations"), func(b *testing.B) {
			for b.Loop() {
				if _, err := program.Run(b.Context()); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
