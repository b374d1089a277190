package properties

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A generator writes well-typed programs. A declaration mentions only itself and earlier ones, so any first few of
// them make a library.
type generator struct {
	*rand.Rand
	model
	flat      bool     // stay inside CoreGI♭
	types     []string // closed types that have a value
	heads     []string // classes, as an implementation names them
	contracts []string // interfaces with one head; each is used at one type argument only
	relations []string // interfaces with two heads
	methods   []method
	decls     []string
}

// A sample is a generated program.
type sample struct {
	decls      []string
	final, typ string
}

func (s sample) String() string { return strings.Join(s.decls, "\n") + "\n" + s.final }

func generate(r *rand.Rand, flat bool) sample {
	g := &generator{Rand: r, flat: flat, types: []string{"int", "String", "boolean", "Object"}}
	g.model = model{map[string]*class{"Object": {}}, map[string]*iface{}}
	for i := range 7 + g.IntN(6) {
		switch kind := g.IntN(10); {
		case i < 2 || kind < 3:
			g.declareClass(fmt.Sprint("C", i))
		case kind < 5 && !flat:
			g.declareClass(fmt.Sprint("G", i, "<X>"))
		case kind == 5 && !flat:
			g.declareRelation(fmt.Sprint("I", i))
		default:
			g.declareContract(fmt.Sprint("I", i))
		}
	}
	if g.oneIn(4) {
		t := pick(g.Rand, g.types)
		return sample{g.decls, g.term(scope{rank: len(g.methods)}, t, 4), t}
	}
	// Mostly the final value holds several results, so that one run tries several calls.
	var fields, args []string
	for i := range 4 {
		t := pick(g.Rand, g.types)
		fields, args = append(fields, fmt.Sprintf("%s r%d;", t, i)), append(args, g.term(scope{rank: len(g.methods)}, t, 3))
	}
	g.declare("class C99", fields)
	return sample{g.decls, "new C99(" + strings.Join(args, ", ") + ")", "C99"}
}

func pick[T any](r *rand.Rand, items []T) T { return items[r.IntN(len(items))] }

func filter(items []string, keep func(string) bool) []string {
	return slices.DeleteFunc(slices.Clone(items), func(t string) bool { return !keep(t) })
}

func (g *generator) oneIn(n int) bool { return g.IntN(n) == 0 }

// rich is a chance of something that CoreGI♭ lacks.
func (g *generator) rich(n int) bool { return !g.flat && g.oneIn(n) }

// typeOr returns one of the special types as often as any other.
func (g *generator) typeOr(special ...string) string {
	if len(special) > 0 && g.rich(2) {
		return pick(g.Rand, special)
	}
	return pick(g.Rand, g.types)
}

func (g *generator) declare(header string, members []string) {
	g.decls = append(g.decls, header+" {\n  "+strings.Join(members, "\n  ")+"\n}")
}

func whereClause(constraints []constraint) string {
	text, joint := "", " where "
	for _, c := range constraints {
		text, joint = text+joint+c.left+" "+c.relation+" "+c.right, ", "
	}
	return text
}

func (m method) String() string {
	var prefix string
	if m.static {
		prefix = "static "
	}
	if m.generic {
		prefix += "<Y> "
	}
	var params []string
	for i, p := range m.params {
		params = append(params, fmt.Sprintf("%s x%d", p, i))
	}
	return fmt.Sprintf("%s%s %s(%s)%s", prefix, m.result, m.name, strings.Join(params, ", "), whereClause(m.where))
}

// signature invents a method, whose types may be the given variables.
func (g *generator) signature(prefix, receiver string, variables ...string) method {
	m := method{rank: len(g.methods), name: fmt.Sprint(prefix, "m", len(g.methods)), receiver: receiver, generic: g.rich(3)}
	if m.generic {
		m.params, m.where, variables = []string{"Y"}, g.bound("Y"), append(variables, "Y")
	}
	for range g.IntN(3) {
		m.params = append(m.params, g.typeOr(variables...))
	}
	m.result = g.typeOr(variables...)
	return m
}

