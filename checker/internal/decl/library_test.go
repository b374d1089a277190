package decl

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/stdlib"
	"github.com/batak-lang/batak/internal/types"
	"github.com/batak-lang/batak/syntax"
)

// embedded is the real library, and records the files that are read.
type embedded struct{ read sync.Map }

func (e *embedded) Read(namespace, name string) (*diag.Source, bool) {
	src, ok := stdlib.Read(namespace, name)
	if ok {
		e.read.Store(name, true)
	}
	return src, ok
}

func (*embedded) HasNamespace(namespace string) bool { return stdlib.HasNamespace(namespace) }

func (*embedded) List() (ids []types.ClassID) {
	for _, namespace := range stdlib.Namespaces() {
		for _, name := range stdlib.List(namespace) {
			ids = append(ids, types.ClassID{Namespace: namespace, Name: name})
		}
	}
	return ids
}

func newUniverse(source LibrarySource) (*types.Universe, *Library) {
	u := types.NewUniverse()
	l := NewLibrary(u, source, nil)
	u.Add(types.ReleaseID{}, l)
	return u, l
}

func TestLibraryDeclarationsAreSound(t *testing.T) {
	_, l := newUniverse(new(embedded))
	classes, report := l.Check()
	if len(classes) == 0 || len(report) > 0 {
		t.Errorf("%d classes, with these errors:\n%v", len(classes), report)
	}
}

func TestLibraryLoadsFromManyGoroutines(t *testing.T) {
	_, l := newUniverse(new(embedded))
	ids := l.ClassIDs()
	var wg sync.WaitGroup
	for worker := range 8 {
		wg.Go(func() {
			for i := range ids {
				id := ids[(i+worker*len(ids)/8)%len(ids)]
				for _, c := range l.Lookup(id).group(nil) {
					if l.Lookup(c.Symbol.ID) != c {
						t.Errorf("%s was loaded twice", c.Symbol)
					}
					c.Overrides()
				}
			}
		})
	}
	wg.Wait()
}

func TestLibraryReadsOnlyWhatIsMentioned(t *testing.T) {
	source := new(embedded)
	u, _ := newUniverse(source)
	u.JDK("java.util", "ArrayList")
	for name := range source.read.Range {
		if name != "ArrayList" {
			t.Errorf("naming ArrayList read %s", name)
		}
	}
}

// BenchmarkHelloWorld measures the loading that the smallest program needs.
func BenchmarkHelloWorld(b *testing.B) {
	for b.Loop() {
		u, _ := newUniverse(new(embedded))
		for _, c := range []*types.Class{u.Lang("Object"), u.Lang("String"), u.Lang("System"), u.JDK("java.io", "PrintStream")} {
			c.Members()
		}
	}
}

// enterFile enters a plain Java file that has no errors.
func enterFile(t *testing.T, text string) *Release {
	t.Helper()
	u, _ := newUniverse(new(embedded))
	tree, report := syntax.Parse(diag.NewSource("Test.java", text))
	unit := Unit{Source: tree.Source, Imports: tree.Imports, Classes: tree.Classes}
	r, errs := Enter(Config{Universe: u, ID: types.Standalone(), Units: []Unit{unit}})
	report = append(report, errs...)
	for _, c := range r.Classes() {
		r.CheckClass(c, &report)
	}
	if len(report) > 0 {
		t.Fatal(report)
	}
	return r
}

func classNamed(r *Release, name string) *Class {
	return r.Class(types.ClassID{Release: r.ID(), Name: name})
}

func TestOverrides(t *testing.T) {
	r := enterFile(t, `
		interface Sink<T> { void put(T t); default void flush() { } }
		interface Eager extends Sink<String> { default void flush() { } }
		class Store { public void put(String s) { } private void own() { } static void util() { } }
		class Joined extends Store implements Sink<String> { void own() { } static void util() { } }
		class Quiet extends Joined { }
		class Keen extends Joined implements Eager { public void put(String s) { } }
		record Unit() { }`)
	for name, want := range map[string][]string{
		"Eager":  {"Eager.flush() for Sink.flush()"},
		"Joined": {"Store.put(String) for Sink.put(T)"},
		"Quiet":  nil,
		"Keen":   {"Keen.put(String) for Store.put(String)", "Keen.put(String) for Sink.put(T)", "Eager.flush() for Sink.flush()"},
	} {
		var got []string
		for _, o := range classNamed(r, name).Overrides() {
			got = append(got, qualified(o.By)+" for "+qualified(o.Overridden))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestImplicitMembers(t *testing.T) {
	r := enterFile(t, `class Plain { } enum Level { LOW } record Pair(int a, String... b) { public int a() { return 0; } }`)
	for name, want := range map[string]string{
		"Plain": "Plain()",
		"Level": "Level() values() valueOf(String)",
		"Pair":  "Pair(int, String...) b() toString() hashCode() equals(Object)",
	} {
		var got []string
		for _, m := range classNamed(r, name).Methods {
			if m.Symbol.Flags.Has(types.Implicit) {
				got = append(got, m.Symbol.String())
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s has the implicit members %v, want %s", name, got, want)
		}
	}
}

func TestLocalClassesAreNamedAsByJavac(t *testing.T) {
	c := classNamed(enterFile(t, `
		class Outer {
			Object first = new Object() { };
			void a() { class Step { } new Object() { }.equals(new Object() { }); }
			void b() { class Step { } }
		}`), "Outer")
	var bodies []*syntax.ClassBody
	syntax.Inspect(c.Decl, func(n syntax.Node) bool {
		if body, ok := n.(*syntax.ClassBody); ok && body != c.Body {
			bodies = append(bodies, body)
		}
		return true
	})
	var got []string
	for _, body := range slices.Backward(bodies) { // The order of asking does not matter.
		got = append(got, c.localID(body).Name)
	}
	if want := "[Outer$2Step Outer$2 Outer$3 Outer$1Step Outer$1]"; fmt.Sprint(got) != want {
		t.Errorf("got %v, want %s", got, want)
	}
}
