package checker_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

func TestBackEnd(t *testing.T) {
	jdk, err := checker.OpenJDK(testenv.JavaHome(t))
	if err != nil {
		t.Fatal(err)
	}
	// The good file is the larger, and so the first.
	check := func(other string, take typed.TakeFile) checker.Result {
		build := jdk.WithBackEnd(func(*typed.Program, types.ReleaseID) typed.TakeFile { return take }).New()
		return build.Check(checker.Release{ID: checker.ID{Package: "Lib", Major: 1}}, []*diag.Source{
			diag.NewSource("A.java", "class A { class In { } }"+strings.Repeat(" ", 100)), diag.NewSource("B.java", other),
		})
	}
	refuse := func(f typed.File) (refused diag.List) {
		for _, c := range f.Classes {
			refused.Add(diag.Errorf("refused", c.Source(), diag.Span{}, "%s has %d", c.Symbol().SimpleName, len(c.Nested())))
		}
		return refused
	}
	fail := func(typed.File) diag.List { panic("in the back end") }

	result := check("class B { }", refuse)
	if d := result.Diagnostics; result.Interface != "" || len(d) != 2 || d[0].Message != "A has 1" || d[1].Message != "B has 0" {
		t.Errorf("got %v, want the refusals of both files, and no interface", d)
	}
	for _, take := range []typed.TakeFile{refuse, fail} {
		if d := check("class B { int i = true; }", take).Diagnostics; len(d) != 1 || d[0].Source.Name != "B.java" || d[0].Code == "refused" {
			t.Errorf("got %v, want only the checker's error", d)
		}
	}
	defer func() {
		if r := recover(); !strings.Contains(fmt.Sprint(r), "in the back end") {
			t.Errorf("a good release ended with %v, want the back end's panic", r)
		}
	}()
	check("class B { }", fail)
}
