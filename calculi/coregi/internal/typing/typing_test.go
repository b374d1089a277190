package typing_test

import (
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/diag"
)

const prelude = `
class A { }  class B extends A { }  class B2 extends A { }  class C { }
class Box<X> { X item; <Y> Y pick(X x, Y y) { return y; } }
class Cage<X> where X implements Show { }
class Pen<X> where X extends A { }
class Knot extends Box<Knot> { }
interface Show { String show(); }
interface Eq { boolean eq(This that); }
interface Copy { This copy(); }
interface Merge { This merge(This that); }
interface Make { static This make(); }
interface Source<X> { X draw(); }
interface Yield [X, Y] { receiver X { Y reap(); } }
implementation Show [A] { String show() { return "a"; } }
implementation<X> Show [Box<X>] where X implements Show { String show() { return this.item.show(); } }
implementation Eq [A] { boolean eq(A that) { return true; } }
implementation Copy [A] { A copy() { return this; } }
implementation Copy [B] { B copy() { return this; } }
implementation Merge [A] { A merge(A that) { return that; } }
implementation Merge [B] { B merge(B that) { return that; } }
implementation Make [A] { static A make() { return new A(); } }
implementation<X> Source<X> [Box<X>] { X draw() { return this.item; } }
implementation Yield [A, C] { receiver A { C reap() { return new C(); } } }
`

func check(text string) (calculi.Program, diag.List) {
	return calculi.Check(coregi.New(), diag.NewSource("test.coregi", text))
}

func TestMinimalTypes(t *testing.T) {
	for _, test := range []struct{ text, want string }{
		{`new B().copy()`, "B"},
		{`new B2().copy()`, "A"},
		{`((Copy) new B()).copy()`, "Copy"},
		{`new B().merge(new B())`, "B"},
		{`new B().merge(new B2())`, "A"},
		{`new B().eq(new B2())`, "boolean"},
		{`new B().reap()`, "C"},
		{`new Box<B>(new B()).draw()`, "B"},
		{`((Source<B>) new C()).draw()`, "B"},
		{`Make[A].make()`, "A"},
		{`new Box<Show>(new B()).show()`, "String"},
		{`true ? new B() : (Show) new A()`, "Show"},
		{`class D extends A { int show() { return 1; } } new D().show()`, "int"},
		{`class D extends A { int show() { return 1; } } new D().show::Show()`, "String"},
		{`class D { <Y> A f(Box<Y> b) { return b.<A>pick(b.item, new B()); } } 0`, "int"},
		{`class D<X> { <X> X f(X x) { return x; } } new D<A>().<C>f(new C())`, "C"},
		{`class D<Y> extends Box<Y> { <Z> Z pick(Y x, Z z) { return z; } } 0`, "int"},
		{`class D { Show f() { return new A(); } } class E extends D { B f() { return new B(); } } new E().f()`, "B"},
		{`class D { <X, Y> X f(Y y) where Y extends X, X implements Copy { return y.copy(); } } 0`, "int"},
		{`class D { <X, Y> Y f(X x) where X*Y implements Yield { return x.reap(); } } new D().<B, C>f(new B())`, "C"},
		{`class D<X> { X x; A f() where X extends Box<B> { return this.x.item; } } 0`, "int"},
		{`class D { <X, Y> boolean f(X x, Y y) where X extends B, Y extends B2 { return x.eq(y); } } 0`, "int"},
	} {
		program, problems := check(prelude + test.text)
		if len(problems) > 0 {
			t.Errorf("%s: %v", test.text, problems)
			continue
		}
		term, err := program.Term()
		if err != nil {
			t.Fatalf("%s: %v", test.text, err)
		}
		if got, err := term.Type(); err != nil || got.String() != test.want {
			t.Errorf("%s: got %v (%v), want %s", test.text, got, err, test.want)
		}
	}
}

// expectOne checks that a program has one error, whose text has each of the parts of want between bars.
func expectOne(t *testing.T, prelude, text, want string) {
	t.Helper()
	_, problems := check(prelude + text)
	if len(problems) != 1 {
		t.Errorf("%s: got %d errors: %v", text, len(problems), problems)
		return
	}
	got := problems[0].Render(diag.Plain)
	for part := range strings.SplitSeq(want, "|") {
		if !strings.Contains(got, part) {
			t.Errorf("%s: no %q in\n%s", text, part, got)
		}
	}
}

