package checker_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// A sample is a member of a class, which the versions of Java from since on accept.
type sample struct {
	since int
	code  diag.Code
	text  string
}

const (
	feature diag.Code = "newer-feature"
	api     diag.Code = "newer-api"
)

func samples() []sample {
	return []sample{
		{8, "", `class I { static final int A = 1 + 2; static final String B = "\\s"; } interface J { class K { static int n; } }`},
		{8, "", `boolean f(Object o) { return o instanceof List<?> && new StringBuilder().length() == 0; }`},
		{8, "", `abstract class C implements CharSequence { public boolean isEmpty() { return true; } }`},
		{8, "", `@SafeVarargs private final <T> void f(T... ts) { int var = 1, record = var; }`},
		{9, feature, `interface I { private void f() {} }`},
		{9, feature, `List<String> l = new ArrayList<>() {};`},
		{9, feature, `void f(java.io.StringReader r) { try (r) {} }`},
		{9, feature, `@SafeVarargs private <T> void f(T... ts) {}`},
		{10, feature, `void f() { var x = 1; }`},
		{10, feature, `void f(int[] a) { for (var x : a) {} }`},
		{11, feature, `Comparable<String> c = (var s) -> 0;`},
		{14, feature, `int i = switch (1) { default -> 2; };`},
		{14, feature, `void f() { switch (1) { case 1 -> {} default -> {} } }`},
		{14, feature, `void f() { switch (1) { case 1, 2: } }`},
		{15, feature, "String s = \"\"\"\n a\"\"\";"},
		{15, feature, `char c = '\s';`},
		{16, feature, `record R(int x) {}`},
		{16, feature, `boolean f(Object o) { return o instanceof String s; }`},
		{16, feature, `boolean f(List<String> l) { return l instanceof ArrayList<String>; }`},
		{16, feature, `void f() { enum E {} }`},
		{16, feature, `void f() { interface I {} }`},
		{16, feature, `class I { static void f() {} }`},
		{16, feature, `class I { interface J {} }`},
		{16, feature, `static int n; class I { static final int M = n; }`},
		{16, feature, `static void f() { class L { static int n; } }`},
		{16, feature, `static Object o = new Object() { static {} };`},
		{16, feature, `enum E { A { static int n; } }`},
		{17, feature, `sealed interface I {} final class C implements I {}`},
		{9, api, `Object o = List.of();`},
		{9, api, `Module m;`},
		{9, api, `System.Logger l;`},
		{9, api, `@Deprecated(since = "1") int i;`},
		{10, api, `Object o = Optional.empty().orElseThrow();`},
		{11, api, `boolean b = "".isBlank();`},
		{11, api, `java.net.http.HttpClient c;`},
		{11, api, `void f() throws Exception { new java.io.FileReader("", java.nio.charset.StandardCharsets.UTF_8); }`},
		{11, api, `java.util.function.Predicate<String> p = String::isBlank;`},
		{15, api, `abstract class C implements CharSequence { @Override public boolean isEmpty() { return true; } }`},
		{17, api, `HexFormat h;`},
	}
}

func (s sample) source(i int) *diag.Source {
	return diag.NewSource(fmt.Sprintf("S%d.java", i), fmt.Sprintf("import java.util.*; class S%d { %s }", i, s.text))
}

func heldTo(t *testing.T, jdk *checker.JDK, version int) *checker.JDK {
	t.Helper()
	held, err := jdk.ForRelease(version)
	if err != nil {
		t.Fatal(err)
	}
	return held
}

func TestNewerThanTheRelease(t *testing.T) {
	jdk := installedJDK(t)
	for version := 8; version <= 17; version++ {
		held := heldTo(t, jdk, version)
		for i, s := range samples() {
			switch found := held.CheckFile(s.source(i)).Diagnostics; {
			case version >= s.since && len(found) == 0:
			case version < s.since && len(found) == 1 && found[0].Code == s.code && strings.Contains(found[0].Message, fmt.Sprintf("came in Java %d,", s.since)):
			default:
				t.Errorf("Java %d: %s gave %v", version, s.text, found)
			}
		}
	}
}

// TestSamplesAgainstJavac has javac confirm the version of each sample.
func TestSamplesAgainstJavac(t *testing.T) {
	javac, dir := testenv.Tool(t, "javac"), t.TempDir()
	var all strings.Builder
	for i, s := range samples() {
		src := s.source(i)
		if err := os.WriteFile(filepath.Join(dir, src.Name), []byte(src.Text), 0o600); err != nil {
			t.Fatal(err)
		}
		fmt.Fprintf(&all, "%s %d\n", src.Name, s.since)
	}
	judge, err := filepath.Abs("testdata/javac/FirstRelease.java.txt")
	if err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command(filepath.Join(filepath.Dir(javac), "java"), "-XX:TieredStopAtLevel=1", "--source", "17", judge)
	cmd.Dir, cmd.Stdin = dir, strings.NewReader(all.String())
	if out, err := cmd.CombinedOutput(); err != nil || string(out) != strconv.Itoa(len(samples()))+" judged" {
		t.Errorf("%v: %s", err, out)
	}
}

func TestPublishedSourcesKeepTheirSugar(t *testing.T) {
	held := heldTo(t, installedJDK(t), 8)
	src := diag.NewSource("A.java", "class A { int f() { var x = 1; return switch (x) { default -> 2; }; }\nrecord R() {} }")
	found := held.New().Check(checker.Release{ID: checker.ID{Package: "Lib", Major: 1}, Quiet: true}, []*diag.Source{src}).Diagnostics
	if len(found) != 1 || !strings.HasPrefix(found[0].Message, "records came in Java 16") {
		t.Errorf("got %v", found)
	}
}

func TestWhatOnlyOldJavaAllows(t *testing.T) {
	jdk := installedJDK(t)
	for _, c := range []struct {
		text   string
		newest int
	}{
		{`class A { int yield(int i) { return i == 0 ? 0 : yield(i - 1); } }`, 13},
		{`class A { javax.xml.bind.JAXB b; }`, 8},
		{`class A { java.util.jar.Pack200 p; }`, 13},
	} {
		for _, version := range []int{c.newest, c.newest + 1} {
			if found := heldTo(t, jdk, version).CheckFile(diag.NewSource("A.java", c.text)).Diagnostics; found.HasErrors() != (version > c.newest) {
				t.Errorf("Java %d: %s gave %v", version, c.text, found)
			}
		}
	}
}

// TestPreviewAPI uses String.formatted, a preview in Java 14, since every JDK that can be used remembers that.
func TestPreviewAPI(t *testing.T) {
	found := heldTo(t, installedJDK(t), 14).CheckFile(diag.NewSource("A.java", `class A { String s = "".formatted(); }`)).Diagnostics
	if len(found) != 1 || !strings.Contains(found[0].Render(diag.Plain), "Java 14 has it only as a preview API") {
		t.Errorf("got %v", found)
	}
}

func TestNoSuchJava(t *testing.T) {
	for _, version := range []int{7, 99} {
		if _, err := installedJDK(t).ForRelease(version); err == nil || !strings.Contains(err.Error(), fmt.Sprint("cannot build for Java ", version)) {
			t.Errorf("Java %d gave %v", version, err)
		}
	}
}
