// Package cli is the command line: flags in, text out. The work is done by package build.
//
// Each command has a file. Standard output carries only a program's output or the data asked for; status lines and
// diagnostics go to standard error, through a console.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/build"
)

// The exit statuses. A program that is run may also choose its own.
const (
	exitError = 1
	exitUsage = 2
	exitBug   = 70 // EX_SOFTWARE
)

// An app is one run of the tool.
type app struct {
	*console
	stdin  io.Reader
	dir    string
	frozen bool
	target choice // empty unless the flag is given
	config build.Config

	started bool // the command line has been accepted
	status  int  // of the program that was run
}

// Main runs the tool, and returns its exit status. The flag -C changes the working folder of the process.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{console: newConsole(stdout, stderr), stdin: stdin}
	var cmd *cobra.Command
	err := build.Guard(func() (err error) {
		root := a.rootCommand()
		root.SetArgs(append([]string{}, args...)) // for nil, cobra would read os.Args
		cmd, err = root.ExecuteC()
		return err
	})
	problems := build.Diagnostics(err)
	switch {
	case err == nil:
		return a.status
	case slices.ContainsFunc(problems, build.IsBug):
		a.fail(problems)
		return exitBug
	case !a.started:
		a.json = a.json || asksForJSON(args)
		a.fail(usageProblem(cmd, err))
		return exitUsage
	}
	a.fail(problems)
	return exitError
}

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "batak",
		Short: "Build tool and package manager for Batak Java",
		Long: "batak builds and runs Batak Java: Java in which a type carries the major version of its package,\n" +
			"so that two majors of one library can live in one program.",
		SilenceErrors: true,
		SilenceUsage:  true,
		Args:          noUnknownCommand,
		// Cobra calls this once the flags and the arguments have passed their checks.
		PersistentPreRunE: func(*cobra.Command, []string) error { return a.start() },
	}
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	a.addVersionFlag(root)

	flags := root.PersistentFlags()
	flags.StringVarP(&a.dir, "directory", "C", "", "run as if started in `DIR`")
	flags.StringVar(&a.config.Registry, "registry", "", "use the registry at `LOC`")
	flags.BoolVar(&a.config.Locked, "locked", false, "fail if batak.lock would have to change")
	flags.BoolVar(&a.config.Offline, "offline", false, "make no network request")
	flags.BoolVar(&a.frozen, "frozen", false, "both --locked and --offline")
	flags.BoolVar(&a.json, "json", false, "print diagnostics and data as JSON, one object to a line")
	flags.Var(&a.color, "color", "colour the messages: `WHEN` is auto, always or never")
	flags.BoolVarP(&a.quiet, "quiet", "q", false, "print no status lines")
	completeFlag(root, "color", a.color.allowed...)
	_ = root.MarkPersistentFlagDirname("directory") // fails only for an unknown flag

	addGroup(root, "Building", a.buildCommands())
	addGroup(root, "Projects and dependencies", a.projectCommands())
	addGroup(root, "Releases", a.releaseCommands())
	addGroup(root, "Looking around", a.inspectCommands())
	root.AddCommand(a.explainCommand(), a.versionCommand())
	root.SetHelpCommand(helpCommand())
	addCompletionCommand(root)
	return root
}

func addGroup(root *cobra.Command, title string, commands []*cobra.Command) {
	root.AddGroup(&cobra.Group{ID: title, Title: title + ":"})
	for _, cmd := range commands {
		cmd.GroupID = title
		root.AddCommand(cmd)
	}
}

// start reads the environment, and then moves to the folder of -C: a variable's path was not written with that in mind.
func (a *app) start() error {
	a.started = true
	a.config.Reporter = a.console
	a.config.Target, a.config.JavaHome = build.Target(a.target.value), locationIn("JAVA_HOME")
	if a.frozen {
		a.config.Locked, a.config.Offline = true, true
	}
	a.config.Registry = cmp.Or(expandHome(a.config.Registry), locationIn("BATAK_REGISTRY"))
	if a.config.Home = locationIn("BATAK_HOME"); a.config.Home == "" {
		if home, err := os.UserHomeDir(); err == nil {
			a.config.Home = filepath.Join(home, ".batak")
		}
	}
	if a.dir == "" {
		return nil
	}
	if err := os.Chdir(a.dir); err != nil {
		return fmt.Errorf("cannot go to the folder %s: %w", a.dir, errors.Unwrap(err))
	}
	return nil
}

// locationIn returns the URL or the absolute path that an environment variable holds, or "".
func locationIn(variable string) string {
	location := expandHome(os.Getenv(variable))
	if location == "" || strings.Contains(location, "://") {
		return location
	}
	if absolute, err := filepath.Abs(location); err == nil {
		return absolute
	}
	return location
}

// expandHome does what a shell leaves undone in --registry=~/x or a quoted variable, so that no folder gets the name ~.
func expandHome(path string) string {
	if rest, ok := strings.CutPrefix(path, "~"); ok && (rest == "" || os.IsPathSeparator(rest[0])) {
		if home, err := os.UserHomeDir(); err == nil {
			return home + rest
		}
	}
	return path
}

// inProject makes a command's action from one that needs the project round the working folder.
func (a *app) inProject(action func(context.Context, *build.Project) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, _ []string) error {
		project, err := build.Open(a.config)
		if err != nil {
			return err
		}
		return action(cmd.Context(), project)
	}
}
