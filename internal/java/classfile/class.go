// Package classfile reads, edits and writes the JVM's class files.
//
// A Class mirrors the file: it names things by their place in the constant
// pool, and keeps attributes as bytes. So whatever Parse accepts, Encode gives
// back exactly, attributes of future Java versions included. Parse checks every
// length, and every reference outside attributes; an attribute is checked by
// the accessor that decodes it.
package classfile

import (
	"errors"
	"fmt"
)

const magic = 0xCAFEBABE

// Flags are the access flags of a class or a member.
type Flags uint16

// The flags. Some bits mean one thing on a field and another on a method.
const (
	Public       Flags = 0x0001
	Private      Flags = 0x0002
	Protected    Flags = 0x0004
	Static       Flags = 0x0008
	Final        Flags = 0x0010
	Super        Flags = 0x0020
	Synchronized Flags = 0x0020
	Bridge       Flags = 0x0040
	Volatile     Flags = 0x0040
	Varargs      Flags = 0x0080
	Transient    Flags = 0x0080
	Native       Flags = 0x0100
	Interface    Flags = 0x0200
	Abstract     Flags = 0x0400
	Strict       Flags = 0x0800
	Synthetic    Flags = 0x1000
	Annotation   Flags = 0x2000
	Enum         Flags = 0x4000
	Module       Flags = 0x8000
	Mandated     Flags = 0x8000
)

// Has reports whether any of the flags in mask is set.
func (f Flags) Has(mask Flags) bool { return f&mask != 0 }

// A Class is one class file. Class names are internal: java/util/Map$Entry.
type Class struct {
	Minor, Major    uint16
	Pool            Pool
	Flags           Flags
	This, Super     Index // Super is 0 for Object and for a module
	Interfaces      []Index
	Fields, Methods []Member
	Attributes      Attributes
}

// A Member is a field or a method.
type Member struct {
	Flags            Flags
	Name, Descriptor Index
	Attributes       Attributes
}

// Name returns the class's internal name.
func (c *Class) Name() string { return c.Pool.ClassName(c.This) }

// SuperName returns the name of the superclass, or "" if there is none.
func (c *Class) SuperName() string { return c.Pool.ClassName(c.Super) }

// InterfaceNames returns the names of the direct superinterfaces.
func (c *Class) InterfaceNames() []string {
	names := make([]string, len(c.Interfaces))
	for i, index := range c.Interfaces {
		names[i] = c.Pool.ClassName(index)
	}
	return names
}

// Parse reads a class file. The result's texts and attributes share memory with data, which must not change.
func Parse(data []byte) (*Class, error) { return new(Parser).Parse(data) }

// A Parser reads class files one after another, into the same tables.
type Parser struct {
	pool       Pool
	members    []Member
	attributes Attributes
}

// Parse is [Parse], but of the result only the texts and the attributes' data outlast the next call.
func (p *Parser) Parse(data []byte) (*Class, error) {
	p.members, p.attributes = p.members[:0], p.attributes[:0]
	r := &Reader{data: data, pool: p.pool[:0]}
	if r.U4() != magic {
		return nil, errors.New("not a class file: it does not start with CAFEBABE")
	}
	c := &Class{Minor: r.U2(), Major: r.U2()}
	r.readPool()
	c.Pool, p.pool = r.pool, r.pool
	c.Flags = Flags(r.U2())
	c.This, c.Super = r.Index(TagClass), r.Optional(TagClass)
	c.Interfaces = list(r, func() Index { return r.Index(TagClass) })
	c.Fields, c.Methods = p.readMembers(r), p.readMembers(r)
	c.Attributes = r.Attributes()
	if err := r.End(); err != nil {
		return nil, fmt.Errorf("damaged class file: %w", err)
	}
	return c, nil
}

func (p *Parser) readMembers(r *Reader) []Member {
	return listIn(&p.members, r, func() Member {
		return Member{Flags(r.U2()), r.Index(TagUtf8), r.Index(TagUtf8), listIn(&p.attributes, r, r.attribute)}
	})
}
