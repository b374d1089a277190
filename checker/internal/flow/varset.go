package flow

import "slices"

// A varSet is an immutable set of small numbers. The first 64 need no allocation.
type varSet struct {
	low  uint64
	high []uint64
}

func (s varSet) has(i int) bool {
	if i < 64 {
		return s.low&(1<<i) != 0
	}
	return i/64 <= len(s.high) && s.high[i/64-1]&(1<<(i%64)) != 0
}

// with returns s with i in it or not.
func (s varSet) with(i int, in bool) varSet {
	switch {
	case s.has(i) == in:
	case i < 64:
		s.low ^= 1 << i
	default:
		high := make([]uint64, max(len(s.high), i/64))
		copy(high, s.high)
		high[i/64-1] ^= 1 << (i % 64)
		s.high = high
	}
	return s
}

func (s varSet) union(t varSet) varSet {
	if len(s.high) < len(t.high) {
		s, t = t, s
	}
	s.low |= t.low
	if len(t.high) > 0 && &s.high[0] != &t.high[0] {
		s.high = slices.Clone(s.high)
		for i, word := range t.high {
			s.high[i] |= word
		}
	}
	return s
}

func (s varSet) intersect(t varSet) varSet {
	s.low &= t.low
	s.high = slices.Clone(s.high[:min(len(s.high), len(t.high))])
	for i := range s.high {
		s.high[i] &= t.high[i]
	}
	return s
}

// A state is what may have happened to each variable on the way to a point. A variable is definitely assigned if it
// is not in unset, and definitely unassigned if it is not in set. Both hold where no path leads: the zero state.
type state struct {
	unset, set varSet
	reached    bool
}

// or returns the state where two paths meet.
func (s state) or(t state) state {
	return state{s.unset.union(t.unset), s.set.union(t.set), s.reached || t.reached}
}

// then returns the state after a finally block that ended in the state final.
func (s state) then(final state) state {
	return state{s.unset.intersect(final.unset), s.set.union(final.set), s.reached && final.reached}
}
