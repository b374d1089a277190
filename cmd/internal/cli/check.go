package cli

import (
	"cmp"
	"context"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/project"
)

func (a *app) buildCommands() []*cobra.Command {
	return []*cobra.Command{a.checkCommand(), a.runCommand(), a.buildCommand(), a.testCommand(), a.docCommand(), a.serveCommand(), a.cleanCommand()}
}

func (a *app) checkCommand() *cobra.Command {
	var flags sourceFlags
	var only onlyFlag
	var tests bool
	cmd := &cobra.Command{
		Use:     "check [FILE]",
		Aliases: []string{"c"},
		Short:   "Typecheck the project, or a whole program in one file",
		Long:    "Resolve and typecheck the project and all that it depends on, and bring batak.lock up to date.\nWith FILE, typecheck that file as a whole program, or verify and typecheck a bundle. No code is run.",
		Example: "  batak check\n  batak check --tests\n  batak check --only Base@2",
		Args: func(cmd *cobra.Command, args []string) error {
			for _, name := range []string{"only", "tests"} {
				if len(args) > 0 && cmd.Flags().Changed(name) {
					return usagef("--%s applies to a project, but the file %s is given", name, args[0]).Helpf("leave out one of the two")
				}
			}
			return cmp.Or(only.parse(), flags.accept(cmd, args))
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return a.inProject(func(ctx context.Context, p *project.Project) error {
					if len(only.majors) > 0 {
						return a.checkOnly(ctx, p, only.majors, tests)
					}
					return a.checkProject(ctx, p, tests)
				})(cmd, args)
			}
			if _, err := build.File(cmd.Context(), a.config, args[0], flags.language); err != nil {
				return err
			}
			a.finished("checking " + args[0])
			return nil
		},
	}
	flags.addTo(cmd)
	cmd.Flags().BoolVar(&tests, "tests", false, "check the tests and the dev-dependencies too")
	cmd.Flags().StringArrayVar(&only.words, "only", nil, "give every release this one major, as a class path would, and list what breaks: `NAME@MAJOR` (repeatable)")
	completeFlag(cmd, "only")
	return a.withTarget(cmd)
}

func (a *app) checkProject(ctx context.Context, p *project.Project, tests bool) error {
	check := build.Check
	if tests {
		check = build.CheckTests
	}
	if _, err := check(ctx, p); err != nil {
		return err
	}
	a.finished("checking " + p.Manifest.ID().String())
	return nil
}
