package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
)

// truncate PATTERN cuts each matching file to half its length.
func scriptTruncate(ts *testscript.TestScript, _ bool, args []string) {
	paths, _ := filepath.Glob(ts.MkAbs(args[0]))
	if len(paths) == 0 {
		ts.Fatalf("no file matches %s", args[0])
	}
	for _, path := range paths {
		ts.Check(os.Truncate(path, int64(len(ts.ReadFile(path))/2)))
	}
}

// interrupt ARGS... starts batak again and again, and kills it a little later each time, until a run gets to its end.
// Each run finds what the last one left, and may not fail by itself.
func scriptInterrupt(ts *testscript.TestScript, _ bool, args []string) {
	for delay := time.Millisecond; ; delay += delay / 8 {
		cmd := exec.Command("batak", args...)
		cmd.Dir, cmd.Env = ts.MkAbs("."), append(os.Environ(), "BATAK_REGISTRY=", "BATAK_HOME="+ts.Getenv("BATAK_HOME"))
		ts.Check(cmd.Start())
		kill := time.AfterFunc(delay, func() { _ = cmd.Process.Kill() })
		if err := cmd.Wait(); kill.Stop() || err == nil {
			ts.Check(err)
			return
		}
	}
}
