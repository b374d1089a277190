package relocate

import (
	"fmt"

	"github.com/batak-lang/batak/internal/java/classfile"
)

// maxDepth bounds the nesting of attributes and of annotations.
const maxDepth = 256

// attributes patches the attributes that spell types in Utf8 constants. The
// others, such as InnerClasses and StackMapTable, go through Class constants.
func (w *rewriter) attributes(attributes classfile.Attributes, depth int) {
	for _, a := range attributes {
		name, r := w.class.Pool.Text(a.Name), w.class.Pool.Reader(a.Data)
		if depth > maxDepth {
			r.Failf("it is nested too deeply")
		}
		switch name {
		case "Signature":
			w.patch(r, w.names.types)
		case "Code":
			w.attributes(r.Code().Attributes, depth+1)
		case "LocalVariableTable", "LocalVariableTypeTable":
			r.Table(func() {
				r.Bytes(6) // the range and the name
				w.patch(r, w.names.types)
				r.U2() // the slot
			})
		case "Record":
			r.Table(func() {
				r.U2() // the name
				w.patch(r, w.names.types)
				w.attributes(r.Attributes(), depth+1)
			})
		case "RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations":
			w.annotations(r)
		case "RuntimeVisibleParameterAnnotations", "RuntimeInvisibleParameterAnnotations":
			r.Repeat(int(r.U1()), func() { w.annotations(r) })
		case "RuntimeVisibleTypeAnnotations", "RuntimeInvisibleTypeAnnotations":
			r.Table(func() {
				skipTypeTarget(r)
				w.annotation(r, 0)
			})
		case "AnnotationDefault":
			w.elementValue(r, 0)
		default:
			continue
		}
		if err := r.End(); err != nil {
			w.err = fmt.Errorf("damaged %s attribute: %w", name, err)
		}
	}
}

func (w *rewriter) annotations(r *classfile.Reader) { r.Table(func() { w.annotation(r, 0) }) }

func (w *rewriter) annotation(r *classfile.Reader, depth int) {
	w.patch(r, w.names.types)
	r.Table(func() {
		r.U2() // the element's name
		w.elementValue(r, depth+1)
	})
}

func (w *rewriter) elementValue(r *classfile.Reader, depth int) {
	if depth > maxDepth {
		r.Failf("it is nested too deeply")
	}
	switch tag := r.U1(); tag {
	case 'B', 'C', 'D', 'F', 'I', 'J', 'S', 'Z':
		r.U2()
	case 's':
		w.patch(r, w.names.text)
	case 'c':
		w.patch(r, w.names.types)
	case 'e':
		w.patch(r, w.names.types)
		r.U2() // the constant's name
	case '@':
		w.annotation(r, depth)
	case '[':
		r.Table(func() { w.elementValue(r, depth+1) })
	default:
		r.Failf("a value has the unknown tag %d", tag)
	}
}

// skipTypeTarget skips what says where a type annotation stands (JVMS 4.7.20).
func skipTypeTarget(r *classfile.Reader) {
	switch target := r.U1(); target {
	case 0x13, 0x14, 0x15:
	case 0x00, 0x01, 0x16:
		r.Bytes(1)
	case 0x10, 0x11, 0x12, 0x17, 0x42, 0x43, 0x44, 0x45, 0x46:
		r.Bytes(2)
	case 0x47, 0x48, 0x49, 0x4A, 0x4B:
		r.Bytes(3)
	case 0x40, 0x41:
		r.Bytes(6 * int(r.U2()))
	default:
		r.Failf("a type annotation has the unknown target %d", target)
	}
	r.Bytes(2 * int(r.U1())) // the path into the type
}
