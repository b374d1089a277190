package build

import (
	"context"
	"io"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/internal/backend/vm"
	"github.com/batak-lang/batak/internal/backend/vm/natives"
)

// A vmProgram runs on the embedded runtime.
type vmProgram struct{ checked *checker.Program }

func onVM(checked *checker.Program, err error) (Program, error) {
	if err != nil {
		return nil, err
	}
	return vmProgram{checked}, nil
}

// runTest gives the test a machine of its own, and so static fields that no other test has touched.
func (p vmProgram) runTest(output io.Writer) (failure string, err error) {
	program, entry := p.checked.Typed()
	outcome, err := vm.New(program, vm.Options{Stdout: output, Stderr: output, Assertions: true, Natives: natives.For}).RunTest(context.Background(), entry)
	if err != nil {
		return "", bug(err)
	}
	return testFailure(outcome.Failure, outcome.Exited, outcome.Status), nil
}

func (p vmProgram) Run(process Process) (status int, err error) {
	program, entry := p.checked.Typed()
	machine := vm.New(program, vm.Options{Stdin: process.Stdin, Stdout: process.Stdout, Stderr: process.Stderr, Natives: natives.For})
	if p.checked.PrintsResult() {
		status, err = machine.RunExpression(context.Background(), entry)
	} else {
		status, err = machine.RunMain(context.Background(), entry, process.Args)
	}
	if err != nil {
		return 0, bug(err)
	}
	return status, nil
}
