package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/browse"
	"github.com/batak-lang/batak/internal/driver/project"
)

func (a *app) interfaceCommand() *cobra.Command {
	var wanted dependencyArgument
	return a.withTarget(&cobra.Command{
		Use:               "interface [NAME[@VERSION]]",
		Short:             "Print what a release exports",
		Long:              "Print the interface of the project, or of a published release: all that other packages can see of it.",
		Example:           "  batak interface\n  batak interface Base@1.2.0\n  batak interface Base        # its newest release\n  batak interface org.example:client:3.1",
		ValidArgsFunction: completeUpTo(1, a.completeReleases),
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) == 1 {
				return wanted.parse(args[0])
			}
			return atMost(1)(cmd, args)
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return a.inProject(func(ctx context.Context, p *project.Project) error {
					return a.showInterface(browse.OwnInterface(ctx, p))
				})(cmd, args)
			}
			if wanted.artifact != nil {
				found, text, err := browse.ArtifactInterface(cmd.Context(), a.config, *wanted.artifact)
				if err != nil {
					return err
				}
				return a.showInterfaceText(artifactRelease(found), text)
			}
			return a.showInterface(browse.StoredInterface(cmd.Context(), a.config, wanted.name, wanted.version))
		},
	})
}

func (a *app) showInterface(iface browse.Interface, err error) error {
	if err != nil {
		return err
	}
	return a.showInterfaceText(releaseOf(iface.ID), iface.Text)
}

func (a *app) showInterfaceText(of release, text string) error {
	a.Status("Interface", "of "+of.String())
	return a.result(text, struct {
		release
		Interface string `json:"interface"`
	}{of, text})
}
