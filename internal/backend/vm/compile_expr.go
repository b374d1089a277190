package vm

import (
	"slices"
	"unsafe"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// An expression writes its destination only when it has read all its operands and can no longer throw. So the
// destination may be a variable that the expression uses, or the first free register, which its temporaries share.

// into compiles e so that its value ends up in dst.
func (c *compiler) into(e typed.Expr, dst reg) { c.move(dst, c.expr(e, dst), e.Type()) }

// push compiles e into a new register.
func (c *compiler) push(e typed.Expr) reg {
	c.into(e, c.top)
	return c.reserve(1)
}

// value compiles e and returns the register that holds it: a variable's own, or else a new one.
func (c *compiler) value(e typed.Expr) reg {
	r := c.expr(e, c.top)
	if r < c.top {
		return r
	}
	c.move(c.top, r, e.Type())
	return c.reserve(1)
}

// operand is value for a value that must outlast the evaluation of later, as the first i in `i + i++` must.
func (c *compiler) operand(e typed.Expr, later ...typed.Expr) reg {
	mark := c.top
	r := c.value(e)
	if r < mark && slices.Contains(c.assigned(later...), r) {
		c.move(c.top, r, e.Type())
		return c.reserve(1)
	}
	return r
}

// effect compiles e and drops its value.
func (c *compiler) effect(e typed.Expr) {
	if update, ok := e.(*typed.Update); ok {
		defer c.release(c.top)
		c.update(update, false)
	} else if e != nil {
		c.expr(e, c.top)
	}
}

// expr compiles e and returns the register that holds its value, which is dst unless that would take a move.
// It may be a register that has just been freed.
func (c *compiler) expr(e typed.Expr, dst reg) reg {
	defer c.release(c.top)
	switch e := e.(type) {
	case *typed.LocalRef:
		return c.variable(variable{local: e.Local}, dst)
	case *typed.This:
		return c.variable(variable{this: e.Class}, dst)
	case *typed.Current:
		return c.current
	case *typed.Assign:
		return c.assign(e)
	case *typed.Update:
		return c.update(e, e.Postfix)
	case *typed.Convert:
		return c.convert(e, dst)
	case *typed.New:
		return c.create(e)
	case *typed.NewArray:
		return c.newArray(e, dst)
	case *typed.Lambda:
		return c.lambda(e, dst)
	}
	c.compute(e, dst)
	return dst
}

// compute compiles the expressions that always write dst.
func (c *compiler) compute(e typed.Expr, dst reg) {
	switch e := e.(type) {
	case *typed.Const:
		c.constant(e.Constant, dst)
	case *typed.AssertionsDisabled:
		c.constant(types.BoolConst(c.assertionsDisabled()), dst)
	case *typed.ClassLiteral:
		c.constRef(dst, c.m.Mirror(c.m.classOf(e.Of)))
	case *typed.FieldRef, *typed.Index:
		c.read(c.place(e), dst)
	case *typed.Length:
		c.emitAt(e, instr{op: opLength, a: dst, b: c.value(e.X)})
	case *typed.CloneArray:
		array := c.value(e.X)
		c.emitAt(e, instr{op: opCheckNull, b: array})
		c.emitAt(e, instr{op: opClone, a: dst, b: array})
	case *typed.Call:
		c.call(e, dst)
	case *typed.Unary:
		c.unary(e, dst)
	case *typed.Binary:
		c.binary(e, dst)
	case *typed.InstanceOf:
		c.truth(e, dst)
	case *typed.Concat:
		c.concat(e, dst)
	case *typed.Conditional:
		c.choose(e.Cond, func() { c.into(e.Then, dst) }, func() { c.into(e.Else, dst) })
	case *typed.SwitchExpr:
		c.switchExpr(e, dst)
	default:
		panic(faultf("cannot compile a %T in %s.%s", e, c.f.owner.name, c.f.name))
	}
}

func (c *compiler) constant(value types.Constant, dst reg) {
	switch value := value.(type) {
	case nil:
		c.constRef(dst, nil)
	case types.StringConst:
		c.constRef(dst, c.m.literal(string(value)))
	default:
		c.emit(instr{op: opConst, a: dst, k: constantBits(value)})
	}
}

// constantBits returns a primitive constant as a register holds it.
func constantBits(value types.Constant) int64 {
	switch value := value.(type) {
	case types.BoolConst:
		return Bool(bool(value)).bits
	case types.FloatConst:
		return Double(float64(value)).bits
	case types.IntConst:
		return int64(value)
	}
	panic(faultf("%v is not a primitive constant", value))
}

// variable returns the register of v. One from the code around a class is fetched into dst.
func (c *compiler) variable(v variable, dst reg) reg {
	if r, ok := c.regs[v]; ok {
		return r
	}
	class := c.f.owner
	instance, ok := c.regs[variable{this: class.symbol}]
	for ok {
		c.m.layOut(class)
		for _, captured := range class.captures {
			if captured.variable == v {
				c.get(nil, captured.field, instance, dst)
				return dst
			}
		}
		if ok = class.outer != nil; ok {
			c.get(nil, class.outer, instance, dst)
			instance, class = dst, c.m.class(class.symbol.Enclosing)
			if class.symbol == v.this {
				return dst
			}
		}
	}
	panic(faultf("%s.%s uses a variable that is out of its reach: %+v", c.f.owner.name, c.f.name, v))
}

func (c *compiler) convert(e *typed.Convert, dst reg) reg {
	if e.Kind == typed.Upcast {
		return c.expr(e.X, dst)
	}
	x := c.value(e.X)
	switch e.Kind {
	case typed.Numeric:
		return c.numeric(x, e.X.Type().(types.Basic), e.Type().(types.Basic), dst)
	case typed.Box:
		c.box(e, x, e.X.Type().(types.Basic), dst)
	case typed.Unbox:
		c.get(e, c.m.boxer(e.Type().(types.Basic)).value, x, dst)
	default:
		bounds := types.Components(e.Type())
		for _, bound := range bounds[1:] {
			c.cast(e, c.top, x, bound)
		}
		if types.IsObject(types.Erase(bounds[0])) {
			return x
		}
		c.cast(e, dst, x, bounds[0])
	}
	return dst
}

func (c *compiler) cast(node typed.Node, dst, x reg, to types.Type) {
	class := c.m.classOf(to)
	c.emitAt(node, instr{op: opCast, a: dst, b: x, k: int64(class.id), x: class.operand()})
}

// narrow moves a value whose declared type is from to a place of the type to, with a cast if the erasures call for it.
func (c *compiler) narrow(node typed.Node, dst, x reg, from, to types.Type) {
	if c.m.unit.NeedsCast(from, to) {
		c.cast(node, dst, x, to)
	} else {
		c.move(dst, x, to)
	}
}

func (c *compiler) box(node typed.Node, x reg, t types.Basic, dst reg) {
	if t == types.Boolean {
		c.callLibrary(node, "java.lang.Boolean", "valueOf(boolean)", x, dst)
		return
	}
	c.emitAt(node, instr{op: opBox, a: dst, b: x, x: unsafe.Pointer(c.m.boxer(t))})
}

func (c *compiler) newArray(e *typed.NewArray, dst reg) reg {
	class := c.m.classOf(e.Type())
	create := instr{op: opNewArray, a: dst, b: c.top, k: int64(len(e.Dims)), x: class.operand()}
	if len(e.Dims) > 0 {
		for _, size := range e.Dims {
			c.push(size)
		}
		c.emitAt(e, create)
		return dst
	}
	array, index := c.reserve(1), c.reserve(1)
	c.emit(instr{op: opConst, a: array, k: int64(len(e.Elems))})
	create.a, create.k = array, 1
	c.emitAt(e, create)
	for i, elem := range e.Elems {
		mark := c.top
		x := c.value(elem)
		c.emit(instr{op: opConst, a: index, k: int64(i)})
		c.emitAt(elem, instr{op: class.elem.asElement.storeOp(), a: x, b: array, c: index})
		c.release(mark)
	}
	return array
}

func (c *compiler) concat(e *typed.Concat, dst reg) {
	changing := len(c.assigned(e.Parts...)) > 0
	pieces := make([]textPiece, len(e.Parts))
	for i, part := range e.Parts {
		pieces[i] = c.textPiece(part, changing)
	}
	c.emitAt(e, instr{op: opConcat, a: dst, x: unsafe.Pointer(&pieces)})
}

// textPiece compiles one part of a concatenation. If variables are changing, it copies the one that it uses.
func (c *compiler) textPiece(part typed.Expr, changing bool) textPiece {
	if constant, ok := part.(*typed.Const); ok {
		if text, ok := constant.Constant.(types.StringConst); ok {
			return textPiece{constant: c.m.literal(string(text))}
		}
	}
	t := part.Type()
	if types.IsString(t) || types.IsIntegral(t) {
		piece := textPiece{}
		piece.basic, _ = t.(types.Basic)
		if changing {
			piece.from = c.push(part)
		} else {
			piece.from = c.value(part)
		}
		return piece
	}
	key := "valueOf(Object)"
	if types.IsPrimitive(t) {
		key = "valueOf(" + t.String() + ")"
	}
	c.into(part, c.top)
	c.callLibrary(part, "java.lang.String", key, c.top, c.top)
	return textPiece{from: c.reserve(1)}
}
