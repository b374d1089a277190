package oracle

import (
	"fmt"
	"slices"
	"strings"
)

// A term is text with its least type.
type term struct {
	text  string
	class *class
	holds *class // a class that its value is known to be an instance of, for a downcast that succeeds
	cast  bool
}

func (t term) receiver() string {
	if t.cast {
		return "(" + t.text + ")"
	}
	return t.text
}

// A scope grows terms from the bottom up: each new one is made of those in the pool.
type scope struct {
	*generator
	*release
	below int // the ranks that may be called
	pool  []term
}

const longestTerm = 160

func (g *generator) body(c *class, m *method) string {
	s := &scope{generator: g, release: c.home, below: m.rank, pool: []term{{text: "this", class: c, holds: c}}}
	for i, param := range m.params {
		s.pool = append(s.pool, term{text: fmt.Sprint("x", i), class: param, holds: param})
	}
	s.grow(g.IntN(5))
	if t, ok := s.of(m.result); ok {
		return t.text
	}
	return s.castTo(m.result, term{text: "new Object()"}).text
}

// final returns the final term. It gathers several results in a class that it adds to r, so that all are compared.
func (g *generator) final(r *release) string {
	s := &scope{generator: g, release: r, below: ranks}
	results := &class{home: r, name: "Z"}
	var args []string
	for i := range 3 {
		s.pool = []term{{text: "new Object()"}}
		s.add(s.create(prefer(g.dice, r.nameable(), func(c *class) bool { return c != nil && r.canBuild(c) })))
		s.grow(1 + g.IntN(5))
		args = append(args, s.pool[len(s.pool)-1].text)
		results.fields = append(results.fields, variable{name: fmt.Sprint("f", i)})
	}
	if g.chance(20) {
		return args[0]
	}
	r.classes = append(r.classes, results)
	return "new Z(" + strings.Join(args, ", ") + ")"
}

func (s *scope) add(t term, ok bool) {
	if ok && len(t.text) <= longestTerm {
		s.pool = append(s.pool, t)
	}
}

func (s *scope) grow(attempts int) {
	for range attempts {
		t := s.pool[len(s.pool)-1]
		if s.chance(25) {
			t = pick(s.dice, s.pool)
		}
		switch roll := s.IntN(100); {
		case roll < 55:
			s.add(s.call(t))
		case roll < 73:
			s.add(s.access(t))
		case roll < 82:
			s.add(s.create(pick(s.dice, s.nameable())))
		default:
			s.add(s.someCast(t), true)
		}
	}
}

// of returns a term of a subclass of want, the newest in the pool more often than not.
func (s *scope) of(want *class) (term, bool) {
	fitting := filter(s.pool, func(t term) bool { return t.class.isSubclassOf(want) })
	for _, t := range slices.Backward(fitting) {
		if s.chance(65) {
			return t, true
		}
	}
	if buildable := filter(s.nameable(), func(c *class) bool { return c.isSubclassOf(want) && s.canBuild(c) }); len(buildable) > 0 {
		return s.build(pick(s.dice, buildable)), true
	}
	if len(fitting) > 0 {
		return fitting[0], true
	}
	return term{}, false
}

func (s *scope) build(c *class) term {
	var args []string
	for _, f := range c.allFields() {
		args = append(args, s.build(f.class).text)
	}
	return s.instance(c, strings.Join(args, ", "))
}

func (s *scope) instance(c *class, args string) term {
	return term{text: "new " + s.spell(s.release, c) + "(" + args + ")", class: c, holds: c}
}

func (s *scope) arguments(params []*class) (string, bool) {
	args := make([]string, len(params))
	for i, param := range params {
		t, ok := s.of(param)
		if !ok {
			return "", false
		}
		args[i] = t.text
	}
	return strings.Join(args, ", "), true
}

func (s *scope) create(c *class) (term, bool) {
	args, ok := s.arguments(c.fieldClasses())
	return s.instance(c, args), ok && s.canCreate(c)
}

func (s *scope) call(t term) (term, bool) {
	for _, rank := range s.Perm(s.below) {
		if m := s.visibleMethod(t.class, rank); m != nil {
			if args, ok := s.arguments(m.params); ok {
				return s.member(t, fmt.Sprintf("m%d(%s)", rank, args), m.result), true
			}
		}
	}
	return term{}, false
}

func (s *scope) access(t term) (term, bool) {
	fields := s.visibleFields(t.class)
	if len(fields) == 0 {
		return term{}, false
	}
	f := pick(s.dice, fields)
	return s.member(t, f.name, f.class), true
}

func (s *scope) member(t term, selector string, result *class) term {
	s.note(hasUnnameable, !s.canName(t.class))
	return term{text: t.receiver() + "." + selector, class: result, holds: result}
}

func (s *scope) someCast(t term) term {
	safe := t.holds.isSubclassOf
	related := func(c *class) bool { return c.isSubclassOf(t.class) || t.class.isSubclassOf(c) }
	switch {
	case s.stupid && s.chance(30):
		return s.castTo(pick(s.dice, s.nameable()), t)
	case s.chance(15):
		return s.castTo(pick(s.dice, filter(s.nameable(), related)), t)
	case s.chance(40): // up, and down again
		t = s.castTo(pick(s.dice, filter(s.nameable(), safe)), t)
	}
	return s.castTo(prefer(s.dice, filter(s.nameable(), safe), func(c *class) bool { return c != nil }), t)
}

func (s *scope) castTo(c *class, t term) term {
	if !t.holds.isSubclassOf(c) {
		t.holds = c
	}
	return term{text: "(" + s.spell(s.release, c) + ") " + t.text, class: c, holds: t.holds, cast: true}
}
