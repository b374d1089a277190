package relocate

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/classlib"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func release(name string, major int, files []jar.File, deps ...*Release) *Release {
	return &Release{types.ReleaseID{Package: name, Major: major}, fmt.Sprint(name, " ", major), jar.PackAll(files), deps}
}

func planFor(root *Release) *Plan {
	held := map[types.ReleaseID][]string{}
	for _, r := range root.visible() {
		held[r.ID] = Namespaces(r.Files)
	}
	return NewPlan(held)
}

func run(t *testing.T, tool string, args ...string) string {
	t.Helper()
	out, err := exec.Command(testenv.Tool(t, tool), args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", tool, err, out)
	}
	return strings.ReplaceAll(string(out), "\r\n", "\n")
}

// compile returns the files of a directory of testdata, with classes for sources.
func compile(t *testing.T, name string, classPath ...jar.File) (files []jar.File) {
	t.Helper()
	dir := t.TempDir()
	check(t, os.CopyFS(dir, os.DirFS(filepath.Join("testdata", name))))
	sources, err := filepath.Glob(filepath.Join(dir, "*.java"))
	check(t, err)
	run(t, "javac", append([]string{"-g", "--release", "17", "-d", dir, "-cp", writeJar(t, classPath)}, sources...)...)
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasSuffix(path, ".java") {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, path))
		files = append(files, jar.File{Name: path, Data: data})
		return err
	}))
	return files
}

func writeJar(t *testing.T, files []jar.File) string {
	t.Helper()
	data, err := jar.Encode(files)
	check(t, err)
	path := filepath.Join(t.TempDir(), "test.jar")
	check(t, os.WriteFile(path, data, 0o600))
	return path
}

// assemble relocates a release and all that it needs into one jar.
func assemble(t *testing.T, root *Release) string {
	t.Helper()
	plan := planFor(root)
	var parts []Part
	for _, r := range root.visible() {
		files, err := plan.Rewrite(r)
		check(t, err)
		parts = append(parts, Part{r.Label, files})
	}
	entries, warnings, err := Merge(parts...)
	check(t, err)
	if len(warnings) > 0 {
		t.Error(warnings)
	}
	return writeJar(t, unpack(t, entries...))
}

func unpack(t *testing.T, entries ...jar.Entry) (files []jar.File) {
	t.Helper()
	for _, e := range entries {
		data, err := e.Unpack()
		check(t, err)
		files = append(files, jar.File{Name: e.Name, Data: data})
	}
	return files
}

func debian(t *testing.T, file, name string, major int, deps ...*Release) *Release {
	t.Helper()
	data, err := os.ReadFile(testenv.Jar(t, file))
	check(t, err)
	files, err := jar.Read(file, data)
	check(t, err)
	return release(name, major, files, deps...)
}

func noJDK(string) *classfile.Class { return nil }

func installedJDK(t *testing.T) JDK {
	t.Helper()
	_, home, _ := strings.Cut(run(t, "java", "-XshowSettings:properties", "-version"), "java.home = ")
	home, _, _ = strings.Cut(home, "\n")
	jdk, err := classlib.OpenJDK(home)
	check(t, err)
	return func(name string) *classfile.Class {
		data, err := jdk.Read(name)
		check(t, err)
		if data == nil {
			return nil
		}
		c, err := classfile.Parse(data)
		check(t, err)
		return c
	}
}
