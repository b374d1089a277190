package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/build"
	"github.com/batak-lang/batak/internal/depgraph"
)

func (a *app) inspectCommands() []*cobra.Command {
	return []*cobra.Command{a.treeCommand()}
}

func (a *app) treeCommand() *cobra.Command {
	format := oneOf("text")
	cmd := &cobra.Command{
		Use:   "tree",
		Short: "Draw the dependency graph",
		Long:  "Draw the releases that the project resolves to. A release whose dependencies are drawn elsewhere is marked (*).",
		Args:  atMost(0),
		RunE: a.inProject(func(ctx context.Context, project *build.Project) error {
			graph, err := project.Resolve(ctx)
			if err != nil {
				return err
			}
			return a.result(depgraph.Text(graph), depgraph.DataOf(graph))
		}),
	}
	cmd.Flags().Var(&format, "format", "how to draw it: `NAME` is text")
	return cmd
}
