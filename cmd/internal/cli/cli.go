// Package cli is the command line: flags in, text out. The work is done by the packages of internal/driver.
//
// Each command has a file. Standard output carries only a program's output or the data asked for; status lines and
// diagnostics go to standard error, through a console.
package cli

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/sys/workdir"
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
	config config.Config

	started bool // the command line has been accepted
	status  int  // of the program that was run
}

// Main runs the tool, and returns its exit status.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{console: newConsole(stdout, stderr), stdin: stdin}
	var cmd *cobra.Command
	err := fault.Guard(func() (err error) {
		root := a.rootCommand()
		root.SetArgs(append([]string{}, args...)) // for nil, cobra would read os.Args
		if cmd, err = root.ExecuteC(); err != nil {
			return err
		}
		return a.config.Denied() // for a command that only reads
	})
	problems := fault.Diagnostics(err)
	switch {
	case err == nil:
		return a.status
	case slices.ContainsFunc(problems, fault.IsBug):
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
	flags.BoolVar(&a.denyWarnings, "deny-warnings", false, "fail on any warning")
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

// start settles what the flags and the environment say.
func (a *app) start() (err error) {
	if err := a.settleTarget(); err != nil {
		return err
	}
	a.started = true
	a.config.Reporter, a.config.Target, a.config.RelaySignals = a.console, config.Target(a.target.value), true
	if a.frozen {
		a.config.Locked, a.config.Offline = true, true
	}
	a.config = a.config.WithEnvironment()
	// Without -C, a working folder that is gone stops only the commands that need it.
	if a.config.Dir, err = workdir.Open(a.dir); err != nil && a.dir != "" {
		return fmt.Errorf("cannot go to the folder %s: %w", a.dir, err)
	}
	return nil
}

// inProject makes a command's action from one that needs the project round the working folder.
func (a *app) inProject(action func(context.Context, *project.Project) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, _ []string) error {
		p, err := project.Open(a.config)
		if err != nil {
			return err
		}
		return action(cmd.Context(), p)
	}
}
