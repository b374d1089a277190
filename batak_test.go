package batak_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/batak-lang/batak"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/testing/mavenrepo"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// TestMain keeps the tests and the examples out of the user's home folder.
func TestMain(m *testing.M) {
	home, err := os.MkdirTemp("", "batak-home-")
	if err = errors.Join(err, os.Setenv("BATAK_HOME", home), os.Unsetenv("BATAK_REGISTRY")); err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(home) }()
	m.Run()
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func folderOf(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, content := range files {
		path := filepath.Join(dir, name)
		must(t, os.MkdirAll(filepath.Dir(path), 0o777))
		must(t, os.WriteFile(path, []byte(content), 0o666))
	}
	return dir
}

// program makes a project whose main method has the given body.
func program(t *testing.T, body string, options batak.Options) (*batak.Project, string) {
	t.Helper()
	dir := folderOf(t, map[string]string{
		"batak.toml":    "[package]\nname = 'App'\nversion = '1.0.0'\n",
		"src/Main.java": "import java.nio.file.*; class Main { public static void main(String[] args) throws Exception { " + body + " } }",
	})
	project, err := batak.Open(dir, options)
	must(t, err)
	return project, dir
}

func onBothTargets(t *testing.T, test func(*testing.T, batak.Options)) {
	t.Run("vm", func(t *testing.T) { test(t, batak.Options{}) })
	t.Run("jvm", func(t *testing.T) { test(t, batak.Options{Target: batak.JVM, JavaHome: testenv.JavaHome(t)}) })
}

func TestProjectsRunAtOnceInTheirOwnFolders(t *testing.T) {
	onBothTargets(t, func(t *testing.T, options batak.Options) {
		var runs sync.WaitGroup
		for i := range 2 {
			project, dir := program(t, `System.out.print(Files.readString(Path.of("note.txt")) + args[0]); System.exit(3);`, options)
			must(t, os.WriteFile(filepath.Join(dir, "note.txt"), fmt.Append(nil, i), 0o666))
			for _, argument := range []string{"a", "b"} {
				runs.Go(func() {
					var out strings.Builder
					status, err := project.Run(t.Context(), batak.Process{Args: []string{argument}, Stdout: &out, Stderr: &out})
					if want := fmt.Sprint(i, argument); status != 3 || err != nil || out.String() != want {
						t.Errorf("got %q, status %d and %v; want %q and status 3", &out, status, err, want)
					}
				})
			}
		}
		runs.Wait()
	})
}

// cancelling is a writer that cancels a context.
type cancelling context.CancelFunc

func (c cancelling) Write(data []byte) (int, error) {
	c()
	return len(data), nil
}

func TestContextStopsAnEndlessProgram(t *testing.T) {
	onBothTargets(t, func(t *testing.T, options batak.Options) {
		project, _ := program(t, `System.err.println("started"); while (true) {}`, options)
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		if _, err := project.Run(ctx, batak.Process{Stderr: cancelling(cancel)}); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	})
}

func TestCancelledCheckWritesNoLock(t *testing.T) {
	project, dir := program(t, "", batak.Options{})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := project.Check(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	if _, err := os.Stat(filepath.Join(dir, "batak.lock")); err == nil {
		t.Error("the lock was written")
	}
}

func TestWarningsAndFreshFiles(t *testing.T) {
	var warned []diag.Code
	project, dir := program(t, "", batak.Options{Warn: func(d *diag.Diagnostic) { warned = append(warned, d.Code) }})
	must(t, project.Check(t.Context()))
	must(t, os.RemoveAll(filepath.Join(dir, "src")))
	must(t, project.Check(t.Context()))
	if fmt.Sprint(warned) != "[no-sources]" {
		t.Errorf("the warnings are %v", warned)
	}
}

func TestOpenFailsWithDiagnostics(t *testing.T) {
	broken := folderOf(t, map[string]string{"batak.toml": "[package]\n"})
	for want, open := range map[string]func() (*batak.Project, error){
		"cannot go to the folder": func() (*batak.Project, error) { return batak.Open(filepath.Join(broken, "absent"), batak.Options{}) },
		"there is no target":      func() (*batak.Project, error) { return batak.Open(broken, batak.Options{Target: "wasm"}) },
		"batak.toml:1:":           func() (*batak.Project, error) { return batak.Open(broken, batak.Options{}) },
	} {
		_, err := open()
		if problems, ok := errors.AsType[diag.List](err); !ok || !strings.HasPrefix(problems.Error(), want) {
			t.Errorf("got %v, want diagnostics that start with %q", err, want)
		}
	}
}

// The API must mention no internal type, which only a build from outside the module shows.
func TestAnotherModuleRunsTheExample(t *testing.T) {
	here, err := os.Getwd()
	must(t, err)
	files := map[string]string{}
	for _, name := range []string{"go.mod", "go.sum", "examples/municipal/expected.out"} {
		data, err := os.ReadFile(name)
		must(t, err)
		files[name] = string(data)
	}
	const module = "github.com/batak-lang/batak"
	files["go.mod"] = strings.Replace(files["go.mod"], module, "example.com/client", 1) + fmt.Sprintf("require %s v0.0.0\nreplace %[1]s => %q\n", module, here)
	files["main.go"] = `package main

import ("context"; "os"; "` + module + `")

func main() {
	project, err := batak.Open(os.Args[1], batak.Options{Locked: true})
	if err == nil {
		_, err = project.Run(context.Background(), batak.Process{Stdout: os.Stdout})
	}
	if err != nil {
		panic(err)
	}
}`
	run := exec.Command(testenv.Tool(t, "go"), "run", ".", filepath.Join(here, "examples", "municipal"))
	run.Dir = folderOf(t, files)
	if out, err := run.CombinedOutput(); err != nil || string(out) != files["examples/municipal/expected.out"] {
		t.Errorf("%v:\n%s", err, out)
	}
}

func TestProjectRunsWithAnArtifact(t *testing.T) {
	dir := folderOf(t, map[string]string{
		"batak.toml":    "[package]\nname = \"app\"\nversion = \"1.0.0\"\n[dependencies]\n\"org.demo:text\" = \"1.0\"\n",
		"src/Main.java": "public class Main { public static void main(String[] args) { System.out.print(org.demo.text.Text.id()); } }",
	})
	repository := t.TempDir()
	must(t, mavenrepo.Add(repository, "org.demo:text:1.0"))
	must(t, os.WriteFile(filepath.Join(dir, "settings.xml"), []byte("<settings/>"), 0o666))
	t.Setenv("BATAK_MAVEN", repository)
	t.Setenv("BATAK_MAVEN_SETTINGS", filepath.Join(dir, "settings.xml"))
	project, err := batak.Open(dir, batak.Options{JavaHome: testenv.JavaHome(t)})
	must(t, err)
	var out strings.Builder
	if status, err := project.Run(t.Context(), batak.Process{Stdout: &out, Stderr: &out}); status != 0 || err != nil || out.String() != "text-1.0" {
		t.Errorf("got %q, status %d and %v; want text-1.0", &out, status, err)
	}
}
