package decl

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A Scope gives the names of types their meaning at one place in the source. It never changes.
// It is a chain of links, each of which adds one thing, and ends in the file's imports.
type Scope struct {
	parent *Scope
	file   *file
	class  *Class // the innermost class round the place

	vars   []*types.TypeVar
	local  *types.Class
	body   bool // the link adds the member classes and the type parameters of class
	static bool // type variables beyond this link are out of reach
}

// Class returns the innermost class round the place, or nil.
func (s *Scope) Class() *Class { return s.class }

// Source returns the file that holds the place.
func (s *Scope) Source() *diag.Source { return s.file.Source }

// Comments returns those of the file.
func (s *Scope) Comments() []syntax.Comment { return s.file.Comments }

// Static returns the scope of a static initialiser in a class whose Scope is s.
func (s *Scope) Static() *Scope { return s.extend(Scope{static: true}) }

// WithTypeVars returns s with type variables that are already declared.
func (s *Scope) WithTypeVars(vars []*types.TypeVar) *Scope {
	if len(vars) == 0 {
		return s
	}
	return s.extend(Scope{vars: vars})
}

func (s *Scope) extend(link Scope) *Scope {
	link.parent, link.file = s, s.file
	if link.class == nil {
		link.class = s.class
	}
	return &link
}

func (s *Scope) release() *Release { return s.file.release }

// A meaning is what a lookup found for a name. The zero value is nothing.
type meaning struct {
	variable *types.TypeVar
	classes  []*types.Class // more than one if the name is ambiguous
	via      *types.Class   // the enclosing class of which the class is a member
	static   bool           // a static context lies between the use and the declaration
	shadowed string         // the class that the name would mean in a stored release, if that is another
	problem  bool           // the name stands for an import that failed
}

func (m meaning) found() bool { return m.variable != nil || len(m.classes) > 0 || m.problem }

// Lookup returns the type that a simple name stands for, or nil. It reports nothing. The major may be nil.
// A name that is ambiguous, or whose import failed, is Invalid.
func (s *Scope) Lookup(major *syntax.Major, name string) types.Type {
	switch m := s.lookup(major, name); {
	case m.variable != nil:
		return m.variable
	case len(m.classes) == 1:
		return m.classes[0].Raw()
	case m.found():
		return types.Invalid
	}
	return nil
}

// lookup finds a simple name (JLS 6.5.5.1).
func (s *Scope) lookup(major *syntax.Major, name string) meaning {
	if major != nil {
		return meaning{classes: s.file.inMajor(major, name)}
	}
	static := false
	var outOfReach meaning
	for link := s; link != nil; link = link.parent {
		m := link.declared(name)
		m.static = static
		switch {
		case m.via != nil && !slices.ContainsFunc(m.classes, s.canAccess):
			outOfReach = m
		case m.found():
			return m
		}
		static = static || link.static
	}
	if m := s.file.lookup(name); m.found() {
		return m
	}
	return outOfReach
}

// declared finds a name in this link alone.
func (s *Scope) declared(name string) meaning {
	if s.local != nil && s.local.SimpleName == name {
		return meaning{classes: []*types.Class{s.local}}
	}
	var m meaning
	if s.body {
		m = meaning{classes: s.class.memberClasses(name), via: s.class.Symbol}
		if len(m.classes) == 1 && m.classes[0].Enclosing == m.via {
			return m
		}
	}
	// A type parameter shadows an inherited class, but not a declared one.
	for _, v := range s.vars {
		if v.Name == name {
			return meaning{variable: v}
		}
	}
	if len(m.classes) == 0 {
		return meaning{}
	}
	return m
}

// canAccess reports whether the place may use the class (JLS 6.6.1).
func (s *Scope) canAccess(c *types.Class) bool {
	switch {
	case c.Flags.Has(types.Unnamed):
		return false
	case c.Flags.Has(types.Public), c.Nesting >= types.Local:
		return true
	case c.Flags.Has(types.Private):
		return s.class != nil && s.class.Symbol.Outermost() == c.Outermost()
	case c.ID.Release == s.release().ID() && c.ID.Namespace == s.file.Namespace:
		return true
	case c.Flags.Has(types.Protected):
		for at := s.class; at != nil; at = at.Outer {
			if slices.Contains(s.release().ancestors(at.Symbol), c.Enclosing) {
				return true
			}
		}
		return false
	}
	return c.Flags.Has(types.Exported)
}

// memberClasses returns the member classes of that name, declared or inherited.
func (c *Class) memberClasses(name string) []*types.Class {
	if !c.settled {
		return c.Release.memberClasses(c.Symbol, name)
	}
	// Nearly every name that is looked up here is not a member, so the names of those that are go in a set.
	c.memberNamesOnce.Do(func() {
		c.memberNames = map[string]bool{}
		for _, ancestor := range c.Release.ancestors(c.Symbol) {
			for _, nested := range ancestor.Nested {
				c.memberNames[nested.SimpleName] = true
			}
		}
	})
	if !c.memberNames[name] {
		return nil
	}
	return c.Release.memberClasses(c.Symbol, name)
}

// memberClasses returns the classes of that name that are members of c (JLS 8.5).
func (r *Release) memberClasses(c *types.Class, name string) []*types.Class {
	var found []*types.Class
	r.walk(c, func(owner *types.Class) bool {
		nested := declaredClass(owner, name)
		if nested != nil {
			found = append(found, nested)
		}
		return nested == nil
	})
	// A private class is not inherited. Alone it is kept, since "it is private" is the better message.
	if len(found) > 1 {
		found = slices.DeleteFunc(found, func(c *types.Class) bool { return c.Flags.Has(types.Private) })
	}
	return found
}

func declaredClass(c *types.Class, name string) *types.Class {
	for _, nested := range c.Nested {
		if nested.SimpleName == name {
			return nested
		}
	}
	return nil
}
