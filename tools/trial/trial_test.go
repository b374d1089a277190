package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/testing/classdiff"
	"github.com/batak-lang/batak/internal/testing/specimen"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

func TestTrials(t *testing.T) {
	testenv.Tool(t, "javac")
	var out strings.Builder
	c := &court{out: &out, reflect: true}
	if err := c.setUp(t.TempDir()); err != nil {
		t.Fatal(err)
	}
	passes := func(t *testing.T, arg string) {
		t.Helper()
		if found, err := c.try(arg); err != nil || len(found) > 0 {
			t.Errorf("%s: error %v, differences:\n%s", arg, err, found)
		}
	}
	t.Run("sample", func(t *testing.T) { passes(t, filepath.Join("testdata", "sample")) })
	t.Run("jdk", func(t *testing.T) {
		testenv.JDKSources(t)
		passes(t, "jdk.httpserver")
	})
	t.Log(&out)
}

// A trial that passes is worth something only if the probes can fail.
func TestProbesFindFaults(t *testing.T) {
	testenv.Tool(t, "javac")
	c := &court{out: &strings.Builder{}, work: t.TempDir()}
	compile := func(source string) (*specimen.Library, string) {
		folder := t.TempDir()
		if err := os.WriteFile(filepath.Join(folder, "A.java"), []byte(source), 0o666); err != nil {
			t.Fatal(err)
		}
		library, err := specimen.Open(c.work, folder)
		if err != nil {
			t.Fatal(err)
		}
		classes, err := library.Javac()
		if err != nil {
			t.Fatal(err)
		}
		return library, classes
	}
	const user = "class A { B up(C c) { return c; } } class B {} "
	library, right := compile(user + "class C extends B {}")
	_, wrong := compile("class A {} class B {} class C {}")
	classes, err := classdiff.Read(right)
	if err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(wrong, "A.class"), classes["A"], 0o666); err != nil {
		t.Fatal(err)
	}

	mixed := &trial{court: c, library: library, dir: t.TempDir(), theirs: right, ours: wrong}
	found, err := mixed.verify([]string{"A", "B", "C"})
	if err != nil || len(found) != 1 || found[0].Where != "A" || !strings.Contains(found[0].Kind, "VerifyError") {
		t.Errorf("the verifier gave error %v and\n%s\nwant a VerifyError in A", err, found)
	}
	found, err = mixed.compareReflection([]string{"B", "C"})
	if err != nil || len(found) != 1 || found[0].Where != "C supertypes" {
		t.Errorf("reflection gave error %v and\n%s\nwant only the supertypes of C", err, found)
	}
}
