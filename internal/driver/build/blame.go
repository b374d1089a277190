package build

import (
	"context"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/workdir"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

// maxSuspects is the most replaced dependencies that one error names.
const maxSuspects = 3

// A replacement is a dependency that the build meets with something other than the release that it asks for.
type replacement struct {
	*resolver.Edge
	asked manifest.Version
	dir   workdir.Dir  // for messages
	root  *diag.Source // the manifest that holds the overrides
}

// blame adds what only the graph knows to a unit's errors. A published release once checked against the releases that
// it asks for, so the suspects are those that this build has replaced.
func (c *compilation) blame(ctx context.Context, u *unit, problems diag.List) {
	if !problems.HasErrors() {
		return
	}
	suspects := c.replacements(ctx, u.Node)
	if u.Local {
		c.suggestDependencies(ctx, u, problems)
		blameLocal(problems, suspects)
		return
	}
	// One error carries the story; the others of the same release would only repeat it.
	d := problems[slices.IndexFunc(problems, func(d *diag.Diagnostic) bool { return d.Severity == diag.Error })]
	d.Notef("%s is a published release, in the build through %s", u.ID, u.Through())
	if len(suspects) == 0 {
		d.Helpf("use another release of %s, or ask its authors to publish it again", u.Name)
		return
	}
	// Those that the error mentions go first.
	ordered := slices.Concat(mentioned(d, suspects, true), mentioned(d, suspects, false))
	for _, r := range ordered[:min(len(ordered), maxSuspects)] {
		d.Notef("%s", r)
	}
	if first := ordered[0]; first.To.Override != nil {
		d.Helpf("%s", first.undo())
		return
	}
	d.Helpf("use a release of %s that works with %s, or keep %s at %s", u.Name, ordered[0].To.ID, ordered[0].To.Name, ordered[0].asked)
}

// blameLocal is more sparing, since an error in the user's own code is most often just that: a release from the
// registry, or an override, is named once, and only under an error that mentions it.
func blameLocal(problems diag.List, suspects []replacement) {
	told := map[*resolver.Node]bool{}
	for _, d := range problems {
		for _, r := range mentioned(d, suspects, true) {
			overridden := r.To.Override != nil
			if d.Severity == diag.Error && (overridden || r.From.Local && !r.To.Local) && !told[r.To] {
				told[r.To] = true
				d.Notef("%s", r)
				if overridden && r.To.Version.Compare(r.asked) < 0 {
					d.Helpf("%s", r.undo())
				}
			}
		}
	}
}

// mentioned returns the suspects that the diagnostic is, or is not, about.
func mentioned(d *diag.Diagnostic, suspects []replacement, wanted bool) []replacement {
	return slices.DeleteFunc(slices.Clone(suspects), func(r replacement) bool {
		return slices.ContainsFunc(d.Releases, r.is) != wanted
	})
}

// replacements finds the replaced dependencies below n, nearest first.
func (c *compilation) replacements(ctx context.Context, n *resolver.Node) []replacement {
	var found []replacement
	seen := map[*resolver.Node]bool{}
	for queue := []*resolver.Node{n}; len(queue) > 0; queue = queue[1:] {
		for _, edge := range queue[0].Dependencies {
			if edge.Dev || seen[edge.To] {
				continue
			}
			seen[edge.To] = true
			queue = append(queue, edge.To)
			if asked, ok := c.replaced(ctx, edge); ok {
				found = append(found, replacement{edge, asked, c.config.Dir, c.graph.Root.Manifest.Source})
			}
		}
	}
	return found
}

// replaced returns the version that an edge would have got by itself, and whether the build has something else.
func (c *compilation) replaced(ctx context.Context, edge *resolver.Edge) (manifest.Version, bool) {
	want := edge.Dependency.Requirement
	switch {
	case edge.To.Override != nil && want == nil:
		return edge.To.Version, true
	case edge.To.Override != nil && edge.From.Local: // the code may be written against a release that the lock held
		return want.Min, true
	case want == nil, edge.From.Local && edge.Dependency.Path != "":
		return manifest.Version{}, false
	case edge.To.Local, edge.To.Version == want.Min:
		return want.Min, edge.To.Local
	}
	id, err := resolver.Select(ctx, c.registry, edge.To.Name, want)
	return id.Version, err == nil && id.Version != edge.To.Version
}

func (r replacement) is(release diag.Release) bool {
	return release.Package == string(r.To.Name) && release.Major == r.To.Version.Major
}

// override says where the override that chose the release is written.
func (r replacement) override() string {
	return fmt.Sprintf("the override at %s:%d", r.root.Name, r.root.Line(r.To.Override.Span.Start))
}

// undo advises on that override.
func (r replacement) undo() string {
	if r.To.Local {
		return fmt.Sprintf("bring %s in line with %s %s, or remove it from [overrides]", r.dir.Shorten(r.To.Manifest.Dir), r.To.Name, r.asked)
	}
	return fmt.Sprintf("write `%s = \"%s\"` under [overrides], or remove the entry", r.To.Name, r.asked)
}

func (r replacement) String() string {
	var why string
	switch by := r.To.AskedBy; {
	case r.To.Override != nil && r.To.Local:
		why = "from the folder " + r.dir.Shorten(r.To.Manifest.Dir) + ", by " + r.override()
	case r.To.Override != nil && r.To.Version == r.asked:
		return fmt.Sprintf("%s holds %s at %s", r.override(), r.To.Name, r.asked)
	case r.To.Override != nil:
		why = "by " + r.override()
	case r.To.Local:
		why = "from the folder " + r.dir.Shorten(r.To.Manifest.Dir)
	case by == nil:
		why = "which " + manifest.LockName + " holds"
	default:
		why = "which " + by.String() + " asks for"
	}
	return fmt.Sprintf("%s asks for %s %s, but the build has %s, %s", r.From.ID, r.To.Name, r.asked, r.To.ID, why)
}
