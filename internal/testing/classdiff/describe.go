package classdiff

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// An element is a class, a member or a record component.
type element struct {
	kind    string
	facts   map[string]string // most are named after their attributes
	members map[string]*element
}

// A describer turns one class file into elements.
type describer struct {
	class *classfile.Class
	pool  classfile.Pool
	err   error
}

// describe returns nil for a class that has no file.
func describe(data []byte) (*element, error) {
	if data == nil {
		return nil, nil
	}
	c, err := classfile.Parse(data)
	if err != nil {
		return nil, err
	}
	d := &describer{class: c, pool: c.Pool}
	e := d.element(kindOf("class", c.Flags), c.Attributes)
	e.facts["flags"] = flags(c.Flags)
	e.facts["superclass"] = c.SuperName()
	e.facts["interfaces"] = list(c.InterfaceNames())
	e.members = map[string]*element{}
	d.members(e, "field", c.Fields)
	d.members(e, "method", c.Methods)
	d.innerClasses(e)
	d.record(e)
	return e, d.err
}

func kindOf(plain string, f classfile.Flags) string {
	if f.Has(classfile.Synthetic) {
		return "synthetic " + plain
	}
	return plain
}

func flags(f classfile.Flags) string { return fmt.Sprintf("%#04x", uint16(f)) }
func list(items []string) string     { return strings.Join(items, ", ") }

func set(items []string) string {
	slices.Sort(items)
	return list(slices.Compact(items))
}

// members also notes the order of those that the source declares: programs that walk over fields depend on it.
func (d *describer) members(class *element, kind string, members []classfile.Member) {
	var order []string
	for _, m := range members {
		name := d.pool.Text(m.Name)
		key := name + " " + d.pool.Text(m.Descriptor)
		e := d.element(memberKind(kind, name, m.Flags), m.Attributes)
		e.facts["flags"] = flags(m.Flags)
		if class.members[key] != nil {
			d.err = errors.Join(d.err, fmt.Errorf("%s is declared twice", key))
		}
		class.members[key] = e
		if !m.Flags.Has(classfile.Synthetic) && name != "<clinit>" {
			order = append(order, key)
		}
	}
	class.facts["order of "+kind+"s"] = list(order)
}

func memberKind(plain, name string, f classfile.Flags) string {
	switch {
	case name == "<init>":
		return "constructor"
	case name == "<clinit>":
		return "initialiser"
	case plain == "method" && f.Has(classfile.Bridge):
		return "bridge"
	case f.Has(classfile.Synthetic) && strings.HasPrefix(name, "lambda$"):
		return "lambda"
	}
	return kindOf(plain, f)
}

// innerClasses takes the rows that reflection reads: the class's own, and its members' in order. The rest of the table
// depends on which classes the instructions happen to name.
func (d *describer) innerClasses(class *element) {
	table, err := d.class.InnerClasses()
	d.err = errors.Join(d.err, err)
	var members []string
	for _, row := range table {
		text := fmt.Sprintf("%s (%q in %q, %s)", row.Inner, row.Name, row.Outer, flags(row.Flags))
		switch d.class.Name() {
		case row.Inner:
			class.facts["InnerClasses, itself"] = text
		case row.Outer:
			members = append(members, text)
		}
	}
	class.facts["InnerClasses, members"] = list(members)
}

func (d *describer) record(class *element) {
	components, err := d.class.Record()
	d.err = errors.Join(d.err, err)
	if components == nil {
		return
	}
	var order []string
	for _, c := range components {
		order = append(order, c.Name+" "+c.Descriptor)
		class.members[c.Name] = d.element("record component", c.Attributes)
	}
	class.facts["Record"] = "(" + list(order) + ")"
}

