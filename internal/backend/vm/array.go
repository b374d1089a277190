package vm

import (
	"fmt"
	"unsafe"

	"github.com/batak-lang/batak/internal/java/types"
)

// The elements of a primitive array follow its header. Those of a reference array are a Go slice, because the
// collector must know them for pointers; a short one lies in the same allocation.
type refArray struct {
	Object
	elems []*Object
}

func elementStorage(t types.Type) storage {
	switch t {
	case types.Boolean, types.Byte:
		return storeByte
	case types.Short:
		return storeShort
	case types.Char:
		return storeChar
	case types.Float:
		return storeFloat
	}
	return fieldStorage(t)
}

// size returns the bytes that one element takes.
func (s storage) size() int {
	switch s {
	case storeByte:
		return 1
	case storeShort, storeChar:
		return 2
	case storeInt, storeFloat:
		return 4
	case storeLong:
		return 8
	}
	return refSize
}

// NewArray returns an array of n elements of the class elem, all zero. n must not be negative.
func (m *Machine) NewArray(elem *Class, n int) *Object {
	if n > maxLength {
		panic(outOfMemory("Requested array size exceeds VM limit"))
	}
	size := headerSize + n*elem.asElement.size()
	m.charge(size)
	var o *Object
	if elem.asElement == storeRef {
		o = &allocateRefArray(n).Object
	} else {
		o = allocateWords((size + wordSize - 1) / wordSize)
	}
	o.class, o.length = m.arrayOf(elem), int32(n)
	return o
}

func allocateRefArray(n int) *refArray {
	switch {
	case n <= 3:
		return allocateShortArray[[3]*Object](n)
	case n <= 11:
		return allocateShortArray[[11]*Object](n)
	case n <= 17:
		return allocateShortArray[[17]*Object](n)
	}
	return &refArray{elems: make([]*Object, n)}
}

func allocateShortArray[Room any](n int) *refArray {
	p := new(struct {
		refArray
		room Room
	})
	p.elems = unsafe.Slice((**Object)(unsafe.Pointer(&p.room)), n)
	return &p.refArray
}

// Len returns the length of an array or a string.
func (o *Object) Len() int { return int(o.length) }

// has reports whether o is an array or a string with the index i.
func (o *Object) has(i int) bool { return o != nil && uint(i) < uint(o.length) }

// Refs returns the elements of an array of references. What is stored there must suit the array's class.
func (o *Object) Refs() []*Object { return (*refArray)(unsafe.Pointer(o)).elems }

// An Element is the Go type of the elements of a primitive array. A char is a uint16.
type Element interface {
	bool | int8 | byte | int16 | uint16 | int32 | int64 | float32 | float64
}

// Elements returns the elements of a primitive array.
func Elements[T Element](o *Object) []T {
	if elem := o.class.elem; elem == nil || elem.asElement == storeRef || elem.asElement.size() != int(unsafe.Sizeof(*new(T))) {
		panic(faultf("a native method took %s for an array of %T", o.class.name, *new(T)))
	}
	return view[T](o, headerSize, o.Len())
}

// view returns the n values that lie at offset in o.
func view[T Element](o *Object, offset, n int) []T {
	if n == 0 {
		return nil // the address would be that of the next allocation
	}
	return unsafe.Slice((*T)(o.at(offset)), n)
}

// element returns one element of any array.
func (o *Object) element(i int) Value {
	switch o.class.elem.asElement {
	case storeByte:
		return Int(int32(Elements[int8](o)[i]))
	case storeShort:
		return Int(int32(Elements[int16](o)[i]))
	case storeChar:
		return Int(int32(Elements[uint16](o)[i]))
	case storeInt:
		return Int(Elements[int32](o)[i])
	case storeFloat:
		return Float(Elements[float32](o)[i])
	case storeLong:
		return Long(Elements[int64](o)[i])
	}
	return Ref(o.Refs()[i])
}

// copyElements copies between arrays whose classes and bounds have been checked.
func copyElements(dst *Object, to int, src *Object, from, n int) {
	s := src.class.elem.asElement
	if s == storeRef {
		copy(dst.Refs()[to:to+n], src.Refs()[from:])
		return
	}
	size := s.size()
	copy(view[byte](dst, headerSize+to*size, n*size), view[byte](src, headerSize+from*size, n*size))
}

// newArrays returns an array of the class, with sizes[0] elements that are such arrays of the other sizes.
func (m *Machine) newArrays(class *Class, sizes []Value) *Object {
	o := m.NewArray(class.elem, int(sizes[0].bits))
	if len(sizes) > 1 {
		for i := range o.Refs() {
			o.Refs()[i] = m.newArrays(class.elem, sizes[1:])
		}
	}
	return o
}

// arraycopy is System.arraycopy.
func arraycopy(c Call) (Value, error) {
	src, from, dst, to, n := c.Ref(0), int(c.Int(1)), c.Ref(2), int(c.Int(3)), int(c.Int(4))
	if src.class != dst.class || src.class.elem == nil {
		if problem := copyMismatch(src.class, dst.class); problem != "" {
			return Value{}, c.Throw("java.lang.ArrayStoreException", "arraycopy: "+problem)
		}
	}
	if min(from, to, n) < 0 || from+n > src.Len() || to+n > dst.Len() {
		return Value{}, c.Throw("java.lang.ArrayIndexOutOfBoundsException", "arraycopy: "+copyOutOfBounds(src, from, dst, to, n))
	}
	if src.class.IsSubtypeOf(dst.class) {
		copyElements(dst, to, src, from, n)
		return Value{}, nil
	}
	for i, o := range src.Refs()[from : from+n] {
		if o != nil && !o.class.IsSubtypeOf(dst.class.elem) {
			return Value{}, c.Throw("java.lang.ArrayStoreException", "arraycopy: "+elementMismatch(src.class.elem, dst.class.elem))
		}
		dst.Refs()[to+i] = o
	}
	return Value{}, nil
}

func copyMismatch(src, dst *Class) string {
	switch {
	case src.elem == nil:
		return "source type " + src.name + " is not an array"
	case dst.elem == nil:
		return "destination type " + dst.name + " is not an array"
	case src.elem.IsPrimitive() || dst.elem.IsPrimitive():
		return fmt.Sprintf("type mismatch: can not copy %s[] into %s[]", elementKind(src), elementKind(dst))
	}
	return ""
}

func elementMismatch(src, dst *Class) string {
	if !dst.IsSubtypeOf(src) {
		return fmt.Sprintf("type mismatch: can not copy %s[] into %s[]", src.name, dst.name)
	}
	return fmt.Sprintf("element type mismatch: can not cast one of the elements of %s[] to the type of the destination array, %s",
		src.name, dst.name)
}

func copyOutOfBounds(src *Object, from int, dst *Object, to, n int) string {
	outside := func(what string, index int, array *Object) string {
		return fmt.Sprintf("%s index %d out of bounds for %s[%d]", what, index, elementKind(array.class), array.Len())
	}
	switch {
	case from < 0:
		return outside("source", from, src)
	case to < 0:
		return outside("destination", to, dst)
	case n < 0:
		return fmt.Sprintf("length %d is negative", n)
	case from+n > src.Len():
		return outside("last source", from+n, src)
	}
	return outside("last destination", to+n, dst)
}

func elementKind(array *Class) string {
	if array.elem.IsPrimitive() {
		return array.elem.name
	}
	return "object array"
}
