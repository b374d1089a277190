package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/publish"
	"github.com/batak-lang/batak/manifest"
)

func (a *app) yankCommand() *cobra.Command {
	var id manifest.ID
	var undo bool
	var reason string
	cmd := &cobra.Command{
		Use:               "yank NAME@VERSION",
		Short:             "Keep a release out of new resolutions",
		Long:              "Mark a release as one that new resolutions avoid. Its content stays, and a lock that holds it still builds.",
		Example:           "  batak yank Base@1.2.0 --reason 'loses records'\n  batak yank Base@1.2.0 --undo",
		ValidArgsFunction: completeUpTo(1, a.completeReleases),
		Args: func(cmd *cobra.Command, args []string) (err error) {
			if len(args) == 0 || !strings.Contains(args[0], "@") {
				return usagef("expected a release with its full version, as in Base@1.2.0")
			}
			if reason = strings.TrimSpace(reason); undo && reason != "" {
				return usagef("--reason says why a release is yanked, but --undo takes the mark away").Helpf("leave out one of them")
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
			mark, err := publish.Yank(cmd.Context(), a.config, id, !undo, reason)
			if err != nil {
				return err
			}
			a.Status(yankStatus(mark, undo))
			return a.result("", struct {
				release
				Yanked bool   `json:"yanked"`
				Reason string `json:"yank_reason,omitempty"`
			}{releaseOf(mark.ID), !undo, mark.Reason})
		},
	}
	cmd.Flags().BoolVar(&undo, "undo", false, "take the mark away")
	cmd.Flags().StringVar(&reason, "reason", "", "say why, in a line of `TEXT` that every message about the yank shows")
	return cmd
}

func yankStatus(mark publish.Mark, undo bool) (verb, subject string) {
	switch id := mark.ID.String(); {
	case mark.Changed && undo:
		return "Restored", id
	case mark.Changed:
		return "Yanked", withReason(id, mark.Reason)
	case undo:
		return "Unchanged", id + " is not yanked"
	default:
		return "Unchanged", withReason(id+" is yanked already", mark.Reason)
	}
}

func withReason(words, reason string) string {
	if reason == "" {
		return words
	}
	return words + ": " + diag.Printable(reason)
}
