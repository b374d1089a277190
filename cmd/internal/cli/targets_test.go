package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/internal/testing/testenv"
	"github.com/batak-lang/batak/manifest"
)

// TestJVMPrintsTheSame holds the JVM to the outputs that TestConformance and TestExamples hold the embedded runtime to.
func TestJVMPrintsTheSame(t *testing.T) {
	testenv.Tool(t, "javac")
	outputs, err := filepath.Glob(filepath.Join(casesFolder, "versions", "*.out"))
	if len(outputs) == 0 {
		t.Fatalf("no cases (%v)", err)
	}
	for _, expected := range outputs {
		path := strings.TrimSuffix(expected, ".out") + ".batak"
		t.Run(filepath.Base(path), func(t *testing.T) { expectOnJVM(t, expected, path) })
	}
	for _, dir := range projectsIn(t, examplesFolder) {
		m, err := manifest.Load(dir)
		must(t, err)
		expected := filepath.Join(dir, "expected.out")
		if _, err := os.Stat(expected); err == nil && m.Language == manifest.Batak {
			t.Run(filepath.Base(dir), func(t *testing.T) { expectOnJVM(t, expected, "--locked", "-C", dir) })
		}
	}
}

// expectOnJVM runs the tool as a process of its own, since -C changes the working folder.
func expectOnJVM(t *testing.T, expected string, args ...string) {
	t.Parallel()
	var stderr strings.Builder
	cmd := exec.Command("batak", append([]string{"run", "-q", "--target", "jvm"}, args...)...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "BATAK_REGISTRY="), &stderr
	stdout, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v\n%s", err, &stderr)
	}
	if diff := cmp.Diff(readFile(t, expected), strings.ReplaceAll(string(stdout), "\r\n", "\n")); diff != "" {
		t.Errorf("output (-want +got):\n%s", diff)
	}
}
