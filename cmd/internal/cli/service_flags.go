package cli

import (
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/calculi/fsj/fsjhttp"
	"github.com/batak-lang/batak/internal/sys/serviceurl"
)

// servicePathFlags are the flags of the commands that evaluate an fsj program.
func (a *app) servicePathFlags(cmd *cobra.Command) {
	urlsFlag(cmd, &a.config.Services.Import, "service-path", "look for fsj services at `URL`, before the manifest's imports")
	durationFlag(cmd, &a.config.Services.Timeout, "service-timeout", "give up on a server after `TIME`", fsjhttp.DefaultTimeout)
}

func urlsFlag(cmd *cobra.Command, urls *[]string, name, usage string) {
	cmd.Flags().Func(name, usage+"; may be repeated", func(s string) error {
		url, err := serviceurl.Parse(s)
		*urls = append(*urls, url)
		return err
	})
}

func durationFlag(cmd *cobra.Command, d *time.Duration, name, usage string, initial time.Duration) {
	*d = initial
	cmd.Flags().Func(name, fmt.Sprintf("%s (default %v)", usage, initial), func(s string) (err error) {
		if *d, err = time.ParseDuration(s); err != nil || *d <= 0 {
			return usagef("expected a time above zero, with its unit").Helpf("write, for example, 500ms or 30s")
		}
		return nil
	})
}
