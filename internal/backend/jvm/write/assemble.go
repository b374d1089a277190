package write

import (
	"errors"

	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

// assemble returns the code of a method that has no source, and so stands on the first line of the class.
// What names the method in the message, should it be too long.
func (k *class) assemble(what string, instructions func(*asm.Method)) classfile.Attribute {
	a := &k.synthetic
	for wide := false; ; wide = true {
		a.Start(k.pool)
		a.Wide = wide
		a.Line(k.source.Line(k.declared.Start))
		instructions(a)
		data, err := a.Finish()
		if errors.Is(err, asm.ErrFarJump) && !wide {
			continue
		}
		if err != nil {
			k.limitf(k.declared.Class.Span, "%s does not fit in a method of a class file: %v", what, err).Helpf("split the class into smaller ones")
		}
		return k.pool.Attribute("Code", data)
	}
}

// declareThis declares the first variable of an instance method.
func (k *class) declareThis(a *asm.Method) asm.Var {
	return a.Param(asm.Object(k.name), asm.Debug{Name: "this", Descriptor: k.descriptor(k.sym.Raw()), Signature: k.localSignature(k.sym.Self())})
}

// declareUnmade declares the first variable of a constructor.
func (k *class) declareUnmade(a *asm.Method) asm.Var {
	this := asm.UninitializedThis(k.name)
	if k.name == objectName {
		this = asm.Object(k.name)
	}
	return a.Param(this, asm.Debug{Name: "this", Descriptor: k.descriptor(k.sym.Raw()), Signature: k.localSignature(k.sym.Self())})
}

// declareParameter declares the next parameter. No debugger shows one without a name.
func (k *class) declareParameter(a *asm.Method, name string, t types.Type) asm.Var {
	descriptor := k.descriptor(t)
	return a.Param(asm.TypeOf(descriptor), asm.Debug{Name: name, Descriptor: descriptor})
}

// bootstrapMethod returns the handle of a static method of the JDK that links call sites. Params describe those of its
// parameters that follow the lookup and the name.
func (k *class) bootstrapMethod(namespace, class, name, params string) classfile.Index {
	if handles := k.Universe.JDK("java.lang.invoke", "MethodHandles"); handles != nil {
		for _, lookup := range handles.Nested {
			k.spell(lookup)
		}
	}
	descriptor := "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;" + params
	return k.pool.Handle(classfile.HandleStatic, k.pool.Method(namespace+"/"+class, name, descriptor, false))
}
