// Package target is where checked code runs: the embedded runtime, an installed JVM, or a calculus's own rules.
//
// A target is chosen before anything is checked, since it decides which Java library there is.
package target

import (
	"context"
	"io"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

const codeWrongTarget diag.Code = "wrong-target"

// A Target runs checked code.
type Target interface {
	// Library returns the Java library that code for this target is checked against.
	Library() lang.Library
	// Link makes a program ready to run.
	Link(ctx context.Context, parts Parts, start lang.Program) (Program, error)
	// Tests makes the tests that the checker has found ready to run. There is at least one.
	Tests(ctx context.Context, parts Parts, found []checker.Test) ([]Test, error)
}

// A Program has been checked, and is ready to run.
type Program interface {
	// Run returns the program's exit status. An error is the failure of a calculus's term, the context's,
	// or a fault of the tool.
	Run(context.Context, Process) (status int, err error)
}

// A Process is the surroundings of a running program, apart from its working folder, which is the command's.
type Process struct {
	Args           []string
	Stdin          io.Reader
	Stdout, Stderr io.Writer
}

// For returns the target that serves a language, as configured. Compiled is a release of the program that came as a
// jar, and so leaves no choice; it is nil if there is none.
func For(cfg config.Config, language manifest.Language, compiled *resolver.Node) (Target, error) {
	onJVM := cfg.Target == config.JVM || compiled != nil
	switch {
	case compiled != nil && cfg.Target == config.VM:
		d := fault.New(codeWrongTarget, "%s is a jar, and the embedded runtime cannot run class files", compiled.ID)
		if len(compiled.Dependents) > 0 {
			d.Notef("%s depends on it", compiled.Dependents[0].From.ID)
		}
		return nil, d.Helpf("leave out --target, or write --target jvm")
	case language != manifest.Batak && onJVM:
		return nil, fault.New(codeWrongTarget, "the language %s has no target jvm: a calculus is evaluated by its own rules", language).
			Helpf("leave out --target")
	case language != manifest.Batak:
		return rules{cfg}, nil
	case onJVM:
		return OpenJVM(cfg)
	}
	return embedded{cfg}, nil
}
