package checker_test

import (
	"context"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A workbench is a release that is edited and checked again, above a library that deprecates something.
type workbench struct {
	*testing.T
	newBuild func() *checker.Build
	release  checker.Release
	files    map[string]string
	record   *checker.Record
}

var benchLibrary = checker.Release{ID: checker.ID{Package: "lib", Major: 1}, Version: "1.0.0"}

// newWorkbench takes a file on each line, as its name, a colon and its text.
func newWorkbench(t *testing.T, files string) *workbench {
	w := &workbench{T: t, newBuild: checker.New, files: map[string]string{}}
	w.release = checker.Release{ID: checker.ID{Package: "app", Major: 1}, Version: "1.0.0", Dependencies: []checker.ID{benchLibrary.ID}}
	w.write(files + "\nIdle: class Idle { int idle() { return 0; } }")
	return w
}

// write replaces files, and deletes those that have no text.
func (w *workbench) write(files string) {
	for line := range strings.Lines(strings.TrimSpace(files)) {
		name, text, _ := strings.Cut(strings.TrimSpace(line), ":")
		if w.files[name] = text; text == "" {
			delete(w.files, name)
		}
	}
}

func (w *workbench) start() (*checker.Build, []*diag.Source) {
	b := w.newBuild()
	b.Check(benchLibrary, []*diag.Source{diag.NewSource("Old.java", "public class Old { public static int n; @Deprecated public static void go() {} }")})
	var sources []*diag.Source
	for _, name := range slices.Sorted(maps.Keys(w.files)) {
		sources = append(sources, diag.NewSource(name+".java", w.files[name]))
	}
	return b, sources
}

func describeResult(t *testing.T, r checker.Result) string {
	data, err := json.Marshal(r)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// recheck holds the result against that of a clean check, and returns the names of the files that were checked.
func (w *workbench) recheck() (string, checker.Result) {
	w.Helper()
	b, sources := w.start()
	want := b.Check(w.release, sources)
	b, sources = w.start()
	got, record, err := b.Recheck(w.Context(), w.release, sources, w.record)
	if err != nil {
		w.Fatal(err)
	}
	if got, want := describeResult(w.T, got), describeResult(w.T, want); got != want {
		w.Errorf("the result is\n%s\nbut that of a clean check is\n%s", got, want)
	}
	w.record = checker.ReadRecord(record.Bytes())
	return strings.ReplaceAll(strings.Join(record.Checked(), " "), ".java", ""), got
}

func (w *workbench) edit(files, want string) checker.Result {
	w.Helper()
	w.write(files)
	got, result := w.recheck()
	if got != want {
		w.Errorf("after %q: checked %q, want %q", files, got, want)
	}
	return result
}

func TestAnEditReachesTheFilesThatItAffects(t *testing.T) {
	const give = "\nGive: class Give { static A a() { return null; } }"
	for _, c := range []struct{ name, files, edit, want string }{
		{"nothing", "A: class A {}", "", ""},
		{"body", "A: class A { int f() { return 1; } }\nB: class B extends A { int g() { return f(); } }", "A: class A { int f() { return 22; } }", "A"},
		{"comment", "A: class A { void f() {} }\nB: class B extends A {{ f(); }}", "A: /** A. */ class A { void f() {} }", "A"},
		{"new method", "A: class A {}\nB: class B { A a = new A(); }\nC: class C extends A {}", "A: class A { public void f() {} }", "A C"},
		{"overload", "A: class A { void f(long n) {} }\nB: class B {{ Give.a().f(1); }}" + give, "A: class A { void f(long n) {} void f(int n) {} }", "A B"},
		{"escaped name", "A: class A { void go() {} }\nB: class B {{ Give.a().\\u0067o(); }}" + give, "A: class A {}", "A B"},
		{"constant", "A: class A { static final int X = 1; }\nB: class B { static final int Y = A.X; }\nC: class C { byte b = B.Y; }", "A: class A { static final int X = 999; }", "A B C"},
		{"constructor", "A: class A {}\nB: class B { Object o = new A(); }", "A: class A { A(int n) {} }", "A B"},
		{"anonymous subclass", "A: abstract class A {}\nM: abstract class M extends A {}\nB: class B { void f() { new M() {}; } }", "A: abstract class A { abstract void g(); }", "A B M"},
		{"intersection", "A: interface A { int f(); }\nM: class M {}\nB: class B<T extends M & A> {}", "M: class M { public void f() {} }", "A B M"},
		{"supertype", "S: class S {}\nM: class M extends S {}\nA: class A extends M {}\nB: class B { S s = Give.a(); }" + give, "M: class M {}", "A B Give M"},
		{"lambda", "A: interface A { void f(); }\nT: class T { static void take(A a) {} }\nB: class B {{ T.take(() -> {}); }}", "A: interface A { void f(int n); }", "A B T"},
		{"enum", "A: enum A { X }\nB: class B { int n = switch (Give.a()) { case X -> 1; }; }" + give, "A: enum A { X, Y }", "A B Give"},
		{"close", "A: class A implements AutoCloseable { public void close() {} }\nB: class B { void f() { try (var r = Give.a()) {} } }" + give,
			"A: class A implements AutoCloseable { public void close() throws Exception {} }", "A B Give"},
		{"sealed", "A: sealed interface A permits P {}\nP: final class P implements A, Cloneable {}\nB: class B { Object o = (Cloneable) Give.a(); }" + give,
			"P: final class P implements A {}", "A B Give P"},
		{"retention", "A: @interface A {}\nB: @A class B {}", "A: import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) @interface A {}", "A B"},
		{"default", "A: @interface A { int n() default 1; }\nB: @A class B {}", "A: @interface A { int n(); }", "A B"},
		{"bridged annotation", "N: @interface N { int value(); }\nK: class K { static final int X = 1; }\nA: class A { @N(K.X) public void f() {} }\nB: public class B extends A {}",
			"K: class K { static final int X = 2; }", "A B K"},
		{"parameter's name", "A: class A { public void f(int a) {} }\nB: public class B extends A {}\nC: class C {{ new A().f(1); }}", "A: class A { public void f(int b) {} }", "A B"},
		{"hiding class", "A: import java.util.*; class A { static Random r() { return null; } }\nB: class B {{ A.r().nextInt(); }}", "Random: class Random {}", "A B Random"},
		{"deleted class", "A: class A {}\nB: class B { void f() { new A(); } }", "A:", "B"},
		{"renamed file", "A: class A {}\nB: class B extends A {}", "A:\nZ: class A {}", "Z"},
		{"duplicate", "B: class B {}", "A: class B {}", "A B"},
		{"last of a namespace", "A: package p.q; class A {}\nB: import p.q.*; class B {}", "A:", "B"},
		{"dollar", "A: class A { Object o = new Object() {}; }", "D: class A$1 {}", "A D Idle"},
		{"written interface", "I: interface 1 { class A {} }\nA: public class A { void f() {} }", "A: public class A { void g() {} }", "A I Idle"},
		{"body under a written interface", "I: interface 1 { class A {} }\nA: public class A { void f() {} }", "A: public class A { void f() { f(); } }", "A"},
		{"suppressed in an outline", "A: class A { static int f() { return 1; } }\nB: import lib.Old; class B { void g() { @SuppressWarnings(\"deprecated\") Runnable r = Old::go; A.f(); } }",
			"A: class A { static void f() {} }", "A B"},
	} {
		t.Run(c.name, func(t *testing.T) {
			w := newWorkbench(t, c.files)
			if _, first := w.recheck(); first.Diagnostics.HasErrors() {
				t.Fatal(first.Diagnostics)
			}
			before := maps.Clone(w.files)
			w.edit(c.edit, c.want)
			w.files = before
			if _, last := w.recheck(); last.Diagnostics.HasErrors() {
				t.Error(last.Diagnostics)
			}
			w.edit("", "")
		})
	}
}

func TestARecordKeepsWarningsAndWrites(t *testing.T) {
	w := newWorkbench(t, "A: import lib.Old; class A { void f() { Old.go(); Old.n = 1; } }\nB: class B { void g() {} }")
	w.recheck()
	for _, edit := range []string{"B: class B { void g() { g(); } }", "B: class B {}"} {
		if r := w.edit(edit, "B"); len(r.Diagnostics) != 1 || len(r.Writes) != 1 || r.Writes[0].Source.Name != "A.java" {
			t.Errorf("after %q: %s", edit, describeResult(t, r))
		}
	}
}

func TestARecordSurvivesErrors(t *testing.T) {
	w := newWorkbench(t, "A: class A { int f() { return true; } }\nB: class B { int n = new A().f(); }")
	w.edit("", "A B Idle")
	w.edit("", "A")
	w.edit("A: class A { int f() { return 1 } }", "A")
	w.edit("A: class A { int f() { return 1; } }", "A")
	// An unknown name is not reported while a syntax error may have cost a class.
	w.edit("C: clas C {}\nB: class B { void g() { new Missing(); } }", "B C")
	if r := w.edit("C: class C {}", "B C"); !r.Diagnostics.HasErrors() {
		t.Error("the error that was held back is lost")
	}
}

func TestANewDependencyReachesTheNamesThatItBrings(t *testing.T) {
	w := newWorkbench(t, "A: class A { void f() { new lib.Old(); } }\nB: class Old {}")
	with := w.release
	w.release.Dependencies = nil
	w.recheck()
	w.release = with
	w.edit("", "A B")
	w.release.Dependencies = nil
	w.edit("", "A B Idle")
}

func TestADamagedOrForeignRecordCostsAFullCheck(t *testing.T) {
	w := newWorkbench(t, "A: class A {}")
	w.recheck()
	data := w.record.Bytes()
	for i := range data {
		damaged := slices.Clone(data)
		damaged[i] ^= 1
		if checker.ReadRecord(damaged) != nil || checker.ReadRecord(data[:i]) != nil {
			t.Fatalf("damage at byte %d went unnoticed", i)
		}
	}
	w.release.Major++
	w.edit("", "A Idle")
}

func TestACancelledRecheckLeavesItsRecordUsable(t *testing.T) {
	w := newWorkbench(t, "A: class A { void f() {} }")
	b, sources := w.start()
	_, w.record, _ = b.Recheck(t.Context(), w.release, sources, nil)
	w.write("A: class A { void f() { f(); } }")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	b, sources = w.start()
	if _, _, err := b.Recheck(ctx, w.release, sources, w.record); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
	w.edit("", "A")
}

func TestTheBackEndGetsWhatItLacks(t *testing.T) {
	jdk := installedJDK(t)
	w := newWorkbench(t, "A: class A { public static void main(String[] args) {} }\nB: class B extends A { void f() {} }")
	w.newBuild = jdk.New
	w.recheck()
	var given sync.Map
	w.newBuild = jdk.WithBackEnd(func(*typed.Program, types.ReleaseID) typed.TakeFile {
		given.Clear()
		return func(f typed.File) diag.List { given.Store(f.Source.Name, true); return nil }
	}).New
	w.edit("", "A B Idle")
	w.edit("B: class B extends A { void f() { f(); } }", "B")
	given.Range(func(name, _ any) bool {
		if name != "B.java" {
			t.Errorf("the back end was given %s", name)
		}
		return true
	})
	w.edit("B: class B extends A { void f() {} }\nC: class C { int n = true; }", "B C")
	w.edit("C: class C {}", "B C")

	for name, want := range map[string]string{"": "A", "B": "A"} {
		b, sources := w.start()
		if _, _, err := b.Recheck(t.Context(), w.release, sources, w.record); err != nil {
			t.Fatal(err)
		}
		program, err := b.Program(w.release.ID, checker.Main{Name: name})
		if err != nil {
			t.Fatal(err)
		}
		if _, entry := program.Typed(); entry.Owner.SimpleName != want {
			t.Errorf("main = %q starts in %s", name, entry.Owner)
		}
	}
}
