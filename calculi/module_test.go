package calculi_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/mod/modfile"

	"github.com/batak-lang/batak/internal/testing/testenv"
)

// TestFromAnotherModule runs testdata/client where no internal package is within its reach.
func TestFromAnotherModule(t *testing.T) {
	goTool := testenv.Tool(t, "go")
	checkout, err := filepath.Abs("..")
	if err != nil {
		t.Fatal(err)
	}
	read := func(path string) string {
		data, err := os.ReadFile(filepath.Join(checkout, path))
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	const module = "github.com/batak-lang/batak"
	// With the checkout's own requirements listed, go needs no module that is not in its cache already.
	goMod := strings.Replace(read("go.mod"), "module "+module, "module example.com/client", 1)
	dir := t.TempDir()
	for name, text := range map[string]string{
		"go.mod":  goMod + "require " + module + " v0.0.0\nreplace " + module + " => " + modfile.AutoQuote(checkout) + "\n",
		"go.sum":  read("go.sum"),
		"main.go": read("calculi/testdata/client/main.go"),
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	cmd := exec.CommandContext(t.Context(), goTool, "run", ".")
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), "GOFLAGS=-mod=mod", "GOPROXY=off", "GOWORK=off")
	var stderr strings.Builder
	cmd.Stderr = &stderr
	got, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v\n%s", err, &stderr)
	}
	const want = "E-InvkNewS new [1]App.Box(new Object()).item\nE-ProjNewS new Object()\nvalue new Object()\n"
	if string(got) != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
