package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/browse"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/manifest"
)

type artifactInfo struct {
	release
	Description  string           `json:"description"`
	License      string           `json:"license,omitempty"`
	Packaging    string           `json:"packaging"`
	MovedTo      string           `json:"moved_to,omitempty"`
	Dependencies []infoDependency `json:"dependencies"`
	Versions     []infoVersion    `json:"versions"`
}

// artifactRelease gives an artifact the JSON of a package's release.
func artifactRelease(c artifact.Coordinates) release {
	return release{manifest.Name(c.Key.String()), string(c.Version)}
}

func (r release) String() string { return string(r.Name) + " " + r.Version }

func (a *app) showArtifact(ctx context.Context, wanted artifact.Coordinates) error {
	l, err := browse.ArtifactInfo(ctx, a.config, wanted)
	if err != nil {
		return err
	}
	info := artifactInfoOf(l)
	return a.result(info.text(), info)
}

func artifactInfoOf(l browse.ArtifactListing) artifactInfo {
	info := artifactInfo{
		release: artifactRelease(l.Coordinates), Description: l.POM.Description, License: strings.Join(l.POM.Licenses, "; "),
		Packaging: l.POM.Packaging, Dependencies: []infoDependency{},
	}
	if moved := l.POM.Relocation; moved != nil {
		info.MovedTo = moved.Jar().At(moved.Version).String()
	}
	for _, d := range l.POM.Dependencies {
		if d.Scope != artifact.Test { // as a package's dev-dependencies are not shown
			info.Dependencies = append(info.Dependencies, infoDependency{d.Key.String(), string(d.Version), d.Scope, d.Optional})
		}
	}
	for _, v := range l.Versions {
		info.Versions = append(info.Versions, infoVersion{Version: string(v), Major: v.Major()})
	}
	return info
}

func (info artifactInfo) text() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s %s\n", info.Name, info.Version)
	for line := range strings.Lines(strings.TrimSpace(info.Description)) {
		fmt.Fprintf(&b, "  %s\n", diag.Printable(strings.TrimSpace(line))) // a POM indents it as XML
	}
	b.WriteString("\n")
	writeFields(&b, [][2]string{{"license", info.License}, {"packaging", info.Packaging}, {"moved to", info.MovedTo}})
	return b.String() + dependenciesText(info.Dependencies) + versionsText(info.Versions)
}
