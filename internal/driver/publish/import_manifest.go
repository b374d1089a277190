package publish

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
	"github.com/batak-lang/batak/resolver"
)

const codeMutualJars diag.Code = "mutual-jars"

// manifest writes the batak.toml of the release, with each dependency spelled as it was published.
func (r ImportRequest) manifest(ctx context.Context, reg registry.Source) (*manifest.Manifest, error) {
	majors := map[manifest.Name][]string{}
	for _, d := range r.Dependencies {
		id, err := resolver.Select(ctx, reg, d.Name, d.Requirement)
		if err != nil {
			return nil, err
		}
		majors[id.Name] = append(majors[id.Name], fmt.Sprintf("%q", d.Requirement))
	}
	var entries []string
	for name, requirements := range majors {
		slices.Sort(requirements)
		value := strings.Join(slices.Compact(requirements), ", ")
		if strings.Contains(value, ",") {
			value = "[" + value + "]"
		}
		entries = append(entries, fmt.Sprintf("%q = %s\n", name, value))
	}
	slices.Sort(entries) // the order of the flags must not change the checksum
	text := fmt.Sprintf("[package]\nname = %q\nversion = %q%s\n\n[dependencies]\n%s", r.ID.Name, r.ID.Version, r.remark(), strings.Join(entries, ""))
	return manifest.Parse(diag.NewSource("the generated "+manifest.FileName, text))
}

// respelled reports whether the release's version differs from the library's.
func (r ImportRequest) respelled() bool { return r.Spelled != "" && r.Spelled != r.ID.Version.String() }

// remark keeps the library's own version in the manifest, as a comment, which every batak can read.
func (r ImportRequest) remark() string {
	if !r.respelled() {
		return ""
	}
	return fmt.Sprintf(" # imported as %q", r.Spelled)
}

// version chooses what a flavour such as 33.4.0-jre becomes. The first flavour takes the plain version. A later one
// keeps its label, so that it is found by whoever names it. One that is there already keeps its place, to be refused.
func (r ImportRequest) version(ctx context.Context, reg registry.Source) (manifest.Version, error) {
	labelled, notSemantic := manifest.ParseVersion(r.Spelled)
	if notSemantic != nil || labelled == r.ID.Version {
		return r.ID.Version, nil
	}
	versions, err := reg.Versions(ctx, r.ID.Name)
	taken := func(v manifest.Version) bool {
		return slices.ContainsFunc(versions, func(p manifest.Published) bool { return p.Version == v })
	}
	if taken(labelled) {
		return labelled, nil
	}
	if !taken(r.ID.Version) {
		return r.ID.Version, err
	}
	plain, _, err := reg.Manifest(ctx, r.ID)
	if err != nil || strings.Contains(plain.Source.Text, r.remark()) {
		return r.ID.Version, err
	}
	return labelled, nil
}

// withoutCycles leaves out each dependency that needs the jar in turn. Manifests may form no cycle, and need none:
// a jar sees the other jars of a build whether it names them or not.
func (r ImportRequest) withoutCycles(ctx context.Context, reg registry.Source) (kept []manifest.Dependency, warnings diag.List) {
	for _, d := range r.Dependencies {
		alone := r
		alone.Dependencies = []manifest.Dependency{d}
		if d.Name.Key() == r.ID.Name.Key() || !alone.formsCycle(ctx, reg) {
			kept = append(kept, d)
			continue
		}
		warnings.Add(diag.Warningf(codeMutualJars, nil, diag.Span{}, "--dep %s is not recorded, since %[1]s needs %s in turn", d.Name, r.ID.Name)).
			Helpf("have a project that uses %s depend on %s too", r.ID.Name, d.Name)
	}
	return kept, warnings
}

// formsCycle tries the lowest releases and the newest, since a project may select either, and a cycle that is stored
// cannot be taken back. It passes over any other error, which the import meets again and reports.
func (r ImportRequest) formsCycle(ctx context.Context, reg registry.Source) bool {
	m, err := r.manifest(ctx, reg)
	if err != nil {
		return false
	}
	newest := resolver.Options{Update: func(manifest.Name) bool { return true }}
	return slices.ContainsFunc([]resolver.Options{{}, newest}, func(options resolver.Options) bool {
		_, err := resolver.Resolve(ctx, m, reg, options)
		return err != nil && slices.ContainsFunc(fault.Diagnostics(err), isCycle)
	})
}

func isCycle(d *diag.Diagnostic) bool { return d.Code == "dependency-cycle" }
