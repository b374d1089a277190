package stdlib

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/internal/testing/testenv"
)

func TestEveryListedClassCanBeRead(t *testing.T) {
	if !slices.Contains(Namespaces(), "java.util.function") || HasNamespace("java") || HasNamespace("") {
		t.Errorf("the namespaces are %v", Namespaces())
	}
	for _, namespace := range Namespaces() {
		for _, name := range List(namespace) {
			if src, ok := Read(namespace, name); !ok || !strings.HasPrefix(src.Text, "package "+namespace+";") {
				t.Errorf("%s.%s is not in its namespace", namespace, name)
			}
			if Missing(namespace, name) {
				t.Errorf("%s.%s is listed as missing; run go generate", namespace, name)
			}
		}
	}
	if _, ok := Read("java.lang", "string"); ok {
		t.Error("names must match in letter case")
	}
}

func TestMissing(t *testing.T) {
	for what, c := range map[string]struct{ got, want bool }{
		"a class of the JDK":     {Missing("java.lang", "Thread"), true},
		"a nested class":         {Missing("java.lang", "Thread.State"), true},
		"another module":         {Missing("java.sql", "Connection"), true},
		"part of a name":         {Missing("java.lang", "Threa"), false},
		"a namespace of the JDK": {MissingNamespace("java.lang.reflect"), true},
		"a namespace in part":    {MissingNamespace("java.util"), false},
		"no namespace":           {MissingNamespace("java.utils"), false},
		"a member of the JDK":    {MissingMember("java.lang", "Class", "getMethods"), true},
		"a member of Object":     {MissingMember("java.lang", "String", "notify"), true},
		"a member in part":       {MissingMember("java.lang", "System", "getenv"), false},
		"no member":              {MissingMember("java.lang", "String", "size"), false},
	} {
		if c.got != c.want {
			t.Errorf("%s: got %v", what, c.got)
		}
	}
	want := [][]string{{}, {"long"}, {"long", "int"}}
	if diff := cmp.Diff(want, MissingOverloads("java.lang", "Object", "wait")); diff != "" {
		t.Error(diff)
	}
}

// The generator fails if the library declares anything otherwise than the JDK does.
func TestSignaturesAreThoseOfTheJDK(t *testing.T) {
	if version, _ := exec.Command(testenv.Tool(t, "javac"), "-version").Output(); !strings.HasPrefix(string(version), "javac 17") {
		testenv.Missing(t, "this test needs JDK 17, not %q", version)
	}
	list := filepath.Join(t.TempDir(), "missing.txt")
	if out, err := exec.Command("java", "gen/Compare.java", "src", list).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	fresh, err := os.ReadFile(list)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(string(fresh), missing); diff != "" {
		t.Errorf("missing.txt is out of date; run go generate:\n%s", diff)
	}
}
