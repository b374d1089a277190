package vm

import (
	"unsafe"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A method is a unit of code: a declared method, a static initialiser, a lambda's body, or glue such as a bridge.
type method struct {
	entry *instr
	size  uintptr // of its frame, in bytes; notCompiled at first, which sends the first call down the slow path

	owner  *Class
	name   string
	symbol *types.Method // nil for an initialiser or a lambda
	lambda *typed.Lambda // whose body it is
	hidden bool          // left out of stack traces
	build  func(*compiler)
	native Native

	code     []instr
	sites    []site    // beside code
	handlers []handler // the innermost first

	selector int
	host     *method // calls this one on behalf of Go
}

const notCompiled = 1 << 30

func newMethod(owner *Class, name string, build func(*compiler)) *method {
	return &method{size: notCompiled, owner: owner, name: name, build: build}
}

func (f *method) is(flags types.Flags) bool { return f.symbol.Flags.Has(flags) }

func (f *method) source() *diag.Source { return f.owner.code.Source() }

// A site is what the slow paths need to know about an instruction.
type site struct {
	node        typed.Node // for the line and the message of an exception
	initializes *Class     // before the instruction first runs
	nullMessage *string    // once it has been worked out
}

// A handler catches the exceptions of a class, or all if that is nil, from the instructions in [start, end).
type handler struct {
	start, end int
	class      *Class
	target     int
	into       reg
}

func (h handler) covers(pc *instr) bool {
	at := pc.index()
	return h.start <= at && at < h.end
}

// A reg is a register of a frame, as its offset in bytes. A method's arguments are its first registers.
type reg int32

const slot = reg(unsafe.Sizeof(Value{}))

func register(i int) reg { return reg(i) * slot }

// An instr is one instruction. Its opcode says what the operands mean.
type instr struct {
	op      opcode
	linked  opcode // what an opLink becomes
	a, b, c reg
	k       int64
	x       unsafe.Pointer
	in      *method
}

const instrSize = unsafe.Sizeof(instr{})

func (pc *instr) next() *instr { return (*instr)(unsafe.Add(unsafe.Pointer(pc), instrSize)) }

// target returns where a jump goes: c holds the distance in bytes.
func (pc *instr) target() *instr { return (*instr)(unsafe.Add(unsafe.Pointer(pc), pc.c)) }

func (pc *instr) index() int {
	return int((uintptr(unsafe.Pointer(pc)) - uintptr(unsafe.Pointer(pc.in.entry))) / instrSize)
}

func (pc *instr) site() *site { return &pc.in.sites[pc.index()] }

func (pc *instr) double() float64    { return *(*float64)(unsafe.Pointer(&pc.k)) }
func (pc *instr) method() *method    { return (*method)(pc.x) }
func (pc *instr) class() *Class      { return (*Class)(pc.x) }
func (pc *instr) static() *Value     { return (*Value)(pc.x) }
func (pc *instr) table() *jumpTable  { return (*jumpTable)(pc.x) }
func (pc *instr) boxer() *boxer      { return (*boxer)(pc.x) }
func (pc *instr) parts() []textPiece { return *(*[]textPiece)(pc.x) }

func (f *method) operand() unsafe.Pointer { return unsafe.Pointer(f) }
func (c *Class) operand() unsafe.Pointer  { return unsafe.Pointer(c) }

type opcode uint8

// The opcodes. Most compute a from b and c, or from b and the constant k if their name ends in K.
// An operation on longs serves ints too wherever its result needs no wrapping; one on doubles serves floats.
const (
	opNone opcode = iota

	opMove
	opMoveRef
	opConst    // a = k
	opConstRef // a = x

	opAddInt
	opSubInt
	opMulInt
	opDivInt
	opRemInt
	opShlInt
	opShrInt
	opUshrInt
	opAddIntK
	opMulIntK
	opDivIntK // k is not zero
	opRemIntK
	opShlIntK // k is in range
	opUshrIntK

	opAdd
	opSub
	opMul
	opDiv
	opRem
	opShl
	opShr
	opUshr
	opAnd
	opOr
	opXor
	opMin
	opMax
	opAddK
	opMulK
	opDivK
	opRemK
	opShlK
	opShrK
	opUshrK
	opAndK
	opOrK
	opXorK

	opAddDouble
	opSubDouble
	opMulDouble
	opDivDouble
	opRemDouble
	opAddDoubleK
	opMulDoubleK
	opDivDoubleK
	opSqrt

	opToByte
	opToShort
	opToInt
	opToFloat
	opLongToFloat
	opLongToDouble
	opDoubleToInt
	opDoubleToLong

	// A jump compares a with b or k.
	opJump
	opIfEq
	opIfNe
	opIfLt
	opIfLe
	opIfEqK
	opIfNeK
	opIfLtK
	opIfLeK
	opIfGtK
	opIfGeK
	opIfEqDouble
	opIfNeDouble
	opIfLtDouble
	opIfLeDouble
	opUnlessLtDouble
	opUnlessLeDouble
	opIfSame
	opIfNotSame
	opIfNull
	opIfNotNull
	opIfInstance // b is an instance of the class x, whose id is k
	opUnlessInstance
	opStepIfLt // adds 1 to the int a first
	opStepIfLtK
	opSwitch // on b, by the table x
	opSwitchSparse
	opSwitchString
	opGosub  // notes the index k in a, and jumps
	opGoBack // to the index in a

	// These move a to or from the field of b at offset k, the static field x, or the element c of b.
	opGetInt
	opGetLong
	opGetRef
	opPutInt
	opPutLong
	opPutRef
	opGetStatic
	opGetStaticRef
	opPutStatic
	opPutStaticRef
	opLoadByte
	opLoadShort
	opLoadChar
	opLoadInt
	opLoadLong
	opLoadFloat
	opLoadRef
	opStoreByte
	opStoreShort
	opStoreInt
	opStoreLong
	opStoreFloat
	opStoreRef
	opCharAt
	opLength

	opCheckNull // of b
	opCast      // a = b, if that is null or as opIfInstance asks
	opNew       // of the class x
	opNewArray  // of the class x, with the k sizes from b on
	opClone
	opBox    // by the boxer x
	opConcat // of the pieces x

	// The frame of a call starts at c, where the arguments are, and the result goes to a. The method is x.
	// A call with a receiver brings it there from b.
	opCall
	opCallOn
	opCallVirtual // k is the selector
	opCallNative
	opCallNativeOn
	opTailCall // in the same frame
	opReturn   // a
	opReturnRef
	opReturnVoid
	opThrow // b

	opLink // see Machine.link
	opHalt // returns to Go

	opLast opcode = 255 // no instruction has it
)
