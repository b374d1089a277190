package write

import (
	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// expr pushes the value of x, if it has one. The verifier then knows it to be of the erasure of x's type.
func (c *coder) expr(x typed.Expr) {
	if !c.asm.Alive() {
		return
	}
	switch x := c.throughAccessor(x).(type) {
	case *typed.Const:
		c.literal(x.Constant, x.T)
	case *typed.LocalRef:
		c.load(x.Local)
	case *typed.This:
		c.this(x.Class)
	case *typed.FieldRef:
		c.readField(x)
	case *typed.Index:
		c.read(c.variable(x))
	case *typed.Length:
		c.expr(x.X)
		c.asm.ArrayLength()
	case *typed.CloneArray:
		c.expr(x.X)
		c.at(x.Span())
		c.asm.Invoke(asm.InvokeVirtual, c.typeName(x.X.Type()), "clone", "()Ljava/lang/Object;", false)
		c.asm.CheckCast(c.typeName(x.T))
	case *typed.Call:
		c.call(x)
	case *typed.New:
		c.create(x)
	case *typed.NewArray:
		c.newArray(x)
	case *typed.Unary:
		c.unary(x)
	case *typed.Binary:
		c.binary(x)
	case *typed.Concat:
		c.concat(x)
	case *typed.Assign:
		c.assign(x, true)
	case *typed.Update:
		c.update(x, true)
	case *typed.Current: // update has pushed it
	case *typed.Convert:
		c.convert(x)
	case *typed.InstanceOf:
		c.instanceOf(x)
	case *typed.Conditional:
		c.choose(x, c.at, func(arm typed.Expr) { c.joined(arm, x.T) })
	case *typed.SwitchExpr:
		c.switchExpr(x, &yields{})
	case *typed.Lambda:
		c.lambda(x)
	case *typed.AssertionsDisabled:
		c.loadAssertionsDisabled(c.asm, x.Span())
	case *typed.ClassLiteral:
		c.classLiteral(x.Of)
	}
}

// effect evaluates x and drops its value.
func (c *coder) effect(x typed.Expr) {
	switch x := c.throughAccessor(x).(type) {
	case *typed.Assign:
		c.assign(x, false)
		return
	case *typed.Update:
		c.update(x, false)
		return
	case *typed.Call:
		if isPolymorphic(x.Method) {
			c.callPolymorphic(x, types.Void)
			return
		}
	}
	if c.expr(x); x.Type() != types.Void {
		c.asm.Pop()
	}
}

// value pushes x where the erasure of want is needed. A generic result is tested only for that, as javac does it.
func (c *coder) value(x typed.Expr, want types.Type) {
	if cast, ok := x.(*typed.Convert); ok && cast.Kind == typed.Erasure && c.NeedsCast(cast.X.Type(), want) {
		c.expr(cast.X)
		c.asm.CheckCast(c.typeName(want))
		return
	}
	c.expr(x)
}

// joined is like value, for one of several paths that meet with a value of type t.
func (c *coder) joined(x typed.Expr, t types.Type) {
	c.value(x, t)
	c.asm.Retype(c.frameType(t))
}

// coerce casts the top value, unless its erasure says enough.
func (c *coder) coerce(from, to types.Type) {
	if c.NeedsCast(from, to) {
		c.asm.CheckCast(c.typeName(to))
	}
}

// erasedClass returns the class that t erases to, or nil for an array or a basic type.
func erasedClass(t types.Type) *types.Class {
	if named, ok := erasedHead(t).(*types.Named); ok {
		return named.Class
	}
	return nil
}

func (c *coder) literal(k types.Constant, t types.Type) {
	switch k := k.(type) {
	case nil:
		c.asm.Null()
	case types.BoolConst:
		if k {
			c.asm.Int(1)
		} else {
			c.asm.Int(0)
		}
	case types.IntConst:
		if t == types.Long {
			c.asm.Long(int64(k))
		} else {
			c.asm.Int(int32(k))
		}
	case types.FloatConst:
		if t == types.Float {
			c.asm.Float(float32(k))
		} else {
			c.asm.Double(float64(k))
		}
	case types.StringConst:
		c.asm.String(string(k))
	}
}

func (c *coder) classLiteral(t types.Type) {
	if primitive, ok := t.(types.Basic); ok {
		c.asm.Field(asm.GetStatic, c.typeName(c.Universe.Box(primitive)), "TYPE", "Ljava/lang/Class;")
	} else {
		c.asm.Class(c.typeName(t))
	}
}

func (c *coder) newArray(x *typed.NewArray) {
	c.checkDimensions(x.Span(), x.T)
	descriptor := c.descriptor(x.T)
	for _, size := range x.Dims {
		c.expr(size)
	}
	if len(x.Dims) > 0 {
		c.asm.NewArray(descriptor, len(x.Dims))
		return
	}
	c.asm.Int(int32(len(x.Elems)))
	c.asm.NewArray(descriptor, 1)
	elem := erasedHead(x.T).(*types.Array).Elem
	for i, item := range x.Elems {
		c.asm.Dup(1, 0)
		c.asm.Int(int32(i))
		c.value(item, elem)
		c.asm.ArrayStore(descriptor[1:])
	}
}

func (c *coder) unary(x *typed.Unary) {
	if x.Op == typed.Not {
		c.truth(x)
		return
	}
	if c.expr(x.X); x.Op == typed.Neg {
		c.asm.Negate()
		return
	}
	c.literal(types.IntConst(-1), x.T)
	c.asm.Binary(asm.Xor)
}

func (c *coder) binary(x *typed.Binary) {
	if x.Op >= typed.Eq {
		c.truth(x)
		return
	}
	c.expr(x.X)
	c.expr(x.Y)
	c.asm.Binary(operators[x.Op])
}

// operators has the instruction for each typed.Op that computes a number.
var operators = [...]asm.Op{asm.Add, asm.Sub, asm.Mul, asm.Div, asm.Rem, asm.Shl, asm.Shr, asm.Ushr, asm.And, asm.Or, asm.Xor}

func (c *coder) instanceOf(x *typed.InstanceOf) {
	if x.Binding != nil {
		c.truth(x)
		return
	}
	c.expr(x.X)
	c.asm.InstanceOf(c.typeName(x.Tested))
}

func (c *coder) convert(x *typed.Convert) {
	if call := c.castOfPolymorphic(x); call != nil {
		c.callPolymorphic(call, x.T)
		return
	}
	operand := x.X
	if inner, ok := operand.(*typed.Convert); ok && inner.Kind == typed.Erasure && (x.Kind == typed.Upcast || x.Kind == typed.Downcast) {
		operand = inner.X // a written cast takes the place of erasure's
	}
	c.expr(operand)
	switch from := operand.Type(); x.Kind {
	case typed.Numeric:
		if from != types.Byte || x.T != types.Short {
			c.asm.Convert(c.descriptor(x.T))
		}
	case typed.Box:
		c.at(x.Span())
		c.asm.Invoke(asm.InvokeStatic, c.typeName(x.T), "valueOf", c.descriptorOf([]types.Type{from}, x.T), false)
	case typed.Unbox:
		c.at(x.Span())
		c.unbox(c.asm, x.T.(types.Basic))
	case typed.Downcast:
		if all, ok := x.T.(*types.Intersection); ok {
			for _, t := range all.Types[1:] {
				c.asm.CheckCast(c.typeName(t))
				from = t
			}
		}
		c.coerce(from, x.T)
	default:
		c.coerce(from, x.T)
	}
}

func (k *class) unbox(a *asm.Method, t types.Basic) {
	a.Invoke(asm.InvokeVirtual, k.typeName(k.Universe.Box(t)), unboxers[t], k.descriptorOf(nil, t), false)
}

var unboxers = [...]string{
	types.Boolean: "booleanValue", types.Byte: "byteValue", types.Short: "shortValue", types.Char: "charValue",
	types.Int: "intValue", types.Long: "longValue", types.Float: "floatValue", types.Double: "doubleValue",
}
