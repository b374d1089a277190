package cli

import (
	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/manifest"
)

// sourceFlags are the flags of the commands that take a project or a FILE.
type sourceFlags struct {
	language manifest.Language // empty unless the flag is given
}

// withTarget gives --target to a command that typechecks.
func (a *app) withTarget(cmd *cobra.Command) *cobra.Command {
	a.target.allowed = []string{string(config.VM), string(config.JVM)}
	cmd.Flags().Var(&a.target, "target", "where the program is to run: `NAME` is vm or jvm (default vm, or jvm if a dependency is a jar)")
	completeFlag(cmd, "target", a.target.allowed...)
	return cmd
}

func (f *sourceFlags) addTo(cmd *cobra.Command) {
	languageFlag(cmd, &f.language, "the language of FILE")
}

func languageFlag(cmd *cobra.Command, language *manifest.Language, what string) {
	cmd.Flags().Func("language", what+": `NAME` is batak, core, fej, fsj or coregi", func(word string) (err error) {
		*language, err = manifest.ParseLanguage(word)
		return err
	})
	completeFlag(cmd, "language", string(manifest.Batak), string(manifest.Core), string(manifest.FEJ), string(manifest.FSJ), string(manifest.CoreGI))
}

// accept checks the flags against the files that the command line names.
func (f *sourceFlags) accept(cmd *cobra.Command, files []string) error {
	if len(files) == 0 && f.language != "" {
		return usagef("--language applies to a FILE, and none is given").
			Helpf("a project names its language in %s, as language = %q", manifest.FileName, f.language)
	}
	return atMost(1)(cmd, files)
}
