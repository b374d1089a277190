package vm

import (
	"math"
	"unsafe"
)

// An Object is the header of a Java object, and a nil *Object is null. The fields or elements lie around the
// header in the same allocation, so an Object is never copied.
//
// The collector need not see the pointer to the class, since the Machine keeps every class alive.
// An object without references is therefore never scanned.
type Object struct {
	class  *Class
	hash   int32 // the identity hash code; 0 until it is asked for
	length int32 // of an array or a string; an instance keeps a field here
}

const (
	wordSize   = 8
	headerSize = 2 * wordSize
	refSize    = int(unsafe.Sizeof((*Object)(nil)))
)

// Class returns the class of o.
func (o *Object) Class() *Class { return o.class }

// at returns the address of a field or element of o.
func (o *Object) at(offset int) unsafe.Pointer { return unsafe.Add(unsafe.Pointer(o), offset) }

// A Value is an argument, a result, a static field or a register: a primitive or a reference, as its type says.
// Every integral type is held as an int64, and a float as the double of the same value, so widening costs nothing.
type Value struct {
	bits int64
	ref  *Object
}

// Int returns an int, short, char or byte as a Value.
func Int(v int32) Value { return Value{bits: int64(v)} }

// Long returns a long as a Value.
func Long(v int64) Value { return Value{bits: v} }

// Float returns a float as a Value.
func Float(v float32) Value { return Double(float64(v)) }

// Double returns a double as a Value.
func Double(v float64) Value { return Value{bits: int64(math.Float64bits(v))} }

// Bool returns a boolean as a Value.
func Bool(v bool) Value {
	if v {
		return Value{bits: 1}
	}
	return Value{}
}

// Ref returns a reference as a Value.
func Ref(o *Object) Value { return Value{ref: o} }

// Int returns v as an int, short, char or byte.
func (v Value) Int() int32 { return int32(v.bits) }

// Long returns v as a long.
func (v Value) Long() int64 { return v.bits }

// Float returns v as a float.
func (v Value) Float() float32 { return float32(v.Double()) }

// Double returns v as a double.
func (v Value) Double() float64 { return math.Float64frombits(uint64(v.bits)) }

// Bool returns v as a boolean.
func (v Value) Bool() bool { return v.bits != 0 }

// Ref returns v as a reference.
func (v Value) Ref() *Object { return v.ref }

// A handle is a Java object that holds a Go value.
type handle struct {
	Object
	value any
}

// Wrap returns an Object that holds x, so that a native method can keep Go state in a Java field.
func (m *Machine) Wrap(x any) *Object { return m.newHandle(m.objectClass, x) }

func (m *Machine) newHandle(class *Class, x any) *Object {
	m.charge(int(unsafe.Sizeof(handle{})))
	h := &handle{Object{class: class}, x}
	return &h.Object
}

// Unwrap returns what o holds. It must have come from Wrap.
func (o *Object) Unwrap() any { return (*handle)(unsafe.Pointer(o)).value }

// Mirror returns the java.lang.Class that stands for c.
func (m *Machine) Mirror(c *Class) *Object {
	if c.mirror == nil {
		c.mirror = m.newHandle(m.Class("java.lang.Class"), c)
	}
	return c.mirror
}

// Mirrored returns the class that o, a java.lang.Class, stands for.
func (o *Object) Mirrored() *Class { return o.Unwrap().(*Class) }

// identityHash numbers objects in the order in which they are asked, so a program prints the same on every run.
func (m *Machine) identityHash(o *Object) int32 {
	for o.hash == 0 {
		m.hashSeed ^= m.hashSeed << 13 // Marsaglia's xorshift
		m.hashSeed ^= m.hashSeed >> 17
		m.hashSeed ^= m.hashSeed << 5
		o.hash = int32(m.hashSeed >> 1)
	}
	return o.hash
}

// clone returns a shallow copy of an array or an instance.
func (m *Machine) clone(o *Object) *Object {
	if elem := o.class.elem; elem != nil {
		dup := m.NewArray(elem, o.Len())
		copyElements(dup, 0, o, 0, o.Len())
		return dup
	}
	dup := m.newInstance(o.class)
	for c := o.class; c != nil; c = c.super {
		for _, f := range c.stored {
			f.set(dup, f.get(o))
		}
	}
	return dup
}
