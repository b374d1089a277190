package write

import (
	"cmp"
	"slices"

	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// writeHeader writes what a class declares outside its body.
func (k *class) writeHeader() {
	header := k.sym.Header()
	super := cmp.Or(header.Super, k.Universe.Object())
	if k.file.Flags = k.ownFlags(); k.name != objectName {
		k.file.Super = k.pool.Class(k.className(super.Class))
	}
	for _, i := range header.Interfaces {
		k.file.Interfaces = append(k.file.Interfaces, k.pool.Class(k.className(i.Class)))
	}
	k.file.Attributes = k.describe(k.file.Attributes, k.declared.Class, k.classSignature(k.sym.TypeParams, super, header.Interfaces))
	k.file.Attributes = k.annotate(k.file.Attributes, k.code.Retained().Class())
	if lower.IsLocal(k.sym) {
		k.writeEnclosingMethod(k.code.EnclosingMethod())
	}
	if k.sym.Kind == types.KindRecord {
		k.writeComponents()
	}
	if permitted := k.permitted(); len(permitted) > 0 {
		k.addAttribute(k.classesAttribute("PermittedSubclasses", len(permitted), func(i int) string { return k.className(permitted[i]) }))
	}
}

// describe appends the attributes that classes and members share. The signature may be empty.
func (k *class) describe(to classfile.Attributes, d typed.Declaration, signature string) classfile.Attributes {
	if d.Deprecated {
		to = append(to, k.pool.Attribute("Deprecated", nil))
	}
	if signature != "" {
		to = append(to, k.indexAttribute("Signature", k.pool.Text(signature)))
	}
	return to
}

// writeEnclosingMethod says where a local or anonymous class is declared: in m, or with nil in an initialiser.
func (k *class) writeEnclosingMethod(m *types.Method) {
	var method classfile.Index
	if m != nil {
		method = k.pool.NameAndType(k.Name(m), k.fullDescriptor(m))
	}
	k.addAttribute(k.indexAttribute("EnclosingMethod", k.pool.Class(k.className(k.sym.Enclosing)), method))
}

// writeComponents writes the Record attribute (JVMS 4.7.30).
func (k *class) writeComponents() {
	components, retained := k.sym.Members().Components, k.code.Retained()
	data := appendIndex(nil, classfile.Index(len(components)))
	for _, f := range components {
		attributes := k.annotate(k.describe(nil, typed.Declaration{}, k.signature(f.Type)), retained.Component(f))
		data = attributes.Append(appendIndex(data, k.pool.Text(f.Name), k.pool.Text(k.descriptor(f.Type))))
	}
	k.addAttribute(k.pool.Attribute("Record", data))
}

// permitted returns the subclasses of a sealed class. An enum is sealed by the bodies of its constants (JLS 8.9).
func (k *class) permitted() []*types.Class {
	if k.sym.Kind != types.KindEnum {
		return k.sym.Header().Permits
	}
	var bodies []*types.Class
	for _, local := range k.code.Locals() {
		bodies = append(bodies, local.Symbol())
	}
	return slices.DeleteFunc(bodies, func(c *types.Class) bool { return !isEnumBody(c) || k.before(Java17) })
}
