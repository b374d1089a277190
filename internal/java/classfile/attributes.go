package classfile

import (
	"fmt"
	"slices"
)

// An Attribute is a name and undecoded data.
type Attribute struct {
	Name Index
	Data []byte
}

// Attributes belong to a class, a member, a record component or a method's code.
type Attributes []Attribute

// Attribute returns the data of the attribute with the given name.
func (c *Class) Attribute(in Attributes, name string) (data []byte, ok bool) {
	for _, a := range in {
		if c.Pool.At(a.Name).Raw == name {
			return a.Data, true
		}
	}
	return nil, false
}

// decode reads the named attribute. An absent one gives the zero value.
func decode[T any](c *Class, in Attributes, name string, read func(*Reader) T) (T, error) {
	var zero T
	data, ok := c.Attribute(in, name)
	if !ok {
		return zero, nil
	}
	r := c.Pool.Reader(data)
	value := read(r)
	if err := r.End(); err != nil {
		return zero, fmt.Errorf("damaged %s attribute in class %s: %w", name, c.Name(), err)
	}
	return value, nil
}

func (r *Reader) text() string      { return r.pool.Text(r.Index(TagUtf8)) }
func (r *Reader) className() string { return r.pool.ClassName(r.Index(TagClass)) }
func (r *Reader) classes() []string { return list(r, r.className) }

// Signature returns the generic signature among the attributes, or "".
func (c *Class) Signature(in Attributes) (string, error) {
	return decode(c, in, "Signature", (*Reader).text)
}

// Exceptions returns the classes in a method's throws clause.
func (c *Class) Exceptions(method Attributes) ([]string, error) {
	return decode(c, method, "Exceptions", (*Reader).classes)
}

// ConstantValue returns a field's constant, or the zero Constant. The text of a
// string is c.Pool.Text(constant.A).
func (c *Class) ConstantValue(field Attributes) (Constant, error) {
	return decode(c, field, "ConstantValue", func(r *Reader) Constant {
		value := c.Pool.At(Index(r.U2()))
		if !slices.Contains([]Tag{TagInteger, TagFloat, TagLong, TagDouble, TagString}, value.Tag) {
			r.Failf("it is neither a number nor a string")
		}
		return value
	})
}

// An InnerClass describes a nested class that a class declares, is, or uses.
type InnerClass struct {
	Inner string
	Outer string // empty for a local or anonymous class
	Name  string // the simple name; empty for an anonymous class
	Flags Flags  // as in the source
}

// InnerClasses returns the table of nested classes.
func (c *Class) InnerClasses() ([]InnerClass, error) {
	return decode(c, c.Attributes, "InnerClasses", func(r *Reader) []InnerClass {
		return list(r, func() InnerClass {
			return InnerClass{r.className(), c.Pool.ClassName(r.Optional(TagClass)), c.Pool.Text(r.Optional(TagUtf8)), Flags(r.U2())}
		})
	})
}

// A Component is one component of a record.
type Component struct {
	Name, Descriptor string
	Attributes       Attributes
}

// Record returns a record's components. It is nil only if c is no record.
func (c *Class) Record() ([]Component, error) {
	return decode(c, c.Attributes, "Record", func(r *Reader) []Component {
		components := []Component{}
		r.Table(func() { components = append(components, Component{r.text(), r.text(), r.Attributes()}) })
		return components
	})
}

// PermittedSubclasses returns the classes that may extend a sealed class.
func (c *Class) PermittedSubclasses() ([]string, error) {
	return decode(c, c.Attributes, "PermittedSubclasses", (*Reader).classes)
}

// SourceFile returns the file name that stack traces show, or "".
func (c *Class) SourceFile() (string, error) {
	return decode(c, c.Attributes, "SourceFile", (*Reader).text)
}
