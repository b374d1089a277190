package checker_test

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// A mark ends each line on which an error is due. It may name the error's code.
var mark = regexp.MustCompile(`// ERROR(?: ([a-z0-9-]+))?\s*$`)

func programsUnder(t *testing.T, root string) (paths []string) {
	t.Helper()
	err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if ext := filepath.Ext(path); ext == ".batak" || ext == ".java" {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil || len(paths) == 0 {
		t.Fatalf("no programs under %s: %v", root, err)
	}
	return paths
}

func read(t *testing.T, path string) *diag.Source {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return diag.NewSource(filepath.ToSlash(path), string(data))
}

func marks(src *diag.Source) map[int]diag.Code {
	marked := map[int]diag.Code{}
	for i, line := range strings.Split(src.Text, "\n") {
		if m := mark.FindStringSubmatch(line); m != nil {
			marked[i+1] = diag.Code(m[1])
		}
	}
	return marked
}

// unmet checks a program, fails for each error that no mark allows, and returns the marked lines without an error.
func unmet(t *testing.T, check func(*diag.Source) *checker.File, src *diag.Source) []int {
	t.Helper()
	marked, waiting := marks(src), marks(src)
	for _, d := range check(src).Diagnostics {
		if d.Severity != diag.Error {
			continue
		}
		line := 0
		if d.Source == src {
			line = src.Line(d.Span.Start)
		}
		_, first := waiting[line]
		if code, ok := marked[line]; !ok || code != "" && (code != d.Code || !first) {
			t.Errorf("unexpected error:\n%s", d.Render(diag.Plain))
		}
		delete(waiting, line)
	}
	return slices.Sorted(maps.Keys(waiting))
}

// TestCases wants errors on exactly the marked lines of each program, and exactly one where the mark names a code.
func TestCases(t *testing.T) {
	for _, path := range programsUnder(t, "testdata") {
		src := read(t, path)
		t.Run(strings.TrimPrefix(src.Name, "testdata/"), func(t *testing.T) {
			t.Parallel()
			for _, line := range unmet(t, checker.CheckFile, src) {
				t.Errorf("%s:%d: no error on this marked line", src.Name, line)
			}
		})
	}
}

// TestConformance checks the conformance programs, in which one mistake may be marked on each line that shares it.
func TestConformance(t *testing.T) { conformance(t, checker.CheckFile) }

func conformance(t *testing.T, check func(*diag.Source) *checker.File) {
	const root = "../testdata/cases/"
	for _, group := range []string{"versions", "java", "core"} {
		for _, path := range programsUnder(t, root+group) {
			if _, err := os.Stat(strings.TrimSuffix(path, ".batak") + ".out"); group == "core" && err != nil {
				continue // only a core program that runs is sure to be a batak program
			}
			src := read(t, path)
			t.Run(strings.TrimPrefix(src.Name, root), func(t *testing.T) {
				t.Parallel()
				if lines := unmet(t, check, src); len(lines) > 0 && len(lines) == len(marks(src)) {
					t.Errorf("%s: no error, want one on a line of %v", src.Name, lines)
				}
			})
		}
	}
}

// TestMarksAreJavacs confirms that each .java case is marked on the lines where javac reports errors.
func TestMarksAreJavacs(t *testing.T) {
	testenv.Tool(t, "javac")
	paths := slices.DeleteFunc(programsUnder(t, "testdata"), func(path string) bool { return filepath.Ext(path) != ".java" })
	cmd := exec.Command(testenv.Tool(t, "java"), filepath.Join("testdata", "javac", "ErrorLines.java.txt"))
	cmd.Args = slices.Insert(cmd.Args, 1, "-XX:TieredStopAtLevel=1", "--source", "17")
	cmd.Stdin = strings.NewReader(strings.Join(paths, "\n"))
	out, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		t.Fatalf("%v\n%s", err, exit.Stderr)
	}
	answers := strings.Split(string(out), "\n")
	if err != nil || len(answers) != len(paths)+1 {
		t.Fatalf("got %d answers for %d files: %v", len(answers)-1, len(paths), err)
	}
	for i, path := range paths {
		var want []string
		for _, line := range slices.Sorted(maps.Keys(marks(read(t, path)))) {
			want = append(want, strconv.Itoa(line))
		}
		if got := strings.Fields(answers[i]); !slices.Equal(got, want) {
			t.Errorf("%s: javac reports lines %v, but %v are marked", path, got, want)
		}
	}
}
