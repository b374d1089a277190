package checker_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
)

// An evolution is two releases of Lib. In the sources, a bar separates files, each of which is a public type.
type evolution struct {
	before, after string
	want          string // a part of one change; empty if there is none
	dependent     string // the body of a class that checks against before
}

var breakingChanges = []evolution{
	{"class A {}|class B {}", "class A {}", "B: removed", "B b;"},
	{"class A { public static class N {} }", "class A { static class N {} public N n; }", "A.N: removed", "A.N n;"},
	{"class A { public static class N {} }", "class A { protected static class N {} }", "A.N: narrowed", "A.N n;"},
	{"class A { public static class N {} }", "class A { public class N {} }", "A.N: no longer static", "Object o = new A.N();"},
	{"class A { public class N {} }", "class A { public static class N {} }", "A.N: made static", "Object o = new A().new N();"},
	{"class A {}", "interface A {}", "another kind", "class S extends A {}"},
	{"class A {}", "final class A {}", "A: made final", "class S extends A {}"},
	{"class A { A() {} }", "final class A { A() {} }", "A: made final", "Object f(A a) { return (Runnable) a; }"},
	{"class A {}", "abstract class A {}", "A: made abstract", "A a = new A();"},
	{"interface A {}", "sealed interface A { record R() implements A {} }", "made sealed", "class S implements A {}"},
	{"class A {}", "class A { public A(int x) {} }", "A.new(): parameters changed", "A a = new A();"},
	{"class A {}", "class A { protected A() {} }", "A.new(): narrowed", "A a = new A();"},
	{"class A extends B {}|class B {}", "class A {}|class B {}", "no longer a subtype of B", "B b = new A();"},
	{"class A implements I {}|interface I {}", "class A {}|interface I {}", "no longer a subtype of I", "I i = new A();"},
	{"class A implements I<String> {}|interface I<T> {}", "class A implements I<Long> {}|interface I<T> {}", "type arguments", "I<String> i = new A();"},
	{"sealed interface I permits A, B {}|final class A implements I {}|final class B implements I {}", "sealed interface I permits A {}|final class A implements I {}|final class B {}", "B: no longer a subtype", "I i = new B();"},
	{"class E extends Exception {}", "class E extends RuntimeException {}", "catch clause", "void f() { try { throw new E(); } catch (RuntimeException e) {} catch (E e) {} }"},
	{"class A<T> {}", "class A<T, U> {}", "type parameters", "A<String> a;"},
	{"class A<T> {}", "class A<T extends Number> {}", "type parameters", "A<String> a;"},
	{"class A<T extends Number> { public T t; }", "class A<T> { public T t; }", "type parameters", "Number f(A<?> a) { return a.t; }"},
	{"class A<T, U> { public T t; }", "class A<U, T> { public T t; }", "A.t: type changed", "String f(A<String, Long> a) { return a.t; }"},
	{"record R(int x, int y) {}", "record R(int x, int z) {}", "record components", "int y = new R(1, 2).y();"},
	{"enum E { X }", "enum E { X, Y }", "E.Y: new enum constant", "int f(E e) { return switch (e) { case X -> 1; }; }"},
	{"enum E { X, Y }", "enum E { X }", "E.Y: removed", "E e = E.Y;"},
	{"enum E { X, Y }", "enum E { X; public static final E Y = X; }", "E.Y: changed between", "void f(E e) { switch (e) { case Y: } }"},
	{"class A { public int x; }", "class A { public int y; }", "A.x: removed", "int x = new A().x;"},
	{"class A { public int x; }", "class A { public long x; }", "A.x: type changed", "int x = new A().x;"},
	{"class A { public int x; }", "class A { public final int x = 1; }", "A.x: made final", "void f(A a) { a.x = 2; }"},
	{"class A { public static int x; }", "class A { public int x; }", "A.x: no longer static", "int x = A.x;"},
	{"interface A { int X = 1; }", "interface A { int X = 2; }", "A.X: constant value", "void f(int i) { switch (i) { case A.X: case 2: } }"},
	{"class A { public void f() {} }", "class A { void f() {} }", "A.f(): removed", "{ new A().f(); }"},
	{"class A { protected void f() {} }", "class A {}", "A.f(): removed", "class S extends A { { f(); } }"},
	{"class A { protected void f() {} }", "class A { public void f() {} }", "made public", "class S extends A { protected void f() {} }"},
	{"class A { public void f() {} }", "class A { public final void f() {} }", "made final", "class S extends A { public void f() {} }"},
	{"class A { public void f() {} }", "class A { public static void f() {} }", "made static", "class S extends A { public void f() {} }"},
	{"class A {}", "class A { public final String toString() { return null; } }", "made final", "class S extends A { public String toString() { return null; } }"},
	{"interface A { Object f(); }", "interface A { String f(); }", "result changed", "A a = () -> 1;"},
	{"interface A { void f(int x); }", "interface A { void f(long x); }", "A.f(int): parameters changed", "A a = (int x) -> {};"},
	{"interface A { void f(int... x); }", "interface A { void f(int[] x); }", "variable arguments", "void f(A a) { a.f(1, 2); }"},
	{"interface A { <T> void f(T t); }", "interface A { <T extends Number> void f(T t); }", "type parameters", `void f(A a) { a.f(""); }`},
	{"interface A { void f(); }", "interface A { void f() throws Exception; }", "now throws", "void f(A a) { a.f(); }"},
	{"interface A { void f() throws E; }|class E extends Exception {}", "interface A { void f(); }|class E extends Exception {}", "no longer throws", "void f(A a) { try { a.f(); } catch (E e) {} }"},
	{"interface A {}", "interface A { void f(); }", "A.f(): new abstract", "class S implements A {}"},
	{"abstract class A {}", "abstract class A { abstract void f(); }", "A.f(): new abstract", "class S extends A {}"},
	{"abstract class A {}", "abstract class A implements Runnable {}", "A.run(): new abstract", "class S extends A {}"},
	{"sealed interface A permits B {}|non-sealed interface B extends A {}", "sealed interface A permits B { void f(); }|non-sealed interface B extends A {}", "B.f(): new abstract", "class S implements B {}"},
	{"abstract class A implements Runnable { public void run() {} }", "abstract class A implements Runnable {}", "made abstract", "class S extends A {}"},
	{"interface A { void f(); }", "interface A { default void f() {} }", "functional interface", "A a = () -> {};"},
	{"class A extends H {} class H { public void f() {} }", "class A extends H {} class H {}", "A.f(): removed", "{ new A().f(); }"},
	{"class A { public H h; } class H { public int x; }", "class A { public H h; } class H {}", "H.x: removed", "int x = new A().h.x;"},
	{"class A { public [1]Dep.D d; }", "class A { public [2]Dep.D d; }", "another major", "[1]Dep.D d = new A().d;"},
	{"class A extends [1]Dep.D {}", "class A extends [2]Dep.D {}", "no longer a subtype of [1]Dep.D", "[1]Dep.D d = new A();"},
}

