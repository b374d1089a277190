package checker_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

const (
	formatLine = "// batak interface, format 1\n"
	mainMethod = "public static void main(String[] args) { }"
)

func release(name string, major int, dependencies ...checker.Release) checker.Release {
	r := checker.Release{ID: checker.ID{Package: name, Major: major}, Version: fmt.Sprintf("%d.0.0", major)}
	for _, dep := range dependencies {
		r.Dependencies = append(r.Dependencies, dep.ID)
	}
	return r
}

func sources(texts ...string) (list []*diag.Source) {
	for i, text := range texts {
		list = append(list, diag.NewSource(fmt.Sprintf("src/%d.batak", i), text))
	}
	return list
}

func good(t *testing.T, b *checker.Build, r checker.Release, texts ...string) string {
	t.Helper()
	result := b.Check(r, sources(texts...))
	if len(result.Diagnostics) > 0 {
		t.Fatalf("%s:\n%v", r.Package, result.Diagnostics)
	}
	return result.Interface
}

func codes(list diag.List) string {
	var found []string
	for _, d := range list {
		found = append(found, string(d.Code))
	}
	return strings.Join(found, " ")
}

func TestProjectFiles(t *testing.T) {
	for name, test := range map[string]struct {
		files []string
		want  string
	}{
		"wrapped":           {[]string{"package my-app imports Base { interface 3 { A { } } version 3 { class A { Id id; } } }", "class B extends my_app.A { }"}, ""},
		"other package":     {[]string{"package Other { version 3 { class A { } } }", "class B extends A { }"}, "manifest-disagrees"},
		"other version":     {[]string{"package my-app { version 2 { class A { } } }", "class B extends A { }"}, "manifest-disagrees"},
		"other import":      {[]string{"package my-app imports Lost { version 3 { class A { Thing t; } } }"}, "manifest-disagrees"},
		"other interface":   {[]string{"interface 2 { }"}, "manifest-disagrees"},
		"two interfaces":    {[]string{"interface 3 { }", "interface 3 { }"}, "duplicate-release"},
		"interface imports": {[]string{"import [1]Base.Id as Key; interface 3 { A { id :: Key; } }", "class A { Base.Id id; }"}, ""},
		"namespaced entry":  {[]string{"package a.b; interface 3 { A { self :: A; } }", "package a.b; class A { A self; }", "class A { }"}, ""},
		"grouped entry":     {[]string{"interface 3 { A { } package a.b { A { self :: A; } } }", "package a.b; class A { A self; }", "class A { }"}, ""},
		"ungrouped entry":   {[]string{"interface 3 { A { } }", "package a.b; class A { }"}, "interface-undeclared"},
		"module":            {[]string{"module a.b { exports a.b; }"}, "module-ignored"},
	} {
		t.Run(name, func(t *testing.T) {
			b, base := checker.New(), release("Base", 1)
			good(t, b, base, "public class Id { }")
			if got := b.Check(release("my-app", 3, base), sources(test.files...)).Diagnostics; codes(got) != test.want {
				t.Errorf("got %q, want %q\n%v", codes(got), test.want, got)
			}
		})
	}
}

// The imports of the wrapped form rank with Java's imports on demand, in their own file only.
func TestWrappedImportsStayInTheirFile(t *testing.T) {
	b, base := checker.New(), release("Base", 1)
	good(t, b, base, "public class Math { }")
	got := b.Check(release("App", 1, base), sources("package App imports Base { version 1 { class A { Math m; } } }", "class B { Math m; }")).Diagnostics
	if len(got) != 1 || got[0].Source.Name != "src/0.batak" {
		t.Errorf("want one error, in the wrapped file; got\n%v", got)
	}
}

func TestNotesNameReleases(t *testing.T) {
	b, one, two := checker.New(), release("Base", 1), release("Base", 2)
	one.Through, two.Through = "App -> Old 1.0.0", "App"
	old := release("Old", 1, one)
	good(t, b, one, "public class Id { }")
	good(t, b, two, "public class Id { }")
	good(t, b, old, "public class Ids { public static Base.Id next() { return null; } }")
	var shown string
	for _, d := range b.Check(release("App", 1, old, two), sources("class A { Base.Id id = Old.Ids.next(); [1]Base.Id old; }")).Diagnostics {
		shown += d.Render(diag.Plain)
	}
	for _, want := range []string{"[1]Base is 1.0.0, through App -> Old 1.0.0", "[2]Base is 2.0.0, through App", `Base = ["2.0.0", "1.0.0"]`} {
		if !strings.Contains(shown, want) {
			t.Errorf("no %q in\n%s", want, shown)
		}
	}
}

