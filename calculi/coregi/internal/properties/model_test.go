package properties

import (
	"slices"
	"strings"
)

// In the model a type is its text. Its first letter tells a class (C), a generic class (G) and an interface (I) from a
// variable: X of a class or an implementation, Y of a method, E of an interface, and the heads This, S and O.
// Whatever the model derives, the paper derives too. The converse is not needed.
type model struct {
	classes    map[string]*class
	interfaces map[string]*iface
}

type class struct {
	super   string
	where   []constraint
	fields  []variable // with the inherited ones
	methods []method   // those that a subclass may override
}

type iface struct {
	heads       []string
	parents     []string
	methods     []method
	impls       []implementation
	conditional bool // its implementations for generic classes ask the same of X
	universal   bool // Object implements it
}

type implementation struct {
	heads []string
	where []constraint
}

type variable struct{ name, typ string }

// A body calls only methods of a lower rank than its own, so every run ends.
type method struct {
	rank                   int
	name, receiver, result string
	params                 []string
	static, generic        bool
	where                  []constraint
	given                  []constraint // what its class or interface demands of a caller
}

type constraint struct{ left, relation, right string } // several heads are joined by *

func implements(left, right string) constraint { return constraint{left, "implements", right} }

// A substitution maps variables to types.
type substitution map[string]string

func (s substitution) apply(t string) string {
	if left, right, ok := strings.Cut(t, "*"); ok {
		return s.apply(left) + "*" + s.apply(right)
	}
	if name, arg := split(t); arg != "" {
		return name + "<" + s.apply(arg) + ">"
	}
	if to, ok := s[t]; ok {
		return to
	}
	return t
}

func (s substitution) constraints(all []constraint) (out []constraint) {
	for _, c := range all {
		out = append(out, constraint{s.apply(c.left), c.relation, s.apply(c.right)})
	}
	return out
}

func (s substitution) method(m method) method {
	m.receiver, m.result = s.apply(m.receiver), s.apply(m.result)
	m.where, m.given, m.params = s.constraints(m.where), s.constraints(m.given), slices.Clone(m.params)
	for i, p := range m.params {
		m.params[i] = s.apply(p)
	}
	return m
}

func split(t string) (name, arg string) {
	name, arg, _ = strings.Cut(t, "<")
	return name, strings.TrimSuffix(arg, ">")
}

func isObject(t string) bool    { return t != "int" && t != "String" && t != "boolean" }
func isClass(t string) bool     { return t == "Object" || t[0] == 'C' || t[0] == 'G' }
func isInterface(t string) bool { return t[0] == 'I' }
func isPlain(t string) bool     { return t[0] == 'C' }

func (m model) class(t string) (*class, substitution) {
	name, arg := split(t)
	return m.classes[name], substitution{"X": arg}
}

func (m model) fields(t string) (fields []variable) {
	if isClass(t) {
		c, s := m.class(t)
		for _, f := range c.fields {
			fields = append(fields, variable{f.name, s.apply(f.typ)})
		}
	}
	return fields
}

// above returns a type and those that it inherits from.
func (m model) above(env []constraint, t string) []string {
	all := []string{t}
	switch {
	case t == "Object" || !isObject(t):
	case isClass(t):
		c, s := m.class(t)
		all = append(all, m.above(env, s.apply(c.super))...)
	case isInterface(t):
		for _, parent := range m.interfaces[t].parents {
			all = append(all, m.above(env, parent)...)
		}
	default:
		for _, c := range env {
			if c.left == t && c.relation == "extends" {
				all = append(all, m.above(env, c.right)...)
			}
		}
	}
	return all
}

func (m model) subtype(env []constraint, s, t string) bool {
	return t == "Object" && isObject(s) || slices.ContainsFunc(m.above(env, s), func(u string) bool {
		return u == t || isInterface(t) && m.holds(env, implements(u, t))
	})
}

// anyMethod reports whether an interface has or inherits such a method.
func (m model) anyMethod(name string, such func(method) bool) bool {
	return slices.ContainsFunc(m.above(nil, name), func(i string) bool { return slices.ContainsFunc(m.interfaces[i].methods, such) })
}

func (m model) negative(name, head string) bool {
	return !m.anyMethod(name, func(d method) bool { return d.result == head })
}

func (m model) implementsItself(name string) bool {
	return !m.anyMethod(name, func(d method) bool { return d.static || slices.Contains(d.params, "This") })
}

func (m model) holds(env []constraint, goals ...constraint) bool {
	return !slices.ContainsFunc(goals, func(goal constraint) bool { return !m.entails(env, goal) })
}

func (m model) entails(env []constraint, goal constraint) bool {
	if goal.relation == "extends" {
		return m.subtype(env, goal.left, goal.right)
	}
	inherits := func(name string) bool { return slices.Contains(m.above(nil, name), goal.right) }
	if isInterface(goal.left) && !strings.Contains(goal.left, "*") {
		return inherits(goal.left) && m.implementsItself(goal.left)
	}
	return slices.ContainsFunc(env, func(c constraint) bool {
		return c.left == goal.left && c.relation == goal.relation && inherits(c.right)
	}) || slices.ContainsFunc(m.interfaces[goal.right].impls, func(impl implementation) bool {
		return m.serves(env, impl, goal)
	})
}

// serves is ENT-IMPL, after ENT-UP at each negative head.
func (m model) serves(env []constraint, impl implementation, goal constraint) bool {
	for i, t := range strings.Split(goal.left, "*") {
		lifted := []string{t}
		if m.negative(goal.right, m.interfaces[goal.right].heads[i]) {
			lifted = m.above(env, t)
		}
		if !slices.ContainsFunc(lifted, func(u string) bool {
			_, arg := split(u)
			s := substitution{"X": arg}
			return s.apply(impl.heads[i]) == u && m.holds(env, s.constraints(impl.where)...)
		}) {
			return false
		}
	}
	return true
}
