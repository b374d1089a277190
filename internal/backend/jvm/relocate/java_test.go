package relocate

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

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
	data, err := jar.Encode(files)
	if err != nil {
		panic(err)
	}
	archive, err := jar.Open(name+".jar", data)
	if err != nil {
		panic(err)
	}
	return &Release{ID: types.ReleaseID{Package: name, Major: major}, Label: fmt.Sprint(name, " ", major), Jar: archive, Deps: deps}
}

func planFor(root *Release) *Plan { return NewPlan(nil, root.visible()) }

func run(t *testing.T, tool string, args ...string) string {
	t.Helper()
	out, err := exec.Command(testenv.Tool(t, tool), args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", tool, err, out)
	}
	return strings.ReplaceAll(string(out), "\r\n", "\n")
}

// compile returns the files of a directory of testdata, with classes for sources.
func compile(t *testing.T, name string) []jar.File {
	t.Helper()
	dir := t.TempDir()
	check(t, os.CopyFS(dir, os.DirFS(filepath.Join("testdata", name))))
	sources, err := filepath.Glob(filepath.Join(dir, "*.java"))
	check(t, err)
	return javac(t, dir, "17", sources...)
}

func javac(t *testing.T, dir, release string, sources ...string) (files []jar.File) {
	t.Helper()
	run(t, "javac", append([]string{"-J-XX:TieredStopAtLevel=1", "-g", "--release", release, "-d", dir}, sources...)...)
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

// classPath rewrites a release and all that it needs.
func classPath(t *testing.T, root *Release) (jars []string) {
	t.Helper()
	plan, support := planFor(root), jar.PackAll(javac(t, t.TempDir(), "8", "../support/Moved.java"))
	for _, r := range root.visible() {
		files, err := plan.Rewrite(r, support)
		check(t, err)
		jars = append(jars, writeJar(t, unpack(t, files...)))
	}
	return jars
}

func java(t *testing.T, jars []string, args ...string) string {
	t.Helper()
	return run(t, "java", append([]string{"-cp", strings.Join(jars, string(os.PathListSeparator))}, args...)...)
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
