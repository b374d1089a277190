package asm

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// A Label is a place that code jumps to. The zero Label is one that lies ahead, until Bind; Loop gives one behind.
type Label struct {
	first, last int // its list of jumps, in Method.jumps
	state       State
	offset      int
	behind      bool
}

// Used reports whether live code jumps to a label that lies ahead.
func (l *Label) Used() bool { return l.first != 0 }

// A State is what holds at a point of the code. Its slices never change.
type State struct {
	assigned []Var
	stack    []Type
}

// A jump is an operand that waits for its target.
type jump struct {
	from, operand int // the offsets of the instruction and of the operand
	wide          bool
	next          int
}

// State returns what holds here.
func (m *Method) State() State {
	m.settle()
	if m.saved == nil {
		m.saved = m.copyVars(m.assigned)
	}
	if len(m.stack) == 0 {
		return State{assigned: m.saved}
	}
	return State{m.saved, slices.Clone(m.stack)}
}

func (m *Method) copyVars(vars []Var) []Var {
	if len(m.copies)+len(vars) > cap(m.copies) {
		m.copies = make([]Var, 0, max(1024, len(vars)))
	}
	m.copies = append(m.copies, vars...)
	return m.copies[len(m.copies)-len(vars):]
}

// meet returns the variables that have a value on both of two paths.
func (m *Method) meet(a, b []Var) []Var {
	a = a[:min(len(a), len(b))]
	copied := false
	for slot, v := range a {
		if v != 0 && v != b[slot] {
			if !copied {
				a, copied = m.copyVars(a), true
			}
			a[slot] = 0
		}
	}
	return a
}

// Merge makes the jumps to `from` go to `to` instead.
func (m *Method) Merge(to, from *Label) {
	switch {
	case !from.Used():
	case to.behind:
		m.patch(from.first, to.offset)
		m.fixed = len(m.code) // so a break that ends a loop stays, and a debugger can stop on it
	case !to.Used():
		*to = *from
	default:
		m.jumps[to.last].next, to.last = from.first, from.last
		to.state.assigned = m.meet(to.state.assigned, from.state.assigned)
	}
	*from = Label{}
}

func (m *Method) patch(first, target int) {
	for i := first; i != 0; i = m.jumps[i].next {
		switch j := m.jumps[i]; {
		case j.wide:
			binary.BigEndian.PutUint32(m.code[j.operand:], uint32(target-j.from))
		case target-j.from != int(int16(target-j.from)):
			m.fail(ErrFarJump)
		default:
			binary.BigEndian.PutUint16(m.code[j.operand:], uint16(target-j.from))
		}
	}
}

// Bind puts a label at the next instruction. Should that be a goto, its jumps go straight to that one's target.
func (m *Method) Bind(l *Label) { m.Merge(&m.arriving, l) }

// Loop returns a label at the next instruction, for jumps from further on. They can only have assigned more.
func (m *Method) Loop() Label {
	offset := m.Offset()
	m.joins = m.joins || m.alive
	return Label{offset: offset, behind: true}
}

// Offset returns that of the next instruction. A line that is due starts here.
func (m *Method) Offset() int {
	if m.settle() && m.line != 0 {
		m.writeLine()
	}
	m.line = 0
	m.fixed = len(m.code)
	return m.fixed
}

// settle lands the jumps to the next instruction, and reports whether that is alive.
func (m *Method) settle() bool {
	if m.arriving.Used() && m.err == nil {
		m.land()
	}
	return m.alive && m.err == nil
}

func (m *Method) land() {
	l := m.arriving
	m.arriving = Label{}
	target := len(m.code)
	idle := m.endsInGotoTo(l)
	if idle {
		target -= gotoSize
	}
	m.patch(l.first, target)
	m.code, m.fixed = m.code[:target], target
	m.joins = m.joins || !idle || l.first != l.last
	m.arrive(l.state)
}

const gotoSize = 3

// endsInGotoTo reports whether the last instruction is a goto to a label, and nothing holds the offset after it.
func (m *Method) endsInGotoTo(l Label) bool {
	from := len(m.code) - gotoSize
	for i := l.first; i != 0 && m.fixed <= from; i = m.jumps[i].next {
		if m.jumps[i].from == from {
			return Test(m.code[from]) == Always
		}
	}
	return false
}

