package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/publish"
	"github.com/batak-lang/batak/manifest"
)

func (a *app) yankCommand() *cobra.Command {
	var id manifest.ID
	var undo bool
	cmd := &cobra.Command{
		Use:               "yank NAME@VERSION",
		Short:             "Keep a release out of new resolutions",
		Long:              "Mark a release as one that new resolutions avoid. Its content stays, and a lock that holds it still builds.",
		Example:           "  batak yank Base@1.2.0\n  batak yank Base@1.2.0 --undo",
		ValidArgsFunction: completeUpTo(1, a.completeReleases),
		Args: func(cmd *cobra.Command, args []string) (err error) {
			if len(args) == 0 || !strings.Contains(args[0], "@") {
				return usagef("expected a release with its full version, as in Base@1.2.0")
			}
			name, version, _ := strings.Cut(args[0], "@")
			if id.Name, err = manifest.ParseName(name); err != nil {
				return err
			}
			if id.Version, err = manifest.ParseVersion(version); err != nil {
				return err
			}
			return atMost(1)(cmd, args)
		},
		RunE: func(cmd *cobra.Command, _ []string) error {
			id, changed, err := publish.Yank(cmd.Context(), a.config, id, !undo)
			switch {
			case err != nil:
				return err
			case changed && undo:
				a.Status("Restored", id.String())
			case changed:
				a.Status("Yanked", id.String())
			case undo:
				a.Status("Unchanged", id.String()+" is not yanked")
			default:
				a.Status("Unchanged", id.String()+" is yanked already")
			}
			return a.result("", struct {
				release
				Yanked bool `json:"yanked"`
			}{releaseOf(id), !undo})
		},
	}
	cmd.Flags().BoolVar(&undo, "undo", false, "take the mark away")
	return cmd
}
