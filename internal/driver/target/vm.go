package target

import (
	"context"
	"io"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/internal/backend/vm"
	"github.com/batak-lang/batak/internal/backend/vm/natives"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/sys/workdir"
)

// embedded is the runtime inside the tool.
type embedded struct{ config config.Config }

func (embedded) Library() lang.Library { return lang.Embedded() }

func (e embedded) Link(_ context.Context, _ Parts, start lang.Program) (Program, error) {
	return vmProgram{start.Java, e.config.Dir}, refuseServices(e.config)
}

func (e embedded) Tests(_ context.Context, _ Parts, found []checker.Test) ([]Test, error) {
	tests := make([]Test, len(found))
	for i, t := range found {
		tests[i] = Test{Name: t.Name, run: vmProgram{t.Program, e.config.Dir}.runTest}
	}
	return tests, nil
}

type vmProgram struct {
	checked *checker.Program
	dir     workdir.Dir
}

// runTest gives the test a machine of its own, and so static fields that no other test has touched.
func (p vmProgram) runTest(ctx context.Context, output io.Writer) (failure string, err error) {
	program, entry := p.checked.Typed()
	options := vm.Options{Dir: string(p.dir), Stdout: output, Stderr: output, Assertions: true, Natives: natives.For}
	outcome, err := vm.New(program, options).RunTest(ctx, entry)
	if err != nil {
		return "", stopped(ctx, err)
	}
	return testFailure(outcome.Failure, outcome.Exited, outcome.Status), nil
}

func (p vmProgram) Run(ctx context.Context, process Process) (status int, err error) {
	program, entry := p.checked.Typed()
	machine := vm.New(program, vm.Options{Dir: string(p.dir), Stdin: process.Stdin, Stdout: process.Stdout, Stderr: process.Stderr, Natives: natives.For})
	if p.checked.PrintsResult() {
		status, err = machine.RunExpression(ctx, entry)
	} else {
		status, err = machine.RunMain(ctx, entry, process.Args)
	}
	if err != nil {
		return 0, stopped(ctx, err)
	}
	return status, nil
}

// stopped explains an error that checked code cannot cause.
func stopped(ctx context.Context, err error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return fault.Bug(err)
}
