package resolver

import (
	"context"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

// A yankExplainer is a Registry that keeps why a release was yanked.
type yankExplainer interface {
	YankReason(ctx context.Context, id manifest.ID) (string, error)
}

// noteYankReason adds the publisher's reason, quoted as it is a stranger's text. The message stands without it.
func (c *catalog) noteYankReason(ctx context.Context, d *diag.Diagnostic, id manifest.ID) {
	if reg, ok := c.reg.(yankExplainer); ok {
		if reason, err := reg.YankReason(ctx, id); err == nil && reason != "" {
			d.Notef("the reason for yanking %s: %q", id.Version, reason)
		}
	}
}

// warnOfYank reports a yanked release in the graph, where only the lock or an override can have put it.
func (r *resolution) warnOfYank(ctx context.Context, n *Node) {
	var d *diag.Diagnostic
	if n.Override != nil {
		d = diag.Warningf(codeYanked, r.root.Source, n.Override.Span, "%s is yanked, and is used only because an override names it", n)
	} else {
		d = diag.Warningf(codeYanked, r.Lock.Source, r.locked[slotOf(n.ID)].VersionSpan, "%s is yanked, and is used only because %s holds it", n, manifest.LockName)
	}
	r.catalog.noteYankReason(ctx, r.problems.Add(d).About(concerned(n.ID)), n.ID)
	adviseOnYank(d, n, r.versions[n.Name.Key()])
}

// adviseOnYank names only steps that lead away from n: an update is advised only if it has somewhere to go.
func adviseOnYank(d *diag.Diagnostic, n *Node, versions []manifest.Published) {
	p, inMajor := newestOfMajor(versions, n.Version.Major)
	to := manifest.ID{Name: n.Name, Version: p.Version}
	objector := firstObjector(n, p.Version)
	newer := inMajor && p.Version.Compare(n.Version) > 0
	switch {
	case !inMajor:
		d.Notef("major %d has no stable release that is not yanked", n.Version.Major)
	case n.Override != nil:
		d.Helpf("change the override to %q", p.Version)
	case newer:
		d.Helpf("`batak update %s` moves to %s", n.Name, p.Version)
	case objector == nil:
		d.Helpf("there is no newer release of major %d; `batak update %s@%s` goes back", n.Version.Major, n.Name, p.Version)
	default:
		d.Helpf("there is no newer release of major %d, and %s; to go back, %s", n.Version.Major, needs(objector), overrideAdvice(to))
	}
	if next, ok := newestStable(versions); ok && !newer && next.Version.Major > n.Version.Major {
		d.Helpf("%s %s is a newer major, which %s would have to move to", n.Name, next.Version, n.Dependents[0].From.Name)
	} else if !inMajor {
		d.Helpf("keep the lock until there is one, or name a fork under [overrides]")
	}
}

// firstObjector returns an edge into n that v would not do for, or nil.
func firstObjector(n *Node, v manifest.Version) *Edge {
	for _, e := range n.Dependents {
		if want := e.Dependency.Requirement; want != nil && !want.Allows(v) {
			return e
		}
	}
	return nil
}
