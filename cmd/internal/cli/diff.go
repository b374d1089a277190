package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/publish"
)

func (a *app) diffCommand() *cobra.Command {
	var from, to releaseArgument
	return a.withTarget(&cobra.Command{
		Use:   "diff [NAME@A [NAME@B]]",
		Short: "List the changes between two interfaces",
		Long: "List what changed between the interfaces of two releases, and mark each change as breaking or compatible.\n" +
			"Without a second release, compare with the project as it stands. This covers types, not behaviour.",
		Example: "  batak diff Base@1.0.0 Base@2.0.0\n  batak diff Base@1.0.0    # from that release to this project\n" +
			"  batak diff               # from the release that this project follows",
		ValidArgsFunction: completeUpTo(2, a.completeReleases),
		Args: func(cmd *cobra.Command, args []string) error {
			wanted, err := parseReleases(args)
			if err != nil {
				return err
			}
			wanted = append(wanted, from, to) // for those left out
			from, to = wanted[0], wanted[1]
			if len(args) == 2 && from.name.Key() != to.name.Key() {
				return usagef("expected two releases of one package, found %s and %s", from.name, to.name)
			}
			return atMost(2)(cmd, args)
		},
		RunE: func(cmd *cobra.Command, args []string) error {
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

func (a *app) showDiff(diff publish.Diff, err error) error {
	if err != nil {
		return err
	}
	var text strings.Builder
	for _, c := range diff.Changes {
		verdict := "compatible"
		if c.Breaking {
			verdict = "breaking"
		}
		fmt.Fprintf(&text, "%-10s  %s: %s\n", verdict, c.Member, c.Description)
		if c.Before != "" && c.Before != c.After {
			fmt.Fprintf(&text, "%12s- %s\n", "", c.Before)
		}
		if c.After != "" && c.Before != c.After {
			fmt.Fprintf(&text, "%12s+ %s\n", "", c.After)
		}
	}
	breaking := len(diff.Breaking())
	fmt.Fprintf(&text, "%s -> %s: %d breaking, %d compatible\n", diff.From, diff.To.Version, breaking, len(diff.Changes)-breaking)
	return a.result(text.String(), struct {
		From     release       `json:"from"`
		To       release       `json:"to"`
		Breaking bool          `json:"breaking"`
		Changes  []lang.Change `json:"changes"`
	}{releaseOf(diff.From), releaseOf(diff.To), breaking > 0, append([]lang.Change{}, diff.Changes...)})
}
