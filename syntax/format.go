package syntax

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Format returns an expression or a type as source text on one line, without the annotations on its types.
// Statements and class bodies within it, and any other node, are shown as "…". A literal reads back exactly.
func Format(n Node) string {
	var f formatter
	f.node(n)
	return f.String()
}

const elided = "{ … }"

type formatter struct{ strings.Builder }

func (f *formatter) text(parts ...string) {
	for _, part := range parts {
		f.WriteString(part)
	}
}

// between writes n with text on both sides. It writes nothing if n is absent.
func (f *formatter) between(before string, n Node, after string) {
	if n != nil {
		f.text(before)
		f.node(n)
		f.text(after)
	}
}

func list[N Node](f *formatter, open string, nodes []N, separator, closer string) {
	f.text(open)
	for i, n := range nodes {
		if i > 0 {
			f.text(separator)
		}
		f.node(n)
	}
	f.text(closer)
}

func (f *formatter) args(args []Expr) { list(f, "(", args, ", ", ")") }

func (f *formatter) typeArgs(args []Type) {
	if len(args) > 0 {
		list(f, "<", args, ", ", ">")
	}
}

func (f *formatter) major(m *Major) {
	if m != nil {
		f.text("[", strconv.Itoa(m.Value), "]")
	}
}

func (f *formatter) node(n Node) {
	switch n := n.(type) {
	case Type:
		f.typ(n)
	case Expr:
		f.operation(n)
	case *Param:
		if n.Modifiers.Flags != 0 {
			f.text(n.Modifiers.Flags.String(), " ")
		}
		if n.Varargs {
			f.between("", n.Type, "... ")
		} else {
			f.between("", n.Type, " ")
		}
		f.text(n.Name.Text)
	case *AnnotationArg:
		if n.Name.Text != "" {
			f.text(n.Name.Text, " = ")
		}
		f.node(n.Value)
	case *Block:
		f.text(elided)
	default:
		f.text("…")
	}
}

func (f *formatter) typ(t Type) {
	switch t := t.(type) {
	case *PrimitiveType:
		f.text(t.Kind.String())
	case *ClassType:
		if f.major(t.Major); strings.Contains(t.Origin.Text, ":") {
			f.text(`"`, t.Origin.Text, `":`)
		} else if t.Origin.Text != "" {
			f.text(t.Origin.Text, ":")
		}
		for i, part := range t.Parts {
			if i > 0 {
				f.text(".")
			}
			f.text(part.Name.Text)
			if f.typeArgs(part.Args); part.Diamond {
				f.text("<>")
			}
		}
	case *ArrayType:
		f.between("", t.Elem, "[]")
	case *WildcardType:
		if f.text("?"); t.Super {
			f.between(" super ", t.Bound, "")
		} else {
			f.between(" extends ", t.Bound, "")
		}
	case *VarType:
		f.text("var")
	default:
		f.text("…")
	}
}

// operation writes an expression. The tree keeps its parentheses, so none need be added.
func (f *formatter) operation(x Expr) {
	switch x := x.(type) {
	case *Unary:
		f.unary(x)
	case *Binary:
		f.node(x.X)
		f.between(" "+x.Op.String()+" ", x.Y, "")
	case *Assign:
		f.node(x.Target)
		f.between(" "+x.Op.String()+"= ", x.Value, "")
	case *Conditional:
		f.node(x.Cond)
		f.between(" ? ", x.Then, " : ")
		f.node(x.Else)
	case *Cast:
		list(f, "(", append([]Type{x.Type}, x.Bounds...), " & ", ") ")
		f.node(x.X)
	case *InstanceOf:
		if f.between("", x.X, " instanceof "); x.Binding != nil {
			f.node(x.Binding)
		} else {
			f.node(x.Type)
		}
	case *Lambda:
		if len(x.Params) == 1 && x.Params[0].Type == nil {
			f.node(x.Params[0])
		} else {
			list(f, "(", x.Params, ", ", ")")
		}
		f.between(" -> ", x.Body, "")
	case *SwitchExpr:
		f.between("switch (", x.Selector, ") "+elided)
	case *Annotation:
		if f.between("@", x.Type, ""); len(x.Args) > 0 {
			list(f, "(", x.Args, ", ", ")")
		}
	default:
		f.primary(x)
	}
}

