package wf_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/diag"
)

func check(text string) diag.List {
	file, problems := coregi.New().Parse(diag.NewSource("test.coregi", text))
	if !problems.HasErrors() {
		_, problems = file.Check()
	}
	return problems
}

func render(problems diag.List) (text string) {
	for _, d := range problems {
		text += d.Render(diag.Plain)
	}
	return text
}

func accept(t *testing.T, text string) {
	t.Helper()
	if problems := check(text); len(problems) > 0 {
		t.Errorf("refused:\n%s", render(problems))
	}
}

// refuse returns the one error of a program.
func refuse(t *testing.T, text, criterion string) *diag.Diagnostic {
	t.Helper()
	problems := check(text)
	if len(problems) != 1 || !strings.HasSuffix(problems[0].Message, "("+criterion+")") {
		t.Fatalf("want one error of %s, got %d:\n%s", criterion, len(problems), render(problems))
	}
	if !strings.Contains(render(problems), "help: ") {
		t.Errorf("no advice:\n%s", render(problems))
	}
	return problems[0]
}

const prelude = `class A { } class B extends A { } class C extends B { } class D { } class E extends D { }
class Box<X> { } class Tin<X> extends Box<X> { } class Two<X, Y> { }
interface P { } interface Q extends P { } interface R { } interface Of<X> { }
`

