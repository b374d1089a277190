package write

import (
	"slices"

	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

const serializedLambdaName = "java/lang/invoke/SerializedLambda"

// A serializedLambda is a call site that makes a serialisable lambda, and what a stream knows it by.
type serializedLambda struct {
	name, descriptor string       // of the call site
	captured         []types.Type // its operands
	bootstrap        classfile.Index
	args             []classfile.Index // of altMetafactory: first the erased method type, the handle and the instantiated type
}

// noteSerializable makes $deserializeLambda$ accept the lambdas of a call site.
func (k *class) noteSerializable(site serializedLambda) {
	if !slices.ContainsFunc(k.serialized, func(other serializedLambda) bool {
		return other.name == site.name && other.descriptor == site.descriptor && slices.Equal(other.args, site.args)
	}) {
		k.serialized = append(k.serialized, site)
	}
}

// writeDeserializer writes the method through which SerializedLambda makes a lambda again. A stream is not to be
// trusted, so it makes only what one of the class's own call sites does.
func (k *class) writeDeserializer() {
	if len(k.serialized) == 0 || k.pool.Err() != nil {
		return
	}
	code := k.assemble("the code that deserialises this class's lambdas", func(a *asm.Method) {
		const refusal = "java/lang/IllegalArgumentException"
		lambda := a.Param(asm.Object(serializedLambdaName), asm.Debug{Name: "lambda", Descriptor: "L" + serializedLambdaName + ";"})
		for _, site := range k.serialized {
			var next asm.Label
			k.recognise(a, lambda, site, &next)
			k.remake(a, lambda, site)
			a.Bind(&next)
		}
		a.New(refusal)
		a.Dup(1, 0)
		a.String("Invalid lambda deserialization")
		a.Invoke(asm.InvokeSpecial, refusal, types.ConstructorName, "(Ljava/lang/String;)V", false)
		a.Throw()
	})
	k.addMethod(classfile.Private|classfile.Static|classfile.Synthetic, "$deserializeLambda$", "(L"+serializedLambdaName+";)"+objectDescriptor, code)
}

// recognise jumps to other unless the lambda was made by the site.
func (k *class) recognise(a *asm.Method, lambda asm.Var, site serializedLambda, other *asm.Label) {
	pool := k.pool.Pool()
	handle := pool.At(site.args[1])
	class, name, descriptor := pool.Ref(handle.A)
	made := classfile.ClassesIn(site.descriptor)
	for _, fact := range [...]struct{ getter, want string }{
		{"getImplMethodName", name}, {"getImplClass", class}, {"getImplMethodSignature", descriptor},
		{"getFunctionalInterfaceClass", made[len(made)-1]}, {"getFunctionalInterfaceMethodName", site.name},
		{"getFunctionalInterfaceMethodSignature", pool.Text(pool.At(site.args[0]).A)},
	} {
		a.Load(lambda)
		a.Invoke(asm.InvokeVirtual, serializedLambdaName, fact.getter, "()Ljava/lang/String;", false)
		a.String(fact.want)
		a.Invoke(asm.InvokeVirtual, objectName, "equals", "("+objectDescriptor+")Z", false)
		a.If(asm.Eq, other)
	}
	a.Load(lambda)
	a.Invoke(asm.InvokeVirtual, serializedLambdaName, "getCapturedArgCount", "()I", false)
	a.Int(int32(len(site.captured)))
	a.If(a.Compare(asm.Ne), other)
}

func (k *class) remake(a *asm.Method, lambda asm.Var, site serializedLambda) {
	for i, t := range site.captured {
		a.Load(lambda)
		a.Int(int32(i))
		a.Invoke(asm.InvokeVirtual, serializedLambdaName, "getCapturedArg", "(I)"+objectDescriptor, false)
		if !types.IsPrimitive(t) {
			a.CheckCast(k.typeName(t))
			continue
		}
		box := k.typeName(k.Universe.Box(t.(types.Basic)))
		a.CheckCast(box)
		a.Invoke(asm.InvokeVirtual, box, t.String()+"Value", "()"+k.descriptor(t), false)
	}
	a.InvokeDynamic(site.name, site.descriptor, site.bootstrap, site.args...)
	a.ReturnValue()
}
