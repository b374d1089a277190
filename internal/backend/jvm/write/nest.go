package write

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A nest is a top-level class with all the classes within it, while one goroutine writes them.
type nest struct {
	*Writer
	*desk
	source  *diag.Source
	classes []*class // the host first
	report  diag.List
}

// A class is a class file in the making.
type class struct {
	*nest
	sym  *types.Class
	code typed.Class // nil for a class that the writer adds
	name string      // internal
	pool *classfile.Builder
	file classfile.Class // without its pool, until it is encoded

	serial        int
	noted, dotted []*spelling // the nested classes that were spelled, and those of them that a signature has as Outer.Inner
}

func (w *Writer) newNest(source *diag.Source) *nest {
	return &nest{Writer: w, desk: w.takeDesk(), source: source}
}

// release hands the nest's buffers on to the next.
func (n *nest) release() {
	for _, k := range n.classes {
		n.pools = append(n.pools, k.pool)
	}
	n.leaveDesk(n.desk)
}

// newClass starts the class file of sym, with no members, supertypes or flags.
func (n *nest) newClass(sym *types.Class) *class {
	n.serials++
	k := &class{nest: n, sym: sym, pool: n.takePool(), serial: n.serials}
	k.name = k.className(sym)
	k.file.Major, k.file.This = uint16(n.config.Version), k.pool.Class(k.name)
	n.classes = append(n.classes, k)
	return k
}

func (n *nest) open(code typed.Class) {
	k := n.newClass(code.Symbol())
	k.code, k.file.Super = code, k.pool.Class(objectName)
}

// finish closes and encodes the classes.
func (n *nest) finish() ([]jar.File, diag.List) {
	files := make([]jar.File, 0, len(n.classes))
	for _, k := range n.classes {
		k.file.Pool = k.pool.Pool()
		if data, err := k.file.Encode(); err == nil {
			files = append(files, jar.File{Name: k.name + ".class", Data: data})
		}
	}
	return files, n.report
}

// addMethod appends a method.
func (k *class) addMethod(flags classfile.Flags, name, descriptor string, attributes ...classfile.Attribute) {
	k.file.Methods = append(k.file.Methods, k.member(flags, name, descriptor, attributes))
}

// addField appends a field.
func (k *class) addField(flags classfile.Flags, name, descriptor string, attributes ...classfile.Attribute) {
	k.file.Fields = append(k.file.Fields, k.member(flags, name, descriptor, attributes))
}

func (k *class) member(flags classfile.Flags, name, descriptor string, attributes classfile.Attributes) classfile.Member {
	return classfile.Member{Flags: flags, Name: k.pool.Text(name), Descriptor: k.pool.Text(descriptor), Attributes: attributes}
}