func TestFaultyStoredInterfaces(t *testing.T) {
	for name, test := range map[string]struct{ text, want string }{
		"empty":            {"", "interface-broken"},
		"no format":        {"interface 1 { A { } }", "interface-broken"},
		"newer format":     {"// batak interface, format 2\nnew things", "interface-format"},
		"syntax":           {formatLine + "interface 1 { A { f :: (", "interface-broken"},
		"other major":      {formatLine + "interface 2 { A { } }", "interface-broken"},
		"own superclass":   {formatLine + "interface 1 { A <: A { } }", "interface-broken"},
		"cycle via Base":   {formatLine + "interface 1 { A <: [1]Base.Loop { } }", "interface-broken"},
		"cyclic bounds":    {formatLine + "interface 1 { A { f :: <T extends U, U extends T> () -> T; } }", "interface-broken"},
		"cyclic permits":   {formatLine + "interface 1 { sealed A permits A { f :: () -> A; } }", "interface-broken"},
		"unlisted class":   {formatLine + "interface 1 { A { f :: () -> B; } }", "interface-broken"},
		"type arguments":   {formatLine + "interface 1 { A { f :: () -> String<A>; } }", "interface-broken"},
		"extends an array": {formatLine + "interface 1 { A <: int[] { } }", "interface-broken"},
		"wrong constant":   {formatLine + "interface 1 { A { static final X :: int = \"x\"; f :: () -> A; } }", "interface-broken"},
		"absent release":   {formatLine + "interface 1 { A { f :: () -> [7]Base.Id; } }", "interface-broken"},
		"dropped class":    {formatLine + "interface 1 { A { f :: () -> [1]Base.Gone; } }", "interface-stale"},
		"dropped super":    {formatLine + "interface 1 { A <: [1]Base.Gone { } }", "interface-stale"},
	} {
		t.Run(name, func(t *testing.T) {
			b, base := checker.New(), release("Base", 1)
			lib := release("Lib", 1, base)
			b.AddInterface(base, diag.NewSource("base", formatLine+"interface 1 { Loop <: [1]Lib.A { } }"))
			b.AddInterface(lib, diag.NewSource("lib", test.text))
			result := b.Check(release("App", 1, lib), sources("class Main { Object use(Lib.A a) { return a.f(); } }"))
			if codes(result.Diagnostics) != test.want || result.Interface != "" {
				t.Errorf("got %q and interface %q, want only %q\n%v", codes(result.Diagnostics), result.Interface, test.want, result.Diagnostics)
			}
		})
	}
}

func TestUnusedInterfaceIsNotRead(t *testing.T) {
	b, deep := checker.New(), release("Deep", 1)
	lib := release("Lib", 1, deep)
	b.AddInterface(deep, diag.NewSource("deep", "not an interface"))
	b.AddInterface(lib, diag.NewSource("lib", formatLine+"interface 1 { A { } B { f :: () -> [1]Deep.C; } }"))
	good(t, b, release("App", 1, lib), "class Main { Lib.A a; }")
}

func TestDependentOfBadReleaseIsNotKnownGood(t *testing.T) {
	b, lib := checker.New(), release("Lib", 1)
	if result := b.Check(lib, sources("public class A { public Gone f() { return null; } }")); result.Interface != "" || !result.Diagnostics.HasErrors() {
		t.Errorf("Lib: got %+v", result)
	}
	app := release("App", 1, lib)
	if result := b.Check(app, sources("class Main { int n = new Lib.A().f(); "+mainMethod+" }")); result.Interface != "" || len(result.Diagnostics) > 0 {
		t.Errorf("App: got %+v, want neither an interface nor errors", result)
	}
	if _, err := b.Program(app.ID, checker.Main{}); err == nil {
		t.Error("got a program")
	}
}

func TestConcurrentChecksAreDeterministic(t *testing.T) {
	b, base := checker.New(), release("Base", 1)
	good(t, b, base, "public class Ids<T> { public T get(int i) { return null; } public static final int FIRST = Integer.MAX_VALUE - 1; }")
	files := sources(
		"class A { int a = \"\"; int b = Base.Ids.FIRST; }",
		"class B { String s = new Base.Ids<Integer>().get(0); class C { void f() { g(); } } }",
		"class D extends A { void h() { return 1 } }",
	)
	results := make([]string, 16)
	var group sync.WaitGroup
	for i := range results {
		group.Go(func() {
			shuffled := slices.Concat(files[i%len(files):], files[:i%len(files)])
			list := b.Check(release("App", i, base), shuffled).Diagnostics
			for _, d := range list {
				results[i] += fmt.Sprintln(d.Source.Name, d.Span, d.Code)
			}
		})
	}
	group.Wait()
	for _, got := range results {
		if diff := cmp.Diff(results[0], got); diff != "" || strings.Count(got, "\n") < 4 {
			t.Fatalf("got\n%s%s", got, diff)
		}
	}
}

