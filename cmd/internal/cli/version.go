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
		RunE:  func(*cobra.Command, []string) error { return a.printVersion() },
	}
}

// addVersionFlag stands in for cobra's own flag, whose wording can be set only by a template. Linking text/template
// makes the linker keep every exported method, and each start would pay for the larger executable.
func (a *app) addVersionFlag(root *cobra.Command) {
	asked := root.Flags().BoolP("version", "V", false, "print the version of batak")
	root.RunE = func(cmd *cobra.Command, args []string) error {
		if *asked {
			return a.printVersion()
		}
		return showHelp(cmd, args)
	}
}

func (a *app) printVersion() error {
	version, platform := toolVersion(), runtime.GOOS+"/"+runtime.GOARCH
	return a.result("batak "+version+" ("+platform+")\n", map[string]string{"version": version, "platform": platform})
}

// toolVersion is the version that the go command recorded, from a tag or else from the commit.
func toolVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version[1:]
	}
	return "0.0.0-dev"
}
