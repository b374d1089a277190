package natives

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/vm"
	"github.com/batak-lang/batak/internal/java/stdlib"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// eachProgram runs a subtest for each testdata/NAME.java, with the contents of NAME.out.
func eachProgram(t *testing.T, test func(t *testing.T, path, want string)) {
	paths, err := filepath.Glob("testdata/*.java")
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no programs: %v", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { test(t, path, read(t, strings.TrimSuffix(path, ".java")+".out")) })
	}
}

func TestPrograms(t *testing.T) {
	eachProgram(t, func(t *testing.T, path, want string) {
		var out strings.Builder
		if status := run(t, filepath.Base(path), read(t, path), &out, &out); status != 0 {
			t.Errorf("the status is %d", status)
		}
		compareLines(t, want, out.String())
	})
}

func TestExpectedOutputIsJavas(t *testing.T) {
	classes := t.TempDir()
	sources, _ := filepath.Glob("testdata/*.java")
	javac := exec.Command(testenv.Tool(t, "javac"), append([]string{"-encoding", "UTF-8", "-d", classes}, sources...)...)
	if out, err := javac.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	eachProgram(t, func(t *testing.T, path, want string) {
		main := strings.TrimSuffix(filepath.Base(path), ".java")
		out, err := exec.Command("java", "-Dfile.encoding=UTF-8", "-cp", classes, main).Output()
		if err != nil {
			t.Fatal(err)
		}
		compareLines(t, want, strings.ReplaceAll(string(out), "\r\n", "\n"))
	})
}

func TestSystem(t *testing.T) {
	t.Setenv("BATAK_GREETING", "horas")
	var stdout, stderr strings.Builder
	status := run(t, "Main.java", `class Main { public static void main(String[] args) {
		System.out.print(System.getenv("BATAK_GREETING"));
		System.err.print(System.getProperty("user.dir"));
		try { System.exit(3); } finally { System.out.print("too late"); }
	} }`, &stdout, &stderr)
	if dir, _ := os.Getwd(); status != 3 || stdout.String() != "horas" || stderr.String() != dir {
		t.Errorf("got status %d, output %q and error output %q", status, &stdout, &stderr)
	}
}

func TestEveryNativeMethodIsImplemented(t *testing.T) {
	inRuntime := strings.Fields(`
		Object.getClass() Object.hashCode() Object.clone()
		System.arraycopy(Object,int,Object,int,int) System.identityHashCode(Object)
		String.length() String.charAt(int) String.equals(Object) String.hashCode() String.intern()
		StringBuilder.append(String) StringBuilder.append(char) StringBuilder.append(int) StringBuilder.append(long)
		StringBuilder.length() StringBuilder.toString()
		Math.sqrt(double) Math.min(int,int) Math.min(long,long) Math.max(int,int) Math.max(long,long)
		Byte.valueOf(byte) Short.valueOf(short) Character.valueOf(char) Integer.valueOf(int) Long.valueOf(long)
		Float.valueOf(float) Double.valueOf(double)`)
	code, _ := check(t, "Main.java", "class Main { public static void main(String[] args) {} }").Typed()
	for _, namespace := range stdlib.Namespaces() {
		for _, name := range stdlib.List(namespace) {
			methods := For(namespace + "." + name)
			for _, m := range code.Universe.JDK(namespace, name).Members().Methods {
				found := methods[key(m)] != nil || methods[m.Name] != nil || slices.Contains(inRuntime, name+"."+key(m))
				if m.Flags.Has(types.Native) && !found {
					t.Errorf("%s.%s has no implementation", name, key(m))
				}
			}
		}
	}
}

func key(m *types.Method) string {
	var names []string
	for _, p := range types.EraseAll(m.Params) {
		name := p.String()
		names = append(names, name[strings.LastIndexByte(name, '.')+1:])
	}
	return m.Name + "(" + strings.Join(names, ",") + ")"
}

func check(t *testing.T, name, text string) *checker.Program {
	t.Helper()
	program, err := checker.CheckFile(diag.NewSource(name, text)).Program()
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func run(t *testing.T, name, text string, stdout, stderr *strings.Builder) int {
	t.Helper()
	code, main := check(t, name, text).Typed()
	status, err := vm.New(code, vm.Options{Stdout: stdout, Stderr: stderr, Natives: For}).RunMain(t.Context(), main, nil)
	if err != nil {
		t.Error(err)
	}
	return status
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func compareLines(t *testing.T, want, got string) {
	t.Helper()
	if diff := cmp.Diff(strings.Split(want, "\n"), strings.Split(got, "\n")); diff != "" {
		t.Errorf("output (-want +got):\n%s", diff)
	}
}
