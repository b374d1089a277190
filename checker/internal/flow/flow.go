// Package flow makes the checks that follow the paths through well-typed code. Each is one pass over the typed tree:
// reachability (JLS 14.22), definite assignment with effectively final variables (JLS 16, 4.12.4), and checked
// exceptions (JLS 11.2). Each error is placed on the line that javac names.
//
// Local and anonymous classes are checked where they stand, as they share variables with the code around them.
package flow

import (
	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// Declarations tells what only the source of a class shows. A typed.Class that does not implement it
// counts as having no blank final fields.
type Declarations interface {
	// BlankFinals returns the final fields that have no initialiser, a record's components among them.
	BlankFinals() []BlankFinal
}

// A BlankFinal is a final field without an initialiser, and the place of its name.
type BlankFinal struct {
	Field *types.Field
	Span  diag.Span
}

// Check checks the bodies of a top-level or member class, and of every class that stands inside them.
// It asks for each body once, and leaves out those for which skip, if there is one, reports true.
func Check(u *types.Universe, class typed.Class, skip func(*typed.Body) bool, report *diag.List) {
	c := &checker{u: u, source: class.Source(), skip: skip, report: report}
	code := c.load(class, false)
	(&reachability{checker: c}).class(code)
	reassigned := checkAssignments(c, code)
	(&exceptions{checker: c, reassigned: reassigned}).class(code)
}

// A checker is what the passes share.
type checker struct {
	u      *types.Universe
	source *diag.Source
	skip   func(*typed.Body) bool
	report *diag.List
	locals map[*types.Class]*code
}

func (c *checker) errorf(code diag.Code, at diag.Span, format string, args ...any) *diag.Diagnostic {
	return c.report.Add(message.Errorf(code, c.source, at, format, args...))
}

// code is the bodies of one class, without the skipped ones.
type code struct {
	symbol           *types.Class
	blanks           []BlankFinal
	static, instance initialisers
	constructors     []*typed.Body
	methods          []*typed.Body
	members          []*code
}

// initialisers are the static or the instance initialisers of a class: a block or an assignment for each.
type initialisers struct {
	stmts   []typed.Stmt
	skipped bool
}

// local returns the code of a local or anonymous class.
func (c *checker) local(class typed.Class) *code {
	if c.locals == nil {
		c.locals = map[*types.Class]*code{}
	}
	if c.locals[class.Symbol()] == nil {
		c.locals[class.Symbol()] = c.load(class, true)
	}
	return c.locals[class.Symbol()]
}

func (c *checker) load(class typed.Class, withMembers bool) *code {
	k := &code{symbol: class.Symbol()}
	k.static = c.initialisers(class.StaticInit())
	k.instance = c.initialisers(class.InstanceInit())
	if k.symbol.Nesting != types.Anonymous { // whose constructor only passes its arguments on
		k.constructors = c.bodies(class, k.symbol.Members().Constructors)
	}
	k.methods = c.bodies(class, k.symbol.Members().Methods)
	if declared, ok := class.(Declarations); ok {
		k.blanks = declared.BlankFinals()
	}
	if withMembers {
		for _, member := range class.Nested() {
			k.members = append(k.members, c.load(member, true))
		}
	}
	return k
}

func (c *checker) initialisers(body *typed.Body) initialisers {
	switch {
	case body == nil:
		return initialisers{}
	case c.skip != nil && c.skip(body):
		return initialisers{skipped: true}
	}
	return initialisers{stmts: body.Block.Stmts}
}

func (c *checker) bodies(class typed.Class, methods []*types.Method) []*typed.Body {
	bodies := make([]*typed.Body, 0, len(methods))
	for _, m := range methods {
		if body := class.Body(m); body != nil && (c.skip == nil || !c.skip(body)) {
			bodies = append(bodies, body)
		}
	}
	return bodies
}

// delegates reports whether a constructor starts with this(…), and so runs no initialiser itself.
func delegates(constructor *typed.Body) bool {
	if len(constructor.Block.Stmts) == 0 {
		return false
	}
	call, ok := constructor.Block.Stmts[0].(*typed.ConstructorCall)
	return ok && !call.Super
}

// isConstant reports whether e is a constant expression with that value.
func isConstant(e typed.Expr, value bool) bool {
	c, ok := e.(*typed.Const)
	return ok && c.Constant == types.BoolConst(value)
}

func hasDefault(cases *typed.Cases) bool {
	for _, clause := range cases.Clauses {
		if clause.Default {
			return true
		}
	}
	return false
}

// lastByte returns the end of a span, which for a block is its closing brace.
func lastByte(s diag.Span) diag.Span { return diag.Span{Start: max(s.Start, s.End-1), End: s.End} }
