package vm

import (
	"fmt"
	"math"

	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/types"
)

// slowPath runs an instruction that the loop could not, and returns where to go on.
func (m *Machine) slowPath(pc *instr, fp frame) (*instr, frame) {
	m.suspend(pc, fp)
	var o *Object
	switch pc.op {
	case opNewArray:
		sizes := m.stack[m.index(fp.shift(pc.b)):][:pc.k]
		for _, size := range sizes {
			if size.bits < 0 {
				return m.resume(m.Throw("java.lang.NegativeArraySizeException", fmt.Sprint(size.bits)))
			}
		}
		o = m.newArrays(pc.class(), sizes)
	case opClone:
		o = m.clone(*fp.ref(pc.b))
	case opConcat:
		o = m.concat(pc.parts(), fp)
	default:
		return m.resume(m.repair(pc, fp))
	}
	*fp.ref(pc.a) = o
	return m.pop().next(), fp
}

// repair finds out what stopped an instruction. Either it removes the obstacle, so that the instruction can run
// again, or it returns the exception.
func (m *Machine) repair(pc *instr, fp frame) error {
	switch pc.op {
	case opLink:
		return m.link(pc)
	case opNew, opBox:
		m.checkHeap(0)
		return nil
	case opDivInt, opRemInt, opDiv, opRem:
		return m.Throw("java.lang.ArithmeticException", "/ by zero")
	case opCall, opTailCall:
		return m.prepareCall(pc.method())
	}
	o := *fp.ref(pc.b)
	if o == nil {
		return m.Throw("java.lang.NullPointerException", m.nullMessage(pc))
	}
	switch pc.op {
	case opThrow:
		return (*thrown)(o)
	case opCallOn:
		return m.prepareCall(pc.method())
	case opCallVirtual:
		if called := pc.method(); !o.class.IsSubtypeOf(called.owner) {
			return m.castFailure(o.class, called.owner) // a later bound of a type variable is never cast to
		}
		return m.prepareCall(m.dispatch(o.class, pc.method()))
	case opIfInstance, opUnlessInstance, opCast:
		if !o.class.IsSubtypeOf(pc.class()) && pc.op == opCast {
			return m.castFailure(o.class, pc.class())
		}
		return nil
	}
	return m.repairElement(pc, fp, o, int(*fp.long(pc.c)))
}

func (m *Machine) repairElement(pc *instr, fp frame, o *Object, i int) error {
	switch {
	case pc.op == opCharAt:
		return m.Throw("java.lang.StringIndexOutOfBoundsException", fmt.Sprintf("String index out of range: %d", i))
	case !o.has(i):
		return m.Throw("java.lang.ArrayIndexOutOfBoundsException", fmt.Sprintf("Index %d out of bounds for length %d", i, o.Len()))
	}
	if stored := (*fp.ref(pc.a)).class; !stored.IsSubtypeOf(o.class.elem) {
		return m.Throw("java.lang.ArrayStoreException", stored.name)
	}
	return nil
}

// allocate runs an opNew or an opBox, while the heap's budget lasts, and returns where to go on.
func (m *Machine) allocate(pc *instr, fp frame) (*instr, frame) {
	if pc.op == opBox {
		m.budget -= headerSize + wordSize
		*fp.ref(pc.a) = pc.boxer().box(*fp.long(pc.b))
		return pc.next(), fp
	}
	class := pc.class()
	m.budget -= class.size
	o := class.allocate()
	o.class = class
	*fp.ref(pc.a) = o
	return pc.next(), fp
}

func (m *Machine) callNative(pc *instr, fp frame) (*instr, frame) {
	m.suspend(pc, fp)
	result, err := pc.method().native(Call{m, m.index(fp.shift(pc.c))})
	if err != nil {
		return m.resume(err)
	}
	pc, fp = m.wake()
	*fp.value(pc.a) = result
	return pc.next(), fp
}

// compute runs the instructions that cannot fail but need a Go call, and returns where to go on.
func compute(pc *instr, fp frame) (*instr, frame) {
	switch pc.op {
	case opRemDouble:
		*fp.double(pc.a) = remainder(*fp.double(pc.b), *fp.double(pc.c))
	case opDoubleToInt:
		*fp.long(pc.a) = int64(jlang.DoubleToInt(*fp.double(pc.b)))
	case opDoubleToLong:
		*fp.long(pc.a) = jlang.DoubleToLong(*fp.double(pc.b))
	case opSwitchSparse:
		return pc.table().find(int32(*fp.long(pc.b)), nil), fp
	case opSwitchString:
		s := *fp.ref(pc.b)
		return pc.table().find(stringHash(s), s), fp
	}
	return pc.next(), fp
}

// remainder is math.Mod, without its loop over the quotient's bits where a double holds them all. The rounded quotient
// is then right or one too large, and a fused multiply-add finds what is left exactly.
func remainder(x, y float64) float64 {
	dividend, divisor := math.Abs(x), math.Abs(y)
	if quotient := math.Trunc(dividend / divisor); 1 <= quotient && quotient < 1<<53 {
		left := math.FMA(-quotient, divisor, dividend)
		if left < 0 {
			left += divisor
		}
		return math.Copysign(left, x)
	}
	return math.Mod(x, y)
}

// A textPiece is an operand of a concatenation: a constant, or a register that holds a String or the primitive.
type textPiece struct {
	constant *Object
	from     reg
	basic    types.Basic
}

func (m *Machine) concat(pieces []textPiece, fp frame) *Object {
	b := &m.concatenate
	b.narrow, b.wide = b.narrow[:0], nil
	for _, piece := range pieces {
		switch v := fp.value(piece.from); {
		case piece.constant != nil:
			b.AppendString(piece.constant)
		case piece.basic == types.Char:
			b.AppendChar(uint16(v.bits))
		case piece.basic != types.Invalid:
			b.AppendInt(v.bits)
		default:
			b.AppendString(v.ref)
		}
	}
	return m.BufferString(b, 0, b.Len())
}
