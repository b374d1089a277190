package typed

import "github.com/batak-lang/batak/internal/java/types"

// An Expr is an expression.
type Expr interface {
	Node
	Type() types.Type
}

// Value is the part that all expressions share.
type Value struct {
	At
	T types.Type
}

// Type implements Expr.
func (v Value) Type() types.Type { return v.T }

type (
	// Bad stands for an erroneous expression. No back end meets one.
	Bad struct{ Value }

	// Const is a constant expression, or null where Constant is nil.
	Const struct {
		Value
		Constant types.Constant
	}

	// LocalRef is a local variable.
	LocalRef struct {
		Value
		Local *Local
	}

	// This is the current instance of Class, which is the class of the code or one that encloses it.
	This struct {
		Value
		Class *types.Class
	}

	// FieldRef is a field. X is nil for a static one, unless an expression was written there: that is evaluated
	// and dropped. As an assignment's target its type is the field's as a member of X; reading it through a type
	// variable is wrapped in a Convert.
	FieldRef struct {
		Value
		X         Expr
		Field     *types.Field
		From      *types.Class // of a static field: the class in which it was looked up; nil stands for its owner
		Qualified bool         // written `x.f`, `this.f` or `C.f`, and not as a simple name
	}

	// Index is an array element. Index is an int.
	Index struct {
		Value
		X, Index Expr
	}

	// Length is an array's length.
	Length struct {
		Value
		X Expr
	}

	// CloneArray is `x.clone()` on an array.
	CloneArray struct {
		Value
		X Expr
	}

	// Call calls a method, with one argument for each parameter, already converted to it.
	Call struct {
		Value
		Kind     CallKind
		Receiver Expr         // for StaticCall, as X is in a FieldRef
		From     *types.Class // for SuperCall: the superclass or superinterface whose implementation runs; for StaticCall as in a FieldRef
		Method   *types.Method
		TypeArgs []types.Type // written or inferred
		Args     []Expr
		Throws   []types.Type // with type arguments applied
	}

	// New creates an instance. For an anonymous class, Constructor is its implicit one, which passes its arguments
	// on to super(…), the first of them being the superclass's enclosing instance if `x.new` supplied one.
	New struct {
		Value
		Constructor *types.Method
		Outer       Expr // the enclosing instance of an inner class, local and anonymous ones too; must not be null
		Args        []Expr
		Throws      []types.Type
		Body        Class        // of an anonymous class
		Enum        *types.Field // the enum constant being created: its name and ordinal are set before Constructor runs
		Ordinal     int
	}

	// NewArray creates an array of its type: from the int sizes Dims, or else with the elements Elems.
	NewArray struct {
		Value
		Dims, Elems []Expr
	}

	// Unary applies Neg, Complement or Not to an operand of its own type.
	Unary struct {
		Value
		Op Op
		X  Expr
	}

	// Binary applies an operator to two operands of one type: int, long, float, double, boolean, or for Eq and Ne
	// any references. A shift's distance is always an int.
	Binary struct {
		Value
		Op   Op
		X, Y Expr
	}

	// Concat joins the string forms of its parts, which keep their own types. Each part is evaluated and turned
	// into text before the next.
	Concat struct {
		Value
		Parts []Expr
	}

	// Assign stores X in Target, a LocalRef, FieldRef or Index. Initialisers of fields are Assigns too.
	Assign struct {
		Value
		Target, X Expr
	}

	// Update is a compound assignment, an increment or a decrement. It evaluates Target's operands once, reads
	// Target, stores X there, and yields the new value, or the old one if Postfix. X holds one Current, which is
	// evaluated before anything else in it: `b += 2` has (byte) ((int) Current + 2).
	Update struct {
		Value
		Target, X Expr
		Postfix   bool
	}

	// Current is the value read from the Target of the nearest Update.
	Current struct{ Value }

	// Convert changes X to the node's type.
	Convert struct {
		Value
		Kind Conversion
		X    Expr
	}

	// InstanceOf tests X against the erasure of Tested, and on success stores it in Binding, if there is one.
	InstanceOf struct {
		Value
		X       Expr
		Tested  types.Type
		Binding *Local
	}

	// Conditional is `Cond ? Then : Else`, both converted to its type.
	Conditional struct {
		Value
		Cond, Then, Else Expr
	}

	// SwitchExpr is a switch expression. Its results are Yield statements, converted to its type.
	// Where it has no default and no case matches, it throws IncompatibleClassChangeError.
	SwitchExpr struct {
		Value
		Cases
	}

	// Lambda creates an instance of the functional interface that is its type, or of all in an intersection.
	// A method reference is a Lambda that makes the call.
	Lambda struct {
		Value
		Implements []*types.Method // the abstract methods that it implements; arguments are cast to Params' types
		Params     []*Local
		Result     types.Type
		Throws     []types.Type // what the body may throw
		Body       *Block       // an expression body is a Return, or an ExprStmt where Result is Void
		Reference  bool         // written as a method reference, and so absent from stack traces
		Bound      *Local       // for `x::m`: holds Receiver, which is evaluated at once and must not be null
		Receiver   Expr
		Closure    *Closure // set by lowering
	}

	// ClassLiteral is `Of.class`.
	ClassLiteral struct {
		Value
		Of types.Type
	}
)

// CallKind says how a Call finds the code to run.
type CallKind uint8

// The kinds of call.
const (
	VirtualCall CallKind = iota // by the receiver's class; a private or final method simply has no overrides
	StaticCall
	SuperCall // the method that an instance of exactly From would run, which may be an override hidden from the caller
)

// Conversion says what a Convert does.
type Conversion uint8

// The conversions.
const (
	Numeric  Conversion = iota // between two numeric types, widening or narrowing
	Box                        // a primitive to its own box, through valueOf
	Unbox                      // a box to its own primitive; X's erasure is the box
	Upcast                     // a written cast that cannot fail
	Downcast                   // a written cast, tested against the erasure (of each type, for an intersection)
	Erasure                    // like Downcast, where erasure lost the type of a generic method's result or a field
)

// Op is an operator.
type Op uint8

// The operators. And, Or and Xor work on booleans too, and evaluate both sides.
const (
	Add Op = iota
	Sub
	Mul
	Div
	Rem
	Shl
	Shr
	Ushr
	And
	Or
	Xor
	Eq
	Ne
	Lt
	Le
	Gt
	Ge
	AndAlso
	OrElse
	Neg
	Complement
	Not
)
