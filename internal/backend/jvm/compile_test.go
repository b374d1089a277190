package jvm

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/backend/jvm/emit"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

func TestCompile(t *testing.T) {
	jdk, err := Find(testenv.JavaHome(t))
	if err != nil {
		t.Fatal(err)
	}
	var compiled []string
	compiler := Compiler{JDK: jdk, Cache: cache.Open(t.TempDir()), Announce: func(u *Unit) { compiled = append(compiled, u.Label) }}
	compile := func(body string) (*Unit, error) {
		base := &Unit{Label: "base", Sources: []emit.File{{Path: "p/A$.java", Text: "package p; public class A$ { public static class In {} }"}}}
		top := &Unit{Label: "top", Needs: []*Unit{base}, Sources: []emit.File{{Path: "p/A.java", Text: "package p; class A { " + body + " }"}}}
		compiled = nil
		return base, compiler.Compile(t.Context(), []*Unit{base, top})
	}

	base, err := compile("A$.In in;")
	if err != nil || len(base.Files) != 2 || base.Files[0].Name != "p/A$$In.class" {
		t.Fatalf("base has %d classes, want A$ and its member (%v)", len(base.Files), err)
	}

	_, err = compile("int in = new A$.In();")
	if rejection, ok := errors.AsType[*Rejection](err); !ok || !strings.Contains(rejection.Output, "In cannot be converted to int") {
		t.Errorf("got %#v, want javac's own words", err)
	}
	if !slices.Equal(compiled, []string{"top"}) {
		t.Errorf("compiled %v, want only the unit that changed", compiled)
	}
}
