package asm

import (
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// Field reads or writes a field.
func (m *Method) Field(op Op, class, name, descriptor string) {
	if !m.Alive() {
		return
	}
	pops, result := 0, TypeOf(descriptor)
	if op == GetField || op == PutField {
		pops++
	}
	if op == PutStatic || op == PutField {
		pops, result = pops+1, Type{}
	}
	m.indexed(op, m.pool.Field(class, name, descriptor), pops, result)
}

// Invoke calls a method of a class, or of an interface.
func (m *Method) Invoke(op Op, class, name, descriptor string, isInterface bool) {
	if !m.begin(op) {
		return
	}
	m.u2(int(m.pool.Method(class, name, descriptor, isInterface)))
	params, result := splitMethod(descriptor)
	slots := m.pop(params)
	if op != InvokeStatic {
		receiver := m.top()
		m.pop(1)
		if name == "<init>" {
			m.initialize(receiver)
		}
	}
	if op == InvokeInterface {
		m.u2((slots + 1) << 8)
	}
	m.push(TypeOf(result))
}

// initialize gives every copy of an object its class, once a constructor has run (JVMS 4.10.1.9). `new` leaves its
// one copy on top; those that Spill made are out of scope by now.
func (m *Method) initialize(object Type) {
	if n := len(m.stack); n > 0 && m.stack[n-1] == object {
		m.stack[n-1] = Object(object.name)
	}
	if object.tag == tagUninitializedThis {
		m.vars[m.scope[0]].typ = Object(object.name)
	}
}

// InvokeDynamic calls a site that a bootstrap method, given as a handle, links with the arguments.
func (m *Method) InvokeDynamic(name, descriptor string, bootstrap classfile.Index, args ...classfile.Index) {
	params, result := splitMethod(descriptor)
	if m.simple(opInvokeDynamic, params, TypeOf(result)) {
		m.u2(int(m.pool.InvokeDynamic(name, descriptor, bootstrap, args...)))
		m.u2(0)
	}
}

// New pushes an object that no constructor has run on.
func (m *Method) New(class string) {
	if m.settle() {
		m.indexed(opNew, m.pool.Class(class), 0, Type{name: class, tag: tagUninitialized, site: uint16(len(m.code))})
	}
}

// CheckCast tests that the top value is null or of the class.
func (m *Method) CheckCast(class string) {
	if m.Alive() {
		m.indexed(opCheckCast, m.pool.Class(class), 1, Object(class))
	}
}

// InstanceOf replaces the top value by whether it is of the class.
func (m *Method) InstanceOf(class string) {
	if m.Alive() {
		m.indexed(opInstanceOf, m.pool.Class(class), 1, Type{tag: tagInt})
	}
}

// NewArray makes an array of the type that a descriptor gives, from as many sizes as dims says.
func (m *Method) NewArray(descriptor string, dims int) {
	if !m.Alive() {
		return
	}
	t := Object(descriptor)
	switch elem := TypeOf(descriptor[1:]); {
	case dims > 1:
		m.indexed(opNewMultiArray, m.pool.Class(descriptor), dims, t)
		m.u1(dims)
	case elem.tag == tagObject:
		m.indexed(opNewObjects, m.pool.Class(elem.name), 1, t)
	case m.simple(opNewPrimitives, 1, t):
		m.u1(4 + strings.IndexByte("ZCFDBSIJ", descriptor[1]))
	}
}

// ArrayLength replaces an array by its length.
func (m *Method) ArrayLength() { m.simple(opArrayLength, 1, Type{tag: tagInt}) }

// ArrayLoad replaces an array and an index by the element, whose type has the descriptor.
func (m *Method) ArrayLoad(elem string) { m.simple(opArrayLoad+arrayVariant(elem), 2, TypeOf(elem)) }

// ArrayStore takes an array, an index and a value, and stores it.
func (m *Method) ArrayStore(elem string) { m.simple(opArrayStore+arrayVariant(elem), 3, Type{}) }

func arrayVariant(elem string) Op {
	switch elem[0] {
	case 'Z', 'B':
		return 5
	case 'C':
		return 6
	case 'S':
		return 7
	}
	return TypeOf(elem).variant()
}

// MonitorEnter locks the top value.
func (m *Method) MonitorEnter() { m.simple(opMonitorEnter, 1, Type{}) }

// MonitorExit unlocks the top value.
func (m *Method) MonitorExit() { m.simple(opMonitorExit, 1, Type{}) }
