package fej_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/fej"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/testing/proptest"
)

func publish(text string) (calculi.API, error) {
	lib := calculi.Release{ID: calculi.ID{Package: "Lib", Major: 1}, Version: "1.0.0"}
	result := fej.New().NewBuild().Check(lib, []*diag.Source{diag.NewSource("lib.fej", text)})
	if result.Diagnostics.HasErrors() {
		return calculi.API{}, result.Diagnostics
	}
	return calculi.API{Stored: calculi.Stored{ID: lib.ID, Text: diag.NewSource("interface.fej", result.Interface)}}, nil
}

func breaks(before, after string) (members []string, err error) {
	old, err := publish(before)
	if err != nil {
		return nil, err
	}
	now, err := publish(after)
	if err != nil {
		return nil, err
	}
	changes, err := fej.New().Compare(old, now)
	for _, c := range changes {
		if c.Breaking {
			members = append(members, c.Member)
		}
	}
	return slices.Compact(members), err
}

func TestBreakingChanges(t *testing.T) {
	const library = `
		interface Tag { }
		interface Sized { int size(); }
		interface I extends Tag { int m(); }
		class A implements Tag { int size() { return 0; } }
		class B extends A { int own; }
		expander X of A implements I { int f = 1; int m() { return 1; } } of B { int m() { return 2; } }
		expander Y of A { }`
	for _, c := range []struct{ from, to, want string }{
		{"f = 1", "f = 2", ""},
		{"of B { int m() { return 2; } }", "", ""},
		{"int f = 1;", "int f = 1; int g = 2; int own = 3;", ""},
		{"implements I", "implements I, Sized", ""},
		{"class B extends A { int own; }", "class B extends A { int own; int size() { return 1; } }", ""},
		{"int f = 1;", "", "X.f"},
		{"int f = 1;", "boolean f = true;", "X.f"},
		{"int f = 1;", "int f = 1; boolean size() { return true; }", "B^X.size() X.size()"},
		{"int f = 1;", "int f = 1; boolean own = true;", "B^X.own"},
		{"implements I", "implements Tag", "X"},
		{"implements Tag", "", "A B"},
		{"I extends Tag", "I extends Tag, Sized", "I.size()"},
		{"I extends Tag", "I", "I X"},
		{"{ int size(); }", "{ }", "Sized.size()"},
		{"expander Y of A { }", "", "Y"},
		{"expander Y of A { }", "class Y { }", "B^Y.own B^Y.size() Y Y.size()"},
		{"Y of A", "Y of A^X", "B^Y.own B^Y.size() Y"},
	} {
		got, err := breaks(library, strings.Replace(library, c.from, c.to, 1))
		if err != nil || strings.Join(got, " ") != c.want {
			t.Errorf("%s -> %s: got %v, %v; want %s", c.from, c.to, got, err, c.want)
		}
	}
}

func TestMethodMayMoveUp(t *testing.T) {
	const library = "class A { %s } class B extends A { %s } expander X of A { }"
	const method = "int m() { return 1; }"
	if got, err := breaks(fmt.Sprintf(library, "", method), fmt.Sprintf(library, method, "")); err != nil || got != nil {
		t.Errorf("got %v, %v; want no break", got, err)
	}
}

func TestNewDeclarationsBreakNothing(t *testing.T) {
	plan.Run(t, func(c *proptest.Case) error {
		decls, _ := generate(c.Rand)
		c.Program = strings.Join(decls, "\n")
		members, err := breaks(strings.Join(decls[:len(decls)-1], "\n"), c.Program)
		if len(members) > 0 {
			return fmt.Errorf("the last declaration breaks %v", members)
		}
		return err
	})
}
