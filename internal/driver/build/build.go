// Package build is the pipeline, and the only package that knows the whole chain:
// manifest -> resolver -> registry -> checker -> runtime.
//
// Each command is one function or method here. They share three steps: resolve the manifest into a graph (project.go),
// load and verify every release's content (load.go), and check the releases in parallel, each against the interfaces
// of the others (check.go), unless the cache knows the outcome (cache.go). What is particular to a language
// stands behind one interface (language.go).
//
// Nothing is written until everything else has succeeded, so bad input leaves the lock and the registry as they were.
// The package prints nothing and reads no environment variable. Paths, in and out, are relative to the working folder.
package build

import (
	"io"

	"github.com/batak-lang/batak/diag"
)

// Config is what the user's flags and environment say.
type Config struct {
	Registry string // overrides the manifest's; may be empty
	Home     string // holds the default registry; empty if the user has no home folder
	Locked   bool   // refuse a build that would change the lock
	Offline  bool   // make no network request; a directory registry never makes one
	Target   Target // empty to let the graph decide
	JavaHome string // the value of JAVA_HOME; empty to search the PATH
	Services ServiceConfig
	Reporter Reporter
}

// A Reporter hears of a build's progress. Its methods are called concurrently.
type Reporter interface {
	// Status announces a step, such as "Checking" "Base 1.0.0".
	Status(verb, subject string)
	// Warn passes on the warnings of a step that succeeded. Those of one that failed are in its error.
	Warn(diag.List)
}

// A ProgressReporter is a Reporter that also shows how far long work has come.
type ProgressReporter interface {
	// Progress announces work of a total size, or 0 if that is not known. Advance may be called concurrently; finish is
	// called once, at the end.
	Progress(verb string, total int64) (advance func(int64), finish func())
}

func progress(r Reporter, verb string, total int) (advance func(int64), finish func()) {
	if p, ok := r.(ProgressReporter); ok {
		return p.Progress(verb, int64(total))
	}
	return func(int64) {}, func() {}
}

// A Program has been checked, and is ready to run.
type Program interface {
	// Run returns the program's exit status. An error is the failure of a calculus's term, or a fault of the tool.
	Run(Process) (status int, err error)
}

// A Process is the surroundings of a running program.
type Process struct {
	Args           []string
	Stdin          io.Reader
	Stdout, Stderr io.Writer
}
