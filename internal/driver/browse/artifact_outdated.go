package browse

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/choose"
	"github.com/batak-lang/batak/manifest"
)

// compareArtifacts says where each artifact of a build stands, by name.
func compareArtifacts(ctx context.Context, p *project.Project, r *project.Resolution) ([]Laggard, error) {
	if r.Artifacts == nil {
		return nil, nil
	}
	selection := r.Artifacts.Selected()
	releases := slices.SortedFunc(slices.Values(selection.Releases), func(a, b *choose.Release) int { return a.Compare(b.Coordinates) })
	all := make([]Laggard, len(releases))
	err := config.ReadEach(ctx, p.Config.Reporter, "Comparing", releases, func(ctx context.Context, i int, release *choose.Release) error {
		versions, err := listed(ctx, r.Artifacts.Client, release.Name)
		l := Laggard{Name: release.Key.String(), Version: string(release.Version), Dev: release.Scope == artifact.Test}
		l.Newer, l.NewerMajor = newerThan(release.Version, versions)
		l.Direct, l.UsedBy = usersOf(selection, release)
		l.Overridden = slices.ContainsFunc(p.Manifest.ArtifactOverrides, func(a manifest.Artifact) bool { return a.Name == release.Name.String() })
		l.Advice = artifactAdvice(l, release, p.Manifest)
		all[i] = l
		return err
	})
	return all, err
}

// newerThan returns the newest stable version of current's major, and that of a higher one, in current's flavour.
// Each is empty if there is none.
func newerThan(current artifact.Version, versions []artifact.Version) (newer, newerMajor string) {
	if v := artifact.NewestLike(versions, current); v != current {
		newer = string(v)
	}
	if v, stable := artifact.Newest(artifact.OfFlavour(versions, current)); stable && v.Major() > current.Major() {
		newerMajor = string(v)
	}
	return newer, newerMajor
}

func usersOf(selection *choose.Selection, release *choose.Release) (direct bool, others []string) {
	others = []string{}
	uses := func(edges []choose.Edge) bool {
		return slices.ContainsFunc(edges, func(e choose.Edge) bool { return e.To == release })
	}
	for _, root := range selection.Roots {
		if root.Name == "" {
			direct = direct || uses(root.Edges)
		} else if uses(root.Edges) {
			others = append(others, root.Name)
		}
	}
	for _, user := range selection.Releases {
		if uses(user.Edges) {
			others = append(others, fmt.Sprint(user.Key, " ", user.Version))
		}
	}
	return direct, others
}

// artifactAdvice names a step that changes something: an update moves only what the project names with a version.
func artifactAdvice(l Laggard, release *choose.Release, m *manifest.Manifest) string {
	name, newest := release.Name.String(), l.Newer
	if newest == "" {
		newest = l.NewerMajor
	}
	fromBOM := slices.ContainsFunc(slices.Concat(m.Artifacts, m.DevArtifacts), func(a manifest.Artifact) bool { return a.Name == name && a.Version == "" })
	add := "batak add "
	if l.Dev {
		add += "--dev "
	}
	switch {
	case l.Overridden:
		return fmt.Sprintf("set its entry under [overrides] to %q, or remove that", newest)
	case len(release.Forced) > 0:
		return fmt.Sprintf("%s needs this release; `batak why %s` says for what", release.Forced[0].By, name)
	case fromBOM:
		return "a BOM sets its version; move to a later one under [maven]"
	case l.Direct && l.Newer != "":
		return fmt.Sprintf("run `batak update %s`", name)
	case l.Direct:
		return fmt.Sprintf("write %q in its entry, and adapt your code", newest)
	case l.Newer != "":
		return fmt.Sprintf("update what uses it, or run `%s%s:%s`", add, name, l.Newer)
	}
	return fmt.Sprintf("only a later release of %s can move to %s", strings.Join(l.UsedBy[:min(len(l.UsedBy), 3)], " and of "), newest)
}