func (f *formatter) unary(x *Unary) {
	op := x.Op.String()
	if x.Op == PostInc || x.Op == PostDec {
		f.between("", x.X, op)
		return
	}
	// Two signs in a row must not run together.
	switch operand := x.X.(type) {
	case *Unary:
		if operand.Op.String()[0] == op[0] && x.Op != Not && x.Op != Complement {
			op += " "
		}
	case *Literal:
		if operand.Int < 0 && op[0] == '-' {
			op += " "
		}
	}
	f.between(op, x.X, "")
}

func (f *formatter) primary(x Expr) {
	switch x := x.(type) {
	case *Literal:
		f.literal(x)
	case *Ident:
		f.major(x.Major)
		f.text(x.Name.Text)
	case *Select:
		f.between("", x.X, "."+x.Name.Text)
	case *This:
		f.qualified(x.Qualifier, "this")
	case *Super:
		f.qualified(x.Qualifier, "super")
	case *Paren:
		f.between("(", x.X, ")")
	case *Call:
		f.between("", x.X, ".")
		f.typeArgs(x.TypeArgs)
		f.text(x.Name.Text)
		f.args(x.Args)
	case *ConstructorCall:
		f.between("", x.Outer, ".")
		if f.typeArgs(x.TypeArgs); x.Super {
			f.text("super")
		} else {
			f.text("this")
		}
		f.args(x.Args)
	case *New:
		f.between("", x.Outer, ".")
		f.text("new ")
		f.typeArgs(x.TypeArgs)
		f.node(x.Type)
		if f.args(x.Args); x.Body != nil {
			f.text(" ", elided)
		}
	case *NewArray:
		f.newArray(x)
	case *ArrayInit:
		list(f, "{", x.Elems, ", ", "}")
	case *Index:
		f.node(x.X)
		f.between("[", x.Index, "]")
	case *MethodRef:
		f.between("", x.X, "::")
		f.between("", x.Type, "::")
		f.typeArgs(x.TypeArgs)
		f.text(x.Name.Text)
	case *ClassLiteral:
		f.between("", x.Type, ".class")
	default:
		f.text("…")
	}
}

func (f *formatter) qualified(qualifier *ClassType, keyword string) {
	if qualifier != nil {
		f.between("", qualifier, ".")
	}
	f.text(keyword)
}

func (f *formatter) newArray(x *NewArray) {
	elem, dims := x.Type.Elem, 1
	for array, ok := elem.(*ArrayType); ok; array, ok = elem.(*ArrayType) {
		elem = array.Elem
		dims++
	}
	f.between("new ", elem, "")
	for _, length := range x.Lengths {
		f.between("[", length, "]")
	}
	if f.text(strings.Repeat("[]", max(dims-len(x.Lengths), 0))); x.Init != nil {
		f.between(" ", x.Init, "")
	}
}

func (f *formatter) literal(x *Literal) {
	switch x.Kind {
	case NullLit:
		f.text("null")
	case BoolLit:
		f.text(strconv.FormatBool(x.Int != 0))
	case CharLit:
		f.quoted([]uint16{uint16(x.Int)}, '\'')
	case IntLit:
		f.text(strconv.FormatInt(x.Int, 10))
	case LongLit:
		f.text(strconv.FormatInt(x.Int, 10), "L")
	case FloatLit:
		f.floating(x.Float, 32, "f")
	case DoubleLit:
		f.floating(x.Float, 64, "")
	case StringLit:
		f.quoted(x.Units, '"')
	}
}

func (f *formatter) floating(value float64, bits int, suffix string) {
	switch {
	case math.IsNaN(value):
		f.text("NaN")
	case math.IsInf(value, 1):
		f.text("Infinity")
	case math.IsInf(value, -1):
		f.text("-Infinity")
	default:
		digits := strconv.FormatFloat(value, 'g', -1, bits)
		if !strings.ContainsAny(digits, ".e") {
			digits += ".0"
		}
		f.text(digits, suffix)
	}
}

// quoted keeps to ASCII, so that the text of a stored constant does not depend on a version of Unicode.
func (f *formatter) quoted(units []uint16, quote rune) {
	const values, letters = "\b\t\n\f\r\\", `btnfr\`
	f.WriteRune(quote)
	for _, unit := range units {
		r := rune(unit)
		switch i := strings.IndexRune(values, r); {
		case i >= 0:
			f.text(`\`, letters[i:i+1])
		case r == quote:
			f.text(`\`, string(quote))
		case r < ' ' || r > '~':
			f.text(fmt.Sprintf(`\u%04x`, unit))
		default:
			f.WriteRune(r)
		}
	}
	f.WriteRune(quote)
}