// Each program holds «bad¦good». With the first it breaks the criterion, on that line; with the second it is accepted.
var criteria = []struct{ criterion, name, text string }{
	{"WF-CLASS-1", "own field", `class K { int f; A «f¦g»; }`},
	{"WF-CLASS-1", "field of a grandparent", "class K { int f; } class L extends K { }\nclass M extends L { int «f¦g»; }\nclass N extends M { }"},
	{"WF-CLASS-2", "overload", `class K { int m() { return 1; } int «m¦n»(A a) { return 2; } }`},
	{"WF-IFACE-1", "static overload", `interface I { static int m(); static int «m¦n»(A a); }`},
	{"Convention 3.5", "one interface", `interface I { int m(); static int «m¦n»(); }`},
	{"Convention 3.5", "two interfaces", "interface I { int m(); }\ninterface J { int «m¦n»(); }"},
	{"WF-IFACE-2", "in the arguments", `interface I<X> [Y where Y implements Of<Box<«Y¦X»>>] { }`},
	{"WF-IFACE-2", "on a parameter", `interface I<X> [Y where «X¦Y» implements P] { }`},
	{"WF-IFACE-2", "on a class", `interface I [Y where «A¦Y» implements P] { }`},
	{"WF-IFACE-2", "repeated", `interface J [X, Y] { } interface I [X, Y where Y*«Y¦X» implements J] { }`},
	{"WF-IFACE-3", "parameter and result", `interface I { «¦static» Box<This> m(Box<This> b); }`},
	{"WF-IFACE-3", "result", `interface I { «Of<This>¦This» m(); }`},
	{"WF-IFACE-3", "constraint", `interface I<X> { int m() where «This¦X» implements P; }`},
	{"WF-IFACE-3", "bound", `interface I<X> { <Z> int m() where Z extends «This¦X»; }`},

	{"WF-IMPL-1", "missing", `implementation Q [B] { } «¦implementation P [A] { }»`},
	{"WF-IMPL-1", "missing for many", "interface S extends Q { }\nimplementation Q [A] { } «¦implementation P [A] { }»\nimplementation S [A] { } implementation Q [B] { }"},
	{"WF-IMPL-1", "result blocks inheritance", "interface I { This m(); } interface J extends I { }\nimplementation I [A] { A m() { return this; } }\nimplementation J [«B¦A»] { }"},
	{"WF-IMPL-1", "condition", "implementation<X> P [Box<X>] where X implements P { }\nimplementation<X> Q [Box<X>] «¦where X implements Q» { }"},
	{"WF-IMPL-1", "instantiation", "interface I extends Of<A> { } implementation Of<A> [D] { } implementation Of<D> [A] { }\nimplementation I [«A¦D»] { }"},
	{"WF-IMPL-2", "only in the interface", `implementation<X> Of<X> [«A¦Box<X>»] { }`},
	{"WF-IMPL-2", "no dispatch type", "interface I [X, Y] { receiver X { int m(«¦Y y»); } }\nimplementation<Z> I [A, Box<Z>] { receiver A { int m(«¦Box<Z> y») { return 1; } } }«¦»"},
	{"WF-IMPL-3", "class type", `implementation<X> P [Box<X>] where «Tin<X>¦X» implements R { }`},

	{"WF-PROG-1", "same class", "implementation P [A] { }\nimplementation P [«A¦B»] { }"},
	{"WF-PROG-1", "crossed variables", "implementation<X> P [Two<X, A>] { }\nimplementation<X> P [Two<D, «X¦Box<X>»>] { }"},
	{"WF-PROG-1", "occurs check", "implementation<X> P [Two<X, X>] { }\nimplementation<X> P [Two<Box<X>, «Box<A>¦X»>] { }"},
	{"WF-PROG-1", "instance after", "implementation P [Box<A>] { }\nimplementation<X> P [«Box¦Tin»<X>] { }"},
	{"WF-PROG-1", "not also PROG-2", "implementation Of<A> [A] { }\nimplementation Of<D> [«A¦D»] { }"},
	{"WF-PROG-2", "instantiation", "implementation Of<A> [C] { } implementation Of<A> [B] { }\nimplementation Of<«D¦A»> [A] { }"},
	{"WF-PROG-2", "generic", "implementation<X> Of<X> [Box<X>] { }\nimplementation Of<A> [Tin<«D¦A»>] { }"},
	{"WF-PROG-2", "non-dispatch type", "interface I [X, Y] { receiver X { int m(); } } implementation I [A, D] { receiver A { int m() { return 1; } } }\n" +
		"implementation I [B, «E¦D»] { receiver B { int m() { return 2; } } }"},
	{"WF-PROG-3", "crossed", "interface I [X, Y] { } implementation I [B, D] { }\nimplementation I [A, E] { } «¦implementation I [B, E] { }»"},
	{"WF-PROG-3", "an instance is too little", "interface I [X, Y] { } implementation<X> I [Tin<X>, A] { }\n" +
		"implementation<X> I [Box<X>, B] { } implementation«¦<X>» I [Tin<«D¦X»>, B] { }"},
	{"WF-PROG-4", "added", "implementation<X> R [Box<X>] «¦where X implements Q» { }\nimplementation<Y> R [Tin<Y>] where Y implements P { }«¦»"},
	{"WF-PROG-4", "general one last", "implementation<X> R [Tin<X>] where X extends B { }\nimplementation<X> R [Box<X>] where X extends «A¦C» { }"},
	{"WF-PROG-4", "constraint on a class after unifying", "implementation<X> R [Tin<X>] where X implements P { }\nimplementation R [Box<A>] { } «¦implementation P [A] { }»"},
	{"WF-PROG-4", "bound of a class after unifying", "class K<X> extends Two<X, Box<X>> { } implementation<X, Y> R [Two<X, Y>] where X extends B { }\n" +
		"implementation<X> R [K<X>] where X extends «D¦A» { }"},
	{"WF-PROG-5", "classes", `class K extends «L¦A» { } class L extends K { }`},
	{"WF-PROG-5", "interfaces", `interface I extends «J¦P» { } interface J extends I { }`},
	{"WF-PROG-6", "diamond", "interface I<X> extends Of<X> { } interface J extends Of<A> { }\ninterface K extends I<«D¦A»>, J { }\ninterface L extends K, P { }"},
	{"WF-PROG-7", "parents", "interface I extends Q, «R¦P» { This m(This x); }\ninterface J extends I { }"},
	{"WF-PROG-7", "constraint", `interface I<X> extends P, R where X extends Box<«This¦A»> { }`},
	{"WF-PROG-7", "grandparents", "interface J extends P, R { }\ninterface I extends J { This m(«This¦A» x); }"},

	{"WF-TENV-1", "itself", `class K<X> where X extends «X¦Box<X>» { }`},
	{"WF-TENV-1", "closed by a method", "class K<X, Y> where X extends Y {\n<Z> int m() where Y extends Z, Z extends «X¦A» { return 1; } }"},
	{"WF-TENV-1", "not again in methods", "class K<X, Y> where X extends Y, Y extends «X¦A» {\nint m() where X implements P { return 1; } }"},
	{"WF-TENV-2", "one class", `class K<X> extends Box<K<«K<X>¦X»>> { }`},
	{"WF-TENV-2", "two classes", "class K<X> extends Box<L<«Box<X>¦X»>> { }\nclass L<X> extends Box<K<X>> { } class M<X> extends K<Box<X>> { }"},
	{"WF-TENV-2", "under an interface", `class K<X, Y> extends Box<Of<K<«Of<X>, Y¦Of<Y>, Y»>>> { }`},
	{"WF-TENV-3", "classes", `class K<X> where X extends B, X extends «D¦A» { }`},
	{"WF-TENV-3", "variables", `interface I { <X, Y, Z> int m() where X extends Y, X extends Z«¦, Y extends Z»; }`},
	{"WF-TENV-3", "implementation", `implementation<X> P [Box<X>] where X extends A, X extends «D¦R» { }`},
	{"WF-TENV-4", "through a variable", `interface I extends Of<A> { } class K<X, Y> where X extends Y, Y extends I, X extends Of<«D¦A»> { }`},
	{"WF-TENV-5", "inherited result", "interface I { This m(); } interface J extends I { }\nclass K<X> where X «extends¦implements» J { }"},
	{"WF-TENV-6", "two constraints", `class K<X, Y> where X extends Y, X implements Of<A>, Y implements Of<«D¦A»> { }`},
	{"WF-TENV-6", "superconstraint", `interface I extends Of<A> { } class K<X, Y> where X implements I, «X¦Y» implements Of<D> { }`},
	{"WF-TENV-6", "covariant non-dispatch type", "interface I [X, Y] { receiver X { «Y¦A» m(); } }\nclass K<X, Y, Z> where X*Y implements I, X*Z implements I { }«¦»"},
	{"WF-TENV-6", "superinterfaces", "interface I [X, Y where X implements Of<A>, «X¦Y» implements Of<D>] { }\ninterface J [X, Y where X*Y implements I] { }"},
	{"WF-TENV-6", "implementation above", "implementation<X> Of<X> [Box<X>] { }\nclass K<X, Y> where Y extends Tin<X>, Y implements Of<«A¦X»> { }"},
	{"WF-TENV-6", "implementation below", "interface I<Z> [X, Y] { } implementation I<A> [B, Object] { }\nclass K<Y> where A*Y implements I<«D¦A»> { }"},
}

