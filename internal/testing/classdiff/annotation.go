package classdiff

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// annotation spells out an annotation (JVMS 4.7.16).
func (d *describer) annotation(r *classfile.Reader) string {
	name := d.text(r)
	return "@" + name + "(" + list(table(r, func() string { return d.text(r) + "=" + d.value(r) })) + ")"
}

// value spells out an element's value (JVMS 4.7.16.1).
func (d *describer) value(r *classfile.Reader) string {
	switch tag := r.U1(); tag {
	case 'e':
		return d.text(r) + "." + d.text(r)
	case 'c':
		return d.text(r) + ".class"
	case '@':
		return d.annotation(r)
	case '[':
		return "{" + list(table(r, func() string { return d.value(r) })) + "}"
	default:
		return string(rune(tag)) + " " + d.constant(r)
	}
}

// typeAnnotations sorts by place, since reflection sees only the order of those at one place (JVMS 4.7.20).
func (d *describer) typeAnnotations(r *classfile.Reader) string {
	rows := table(r, func() string { return place(r) + " " + d.annotation(r) })
	slices.SortStableFunc(rows, func(a, b string) int {
		a, _, _ = strings.Cut(a, "@")
		b, _, _ = strings.Cut(b, "@")
		return strings.Compare(a, b)
	})
	return list(rows)
}

// place spells out a target outside code, and the path into its type.
func place(r *classfile.Reader) string {
	target, size := r.U1(), 0
	switch target {
	case 0x13, 0x14, 0x15: // a field, a result, a receiver
	case 0x00, 0x01, 0x16: // a type parameter, a parameter
		size = 1
	case 0x10, 0x11, 0x12, 0x17: // a supertype, a bound, an exception
		size = 2
	default:
		r.Failf("the target %#x belongs in code", target)
	}
	return fmt.Sprintf("target %#02x%v path %v", target, r.Bytes(size), r.Bytes(2*int(r.U1())))
}
