package vm

import (
	"reflect"
	"unsafe"

	"github.com/batak-lang/batak/internal/java/types"
)

// An instance grows both ways from its header: references downwards, primitives upwards.
//
//	ref 1 | ref 0 | class | hash, int 0 | long 0 | int 1, int 2
//	              ^ *Object
//
// A subclass can add to either end without moving a field, and every instance has the Go type
// struct{ [r]*Object; [w]uint64 }, which tells the collector exactly where the references are.

// A layout is the space that a class and its superclasses have handed out.
type layout struct {
	refs  int
	words int // from the header on
	gap   int // the offset of four spare bytes, or 0
}

// storage is the form in which a field or an element holds its value.
type storage uint8

const (
	storeRef  storage = iota
	storeInt          // as a field, also any narrower type
	storeLong         // also a double, and as a field a float
	storeByte         // also a boolean
	storeShort
	storeChar
	storeFloat
)

func fieldStorage(t types.Type) storage {
	switch t {
	case types.Boolean, types.Byte, types.Short, types.Char, types.Int:
		return storeInt
	case types.Long, types.Float, types.Double:
		return storeLong
	}
	return storeRef
}

// A field is a declared field, or a hidden one that holds an enclosing instance or a captured variable.
type field struct {
	owner   *Class
	symbol  *types.Field // nil for a hidden field
	storage storage
	offset  int
	static  *Value
}

func (f *field) get(o *Object) Value {
	switch p := o.at(f.offset); f.storage {
	case storeInt:
		return Int(*(*int32)(p))
	case storeLong:
		return Long(*(*int64)(p))
	default:
		return Ref(*(**Object)(p))
	}
}

func (f *field) set(o *Object, v Value) {
	switch p := o.at(f.offset); f.storage {
	case storeInt:
		*(*int32)(p) = v.Int()
	case storeLong:
		*(*int64)(p) = v.bits
	default:
		*(**Object)(p) = v.ref
	}
}

// place returns the offset of a new field.
func (l *layout) place(s storage) int {
	if s == storeRef {
		l.refs++
		return -l.refs * refSize
	}
	if offset := l.gap; s == storeInt && offset != 0 {
		l.gap = 0
		return offset
	}
	offset := l.words * wordSize
	l.words++
	if s == storeInt {
		l.gap = offset + wordSize/2
	}
	return offset
}

// layOut gives c its fields, once.
func (m *Machine) layOut(c *Class) {
	if c.allocate != nil {
		return
	}
	c.layout = layout{words: headerSize / wordSize, gap: int(unsafe.Offsetof(Object{}.length))}
	if c.super != nil {
		m.layOut(c.super)
		c.layout = c.super.layout
	}
	if c.symbol != nil {
		c.fields = map[string]*field{}
		for _, symbol := range c.symbol.Members().Fields {
			c.fields[symbol.Name] = c.addField(symbol, fieldStorage(symbol.Type))
		}
		if c.symbol.Nesting == types.Member && c.symbol.IsInner() {
			c.outer = c.addField(nil, storeRef)
		}
	}
	for _, v := range capturedBy(c) {
		c.captures = append(c.captures, capture{v, c.addField(nil, v.storage())})
	}
	c.size = c.layout.refs*refSize + c.layout.words*wordSize
	c.allocate = allocator(c.layout)
	if c.inLibrary() && c.name == "java.lang.StringBuilder" {
		c.allocate, c.size = allocateBuilder, int(unsafe.Sizeof(builder{}))
	}
}

func (c *Class) addField(symbol *types.Field, s storage) *field {
	f := &field{owner: c, symbol: symbol, storage: s}
	if symbol != nil && symbol.Flags.Has(types.Static) {
		f.static = new(Value)
		return f
	}
	f.offset = c.layout.place(s)
	c.stored = append(c.stored, f)
	return f
}

// newInstance returns a blank instance of c, which has been laid out.
func (m *Machine) newInstance(c *Class) *Object {
	m.charge(c.size)
	o := c.allocate()
	o.class = c
	return o
}

// allocator returns a function that allocates room for l. The common shapes have Go types that were compiled in.
func allocator(l layout) func() *Object {
	var allocate func() *Object
	switch {
	case l.refs == 0:
		return func() *Object { return allocateWords(l.words) }
	case l.refs == 1:
		allocate = allocatorWith[[1]*Object](l.words)
	case l.refs == 2:
		allocate = allocatorWith[[2]*Object](l.words)
	case l.refs == 3:
		allocate = allocatorWith[[3]*Object](l.words)
	case l.refs == 4:
		allocate = allocatorWith[[4]*Object](l.words)
	case l.refs <= 6:
		allocate = allocatorWith[[6]*Object](l.words)
	case l.refs <= 10:
		allocate = allocatorWith[[10]*Object](l.words)
	}
	if allocate != nil {
		return allocate
	}
	t := reflect.StructOf([]reflect.StructField{
		{Name: "Refs", Type: reflect.ArrayOf(l.refs, reflect.TypeFor[*Object]())},
		{Name: "Words", Type: reflect.ArrayOf(l.words, reflect.TypeFor[uint64]())},
	})
	header := t.Field(1).Offset
	return func() *Object { return (*Object)(unsafe.Add(reflect.New(t).UnsafePointer(), header)) }
}

func allocatorWith[Refs any](words int) func() *Object {
	switch {
	case words == 2:
		return allocateShape[Refs, [2]uint64]
	case words == 3:
		return allocateShape[Refs, [3]uint64]
	case words == 4:
		return allocateShape[Refs, [4]uint64]
	case words <= 6:
		return allocateShape[Refs, [6]uint64]
	case words <= 10:
		return allocateShape[Refs, [10]uint64]
	}
	return nil
}

func allocateShape[Refs, Words any]() *Object {
	p := new(struct {
		_     Refs
		words Words
	})
	return (*Object)(unsafe.Pointer(&p.words))
}

// allocateWords allocates an object that holds no references.
func allocateWords(n int) *Object {
	return (*Object)(unsafe.Pointer(unsafe.SliceData(make([]uint64, n))))
}
