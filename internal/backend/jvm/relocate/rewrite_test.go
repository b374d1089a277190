package relocate

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestReflectionSeesOneMajor(t *testing.T) {
	files := append(compile(t, "reflect"), filesOf(servicesDir+"lib.Main$Service= lib.Main$Box # the only one")...)
	two := release("lib", 2, files)
	got := run(t, "java", "-cp", assemble(t, release("app", 1, nil, release("lib", 1, files), two)), "v2_lib.lib.Main")
	want := `v2_lib.lib.Main
java.util.List<v2_lib.lib.Main$Kind>
v2_lib.lib.Main$Kind B v2_lib.lib.Main$Box v2_lib.lib.Main v2_lib.lib.Main$Kind
1 1 v2_lib.lib.Main$Box
v2_lib.lib.Main$Box
hello
hello
A
`
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}

	alone, err := planFor(two).Rewrite(two)
	check(t, err)
	for _, f := range alone {
		if !f.SameContent(two.scope()[f.Name].entry) {
			t.Errorf("%s changed, though no namespace is shared", f.Name)
		}
	}
}

func TestUntouchedClassKeepsItsBytes(t *testing.T) {
	names := renaming{files: map[string]string{"p/A.class": "v1_p/p/A.class"}}
	for _, f := range unpack(t, debian(t, "guava", "guava", 1).Files...) {
		if isClass(f.Name) {
			data, err := rewriteClass(f.Data, names)
			if err != nil || !bytes.Equal(data, f.Data) {
				t.Errorf("%s changed: %v", f.Name, err)
			}
		}
	}
}

func TestDamagedClass(t *testing.T) {
	r := release("a", 1, filesOf("p/A.class=\xCA\xFE\xBA\xBE"), release("b", 1, filesOf("p/B.class")))
	_, rewriting := planFor(r).Rewrite(r)
	_, linking := Link(r, noJDK)
	_, listing := Unsupplied(r, noJDK)
	for _, err := range []error{rewriting, linking, listing} {
		if err == nil || !strings.Contains(err.Error(), `"p/A.class" of a 1: damaged class file`) {
			t.Errorf("got %v", err)
		}
	}
}

func TestRealLibrariesVerify(t *testing.T) {
	native := debian(t, "jansi-native", "jansi-native", 1, debian(t, "hawtjni-runtime", "hawtjni", 1))
	junit3 := debian(t, "junit", "junit", 3) // this jline 1 ships its own tests
	root := release("app", 1, compile(t, "verify"),
		debian(t, "jline", "jline", 1, junit3), debian(t, "jline2", "jline", 2, debian(t, "jansi1", "jansi", 1, native)),
		debian(t, "junit4", "junit", 4, debian(t, "hamcrest", "hamcrest", 2)),
		debian(t, "guava", "guava", 1), debian(t, "guava", "guava", 2))
	path := assemble(t, root)
	verified := strings.Fields(run(t, "java", "-cp", path, "Verify", path))
	for _, name := range []string{
		"v1_jline.jline.Terminal", "v2_jline.jline.Terminal", "jline.console.ConsoleReader", "v3_junit.junit.framework.TestCase",
		"v4_junit.junit.framework.TestCase", "org.junit.Assert", "v2_guava.com.google.common.collect.ImmutableList",
	} {
		if !slices.Contains(verified, name) {
			t.Errorf("%s was not verified", name)
		}
	}
	jdk := installedJDK(t)
	for _, r := range root.visible() {
		faults, err := Link(r, jdk)
		check(t, err)
		if len(faults) > 0 {
			t.Errorf("false alarms:\n%v", faults)
		}
	}
}
