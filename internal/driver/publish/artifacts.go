package publish

import (
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/manifest"
)

const codeArtifact diag.Code = "artifact-unpublishable"

// requireVersions refuses an artifact whose version comes from a BOM, which only the root of a build can name.
func requireVersions(m *manifest.Manifest) error {
	var problems diag.List
	for _, a := range m.Artifacts {
		if a.Version == "" {
			problems.Add(diag.Errorf(codeArtifact, m.Source, a.Span, "cannot publish %s: %s has no version, and dependents do not get your BOMs", m.ID(), a.Name)).
				Helpf("write the version that `batak tree` shows")
		}
	}
	return problems.Err()
}

// requireNamed refuses an interface that mentions an artifact which the manifest does not. A dependent's build may
// have another major of that one.
func requireNamed(m *manifest.Manifest, checked *build.Checked) error {
	var problems diag.List
	for _, l := range checked.Indirect() {
		if strings.Contains(checked.Interface(), `]"`+l.Identity.Package+`":`) {
			problems.Add(fault.New(codeArtifact, "cannot publish %s: its interface mentions %s, which %s does not name", m.ID(), l.Name, manifest.FileName)).
				Helpf("add `%q = %q` under [dependencies], so that dependents get that major", l.Name, l.Version)
		}
	}
	return problems.Err()
}
