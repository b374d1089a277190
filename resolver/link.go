package resolver

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

// link builds the graph from the root through the selected releases. It goes breadth first, so the first way that
// reaches a node is a shortest one.
func (r *resolution) link(ctx context.Context, root *candidate) (*Graph, error) {
	g := &Graph{Root: &root.Node, slots: map[slot]*Node{slotOf(root.ID): &root.Node}}
	reported := map[slot]bool{}
	for queue := []*candidate{root}; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		for i := range from.requests {
			q := &from.requests[i]
			to := r.selected[q.slot]
			if q.unmet || to == nil {
				// One package that is missing is one mistake, however many need it. So is a registry that has none.
				missing := q.slot
				if len(r.versions[missing.name]) == 0 {
					missing.major = 0 // all of its majors alike
				}
				if !reported[missing] && (q.Requirement == nil || !r.catalog.knownEmpty()) {
					r.reportUnmet(ctx, from, q)
				}
				reported[missing] = true
				continue
			}
			if g.slots[q.slot] == nil {
				g.slots[q.slot] = &to.Node
				to.setParent(&from.Node)
				queue = append(queue, to)
				r.checkAgainstLock(to)
			}
			if q.Requirement != nil && !q.Requirement.Allows(to.Version) {
				r.short[&to.Node] = append(r.short[&to.Node], &Edge{From: &from.Node, To: &to.Node, Dependency: q.Dependency, Dev: q.dev})
			}
			connect(&from.Node, &to.Node, q)
		}
	}
	if cycle := g.order(); cycle != nil {
		r.reportCycle(cycle)
	}
	r.judge(ctx, g, len(reported) == 0)
	r.problems.Sort()
	if err := r.problems.Err(); err != nil {
		return nil, err
	}
	g.markDevOnly()
	g.Warnings = r.problems
	return g, nil
}

// judge reports what shows only once the graph is linked. If it is not whole, nothing follows from what it lacks.
func (r *resolution) judge(ctx context.Context, g *Graph, whole bool) {
	for _, n := range g.Nodes {
		if n.Override != nil {
			r.warnIfBelow(n)
		} else if n.Local {
			r.checkFolderVersion(n)
		}
		if n.Yanked {
			r.warnOfYank(ctx, n)
		}
	}
	r.checkSingleMajors(g)
	if whole && len(g.Nodes) > 0 {
		r.warnOfUnusedOverrides(g)
		for _, pin := range r.Pins {
			r.checkPin(g, pin)
		}
	}
}

// checkFolderVersion reports each release that needs more than the folder n holds.
func (r *resolution) checkFolderVersion(n *Node) {
	what, cure := "the path dependency", "take "+string(n.Name)+" from the registry"
	if n.parent == nil {
		what, cure = "this project", "use a release that needs less"
	}
	for _, e := range r.short[n] {
		r.problems.Add(diag.Errorf(codePathConflict, e.From.Manifest.Source, e.Dependency.Span,
			"%s needs %s %s or higher, but %s is %s", e.From.Name, n.Name, e.Dependency.Requirement.Min, what, n.Version)).
			About(concerned(n.ID)).
			Relatef(n.Manifest.Source, diag.Span{}, "%s stands for major %d of %s throughout the build", n.Manifest.Source.Name, n.Version.Major, n.Name).
			Helpf("raise its version, or %s", cure)
	}
}

// concerned returns id as a diagnostic lists it.
func concerned(id manifest.ID) diag.Release {
	return diag.Release{Package: string(id.Name), Major: int(id.Version.Major), Version: id.Version.String()}
}

func connect(from, to *Node, q *request) {
	// A node's edges are made together, and the dev ones last. So if this one exists, it is the last into to.
	if n := len(to.Dependents); n > 0 && to.Dependents[n-1].From == from {
		return
	}
	edge := &Edge{From: from, To: to, Dependency: q.Dependency, Dev: q.dev}
	from.Dependencies = append(from.Dependencies, edge)
	to.Dependents = append(to.Dependents, edge)
}

func (r *resolution) reportUnmet(ctx context.Context, from *candidate, q *request) {
	versions := r.versions[q.slot.name]
	if o := r.overrides[q.slot]; o != nil {
		r.reportUnmetOverride(ctx, o)
		return
	}
	if v := r.pins[q.slot].Version; v != nil && len(versions) > 0 {
		r.reportUnmetPin(ctx, manifest.ID{Name: q.Name, Version: *v})
		return
	}
	if q.Requirement == nil {
		r.errorAt(codePathConflict, from, q, "%s depends on %s by path, which a published release cannot do", from.ID, q.Name).
			Helpf("use another release of %s", from.Name)
		return
	}
	var d *diag.Diagnostic
	if entry, ok := r.lockFor(q); ok && len(versions) > 0 && !r.updates(q) {
		d = diag.Errorf(codeMissingVersion, r.Lock.Source, entry.VersionSpan, "%s holds %s, which is not in the registry", manifest.LockName, entry.ID).
			About(concerned(entry.ID))
		r.catalog.noteVersions(d, versions)
		d.Helpf("use the registry that the lock was made with, or delete %s and run `batak lock`", manifest.LockName)
	} else {
		d = r.catalog.missing(ctx, q.Name, q.Requirement, versions)
		d.Source, d.Span = from.Manifest.Source, q.Span
		if len(versions) == 0 {
			d.Span = q.NameSpan
		}
		if p, ok := newestOfMajor(versions, q.slot.major); ok && !from.Local {
			d.Helpf("to give %s that release all the same, %s", from.Name, overrideAdvice(manifest.ID{Name: q.Name, Version: p.Version}))
		}
	}
	if from.parent != nil {
		d.Notes = slices.Insert(d.Notes, 0, "it is needed through "+from.Chain())
	}
	r.problems.Add(d)
}

// checkAgainstLock refuses a release whose content is not the locked one.
func (r *resolution) checkAgainstLock(c *candidate) {
	entry, ok := r.locked[slotOf(c.ID)]
	if !ok || c.Local || entry.Version != c.Version {
		return
	}
	if entry.Checksum != c.Checksum {
		r.problems.Add(diag.Errorf(codeChecksum, r.Lock.Source, entry.ChecksumSpan, "%s in the registry %s does not match the checksum in %s", c.ID, r.catalog.reg.Location(), manifest.LockName)).
			About(concerned(c.ID)).
			Notef("expected %s", entry.Checksum).
			Notef("found    %s", c.Checksum).
			Helpf("use the registry that the lock was made with; if you trust this content, delete the entry and run `batak lock`")
	}
}

// reportCycle points at the cycle's first edge, which is the nearest to the root.
func (r *resolution) reportCycle(cycle []*Edge) {
	first := cycle[0]
	shown := []byte(first.From.String())
	for _, edge := range cycle {
		shown = append(shown, arrow+edge.To.String()...)
	}
	d := r.problems.Add(diag.Errorf(codeCycle, first.From.Manifest.Source, first.Dependency.NameSpan, "dependency cycle: %s", shown))
	for _, edge := range cycle {
		d.About(concerned(edge.From.ID))
	}
	if first.From.parent != nil {
		d.Notef("it is reached through %s", first.From.Through())
	}
	d.Helpf("remove one of these dependencies, or move what they share into a package of its own")
}