var compatibleChanges = []evolution{
	{"class A { public void f() {} int x; }", "class A { public synchronized void f() { } }", "", "{ new A().f(); }"},
	{"class A<T> { public <U> T f(U u) { return null; } }", "class A<U> { public <T> U f(T t) { return null; } }", "", "String s = new A<String>().f(1);"},
	{"interface A { double X = 0.0 / 0; }", "interface A { double X = Double.NaN; }", "", "double x = A.X;"},
	{"class A {}", "class A {}|class B { public class N {} }", "B: added", "A a;"},
	{"class A {}", "class A { public A() {} public A(int x) {} public int x; public void f() {} }", "A.new(int): added", "class S extends A {}"},
	{"interface A { void f(); }", "interface A { void f(); default void f(int x) {} boolean equals(Object o); }", "A.f(int): added", "A a = () -> {};"},
	{"class A { public int x; public void f() {} }", "class A extends B {}|class B { public int x; public void f() {} }", "A.f(): now inherited", "{ new A().f(); new A().x++; }"},
	{"class A { public void f(String s) {} }", "class A extends H<String> {} class H<T> { public void f(T t) {} }", "now inherited", "class S extends A { @Override public void f(String s) {} }"},
	{"class A extends H {} class H { public void f() {} }", "class A { public void f() {} }", "", "{ new A().f(); }"},
	{"class A { public String toString() { return null; } }", "class A {}", "now inherited", "String s = new A().toString();"},
	{"final class A { protected void f() {} }", "final class A {}", "A.f(): removed", "A a;"},
	{"final class A {}", "class A {}", "no longer final", "A a = new A();"},
	{"abstract class A { A() {} }", "abstract class A { A() {} public abstract void f(); }", "A.f(): added", "A a;"},
	{"sealed interface I permits A {}|final class A implements I {}", "sealed interface I permits A, B {}|final class A implements I {}|final class B implements I {}", "permitted", "I i = new A();"},
	{"interface A { void f(int[] x); }", "interface A { void f(int... x) throws IllegalStateException; }", "now takes", "A a = x -> {};"},
	{"enum E { X, Y }", "enum E { Y { }, X }", "", "int f(E e) { return switch (e) { case X -> 1; case Y -> 2; }; }"},
}

