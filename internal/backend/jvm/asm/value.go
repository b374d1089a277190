package asm

import (
	"math"
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// Null pushes null.
func (m *Method) Null() { m.simple(opNull, 0, Type{tag: tagNull}) }

// Int pushes an int, by the shortest instruction, as Long, Float and Double do theirs.
func (m *Method) Int(v int32) {
	t := Type{tag: tagInt}
	switch {
	case v >= -1 && v <= 5:
		m.simple(opInt0+Op(v), 0, t)
	case v == int32(int8(v)):
		if m.simple(opByte, 0, t) {
			m.u1(int(v))
		}
	case v == int32(int16(v)):
		if m.simple(opShort, 0, t) {
			m.u2(int(v))
		}
	case m.Alive():
		m.constant(m.pool.Int(v), t)
	}
}

// Long pushes a long.
func (m *Method) Long(v int64) {
	if t := (Type{tag: tagLong}); v == 0 || v == 1 {
		m.simple(opLong0+Op(v), 0, t)
	} else if m.Alive() {
		m.constant(m.pool.Long(v), t)
	}
}

// Float pushes a float.
func (m *Method) Float(v float32) {
	if t := (Type{tag: tagFloat}); math.Float32bits(v) == 0 || v == 1 || v == 2 {
		m.simple(opFloat0+Op(v), 0, t)
	} else if m.Alive() {
		m.constant(m.pool.Float(v), t)
	}
}

// Double pushes a double.
func (m *Method) Double(v float64) {
	if t := (Type{tag: tagDouble}); math.Float64bits(v) == 0 || v == 1 {
		m.simple(opDouble0+Op(v), 0, t)
	} else if m.Alive() {
		m.constant(m.pool.Double(v), t)
	}
}

// String pushes a string.
func (m *Method) String(s string) {
	if m.Alive() {
		m.constant(m.pool.String(s), Object("java/lang/String"))
	}
}

// Class pushes the Class of a class or an array type.
func (m *Method) Class(name string) {
	if m.Alive() {
		m.constant(m.pool.Class(name), Object("java/lang/Class"))
	}
}

func (m *Method) constant(i classfile.Index, t Type) {
	switch {
	case t.Slots() == 2:
		m.indexed(opLdc2, i, 0, t)
	case i > math.MaxUint8:
		m.indexed(opLdcWide, i, 0, t)
	case m.simple(opLdc, 0, t):
		m.u1(int(i))
	}
}

// indexed is like simple, for an instruction that names a constant.
func (m *Method) indexed(op Op, i classfile.Index, pops int, result Type) {
	if m.simple(op, pops, result) {
		m.u2(int(i))
	}
}

// Binary applies an operator to the top two values.
func (m *Method) Binary(op Op) {
	if m.settle() {
		t := m.stack[len(m.stack)-2]
		m.simple(op+t.variant(), 2, t)
	}
}

// Negate changes the sign of the top value.
func (m *Method) Negate() {
	if m.settle() {
		m.simple(opNeg+m.top().variant(), 1, m.top())
	}
}

// Convert changes the top value, a number, to the primitive type of a descriptor.
func (m *Method) Convert(descriptor string) {
	if !m.settle() {
		return
	}
	t := TypeOf(descriptor)
	// Each of the four types has a row of three conversions, to the others.
	if from, to := m.top().variant(), t.variant(); to > from {
		m.simple(opIntToLong+3*from+to-1, 1, t)
	} else if to < from {
		m.simple(opIntToLong+3*from+to, 1, t)
	}
	if narrow := strings.Index("BCS", descriptor); narrow >= 0 {
		m.simple(opIntToByte+Op(narrow), 1, t)
	}
}

// Compare readies the top two values for a comparison, one of Eq to Le, and returns the test that decides it.
// NaN fails every comparison but Ne.
func (m *Method) Compare(relation Test) Test {
	if !m.settle() {
		return relation
	}
	op := opCompareLongs
	switch t := m.top(); t.tag {
	case tagInt:
		return ifIntsEq + relation - Eq
	case tagLong:
	case tagFloat, tagDouble:
		op = opCompareFloats + 2*Op(t.Slots()-1)
		if relation == Lt || relation == Le {
			op++ // the one that takes NaN for greater
		}
	default:
		return ifRefsEq + relation - Eq
	}
	m.simple(op, 2, Type{tag: tagInt})
	return relation
}
