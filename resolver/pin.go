package resolver

import (
	"context"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

// A Pin moves one major of a package, which may be an indirect dependency. It is an error if the build has no such
// major, if a folder or an override stands for it, or if a release in the build needs a higher version.
type Pin struct {
	Name    manifest.Name
	Major   int
	Version *manifest.Version // exactly this release of Major, up or down; nil for the newest
}

func (p Pin) slot() slot { return slot{p.Name.Key(), p.Major} }

// pinned returns the release that an exact pin names. As everywhere, only the lock keeps one that is yanked.
func (r *resolution) pinned(s slot, v manifest.Version) (manifest.Published, bool) {
	p, ok := find(r.versions[s.name], v)
	entry, isLocked := r.locked[s]
	return p, ok && v.Major == s.major && (!p.Yanked || isLocked && entry.Version == v)
}

// reportUnmetPin says why the registry cannot give the release that a pin names.
func (r *resolution) reportUnmetPin(ctx context.Context, id manifest.ID) {
	versions := r.versions[id.Name.Key()]
	why := "the registry has no such release"
	p, exists := find(versions, id.Version)
	if exists && p.Yanked {
		why = "it is yanked"
	}
	d := r.problems.Add(diag.Errorf(codePin, nil, diag.Span{}, "cannot move to %s: %s", id, why))
	r.catalog.noteVersions(d, versions)
	if exists && p.Yanked {
		r.catalog.noteYankReason(ctx, d, id)
		d.Helpf("to use it all the same, %s", overrideAdvice(id))
	}
}

// checkPin refuses a pin that did not take effect, or that gives a release less than it needs.
func (r *resolution) checkPin(g *Graph, pin Pin) {
	refuse := func(src *diag.Source, span diag.Span, why string) *diag.Diagnostic {
		return r.problems.Add(diag.Errorf(codePin, src, span, "cannot move major %d of %s: %s", pin.Major, pin.Name, why))
	}
	switch n := g.slots[pin.slot()]; {
	case n == nil:
		d := refuse(nil, diag.Span{}, "the build does not have it")
		for _, other := range g.majorsOf(pin.Name) {
			d.Notef("the build has %s", other)
		}
		d.Helpf("`batak tree` shows what the build has, and `batak add` adds a major")
	case n.Override != nil:
		refuse(r.root.Source, n.Override.Span, "an override decides it").Helpf("change this entry of [overrides], or remove it")
	case n.Local:
		refuse(nil, diag.Span{}, "it comes from a folder").Notef("%s stands for it throughout the build", n.Manifest.Source.Name)
	default:
		if short := r.short[n]; len(short) > 0 {
			first := short[0]
			d := diag.Errorf(codePin, first.From.Manifest.Source, first.Dependency.Span, "cannot move to %s: %s", n, needs(first))
			noteShortfalls(r.problems.Add(d).About(concerned(n.ID)), short)
			d.Helpf("to go below a requirement, %s", overrideAdvice(n.ID))
		}
	}
}