// publishLib returns the API of a release of Lib, and the errors of a dependent against it.
func publishLib(t *testing.T, text, dependent string) (api checker.API, errs diag.List) {
	t.Helper()
	b, deps := checker.New(), []checker.Release{release("Dep", 1), release("Dep", 2)}
	stored := func(r checker.Release, texts ...string) checker.Stored {
		return checker.Stored{ID: r.ID, Text: diag.NewSource("interface.batak", good(t, b, r, texts...))}
	}
	for _, dep := range deps {
		api.Dependencies = append(api.Dependencies, stored(dep, "public class D {}"))
	}
	lib := release("Lib", 1, deps...)
	api.Stored = stored(lib, strings.Split("public "+strings.ReplaceAll(text, "|", "|public "), "|")...)
	return api, b.Check(release("App", 1, append(deps, lib)...), sources("import Lib.*; class Main { "+dependent+" }")).Diagnostics
}

// Each verdict has a witness: a dependent that the checker accepts before, and refuses after only if the change breaks.
func TestCompare(t *testing.T) {
	for breaks, evolutions := range map[bool][]evolution{true: breakingChanges, false: compatibleChanges} {
		for _, e := range evolutions {
			t.Run(e.want, func(t *testing.T) {
				before, errs := publishLib(t, e.before, e.dependent)
				if errs.HasErrors() {
					t.Fatalf("the dependent fails before the change:\n%v", errs)
				}
				after, errs := publishLib(t, e.after, e.dependent)
				if errs.HasErrors() != breaks {
					t.Errorf("after the change to %s, the dependent has the errors: %v", e.after, errs)
				}
				changes, err := checker.Compare(before, after)
				if err != nil {
					t.Fatal(err)
				}
				found := e.want == "" && len(changes) == 0
				for _, c := range changes {
					found = found || e.want != "" && c.Breaking == breaks && strings.Contains(c.Member+": "+c.Description, e.want)
					if c.Breaking && !breaks {
						t.Errorf("refused: %v", c)
					}
				}
				if !found {
					t.Errorf("%s gives %v", e.after, changes)
				}
			})
		}
	}
}

func TestAChangeIsReportedOnce(t *testing.T) {
	const heirs = "|class B extends A {}|class C extends B {}"
	before, _ := publishLib(t, "class A { public void f() {} }|class D extends A { public class N {} }"+heirs, "")
	after, _ := publishLib(t, "class A {}"+heirs, "")
	changes, err := checker.Compare(before, after)
	if err != nil || len(changes) != 2 || changes[0].Member != "A.f()" || changes[1].Member != "D" {
		t.Errorf("got %v, %v", changes, err)
	}
}

// FuzzInterface reads any two texts as stored interfaces, and compares them.
func FuzzInterface(f *testing.F) {
	lib := release("Lib", 1)
	seed := func(text string) string {
		return checker.New().Check(lib, sources(strings.Split("public "+strings.ReplaceAll(text, "|", "|public "), "|")...)).Interface
	}
	for _, e := range append(breakingChanges, compatibleChanges...) {
		f.Add(seed(e.before), seed(e.after))
	}
	for _, body := range []string{
		"A <: A { }", "A<T extends T> { f :: (T) -> T; }", "A<T extends U, U extends T> <: Object { x :: T; }",
		"A<T> <: B<A<A<T>>> { } B<T> { f :: <X extends T> (X) -> X throws X; }", "A <: A.N { N <: A { } }", "A { f :: () -> void throws int; }",
	} {
		text := fmt.Sprintf("%sinterface 1 { %s }", formatLine, body)
		f.Add(text, text)
	}
	f.Fuzz(func(t *testing.T, before, after string) {
		api := func(text string) checker.API {
			return checker.API{Stored: checker.Stored{ID: lib.ID, Text: diag.NewSource("interface.batak", text)}}
		}
		if changes, _ := checker.Compare(api(after), api(after)); len(changes) > 0 {
			t.Errorf("an interface differs from itself: %v", changes)
		}
		if changes, err := checker.Compare(api(before), api(after)); err != nil && (changes != nil || err.Error() == "") {
			t.Errorf("got %v with the error %q", changes, err)
		}
	})
}
