package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/browse"
	"github.com/batak-lang/batak/manifest"
)

// versionsInRow keeps a long history within a terminal's width.
const versionsInRow = 8

func (a *app) infoCommand() *cobra.Command {
	var wanted releaseArgument
	return &cobra.Command{
		Use:               "info NAME[@VERSION]",
		Short:             "Describe a package in the registry",
		Long:              "Show a release's description, licence, checksum and dependencies, and all versions of its package. It needs no project.",
		Example:           "  batak info Base        # its newest release\n  batak info Base@1.2.0",
		Args:              wanted.asOnlyArgument,
		ValidArgsFunction: completeUpTo(1, a.completeReleases),
		RunE: func(cmd *cobra.Command, _ []string) error {
			listing, err := browse.Info(cmd.Context(), a.config, wanted.name, wanted.version)
			if err != nil {
				return err
			}
			return a.result(infoText(listing), infoOf(listing))
		},
	}
}

func infoText(l browse.Listing) string {
	var b strings.Builder
	m := l.Manifest
	fmt.Fprintf(&b, "%s %s\n", m.Name, withYankMark(m.Version, l.Yanked))
	for line := range strings.Lines(strings.TrimSpace(m.Description)) {
		// The indent keeps a description from passing for one of the fields below.
		fmt.Fprintf(&b, "  %s\n", diag.Printable(strings.TrimRight(line, "\r\n")))
	}
	b.WriteString("\n")
	for _, field := range [][2]string{{"license", m.License}, {"repository", m.Repository}, {"authors", strings.Join(m.Authors, ", ")}} {
		if field[1] != "" {
			fmt.Fprintf(&b, "%s: %s\n", field[0], diag.Printable(onOneLine(field[1])))
		}
	}
	fmt.Fprintf(&b, "language: %s\nchecksum: %s\ndependencies:", m.Language, l.Checksum)
	if len(m.Dependencies) == 0 {
		b.WriteString(" none")
	}
	for _, d := range m.Dependencies {
		fmt.Fprintf(&b, "\n  %s %s", d.Name, d.Requirement)
	}
	return b.String() + "\n" + versionsText(l.Versions) + reasonsText(l)
}

func reasonsText(l browse.Listing) string {
	var lines string
	for _, p := range slices.Backward(l.Versions) {
		if reason := l.Reasons[p.Version]; reason != "" {
			lines += withReason("  "+p.Version.String(), reason) + "\n"
		}
	}
	if lines == "" {
		return ""
	}
	return "yanked:\n" + lines
}

func versionsText(versions []manifest.Published) string {
	var b strings.Builder
	b.WriteString("versions:")
	inRow, major := 0, -1
	for _, p := range slices.Backward(versions) {
		heading := fmt.Sprintf("  major %d: ", p.Version.Major)
		switch {
		case p.Version.Major != major:
			b.WriteString("\n" + heading)
			inRow, major = 0, p.Version.Major
		case inRow%versionsInRow == 0:
			b.WriteString(",\n" + strings.Repeat(" ", len(heading)))
		default:
			b.WriteString(", ")
		}
		b.WriteString(withYankMark(p.Version, p.Yanked))
		inRow++
	}
	return b.String() + "\n"
}

func withYankMark(v manifest.Version, yanked bool) string {
	if yanked {
		return v.String() + " (yanked)"
	}
	return v.String()
}

type (
	infoData struct {
		packageSummary
		License      string            `json:"license,omitempty"`
		Repository   string            `json:"repository,omitempty"`
		Authors      []string          `json:"authors,omitempty"`
		Language     manifest.Language `json:"language"`
		Checksum     manifest.Checksum `json:"checksum"`
		Dependencies []infoDependency  `json:"dependencies"`
		Versions     []infoVersion     `json:"versions"`
	}
	infoDependency struct {
		Name        manifest.Name `json:"name"`
		Requirement string        `json:"requirement"`
	}
	infoVersion struct {
		Version string `json:"version"`
		Major   int    `json:"major"`
		Yanked  bool   `json:"yanked,omitempty"`
		Reason  string `json:"yank_reason,omitempty"`
	}
)

func infoOf(l browse.Listing) infoData {
	data := infoData{packageSummary: summaryOf(l), Language: l.Manifest.Language, Checksum: l.Checksum, Dependencies: []infoDependency{}}
	data.License, data.Repository, data.Authors = l.Manifest.License, l.Manifest.Repository, l.Manifest.Authors
	for _, d := range l.Manifest.Dependencies {
		data.Dependencies = append(data.Dependencies, infoDependency{d.Name, fmt.Sprint(d.Requirement)})
	}
	for _, p := range l.Versions {
		data.Versions = append(data.Versions, infoVersion{p.Version.String(), p.Version.Major, p.Yanked, l.Reasons[p.Version]})
	}
	return data
}