// bound invents at most one constraint on a variable.
func (g *generator) bound(name string) []constraint {
	switch kind := g.IntN(6); {
	case kind < 2 && len(g.relations) > 0:
		relation := pick(g.Rand, g.relations)
		return []constraint{implements(name+"*"+g.interfaces[relation].impls[0].heads[1], relation)}
	case kind < 4 && len(g.contracts) > 0:
		return []constraint{implements(name, pick(g.Rand, g.contracts))}
	case kind < 5:
		allowed := func(t string) bool { return isClass(t) || isInterface(t) && g.negative(t, "This") } // WF-TENV-5
		return []constraint{{name, "extends", pick(g.Rand, filter(g.types, allowed))}}
	}
	return nil
}

// define gives a method a body.
func (g *generator) define(m method, env []constraint) string {
	s := scope{rank: m.rank, env: slices.Concat(env, m.where)}
	if _, arg := split(m.receiver); arg == "X" {
		s.typeVars = []string{"X"}
	}
	if m.generic {
		s.typeVars = append(s.typeVars, "Y")
	}
	if !m.static {
		s.bind(g.model, "this", m.receiver)
	}
	for i, p := range m.params {
		s.bind(g.model, fmt.Sprint("x", i), p)
	}
	return fmt.Sprintf("%s { return %s; }", m, g.term(s, m.result, 2))
}

func (g *generator) declareClass(self string) {
	name, param := split(self)
	c := &class{super: "Object"}
	supers := filter(g.types, isClass)
	if param != "" { // WF-PROG-4: no class adds a condition to its superclass's implementations
		supers = filter(g.heads, func(t string) bool { c, _ := g.class(t); return !isPlain(t) && c.where == nil })
	}
	if len(supers) > 0 && !g.oneIn(4) {
		c.super = pick(g.Rand, supers)
	} else if param != "" && g.oneIn(3) && len(g.contracts) > 0 {
		c.where = []constraint{implements("X", pick(g.Rand, g.contracts))}
	}
	var members, variables []string
	if param != "" {
		variables = []string{"X"}
	}
	own := variable{"f" + name[1:], g.typeOr()}
	if param != "" && c.super == "Object" {
		own.typ = "X"
	}
	c.fields, members = append(g.fields(c.super), own), append(members, own.typ+" "+own.name+";")
	g.classes[name], g.heads = c, append(g.heads, self)
	g.instantiate(self)

	parent, s := g.class(c.super)
	for _, m := range parent.methods {
		if m = s.method(m); param == "" && slices.ContainsFunc(m.where, func(c constraint) bool { return c.left[0] != 'Y' }) {
			continue // its condition is now about a closed type
		}
		m.receiver = self
		if g.oneIn(2) {
			if g.rich(3) && slices.Contains(g.types, m.result) {
				m.result = g.below(scope{}, m.result)
			}
			members = append(members, g.define(m, c.where))
		}
		c.methods = append(c.methods, m)
	}
	for range g.IntN(3) {
		m := g.signature("", self, variables...)
		if m.given = c.where; param != "" && len(g.contracts) > 0 && g.oneIn(2) {
			m.where = append(m.where, implements("X", pick(g.Rand, g.contracts)))
		}
		members, c.methods, g.methods = append(members, g.define(m, c.where)), append(c.methods, m), append(g.methods, m)
	}
	g.declare("class "+self+" extends "+c.super+whereClause(c.where), members)
	for _, contract := range g.contracts {
		g.maybeImplement(contract, self)
	}
}

// instantiate adds a class to the closed types, at a few arguments if it is generic.
func (g *generator) instantiate(self string) {
	if isPlain(self) {
		g.types = append(g.types, self)
		return
	}
	c, _ := g.class(self)
	for range 3 {
		if s := (substitution{"X": pick(g.Rand, filter(g.types, isObject))}); g.holds(nil, s.constraints(c.where)...) {
			g.types = append(g.types, s.apply(self))
		}
	}
}

