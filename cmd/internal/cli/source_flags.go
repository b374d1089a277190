package cli

import (
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/manifest"
)

// sourceFlags are the flags of the commands that take a project or a FILE.
type sourceFlags struct {
	language manifest.Language // empty unless the flag is given
}

// withTarget gives --target and --release to a command that typechecks.
func (a *app) withTarget(cmd *cobra.Command) *cobra.Command {
	a.target.allowed = []string{string(config.VM), string(config.JVM)}
	cmd.Flags().Var(&a.target, "target", "where the program is to run: `NAME` is vm or jvm (default vm, or jvm if a dependency is a jar)")
	completeFlag(cmd, "target", a.target.allowed...)
	cmd.Flags().Func("release", "build for Java `N`, from 8 up to the JDK's own; implies --target jvm", func(word string) (err error) {
		a.config.Release, err = parseRelease(word)
		return err
	})
	completeFlag(cmd, "release", "8", "11", "17", "21", "25")
	return cmd
}

// oldestRelease is the first Java that classes can be written for.
const oldestRelease = 8

func parseRelease(word string) (int, error) {
	release, err := strconv.Atoi(strings.TrimPrefix(word, "1."))
	switch {
	case err != nil:
		return 0, usagef("expected a version of Java, such as 11").Helpf("%s", releaseAdvice)
	case release < oldestRelease:
		return 0, usagef("expected %d or later", oldestRelease)
	case strings.HasPrefix(word, "1."):
		return 0, usagef("expected a whole number").Helpf("write --release %d", release)
	}
	return release, nil
}

// settleTarget lets --release choose the JVM.
func (a *app) settleTarget() error {
	if a.config.Release == 0 {
		return nil
	}
	if a.target.value == string(config.VM) {
		return usagef("--release applies to the target jvm, but --target vm is given").Helpf("leave out one of the two")
	}
	a.target.value = string(config.JVM)
	return nil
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