// outcome returns the class that a program starts in, or the code of the reason why it cannot.
func outcome(p *checker.Program, err error) string {
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		return string(d.Code)
	} else if err != nil {
		return err.Error()
	}
	code, entry := p.Typed()
	id := entry.Owner.ID
	if code.Releases[id.Release].Class(id).Body(entry) == nil {
		return "no code"
	}
	if p.PrintsResult() {
		return "expression of type " + entry.Result.String()
	}
	return entry.Owner.String()
}

func TestProgramOfProject(t *testing.T) {
	runnable := func(name string) string { return "class " + name + " { " + mainMethod + " }" }
	for name, test := range map[string]struct {
		files      []string
		main, want string
	}{
		"only":           {[]string{"class A { }", runnable("B"), "class C extends B { }"}, "", "[1]App.B"},
		"none":           {[]string{"class A { }"}, "", "no-main"},
		"not public":     {[]string{"class A { static void main(String[] args) { } }"}, "", "no-main"},
		"varargs":        {[]string{"class A { public static void main(String... args) { } }"}, "", "[1]App.A"},
		"two":            {[]string{runnable("A"), runnable("B")}, "", "ambiguous-main"},
		"named":          {[]string{runnable("A"), runnable("B")}, "B", "[1]App.B"},
		"default first":  {[]string{"package x;" + runnable("A"), runnable("A")}, "A", "[1]App.A"},
		"qualified":      {[]string{"package x;" + runnable("A"), runnable("A")}, "x.A", "[1]x.A"},
		"short":          {[]string{"package x;" + runnable("A"), runnable("B")}, "A", "[1]x.A"},
		"short twice":    {[]string{"package x;" + runnable("A"), "package y;" + runnable("A")}, "A", "ambiguous-main"},
		"nested":         {[]string{"class A { static " + runnable("B") + " }"}, "A.B", "[1]App.A.B"},
		"unknown":        {[]string{runnable("Main")}, "Mian", "no-main"},
		"without method": {[]string{runnable("A"), "class B { }"}, "B", "no-main"},
		"expression":     {[]string{"package App { version 1 { } } 1L in version 1 of package App"}, "", "expression of type long"},
	} {
		t.Run(name, func(t *testing.T) {
			app, checked, prepared := release("App", 1), checker.New(), checker.New()
			good(t, checked, app, test.files...)
			prepared.Prepare(app, sources(test.files...))
			for _, b := range []*checker.Build{checked, prepared} {
				if got := outcome(b.Program(app.ID, checker.Main{Name: test.main})); got != test.want {
					t.Errorf("got %s, want %s", got, test.want)
				}
			}
		})
	}
}

func TestProgramOfFile(t *testing.T) {
	a, b := "class A { "+mainMethod+" }", "class B { "+mainMethod+" }"
	for text, want := range map[string]string{
		"":                    "no-main",
		b + a:                 "B",
		"class C { }" + a:     "A",
		"class C { }" + a + b: "ambiguous-main",
		"class C { }" + a + "class File { " + mainMethod + " }":                                 "File",
		"package L { version 1 { " + a + " } } package P imports L { version 2 { " + b + " } }": "[2]P.B",
		"package P { version 1 { " + a + " } version 2 { " + a + " } }":                         "ambiguous-main",
		"package P { version 1 { " + a + " } } new A() in version 1 of package P":               "expression of type [1]P.A",
		"package P { version 1 { } } System.out.println(1) in version 1 of package P":           "expression of type void",
	} {
		if got := outcome(checker.CheckFile(diag.NewSource("dir/File.java", text)).Program()); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestProgramHoldsPreparedDependenciesAndTheLibrary(t *testing.T) {
	lib, text := release("Lib", 1), "public class A { } class Hidden { class Inner { } }"
	b := checker.New()
	b.AddInterface(lib, diag.NewSource("lib", good(t, checker.New(), lib, text)))
	b.Prepare(lib, sources(text))
	app := release("App", 1, lib)
	good(t, b, app, "class Main { "+mainMethod+" }")
	p, err := b.Program(app.ID, checker.Main{})
	if err != nil {
		t.Fatal(err)
	}
	code, _ := p.Typed()
	for id, want := range map[types.ClassID]bool{
		{Release: types.ReleaseID(lib.ID), Namespace: "Lib", Name: "Hidden$Inner"}: true,
		{Release: types.ReleaseID(lib.ID), Namespace: "Lib", Name: "Absent"}:       false,
		{Namespace: "java.lang", Name: "Object"}:                                   true,
	} {
		if got := code.Releases[id.Release].Class(id) != nil; got != want {
			t.Errorf("%v: found is %t", id, got)
		}
	}
}

func BenchmarkCheckFile(b *testing.B) {
	src := diag.NewSource("Hello.java", `class Hello { public static void main(String[] args) { System.out.println("hello " + args.length); } }`)
	for b.Loop() {
		if list := checker.CheckFile(src).Diagnostics; len(list) > 0 {
			b.Fatal(list)
		}
	}
}
