package cli

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/build"
	"github.com/batak-lang/batak/internal/depgraph"
	"github.com/batak-lang/batak/resolver"
)

func (a *app) inspectCommands() []*cobra.Command {
	return []*cobra.Command{a.treeCommand(), a.whyCommand(), a.searchCommand(), a.infoCommand(), a.traceCommand(), a.deriveCommand(), a.translateCommand()}
}

func (a *app) treeCommand() *cobra.Command {
	format := oneOf("text", "dot", "html")
	var duplicates bool
	cmd := &cobra.Command{
		Use:   "tree",
		Short: "Draw the dependency graph",
		Long: "Draw the releases that the project resolves to. A release whose dependencies are drawn elsewhere is marked (*).\n" +
			"With --duplicates, say who holds each coexisting major, and whether a newer release would let it go.",
		Example: "  batak tree --duplicates\n  batak tree --format html > graph.html\n  batak tree --format dot | dot -Tsvg > graph.svg",
		Args:    atMost(0),
		RunE: a.inProject(func(ctx context.Context, project *build.Project) error {
			graph, err := project.Resolve(ctx)
			if err != nil {
				return err
			}
			return a.showGraph(ctx, project, graph, format.value, duplicates)
		}),
	}
	cmd.Flags().Var(&format, "format", "how to draw it: `NAME` is text, dot or html")
	cmd.Flags().BoolVarP(&duplicates, "duplicates", "d", false, "show only coexisting majors, and what holds them")
	_ = cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(format.allowed, cobra.ShellCompDirectiveNoFileComp)) // the flag exists
	return cmd
}

func (a *app) showGraph(ctx context.Context, project *build.Project, graph *resolver.Graph, format string, onlyDuplicates bool) (err error) {
	var duplicates []depgraph.Duplicate
	if onlyDuplicates || format == "html" {
		if duplicates, err = project.Duplicates(ctx, graph); err != nil {
			return err
		}
	}
	data := any(depgraph.DataOf(graph))
	if onlyDuplicates {
		data = struct {
			Duplicates []depgraph.Duplicate `json:"duplicates"`
		}{duplicates}
		graph = depgraph.Above(graph, slices.Concat(depgraph.Coexisting(graph)...)...)
		if len(duplicates) == 0 {
			a.Status("Found", "no package with more than one major in the build")
		}
	}
	switch {
	case format == "dot":
		return a.result(depgraph.Dot(graph), data)
	case format == "html":
		return a.result(depgraph.HTML(graph, duplicates), data)
	case onlyDuplicates:
		return a.result(depgraph.DuplicatesText(duplicates), data)
	}
	return a.result(depgraph.Text(graph), data)
}
