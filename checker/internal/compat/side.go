package compat

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/batak-lang/batak/checker/internal/detail"
	"github.com/batak-lang/batak/checker/internal/iface"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Side is one of the two interfaces.
type Side struct {
	universe  *types.Universe
	release   types.ReleaseID
	details   *detail.Release
	words     iface.Describer
	classes   map[string]*iface.Class // by key
	values    map[*types.Class]bool
	variables map[*types.TypeVar]string // the keys of the classes' type parameters
}

// NewSide prepares an interface, whose dependencies are in u, for comparison.
func NewSide(u *types.Universe, in *iface.Interface, details *detail.Release) *Side {
	s := &Side{
		universe: u, release: in.Release, details: details, words: in.Describer(), values: in.ValueClasses(),
		classes: map[string]*iface.Class{}, variables: map[*types.TypeVar]string{},
	}
	for c := range in.All() {
		key := s.classKey(c.Symbol)
		s.classes[key] = c
		for i, v := range c.Symbol.TypeParams {
			s.variables[v] = fmt.Sprint(key, "#", i)
		}
	}
	return s
}

func (s *Side) supertypesFirst() []string {
	depth := map[string]int{}
	for key, c := range s.classes {
		depth[key] = len(c.Symbol.Ancestors())
	}
	return slices.SortedFunc(maps.Keys(depth), func(a, b string) int { return cmp.Or(depth[a]-depth[b], cmp.Compare(a, b)) })
}

// isUsable reports whether a dependent can have c as the type of an expression.
func (s *Side) isUsable(c *iface.Class) bool { return isNamed(c) || s.values[c.Symbol] }

// goesWithOuter reports whether the other side lacks the class round c too, which says it all.
func (s *Side) goesWithOuter(c *iface.Class, other *Side) bool {
	if c.Symbol.Enclosing == nil {
		return false
	}
	outer := s.classKey(c.Symbol.Enclosing)
	return isNamed(s.classes[outer]) && !isNamed(other.classes[outer])
}

// name returns the name of a class, without the default namespace.
func (s *Side) name(c *iface.Class) string {
	name := c.Symbol.SimpleName
	for outer := c.Symbol.Enclosing; outer != nil; outer = outer.Enclosing {
		name = outer.SimpleName + "." + name
	}
	if namespace := c.Symbol.ID.Namespace; namespace != iface.DefaultNamespace(s.release.Package) {
		return namespace + "." + name
	}
	return name
}

// classKey leaves out the release's own major, so that two majors can be compared.
func (s *Side) classKey(c *types.Class) string {
	id := c.ID
	if id.Release == s.release {
		return id.Namespace + "/" + id.Name
	}
	return fmt.Sprintf("[%d]%s:%s/%s", id.Release.Major, id.Release.Package, id.Namespace, id.Name)
}

// key spells types so that the same ones have the same text on both sides. A type variable goes by its position,
// among own if it is a method's, so renaming one changes nothing.
func (s *Side) key(own []*types.TypeVar, ts ...types.Type) string {
	keys := make([]string, len(ts))
	for i, t := range ts {
		keys[i] = s.typeKey(own, t)
	}
	return strings.Join(keys, ",")
}

func (s *Side) typeKey(own []*types.TypeVar, t types.Type) string {
	switch t := t.(type) {
	case nil:
		return ""
	case *types.Named:
		key := s.classKey(t.Class) + "<" + s.key(own, t.Args...) + ">"
		if t.Outer != nil {
			return s.typeKey(own, t.Outer) + "." + key
		}
		return key
	case *types.Array:
		return s.typeKey(own, t.Elem) + "[]"
	case *types.Wildcard:
		if t.IsUnbounded() {
			return "?"
		}
		return "?(" + s.key(own, t.Extends, t.Super) + ")"
	case *types.Intersection:
		return "&(" + s.key(own, t.Types...) + ")"
	case *types.TypeVar:
		if i := slices.Index(own, t); i >= 0 {
			return fmt.Sprint("#", i)
		}
		return s.variables[t]
	}
	return t.String()
}

// boundsKey is the key of a list of type parameters.
func (s *Side) boundsKey(params []*types.TypeVar) (key string) {
	for _, v := range params {
		key += s.key(params, v.Upper) + ";"
	}
	return key
}

// retyped words the difference between two keys.
func retyped(what, before, after string) string {
	if withoutMajors(before) == withoutMajors(after) {
		return what + " moved to another major of a dependency"
	}
	return what + " changed"
}

func withoutMajors(key string) string {
	parts := strings.Split(key, "[")
	for i, part := range parts {
		parts[i] = strings.TrimLeft(part, "0123456789")
	}
	return strings.Join(parts, "[")
}

// supertypes returns every proper supertype of c, by the key of its class.
func (s *Side) supertypes(c *iface.Class) map[string]*types.Named {
	found := map[string]*types.Named{}
	for _, super := range c.Symbol.Ancestors()[1:] {
		if t := s.universe.AsSuper(c.Symbol.Self(), super); t != nil && !types.IsObject(t) {
			found[s.classKey(super)] = t
		}
	}
	return found
}
