package cli

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/cmd/internal/depgraph"
	"github.com/batak-lang/batak/internal/driver/browse"
	"github.com/batak-lang/batak/internal/driver/project"
)

func (a *app) whyCommand() *cobra.Command {
	var wanted releaseArgument
	var all bool
	cmd := &cobra.Command{
		Use:   "why NAME[@MAJOR]",
		Short: "Show every way that a package gets into the build",
		Long: "Show every way from the project to each major of a package. Where the ways are too many to list,\n" +
			"show who needs each release along them.",
		Example:           "  batak why Base\n  batak why Base@1",
		Args:              wanted.asOnlyArgument,
		ValidArgsFunction: completeUpTo(1, a.completeDependencies),
		RunE: a.inProject(func(ctx context.Context, p *project.Project) error {
			graph, err := p.Resolve(ctx)
			if err != nil {
				return err
			}
			majors, err := browse.Majors(graph.Graph, wanted.name, wanted.version)
			if err != nil {
				return err
			}
			var texts []string
			var data struct {
				Releases []depgraph.WaysData `json:"releases"`
			}
			for _, major := range majors {
				ways := depgraph.WaysTo(graph.Graph, major)
				texts, data.Releases = append(texts, ways.Text(all)), append(data.Releases, ways.Data())
			}
			return a.result(strings.Join(texts, "\n"), data)
		}),
	}
	cmd.Flags().BoolVar(&all, "all", false, "leave nothing out of a long answer")
	return cmd
}
