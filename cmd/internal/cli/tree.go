package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/cmd/internal/depgraph"
	"github.com/batak-lang/batak/internal/driver/project"
)

func (a *app) inspectCommands() []*cobra.Command {
	return []*cobra.Command{a.treeCommand(), a.whyCommand(), a.conflictsCommand(), a.searchCommand(), a.infoCommand(), a.traceCommand(), a.deriveCommand(), a.translateCommand()}
}

// A graphView is how the flags ask for a graph to be shown.
type graphView struct {
	format     choice
	duplicates bool
	depth      int
}

func (a *app) treeCommand() *cobra.Command {
	view := graphView{format: oneOf("text", "dot", "html")}
	cmd := &cobra.Command{
		Use:   "tree",
		Short: "Draw the dependency graph",
		Long: "Draw the releases that the project resolves to. A release whose dependencies are drawn elsewhere is marked (*).\n" +
			"With --duplicates, say who holds each coexisting major, and whether a newer release would let it go.\n" +
			"An extra release of a Maven artifact is shown with the member that forced it.",
		Example: "  batak tree --duplicates\n  batak tree --format html > graph.html\n  batak tree --format dot | dot -Tsvg > graph.svg",
		Args: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("depth") && (view.depth < 1 || view.duplicates || view.format.value != "text") {
				return usagef("--depth takes a number from 1 up, and applies only to the plain tree")
			}
			return atMost(0)(cmd, args)
		},
		RunE: a.inProject(func(ctx context.Context, p *project.Project) error {
			resolved, err := p.Resolve(ctx)
			if err != nil {
				return err
			}
			return a.showGraph(ctx, p, graphOf(resolved), view)
		}),
	}
	cmd.Flags().Var(&view.format, "format", "how to draw it: `NAME` is text, dot or html")
	cmd.Flags().BoolVarP(&view.duplicates, "duplicates", "d", false, "show only coexisting majors, and what holds them")
	cmd.Flags().IntVar(&view.depth, "depth", 0, "draw only `N` levels of dependencies")
	completeFlag(cmd, "format", view.format.allowed...)
	return cmd
}

func graphOf(r *project.Resolution) *depgraph.Graph {
	return depgraph.Of(r.Graph, r.Artifacts.Selected())
}

func (a *app) showGraph(ctx context.Context, p *project.Project, graph *depgraph.Graph, view graphView) (err error) {
	var duplicates []depgraph.Duplicate
	if view.duplicates || view.format.value == "html" {
		if duplicates, err = depgraph.Duplicates(ctx, graph, p.Source); err != nil {
			return err
		}
	}
	data := any(depgraph.DataOf(graph))
	if view.duplicates {
		data = struct {
			Duplicates []depgraph.Duplicate `json:"duplicates"`
		}{duplicates}
		graph = graph.Doubled()
		if len(duplicates) == 0 {
			a.Status("Found", "no package with more than one major in the build")
		}
	}
	switch {
	case view.format.value == "dot":
		return a.result(depgraph.Dot(graph), data)
	case view.format.value == "html":
		return a.result(depgraph.HTML(graph, duplicates), data)
	case view.duplicates:
		return a.result(depgraph.DuplicatesText(duplicates), data)
	}
	return a.result(depgraph.Text(graph, view.depth), data)
}
