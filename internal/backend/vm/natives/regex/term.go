package regex

import (
	"math"
	"slices"
)

const unbounded = math.MaxInt32

// A step reports whether the rest of the pattern matches from i on.
type step func(s *state, i int) bool

// A term is a parsed part of a pattern.
type term struct {
	link    func(next step) step
	longest int // in characters; look-behind starts no further back
	set     set // if the term is just one character of a set
}

func accept(*state, int) bool { return true }

func oneOf(in set) term {
	in = in.tabulated()
	return term{longest: 1, set: in, link: func(next step) step {
		return func(s *state, i int) bool {
			if i >= s.To {
				return false
			}
			r, size := decode(s.Text, i)
			return in(r) && next(s, i+size)
		}
	}}
}

func assertion(holds step) term {
	return term{link: func(next step) step {
		return func(s *state, i int) bool { return holds(s, i) && next(s, i) }
	}}
}

func sequence(terms ...term) term {
	if len(terms) == 1 {
		return terms[0]
	}
	t := term{link: func(next step) step {
		for _, part := range slices.Backward(terms) {
			next = part.link(next)
		}
		return next
	}}
	for _, part := range terms {
		t.longest += min(part.longest, unbounded-t.longest)
	}
	return t
}

func choice(terms ...term) term {
	if len(terms) == 1 {
		return terms[0]
	}
	t := term{link: func(next step) step {
		var steps []step
		for _, option := range terms {
			steps = append(steps, option.link(next))
		}
		return func(s *state, i int) bool {
			s.choose()
			return slices.ContainsFunc(steps, func(option step) bool { return option(s, i) })
		}
	}}
	for _, option := range terms {
		t.longest = max(t.longest, option.longest)
	}
	return t
}

func capture(body term, group int) term {
	return term{longest: body.longest, link: func(next step) step {
		opened := 0
		inner := body.link(func(s *state, i int) bool {
			bounds := s.Groups[2*group:]
			start, end := bounds[0], bounds[1]
			bounds[0], bounds[1] = int32(opened), int32(i)
			if next(s, i) {
				return true
			}
			bounds[0], bounds[1] = start, end
			return false
		})
		return func(s *state, i int) bool {
			outer := opened
			opened = i
			found := inner(s, i)
			opened = outer
			return found
		}
	}}
}

// atomic keeps to the first way in which body matches.
func atomic(body term) term {
	return term{longest: body.longest, link: func(next step) step {
		end := 0
		inner := body.link(func(_ *state, i int) bool { end = i; return true })
		return func(s *state, i int) bool { return inner(s, i) && next(s, end) }
	}}
}

func lookAhead(body term, want bool) term {
	inner := body.link(accept)
	return assertion(func(s *state, i int) bool { return inner(s, i) == want })
}

func lookBehind(body term, want, pairs bool) term {
	end := 0
	inner := body.link(func(_ *state, i int) bool { return i == end })
	return assertion(func(s *state, i int) bool {
		end = i
		for n := 0; i >= s.From && n <= body.longest; n++ {
			if inner(s, i) {
				return want
			}
			if pairs {
				i = s.back(i, s.From)
			} else {
				i--
			}
		}
		return !want
	})
}

func backReference(group int, fold func(rune) rune) term {
	return term{longest: unbounded, link: func(next step) step {
		return func(s *state, i int) bool {
			if 2*group >= len(s.Groups) || s.Groups[2*group] < 0 {
				return false
			}
			for _, unit := range s.Text[s.Groups[2*group]:s.Groups[2*group+1]] {
				if i >= s.To || fold(rune(unit)) != fold(rune(s.Text[i])) {
					return false
				}
				i++
			}
			return next(s, i)
		}
	}}
}