// The error is due on the line of the last choice, which may be an empty one.
func TestCriteria(t *testing.T) {
	choice := regexp.MustCompile(`«(.*?)¦(.*?)»`)
	for _, c := range criteria {
		t.Run(c.criterion+"/"+c.name, func(t *testing.T) {
			text := prelude + c.text
			accept(t, choice.ReplaceAllString(text, "$2"))
			d := refuse(t, choice.ReplaceAllString(text, "$1"), c.criterion)
			if got, want := d.Source.Line(d.Span.Start), 1+strings.Count(text[:strings.LastIndex(text, "«")], "\n"); got != want {
				t.Errorf("want line %d:\n%s", want, d.Render(diag.Plain))
			}
		})
	}
}

// The implementation that an error offers mends the program, once its bodies are filled in.
func TestOfferedImplementation(t *testing.T) {
	for _, c := range []struct{ criterion, text, want string }{
		{
			"WF-IMPL-1",
			`interface I<Y> { static int s(); <X> int m(X x, Y y, This t) where X extends A; } interface J<Y> extends I<Y> { }
			implementation<X> J<X> [Box<X>] where X implements P { }`,
			"implementation<X> I<X> [Box<X>] where X implements P { static int s() { return …; } <X2> int m(X2 x, X y, Box<X> t) where X2 extends A { return …; } }",
		},
		{
			"WF-PROG-3",
			`interface I [X, Y] { receiver X { int m(Y y); } }
			implementation<X> I [Tin<X>, A] where X implements P, X implements R { receiver Tin<X> { int m(A y) { return 1; } } }
			implementation<Y, X> I [Box<Y>, Tin<X>] { receiver Box<Y> { int m(Tin<X> y) { return 1; } } }
			implementation<Z> I [Box<Z>, B] where Z implements P, Z extends D { receiver Box<Z> { int m(B y) { return 1; } } }`,
			"implementation<Z> I [Tin<Z>, B] where Z implements P { receiver Tin<Z> { int m(B y) { return …; } } }",
		},
	} {
		t.Run(c.criterion, func(t *testing.T) {
			d := refuse(t, prelude+c.text, c.criterion)
			if !slices.ContainsFunc(d.Notes, func(note string) bool { return strings.Contains(note, "add `"+c.want+"`") }) {
				t.Errorf("want an offer of %s:\n%s", c.want, d.Render(diag.Plain))
			}
			accept(t, prelude+c.text+strings.ReplaceAll(c.want, "…", "0"))
		})
	}
}

