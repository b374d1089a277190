package vm

import (
	"math"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

func isFloating(t types.Type) bool { return t == types.Float || t == types.Double }

// forms are the instructions for an operator: on two registers, and on a register and a constant.
type forms struct{ plain, constant opcode }

func formsOf(op typed.Op, t types.Type) forms {
	switch {
	case isFloating(t):
		return [...]forms{
			typed.Add: {opAddDouble, opAddDoubleK}, typed.Sub: {opSubDouble, opAddDoubleK},
			typed.Mul: {opMulDouble, opMulDoubleK}, typed.Div: {opDivDouble, opDivDoubleK}, typed.Rem: {opRemDouble, opNone},
		}[op]
	case t == types.Long || op == typed.And || op == typed.Or || op == typed.Xor:
		return [...]forms{
			typed.Add: {opAdd, opAddK}, typed.Sub: {opSub, opAddK},
			typed.Mul: {opMul, opMulK}, typed.Div: {opDiv, opDivK}, typed.Rem: {opRem, opRemK},
			typed.Shl: {opShl, opShlK}, typed.Shr: {opShr, opShrK}, typed.Ushr: {opUshr, opUshrK},
			typed.And: {opAnd, opAndK}, typed.Or: {opOr, opOrK}, typed.Xor: {opXor, opXorK},
		}[op]
	}
	return [...]forms{
		typed.Add: {opAddInt, opAddIntK}, typed.Sub: {opSubInt, opAddIntK},
		typed.Mul: {opMulInt, opMulIntK}, typed.Div: {opDivInt, opDivIntK}, typed.Rem: {opRemInt, opRemIntK},
		typed.Shl: {opShlInt, opShlIntK}, typed.Shr: {opShrInt, opShrK}, typed.Ushr: {opUshrInt, opUshrIntK},
	}[op]
}

// primitiveConstant returns e as a register holds it, if it is a constant of a primitive type.
func primitiveConstant(e typed.Expr) (int64, bool) {
	if constant, ok := e.(*typed.Const); ok && types.IsPrimitive(e.Type()) {
		return constantBits(constant.Constant), true
	}
	return 0, false
}

// constantOperand returns the k with which the constant form of op does what op does with y, if there is one.
func constantOperand(op typed.Op, t types.Type, y typed.Expr) (int64, bool) {
	k, ok := primitiveConstant(y)
	switch {
	case op == typed.Sub && isFloating(t):
		return k ^ math.MinInt64, ok // flips the sign
	case op == typed.Sub:
		return -k, ok
	case op == typed.Shr && t != types.Long:
		return k & 31, ok
	case op == typed.Div || op == typed.Rem:
		return k, ok && k != 0
	}
	return k, ok
}

func (c *compiler) binary(e *typed.Binary, dst reg) {
	if e.Op > typed.Xor {
		c.truth(e, dst)
		return
	}
	x, y, t := e.X, e.Y, e.Type()
	if _, ok := x.(*typed.Const); ok && (e.Op == typed.Add || e.Op == typed.Mul || e.Op >= typed.And) {
		x, y = y, x
	}
	forms := formsOf(e.Op, t)
	if k, ok := constantOperand(e.Op, t, y); ok && forms.constant != opNone {
		c.emit(instr{op: forms.constant, a: dst, b: c.value(x), k: k})
	} else {
		c.emitAt(e, instr{op: forms.plain, a: dst, b: c.operand(x, y), c: c.value(y)})
	}
	// A double has over twice the digits of a float, so rounding twice gives what rounding once would.
	if t == types.Float {
		c.emit(instr{op: opToFloat, a: dst, b: dst})
	}
}

func (c *compiler) unary(e *typed.Unary, dst reg) {
	in := instr{op: opXorK, a: dst, b: c.value(e.X), k: -1}
	switch {
	case e.Op == typed.Not:
		in.k = 1
	case e.Op == typed.Neg && isFloating(e.Type()):
		in.k = math.MinInt64
	case e.Op == typed.Neg:
		in.op = formsOf(typed.Mul, e.Type()).constant
	}
	c.emit(in)
}

// numeric converts x between two numeric types (JLS 5.1.2 to 5.1.4), and returns the register of the result.
func (c *compiler) numeric(x reg, from, to types.Basic, dst reg) reg {
	step := func(op opcode, k int64) {
		c.emit(instr{op: op, a: dst, b: x, k: k})
		x = dst
	}
	if isFloating(from) && !isFloating(to) {
		if to == types.Long {
			step(opDoubleToLong, 0)
			return x
		}
		step(opDoubleToInt, 0)
		from = types.Int
	}
	switch {
	case from == to:
	case to == types.Byte:
		step(opToByte, 0)
	case to == types.Short && from != types.Byte:
		step(opToShort, 0)
	case to == types.Char:
		step(opAndK, math.MaxUint16)
	case to == types.Int && from == types.Long:
		step(opToInt, 0)
	case to == types.Float && from == types.Double:
		step(opToFloat, 0)
	case to == types.Float:
		step(opLongToFloat, 0)
	case to == types.Double && from != types.Float:
		step(opLongToDouble, 0)
	}
	return x
}
