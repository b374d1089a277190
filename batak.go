// Package batak checks, runs and tests Batak Java projects from Go, through the same pipeline as the batak command.
//
// It keeps no state in the process and changes none, so any number of projects can be at work at once. Every method
// stops soon after its context is cancelled, and then returns the context's error. Any other error is a diag.List,
// whose diagnostics are those that the command would print.
package batak

import (
	"cmp"
	"context"
	"io"
	"strings"
	"time"

	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/target"
)

// A Project is a folder with a manifest. Each method reads its files afresh. It is safe for concurrent use.
type Project struct {
	config config.Config
}

// Open returns the project that dir is in, as `batak -C dir` finds it. It fails if the manifest or the lock cannot be
// read, and makes no network request.
func Open(dir string, options Options) (*Project, error) {
	cfg, err := options.config(dir)
	if err != nil {
		return nil, fault.Diagnostics(err)
	}
	p := &Project{cfg}
	if err := p.do(context.Background(), func(*project.Project) error { return nil }); err != nil {
		return nil, err
	}
	return p, nil
}

// Check resolves and typechecks the project and all that it depends on, and brings its lock up to date.
func (p *Project) Check(ctx context.Context) error {
	return p.do(ctx, func(opened *project.Project) error {
		_, err := build.Check(ctx, opened)
		return err
	})
}

// A Process is the surroundings of a running program. Its working folder is the one that was given to [Open].
type Process struct {
	Args           []string
	Stdin          io.Reader // nil is empty
	Stdout, Stderr io.Writer // nil discards
}

// Run checks the project, runs it, and returns its exit status. An uncaught exception is no error: as under java, it
// gives a trace on Stderr and the status 1.
func (p *Project) Run(ctx context.Context, process Process) (status int, err error) {
	err = p.do(ctx, func(opened *project.Project) error {
		program, err := build.Program(ctx, opened)
		if err != nil {
			return err
		}
		status, err = program.Run(ctx, target.Process{
			Args:   process.Args,
			Stdin:  cmp.Or(process.Stdin, io.Reader(strings.NewReader(""))),
			Stdout: cmp.Or(process.Stdout, io.Discard),
			Stderr: cmp.Or(process.Stderr, io.Discard),
		})
		return err
	})
	return status, err
}

// A TestResult is how one test ended.
type TestResult struct {
	Name    string // "StackTest.testPush"
	Failure string // why it failed, such as a stack trace; empty unless it did
	Output  string // the start of what it printed
	Elapsed time.Duration
	Skipped bool // JUnit left it out, so it has neither passed nor failed
}

// Test checks the project with its tests, and runs those whose name contains filter. A test that fails is no error.
func (p *Project) Test(ctx context.Context, filter string) (results []TestResult, err error) {
	err = p.do(ctx, func(opened *project.Project) error {
		tests, err := build.Tests(ctx, opened)
		if err != nil {
			return err
		}
		_, err = tests.Run(ctx, filter, func(string) {}, func(r target.TestResult) {
			results = append(results, TestResult{r.Name, r.Failure, r.Output, r.Elapsed, r.Skipped})
		})
		return err
	})
	return results, err
}

// do runs a step on the project as it is now, and gives its error the form that the package promises.
func (p *Project) do(ctx context.Context, step func(*project.Project) error) error {
	err := fault.Guard(func() error {
		opened, err := project.Open(p.config)
		if err != nil {
			return err
		}
		return step(opened)
	})
	switch {
	case err == nil:
		return nil
	case ctx.Err() != nil:
		return ctx.Err()
	}
	return fault.Diagnostics(err)
}
