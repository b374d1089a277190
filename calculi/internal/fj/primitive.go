package fj

import "strconv"

// A Primitive is a type whose values are not objects. It is a subtype only of itself.
type Primitive string

// The primitive types.
const (
	Int     Primitive = "int"
	Boolean Primitive = "boolean"
	String  Primitive = "String"
)

func (p Primitive) String() string { return string(p) }

// IsPrimitive reports whether t is int, boolean or String.
func IsPrimitive(t Type) bool {
	_, ok := t.(Primitive)
	return ok
}

// A Literal is a value of a primitive type.
type Literal interface {
	Value
	Type() Type
	// text returns what `+` joins to a string.
	text() *StringValue
}

// The forms that come with the primitive types.
type (
	// An IntValue is an int.
	IntValue struct {
		Pos
		Value int32
	}

	// A BoolValue is true or false.
	BoolValue struct {
		Pos
		Value bool
	}

	// A Unary is -Operand or !Operand.
	Unary struct {
		Pos
		Op      Operator
		Operand Term
	}

	// A Binary is Left Op Right.
	Binary struct {
		Pos
		Op          Operator
		Left, Right Term
	}

	// A Conditional is Test ? Then : Else.
	Conditional struct {
		Pos
		Test, Then, Else Term
		typ              Type // what it had in the source
	}
)

// An Operator is the symbol of one.
type Operator string

// precedence returns how tightly a binary operator binds, or Loosest if op is none.
func (op Operator) precedence() Precedence {
	switch op {
	case "||":
		return 20
	case "&&":
		return 30
	case "==", "!=":
		return 40
	case "<", "<=", ">", ">=":
		return 50
	case "+", "-":
		return 60
	case "*", "/", "%":
		return 70
	}
	return Loosest
}

func (op Operator) shortCircuits() bool { return op == "&&" || op == "||" }

func (*IntValue) IsValue()    {}
func (*BoolValue) IsValue()   {}
func (*StringValue) IsValue() {}

func (*IntValue) Type() Type    { return Int }
func (*BoolValue) Type() Type   { return Boolean }
func (*StringValue) Type() Type { return String }

func (t *IntValue) text() *StringValue    { return NewString(t.Pos, strconv.Itoa(int(t.Value))) }
func (t *BoolValue) text() *StringValue   { return NewString(t.Pos, strconv.FormatBool(t.Value)) }
func (t *StringValue) text() *StringValue { return t }

func (*IntValue) Parts() []Term      { return nil }
func (*BoolValue) Parts() []Term     { return nil }
func (*StringValue) Parts() []Term   { return nil }
func (t *Unary) Parts() []Term       { return []Term{t.Operand} }
func (t *Binary) Parts() []Term      { return []Term{t.Left, t.Right} }
func (t *Conditional) Parts() []Term { return []Term{t.Test, t.Then, t.Else} }

func (t *IntValue) With([]Term) Term     { return t }
func (t *BoolValue) With([]Term) Term    { return t }
func (t *StringValue) With([]Term) Term  { return t }
func (t *Unary) With(parts []Term) Term  { return &Unary{t.Pos, t.Op, parts[0]} }
func (t *Binary) With(parts []Term) Term { return &Binary{t.Pos, t.Op, parts[0], parts[1]} }
func (t *Conditional) With(parts []Term) Term {
	return &Conditional{t.Pos, parts[0], parts[1], parts[2], t.typ}
}

// Kept returns the type that t had in the source, once it is checked.
func (t *Conditional) Kept() Type { return t.typ }

func (t *Conditional) WithTypes(f func(Type) Type) Term {
	return &Conditional{t.Pos, t.Test, t.Then, t.Else, f(t.typ)}
}

func (*Conditional) Strict() int { return 1 }
func (t *Binary) Strict() int {
	if t.Op.shortCircuits() {
		return 1
	}
	return 2
}

func (t *IntValue) Layout(l *Layout) {
	if l.Text(strconv.Itoa(int(t.Value))); t.Value < 0 {
		l.Binds(Prefix)
	}
}
func (t *BoolValue) Layout(l *Layout)   { l.Text(strconv.FormatBool(t.Value)) }
func (t *StringValue) Layout(l *Layout) { l.Text(quote(t.Units())) }

func (t *Unary) Layout(l *Layout) {
	needs := Prefix
	if t.Op == "-" {
		needs = Primary // two minus signs would read as one token
	}
	l.Binds(Prefix).Text(string(t.Op)).Term(t.Operand, needs)
}

func (t *Binary) Layout(l *Layout) {
	p := t.Op.precedence()
	l.Binds(p).Term(t.Left, p).Text(" "+string(t.Op)+" ").Term(t.Right, p+1)
}

func (t *Conditional) Layout(l *Layout) {
	l.Binds(Ternary).Term(t.Test, Ternary+1).Text(" ? ").Term(t.Then, Loosest).Text(" : ").Term(t.Else, Ternary)
}
