package cli

import (
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"
)

func (a *app) versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print the version of batak",
		Args:  atMost(0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			version, platform := cmd.Root().Version, runtime.GOOS+"/"+runtime.GOARCH
			return a.result("batak "+version+" ("+platform+")\n", map[string]string{"version": version, "platform": platform})
		},
	}
}

// toolVersion is the version that the go command recorded, from a tag or else from the commit.
func toolVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version[1:]
	}
	return "0.0.0-dev"
}
