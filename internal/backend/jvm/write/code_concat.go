package write

import (
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jlang"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

const (
	stringName       = "java/lang/String"
	stringDescriptor = "L" + stringName + ";"

	// The marks in a recipe of StringConcatFactory, and the most slots that one of its call sites may take.
	operandMark, constantMark = "\x01", "\x02"
	maxConcatSlots            = 199

	// maxRecipe leaves room for a mark, and for modified UTF-8, which may double the length of a text.
	maxRecipe = classfile.MaxText/2 - 1
)

// A recipe is a call of StringConcatFactory in the making, whose operands are on the stack.
type recipe struct {
	text      []byte
	operands  []types.Type
	slots     int
	constants []classfile.Index
}

// concat joins strings (JLS 15.18.1), by invokedynamic where there is a factory for it.
func (c *coder) concat(x *typed.Concat) {
	if c.before(java9) {
		c.build(x)
		return
	}
	var r recipe
	c.addParts(&r, x)
	c.join(&r)
}

func (c *coder) addParts(r *recipe, x *typed.Concat) {
	for _, part := range x.Parts {
		if inner, ok := part.(*typed.Concat); ok {
			c.addParts(r, inner)
			continue
		}
		text, known := constantText(part)
		if r.slots+len(r.constants)+2 > maxConcatSlots || len(r.text)+len(text) > maxRecipe && len(r.text) > 1 {
			c.join(r)
			*r = recipe{}
			r.addOperand(c.Universe.StringType())
		}
		switch {
		case !known:
			r.addOperand(c.textOperand(part))
		case len(text) >= maxRecipe || strings.ContainsAny(text, operandMark+constantMark):
			r.text, r.constants = append(r.text, constantMark...), append(r.constants, c.pool.String(text))
		default:
			r.text = append(r.text, text...)
		}
	}
}

func (r *recipe) addOperand(t types.Type) {
	r.text, r.operands = append(r.text, operandMark...), append(r.operands, t)
	if r.slots++; t == types.Long || t == types.Double {
		r.slots++
	}
}

// constantText returns the text of a constant. That of a float is left to the JDK, whose versions differ on it.
func constantText(x typed.Expr) (text string, ok bool) {
	k, ok := x.(*typed.Const)
	if !ok {
		return "", false
	}
	switch v := k.Constant.(type) {
	case nil:
		return "null", true
	case types.StringConst:
		return string(v), true
	case types.BoolConst:
		return strconv.FormatBool(bool(v)), true
	case types.IntConst:
		if k.T == types.Char {
			return jlang.FromUnits([]uint16{uint16(v)}), true
		}
		return strconv.FormatInt(int64(v), 10), true
	}
	return "", false
}

// textOperand pushes a part, and returns the type to pass it as. An object that could change, or whose toString
// could tell when it runs, is turned into text before the next part is evaluated.
func (c *coder) textOperand(x typed.Expr) types.Type {
	c.expr(x)
	if t := erasedHead(x.Type()); types.IsString(t) || c.Universe.Unbox(t) != types.Invalid {
		return t
	}
	c.asm.Invoke(asm.InvokeStatic, stringName, "valueOf", "(Ljava/lang/Object;)"+stringDescriptor, false)
	return c.Universe.StringType()
}

func (c *coder) join(r *recipe) {
	if !c.asm.Alive() {
		return
	}
	const name, params = "makeConcatWithConstants", "Ljava/lang/invoke/MethodType;Ljava/lang/String;[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;"
	factory := c.bootstrapMethod("java/lang/invoke", "StringConcatFactory", name, params)
	args := append([]classfile.Index{c.pool.String(string(r.text))}, r.constants...)
	c.asm.InvokeDynamic(name, c.descriptorOf(r.operands, c.Universe.StringType()), factory, args...)
}
