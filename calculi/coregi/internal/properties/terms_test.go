package properties

import (
	"fmt"
	"slices"
	"strings"
)

// A scope is what a term may use.
type scope struct {
	rank     int
	env      []constraint
	typeVars []string
	paths    []variable // variables and their fields
}

func (s *scope) bind(m model, name, typ string) {
	s.paths = append(s.paths, variable{name, typ})
	for _, f := range m.fields(typ) {
		s.paths = append(s.paths, variable{name + "." + f.name, f.typ})
	}
}

// objects returns the types that are not primitive and have a value in the scope.
func (g *generator) objects(s scope) []string {
	types := slices.Clone(g.types)
	for _, p := range s.paths {
		types = append(types, p.typ, p.typ)
	}
	return filter(types, isObject)
}

// below returns some subtype of t.
func (g *generator) below(s scope, t string) string {
	return pick(g.Rand, append(filter(g.objects(s), func(u string) bool { return g.subtype(s.env, u, t) }), t))
}

// term returns a term whose type is a subtype of t. Anything may follow it.
func (g *generator) term(s scope, t string, depth int) string {
	if depth == 0 {
		return g.leaf(s, t)
	}
	sub := func(t string) string { return g.term(s, t, depth-1) }
	switch kind := g.IntN(20); {
	case kind < 12:
		if call, ok := g.call(s, t, depth); ok {
			return call
		}
	case kind < 14:
		owner := pick(g.Rand, g.objects(s))
		for _, f := range g.fields(owner) {
			if g.subtype(s.env, f.typ, t) {
				return sub(owner) + "." + f.name
			}
		}
	case kind == 14:
		return fmt.Sprintf("(%s ? %s : %s)", sub("boolean"), cast(t, sub(t)), cast(t, sub(t)))
	case kind < 17 && isObject(t):
		if g.oneIn(10) { // this one may fail
			return cast(t, sub("Object"))
		}
		return cast(t, cast(pick(g.Rand, append(g.above(s.env, t), "Object")), sub(t)))
	}
	switch t {
	case "int":
		return fmt.Sprintf("(%s %c %s)", sub(t), "++--**/"[g.IntN(7)], sub(t))
	case "String":
		return fmt.Sprintf("(%s + %s)", sub(t), sub(pick(g.Rand, g.types[:3])))
	case "boolean":
		if g.oneIn(2) {
			return fmt.Sprintf("(%s < %s)", sub("int"), sub("int"))
		}
		return fmt.Sprintf("(%s %s %s)", sub(t), pick(g.Rand, []string{"&&", "||"}), sub(t))
	}
	if u := g.below(s, t); isClass(u) {
		return g.construct(u, sub)
	}
	return g.leaf(s, t)
}

func cast(t, term string) string {
	if !isObject(t) {
		return term
	}
	return "((" + t + ") " + term + ")"
}

func (g *generator) construct(t string, argument func(string) string) string {
	var args []string
	for _, f := range g.fields(t) {
		args = append(args, argument(f.typ))
	}
	return "new " + t + "(" + strings.Join(args, ", ") + ")"
}

// leaf returns a small term, without calls.
func (g *generator) leaf(s scope, t string) string {
	paths := slices.DeleteFunc(slices.Clone(s.paths), func(p variable) bool { return !g.subtype(s.env, p.typ, t) })
	switch {
	case len(paths) > 0 && (!g.oneIn(3) || slices.Contains(s.typeVars, t)):
		return pick(g.Rand, paths).name
	case t == "int":
		return fmt.Sprint(1 + g.IntN(99))
	case t == "String":
		return fmt.Sprintf(`"%c"`, 'a'+g.IntN(26))
	case t == "boolean":
		return fmt.Sprint(g.oneIn(2))
	case isClass(t):
		return g.construct(t, func(t string) string { return g.leaf(s, t) })
	case isInterface(t): // its first plain class is older than any field of its type
		impls := g.interfaces[t].impls
		return g.leaf(s, impls[slices.IndexFunc(impls, func(i implementation) bool { return isPlain(i.heads[0]) })].heads[0])
	}
	return cast(t, g.leaf(s, "C0")) // a static method has no other way to an X
}

// call guesses a method and its types until they fit.
func (g *generator) call(s scope, t string, depth int) (string, bool) {
	objects := g.objects(s)
	for range min(s.rank*8, 40) {
		types := substitution{}
		for _, name := range []string{"X", "Y", "This", "S", "O"} {
			types[name] = pick(g.Rand, objects)
		}
		m := types.method(g.methods[g.IntN(s.rank)])
		if !g.subtype(s.env, m.result, t) || !g.holds(s.env, slices.Concat(m.given, m.where)...) {
			continue
		}
		var args []string
		for _, p := range m.params {
			args = append(args, g.term(s, g.below(s, p), depth-1))
		}
		if m.generic {
			m.name = "<" + types["Y"] + ">" + m.name
		}
		if m.static {
			return fmt.Sprintf("%s[%s].%s(%s)", m.given[0].right, m.receiver, m.name, strings.Join(args, ", ")), true
		}
		receiver := g.term(s, g.below(s, m.receiver), depth-1)
		if g.oneIn(2) { // hide the class, so that dispatch has to find it
			receiver = cast(m.receiver, receiver)
		}
		return fmt.Sprintf("%s.%s(%s)", receiver, m.name, strings.Join(args, ", ")), true
	}
	return "", false
}
