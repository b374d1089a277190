package write

import (
	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

const builderName = "java/lang/StringBuilder"

// build joins strings in a StringBuilder, as Java 8 must.
func (c *coder) build(x *typed.Concat) {
	c.asm.New(builderName)
	c.asm.Dup(1, 0)
	c.asm.Invoke(asm.InvokeSpecial, builderName, types.ConstructorName, "()V", false)
	if startsWithCurrent(x) { // of `s += …`, which is pushed already: the builder goes under it
		c.asm.Dup(1, 1)
		c.asm.Pop()
	}
	c.appendParts(x)
	c.asm.Invoke(asm.InvokeVirtual, builderName, "toString", "()"+stringDescriptor, false)
}

func startsWithCurrent(x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.Concat:
		return startsWithCurrent(x.Parts[0])
	case *typed.Convert:
		return startsWithCurrent(x.X)
	}
	_, ok := x.(*typed.Current)
	return ok
}

func (c *coder) appendParts(x *typed.Concat) {
	for _, part := range x.Parts {
		if inner, ok := part.(*typed.Concat); ok {
			c.appendParts(inner)
			continue
		}
		c.expr(part)
		c.asm.Invoke(asm.InvokeVirtual, builderName, "append", "("+c.appendedAs(part.Type())+")L"+builderName+";", false)
	}
}

// appendedAs chooses among the overloads of append. That for char[] would not give what JLS 5.1.11 asks.
func (k *class) appendedAs(t types.Type) string {
	switch t := erasedHead(t); {
	case t == types.Byte || t == types.Short:
		return "I"
	case types.IsPrimitive(t) || types.IsString(t):
		return k.descriptor(t)
	}
	return objectDescriptor
}
