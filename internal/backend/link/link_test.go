package link_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/link"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

type program struct {
	*link.Linker
	code *typed.Program
}

func check(t *testing.T, name, text string) program {
	t.Helper()
	checked, err := checker.CheckFile(diag.NewSource(name, text)).Program()
	if err != nil {
		t.Fatal(err)
	}
	code, _ := checked.Typed()
	return program{link.New(code), code}
}

func (p program) class(name string) *types.Class {
	for _, release := range p.code.Releases {
		for _, c := range release.Classes() {
			if c.Symbol().SimpleName == name {
				return c.Symbol()
			}
		}
	}
	return nil
}

func (p program) method(class, name string) *types.Method {
	return p.class(class).Members().Named(name)[0]
}

func erased(m *types.Method) string {
	return fmt.Sprintf("%s %s.%s(%s)", types.Erase(m.Result), m.Owner.SimpleName, m.Name, types.TypeList(types.EraseAll(m.Params)))
}

func TestBridges(t *testing.T) {
	p := check(t, "Main.java", `
interface Sink<T> { void put(T x); }
interface Texts extends Sink<String> { void put(String x); }
interface Words { void put(String x); }
class Base<T> { public void put(T x) {} Object get() { return null; } public final void fixed() {} }
class Covariant extends Base<Object> { String get() { return ""; } }
class Meets extends Base<String> implements Words {}
class Shell extends Base<Object> { String get() { return ""; } static class Core extends Shell {} }
class Below extends Meets implements Words {}
class Again extends Meets { public void put(String x) {} }
public class Main extends Base<Integer> { public static void main(String[] args) {} }`)
	for class, want := range map[string][]string{
		"Texts":     {"void Sink.put(Object) -> void Texts.put(String)"},
		"Covariant": {"Object Base.get() -> String Covariant.get()"},
		"Meets":     {"void Words.put(String) -> void Base.put(Object)"},
		"Below":     nil,
		"Again":     {"void Base.put(Object) -> void Again.put(String)"},
		"Main":      {"void Base.put(Object) -> void Base.put(Object)"},
	} {
		var got []string
		for _, b := range p.Bridges(p.class(class)) {
			got = append(got, erased(b.For)+" -> "+erased(b.To))
		}
		slices.Sort(got)
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("the bridges of %s (-want +got):\n%s", class, diff)
		}
	}
	if got := p.Bridges(p.class("Shell").Nested[0]); len(got) != 1 || got[0].To != p.method("Shell", "get") {
		t.Errorf("a class within its superclass has the bridges %v, and not that one's again", got)
	}
	if key := p.RenamesKey(); key != "" {
		t.Errorf("plain Java has the renames %s", key)
	}
}

func TestBehindAWrittenInterface(t *testing.T) {
	p := check(t, "main.batak", `
package Base {
  version 1 {
    class Cell<T> { T value; T get() { return value; } }
    class Text extends Cell<String> { int secret() { return 1; } }
  }
  interface 1 {
    Cell<T> <: Object { }
    Text <: Cell<String> { new :: () -> Text; get :: () -> String; }
  }
}
package App imports Base {
  version 1 {
    class Mine extends Text { String get() { return ""; } int secret() { return 2; } }
    class Main { public static void main(String[] args) {} }
  }
}`)
	listed := p.class("Mine").Superclass()
	get := p.Method(listed.Members().Named("get")[0])
	if p.Class(listed) != p.class("Text") || get != p.method("Cell", "get") {
		t.Fatalf("Text.get links to %s", erased(get))
	}
	if !p.IsSubclass(p.class("Mine"), p.class("Cell")) {
		t.Error("a listed superclass is not taken for the declared one")
	}
	if got := p.Implementation(p.class("Mine"), get); got != p.method("Mine", "get") || p.MethodAccess(got) != types.Public {
		t.Errorf("a call of get runs %s, with the access %v", erased(got), p.MethodAccess(got))
	}
	hidden, namesake := p.method("Text", "secret"), p.method("Mine", "secret")
	if got := p.Implementation(p.class("Mine"), hidden); got != hidden {
		t.Errorf("a call of the hidden method runs %s", erased(got))
	}
	if got := []string{p.Name(hidden), p.Name(namesake)}; !slices.Equal(got, []string{"secret$hidden1", "secret"}) || p.RenamesKey() == "" {
		t.Errorf("the namesakes are called %q, under the key %q", got, p.RenamesKey())
	}
}
