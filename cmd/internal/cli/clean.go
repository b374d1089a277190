package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/sys/text"
)

func (a *app) cleanCommand() *cobra.Command {
	var cache bool
	cmd := &cobra.Command{
		Use:   "clean",
		Short: "Remove what `batak build` and `batak doc` wrote, or empty the cache",
		Long:  "Remove the project's bundles, jars, API documents and test reports, and the folder target if nothing else is in it.\nWith --cache, empty the cache that all projects share instead. The registry is never touched.",
		Args:  atMost(0),
		RunE: func(*cobra.Command, []string) (err error) {
			var done build.Cleaning
			if cache {
				done, err = build.CleanCache(a.config)
			} else {
				done, err = build.Clean(a.config)
			}
			if err != nil {
				return err
			}
			for _, path := range done.Kept {
				a.Status("Keeping", path+", which batak did not write")
			}
			a.Status("Removed", fmt.Sprintf("%s, %s", quantity(done.Files, "file"), text.ByteSize(done.Size)))
			return a.result("", done)
		},
	}
	cmd.Flags().BoolVar(&cache, "cache", false, "empty the cache of checks, classes and downloads, and leave target alone")
	return cmd
}

func quantity(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
