package write

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// The classes of a nest share their private members, but not the protected ones that they inherit from other packages,
// nor the right to call through super (JVMS 5.4.4, 6.5). For those, the class that has the right gets a static method
// access$NNN, whose operands are those of the instruction that it stands for.

// An accessed is a member as one class lends it to those within it.
type accessed struct {
	host   *class
	field  *types.Field
	method *types.Method
}

// An accessor is one use of a member.
type accessor struct {
	name, descriptor string
	params           []types.Type
	accessed
	op   asm.Op
	site *types.Class // the class that the instruction names
}

// The last two digits of an accessor's name.
const (
	accessPlain = iota
	accessSuper
	accessStore
)

// lender returns the enclosing class through which k must reach a member, or nil if it can do so itself.
// The receiver is nil for a static member.
func (k *class) lender(owner *types.Class, flags types.Flags, receiver typed.Expr) *class {
	if !flags.Has(types.Protected) || types.SamePackage(owner, k.sym) {
		return nil
	}
	for host := k; host != nil; host = k.bySymbol[host.sym.Enclosing] {
		if !host.sym.IsInterface() && k.IsSubclass(host.sym, owner) && (flags.Has(types.Static) || k.IsSubtype(receiver.Type(), host.sym.Raw())) {
			if host == k {
				break
			}
			return host
		}
	}
	return nil
}

// lendCall writes a call, whose operands are on the stack, if it must go through an accessor.
func (k *class) lendCall(a *asm.Method, x *typed.Call) bool {
	m := x.Method
	use := accessor{accessed: accessed{method: m}, op: asm.InvokeVirtual}
	code := accessPlain
	if x.Kind == typed.SuperCall {
		use.host, use.op, use.site, code = k.bySymbol[erasedHead(x.Receiver.Type()).(*types.Named).Class], asm.InvokeSpecial, x.From, accessSuper
		if this, ok := x.Receiver.(*typed.This); ok {
			use.host = k.bySymbol[this.Class]
		}
	} else if m.Flags.Has(types.Protected) {
		use.host = k.lender(m.Owner, m.Flags&types.Static|k.MethodAccess(m), x.Receiver)
	}
	if use.host == nil || use.host == k {
		return false
	}
	if m.Flags.Has(types.Static) {
		use.op = asm.InvokeStatic
	}
	k.callAccessor(a, use, code, m.Params, m.Result)
	return true
}

// lendField reads or writes a field, whose operands are on the stack, if that must go through an accessor.
func (k *class) lendField(a *asm.Method, x *typed.FieldRef, store bool) bool {
	f := x.Field
	if !f.Flags.Has(types.Protected) {
		return false
	}
	use := accessor{accessed: accessed{host: k.lender(f.Owner, f.Flags&types.Static|k.FieldAccess(f), x.X), field: f}, op: asm.GetField}
	if use.host == nil {
		return false
	}
	if f.Flags.Has(types.Static) {
		use.op = asm.GetStatic
	}
	if !store {
		k.callAccessor(a, use, accessPlain, nil, f.Type)
		return true
	}
	use.op += asm.PutField - asm.GetField
	k.callAccessor(a, use, accessStore, []types.Type{f.Type}, f.Type)
	a.Pop()
	return true
}

func (k *class) callAccessor(a *asm.Method, use accessor, code int, params []types.Type, result types.Type) {
	number := slices.Index(k.accessed, use.accessed)
	if number < 0 {
		number, k.accessed = len(k.accessed), append(k.accessed, use.accessed)
	}
	if use.params = params; use.op != asm.GetStatic && use.op != asm.PutStatic && use.op != asm.InvokeStatic {
		use.params = append([]types.Type{use.host.sym.Raw()}, params...)
	}
	use.name, use.descriptor = fmt.Sprintf("access$%d%02d", number, code), k.descriptorOf(use.params, result)
	if host := use.host; !slices.ContainsFunc(host.accessors, func(other accessor) bool { return other.name == use.name }) {
		host.accessors = append(host.accessors, use)
	}
	a.Invoke(asm.InvokeStatic, k.className(use.host.sym), use.name, use.descriptor, false)
}

func (k *class) writeAccessors() {
	for _, use := range k.accessors {
		attributes := classfile.Attributes{k.assemble("an accessor", func(a *asm.Method) { k.accessorCode(a, use) })}
		if use.method != nil {
			attributes = k.appendExceptions(attributes, use.method.Throws)
		}
		k.addMethod(classfile.Static|classfile.Synthetic, use.name, use.descriptor, attributes...)
	}
}

func (k *class) accessorCode(a *asm.Method, use accessor) {
	vars := make([]asm.Var, len(use.params))
	for i, t := range use.params {
		vars[i] = k.declareParameter(a, fmt.Sprint("x", i), t)
	}
	for _, v := range vars {
		a.Load(v)
	}
	site := cmp.Or(use.site, k.sym)
	if m := use.method; m != nil {
		if a.Invoke(use.op, k.className(site), k.Name(m), k.methodDescriptor(m), site.IsInterface()); m.Result == types.Void {
			a.Return()
			return
		}
	} else {
		if use.op == asm.PutField || use.op == asm.PutStatic {
			a.Dup(1, len(vars)-1)
		}
		a.Field(use.op, k.className(site), use.field.Name, k.descriptor(use.field.Type))
	}
	a.ReturnValue()
}
