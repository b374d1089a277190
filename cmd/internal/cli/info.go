package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/browse"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/manifest"
)

// versionsInRow keeps a long history within a terminal's width.
const versionsInRow = 8

func (a *app) infoCommand() *cobra.Command {
	var wanted dependencyArgument
	return &cobra.Command{
		Use:               "info NAME[@VERSION]",
		Short:             "Describe a package in the registry, or a Maven artifact",
		Long:              "Show a release's description, licence, checksum and dependencies, and all versions of its package. It needs no project.",
		Example:           "  batak info Base        # its newest release\n  batak info Base@1.2.0\n  batak info org.example:client:3.1",
		Args:              wanted.asOnlyArgument,
		ValidArgsFunction: completeUpTo(1, a.completeReleases),
		RunE: func(cmd *cobra.Command, _ []string) error {
			if wanted.artifact != nil {
				return a.showArtifact(cmd.Context(), *wanted.artifact)
			}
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
	fmt.Fprintf(&b, "%s %s\n", m.Name, withYankMark(m.Version.String(), l.Yanked))
	for line := range strings.Lines(strings.TrimSpace(m.Description)) {
		// The indent keeps a description from passing for one of the fields below.
		fmt.Fprintf(&b, "  %s\n", diag.Printable(strings.TrimRight(line, "\r\n")))
	}
	b.WriteString("\n")
	writeFields(&b, [][2]string{
		{"license", m.License}, {"repository", m.Repository}, {"authors", strings.Join(m.Authors, ", ")},
		{"language", string(m.Language)}, {"checksum", string(l.Checksum)},
	})
	data := infoOf(l)
	return b.String() + dependenciesText(data.Dependencies) + versionsText(data.Versions) + reasonsText(l)
}

// writeFields leaves out those without a value.
func writeFields(b *strings.Builder, fields [][2]string) {
	for _, field := range fields {
		if field[1] != "" {
			fmt.Fprintf(b, "%s: %s\n", field[0], diag.Printable(onOneLine(field[1])))
		}
	}
}

func dependenciesText(dependencies []infoDependency) string {
	if len(dependencies) == 0 {
		return "dependencies: none\n"
	}
	var b strings.Builder
	b.WriteString("dependencies:\n")
	for _, d := range dependencies {
		line := d.Name + " " + d.Requirement
		if d.Scope != "" && d.Scope != artifact.Compile {
			line += " (" + string(d.Scope) + ")"
		}
		if d.Optional {
			line += " (optional)"
		}
		fmt.Fprintf(&b, "  %s\n", diag.Printable(line))
	}
	return b.String()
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

func versionsText(versions []infoVersion) string {
	var b strings.Builder
	b.WriteString("versions:")
	inRow, major := 0, -1
	for _, p := range slices.Backward(versions) {
		heading := fmt.Sprintf("  major %d: ", p.Major)
		switch {
		case p.Major != major:
			b.WriteString("\n" + heading)
			inRow, major = 0, p.Major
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

func withYankMark(v string, yanked bool) string {
	if yanked {
		return v + " (yanked)"
	}
	return v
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
		Name        string         `json:"name"`
		Requirement string         `json:"requirement"`
		Scope       artifact.Scope `json:"scope,omitempty"`
		Optional    bool           `json:"optional,omitempty"`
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
		data.Dependencies = append(data.Dependencies, infoDependency{Name: string(d.Name), Requirement: fmt.Sprint(d.Requirement)})
	}
	for _, d := range l.Manifest.Artifacts {
		data.Dependencies = append(data.Dependencies, infoDependency{Name: d.Name, Requirement: d.Version, Scope: artifact.Scope(d.Scope)})
	}
	for _, p := range l.Versions {
		data.Versions = append(data.Versions, infoVersion{p.Version.String(), p.Version.Major, p.Yanked, l.Reasons[p.Version]})
	}
	return data
}
