package asm

// An Op is an opcode (JVMS 6.5). Where there is one for each type, the assembler picks it by the operands.
type Op uint8

// The operators, for Binary.
const (
	Add  Op = 0x60
	Sub  Op = 0x64
	Mul  Op = 0x68
	Div  Op = 0x6C
	Rem  Op = 0x70
	Shl  Op = 0x78
	Shr  Op = 0x7A
	Ushr Op = 0x7C
	And  Op = 0x7E
	Or   Op = 0x80
	Xor  Op = 0x82
)

// The instructions for Field and Invoke.
const (
	GetStatic Op = 0xB2 + iota
	PutStatic
	GetField
	PutField
	InvokeVirtual
	InvokeSpecial
	InvokeStatic
	InvokeInterface
)

// A Test is the condition of a jump.
type Test Op

// The tests of an int against zero, and then those that are decided already.
const (
	Eq Test = 0x99 + iota
	Ne
	Lt
	Ge
	Gt
	Le

	Always Test = 0xA7
	Never  Test = 0xA8

	ifIntsEq  Test = 0x9F
	ifRefsEq  Test = 0xA5
	IsNull    Test = 0xC6
	IsNotNull Test = 0xC7
)

// Not returns the opposite test. Opposites are neighbours.
func (t Test) Not() Test {
	if t >= IsNull {
		return t ^ 1
	}
	return ((t + 1) ^ 1) - 1
}

// operands returns how many values a test takes from the stack.
func (t Test) operands() int {
	if t >= ifIntsEq && t < Always {
		return 2
	}
	return 1
}

const (
	opNull          Op = 0x01
	opInt0          Op = 0x03
	opLong0         Op = 0x09
	opFloat0        Op = 0x0B
	opDouble0       Op = 0x0E
	opByte          Op = 0x10
	opShort         Op = 0x11
	opLdc           Op = 0x12
	opLdcWide       Op = 0x13
	opLdc2          Op = 0x14
	opLoad          Op = 0x15
	opLoad0         Op = 0x1A
	opArrayLoad     Op = 0x2E
	opStore         Op = 0x36
	opStore0        Op = 0x3B
	opArrayStore    Op = 0x4F
	opPop           Op = 0x57
	opDup           Op = 0x59
	opSwap          Op = 0x5F
	opNeg           Op = 0x74
	opIncrement     Op = 0x84
	opIntToLong     Op = 0x85
	opIntToByte     Op = 0x91
	opCompareLongs  Op = 0x94
	opCompareFloats Op = 0x95
	opTableSwitch   Op = 0xAA
	opLookupSwitch  Op = 0xAB
	opReturnValue   Op = 0xAC
	opReturn        Op = 0xB1
	opInvokeDynamic Op = 0xBA
	opNew           Op = 0xBB
	opNewPrimitives Op = 0xBC
	opNewObjects    Op = 0xBD
	opArrayLength   Op = 0xBE
	opThrow         Op = 0xBF
	opCheckCast     Op = 0xC0
	opInstanceOf    Op = 0xC1
	opMonitorEnter  Op = 0xC2
	opMonitorExit   Op = 0xC3
	opWide          Op = 0xC4
	opNewMultiArray Op = 0xC5
	opGotoWide      Op = 0xC8
)
