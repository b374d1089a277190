package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/project"
)

func (a *app) buildCommands() []*cobra.Command {
	return []*cobra.Command{a.checkCommand(), a.runCommand(), a.buildCommand(), a.testCommand(), a.serveCommand(), a.cleanCommand()}
}

func (a *app) checkCommand() *cobra.Command {
	var flags sourceFlags
	cmd := &cobra.Command{
		Use:     "check [FILE]",
		Aliases: []string{"c"},
		Short:   "Typecheck the project, or a whole program in one file",
		Long:    "Resolve and typecheck the project and all that it depends on, and bring batak.lock up to date.\nWith FILE, typecheck that file as a whole program, or verify and typecheck a bundle. No code is run.",
		Args:    flags.accept,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return a.inProject(a.checkProject)(cmd, args)
			}
			if _, err := build.File(cmd.Context(), a.config, args[0], flags.language); err != nil {
				return err
			}
			a.finished("checking " + args[0])
			return nil
		},
	}
	flags.addTo(cmd)
	return a.withTarget(cmd)
}

func (a *app) checkProject(ctx context.Context, p *project.Project) error {
	if _, err := build.Check(ctx, p); err != nil {
		return err
	}
	a.finished("checking " + p.Manifest.ID().String())
	return nil
}
