package emit_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/jvm/emit"
	"github.com/batak-lang/batak/internal/testenv"
	"github.com/batak-lang/batak/internal/types"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// byMajor gives each major but the first a package of its own.
func byMajor(id types.ReleaseID, namespace string) string {
	if id.Versioned() && id.Major != 1 {
		return fmt.Sprintf("v%d.%s", id.Major, namespace)
	}
	return namespace
}

func emitAll(t *testing.T, file *checker.File) []emit.File {
	t.Helper()
	program, err := file.Program()
	if err != nil {
		t.Fatal(err)
	}
	code, entry := program.Typed()
	e := emit.New(code, byMajor)
	files := must(e.Launcher([]*types.Method{entry}, program.PrintsResult()))
	for id := range code.Releases {
		files = append(files, must(e.Release(id))...)
	}
	return files
}

func save(t *testing.T, files []emit.File) string {
	t.Helper()
	dir := t.TempDir()
	for _, f := range files {
		path := filepath.Join(dir, f.Path)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(f.Text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// normalise drops the names of files from a trace: it is for the caller to put File.Source in the class files.
func normalise(output string) string {
	return regexp.MustCompile(`\(\w+\.(java|batak):`).ReplaceAllString(strings.ReplaceAll(output, "\r\n", "\n"), "(")
}

// The outputs of the .java programs are OpenJDK 17's, after javac -g. Those of the .batak ones are model-labelled.
func TestPrograms(t *testing.T) {
	home := testenv.JavaHome(t)
	jdk, java := must(checker.OpenJDK(home)), filepath.Join(home, "bin", "java")
	var outputs []string
	for _, pattern := range []string{"testdata/*.out", "../../vm/testdata/versions/*.out"} {
		outputs = append(outputs, must(filepath.Glob(pattern))...)
	}
	dirs := []string{save(t, emit.Support())}
	for _, output := range outputs {
		path := strings.TrimSuffix(output, ".out") + ".java"
		if _, err := os.Stat(path); err != nil {
			path = strings.TrimSuffix(output, ".out") + ".batak"
		}
		dirs = append(dirs, save(t, emitAll(t, jdk.CheckFile(diag.NewSource(path, string(must(os.ReadFile(path))))))))
	}
	compile := exec.Command(java, append([]string{"-XX:TieredStopAtLevel=1", "testdata/Compile.java"}, dirs...)...)
	if out, err := compile.CombinedOutput(); err != nil {
		t.Fatal(err, string(out))
	}
	for i, output := range outputs {
		t.Run(filepath.Base(output), func(t *testing.T) {
			dir := dirs[i+1]
			if log := string(must(os.ReadFile(filepath.Join(dir, "javac.txt")))); strings.Contains(log, "error") {
				t.Fatal(log)
			}
			run := exec.Command(java, "-cp", dirs[0]+string(filepath.ListSeparator)+dir, emit.MainClass)
			got, _ := run.CombinedOutput() // the status is compared below
			want, status := string(must(os.ReadFile(output))), 0
			if strings.Contains(want, "Exception in thread") {
				status = 1
			}
			if diff := cmp.Diff(normalise(want), normalise(string(got))); diff != "" || run.ProcessState.ExitCode() != status {
				t.Errorf("%s, want status %d; output (-want +got):\n%s", run.ProcessState, status, diff)
			}
		})
	}
}

func TestDependentsBodiesLeaveAReleaseAlone(t *testing.T) {
	base := func(statements string) string {
		text := `package Base { interface 1 { Box { new :: () -> Box; } } version 1 { class Box { int size() { return 1; } } } }
			package App imports Base { interface 1 { } version 1 { class Main {
				public static void main(String[] args) { ` + statements + ` } } } }`
		for _, f := range emitAll(t, checker.CheckFile(diag.NewSource("app.batak", text))) {
			if f.Path == "Base/Box.java" && f.Source == "app.batak" {
				return f.Text
			}
		}
		t.Fatal("Box has no file")
		return ""
	}
	if diff := cmp.Diff(base(""), base("Object Base = new Box() { int other() { return 2; } };")); diff != "" {
		t.Error(diff)
	}
}