func TestReleases(t *testing.T) {
	const packages = `package Base { version 1 { class A { } class B extends A { } interface I [X, Y] { } } }
package Left imports Base { version 1 { implementation [1]Base.I [[1]Base.A, [1]Base.B] { } } }
package Right imports Base { version 1 { implementation [1]Base.I [[1]Base.B, [1]Base.A] { } } }
package App imports Base, Left, Right { version 1 { %s } }`
	d := refuse(t, fmt.Sprintf(packages, ""), "WF-PROG-3")
	for _, want := range []string{"test.coregi:3:", "at test.coregi:2", "[1]Left is imported by [1]App", "[1]Right is imported by [1]App"} {
		if text := d.Render(diag.Plain); !strings.Contains(text, want) {
			t.Errorf("want %q in:\n%s", want, text)
		}
	}
	accept(t, fmt.Sprintf(packages, "implementation [1]Base.I [[1]Base.B, [1]Base.B] { }"))
}

func TestSeparateMistakes(t *testing.T) {
	problems := check(prelude + "implementation P [A] { } implementation P [A] { } implementation P [D] { } implementation P [D] { }")
	if len(problems) != 2 {
		t.Errorf("want two errors:\n%s", render(problems))
	}
}

func BenchmarkThousandImplementations(b *testing.B) {
	for name, line := range map[string]string{
		"siblings":    "class K%d extends A { } implementation Of<A> [K%[1]d] { }",
		"instances":   "class K%d { } implementation P [Box<K%[1]d>] { }",
		"conditional": "class K%d<X> { } implementation<X> Of<A> [K%[1]d<X>] where X implements Of<A> { }",
		"two heads":   "class K%d extends D { } implementation I [A, K%[1]d] { }",
	} {
		var text strings.Builder
		text.WriteString(prelude + "interface I [X, Y] { } implementation I [A, D] { } implementation Of<A> [A] { }\n")
		for i := range 1000 {
			fmt.Fprintf(&text, line+"\n", i)
		}
		b.Run(name, func(b *testing.B) {
			for range b.N {
				if problems := check(text.String()); len(problems) > 0 {
					b.Fatal(problems)
				}
			}
		})
	}
}
