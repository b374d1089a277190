package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/suggest"
)

const codeUsage diag.Code = "usage"

func usagef(format string, args ...any) *diag.Diagnostic {
	return diag.Errorf(codeUsage, nil, diag.Span{}, format, args...)
}

// usageProblem words any error in the command line of cmd.
func usageProblem(cmd *cobra.Command, err error) diag.List {
	d := usagef("%v", err)
	if cause, ok := errors.AsType[*diag.Diagnostic](err); ok {
		d.Notes, d.Help = cause.Notes, cause.Help
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		var flags []string
		cmd.Flags().VisitAll(func(f *pflag.Flag) { flags = append(flags, f.Name) })
		if instead := insteadOfFlag(cmd.Name(), unknown.GetSpecifiedName()); instead != "" {
			d.Helpf("%s", instead)
		} else if near, ok := suggest.Nearest(unknown.GetSpecifiedName(), flags); ok {
			d.Helpf("did you mean --%s?", near)
		}
	}
	if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok && bare.GetSpecifiedName() == "release" {
		d.Helpf("%s", releaseAdvice)
	}
	if cmd.Name() == "help" {
		cmd = cmd.Root()
	}
	return diag.List{d.Notef("see `%s --help`", cmd.CommandPath())}
}

// asksForJSON looks at a command line that could not be parsed to its end.
func asksForJSON(args []string) bool {
	if end := slices.Index(args, "--"); end >= 0 {
		args = args[:end]
	}
	return slices.Contains(args, "--json")
}

func noUnknownCommand(parent *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	var names []string
	for _, cmd := range parent.Commands() {
		names = append(names, cmd.Name())
	}
	d := usagef("there is no command %q", args[0])
	if instead := insteadOfCommand(args[0]); instead != "" && !parent.HasParent() {
		return d.Helpf("%s", instead)
	}
	if near, ok := suggest.Nearest(args[0], names); ok {
		return d.Helpf("did you mean `%s %s`?", parent.CommandPath(), near)
	}
	if strings.HasSuffix(args[0], ".batak") || strings.HasSuffix(args[0], ".java") {
		return d.Helpf("to run that file, write `batak run %s`", args[0])
	}
	return d.Notef("the commands are %s", strings.Join(names, ", "))
}

// atMost accepts up to n arguments.
func atMost(n int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) > n {
			return unexpected(cmd, args[n])
		}
		return nil
	}
}

func unexpected(cmd *cobra.Command, argument string) *diag.Diagnostic {
	return usagef("unexpected argument %q", argument).Notef("the form is `batak %s`", cmd.Use)
}

// helpCommand differs from cobra's own in that an unknown topic is wrong usage.
func helpCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "help [COMMAND]",
		Short: "Describe a command",
		Args: func(cmd *cobra.Command, args []string) error {
			if topic, _, _ := cmd.Root().Find(args); topic == cmd.Root() {
				return noUnknownCommand(topic, args)
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			topic, _, err := cmd.Root().Find(args)
			if err != nil {
				return err
			}
			topic.InitDefaultHelpFlag()
			return topic.Help()
		},
	}
}

// addCompletionCommand adds cobra's own, and makes an unknown shell wrong usage.
func addCompletionCommand(root *cobra.Command) {
	root.InitDefaultCompletionCmd()
	if cmd, _, err := root.Find([]string{"completion"}); err == nil && cmd != root {
		cmd.Args, cmd.RunE = noUnknownCommand, showHelp
	}
}

func showHelp(cmd *cobra.Command, _ []string) error { return cmd.Help() }

// A choice is a flag that takes one of a few words.
type choice struct {
	value   string
	allowed []string
}

// oneOf returns a choice whose default is its first word.
func oneOf(words ...string) choice { return choice{words[0], words} }

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return "string" }

func (c *choice) Set(word string) error {
	if slices.Contains(c.allowed, word) {
		c.value = word
		return nil
	}
	return fmt.Errorf("expected one of %s", strings.Join(c.allowed, ", "))
}
