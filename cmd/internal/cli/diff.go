package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/browse"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/publish"
)

func (a *app) diffCommand() *cobra.Command {
	var from, to dependencyArgument
	return a.withTarget(&cobra.Command{
		Use:   "diff [NAME@A [NAME@B]]",
		Short: "List the changes between two interfaces",
		Long: "List what changed between the interfaces of two releases, and mark each change as breaking or compatible.\n" +
			"Without a second release, compare with the project as it stands. This covers types, not behaviour.",
		Example: "  batak diff Base@1.0.0 Base@2.0.0\n  batak diff Base@1.0.0    # from that release to this project\n" +
			"  batak diff               # from the release that this project follows\n  batak diff org.example:client:3.1 org.example:client:4.0",
		ValidArgsFunction: completeUpTo(2, a.completeReleases),
		Args: func(cmd *cobra.Command, args []string) error {
			wanted, err := parseDependencies(args)
			if err != nil {
				return err
			}
			wanted = append(wanted, from, to) // for those left out
			from, to = wanted[0], wanted[1]
			if err := comparablePair(from, to, args); err != nil {
				return err
			}
			return atMost(2)(cmd, args)
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if from.artifact != nil {
				diff, err := browse.DiffArtifacts(cmd.Context(), a.config, *from.artifact, *to.artifact)
				if err != nil {
					return err
				}
				return a.showChanges(artifactRelease(diff.From), artifactRelease(diff.To), diff.Changes)
			}
			if len(args) == 2 {
				return a.showDiff(publish.DiffReleases(cmd.Context(), a.config, from.name, from.version, to.version))
			}
			return a.inProject(func(ctx context.Context, p *project.Project) error {
				if own := p.Manifest.Name; len(args) == 1 && from.name.Key() != own.Key() {
					return usagef("this project is %s, so it cannot be compared with %s", own, from.name).
						Helpf("name two releases: `batak diff %s@A %[1]s@B`", from.name)
				}
				return a.showDiff(publish.DiffProject(ctx, p, from.version))
			})(cmd, args)
		},
	})
}

// comparablePair refuses an artifact, unless it comes with another release of itself.
func comparablePair(from, to dependencyArgument, args []string) error {
	switch {
	case from.artifact == nil && to.artifact == nil:
		if len(args) == 2 && from.name.Key() != to.name.Key() {
			return usagef("expected two releases of one package, found %s and %s", from.name, to.name)
		}
	case from.artifact == nil || to.artifact == nil || from.artifact.Key != to.artifact.Key:
		return usagef("expected two releases of one artifact, found %s", strings.Join(args, " and ")).
			Helpf("write `batak diff GROUP:ARTIFACT:A GROUP:ARTIFACT:B`")
	}
	return nil
}

func (a *app) showDiff(diff publish.Diff, err error) error {
	if err != nil {
		return err
	}
	return a.showChanges(releaseOf(diff.From), releaseOf(diff.To), diff.Changes)
}

func (a *app) showChanges(from, to release, changes []lang.Change) error {
	var text strings.Builder
	breaking := 0
	for _, c := range changes {
		verdict := "compatible"
		if c.Breaking {
			verdict = "breaking"
			breaking++
		}
		fmt.Fprintf(&text, "%-10s  %s: %s\n", verdict, c.Member, c.Description)
		if c.Before != "" && c.Before != c.After {
			fmt.Fprintf(&text, "%12s- %s\n", "", c.Before)
		}
		if c.After != "" && c.Before != c.After {
			fmt.Fprintf(&text, "%12s+ %s\n", "", c.After)
		}
	}
	fmt.Fprintf(&text, "%s -> %s: %d breaking, %d compatible\n", from, to.Version, breaking, len(changes)-breaking)
	return a.result(text.String(), struct {
		From     release       `json:"from"`
		To       release       `json:"to"`
		Breaking bool          `json:"breaking"`
		Changes  []lang.Change `json:"changes"`
	}{from, to, breaking > 0, append([]lang.Change{}, changes...)})
}
