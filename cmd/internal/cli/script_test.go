package cli

import (
	"context"
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
)

var update = flag.Bool("update", false, "rewrite the expected results, and the example registry")

func TestMain(m *testing.M) {
	testscript.Main(withOwnHome{m}, map[string]func(){
		"batak": func() { os.Exit(Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) },
	})
}

// withOwnHome keeps the tests that run in process out of the user's cache.
type withOwnHome struct{ *testing.M }

func (m withOwnHome) Run() int {
	home, err := os.MkdirTemp("", "batak-home")
	if err == nil {
		err = os.Setenv("BATAK_HOME", home)
	}
	if err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(home) }()
	return m.M.Run()
}

// TestScripts runs the stories in testdata/script. Unless one says otherwise, its registry is $WORK/home/registry.
func TestScripts(t *testing.T) {
	examples, err := filepath.Abs(examplesFolder)
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:           "testdata/script",
		UpdateScripts: *update,
		Setup: func(env *testscript.Env) error {
			env.Setenv("BATAK_HOME", filepath.Join(env.WorkDir, "home"))
			env.Setenv("EXAMPLES", examples)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": scriptStatus, "replace": scriptReplace, "age": scriptAge, "aged": scriptAged, "forge": scriptForge,
			"truncate": scriptTruncate, "interrupt": scriptInterrupt,
		},
	})
}

// status N COMMAND... runs a command that must exit with status N.
func scriptStatus(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// replace FILE OLD NEW edits a file.
func scriptReplace(ts *testscript.TestScript, _ bool, args []string) {
	text := ts.ReadFile(args[0])
	if !strings.Contains(text, args[1]) {
		ts.Fatalf("%s does not hold %q", args[0], args[1])
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.ReplaceAll(text, args[1], args[2])), 0o644))
}

var longAgo = time.Date(2001, 1, 1, 0, 0, 0, 0, time.UTC)

// age FILE sets a file's time far back.
func scriptAge(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(os.Chtimes(ts.MkAbs(args[0]), longAgo, longAgo))
}

// aged FILE asserts that a file has not been written since age.
func scriptAged(ts *testscript.TestScript, negated bool, args []string) {
	info, err := os.Stat(ts.MkAbs(args[0]))
	ts.Check(err)
	if info.ModTime().Equal(longAgo) == negated {
		ts.Fatalf("%s was last written at %v", args[0], info.ModTime())
	}
}

// forge DIR INTERFACE SOURCE publishes DIR's manifest with the given interface and source, and no check.
func scriptForge(ts *testscript.TestScript, _ bool, args []string) {
	m, err := manifest.Load(ts.MkAbs(args[0]))
	ts.Check(err)
	source := registry.File{Path: "src/" + filepath.Base(args[2]), Data: []byte(ts.ReadFile(args[2]))}
	release, err := registry.NewRelease(m, ts.ReadFile(args[1]), []registry.File{source})
	ts.Check(err)
	reg, err := registry.OpenDir(ts.MkAbs("home/registry"))
	ts.Check(err)
	ts.Check(reg.Publish(context.Background(), release))
}
