package write

import (
	"strings"

	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// The checker takes a call of a method handle for one from Object... to Object. To the JVM, its type is that of the
// arguments and of the cast round it, as they are written (JLS 15.12.3).

func isPolymorphic(m *types.Method) bool {
	return m.Flags.Has(types.Native) && m.Flags.Has(types.Varargs) && m.Owner.ID.Namespace == "java.lang.invoke"
}

// callPolymorphic writes such a call, whose result is wanted as a type, or with Void not at all.
func (c *coder) callPolymorphic(x *typed.Call, wanted types.Type) {
	m, args := x.Method, x.Args
	if packed, ok := args[0].(*typed.NewArray); ok && packed.Span() == x.Span() {
		args = packed.Elems
	}
	site := c.receiver(x.Receiver, m.Owner)
	params := make([]types.Type, len(args))
	for i, arg := range args {
		if boxed, ok := arg.(*typed.Convert); ok && boxed.Kind == typed.Box {
			arg = boxed.X
		}
		if params[i] = arg.Type(); params[i] == types.Null {
			params[i] = c.Universe.Box(types.Void)
		}
		c.expr(arg)
	}
	result := m.Result
	if types.IsObject(result) {
		result = wanted
	}
	c.at(x.Span())
	c.asm.Invoke(asm.InvokeVirtual, c.className(site), m.Name, c.descriptorOf(params, result), false)
	if wanted == types.Void && result != types.Void {
		c.asm.Pop()
	}
}

// castOfPolymorphic returns the call of a handle that x is the written cast of, or nil.
func (c *coder) castOfPolymorphic(x *typed.Convert) *typed.Call {
	cast := x
	if x.Kind == typed.Unbox {
		cast, _ = x.X.(*typed.Convert)
	}
	if cast == nil || cast.Kind != typed.Downcast {
		return nil
	}
	call, ok := cast.X.(*typed.Call)
	if !ok || !isPolymorphic(call.Method) || !types.IsObject(call.Method.Result) {
		return nil
	}
	// Only the source tells a cast to a primitive from one to its box, whose result is then unboxed.
	if cast != x && !strings.HasPrefix(strings.TrimLeft(c.source.Text[cast.Span().Start:], "( \t\r\n"), x.T.String()) {
		return nil
	}
	return call
}
