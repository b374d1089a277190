package syntax

import "github.com/batak-lang/batak/diag"

// An Expr is an expression.
type Expr interface {
	Node
	expr()
}

// A Literal is a decoded literal. A minus sign directly before a decimal integer is part of the literal, which is
// how -2147483648 is in range. 0xFFFFFFFF is the int -1.
type Literal struct {
	Extent
	Kind  LiteralKind
	Int   int64    // of an int, a long or a char; 0 or 1 for a boolean
	Float float64  // of a double, or of a float, already rounded to 32 bits
	Units []uint16 // of a string or a text block, in UTF-16
}

// An Ident is a simple name, or the first name of a dotted one. With a Major it starts a class name.
type Ident struct {
	Extent
	Major *Major
	Name  Name
}

// A Select is "X.Name": a field, a member class or part of a namespace.
type Select struct {
	Extent
	X    Expr
	Dot  diag.Span
	Name Name
}

// This is "this" or "Qualifier.this".
type This struct {
	Extent
	Qualifier *ClassType
}

// Super is "super" or "Qualifier.super". It stands only as the X of a Select, a Call or a MethodRef.
type Super struct {
	Extent
	Qualifier *ClassType
}

// A Paren is "(X)".
type Paren struct {
	Extent
	X Expr
}

// A Call is "Name(Args)" or "X.<TypeArgs>Name(Args)".
type Call struct {
	Extent
	X        Expr // nil in an unqualified call
	Dot      diag.Span
	TypeArgs []Type
	Name     Name
	Open     diag.Span
	Args     []Expr
}

// A ConstructorCall is "this(Args)", "super(Args)" or "Outer.super(Args)". The parser takes it for an expression
// anywhere, as javac does; the checker allows it only as the first statement of a constructor.
type ConstructorCall struct {
	Extent
	Outer    Expr
	TypeArgs []Type
	Super    bool
	Keyword  diag.Span
	Open     diag.Span
	Args     []Expr
}

// New is "Outer.new <TypeArgs> Type(Args) Body".
type New struct {
	Extent
	Outer    Expr
	Keyword  diag.Span
	TypeArgs []Type
	Type     *ClassType
	Open     diag.Span
	Args     []Expr
	Body     *ClassBody // of an anonymous class
}

// NewArray is "new T[a][b][]" or "new T[][] {…}". It has either Lengths or Init.
type NewArray struct {
	Extent
	Type    *ArrayType // of the whole array, with every dimension
	Lengths []Expr
	Init    *ArrayInit
}

// An ArrayInit is "{a, b}": an initialiser of a variable, of a NewArray, of an annotation element, or within another.
type ArrayInit struct {
	Extent
	Elems []Expr
}

// An Index is "X[Index]".
type Index struct {
	Extent
	X     Expr
	Open  diag.Span
	Index Expr
}

// A Unary is a prefix or postfix operation.
type Unary struct {
	Extent
	Op     Op
	OpSpan diag.Span
	X      Expr
}

// A Binary is "X Op Y".
type Binary struct {
	Extent
	X      Expr
	Op     Op
	OpSpan diag.Span
	Y      Expr
}

// An Assign is "Target = Value", or "Target Op= Value". The checker decides whether Target is a variable.
type Assign struct {
	Extent
	Target Expr
	Op     Op // NoOp for plain assignment, Add for +=, and so on
	OpSpan diag.Span
	Value  Expr
}

// A Conditional is "Cond ? Then : Else".
type Conditional struct {
	Extent
	Cond       Expr
	Question   diag.Span
	Then, Else Expr
}

// A Cast is "(Type) X" or "(Type & Bounds) X".
type Cast struct {
	Extent
	Type   Type
	Bounds []Type
	X      Expr
}

// InstanceOf is "X instanceof Type", or with a pattern "X instanceof final Type name".
type InstanceOf struct {
	Extent
	X       Expr
	Keyword diag.Span
	Type    Type
	Binding *Param // nil without a pattern; its Type is Type
}

// A Lambda is "(Params) -> Body". Either all its parameters have a type, or all have var, or none has either.
type Lambda struct {
	Extent
	Params []*Param
	Arrow  diag.Span
	Body   Node // an Expr or a *Block
}

// A MethodRef is "X::name" or "Type::new". Exactly one of X and Type is set: Type before new, and wherever the text
// can only be a type (List<T>::size, int[]::clone).
type MethodRef struct {
	Extent
	X        Expr
	Type     Type
	Colons   diag.Span
	TypeArgs []Type
	Name     Name // "new" for a constructor
}

// A ClassLiteral is "Type.class".
type ClassLiteral struct {
	Extent
	Type Type
}

// A SwitchExpr is a switch that gives a value.
type SwitchExpr struct {
	Extent
	Selector Expr // without the statement's own parentheses
	Cases    []*Case
	Close    diag.Span
}

// A BadExpr stands for an expression with a syntax error.
type BadExpr struct{ Extent }

func (*Literal) expr()         {}
func (*Ident) expr()           {}
func (*Select) expr()          {}
func (*This) expr()            {}
func (*Super) expr()           {}
func (*Paren) expr()           {}
func (*Call) expr()            {}
func (*ConstructorCall) expr() {}
func (*New) expr()             {}
func (*NewArray) expr()        {}
func (*ArrayInit) expr()       {}
func (*Index) expr()           {}
func (*Unary) expr()           {}
func (*Binary) expr()          {}
func (*Assign) expr()          {}
func (*Conditional) expr()     {}
func (*Cast) expr()            {}
func (*InstanceOf) expr()      {}
func (*Lambda) expr()          {}
func (*MethodRef) expr()       {}
func (*ClassLiteral) expr()    {}
func (*SwitchExpr) expr()      {}
func (*Annotation) expr()      {}
func (*BadExpr) expr()         {}
