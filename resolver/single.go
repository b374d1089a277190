package resolver

import "github.com/batak-lang/batak/diag"

// checkSingleMajors reports each package that has several majors in the build, though one of them must be alone.
func (r *resolution) checkSingleMajors(g *Graph) {
	byName := map[string][]*Node{}
	for _, n := range g.Nodes {
		if n.Manifest.SingleMajor {
			byName[n.Name.Key()] = nil
		}
	}
	if len(byName) == 0 {
		return
	}
	for _, n := range g.Nodes {
		if majors, alone := byName[n.Name.Key()]; alone {
			byName[n.Name.Key()] = append(majors, n)
		}
	}
	for _, n := range g.Nodes {
		if majors := byName[n.Name.Key()]; n.Manifest.SingleMajor && len(majors) > 1 {
			r.reportSecondMajor(n, majors)
			delete(byName, n.Name.Key())
		}
	}
}

// reportSecondMajor points at the root's dependency that leads to another major than alone, if there is one.
func (r *resolution) reportSecondMajor(alone *Node, majors []*Node) {
	d := r.problems.Add(diag.Errorf(codeSingleMajor, r.root.Source, diag.Span{},
		"%s says `single-major = true`, but the build has %d majors of %s", alone, len(majors), alone.Name))
	for _, n := range majors {
		d.About(concerned(n.ID))
		if n.parent == nil {
			d.Notef("%s is this project", n)
			continue
		}
		for _, e := range n.Dependents[:min(len(n.Dependents), maxListed)] {
			d.Notef("%s is brought in by %s", n, e.From.Chain())
		}
		if n != alone || d.Span == (diag.Span{}) {
			for n.depth > 1 {
				n = n.parent
			}
			d.Span = n.Dependents[0].Dependency.Span
		}
	}
	d.Helpf("use releases that agree on one major of %s", alone.Name)
}
