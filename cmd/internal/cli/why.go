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
	var wanted dependencyArgument
	var all bool
	cmd := &cobra.Command{
		Use:   "why NAME[@MAJOR]",
		Short: "Show every way that a package or an artifact gets into the build",
		Long: "Show every way from the project to each major of a package. Where the ways are too many to list,\n" +
			"show who needs each release along them.",
		Example:           "  batak why Base\n  batak why Base@1\n  batak why org.example:client",
		Args:              wanted.asOnlyArgument,
		ValidArgsFunction: completeUpTo(1, a.completeDependencies),
		RunE: a.inProject(func(ctx context.Context, p *project.Project) error {
			resolved, err := p.Resolve(ctx)
			if err != nil {
				return err
			}
			releases, err := releasesIn(resolved, wanted)
			if err != nil {
				return err
			}
			graph := graphOf(resolved)
			var texts []string
			var data struct {
				Releases []depgraph.WaysData `json:"releases"`
			}
			for _, release := range releases {
				ways := depgraph.WaysTo(graph, release)
				texts, data.Releases = append(texts, ways.Text(all)), append(data.Releases, ways.Data())
			}
			return a.result(strings.Join(texts, "\n"), data)
		}),
	}
	cmd.Flags().BoolVar(&all, "all", false, "leave nothing out of a long answer")
	return cmd
}

// releasesIn names the releases of a build that an argument picks.
func releasesIn(r *project.Resolution, wanted dependencyArgument) (names []string, err error) {
	if wanted.artifact != nil {
		releases, err := browse.ReleasesOf(r, *wanted.artifact)
		for _, release := range releases {
			names = append(names, depgraph.Named(release.Coordinates))
		}
		return names, err
	}
	majors, err := browse.Majors(r.Graph, wanted.name, wanted.version)
	for _, major := range majors {
		names = append(names, major.String())
	}
	return names, err
}

// asOnlyArgument accepts a command line that names one package or artifact.
func (d *dependencyArgument) asOnlyArgument(cmd *cobra.Command, args []string) error {
	if len(args) == 1 {
		return d.parse(args[0])
	}
	return d.releaseArgument.asOnlyArgument(cmd, args)
}
