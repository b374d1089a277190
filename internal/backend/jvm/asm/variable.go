package asm

import "math"

// A Var is a local variable. No two of a method are equal, though they may share a slot. 0 is none.
type Var int32

// Debug is what a debugger is told of a variable. One without a Name is not listed.
type Debug struct {
	Name, Descriptor string
	Signature        string // only where the type is generic
}

type variable struct {
	Debug
	typ   Type
	slot  int
	since int // the offset from which it has had a value, while it has one
}

// A liveRange is a stretch of code in which a variable has a value.
type liveRange struct {
	v          Var
	start, end int
}

// A Scope is a point from which variables can be ended together.
type Scope int

// Declare returns a new variable, without a value.
func (m *Method) Declare(t Type, debug Debug) Var {
	v := Var(len(m.vars))
	m.vars = append(m.vars, variable{Debug: debug, typ: t, slot: len(m.scope)})
	m.scope, m.assigned = append(m.scope, v), append(m.assigned, 0)
	if t.Slots() == 2 {
		m.scope, m.assigned = append(m.scope, 0), append(m.assigned, 0)
	}
	if m.maxLocals = max(m.maxLocals, len(m.scope)); m.maxLocals > Limit {
		m.fail(ErrLocals)
	}
	return v
}

// Param declares `this` or the next parameter, before any instruction.
func (m *Method) Param(t Type, debug Debug) Var {
	v := m.Declare(t, debug)
	m.setAssigned(m.vars[v].slot, v)
	m.frames.last = append(m.frames.last, t)
	return v
}

// Scope returns the present point.
func (m *Method) Scope() Scope { return Scope(len(m.scope)) }

// EndScope ends the variables that were declared since s, and frees their slots.
func (m *Method) EndScope(s Scope) {
	for slot := int(s); slot < len(m.scope); slot++ {
		if m.assigned[slot] != 0 {
			m.Offset()
			m.setAssigned(slot, 0)
		}
	}
	m.scope, m.assigned = m.scope[:s], m.assigned[:s]
}

// setAssigned records that a slot holds the value of v from here on, or with 0, none.
func (m *Method) setAssigned(slot int, v Var) {
	old := m.assigned[slot]
	if old == v {
		return
	}
	if was := &m.vars[old]; was.Name != "" && was.since < len(m.code) {
		m.ranges, m.fixed = append(m.ranges, liveRange{old, was.since, len(m.code)}), len(m.code)
	}
	m.assigned[slot], m.vars[v].since, m.saved = v, len(m.code), nil
}

// Load pushes a variable.
func (m *Method) Load(v Var) {
	if m.access(opLoad, opLoad0, v) {
		m.push(m.vars[v].typ)
	}
}

// Store pops a value into a variable.
func (m *Method) Store(v Var) {
	if m.access(opStore, opStore0, v) {
		m.pop(1)
		m.setAssigned(m.vars[v].slot, v)
	}
}

// access writes a load or a store. The first four slots have opcodes of their own, which start at short.
func (m *Method) access(op, short Op, v Var) bool {
	slot, variant := m.vars[v].slot, m.vars[v].typ.variant()
	switch {
	case slot < 4:
		return m.begin(short + 4*variant + Op(slot))
	case slot <= math.MaxUint8 && m.begin(op+variant):
		m.u1(slot)
	case m.begin(opWide):
		m.u1(int(op + variant))
		m.u2(slot)
	default:
		return false
	}
	return true
}

// Increment adds to an int variable.
func (m *Method) Increment(v Var, by int16) {
	switch slot := m.vars[v].slot; {
	case slot <= math.MaxUint8 && by == int16(int8(by)) && m.begin(opIncrement):
		m.u1(slot)
		m.u1(int(by))
	case m.begin(opWide):
		m.u1(int(opIncrement))
		m.u2(slot)
		m.u2(int(by))
	}
}

// Assigned reports whether a variable is in scope and has a value on every path to here.
func (m *Method) Assigned(v Var) bool {
	slot := m.vars[v].slot
	return m.settle() && slot < len(m.assigned) && m.assigned[slot] == v
}

// FreshSlots makes the variables of the present scope take slots that none has had yet.
func (m *Method) FreshSlots() {
	for len(m.scope) < m.maxLocals {
		m.scope, m.assigned = append(m.scope, 0), append(m.assigned, 0)
	}
}
