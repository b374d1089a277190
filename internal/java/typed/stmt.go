package typed

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Stmt is a statement.
type Stmt interface {
	Node
	isStmt()
}

// Step is the part that all statements share.
type Step struct{ At }

func (Step) isStmt() {}

type (
	// Block is a sequence of statements. The empty statement is an empty Block.
	Block struct {
		Step
		Stmts []Stmt
		Close diag.Span // the closing brace
	}

	// Declare declares one local variable. Init may be nil.
	Declare struct {
		Step
		Local *Local
		Init  Expr
	}

	// DeclareClass declares a local class.
	DeclareClass struct {
		Step
		Class Class
	}

	// ExprStmt evaluates X and drops its value.
	ExprStmt struct {
		Step
		X Expr
	}

	// ConstructorCall is `this(…)` or `super(…)`, written or implied.
	ConstructorCall struct {
		Step
		Super       bool
		Constructor *types.Method
		Outer       Expr // the enclosing instance of an inner superclass; must not be null
		Args        []Expr
		Throws      []types.Type
	}

	// If is an if statement. Else may be nil.
	If struct {
		Step
		Cond       Expr
		Then, Else Stmt
	}

	// Loop is a while, do or basic for statement. Cond is nil where none is written.
	Loop struct {
		Step
		Init      []Stmt
		Cond      Expr
		Update    []Stmt
		Body      Stmt
		BodyFirst bool // a do statement
	}

	// ForEach is an enhanced for statement. For each element of X it stores the element in Item, then Element,
	// which is Item converted, in Var. Over an Iterable it calls the three methods; over an array they are nil.
	ForEach struct {
		Step
		X                       Expr
		Item, Var               *Local
		Element                 Expr
		Iterator, HasNext, Next *types.Method
		Body                    Stmt
	}

	// Switch is a switch statement.
	Switch struct {
		Step
		Cases
	}

	// Labeled is a statement with a label.
	Labeled struct {
		Step
		Label string
		Body  Stmt
	}

	// Break leaves Target, a Loop, ForEach, Switch or Labeled.
	Break struct {
		Step
		Target Stmt
	}

	// Continue starts the next round of Target, a Loop or ForEach.
	Continue struct {
		Step
		Target Stmt
	}

	// Yield gives Target its value.
	Yield struct {
		Step
		Target *SwitchExpr
		X      Expr
	}

	// Return leaves the nearest method or lambda. X may be nil.
	Return struct {
		Step
		X Expr
	}

	// Throw throws X.
	Throw struct {
		Step
		X Expr
	}

	// Try is a try statement. Finally may be nil.
	Try struct {
		Step
		Resources []TryResource
		Body      *Block
		Catches   []Catch
		Finally   *Block
		// BodyOnly is set by lowering, where Finally closes a resource. It then runs only when Body completes or is
		// left by a jump: not for an exception, and not after a Catch.
		BodyOnly bool
	}

	// Assert is an assert statement. Message may be nil, and keeps its own type.
	Assert struct {
		Step
		Cond, Message Expr
	}

	// Synchronized is a synchronized statement.
	Synchronized struct {
		Step
		Lock Expr
		Body *Block
	}
)

// Cases is the body of a switch. Selector is an int (a narrower or boxed one is converted), a String or an enum.
type Cases struct {
	Selector Expr
	Clauses  []Clause
	Kind     SwitchKind // set by lowering
}

// A Clause is one `case` or `default` with its statements. Unless it is an Arrow, it falls through to the next.
type Clause struct {
	At
	Labels  []Expr  // each a Const, or the FieldRef of an enum constant (matched by field, as ordinals may move between minors)
	Keys    []int32 // one for each label; set by lowering
	Default bool
	Arrow   bool
	Body    []Stmt
}

// A TryResource is one resource of a try statement. For `try (x)`, Local is a fresh copy of x.
type TryResource struct {
	Local    *Local
	Init     Expr
	Declared bool  // false for `try (x)`
	Close    *Call // on Local
}

// A Catch is one handler, for any of Types.
type Catch struct {
	At
	Types []types.Type
	Spans []diag.Span // of Types
	Param *Local
	Body  *Block
}
