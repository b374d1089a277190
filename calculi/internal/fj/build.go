package fj

import (
	"maps"
	"slices"
	"sync"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/diag"
)

type build struct {
	calculus *Calculus
	mu       sync.Mutex // guards nodes and what they hold; no check runs under it
	nodes    map[ID]*node
}

// A node is a release in a build.
type node struct {
	calculi.Release
	stored  *diag.Source // the text given for it, if any
	seen    *Release     // what dependents see; nil if the text is not yet read, or there were errors
	faults  diag.List    // in the text
	checked *project     // nil unless it has checked and is good
	text    string       // the interface of checked
}

func (b *build) AddInterface(r calculi.Release, stored *diag.Source) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.nodes[r.ID] = &node{Release: r, stored: stored}
}

func (b *build) Check(r calculi.Release, sources []*diag.Source) calculi.Result {
	p := readProject(b.calculus, r, sources)
	b.mu.Lock()
	below := b.below(r)
	b.mu.Unlock()

	var result calculi.Result
	var exports *Table
	if result.Diagnostics = append(p.problems, below.faults...); below.whole && !result.Diagnostics.HasErrors() {
		below.releases[r.ID] = p.Release
		s := &Scope{Home: r.ID, calculus: b.calculus, releases: below.releases, last: r.Through == "" && below.good}
		exports = s.check(p.final)
		s.addVersions()
		result.Diagnostics = append(result.Diagnostics, s.problems...)
	}
	result.Diagnostics.Sort()
	if exports != nil && below.good && !result.Diagnostics.HasErrors() {
		p.Exports, result.Interface = exports, b.calculus.store(r.ID, exports)
	}

	b.mu.Lock()
	defer b.mu.Unlock()
	n := b.nodes[r.ID]
	if n == nil || n.stored == nil {
		n = &node{Release: r}
		if b.nodes[r.ID] = n; exports != nil {
			n.seen = &Release{Release: r, Exports: exports}
		}
	}
	if n.checked, n.text = nil, result.Interface; n.text != "" {
		n.checked = p
	}
	return result
}

// A view is the exports of all that lies below a release.
type view struct {
	releases map[ID]*Release
	faults   diag.List
	whole    bool // every release has exports
	good     bool // and none has errors
}

func (b *build) below(r calculi.Release) view {
	v := view{releases: map[ID]*Release{}, whole: true, good: true}
	visited := map[ID]bool{r.ID: true}
	var visit func(ids []ID)
	visit = func(ids []ID) {
		for _, id := range ids {
			if visited[id] {
				continue
			}
			visited[id] = true
			n := b.nodes[id]
			if n == nil {
				v.faults = append(v.faults, notInBuild(id))
				continue
			}
			visit(n.Dependencies)
			if n.stored != nil && n.seen == nil && n.faults == nil && v.whole && v.faults == nil {
				n.seen, n.faults = b.calculus.load(n.Release, n.stored, v.releases)
			}
			v.releases[id], v.faults = n.seen, append(v.faults, n.faults...)
			v.whole, v.good = v.whole && n.seen != nil, v.good && (n.stored != nil || n.checked != nil)
		}
	}
	visit(r.Dependencies)
	return v
}

func notInBuild(id ID) *diag.Diagnostic {
	return diag.Errorf(codeUndeclaredRelease, nil, diag.Span{}, "the build needs %s, which it does not hold or has not found good", Label(id))
}

func (b *build) Link(root ID) (calculi.Program, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.nodes[root] == nil {
		return nil, notInBuild(root)
	}
	p := &program{calculus: b.calculus, releases: map[ID]*Release{}, missing: b.calculus.noExpression("src/main" + b.calculus.Extension)}
	below := b.below(b.nodes[root].Release)
	if len(below.faults) > 0 {
		return nil, below.faults
	}
	for _, id := range append(slices.Collect(maps.Keys(below.releases)), root) {
		n := b.nodes[id]
		if n.checked == nil {
			return nil, notInBuild(id)
		}
		if n.stored != nil && n.stored.Text != n.text {
			return nil, diag.Errorf(codeInterfaceDiffers, n.stored, diag.Span{}, "the stored interface of %s is not that of its sources", Label(id)).
				Helpf("restore it, or use another release")
		}
		p.releases[id] = n.checked.Release
	}
	p.shown, p.final = []*Release{p.releases[root]}, b.nodes[root].checked.final
	return p, nil
}
