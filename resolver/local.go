package resolver

import (
	"fmt"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

// loadLocals returns the root and then every package that its paths lead to, and lets each stand for its slot. So do
// the folders of the overrides, which come first because they win over a path.
func (r *resolution) loadLocals(m *manifest.Manifest) ([]*candidate, error) {
	root := r.addLocal(m, true)
	forks, err := r.loadOverrides(root)
	if err != nil {
		return nil, err
	}
	locals, err := r.followPaths([]*candidate{root})
	if err != nil {
		return nil, err
	}
	if forks, err = r.followPaths(forks); err != nil {
		return nil, err
	}
	for _, c := range forks {
		c.dormant = true
	}
	return locals, r.problems.Err()
}

// followPaths appends to locals the packages that their paths lead to, unless something stands for them already.
func (r *resolution) followPaths(locals []*candidate) ([]*candidate, error) {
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
			m, err := r.loadPath(from, q)
			if err != nil {
				return nil, err
			}
			if !r.checkLocal(from, q, m) || r.overrides[q.slot] != nil || !r.claim(from, q, m) {
				continue
			}
			c := r.addLocal(m, false)
			c.AskedBy = &from.Node
			locals = append(locals, c)
		}
	}
	return locals, nil
}

// loadPath reads the manifest at the path of q, which tells the slot that q is for.
func (r *resolution) loadPath(from *candidate, q *request) (*manifest.Manifest, error) {
	if r.LoadPath == nil {
		return nil, fmt.Errorf("%s depends on the path %q, but paths cannot be read here", from.ID, q.Path)
	}
	m, err := r.LoadPath(from.Manifest, q.Dependency)
	if err == nil {
		q.slot = slotOf(m.ID())
	}
	return m, err
}

func (r *resolution) addLocal(m *manifest.Manifest, isRoot bool) *candidate {
	c := &candidate{Node: Node{Local: true}}
	c.setManifest(m, isRoot)
	r.selected[slotOf(c.ID)] = c
	return c
}

// checkLocal reports whether m, found at the path of q, is the package that q means.
func (r *resolution) checkLocal(from *candidate, q *request, m *manifest.Manifest) bool {
	switch {
	case m.Name.Key() != q.Name.Key():
		r.errorAt(codePathConflict, from, q, "expected the package %s in %s, found %s", q.Name, q.Path, m.Name).
			Helpf("correct the path, or call the dependency %s", m.Name)
	case q.Requirement != nil && q.Requirement.Min.Major != m.Version.Major:
		r.errorAt(codePathConflict, from, q, "expected major %d of %s in %s, found %s", q.Requirement.Min.Major, q.Name, q.Path, m.Version).
			Helpf("write version = %q", manifest.Requirement{Min: m.Version})
	default:
		return true
	}
	return false
}

// claim reports whether the slot of q is still free for m. It is an error if another folder has it.
func (r *resolution) claim(from *candidate, q *request, m *manifest.Manifest) bool {
	other := r.selected[q.slot]
	if other != nil && other.Manifest.Dir != m.Dir {
		r.errorAt(codePathConflict, from, q, "two folders hold major %d of %s, but a build has one release of each major", q.slot.major, m.Name).
			Relatef(other.Manifest.Source, diag.Span{}, "%s is in %s", other.ID, other.Manifest.Dir).
			Relatef(m.Source, diag.Span{}, "%s is in %s", m.ID(), m.Dir).
			Helpf("make every path to it name the same folder")
	}
	return other == nil
}
