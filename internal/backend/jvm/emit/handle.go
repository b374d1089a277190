package emit

import (
	"strings"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// The checker takes a call of a method handle for one of Object... to Object. To the JVM, its type is that of the
// arguments and of the cast round it, as written (JLS 15.12.3).

func isPolymorphic(m *types.Method) bool {
	return m.Owner.ID.Namespace == "java.lang.invoke" && m.Flags.Has(types.Native) && m.Flags.Has(types.Varargs)
}

// polymorphicArguments undoes the packing and boxing of the arguments.
func (p *printer) polymorphicArguments(packed typed.Expr) {
	args := []typed.Expr{packed}
	if array, ok := packed.(*typed.NewArray); ok && len(array.Dims) == 0 {
		args = array.Elems
	}
	p.write("(")
	p.commas(len(args), func(i int) {
		x := args[i]
		if boxed, ok := x.(*typed.Convert); ok && boxed.Kind == typed.Box {
			x = boxed.X
		}
		if t := x.Type(); t == types.Null {
			p.expr(x)
		} else {
			p.as(x, t)
		}
	})
	p.write(")")
}

// primitiveHandleCall returns the call of a handle that x casts to a primitive type, or nil. Only the source tells
// that from a cast to the box, whose result is then unboxed.
func (p *printer) primitiveHandleCall(x *typed.Convert) *typed.Call {
	cast, ok := x.X.(*typed.Convert)
	if !ok || cast.Kind != typed.Downcast {
		return nil
	}
	call, ok := cast.X.(*typed.Call)
	if !ok || !isPolymorphic(call.Method) {
		return nil
	}
	if written := strings.TrimLeft(p.source.Text[cast.Span().Start:], "( \t\r\n"); !strings.HasPrefix(written, x.Type().String()) {
		return nil
	}
	return call
}
