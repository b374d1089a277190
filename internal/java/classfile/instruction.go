package classfile

// The opcodes that readers of code tell apart.
const (
	OpLdc            = 0x12
	OpLdcW           = 0x13
	opIinc           = 0x84
	opIfEq           = 0x99
	opJsr            = 0xA8
	opTableSwitch    = 0xAA
	opLookupSwitch   = 0xAB
	opReturnInt      = 0xAC
	opReturn         = 0xB1
	opGetStatic      = 0xB2
	OpPutStatic      = 0xB3
	OpPutField       = 0xB5
	OpInvokeSpecial  = 0xB7
	opInvokeStatic   = 0xB8
	opInvokeDynamic  = 0xBA
	OpNew            = 0xBB
	opNewObjectArray = 0xBD
	OpThrow          = 0xBF
	OpCheckCast      = 0xC0
	OpInstanceOf     = 0xC1
	opWide           = 0xC4
	opNewMultiArray  = 0xC5
	opIfNull         = 0xC6
	opIfNonNull      = 0xC7
	opGotoW          = 0xC8
	opJsrW           = 0xC9
)

// operandSizes has a digit for each opcode, in rows of 16: the bytes that follow it.
const operandSizes = "0000000000000000" + "1212211111000000" + "0000000000000000" + "0000001111100000" +
	"0000000000000000" + "0000000000000000" + "0000000000000000" + "0000000000000000" +
	"0000200000000000" + "0000000002222222" + "2222222221000000" + "0022222224421200" +
	"2200032244"

// An Instruction is one step of a method's code.
type Instruction struct {
	At       int // its offset
	Op       byte
	Constant Index // that it names, or 0
	Farthest int   // the highest offset that it may jump to, or 0
}

// IsStatic reports whether the instruction uses a member without an object.
func (in Instruction) IsStatic() bool {
	return in.Op == opGetStatic || in.Op == OpPutStatic || in.Op == opInvokeStatic
}

// use returns what the instruction needs, if it has a Constant.
func (in Instruction) use() Use { return Use{in.Constant, in.IsStatic(), in.Op == OpInvokeSpecial} }

// Returns reports whether the instruction ends its method normally.
func (in Instruction) Returns() bool { return opReturnInt <= in.Op && in.Op <= opReturn }

// Instructions visits the instructions of code that r has read. A damaged one fails r.
func (r *Reader) Instructions(code Code, visit func(Instruction)) {
	body := r.pool.Reader(code.Instructions)
	for len(body.data) > 0 {
		in := body.instruction(len(code.Instructions) - len(body.data))
		if body.err != nil {
			r.Failf("%w", body.err)
			return
		}
		visit(in)
	}
}

func (r *Reader) instruction(at int) Instruction {
	in := Instruction{At: at, Op: r.U1()}
	switch op := in.Op; {
	case int(op) >= len(operandSizes):
		r.Failf("it has the unknown opcode %d", op)
	case op == opTableSwitch || op == opLookupSwitch:
		in.Farthest = at + r.farthestCase(op, at+1)
	case op >= opIfEq && op <= opJsr, op == opIfNull, op == opIfNonNull:
		in.Farthest = at + int(int16(r.U2()))
	case op == opGotoW || op == opJsrW:
		in.Farthest = at + r.s4()
	case op == opWide:
		if r.U1() == opIinc {
			r.U2()
		}
		r.U2()
	case op == OpLdc:
		in.Constant = Index(r.U1())
	case op >= opGetStatic && op <= opInvokeDynamic, op == OpLdcW, op == OpNew,
		op == opNewObjectArray, op == OpCheckCast, op == OpInstanceOf, op == opNewMultiArray:
		in.Constant = Index(r.U2())
		r.Bytes(int(operandSizes[op]-'0') - 2)
	default:
		r.Bytes(int(operandSizes[op] - '0'))
	}
	return in
}

func (r *Reader) s4() int { return int(int32(r.U4())) }

// farthestCase reads the operands of a switch, and returns its longest jump forward.
func (r *Reader) farthestCase(op byte, offset int) int {
	r.Bytes(-offset & 3) // operands are aligned to four bytes
	farthest, cases := r.s4(), r.s4()
	if op == opTableSwitch {
		cases = r.s4() - cases + 1
	}
	if cases < 0 {
		r.Failf("a switch has %d cases", cases)
	}
	for ; cases > 0 && r.err == nil; cases-- {
		if op == opLookupSwitch {
			r.U4() // the value
		}
		farthest = max(farthest, r.s4())
	}
	return farthest
}
