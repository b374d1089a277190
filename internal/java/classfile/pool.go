package classfile

import (
	"math"
	"slices"

	systext "github.com/batak-lang/batak/internal/sys/text"
)

// An Index is a place in the constant pool. 0 refers to nothing.
type Index uint16

// A Tag is the kind of a constant.
type Tag uint8

// The kinds of constant, with what a Constant's A and B refer to.
const (
	TagUtf8            Tag = 1
	TagInteger         Tag = 3
	TagFloat           Tag = 4
	TagLong            Tag = 5
	TagDouble          Tag = 6
	TagClass           Tag = 7  // the name
	TagString          Tag = 8  // the text
	TagField           Tag = 9  // the class; the name and type
	TagMethod          Tag = 10 // likewise
	TagInterfaceMethod Tag = 11 // likewise
	TagNameAndType     Tag = 12 // the name; the descriptor
	TagMethodHandle    Tag = 15 // the member; Bits is the kind of handle
	TagMethodType      Tag = 16 // the descriptor
	TagDynamic         Tag = 17 // a row of BootstrapMethods; the name and type
	TagInvokeDynamic   Tag = 18 // likewise
	TagModule          Tag = 19 // the name
	TagPackage         Tag = 20 // the name
)

// A Constant is one entry of the pool.
type Constant struct {
	Tag  Tag
	A, B Index
	Bits uint64 // of a number, as stored
	Raw  string // of a Utf8, in modified UTF-8
}

// A Pool is a class's constants. Entry 0, and the one after a long or a double,
// is the zero Constant.
type Pool []Constant

// At returns a constant, or the zero Constant if there is none at i.
func (p Pool) At(i Index) Constant {
	if int(i) >= len(p) {
		return Constant{}
	}
	return p[i]
}

// Text returns the text of a Utf8 constant, or "" for any other.
func (p Pool) Text(i Index) string { return DecodeText(p.At(i).Raw) }

// ClassName returns the name in a Class constant, or "" for index 0.
func (p Pool) ClassName(i Index) string { return p.Text(p.At(i).A) }

// Ref returns what a field or method constant names.
func (p Pool) Ref(i Index) (class, name, descriptor string) {
	ref := p.At(i)
	member := p.At(ref.B)
	return p.ClassName(ref.A), p.Text(member.A), p.Text(member.B)
}

// AddText appends a Utf8 constant.
func (p *Pool) AddText(text string) (Index, error) {
	if len(*p) >= math.MaxUint16 {
		return 0, ErrPoolFull
	}
	*p = append(*p, Constant{Tag: TagUtf8, Raw: EncodeText(text)})
	return Index(len(*p) - 1), nil
}

func (r *Reader) readPool() {
	count := int(r.U2())
	r.pool = append(slices.Grow(r.pool, 1+min(count, len(r.data)/3)), Constant{})
	for len(r.pool) < count && r.err == nil {
		c := r.constant()
		r.pool = append(r.pool, c)
		if c.Tag == TagLong || c.Tag == TagDouble {
			r.pool = append(r.pool, Constant{})
		}
	}
	if len(r.pool) != count {
		r.Failf("its constant pool does not have the size that it states")
	}
	for _, c := range r.pool {
		r.checkConstant(c)
	}
}

func (r *Reader) constant() Constant {
	c := Constant{Tag: Tag(r.U1())}
	switch c.Tag {
	case TagUtf8:
		c.Raw = systext.String(r.Bytes(int(r.U2())))
	case TagInteger, TagFloat:
		c.Bits = uint64(r.U4())
	case TagLong, TagDouble:
		c.Bits = uint64(r.U4())<<32 | uint64(r.U4())
	case TagClass, TagString, TagMethodType, TagModule, TagPackage:
		c.A = Index(r.U2())
	case TagField, TagMethod, TagInterfaceMethod, TagNameAndType, TagDynamic, TagInvokeDynamic:
		c.A, c.B = Index(r.U2()), Index(r.U2())
	case TagMethodHandle:
		c.Bits, c.A = uint64(r.U1()), Index(r.U2())
	default:
		r.Failf("constant %d has the unknown tag %d", len(r.pool), c.Tag)
	}
	return c
}

func (r *Reader) checkConstant(c Constant) {
	switch c.Tag {
	case TagClass, TagString, TagMethodType, TagModule, TagPackage:
		r.expect(c.A, TagUtf8)
	case TagField, TagMethod, TagInterfaceMethod:
		r.expect(c.A, TagClass)
		r.expect(c.B, TagNameAndType)
	case TagNameAndType:
		r.expect(c.A, TagUtf8)
		r.expect(c.B, TagUtf8)
	case TagDynamic, TagInvokeDynamic:
		r.expect(c.B, TagNameAndType)
	case TagMethodHandle:
		if tag := r.pool.At(c.A).Tag; tag != TagField && tag != TagInterfaceMethod {
			r.expect(c.A, TagMethod)
		}
	}
}
