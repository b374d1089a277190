package syntax

import "strings"

// Flags is a set of modifiers.
type Flags uint16

// The modifiers, in their customary order.
const (
	Hidden Flags = 1 << iota // only in a package interface: a class that is carried along but cannot be named
	Public
	Protected
	Private
	Abstract
	Default
	Static
	Final
	Sealed
	NonSealed
	Transient
	Volatile
	SynchronizedFlag
	Native
	Strictfp
)

var flagNames = [...]string{
	"hidden", "public", "protected", "private", "abstract", "default", "static", "final", "sealed", "non-sealed",
	"transient", "volatile", "synchronized", "native", "strictfp",
}

// Has reports whether f holds any of the modifiers in mask.
func (f Flags) Has(mask Flags) bool { return f&mask != 0 }

// String returns the modifiers as they are written, with spaces between them.
func (f Flags) String() string {
	var words []string
	for i, name := range flagNames {
		if f.Has(1 << i) {
			words = append(words, name)
		}
	}
	return strings.Join(words, " ")
}

// A ClassKind says which keyword declares a class.
type ClassKind uint8

// The kinds of class.
const (
	Class ClassKind = iota
	Interface
	Enum
	Record
	AnnotationType
)

// String returns the keyword.
func (k ClassKind) String() string {
	return [...]string{"class", "interface", "enum", "record", "@interface"}[k]
}

// A Primitive is a primitive type, or void.
type Primitive uint8

// The primitive types.
const (
	Boolean Primitive = iota
	Byte
	Short
	Char
	Int
	Long
	Float
	Double
	Void
)

// String returns the keyword.
func (p Primitive) String() string {
	return [...]string{"boolean", "byte", "short", "char", "int", "long", "float", "double", "void"}[p]
}

// A LiteralKind is the type of a literal.
type LiteralKind uint8

// The kinds of literal.
const (
	NullLit LiteralKind = iota
	BoolLit
	CharLit
	IntLit
	LongLit
	FloatLit
	DoubleLit
	StringLit
)

// An Op is a unary or binary operator.
type Op uint8

// The operators.
const (
	NoOp Op = iota

	OrOr   // ||
	AndAnd // &&
	Or     // |
	Xor    // ^
	And    // &
	Eq     // ==
	Ne     // !=
	Lt     // <
	Gt     // >
	Le     // <=
	Ge     // >=
	Shl    // <<
	Shr    // >>
	Ushr   // >>>
	Add    // +
	Sub    // -
	Mul    // *
	Div    // /
	Rem    // %

	Plus       // +x
	Neg        // -x
	Not        // !x
	Complement // ~x
	PreInc     // ++x
	PreDec     // --x
	PostInc    // x++
	PostDec    // x--
)

var operators = [...]struct {
	text       string
	precedence int
}{
	NoOp: {"", 0}, OrOr: {"||", 1}, AndAnd: {"&&", 2}, Or: {"|", 3}, Xor: {"^", 4}, And: {"&", 5},
	Eq: {"==", 6}, Ne: {"!=", 6}, Lt: {"<", 7}, Gt: {">", 7}, Le: {"<=", 7}, Ge: {">=", 7},
	Shl: {"<<", 8}, Shr: {">>", 8}, Ushr: {">>>", 8},
	Add: {"+", 9}, Sub: {"-", 9}, Mul: {"*", 10}, Div: {"/", 10}, Rem: {"%", 10},
	Plus: {"+", 0}, Neg: {"-", 0}, Not: {"!", 0}, Complement: {"~", 0},
	PreInc: {"++", 0}, PreDec: {"--", 0}, PostInc: {"++", 0}, PostDec: {"--", 0},
}

// String returns the operator as it is written.
func (op Op) String() string { return operators[op].text }

// precedence is higher for a binary operator that binds tighter, and 0 for any other.
func (op Op) precedence() int { return operators[op].precedence }
