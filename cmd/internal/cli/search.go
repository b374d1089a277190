package cli

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/browse"
)

// summaryLength is how many characters of a description a search shows.
const summaryLength = 80

// A packageSummary is a package in the JSON of search and info.
type packageSummary struct {
	release
	Description string `json:"description"`
	Yanked      bool   `json:"yanked,omitempty"`
	YankReason  string `json:"yank_reason,omitempty"`
}

func summaryOf(l browse.Listing) packageSummary {
	return packageSummary{releaseOf(l.Manifest.ID()), l.Manifest.Description, l.Yanked, l.Reasons[l.Manifest.Version]}
}

func (a *app) searchCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "search [TEXT]",
		Short:             "Find packages in the registry",
		Long:              "List the packages that have every word of TEXT in their name or description, or all of them. It needs no project.",
		Example:           "  batak search\n  batak search school records",
		ValidArgsFunction: completeUpTo(1, a.completePackages),
		RunE: func(cmd *cobra.Command, args []string) error {
			text := strings.Join(args, " ")
			found, err := browse.Search(cmd.Context(), a.config, text)
			if err != nil {
				return err
			}
			packages := []packageSummary{}
			for _, l := range found.Matches {
				packages = append(packages, summaryOf(l))
			}
			if len(packages) == 0 {
				a.Status("Found", nothingFound(text, found))
			}
			return a.result(searchTable(found.Matches), struct {
				Packages   []packageSummary `json:"packages"`
				Suggestion string           `json:"suggestion,omitempty"`
			}{packages, found.Near})
		},
	}
}

func nothingFound(text string, found browse.SearchResult) string {
	message := "no package in the registry " + found.Registry
	if text != "" {
		message += fmt.Sprintf(" that matches %q", text)
	}
	if found.Near != "" {
		message += "; did you mean " + found.Near + "?"
	}
	return message
}

func onOneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func searchTable(listings []browse.Listing) string {
	var rows strings.Builder
	table := tabwriter.NewWriter(&rows, 0, 0, 2, ' ', 0)
	for _, l := range listings {
		summary := []rune(onOneLine(l.Manifest.Description))
		if reason := l.Reasons[l.Manifest.Version]; reason != "" { // all its releases are yanked, which matters more
			summary = []rune("yanked: " + reason)
		}
		if len(summary) > summaryLength {
			summary = append(summary[:summaryLength-1], '…')
		}
		_, _ = fmt.Fprintf(table, "%s\t%s\t%s\n", l.Manifest.Name, withYankMark(l.Manifest.Version.String(), l.Yanked), diag.Printable(string(summary)))
	}
	_ = table.Flush() // a Builder takes every write
	var text strings.Builder
	for row := range strings.Lines(rows.String()) {
		text.WriteString(strings.TrimRight(row, " \n") + "\n")
	}
	return text.String()
}
