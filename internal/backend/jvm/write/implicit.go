package write

import (
	"strings"

	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

// implicitCode returns the code of a method that an enum (JLS 8.9.3) or a record (JLS 8.10.3) has without declaring it.
func (k *class) implicitCode(m *types.Method) (code classfile.Attribute, ok bool) {
	var instructions func(*asm.Method, *types.Method)
	switch lower.ImplicitOf(m) {
	case lower.Declared:
		return code, false
	case lower.EnumValues:
		instructions = k.copyValues
	case lower.EnumValueOf:
		instructions = k.findConstant
	case lower.RecordAccessor:
		instructions = k.readComponent
	default:
		instructions = k.callObjectMethods
	}
	return k.assemble(m.Name, func(a *asm.Method) {
		instructions(a, m)
		a.ReturnValue()
	}), true
}

func (k *class) valuesField() string      { return k.freeFieldName("$VALUES") }
func (k *class) valuesDescriptor() string { return "[" + k.descriptor(k.sym.Raw()) }

func (k *class) valuesMaker() string {
	name := "$values"
	for len(k.sym.Members().Named(name)) > 0 {
		name += "$"
	}
	return name
}

// writeValuesMaker writes the method that lists an enum's constants. It keeps their code out of the static initialiser,
// whose size limits how many there can be.
func (k *class) writeValuesMaker() {
	constants, array := lower.EnumConstants(k.sym), k.valuesDescriptor()
	code := k.assemble("the list of this enum's constants", func(a *asm.Method) {
		a.Int(int32(len(constants)))
		a.NewArray(array, 1)
		for i, f := range constants {
			a.Dup(1, 0)
			a.Int(int32(i))
			a.Field(asm.GetStatic, k.name, f.Name, array[1:])
			a.ArrayStore(array[1:])
		}
		a.ReturnValue()
	})
	k.addMethod(classfile.Private|classfile.Static|classfile.Synthetic, k.valuesMaker(), "()"+array, code)
}

// initialiseValues goes in an enum's static initialiser, right after the constants.
func (k *class) initialiseValues(a *asm.Method) {
	a.Line(k.source.Line(k.declared.Start))
	a.Invoke(asm.InvokeStatic, k.name, k.valuesMaker(), "()"+k.valuesDescriptor(), false)
	a.Field(asm.PutStatic, k.name, k.valuesField(), k.valuesDescriptor())
}

func (k *class) copyValues(a *asm.Method, _ *types.Method) {
	array := k.valuesDescriptor()
	a.Field(asm.GetStatic, k.name, k.valuesField(), array)
	a.Invoke(asm.InvokeVirtual, array, "clone", "()"+objectDescriptor, false)
	a.CheckCast(array)
}

func (k *class) findConstant(a *asm.Method, m *types.Method) {
	name := k.declareParameter(a, "name", m.Params[0])
	a.Class(k.name)
	a.Load(name)
	a.Invoke(asm.InvokeStatic, "java/lang/Enum", "valueOf", "(Ljava/lang/Class;Ljava/lang/String;)Ljava/lang/Enum;", false)
	a.CheckCast(k.name)
}

func (k *class) readComponent(a *asm.Method, m *types.Method) {
	a.Load(k.declareThis(a))
	a.Field(asm.GetField, k.name, m.Name, k.descriptor(m.Result))
}

// callObjectMethods leaves a record's toString, hashCode or equals to the JDK.
func (k *class) callObjectMethods(a *asm.Method, m *types.Method) {
	vars := []asm.Var{k.declareThis(a)}
	for _, t := range m.Params {
		vars = append(vars, k.declareParameter(a, "o", t))
	}
	for _, v := range vars {
		a.Load(v)
	}
	var names []string
	var getters []classfile.Index
	for _, f := range k.sym.Members().Components {
		names = append(names, f.Name)
		getters = append(getters, k.pool.Handle(classfile.HandleGetField, k.pool.Field(k.name, f.Name, k.descriptor(f.Type))))
	}
	bootstrap := k.bootstrapMethod("java/lang/runtime", "ObjectMethods", "bootstrap",
		"Ljava/lang/invoke/TypeDescriptor;Ljava/lang/Class;Ljava/lang/String;[Ljava/lang/invoke/MethodHandle;)"+objectDescriptor)
	args := append([]classfile.Index{k.pool.Class(k.name), k.pool.String(strings.Join(names, ";"))}, getters...)
	a.InvokeDynamic(m.Name, k.descriptorOf(append([]types.Type{k.sym.Raw()}, m.Params...), m.Result), bootstrap, args...)
}