func TestErrors(t *testing.T) {
	for _, test := range []struct{ text, want string }{
		{`new C().show() + 1`, "missing-implementation|ALG-MTYPE-IFACE|add `implementation Show [C] { … }`"},
		{`new Box<Box<C>>(new Box<C>(new C())).show()`, "only if `C implements Show`|implementation Show [C]"},
		{`class D { String f(Knot k) { return k.show(); } } 0`, "only from itself|implementation Show [Knot]"},
		{`class D { <X> String f(X x) { return x.show(); } } 0`, "add `where X implements Show`"},
		{`class D { boolean f(Eq a) { return a.eq(a); } } 0`, "binary method|where T implements Eq"},
		{`new C().eq(new A())`, "implementation Eq [C]"},
		{`new B().eq(new C())`, "type-mismatch|the type C, but A is wanted"},
		{`new B().eq(1)`, "type-mismatch|the type int, but A is wanted"},
		{`new B().eq(nothing)`, "unknown-variable"},
		{`new B().eq()`, "no-matching-call"},
		{`new C().reap()`, "implementation Yield [C, …]"},
		{`(1).show()`, "unknown-member|not an object"},
		{`new A().shoe()`, "unknown-member|did you mean show?"},
		{`new A().make()`, "Make[…].make(…)"},
		{`new A().show::Eq()`, "e.show::Show(…)"},
		{`Show[A].show()`, "no static method show"},
		{`Make[B].make()`, "ALG-MTYPE-STATIC|ENT-UP|implementation Make [B]"},
		{`Make[Make].make()`, "has a static method"},
		{`new Cage<C>().nothing`, "OK-CLASS|implementation Show [C]"},
		{`new Pen<C>()`, "unmet-bound|C extends A"},
		{`new Box<Show>(new C())`, "type-mismatch|EXP-ALG-NEW|implementation Show [C]"},
		{`new Box<Source<A>>(new Box<B>(new B()))`, "what holds is `Box<B> implements Source<B>`|make the type arguments agree"},
		{`new Box<A>(new A()).pick(new A(), new A())`, "method-type-arguments"},
		{`(Yield) new A()`, "multi-headed-type|X*Y implements Yield"},
		{`(A) 1`, "invalid-cast"},
		{`class D<X> { Cage<X> c; Cage<X> get() { return this.c; } } 0`, "OK-CLASS|where X implements Show"},
		{`interface I<X> where X extends A { } class D { I<C> i; } 0`, "OK-IFACE|unmet-bound"},
		{`interface I<X> where X extends A { } implementation I<C> [C] { } 0`, "OK-IMPL-CONSTR"},
		{`class D { int f(A a, A a) { return 1; } } 0`, "duplicate-declaration"},
		{`class D { B f() { return new A(); } } 0`, "OK-MDEF|the body"},
		{`class D extends Box<A> { <Y> Y pick(B x, Y y) { return y; } } 0`, "OK-OVERRIDE|x must have the type A"},
		{`class D extends Box<A> { <Y> Y pick(A x, Y y) where Y extends A { return y; } } 0`, "adds the constraint"},
		{`class D extends Box<A> { A pick(A x, A y) { return y; } } 0`, "number of type parameters"},
		{`implementation Eq [C] { } 0`, "add `boolean eq(C that) { … }`"},
		{`implementation Show [C] { String shou() { return ""; } } 0`, "did you mean show?"},
		{`implementation Show [C] { int show() { return 1; } } 0`, "IMPL-METH|int is not a subtype of String"},
		{`implementation Make [C] { C make() { return new C(); } } 0`, "write `static`"},
		{`implementation Make [C] { static C make() { return this; } } 0`, "unknown-variable"},
		{`implementation Yield [C, A] { receiver A { A reap() { return new A(); } } } 0`, "IMPL-RECV|receiver C"},
	} {
		expectOne(t, prelude, test.text, test.want)
	}
}

func TestMajors(t *testing.T) {
	const releases = `
package L {
  version 1 { class A { } class Box<X> { } interface Show { String show(); } class Use { int f(Show s, Box<A> b) { return 1; } } }
  version 2 { class A { } interface Show { String show(); } }
}
package P imports L { version 1 { implementation [2]L.Show [[1]L.A] { String show() { return ""; } } } }
`
	for _, test := range []struct{ text, want string }{
		{`new [1]L.A().show()`, "ambiguous-interface|show::[1]L.Show|show::[2]L.Show"},
		{`new [1]L.A().show::[1]L.Show()`, "version-mismatch|[2]L.Show and [1]L.Show"},
		{`new [2]L.A().show::[2]L.Show()`, "version-mismatch|[2]L.A and [1]L.A|implementation [2]L.Show [[2]L.A]"},
		{`new [1]L.Box<[2]L.A>().show::[2]L.Show()`, "missing-implementation"},
		{`new [1]L.Use().f(new [1]L.A(), new [1]L.Box<[1]L.A>())`, "version-mismatch"},
		{`new [1]L.Use().f(([1]L.Show) new Object(), new [1]L.Box<[2]L.A>())`, "version-mismatch"},
	} {
		expectOne(t, releases, test.text+" in version 1 of package P", test.want)
	}
}
