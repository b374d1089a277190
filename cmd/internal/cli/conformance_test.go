package cli

import (
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/internal/testing/testenv"
)

const casesFolder = "../../../testdata/cases"

type outcome struct {
	status         int
	stdout, stderr string
}

// batak runs the tool in this process.
func batak(args ...string) outcome {
	var stdout, stderr strings.Builder
	status := Main(args, strings.NewReader(""), &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

func (o outcome) expect(t *testing.T, status int) outcome {
	t.Helper()
	if o.status != status {
		t.Fatalf("exit status %d, want %d\n%s", o.status, status, o.stderr)
	}
	return o
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// TestConformance holds each program in testdata/cases to what it states. The README there has the conventions.
func TestConformance(t *testing.T) {
	err := fs.WalkDir(os.DirFS(casesFolder), ".", func(name string, entry fs.DirEntry, err error) error {
		path, extension := filepath.Join(casesFolder, name), filepath.Ext(name)
		if err != nil || entry.IsDir() || extension == ".out" || extension == ".md" {
			return err
		}
		if strings.HasPrefix(name, "jvm/") {
			t.Run(name, func(t *testing.T) {
				testenv.JavaHome(t)
				judge(t, path, "--target", "jvm")
			})
			return nil
		}
		if strings.HasPrefix(name, "core/") {
			t.Run(name+"/core", func(t *testing.T) { judge(t, path, "--language", "core") })
			if _, err := os.Stat(strings.TrimSuffix(path, extension) + ".out"); err != nil {
				return nil // only a core program that runs is sure to be a batak program
			}
		}
		t.Run(name, func(t *testing.T) { judge(t, path) })
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

func judge(t *testing.T, path string, flags ...string) {
	tool := func(args ...string) outcome { return batak(append(args, flags...)...) }
	source := readFile(t, path)
	var marked []int
	for i, line := range strings.Split(source, "\n") {
		if strings.HasSuffix(strings.TrimSpace(line), "// ERROR") {
			marked = append(marked, i+1)
		}
	}
	switch {
	case len(marked) > 0:
		stderr := tool("check", "--json", path).expect(t, exitError).stderr
		found := errorLines(t, stderr)
		if len(found) == 0 || slices.ContainsFunc(found, func(line int) bool { return !slices.Contains(marked, line) }) {
			t.Errorf("errors on lines %v, want %v\n%s", found, marked, stderr)
		}
	case strings.Contains(source, "// FAILS"):
		tool("check", path).expect(t, 0)
		if tool("run", path).expect(t, exitError).stderr == "" {
			t.Error("the run failed without a message")
		}
	default:
		want := readFile(t, strings.TrimSuffix(path, filepath.Ext(path))+".out")
		if diff := cmp.Diff(want, tool("run", path).expect(t, 0).stdout); diff != "" {
			t.Errorf("output (-want +got):\n%s", diff)
		}
	}
}

func errorLines(t *testing.T, stderr string) []int {
	var lines []int
	for text := range strings.Lines(stderr) {
		var record struct {
			Severity string
			Line     int
		}
		if err := json.Unmarshal([]byte(text), &record); err != nil {
			t.Fatalf("%q is not JSON: %v", text, err)
		}
		if record.Severity == "error" {
			lines = append(lines, record.Line)
		}
	}
	return lines
}
