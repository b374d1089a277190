package emit_test

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/emit"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/testing/testenv"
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

func emitAll(t *testing.T, file *checker.File) (*emit.Emitter, []emit.File) {
	t.Helper()
	program, err := file.Program()
	if err != nil {
		t.Fatal(err)
	}
	code, entry := program.Typed()
	e := emit.New(code, byMajor)
	files := e.Launcher([]*types.Method{entry}, program.PrintsResult())
	for id := range code.Releases {
		files = append(files, must(e.Release(id))...)
	}
	return e, files
}

// restore returns a jar of the classes in a folder, restored.
func restore(t *testing.T, e *emit.Emitter, dir string) string {
	t.Helper()
	var classes []jar.File
	folder := os.DirFS(dir)
	err := fs.WalkDir(folder, ".", func(name string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(name, ".class") {
			classes = append(classes, jar.File{Name: name, Data: must(fs.ReadFile(folder, name))})
		}
		return err
	})
	path := filepath.Join(dir, "restored.jar")
	if err := errors.Join(err, e.Restore(classes), os.WriteFile(path, must(jar.Encode(classes)), 0o666)); err != nil {
		t.Fatal(err)
	}
	return path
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

// The outputs of the .java programs are OpenJDK 17's, after javac -g. Those of the .batak ones are model-labelled.
func TestPrograms(t *testing.T) {
	home := testenv.JavaHome(t)
	jdk, java := must(checker.OpenJDK(home)), filepath.Join(home, "bin", "java")
	var outputs []string
	for _, pattern := range []string{"testdata/*.out", "../../vm/testdata/versions/*.out", "../../vm/testdata/java/dispatch.out"} {
		outputs = append(outputs, must(filepath.Glob(pattern))...)
	}
	var emitters []*emit.Emitter
	dirs := []string{save(t, emit.Support())}
	for _, output := range outputs {
		path := strings.TrimSuffix(output, ".out") + ".java"
		if _, err := os.Stat(path); err != nil {
			path = strings.TrimSuffix(output, ".out") + ".batak"
		}
		e, files := emitAll(t, jdk.CheckFile(diag.NewSource(path, string(must(os.ReadFile(path))))))
		emitters, dirs = append(emitters, e), append(dirs, save(t, files))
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
			run := exec.Command(java, "-cp", dirs[0]+string(filepath.ListSeparator)+restore(t, emitters[i], dir), emit.MainClass)
			got, _ := run.CombinedOutput() // the status is compared below
			want, status := string(must(os.ReadFile(output))), 0
			if strings.Contains(want, "Exception in thread") {
				status = 1
			}
			if diff := cmp.Diff(want, strings.ReplaceAll(string(got), "\r\n", "\n")); diff != "" || run.ProcessState.ExitCode() != status {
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
		_, files := emitAll(t, checker.CheckFile(diag.NewSource("app.batak", text)))
		for _, f := range files {
			if f.Path == "Base/Box.java" {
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
