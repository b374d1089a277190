package cli

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/manifest"
)

func (a *app) runCommand() *cobra.Command {
	var flags sourceFlags
	cmd := &cobra.Command{
		Use:     "run [flags] [FILE] [-- ARGS]",
		Aliases: []string{"r"},
		Short:   "Check and run the project, or a whole program in one file",
		Long:    "Check the project as `batak check` does, and run its main method. With FILE, run that whole program or bundle.\nThe exit status is the program's.",
		Example: "  batak run\n  batak run -- first second\n  batak run Hello.java\n  batak run target/App.bundle",
		Args: func(cmd *cobra.Command, args []string) error {
			files, _ := splitAtDash(cmd, args)
			if len(files) > 1 {
				return unexpected(cmd, files[1]).Helpf("put the program's own arguments after --")
			}
			return flags.accept(cmd, files)
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			files, args := splitAtDash(cmd, args)
			program, err := a.program(cmd.Context(), files, flags.language)
			if err != nil {
				return err
			}
			if err := a.config.Denied(); err != nil {
				return err
			}
			a.status, err = program.Run(cmd.Context(), target.Process{Args: args, Stdin: a.stdin, Stdout: a.stdout, Stderr: a.stderr})
			return err
		},
	}
	flags.addTo(cmd)
	a.servicePathFlags(cmd)
	return a.withTarget(cmd)
}

// program returns the program in the one file, or with no file, the project's.
func (a *app) program(ctx context.Context, files []string, language manifest.Language) (target.Program, error) {
	if len(files) > 0 {
		file, err := build.File(ctx, a.config, files[0], language)
		if problems := fault.Diagnostics(err); err != nil {
			if problems[0].Source == nil && len(problems[0].Notes) == 0 && !strings.ContainsAny(files[0], `./\`) {
				problems[0].Helpf("if that is an argument for the project's program, put it after --")
			}
			return nil, problems
		}
		return file.Program(ctx)
	}
	p, err := project.Open(a.config)
	if err != nil {
		return nil, err
	}
	program, err := build.Program(ctx, p)
	if err != nil {
		return nil, err
	}
	a.Status("Running", p.Manifest.ID().String())
	return program, nil
}

// splitAtDash parts the tool's own arguments from those that follow "--".
func splitAtDash(cmd *cobra.Command, args []string) (own, rest []string) {
	if dash := cmd.ArgsLenAtDash(); dash >= 0 {
		return args[:dash], args[dash:]
	}
	return args, nil
}