func (g *generator) declareContract(name string) {
	i := &iface{heads: []string{"This"}, conditional: !g.oneIn(3)}
	self, header, variables, s := name, "interface "+name, []string{"This"}, substitution{}
	if g.rich(4) {
		s["E"] = pick(g.Rand, filter(g.types, isObject))
		self, header, variables = name+"<"+s["E"]+">", header+"<E>", append(variables, "E")
	}
	for _, parent := range g.contracts {
		if g.oneIn(3) && (g.flat || i.parents == nil) { // WF-PROG-7
			i.parents = append(i.parents, parent)
		}
	}
	if i.parents != nil {
		header += " extends " + strings.Join(i.parents, ", ")
	}
	var members []string
	for range 1 + g.IntN(2) {
		m := g.signature(strings.ToLower(name), "This", variables...)
		if m.static, m.given = g.rich(5), []constraint{implements("This", self)}; m.static {
			m.name = strings.Replace(m.name, "m", "s", 1)
		}
		members, i.methods, g.methods = append(members, m.String()+";"), append(i.methods, s.method(m)), append(g.methods, s.method(m))
	}
	g.declare(header, members)
	g.interfaces[self], g.contracts = i, append(g.contracts, self)
	if i.universal = i.parents == nil && g.oneIn(8); i.universal {
		g.implement(self, implementation{heads: []string{"Object"}})
	}
	for _, head := range g.heads {
		g.maybeImplement(self, head)
	}
	if slices.ContainsFunc(i.impls, func(impl implementation) bool { return isPlain(impl.heads[0]) }) {
		g.types = append(g.types, self)
	}
}

func (g *generator) maybeImplement(contract, head string) {
	i := g.interfaces[contract]
	c, _ := g.class(head)
	impl := implementation{heads: []string{head}, where: slices.Clone(c.where)}
	if condition := implements("X", contract); !isPlain(head) && i.conditional && !i.universal && !slices.Contains(c.where, condition) {
		impl.where = append(impl.where, condition)
	}
	if g.oneIn(3) || i.universal && impl.where != nil { // WF-PROG-4
		return
	}
	for _, ancestor := range g.above(nil, contract)[1:] { // WF-IMPL-1
		if !g.holds(impl.where, implements(head, ancestor)) {
			return
		}
	}
	g.implement(contract, impl)
}

func (g *generator) implement(name string, impl implementation) {
	i, s := g.interfaces[name], substitution{}
	for k, head := range i.heads {
		s[head] = impl.heads[k]
	}
	i.impls = append(i.impls, impl)
	var members []string
	for _, m := range i.methods {
		text := g.define(s.method(m), impl.where)
		if len(i.heads) > 1 {
			text = fmt.Sprintf("receiver %s { %s }", s[m.receiver], text)
		}
		members = append(members, text)
	}
	header := "implementation"
	if impl.heads[0][0] == 'G' {
		header += "<X>"
	}
	g.declare(fmt.Sprintf("%s %s [%s]%s", header, name, strings.Join(impl.heads, ", "), whereClause(impl.where)), members)
}

// declareRelation implements a two-headed interface for a product of two sets, which is downward closed (WF-PROG-3).
func (g *generator) declareRelation(name string) {
	some := func() []string {
		plain := filter(g.heads, isPlain)
		g.Shuffle(len(plain), func(i, j int) { plain[i], plain[j] = plain[j], plain[i] })
		return plain[:min(len(plain), 1+g.IntN(3))]
	}
	i, firsts, seconds := &iface{heads: []string{"S", "O"}}, some(), some()
	var members []string
	for k, head := range i.heads {
		m := g.signature(strings.ToLower(name), head)
		m.given = []constraint{implements("S*O", name)}
		dispatches := k == 1 || !g.oneIn(3)
		if dispatches {
			m.params = append(m.params, i.heads[1-k])
		} else {
			m.result, seconds = "O", seconds[:1] // WF-PROG-2
		}
		members, i.methods, g.methods = append(members, fmt.Sprintf("receiver %s { %s; }", head, m)), append(i.methods, m), append(g.methods, m)
		if !dispatches {
			break
		}
	}
	g.declare("interface "+name+" [S, O]", members)
	g.interfaces[name], g.relations = i, append(g.relations, name)
	for _, first := range firsts {
		for _, second := range seconds {
			g.implement(name, implementation{heads: []string{first, second}})
		}
	}
}
