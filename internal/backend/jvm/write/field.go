package write

import (
	"slices"
	"strconv"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

const assertionsField = "$assertionsDisabled"

// A syntheticField holds an enclosing instance or a captured variable. Each constructor has a parameter of its name.
type syntheticField struct {
	name  string
	typ   types.Type
	local *typed.Local // nil for the enclosing instance
}

func (k *class) nameSyntheticFields() {
	if outer := k.code.Outer(); outer != nil {
		depth := 0
		for c := outer; c.IsInner(); c = c.Enclosing {
			depth++
		}
		k.outer = syntheticField{name: k.freeFieldName("this$" + strconv.Itoa(depth)), typ: outer.Raw()}
	}
	for _, local := range k.code.Captured() {
		k.captured = append(k.captured, syntheticField{k.freeFieldName("val$" + local.Name), local.Type, local})
	}
}

// freeFieldName lengthens a name until no other field has it.
func (k *class) freeFieldName(name string) string {
	for k.sym.Members().Field(name) != nil || slices.ContainsFunc(k.captured, func(f syntheticField) bool { return f.name == name }) {
		name += "$"
	}
	return name
}

// writeFields writes the declared fields, and then the synthetic ones.
func (k *class) writeFields(retained typed.Retained) {
	for _, d := range k.declared.Fields {
		k.writeField(d, retained)
	}
	const synthetic = classfile.Final | classfile.Synthetic
	if k.sym.Kind == types.KindEnum {
		k.addField(classfile.Private|classfile.Static|synthetic, k.valuesField(), k.valuesDescriptor())
	}
	if k.code.Asserts() && !k.sym.IsInterface() {
		k.addField(classfile.Static|synthetic, assertionsField, "Z")
	}
	for _, f := range k.captured {
		k.addField(synthetic, f.name, k.descriptor(f.typ))
	}
	if k.outer.name != "" {
		k.addField(synthetic, k.outer.name, k.descriptor(k.outer.typ))
	}
}

func (k *class) writeField(d typed.FieldDeclaration, retained typed.Retained) {
	f := d.Field
	var attributes classfile.Attributes
	if value := f.Constant(); value != nil {
		attributes = append(attributes, k.indexAttribute("ConstantValue", k.constant(value, f.Type)))
	}
	attributes = k.annotate(k.describe(attributes, d.Declaration, k.signature(f.Type)), retained.Field(f))
	k.addField(flagsOf(f.Flags, k.FieldAccess(f)), f.Name, k.descriptor(f.Type), attributes...)
	k.checkDimensions(d.Span, f.Type)
	k.checkTexts(d.Span)
}

// constant returns the place in the pool of a value of the type t.
func (k *class) constant(value types.Constant, t types.Type) classfile.Index {
	switch value := value.(type) {
	case types.StringConst:
		return k.pool.String(string(value))
	case types.FloatConst:
		if t == types.Double {
			return k.pool.Double(float64(value))
		}
		return k.pool.Float(float32(value))
	case types.IntConst:
		if t == types.Long {
			return k.pool.Long(int64(value))
		}
		return k.pool.Int(int32(value))
	}
	if value == types.BoolConst(true) {
		return k.pool.Int(1)
	}
	return k.pool.Int(0)
}