// arrive joins a path in state s with the one that falls through, if any does.
func (m *Method) arrive(s State) {
	for slot, v := range m.scope {
		if slot >= len(s.assigned) || s.assigned[slot] != v {
			m.setAssigned(slot, 0)
		} else if !m.alive {
			m.setAssigned(slot, v)
		}
	}
	if !m.alive {
		m.stack, m.alive = append(m.stack[:0], s.stack...), true
		m.depth = m.slots(0, len(m.stack))
	}
}

// refer writes the operand of the jump at offset `from`.
func (m *Method) refer(l *Label, from int, wide bool, s State) {
	m.jumps = append(m.jumps, jump{from: from, operand: len(m.code), wide: wide})
	if m.u2(0); wide {
		m.u2(0)
	}
	m.Merge(l, &Label{first: len(m.jumps) - 1, last: len(m.jumps) - 1, state: s})
}

// Goto jumps to a label.
func (m *Method) Goto(l *Label) {
	m.Merge(l, &m.arriving)
	op := Op(Always)
	if m.Wide {
		op = opGotoWide
	}
	if m.begin(op) {
		m.refer(l, len(m.code)-1, m.Wide, m.State())
		m.alive = false
	}
}

// If jumps to a label if a test holds.
func (m *Method) If(test Test, l *Label) {
	switch {
	case test == Never:
	case test == Always:
		m.Goto(l)
	case m.Wide:
		var past Label
		m.branch(test.Not(), &past)
		m.Goto(l)
		m.Bind(&past)
		m.settle() // or a goto that follows would take the short jump far away
	default:
		m.branch(test, l)
	}
}

func (m *Method) branch(test Test, l *Label) {
	if m.simple(Op(test), test.operands(), Type{}) {
		m.refer(l, len(m.code)-1, false, m.State())
	}
}

// A Case is one arm of a switch.
type Case struct {
	Key    int32
	Target *Label
}

// Switch jumps by the int on top, through a table or a search, whichever costs less. It sorts the cases.
func (m *Method) Switch(cases []Case, otherwise *Label) {
	slices.SortFunc(cases, func(a, b Case) int { return cmp.Compare(a.Key, b.Key) })
	op := opLookupSwitch
	// Space in words, and three words for each comparison.
	if n := int64(len(cases)); n > 0 && 4+int64(cases[n-1].Key)-int64(cases[0].Key)+1+3*3 <= 3+2*n+3*n {
		op = opTableSwitch
	}
	if !m.simple(op, 1, Type{}) {
		return
	}
	from, state := len(m.code)-1, m.State()
	m.code = append(m.code, make([]byte, -len(m.code)&3)...)
	m.refer(otherwise, from, true, state)
	if op == opLookupSwitch {
		m.code = u4(m.code, len(cases))
	} else {
		m.code = u4(u4(m.code, int(cases[0].Key)), int(cases[len(cases)-1].Key))
	}
	for i, c := range cases {
		if op == opLookupSwitch {
			m.code = u4(m.code, int(c.Key))
		} else if i > 0 {
			for range c.Key - cases[i-1].Key - 1 {
				m.refer(otherwise, from, true, state)
			}
		}
		m.refer(c.Target, from, true, state)
	}
	m.alive, m.fixed = false, len(m.code)
}

// Return leaves a method that has no result.
func (m *Method) Return() { m.leave(opReturn) }

// ReturnValue leaves the method with the top value.
func (m *Method) ReturnValue() {
	if m.settle() {
		m.leave(opReturnValue + m.top().variant())
	}
}

// Throw throws the top value.
func (m *Method) Throw() { m.leave(opThrow) }

func (m *Method) leave(op Op) {
	m.begin(op)
	m.alive = false
}

const handlerSize = 8

// Handler starts a handler of exceptions of a class, for code that began in state s, and returns its offset.
// Nothing may fall into it.
func (m *Method) Handler(s State, class string) int {
	offset := m.Offset()
	m.arrive(State{assigned: s.assigned})
	m.push(Object(class))
	m.joins = true
	return offset
}

// Catch sends the exceptions of a class, or with "" all, from the code between two offsets to a handler.
// The first entry that fits is the one that counts.
func (m *Method) Catch(start, end, handler int, class string) {
	if start == end || m.err != nil {
		return
	}
	caught := 0
	if class != "" {
		caught = int(m.pool.Class(class))
	}
	m.handlers = u2(u2(u2(u2(m.handlers, start), end), handler), caught)
}
