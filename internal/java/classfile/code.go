package classfile

// Code is the body of a method.
type Code struct {
	Instructions []byte
	Caught       []Index // the classes that its handlers catch
	Attributes   Attributes
}

// Code reads the data of a Code attribute.
func (r *Reader) Code() Code {
	r.Bytes(4) // the sizes of the stack and the frame
	code := Code{Instructions: r.Bytes(int(r.U4()))}
	r.Table(func() {
		r.Bytes(6) // the range and the handler
		if class := r.Optional(TagClass); class != 0 {
			code.Caught = append(code.Caught, class)
		}
	})
	code.Attributes = r.Attributes()
	return code
}

// A Use is a place where code needs a class or a member.
type Use struct {
	Constant Index // a class, a field or a method; or any constant that is loaded
	Static   bool  // whether a member is used without an object
	Special  bool  // whether a method is called without dispatch, as a constructor is, or through super
}

// The opcodes that Uses tells apart.
const (
	opLdc            = 0x12
	opLdcW           = 0x13
	opIinc           = 0x84
	opTableSwitch    = 0xAA
	opLookupSwitch   = 0xAB
	opGetStatic      = 0xB2
	opPutStatic      = 0xB3
	opInvokeSpecial  = 0xB7
	opInvokeStatic   = 0xB8
	opInvokeDynamic  = 0xBA
	opNew            = 0xBB
	opNewObjectArray = 0xBD
	opCheckCast      = 0xC0
	opInstanceOf     = 0xC1
	opWide           = 0xC4
	opNewMultiArray  = 0xC5
)

// operandSizes has a digit for each opcode, in rows of 16: the bytes that follow it.
const operandSizes = "0000000000000000" + "1212211111000000" + "0000000000000000" + "0000001111100000" +
	"0000000000000000" + "0000000000000000" + "0000000000000000" + "0000000000000000" +
	"0000200000000000" + "0000000002222222" + "2222222221000000" + "0022222224421200" +
	"2200032244"

// Uses returns what the class's instructions, handlers and method handles refer to.
func (c *Class) Uses() ([]Use, error) {
	var uses []Use
	for _, constant := range c.Pool {
		if kind := constant.Bits; constant.Tag == TagMethodHandle {
			// The kinds that read, write and call a static member.
			uses = append(uses, Use{Constant: constant.A, Static: kind == 2 || kind == 4 || kind == 6})
		}
	}
	inCode, err := c.CodeUses()
	return append(uses, inCode...), err
}

// CodeUses returns what the instructions and handlers refer to, in their order.
func (c *Class) CodeUses() (uses []Use, _ error) {
	for _, m := range c.Methods {
		found, err := decode(c, m.Attributes, "Code", func(r *Reader) []Use {
			code := r.Code()
			body := c.Pool.Reader(code.Instructions)
			found := body.instructions()
			if body.err != nil {
				r.Failf("%w", body.err)
			}
			for _, class := range code.Caught {
				found = append(found, Use{Constant: class})
			}
			return found
		})
		if err != nil {
			return nil, err
		}
		uses = append(uses, found...)
	}
	return uses, nil
}

func (r *Reader) instructions() (uses []Use) {
	r.Instructions(func(_ int, use Use) { uses = append(uses, use) })
	return uses
}

// Instructions reads a method's instructions, and visits those that refer to a constant, with the offset of the opcode.
func (r *Reader) Instructions(visit func(at int, use Use)) {
	for size := len(r.data); len(r.data) > 0; {
		at := size - len(r.data)
		switch op := r.U1(); {
		case int(op) >= len(operandSizes):
			r.Failf("it has the unknown opcode %d", op)
		case op == opTableSwitch || op == opLookupSwitch:
			r.skipSwitch(op, size-len(r.data))
		case op == opWide:
			if r.U1() == opIinc {
				r.U2()
			}
			r.U2()
		case op == opLdc:
			visit(at, Use{Constant: Index(r.U1())})
		case op >= opGetStatic && op <= opInvokeDynamic, op == opLdcW, op == opNew,
			op == opNewObjectArray, op == opCheckCast, op == opInstanceOf, op == opNewMultiArray:
			visit(at, Use{Index(r.U2()), op == opGetStatic || op == opPutStatic || op == opInvokeStatic, op == opInvokeSpecial})
			r.Bytes(int(operandSizes[op]-'0') - 2)
		default:
			r.Bytes(int(operandSizes[op] - '0'))
		}
	}
}

func (r *Reader) skipSwitch(op byte, offset int) {
	r.Bytes(-offset & 3) // operands are aligned to four bytes
	r.U4()               // the default
	if op == opLookupSwitch {
		r.Bytes(8 * int(r.U4()))
		return
	}
	low, high := int32(r.U4()), int32(r.U4())
	r.Bytes(4 * (int(high) - int(low) + 1))
}
