package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/cmd/internal/depgraph"
	"github.com/batak-lang/batak/internal/driver/project"
)

func (a *app) projectCommands() []*cobra.Command {
	return []*cobra.Command{a.newCommand(), a.initCommand(), a.addCommand(), a.removeCommand(), a.updateCommand(), a.outdatedCommand(), a.lockCommand()}
}

func (a *app) lockCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "lock",
		Short: "Resolve the dependencies, and write batak.lock",
		Long:  "Select one release for each major of each package that the project needs, and record them in batak.lock.\nThe file is left alone if it is up to date.",
		Args:  atMost(0),
		RunE: a.inProject(func(ctx context.Context, p *project.Project) error {
			graph, err := p.Lock(ctx)
			if err != nil {
				return err
			}
			a.finished("resolving " + graph.Root.String())
			if !a.json {
				return nil
			}
			return a.result("", depgraph.DataOf(graphOf(graph)))
		}),
	}
}
