package resolver

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

// loadOverrides gives each of the root's overrides its slot, and returns the packages in those that are folders.
func (r *resolution) loadOverrides(root *candidate) ([]*candidate, error) {
	var forks []*candidate
	for i := range r.root.Overrides {
		o := &r.root.Overrides[i]
		q := &request{Dependency: *o}
		var m *manifest.Manifest
		var err error
		if o.Path == "" {
			q.slot = slot{o.Name.Key(), o.Requirement.Min.Major}
		} else if m, err = r.loadPath(root, q); err != nil {
			return nil, err
		} else if !r.checkLocal(root, q, m) {
			continue
		}
		switch {
		case q.slot == slotOf(root.ID):
			r.errorAt(codePathConflict, root, q, "major %d of %s is this project, which cannot be overridden", q.slot.major, root.Name).
				Helpf("remove this override")
		case r.overrides[q.slot] != nil:
			r.errorAt(codePathConflict, root, q, "major %d of %s is overridden twice, but a build has one release of each major", q.slot.major, o.Name).
				Helpf("keep one of the two")
		default:
			r.overrides[q.slot] = o
			if m != nil {
				fork := r.addLocal(m, false)
				fork.Override = o
				forks = append(forks, fork)
			}
		}
	}
	return forks, nil
}

// reportUnmetOverride says that the registry lacks the release that o names.
func (r *resolution) reportUnmetOverride(ctx context.Context, o *manifest.Dependency) {
	versions := r.versions[o.Name.Key()]
	if len(versions) == 0 {
		d := r.problems.Add(r.catalog.missingPackage(ctx, o.Name))
		d.Source, d.Span = r.root.Source, o.NameSpan
		return
	}
	d := diag.Errorf(codeMissingVersion, r.root.Source, o.Span, "the override names %s %s, which is not in the registry", o.Name, o.Requirement.Min)
	r.catalog.noteVersions(d, versions)
	r.problems.Add(d).Helpf("name one of these exactly")
}

// warnIfBelow tells who gets less than they ask for from n, which an override chose.
func (r *resolution) warnIfBelow(n *Node) {
	if short := r.short[n]; len(short) > 0 {
		d := diag.Warningf(codeBelow, r.root.Source, n.Override.Span, "the override gives %s, but %s", n, needs(short[0]))
		noteShortfalls(r.problems.Add(d).About(concerned(n.ID)), short)
		d.Helpf("the check shows whether anything is missing from %s; remove the override once a higher release will do", n.Version)
	}
}

func (r *resolution) warnOfUnusedOverrides(g *Graph) {
	for s, o := range r.overrides { // the problems are sorted later
		if g.slots[s] != nil {
			continue
		}
		d := r.problems.Add(diag.Warningf(codeUnused, r.root.Source, o.Span, "this override does nothing: the build has no major %d of %s", s.major, o.Name))
		for _, other := range g.majorsOf(o.Name) {
			d.Notef("the build has %s", other)
		}
		d.Helpf("remove it; to use the package, list it under [dependencies]")
	}
}

// needs words the requirement of an edge.
func needs(e *Edge) string {
	return fmt.Sprintf("%s needs %s or higher", e.From, e.Dependency.Requirement.Min)
}

// noteShortfalls completes a message that names the first of short.
func noteShortfalls(d *diag.Diagnostic, short []*Edge) {
	if first := short[0].From; first.depth > 1 {
		d.Notef("%s is needed through %s", first, first.Through())
	}
	for _, e := range short[1:min(len(short), maxListed)] {
		d.Notef("%s", needs(e))
	}
	if len(short) > maxListed {
		d.Notef("%d more releases need a higher version", len(short)-maxListed)
	}
}

// overrideAdvice shows the line that overrides a major with id.
func overrideAdvice(id manifest.ID) string {
	key := string(id.Name)
	if strings.Contains(key, ".") {
		key = strconv.Quote(key)
	}
	return fmt.Sprintf("write `%s = %q` under [overrides] in %s", key, id.Version, manifest.FileName)
}
