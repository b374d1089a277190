package write

import (
	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/backend/link"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// writeBridge gives the bridge the annotations of its target, for frameworks that come upon the bridge first.
func (k *class) writeBridge(b link.Bridge, retained typed.Retained) {
	flags := flagsOf(0, k.MethodAccess(b.To)) | classfile.Bridge | classfile.Synthetic
	attributes := classfile.Attributes{k.assemble("a bridge", func(a *asm.Method) { k.bridgeCode(a, b) })}
	attributes = k.appendExceptions(attributes, b.For.Throws)
	if k.config.Parameters {
		attributes = k.appendParameters(attributes, k.bridgeParameters(b.To))
	}
	k.addMethod(flags, k.Name(b.For), k.methodDescriptor(b.For), k.annotate(attributes, retained.Method(b.To))...)
}

func (k *class) bridgeParameters(target *types.Method) (params []parameter) {
	for _, p := range k.declared.ParamsOf(target) {
		params = append(params, parameter{p.Name, classfile.Synthetic | flagIf(p.Final, classfile.Final)})
	}
	return params
}

func (k *class) bridgeCode(a *asm.Method, b link.Bridge) {
	this := k.declareThis(a)
	params := make([]asm.Var, len(b.For.Params))
	for i, t := range b.For.Params {
		params[i] = k.declareParameter(a, "", t)
	}
	a.Load(this)
	for i, param := range params {
		if a.Load(param); k.NeedsCast(b.For.Params[i], b.To.Params[i]) {
			a.CheckCast(k.typeName(b.To.Params[i]))
		}
	}
	op, class := asm.InvokeVirtual, k.name
	if b.To.Owner != k.sym {
		op, class = asm.InvokeSpecial, k.className(k.sym.Superclass())
	} else if k.sym.IsInterface() {
		op = asm.InvokeInterface
	}
	a.Invoke(op, class, k.Name(b.To), k.methodDescriptor(b.To), op == asm.InvokeInterface)
	if b.For.Result == types.Void {
		a.Return()
		return
	}
	if k.NeedsCast(b.To.Result, b.For.Result) {
		a.CheckCast(k.typeName(b.For.Result))
	}
	a.ReturnValue()
}
