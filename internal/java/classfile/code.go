package classfile

// Code is the body of a method.
type Code struct {
	Instructions []byte
	Handlers     []Handler // without those of finally blocks
	Attributes   Attributes
}

// A Handler catches a class of exceptions in the instructions from Start up to End.
type Handler struct {
	Start, End int
	Class      Index
}

// Code reads the data of a Code attribute.
func (r *Reader) Code() Code {
	r.Bytes(4) // the sizes of the stack and the frame
	code := Code{Instructions: r.Bytes(int(r.U4()))}
	r.Table(func() {
		start, end := int(r.U2()), int(r.U2())
		r.U2() // where the handler is
		if class := r.Optional(TagClass); class != 0 {
			code.Handlers = append(code.Handlers, Handler{start, end, class})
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
			var found []Use
			r.Instructions(code, func(in Instruction) {
				if in.Constant != 0 {
					found = append(found, in.use())
				}
			})
			for _, h := range code.Handlers {
				found = append(found, Use{Constant: h.Class})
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
