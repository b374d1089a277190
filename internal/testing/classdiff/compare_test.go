package classdiff_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/testing/classdiff"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

const (
	header = "package p%d; import java.lang.annotation.*; import java.util.*; "
	marks  = " @Retention(RetentionPolicy.RUNTIME) @interface N { int value(); }" +
		" @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE_USE) @interface U {}"
)

// Each case is one change to a source, and the kinds of difference that it must give.
var cases = []struct{ before, after, kinds string }{
	{"class A { int f() { return 1; } }", "class A { int f() { return \"other constants\".length(); } }", ""},
	{"class A {}", "final class A {}", "class: flags"},
	{"class A {}", "class A {} class B {}", "class: extra"},
	{"class A { int x; }", "class A {}", "class: order of fields, field: missing"},
	{"class A { int x, y; }", "class A { int y, x; }", "class: order of fields"},
	{"class A { static final long X = 1; }", "class A { static final long X = 2; }", "field: ConstantValue"},
	{"class A { List<A> x; }", "class A { List<?> x; }", "field: Signature"},
	{"class A { @N(1) int x; }", "class A { @N(2) int x; }", "field: RuntimeVisibleAnnotations"},
	{"class A { @U A[] x; }", "class A { A @U [] x; }", "field: RuntimeVisibleTypeAnnotations"},
	{"interface A { void f(@N(1) int x, int y); }", "interface A { void f(int x, @N(1) int y); }", "method: RuntimeVisibleParameterAnnotations"},
	{"@interface A { int x() default 1; }", "@interface A { int x(); }", "method: AnnotationDefault"},
	{"interface A { void f() throws Exception; }", "interface A { void f(); }", "method: Exceptions"},
	{"class A { void f(int x) {} }", "class A { void f(int y) {} }", "method: LocalVariableTable"},
	{"class A { void f() {} }", "class A { void f() {\n} }", "method: lines"},
	{"class A { interface B {} }", "class A { private interface B {} }", "class: InnerClasses, itself, class: InnerClasses, members"},
	{"sealed interface A {} enum B implements A {}", "interface A {} enum B implements A {}", "class: PermittedSubclasses"},
	{"record A(List<A> x) {}", "record A(List<?> x) {}", "constructor: LocalVariableTypeTable, constructor: Signature, field: Signature, method: Signature, record component: Signature"},
}

// compile builds one side of every case in a single run of javac, each in a package of its own.
func compile(t *testing.T, source func(i int) string) classdiff.Set {
	t.Helper()
	dir := t.TempDir()
	args := []string{"-g", "-J-XX:TieredStopAtLevel=1", "-d", dir}
	for i := range cases {
		path := filepath.Join(dir, fmt.Sprintf("Case%d.java", i))
		if err := os.WriteFile(path, []byte(fmt.Sprintf(header, i)+marks+source(i)), 0o666); err != nil {
			t.Fatal(err)
		}
		args = append(args, path)
	}
	if output, err := exec.Command(testenv.Tool(t, "javac"), args...).CombinedOutput(); err != nil {
		t.Fatalf("%v:\n%s", err, output)
	}
	set, err := classdiff.Read(dir)
	if err != nil {
		t.Fatal(err)
	}
	return set
}

func TestEachChangeIsFound(t *testing.T) {
	found := classdiff.Compare(compile(t, func(i int) string { return cases[i].before }), compile(t, func(i int) string { return cases[i].after }))
	for i, c := range cases {
		var kinds []string
		for _, d := range found {
			if strings.HasPrefix(d.Where, fmt.Sprintf("p%d/", i)) {
				kinds = append(kinds, d.Kind)
			}
		}
		slices.Sort(kinds)
		if got := strings.Join(kinds, ", "); got != c.kinds {
			t.Errorf("%s\n%s\ngot %q, want %q", c.before, c.after, got, c.kinds)
		}
	}
}

func TestDamagedClass(t *testing.T) {
	found := classdiff.Compare(classdiff.Set{}, classdiff.Set{"A": []byte("no class")})
	if len(found) != 1 || found[0].Kind != "class: damaged" {
		t.Errorf("got\n%swant one damaged class", found)
	}
}

func TestReport(t *testing.T) {
	found := classdiff.Differences{{Kind: "rare", Where: "A", Want: "x"}, {Kind: "common", Where: "B"}, {Kind: "common", Where: "C"}}
	want := "     2  common\n          B\n     1  rare\n          A\n            javac: x\n            batak: (none)\n"
	if got := found.Report(1); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
