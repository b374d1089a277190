package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/conflicts"
)

// referencesShown is how many of one jar's references the text lists.
const referencesShown = 5

func (a *app) conflictsCommand() *cobra.Command {
	var all, tests bool
	cmd := &cobra.Command{
		Use:   "conflicts [POM]",
		Short: "Find what will fail to link in a Maven project",
		Long: "Take the class path that Maven gives a pom.xml and each of its modules, and list every reference that fails\n" +
			"because a jar gets another version than it asked for, with the smallest fix. The status is 1 if there is any.\n" +
			"Nothing is written in the project.",
		Example: "  batak conflicts\n  batak conflicts server/pom.xml --json",
		Args:    atMost(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			report, err := conflicts.Find(cmd.Context(), a.config, append(args, ".")[0], tests)
			if err != nil {
				return err
			}
			var texts []string
			for _, c := range report.Conflicts {
				texts, a.status = append(texts, conflictText(c, report.Modules > 1, all)), exitError
			}
			if err := a.result(strings.Join(texts, "\n"), report); err != nil {
				return err
			}
			a.Status("Found", conflictsSummary(report))
			return nil
		},
	}
	cmd.Flags().BoolVar(&tests, "tests", false, "take the class path of the tests")
	cmd.Flags().BoolVar(&all, "all", false, "leave nothing out of a long answer")
	return cmd
}

func conflictsSummary(r *conflicts.Report) string {
	counted := func(count int, noun string) string {
		if count == 1 {
			return "1 " + noun
		}
		return fmt.Sprintf("%d %ss", count, noun)
	}
	return counted(len(r.Conflicts), "conflict") + " among " + counted(r.Jars, "jar")
}

func conflictText(c conflicts.Conflict, namesModule, all bool) string {
	var text strings.Builder
	line := func(format string, args ...any) {
		text.WriteString(diag.Printable(fmt.Sprintf(format, args...)) + "\n")
	}
	heading := "conflict: " + c.Gets.Release
	if namesModule {
		heading += ", in " + c.Module
	}
	if c.TestsOnly {
		heading += " (tests only)"
	}
	line("%s", heading)
	for _, u := range c.Users {
		shown := u.References
		if !all {
			shown = shown[:min(len(shown), referencesShown)]
		}
		for _, r := range shown {
			line("  %s", r.Problem)
			line("    in %s", usersText(r.UsedBy, all))
		}
		if more := len(u.References) - len(shown); more > 0 {
			line("  and %d more, which --all lists", more)
		}
		line("  = asked for: %s", placeText(u.Asked))
		if u.Unconfirmed {
			line("  = no repository has that jar, so these may fail against it too")
		}
	}
	line("  = Maven picks: %s", placeText(c.Gets))
	line("  = fix: %s", fixText(c.Fix))
	return text.String()
}

func usersText(users []string, all bool) string {
	if all || len(users) == 1 {
		return strings.Join(users, ", ")
	}
	return fmt.Sprintf("%s and %d more", users[0], len(users)-1)
}

// placeText draws a path without the groups, which the heading and --json have.
func placeText(p conflicts.Place) string {
	short := func(release string) string { return release[strings.Index(release, ":")+1:] }
	var steps []string
	for _, release := range p.Path {
		steps = append(steps, short(release))
	}
	return short(p.Release) + ", through " + strings.Join(steps, " -> ")
}

func fixText(f conflicts.Fix) string {
	switch f.Action {
	case conflicts.Change:
		return "change the POM's own dependency to " + f.Release + ", with which every jar links"
	case conflicts.Manage:
		return "put " + f.Release + " in <dependencyManagement>; every jar links with it"
	case conflicts.First:
		return "make " + f.Release + " the first of <dependencies>; every jar then links"
	case conflicts.None:
	}
	if len(f.Unavailable) > 0 {
		return "none found; " + strings.Join(f.Unavailable, ", ") + " could not be fetched, and may help"
	}
	const both = "; `batak run` would keep both"
	if len(f.Tried) == 1 {
		return "no order of the two suits every jar" + both
	}
	return "no version tried from " + f.Tried[0] + " to " + f.Tried[len(f.Tried)-1] + " suits every jar" + both
}
