package decl

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A stage is the last step that a class has begun. A step that needs another class takes that class through it first.
type stage uint8

const (
	entered stage = iota
	hierarchyBegun
	headerBegun
)

// writtenSupers returns the supertypes in the source, the superclass first.
func (c *Class) writtenSupers() []syntax.Type {
	switch {
	case c.Decl == nil:
		return nil
	case c.Decl.Extends == nil:
		return c.Decl.Implements
	}
	return append([]syntax.Type{c.Decl.Extends}, c.Decl.Implements...)
}

// findBases finds the class of each supertype. Errors are left to the header step, which resolves them again in full.
func (c *Class) findBases() {
	if c.stage >= hierarchyBegun {
		return
	}
	c.stage = hierarchyBegun
	rs := resolver{scope: c.headerScope, report: new(diag.List), erased: true}
	written := c.writtenSupers()
	c.bases = make([]*types.Class, len(written))
	for i, t := range written {
		if named, ok := rs.typ(t).(*types.Named); ok {
			c.bases[i] = named.Class
		}
	}
}

// bases returns the classes that c directly extends or implements. It may leave out implicit ones such as Object,
// and unlike the Header it may be asked for at any step. The caller must not change the slice.
func (r *Release) bases(symbol *types.Class) []*types.Class {
	var bases []*types.Class
	if c := r.ClassOf(symbol); c != nil && !c.lazy {
		if c.findBases(); !slices.Contains(c.bases, nil) {
			return c.bases
		}
		for _, base := range c.bases {
			if base != nil {
				bases = append(bases, base)
			}
		}
		return bases
	}
	header := symbol.Header()
	if header.Super != nil {
		bases = append(bases, header.Super.Class)
	}
	for _, i := range header.Interfaces {
		bases = append(bases, i.Class)
	}
	return bases
}

// walk visits c and its bases once each, nearest first. It does not go above a class for which visit returns false.
func (r *Release) walk(c *types.Class, visit func(*types.Class) bool) {
	seen := map[*types.Class]bool{c: true}
	queue := append(make([]*types.Class, 0, 16), c)
	for i := 0; i < len(queue); i++ {
		if !visit(queue[i]) {
			continue
		}
		for _, base := range r.bases(queue[i]) {
			if !seen[base] {
				seen[base] = true
				queue = append(queue, base)
			}
		}
	}
}

// ancestors returns c and its bases at every distance.
func (r *Release) ancestors(c *types.Class) []*types.Class {
	var all []*types.Class
	r.walk(c, func(ancestor *types.Class) bool { all = append(all, ancestor); return true })
	return all
}

// asSuper is Universe.AsSuper for use during the header step.
func (r *Release) asSuper(t *types.Named, target *types.Class) *types.Named {
	if t.Class == target {
		return t
	}
	for _, ancestor := range r.ancestors(t.Class) {
		if c := r.ClassOf(ancestor); c != nil && !c.lazy {
			c.completeHeader()
		}
	}
	return r.universe.AsSuper(t, target)
}

// findHierarchy takes a group through the hierarchy step.
func findHierarchy(group []*Class, report *diag.List) {
	for _, c := range group {
		c.findBases()
	}
	search := cycleSearch{report: report, state: map[*Class]visitState{}, depth: map[*Class]int{}}
	for _, c := range group {
		search.visit(c)
	}
	for _, c := range group {
		c.settled = true
	}
}

// maxInheritance bounds a chain of supertypes, since looking up members costs the square of its length.
const maxInheritance = 1000

type visitState uint8

const (
	unvisited visitState = iota
	onPath
	visited
)

// A cycleSearch finds the classes that depend on themselves, through supertypes and the classes round those
// (JLS 8.1.4). It reports each cycle once, and cuts it.
type cycleSearch struct {
	report *diag.List
	state  map[*Class]visitState
	depth  map[*Class]int // how many supertypes in the group lie above a class, on the longest way up
	path   []*Class
}

func (s *cycleSearch) visit(c *Class) {
	if c == nil || c.settled || s.state[c] == visited {
		return
	}
	if s.state[c] == onPath {
		s.cut(s.path[slices.Index(s.path, c):])
		return
	}
	s.state[c], s.path = onPath, append(s.path, c)
	for i := range c.bases {
		base := c.Release.ClassOf(c.bases[i])
		s.visit(base)
		if base != nil && s.depth[base] >= maxInheritance {
			s.cutDeep(c, i)
		} else if base != nil {
			s.depth[c] = max(s.depth[c], s.depth[base]+1)
		}
	}
	if c.Symbol.Nesting == types.Member {
		s.visit(c.Outer)
	}
	s.state[c], s.path = visited, s.path[:len(s.path)-1]
}

func (s *cycleSearch) cut(cycle []*Class) {
	first := cycle[0]
	reported := slices.ContainsFunc(cycle, func(c *Class) bool { return c.lostSuper })
	var names []string
	for i, c := range cycle {
		next := cycle[(i+1)%len(cycle)].Symbol
		names = append(names, sourceName(c.Symbol))
		for j, base := range c.bases {
			if base == next {
				c.bases[j], c.lostSuper = nil, true
			}
		}
	}
	if !reported {
		first.Scope.resolver(s.report).errorf(codeCyclicInheritance, first.span, "%s inherits from itself", first).
			Notef("the cycle is %s -> %s", strings.Join(names, " -> "), names[0])
	}
}

func (s *cycleSearch) cutDeep(c *Class, base int) {
	c.bases[base], c.lostSuper = nil, true
	c.Scope.resolver(s.report).errorf(codeInheritanceTooDeep, c.span, "%s has more than 1,000 levels of supertypes above it, which is the limit", c)
}
