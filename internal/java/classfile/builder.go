package classfile

import (
	"encoding/binary"
	"errors"
	"math"
	"slices"
)

// MaxText is the greatest length of a name, a descriptor or a string, in bytes of modified UTF-8.
const MaxText = math.MaxUint16

// The limits that a Builder can run into.
var (
	ErrPoolFull    = errors.New("the constant pool is full")
	ErrTextTooLong = errors.New("a text is too long for the constant pool")
)

// A HandleKind is what a method handle does with its member (JVMS 5.4.3.5).
type HandleKind uint8

// The kinds of method handle.
const (
	HandleGetField HandleKind = 1 + iota
	HandleGetStatic
	HandlePutField
	HandlePutStatic
	HandleVirtual
	HandleStatic
	HandleSpecial
	HandleNew
	HandleInterface
)

// A Builder makes the constant pool of a new class, with each constant once, in the order in which they are first
// asked for. Past a limit it gives indexes that mean nothing, so a writer checks once, with Err.
type Builder struct {
	pool    Pool
	texts   map[string]text
	others  map[key]Index
	classes []string
	rows    map[string]Index // the rows of BootstrapMethods, by their bytes
	table   []byte
	err     error
}

// A text is a Utf8 constant, and the Class constant of that name if there is one: one lookup finds both.
type text struct{ utf8, class Index }

// A key is a constant that is no text. It has no padding, so that it is hashed as plain memory.
type key struct{ head, bits uint64 }

// NewBuilder returns a builder of an empty pool.
func NewBuilder() *Builder {
	return &Builder{pool: make(Pool, 1, 256), texts: make(map[string]text, 128), others: make(map[key]Index, 128), rows: map[string]Index{}}
}

// Reset empties the builder for another class. What Pool, Classes and BootstrapMethods returned is overwritten.
func (b *Builder) Reset() {
	clear(b.texts)
	clear(b.others)
	clear(b.rows)
	b.pool, b.classes, b.table, b.err = b.pool[:1], b.classes[:0], b.table[:0], nil
}

// Pool returns the constants so far.
func (b *Builder) Pool() Pool { return b.pool }

// Classes returns the names of the Class constants so far, in order.
func (b *Builder) Classes() []string { return b.classes }

// Err returns the first limit that was passed: ErrPoolFull or ErrTextTooLong.
func (b *Builder) Err() error { return b.err }

func (b *Builder) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

func (b *Builder) add(c Constant) Index {
	at := len(b.pool)
	b.pool = append(b.pool, c)
	if c.Tag == TagLong || c.Tag == TagDouble {
		b.pool = append(b.pool, Constant{})
	}
	if len(b.pool) > math.MaxUint16 {
		b.pool = b.pool[:at]
		b.fail(ErrPoolFull)
		return 0
	}
	return Index(at)
}

func (b *Builder) intern(c Constant) Index {
	k := key{uint64(c.Tag)<<32 | uint64(c.A)<<16 | uint64(c.B), c.Bits}
	i, ok := b.others[k]
	if !ok {
		i = b.add(c)
		b.others[k] = i
	}
	return i
}

// Text returns a Utf8 constant. The text is UTF-8, in which a lone surrogate has its three bytes.
func (b *Builder) Text(s string) Index {
	t, ok := b.texts[s]
	if !ok {
		raw := EncodeText(s)
		if len(raw) > MaxText {
			raw = ""
			b.fail(ErrTextTooLong)
		}
		t.utf8 = b.add(Constant{Tag: TagUtf8, Raw: raw})
		b.texts[s] = t
	}
	return t.utf8
}

// Class returns the constant of a class, by its internal name, or of an array type, by its descriptor.
func (b *Builder) Class(name string) Index {
	t := b.texts[name]
	if t.class == 0 && b.err == nil {
		t.utf8 = b.Text(name)
		t.class = b.add(Constant{Tag: TagClass, A: t.utf8})
		b.texts[name], b.classes = t, append(b.classes, name)
	}
	return t.class
}

// String returns the constant of a java.lang.String.
func (b *Builder) String(s string) Index { return b.intern(Constant{Tag: TagString, A: b.Text(s)}) }

// Int returns the constant of an int, or of a narrower value.
func (b *Builder) Int(v int32) Index {
	return b.intern(Constant{Tag: TagInteger, Bits: uint64(uint32(v))})
}

// Long returns the constant of a long.
func (b *Builder) Long(v int64) Index { return b.intern(Constant{Tag: TagLong, Bits: uint64(v)}) }

// Float returns the constant of a float. Every NaN is the canonical one, whichever machine computed it.
func (b *Builder) Float(v float32) Index {
	bits := math.Float32bits(v)
	if math.IsNaN(float64(v)) {
		bits = 0x7FC00000
	}
	return b.intern(Constant{Tag: TagFloat, Bits: uint64(bits)})
}

// Double is like Float.
func (b *Builder) Double(v float64) Index {
	bits := math.Float64bits(v)
	if math.IsNaN(v) {
		bits = 0x7FF8000000000000
	}
	return b.intern(Constant{Tag: TagDouble, Bits: bits})
}

// NameAndType returns the constant of a member's name and descriptor.
func (b *Builder) NameAndType(name, descriptor string) Index {
	return b.intern(Constant{Tag: TagNameAndType, A: b.Text(name), B: b.Text(descriptor)})
}

// Field returns a reference to a field.
func (b *Builder) Field(class, name, descriptor string) Index {
	return b.intern(Constant{Tag: TagField, A: b.Class(class), B: b.NameAndType(name, descriptor)})
}

// Method returns a reference to a method of a class or of an interface.
func (b *Builder) Method(class, name, descriptor string, isInterface bool) Index {
	tag := TagMethod
	if isInterface {
		tag = TagInterfaceMethod
	}
	return b.intern(Constant{Tag: tag, A: b.Class(class), B: b.NameAndType(name, descriptor)})
}

// MethodType returns the constant of a method descriptor.
func (b *Builder) MethodType(descriptor string) Index {
	return b.intern(Constant{Tag: TagMethodType, A: b.Text(descriptor)})
}

// Handle returns a method handle of what Field or Method returned.
func (b *Builder) Handle(kind HandleKind, member Index) Index {
	return b.intern(Constant{Tag: TagMethodHandle, A: member, Bits: uint64(kind)})
}

// InvokeDynamic returns a call site that a bootstrap method, given as a handle, links with these arguments.
func (b *Builder) InvokeDynamic(name, descriptor string, bootstrap Index, args ...Index) Index {
	start := len(b.table)
	b.table = binary.BigEndian.AppendUint16(b.table, uint16(bootstrap))
	b.table = binary.BigEndian.AppendUint16(b.table, uint16(len(args)))
	for _, arg := range args {
		b.table = binary.BigEndian.AppendUint16(b.table, uint16(arg))
	}
	row, ok := b.rows[string(b.table[start:])]
	if ok {
		b.table = b.table[:start]
	} else {
		row = Index(len(b.rows))
		b.rows[string(b.table[start:])] = row
	}
	return b.intern(Constant{Tag: TagInvokeDynamic, A: row, B: b.NameAndType(name, descriptor)})
}

// BootstrapMethods returns the data of the attribute of that name, or nil if the class needs none.
func (b *Builder) BootstrapMethods() []byte {
	if len(b.rows) == 0 {
		return nil
	}
	return slices.Concat(binary.BigEndian.AppendUint16(nil, uint16(len(b.rows))), b.table)
}

// Attribute returns an attribute of the given name.
func (b *Builder) Attribute(name string, data []byte) Attribute { return Attribute{b.Text(name), data} }
