package syntax

import "github.com/batak-lang/batak/diag"

// A Stmt is a statement, or a local declaration: a *LocalDecl or a *ClassDecl.
// A condition or a selector is held without the parentheses that the statement requires.
type Stmt interface {
	Node
	stmt()
}

// A Block is "{ Stmts }".
type Block struct {
	Extent
	Stmts  []Stmt // nil for the body of a method in an outline; see Statements
	Close  diag.Span
	Broken bool // a syntax error somewhere within: a local may be missing, and flow analysis is not to be trusted

	deferred *deferredBlock
}

// A LocalDecl declares one or more local variables, or one resource.
type LocalDecl struct {
	Extent
	Modifiers Modifiers
	Type      Type // as written before the first name; see Declarator.Type
	Vars      []*Declarator
}

// An ExprStmt is an assignment, an increment, a decrement, a call or a new, used as a statement.
type ExprStmt struct {
	Extent
	X Expr
}

// Empty is ";".
type Empty struct{ Extent }

// Labeled is "Label: Body".
type Labeled struct {
	Extent
	Label Name
	Body  Stmt
}

// If is "if (Cond) Then else Else".
type If struct {
	Extent
	Cond       Expr
	Then, Else Stmt
}

// While is "while (Cond) Body".
type While struct {
	Extent
	Cond Expr
	Body Stmt
}

// DoWhile is "do Body while (Cond);".
type DoWhile struct {
	Extent
	Body Stmt
	Cond Expr
}

// For is "for (Init; Cond; Update) Body".
type For struct {
	Extent
	Init   []Stmt // one *LocalDecl, or any number of *ExprStmt; a *BadStmt after an error
	Cond   Expr
	Update []*ExprStmt
	Body   Stmt
}

// ForEach is "for (Var : X) Body".
type ForEach struct {
	Extent
	Var  *Param
	X    Expr
	Body Stmt
}

// A Switch is a switch statement.
type Switch struct {
	Extent
	Selector Expr
	Cases    []*Case
	Close    diag.Span
}

// A Case is "case a, b: Stmts", "case a, b -> Body", or either with default.
type Case struct {
	Extent
	Labels []Expr // nil for default
	Stmts  []Stmt // after ':'
	Body   Node   // after '->': a *Block, a *Throw, and otherwise an Expr in a SwitchExpr or a Stmt in a Switch
}

// Break is "break Label;".
type Break struct {
	Extent
	Label Name
}

// Continue is "continue Label;".
type Continue struct {
	Extent
	Label Name
}

// Yield is "yield X;".
type Yield struct {
	Extent
	X Expr
}

// Return is "return X;".
type Return struct {
	Extent
	X Expr
}

// Throw is "throw X;".
type Throw struct {
	Extent
	X Expr
}

// Assert is "assert Cond : Message;".
type Assert struct {
	Extent
	Cond, Message Expr
}

// Synchronized is "synchronized (Lock) Body".
type Synchronized struct {
	Extent
	Lock Expr
	Body *Block
}

// Try is "try (Resources) Body Catches finally Finally".
type Try struct {
	Extent
	Resources []Node // each a *LocalDecl of one variable with an initialiser, or an Expr that names a variable
	Body      *Block
	Catches   []*Catch
	Finally   *Block
}

// A Catch is "catch (A | B name) Body".
type Catch struct {
	Extent
	Modifiers Modifiers
	Types     []Type
	Name      Name
	Body      *Block
}

// A BadStmt is text that was skipped after a syntax error.
type BadStmt struct{ Extent }

func (*Block) stmt()        {}
func (*LocalDecl) stmt()    {}
func (*ClassDecl) stmt()    {}
func (*ExprStmt) stmt()     {}
func (*Empty) stmt()        {}
func (*Labeled) stmt()      {}
func (*If) stmt()           {}
func (*While) stmt()        {}
func (*DoWhile) stmt()      {}
func (*For) stmt()          {}
func (*ForEach) stmt()      {}
func (*Switch) stmt()       {}
func (*Break) stmt()        {}
func (*Continue) stmt()     {}
func (*Yield) stmt()        {}
func (*Return) stmt()       {}
func (*Throw) stmt()        {}
func (*Assert) stmt()       {}
func (*Synchronized) stmt() {}
func (*Try) stmt()          {}
func (*BadStmt) stmt()      {}
