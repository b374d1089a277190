package relocate

import (
	"bytes"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/internal/java/jar"
)

// twice returns the class path of a program that has the same files as two majors, of which 2 moves.
func twice(t *testing.T, files []jar.File) []string {
	t.Helper()
	return classPath(t, release("app", 1, filesOf("app.txt"), release("lib", 1, files), release("lib", 2, files)))
}

func TestReflectionSeesOneMajor(t *testing.T) {
	files := append(compile(t, "reflect"), filesOf(servicesDir+"lib.Main$Service= lib.Main$Box # the only one")...)
	want := `v2_lib.lib.Main
java.util.List<v2_lib.lib.Main$Kind>
v2_lib.lib.Main$Kind B v2_lib.lib.Main$Box v2_lib.lib.Main v2_lib.lib.Main$Kind
1 1 v2_lib.lib.Main$Box
v2_lib.lib.Main$Box
hello
hello
A
`
	if diff := cmp.Diff(want, java(t, twice(t, files), "v2_lib.lib.Main")); diff != "" {
		t.Error(diff)
	}
}

func TestNamesMadeAtRunTime(t *testing.T) {
	files := append(compile(t, "follow"), filesOf(jar.Manifest+"=Manifest-Version: 1.0\n\nName: lib/\nImplementation-Version: 7\n")...)
	path, saved := twice(t, files), filepath.Join(t.TempDir(), "saved")
	java(t, path, "lib.Names", saved, "write")
	want := `[class v2_lib.lib.Names]
[class [[Lv2_lib.lib.Names;]
[class java.lang.String]
[v2_lib/lib/data.txt]
[null]
[lib/data.txt]
[v2_lib/META-INF/about.txt]
[2]
[oben]
[v2_lib/messages.properties]
[class v2_lib.lib.Names$Note]
7
`
	if diff := cmp.Diff(want, java(t, path, "v2_lib.lib.Names", saved)); diff != "" {
		t.Error(diff)
	}
}

func TestUntouchedClassKeepsItsBytes(t *testing.T) {
	guava := debian(t, "guava", "guava", 1)
	entries, err := guava.Jar.Entries()
	check(t, err)
	names := renaming{files: map[string]string{"p/A.class": "v1_p/p/A.class"}}
	for _, f := range unpack(t, entries...) {
		if isClass(f.Name) {
			calls := newDetours(guava.scope())
			data, err := rewriteClass(f.Data, names, calls)
			if changed := len(calls.calls) > 0 || calls.streams; err != nil || changed == bytes.Equal(data, f.Data) {
				t.Errorf("%s passes names: %v, but its bytes say otherwise: %v", f.Name, changed, err)
			}
		}
	}
}

func TestRealLibrariesVerify(t *testing.T) {
	native := debian(t, "jansi-native", "jansi-native", 1, debian(t, "hawtjni-runtime", "hawtjni", 1))
	junit3 := debian(t, "junit", "junit", 3) // this jline 1 ships its own tests
	path := classPath(t, release("app", 1, compile(t, "verify"),
		debian(t, "jline2", "jline", 2, debian(t, "jansi1", "jansi", 1, native)), debian(t, "jline", "jline", 1, junit3),
		debian(t, "junit4", "junit", 4, debian(t, "hamcrest", "hamcrest", 2)),
		debian(t, "guava", "guava", 1), debian(t, "guava", "guava", 2)))
	verified := strings.Fields(java(t, path, append([]string{"Verify"}, path...)...))
	for _, name := range []string{
		"v1_jline.jline.Terminal", "jline.Terminal", "jline.console.ConsoleReader", "v3_junit.junit.framework.TestCase",
		"junit.framework.TestCase", "org.junit.Assert", "v2_guava.com.google.common.collect.ImmutableList",
	} {
		if !slices.Contains(verified, name) {
			t.Errorf("%s was not verified", name)
		}
	}
}