func (d *describer) element(kind string, attributes classfile.Attributes) *element {
	e := &element{kind: kind, facts: map[string]string{}}
	for _, a := range attributes {
		name, r := d.pool.Text(a.Name), d.pool.Reader(a.Data)
		switch name {
		case "InnerClasses", "Record", "BootstrapMethods":
			continue
		case "Code":
			d.code(e, r.Code())
		default:
			e.facts[name] = d.attribute(name, r, len(a.Data))
		}
		d.end(name, r)
	}
	return e
}

func (d *describer) end(attribute string, r *classfile.Reader) {
	if err := r.End(); err != nil {
		d.err = errors.Join(d.err, fmt.Errorf("%s: %w", attribute, err))
	}
}

// attribute spells out an attribute's data (JVMS 4.7).
func (d *describer) attribute(name string, r *classfile.Reader, size int) string {
	class := func() string { return d.pool.ClassName(r.Index(classfile.TagClass)) }
	annotation := func() string { return d.annotation(r) }
	switch name {
	case "Signature", "SourceFile":
		return d.text(r)
	case "ConstantValue":
		return d.constant(r)
	case "NestHost":
		return class()
	case "NestMembers":
		return set(table(r, class))
	case "Exceptions", "PermittedSubclasses":
		return list(table(r, class))
	case "EnclosingMethod":
		outer, method := class(), d.pool.At(r.Optional(classfile.TagNameAndType))
		return outer + "." + d.pool.Text(method.A) + d.pool.Text(method.B)
	case "MethodParameters":
		return shortTable(r, func() string {
			return d.pool.Text(r.Optional(classfile.TagUtf8)) + " " + flags(classfile.Flags(r.U2()))
		})
	case "AnnotationDefault":
		return d.value(r)
	case "RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations":
		return list(table(r, annotation))
	case "RuntimeVisibleParameterAnnotations", "RuntimeInvisibleParameterAnnotations":
		return shortTable(r, func() string { return "[" + list(table(r, annotation)) + "]" })
	case "RuntimeVisibleTypeAnnotations", "RuntimeInvisibleTypeAnnotations":
		return d.typeAnnotations(r)
	}
	return fmt.Sprintf("present %x", r.Bytes(size))
}

// code notes what a debugger gets: the lines on which it can stop, and the variables that it can show.
func (d *describer) code(method *element, code classfile.Code) {
	var lines []int
	variables := map[string][]string{}
	for _, a := range code.Attributes {
		name, r := d.pool.Text(a.Name), d.pool.Reader(a.Data)
		switch name {
		case "LineNumberTable":
			r.Table(func() {
				r.U2() // the first instruction
				lines = append(lines, int(r.U2()))
			})
		case "LocalVariableTable", "LocalVariableTypeTable":
			r.Table(func() {
				r.U4() // the range of instructions
				variables[name] = append(variables[name], d.text(r)+" "+d.text(r))
				r.U2() // the slot
			})
		default:
			continue
		}
		d.end(name, r)
	}
	slices.Sort(lines)
	method.facts["lines"] = fmt.Sprint(slices.Compact(lines))
	for name, all := range variables {
		method.facts[name] = set(all)
	}
}

func (d *describer) text(r *classfile.Reader) string { return d.pool.Text(r.Index(classfile.TagUtf8)) }

func (d *describer) constant(r *classfile.Reader) string {
	i := classfile.Index(r.U2())
	switch c := d.pool.At(i); c.Tag {
	case classfile.TagUtf8:
		return strconv.Quote(d.pool.Text(i))
	case classfile.TagString:
		return strconv.Quote(d.pool.Text(c.A))
	default:
		return fmt.Sprintf("%#x (tag %d)", c.Bits, c.Tag)
	}
}

// table reads rows after a count of two bytes.
func table(r *classfile.Reader, row func() string) (rows []string) {
	r.Table(func() { rows = append(rows, row()) })
	return rows
}

// shortTable reads rows after a count of one byte.
func shortTable(r *classfile.Reader, row func() string) string {
	var rows []string
	r.Repeat(int(r.U1()), func() { rows = append(rows, row()) })
	return "(" + list(rows) + ")"
}
