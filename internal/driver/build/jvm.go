package build

import (
	"context"
	"fmt"
	"io"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

// onJVM is the language batak over an installed JDK, whose class files it checks against and whose tools it runs.
type onJVM struct {
	batak
	config  Config
	jdk     *jvm.JDK
	library *checker.JDK
	jars    map[*resolver.Node]*registry.File // of the releases that came compiled
}

func newOnJVM(config Config) (language, error) {
	jdk, err := jvm.Find(config.JavaHome)
	if err != nil {
		return nil, err
	}
	library, err := checker.OpenJDK(jdk.Home)
	if err != nil {
		return nil, fmt.Errorf("cannot read the class files of the JDK in %s: %w", jdk.Home, err)
	}
	return onJVM{batakOver(library.New()), config, jdk, library, map[*resolver.Node]*registry.File{}}, nil
}

func (j onJVM) link(root *resolver.Node) (Program, error) {
	checked, err := j.start(root)
	return j.program(root, checked, err)
}

func (j onJVM) checkFile(src *diag.Source) (func() (Program, error), diag.List) {
	file := j.library.CheckFile(src)
	return func() (Program, error) {
		checked, err := file.Program()
		return j.program(nil, checked, err)
	}, file.Diagnostics
}

func (j onJVM) compare(before, after api) ([]Change, error) {
	return changesOf(j.library.Compare(checkerAPI(before), checkerAPI(after)))
}

func (j onJVM) program(root *resolver.Node, checked *checker.Program, err error) (Program, error) {
	if err != nil {
		return nil, err
	}
	jar, err := j.assemble(root, checked, checked)
	if err != nil {
		return nil, err
	}
	return jvmProgram{j.jdk, jar}, nil
}

func (j onJVM) tests(root *resolver.Node, chosen func(*diag.Source) bool) ([]Test, diag.List, error) {
	found, warnings, err := j.build.Tests(checkerID(root), chosen)
	if err != nil || len(found) == 0 {
		return nil, warnings, err
	}
	starts := make([]*checker.Program, len(found))
	for i, t := range found {
		starts[i] = t.Program
	}
	jar, err := j.assemble(root, starts[0], starts...)
	if err != nil {
		return nil, warnings, err
	}
	tests := make([]Test, len(found))
	for i, t := range found {
		tests[i] = Test{t.Name, func(output io.Writer) (string, error) {
			outcome, err := j.jdk.RunTest(context.Background(), jar, i, jvm.Process{Out: output, Err: output, RelaySignals: true})
			return testFailure(outcome.Failure, outcome.Exited, outcome.Status), err
		}}
	}
	return tests, warnings, nil
}

// pack returns the jar of a project. That of a library, which has nothing to run, names no main class.
func (j onJVM) pack(root *resolver.Node) ([]byte, error) {
	checked, err := j.start(root)
	switch {
	case err == nil:
		return j.assemble(root, checked, checked)
	case root.Manifest.Main != "":
		return nil, err
	}
	if d := Diagnostics(err)[0]; d.Source != nil { // a main method was meant, or there are several
		d.Severity = diag.Warning
		j.config.Reporter.Warn(diag.List{d.Notef("so the jar names no main class")})
	}
	return j.assemble(root, j.build.Library())
}

// A jvmProgram has been compiled to a jar.
type jvmProgram struct {
	jdk *jvm.JDK
	jar []byte
}

func (p jvmProgram) Run(process Process) (status int, err error) {
	return p.jdk.Run(context.Background(), p.jar, process.Args, jvm.Process{RelaySignals: true, In: process.Stdin, Out: process.Stdout, Err: process.Stderr})
}
