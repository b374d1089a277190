package regex

// A quantifier says how often a term repeats.
type quantifier struct {
	least, most int
	lazy        bool
	// remember is set for a loop whose outcome depends on nothing but the position. As in Java, it then never
	// retries where it has failed, which keeps patterns such as (a+)+b from taking exponential time.
	remember bool
}

func (q *quantifier) of(body term) term {
	t := term{longest: int(min(int64(body.longest)*int64(q.most), unbounded))}
	t.link = func(next step) step {
		if body.set != nil {
			return q.run(body.set, next)
		}
		return q.loop(body, next)
	}
	return t
}

// An attempt is a round of a loop that starts at a position.
type attempt struct {
	loop *quantifier
	at   int
}

func (s *state) noteFailure(a attempt) {
	if s.failed == nil {
		s.failed = map[attempt]bool{}
	}
	s.failed[a] = true
}

// run repeats one character, which takes no stack.
func (q *quantifier) run(in set, next step) step {
	return func(s *state, i int) bool {
		s.choose()
		start, n := i, 0
		for ; ; n++ {
			if q.lazy && n >= q.least && next(s, i) {
				return true
			}
			if n == q.most || i >= s.To {
				break
			}
			r, size := decode(s.Text, i)
			if !in(r) {
				break
			}
			i += size
		}
		for ; !q.lazy && n >= q.least; n-- {
			if next(s, i) {
				return true
			}
			i = s.back(i, start)
		}
		return false
	}
}

// loop repeats any term. A round that matches nothing is the last.
func (q *quantifier) loop(body term, next step) step {
	var rounds, began int // of the round in progress
	var inner step
	decide := func(s *state, i, done int) bool {
		s.choose()
		enough := done >= q.least
		if enough && q.lazy && next(s, i) {
			return true
		}
		remember := q.remember && enough
		if done < q.most && (!remember || !s.failed[attempt{q, i}]) {
			if s.depth++; s.depth > maxDepth {
				panic(failure{ErrTooDeep})
			}
			outerRounds, outerBegan := rounds, began
			rounds, began = done+1, i
			found := inner(s, i)
			rounds, began = outerRounds, outerBegan
			if s.depth--; found {
				return true
			}
			if remember {
				s.noteFailure(attempt{q, i})
			}
		}
		return enough && !q.lazy && next(s, i)
	}
	inner = body.link(func(s *state, i int) bool {
		if i == began {
			return next(s, i)
		}
		return decide(s, i, rounds)
	})
	return func(s *state, i int) bool { return decide(s, i, 0) }
}
