package cli

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/browse"
	"github.com/batak-lang/batak/internal/driver/project"
)

// usersShown is how many of a release's dependents a row names.
const usersShown = 3

func (a *app) outdatedCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "outdated",
		Short: "List the dependencies that have fallen behind",
		Long: "List each release in the build that is yanked, or has a newer release or major, direct or not, and each fork\n" +
			"that the registry has overtaken. It writes nothing.",
		Args: atMost(0),
		RunE: a.inProject(func(ctx context.Context, p *project.Project) error {
			laggards, err := browse.Outdated(ctx, p)
			if err != nil {
				return err
			}
			if len(laggards) == 0 {
				a.Status("Found", "nothing outdated")
			}
			return a.result(outdatedText(laggards), struct {
				Outdated []browse.Laggard `json:"outdated"`
			}{laggards})
		}),
	}
}

// outdatedText is a table, and below it what to do about each row.
func outdatedText(laggards []browse.Laggard) string {
	if len(laggards) == 0 {
		return ""
	}
	var rows, advice strings.Builder
	table := tabwriter.NewWriter(&rows, 0, 0, 2, ' ', 0)
	row := func(cells ...string) {
		for i, cell := range cells {
			cells[i] = diag.Printable(onOneLine(cmp.Or(cell, "-")))
		}
		_, _ = fmt.Fprintln(table, strings.Join(cells, "\t"))
	}
	row("package", "in use", "newer", "newer major", "used by")
	for _, l := range laggards {
		row(l.Name, inUse(l), l.Newer, l.NewerMajor, usersOf(l))
		subject := l.Name + " " + l.Version
		if l.YankReason != "" {
			advice.WriteString(withReason(diag.Printable(subject)+" is yanked", l.YankReason) + "\n")
		}
		advice.WriteString(diag.Printable(subject+": "+l.Advice) + "\n")
	}
	_ = table.Flush() // a Builder takes every write
	return rows.String() + "\n" + advice.String()
}

func inUse(l browse.Laggard) string {
	switch {
	case l.Path != "":
		return l.Version + " (fork in " + l.Path + ")"
	case l.Yanked:
		return l.Version + " (yanked)"
	case l.Overridden:
		return l.Version + " (override)"
	}
	return l.Version
}

func usersOf(l browse.Laggard) string {
	users := l.UsedBy
	if l.Direct {
		users = append([]string{"this project"}, users...)
	}
	text := strings.Join(users[:min(len(users), usersShown)], ", ")
	if more := len(users) - usersShown; more > 0 {
		text += fmt.Sprintf(" and %d more", more)
	}
	if l.Dev {
		text += " (tests only)"
	}
	return text
}
