package build

import (
	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/internal/vm"
	"github.com/batak-lang/batak/internal/vm/natives"
)

// A vmProgram runs on the embedded runtime.
type vmProgram struct{ checked *checker.Program }

func onVM(checked *checker.Program, err error) (Program, error) {
	if err != nil {
		return nil, err
	}
	return vmProgram{checked}, nil
}

func (p vmProgram) Run(process Process) (status int, err error) {
	defer vm.TuneGC()()
	program, entry := p.checked.Typed()
	machine := vm.New(program, vm.Options{Stdin: process.Stdin, Stdout: process.Stdout, Stderr: process.Stderr, Natives: natives.For})
	if p.checked.PrintsResult() {
		status, err = machine.RunExpression(entry)
	} else {
		status, err = machine.RunMain(entry, process.Args)
	}
	if err != nil {
		return 0, bug(err)
	}
	return status, nil
}
