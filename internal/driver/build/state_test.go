package build

import (
	"context"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync/atomic"
	"testing"
	"testing/fstest"

	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/internal/sys/workdir"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// An editor is a project with unsaved text, which counts the checks of its builds.
type editor struct {
	silent
	config  config.Config
	buffers map[string]string
	checks  atomic.Int32
	onCheck func() // may be nil
}

func newEditor(t *testing.T, home string) *editor {
	dir := t.TempDir()
	files := fstest.MapFS{
		"batak.toml":       {Data: []byte("[package]\nname = \"App\"\nversion = \"1.0.0\"\n")},
		"src/A.java":       {Data: []byte("class A { static int f() { return 1; } }")},
		"tests/ATest.java": {Data: []byte("class ATest { static void testF() { A.f(); } }")},
	}
	if err := os.CopyFS(dir, files); err != nil {
		t.Fatal(err)
	}
	e := &editor{buffers: map[string]string{}}
	e.config = config.Config{Dir: must(workdir.Open(dir)), Home: home, Registry: t.TempDir(), Unsaved: e, Reporter: e}
	return e
}

func (e *editor) Paths() []string { return slices.Collect(maps.Keys(e.buffers)) }

func (e *editor) Text(path string) ([]byte, bool) {
	text, ok := e.buffers[path]
	return []byte(text), ok
}

func (e *editor) Status(verb, _ string) {
	if verb == "Checking" {
		e.checks.Add(1)
		if e.onCheck != nil {
			e.onCheck()
		}
	}
}

func (e *editor) edit(file, text string) {
	e.buffers[filepath.Join(string(e.config.Dir), "src", file)] = text
}

func (e *editor) project() *project.Project { return must(project.Open(e.config)) }

func (e *editor) expectChecks(t *testing.T, want int32, after string) {
	t.Helper()
	if got := e.checks.Swap(0); got != want {
		t.Errorf("%d checks after %s, want %d", got, after, want)
	}
}

func TestUnsavedTextIsCheckedFromMemory(t *testing.T) {
	e := newEditor(t, "")
	e.config.Memory = cache.InMemory()
	must(Inspect(t.Context(), e.project()))
	must(Inspect(t.Context(), e.project()))
	e.expectChecks(t, 1, "two builds of the same text")

	e.edit("B.java", "class B { int g() { return A.g(); } }")
	ctx, cancel := context.WithCancel(t.Context())
	e.onCheck = cancel
	if _, err := Inspect(ctx, e.project()); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled check gave %v", err)
	}
	for range 2 {
		if _, err := Inspect(t.Context(), e.project()); err == nil {
			t.Error("a call of a missing method passed")
		}
	}
	e.edit("A.java", "class A { static int g() { return 1; } }")
	must(Inspect(t.Context(), e.project()))
}

func TestEditsReplaceTheStateAndTheClassesOfLostFiles(t *testing.T) {
	home := t.TempDir()
	e := newEditor(t, home)
	e.config.Target, e.config.JavaHome = config.JVM, testenv.JavaHome(t)
	classes := func() (names []string) {
		path := e.config.Dir.Path(must(Write(t.Context(), e.project())).Path)
		for _, entry := range must(jar.List(path, must(os.ReadFile(path)))) {
			if filepath.Ext(entry.Name) == ".class" {
				names = append(names, filepath.Base(entry.Name))
			}
		}
		return names
	}
	entries := func() int { return len(must(os.ReadDir(e.config.CacheFolder(config.Checks)))) }
	classes()
	before := entries()
	for _, name := range []string{"B", "C", "D"} {
		clear(e.buffers)
		e.edit(name+".java", "class "+name+" {}")
		if got, want := classes(), []string{"A.class", name + ".class"}; !slices.Equal(got, want) {
			t.Errorf("the jar holds %v, want %v", got, want)
		}
	}
	if after := entries(); after != before {
		t.Errorf("three edits took the cache from %d entries to %d", before, after)
	}
}

func TestTestsAndCheckoutsDoNotEvictEachOther(t *testing.T) {
	home := t.TempDir()
	first, second := newEditor(t, home), newEditor(t, home)
	must(CheckTests(t.Context(), first.project()))
	must(CheckTests(t.Context(), second.project()))
	first.expectChecks(t, 2, "the first checkout's tests")
	second.expectChecks(t, 0, "the same tests in another")
	second.edit("B.java", "class B {}")
	for range 2 {
		for _, e := range []*editor{first, second} {
			must(Check(t.Context(), e.project()))
			must(CheckTests(t.Context(), e.project()))
		}
	}
	first.expectChecks(t, 0, "an edit elsewhere")
	second.expectChecks(t, 2, "one edit")
}
