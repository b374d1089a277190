package classfile

import (
	"encoding/binary"
	"fmt"
	"math"
)

// Encode returns the class file. It fails if an edit has made something too
// large for the format.
func (c *Class) Encode() ([]byte, error) {
	w := writer{out: make([]byte, 0, c.roughSize())}
	w.u4(magic)
	w.u2(int(c.Minor), int(c.Major), len(c.Pool))
	for _, constant := range c.Pool {
		w.constant(constant)
	}
	w.u2(int(c.Flags), int(c.This), int(c.Super), len(c.Interfaces))
	for _, index := range c.Interfaces {
		w.u2(int(index))
	}
	for _, members := range [][]Member{c.Fields, c.Methods} {
		w.u2(len(members))
		for _, m := range members {
			w.u2(int(m.Flags), int(m.Name), int(m.Descriptor))
			w.attributes(m.Attributes)
		}
	}
	w.attributes(c.Attributes)
	if w.overflow {
		return nil, fmt.Errorf("class %s has a text or a table longer than %d", c.Name(), math.MaxUint16)
	}
	return w.out, nil
}

// roughSize is a little more than the size of the class file, so that encoding allocates once.
func (c *Class) roughSize() int {
	const header, member, constant = 24, 8, 5
	size := header + 2*len(c.Interfaces) + c.Attributes.size()
	for i := range c.Pool {
		size += constant + len(c.Pool[i].Raw) // a long or a double has two slots
	}
	for _, members := range [...][]Member{c.Fields, c.Methods} {
		for _, m := range members {
			size += member + m.Attributes.size()
		}
	}
	return size
}

func (a Attributes) size() (size int) {
	const header = 6
	for _, attribute := range a {
		size += header + len(attribute.Data)
	}
	return size
}

type writer struct {
	out      []byte
	overflow bool
}

func (w *writer) u2(values ...int) {
	for _, v := range values {
		w.overflow = w.overflow || v > math.MaxUint16
		w.out = binary.BigEndian.AppendUint16(w.out, uint16(v))
	}
}

func (w *writer) u4(v uint32) { w.out = binary.BigEndian.AppendUint32(w.out, v) }

func (w *writer) constant(c Constant) {
	if c.Tag == 0 {
		return
	}
	w.out = append(w.out, byte(c.Tag))
	switch c.Tag {
	case TagUtf8:
		w.u2(len(c.Raw))
		w.out = append(w.out, c.Raw...)
	case TagInteger, TagFloat:
		w.u4(uint32(c.Bits))
	case TagLong, TagDouble:
		w.out = binary.BigEndian.AppendUint64(w.out, c.Bits)
	case TagClass, TagString, TagMethodType, TagModule, TagPackage:
		w.u2(int(c.A))
	case TagMethodHandle:
		w.out = append(w.out, byte(c.Bits))
		w.u2(int(c.A))
	default:
		w.u2(int(c.A), int(c.B))
	}
}

func (w *writer) attributes(attributes Attributes) {
	w.u2(len(attributes))
	for _, a := range attributes {
		w.u2(int(a.Name))
		w.u4(uint32(len(a.Data)))
		w.out = append(w.out, a.Data...)
	}
}

// Append appends the attributes with their count, as an attribute that holds others has them.
func (a Attributes) Append(to []byte) []byte {
	w := writer{out: to}
	w.attributes(a)
	return w.out
}
