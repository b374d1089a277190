package main

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/batak-lang/batak/internal/testing/testenv"
)

// runGenerated checks and runs a generated program, and returns what it prints.
func runGenerated(t *testing.T, write layout, g graph, lib library) string {
	t.Helper()
	dir := t.TempDir()
	if err := write(dir, g, lib); err != nil {
		t.Fatal(err)
	}
	t.Setenv("BATAK_HOME", t.TempDir())
	t.Setenv("BATAK_REGISTRY", "")
	app := filepath.Join(dir, "app")
	var stdout, stderr strings.Builder
	run := exec.Command("go", "run", "../../cmd/batak", "run", "-C", app)
	run.Stdout, run.Stderr = &stdout, &stderr
	if err := run.Run(); err != nil {
		t.Fatalf("%v:\n%s", err, &stderr)
	}
	if n := len(checked(sample{stderr: stderr.String()})); n != len(g) {
		t.Errorf("checked %d releases, want %d", n, len(g))
	}
	if err := locksAll(filepath.Join(app, "batak.lock"), g); err != nil {
		t.Error(err)
	}
	return stdout.String()
}

func TestLayoutsAgree(t *testing.T) {
	g, lib := web(12), units(2)
	want := runGenerated(t, asRegistry, g, lib)
	if got := runGenerated(t, asPaths, g, lib); got != want || got == "" {
		t.Errorf("path dependencies print %q, and the registry %q", got, want)
	}
	t.Run("java", func(t *testing.T) {
		h := &harness{dir: t.TempDir()}
		javac := h.compiler("javac")
		testenv.Tool(t, "javac")
		if err := asJava(javac.dir, g, lib); err != nil {
			t.Fatal(err)
		}
		s, err := race(1, javac, command{args: []string{testenv.Tool(t, "java"), "-cp", h.path("classes-javac"), "appv1.Main"}})
		if err == nil {
			err = agree(sample{stdout: want}, s[1])
		}
		if err != nil {
			t.Error(err)
		}
	})
}

func TestScaleInputsRun(t *testing.T) {
	if got := runGenerated(t, asPaths, chain(5), stub); got != "2\n" {
		t.Errorf("the chain prints %q, want 2", got)
	}
	if got := runGenerated(t, asPaths, chain(1), wide(8)); got != "11\n" {
		t.Errorf("the wide class prints %q, want 7 + 3 + 1", got)
	}
}

func TestBuildInputHasItsStatedSize(t *testing.T) {
	lines, seconds := 0, 0
	for _, r := range web(buildReleases).libraries() {
		for _, text := range units(buildUnits)(r, versioned()) {
			lines += strings.Count(text, "\n")
		}
		seconds += r.major - 1
	}
	if lines < 104_500 || lines >= 105_500 || seconds != 20 {
		t.Errorf("%d lines and %d second majors, want about 105,000 and 20", lines, seconds)
	}
}

func TestVerdicts(t *testing.T) {
	ours := median([]sample{{time: 9 * time.Second}, {time: time.Second}, {time: 2 * time.Second}})
	absent, err := race(1, command{args: []string{filepath.Join(t.TempDir(), "absent")}})
	if err != nil {
		t.Fatal(err)
	}
	for want, peer := range map[string]sample{
		"| 3.0× as fast | 3× | met |":            {time: 6 * time.Second},
		"| 2.5× as fast | 3× | **missed** |":     {time: 5 * time.Second},
		"not installed |  | 3× | not measured |": absent[0],
	} {
		var out strings.Builder
		table{&out}.faster("work", ours, "peer", peer, 3)
		if !strings.Contains(out.String(), want) {
			t.Errorf("got %q, want it to hold %q", &out, want)
		}
	}
}

func TestMeans(t *testing.T) {
	at := func(seconds time.Duration, memory int64) sample {
		return sample{time: seconds * time.Second, memory: memory}
	}
	var out strings.Builder
	table{&out}.means([]contest{
		{ours: at(1, 10), javac: at(4, 100), warm: at(2, 0), ecj: at(3, 0)},
		{ours: at(2, 40), javac: at(32, 100), warm: at(16, 0)},
	})
	want := "| geometric mean of 2 of the 2 libraries |  | `javac` | 8.0× as fast | 10× | **missed** |\n" +
		"| geometric mean of 2 of the 2 libraries |  | `javac` | 0.20 of its memory | at most 0.5 | met |\n" +
		"| geometric mean of 2 of the 2 libraries |  | warm `javac` | 4.0× as fast | faster | met |\n" +
		"| geometric mean of 1 of the 2 libraries |  | `ecj` | 3.0× as fast |  |  |\n"
	if out.String() != want {
		t.Errorf("got\n%swant\n%s", &out, want)
	}
}

func TestRebuildMeans(t *testing.T) {
	at := func(ms time.Duration) sample { return sample{time: ms * time.Millisecond} }
	var out strings.Builder
	table{&out}.rebuildMeans([]contest{
		{javac: at(1000), rebuilds: rebuilds{body: at(10), method: at(100), unchanged: at(5)}},
		{javac: at(1000), rebuilds: rebuilds{body: at(40), method: at(100), unchanged: at(5)}},
	})
	for _, want := range []string{"| 50.0× as fast | 40× | met |", "| 10.0× as fast | 20× | **missed** |", "| 4.0× as fast | no slower | met |"} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("got\n%swant it to hold %q", &out, want)
		}
	}
}
