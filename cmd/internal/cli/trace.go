package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/cmd/internal/proofview"
	"github.com/batak-lang/batak/internal/driver/calculus"
	"github.com/batak-lang/batak/internal/driver/project"
)

const defaultMaxSteps = 1000

func (a *app) traceCommand() *cobra.Command {
	var flags calculusFlags
	var maxSteps int
	cmd := &cobra.Command{
		Use:   "trace [flags] [FILE]",
		Short: "Evaluate a program of a calculus one step at a time",
		Long: "Check the project, or the whole program in FILE, and show each step of its final expression:\n" +
			"the rule, and the term with the redex marked. The status is 1 unless the trace ends in a value.",
		Example: "  batak trace\n  batak trace boxes.batak\n  batak trace --max-steps 20 --json boxes.batak",
		Args: func(cmd *cobra.Command, files []string) error {
			if maxSteps < 0 {
				return usagef("--max-steps cannot be %d", maxSteps).Helpf("give a number of steps, or 0 for no limit")
			}
			return flags.accept(cmd, files)
		},
		RunE: func(cmd *cobra.Command, files []string) error {
			program, err := a.calculus(cmd.Context(), files, flags)
			if err != nil {
				return err
			}
			style := a.proofStyle(flags)
			return proofview.Trace(cmd.Context(), program, maxSteps, func(event proofview.Event) error {
				return a.result(event.Text(style), event)
			})
		},
	}
	flags.addTo(cmd)
	a.servicePathFlags(cmd)
	cmd.Flags().IntVar(&maxSteps, "max-steps", defaultMaxSteps, "stop after `N` steps; 0 means no limit")
	return cmd
}

// calculusFlags are the flags that trace and derive share.
type calculusFlags struct {
	sourceFlags
	full bool
}

func (f *calculusFlags) addTo(cmd *cobra.Command) {
	languageFlag(cmd, &f.language, "the calculus of FILE")
	cmd.Flags().BoolVar(&f.full, "full", false, "leave nothing out of a long line")
}

func (a *app) proofStyle(flags calculusFlags) proofview.Style {
	return proofview.Style{Color: a.colors(a.stdout), Full: flags.full}
}

// calculus returns the program in the one file, or with no file, the project's.
func (a *app) calculus(ctx context.Context, files []string, flags calculusFlags) (calculi.Program, error) {
	if len(files) > 0 {
		return calculus.File(ctx, a.config, files[0], flags.language)
	}
	p, err := project.Open(a.config)
	if err != nil {
		return nil, err
	}
	return calculus.Project(ctx, p)
}
