package resolver

import (
	"fmt"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

// loadLocals returns the root and then every package that paths lead to, and lets each stand for its slot.
func (r *resolution) loadLocals(root *manifest.Manifest) ([]*candidate, error) {
	locals := []*candidate{r.addLocal(root, nil)}
	for i := 0; i < len(locals); i++ {
		from := locals[i]
		if err := r.admit(from); err != nil {
			return nil, err
		}
		for j := range from.requests {
			q := &from.requests[j]
			if q.Path == "" {
				continue
			}
			if r.LoadPath == nil {
				return nil, fmt.Errorf("%s depends on the path %q, but paths cannot be read here", from.ID, q.Path)
			}
			m, err := r.LoadPath(from.Manifest, q.Dependency)
			if err != nil {
				return nil, err
			}
			q.slot = slotOf(m.ID())
			if r.checkLocal(from, q, m) && r.selected[q.slot] == nil {
				locals = append(locals, r.addLocal(m, &from.Node))
			}
		}
	}
	return locals, r.problems.Err()
}

func (r *resolution) addLocal(m *manifest.Manifest, askedBy *Node) *candidate {
	c := &candidate{Node: Node{Local: true, AskedBy: askedBy}}
	c.setManifest(m, askedBy == nil)
	r.selected[slotOf(c.ID)] = c
	return c
}

// checkLocal reports whether m, found at the path of q, is the package that q means and the only one for its slot.
func (r *resolution) checkLocal(from *candidate, q *request, m *manifest.Manifest) bool {
	switch other := r.selected[q.slot]; {
	case m.Name.Key() != q.Name.Key():
		r.errorAt(codePathConflict, from, q, "expected the package %s in %s, found %s", q.Name, q.Path, m.Name).
			Helpf("correct the path, or call the dependency %s", m.Name)
	case q.Requirement != nil && q.Requirement.Min.Major != m.Version.Major:
		r.errorAt(codePathConflict, from, q, "expected major %d of %s in %s, found %s", q.Requirement.Min.Major, q.Name, q.Path, m.Version).
			Helpf("write version = %q", manifest.Requirement{Min: m.Version})
	case other != nil && other.Manifest.Dir != m.Dir:
		r.errorAt(codePathConflict, from, q, "two folders hold major %d of %s, but a build has one release of each major", q.slot.major, m.Name).
			Relatef(other.Manifest.Source, diag.Span{}, "%s is in %s", other.ID, other.Manifest.Dir).
			Relatef(m.Source, diag.Span{}, "%s is in %s", m.ID(), m.Dir).
			Helpf("make every path to it name the same folder")
	default:
		return true
	}
	return false
}
