package body

import (
	"strings"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// An env is what is in scope at one place in the code. A declaration changes the env of its block, so whatever is
// checked later than where it stands, such as a lambda, keeps a copy.
type env struct {
	*run
	class    *class
	scope    *decl.Scope
	vars     *binding
	code     *code
	jumps    *jump
	header   bool      // in an annotation of a top-level class, whose fields are not in scope
	static   bool      // there is no this
	prologue bool      // in the arguments of this(…) or super(…), where there is no this yet
	field    diag.Span // the name of the field being initialised, or the start of the initialiser block
	skipped  bool      // a statement before this place had a syntax error, and may have declared a variable
}

// A binding is a local variable in scope, and through outer all those before it in the same class.
type binding struct {
	local *typed.Local
	outer *binding
}

// A code is the state of one method, initialiser or lambda.
type code struct {
	result        types.Type // nil in an initialiser or a lambda
	lambda        *lambda
	thrown        []types.Type // by a lambda's body so far
	initialiser   bool         // a constructor or an initialiser, which may assign to final fields
	inInitialiser bool         // a lambda within one
	compact       bool         // a record's compact constructor
	hasPatterns   bool
	spare         *invocation // one that nothing refers to any more, for the next call to use
}

func (e *env) nested() *env {
	inner := *e
	return &inner
}

func (e *env) local(name string) *typed.Local {
	for b := e.vars; b != nil; b = b.outer {
		if b.local.Name == name {
			return b.local
		}
	}
	return nil
}

func (e *env) bind(l *typed.Local) { e.vars = &binding{l, e.vars} }

// newLocal makes a local variable, without bringing it into scope.
func (e *env) newLocal(name syntax.Name, mods syntax.Modifiers, t types.Type, kind typed.LocalKind) *typed.Local {
	if mods.Flags&^syntax.Final != 0 || len(mods.Annotations) > 0 {
		e.scope.CheckVariable(mods, kind == typed.Parameter || kind == typed.CatchParameter, e.report)
		e.annotations(mods.Annotations)
	}
	if earlier := e.local(name.Text); earlier != nil && name.Text != "" {
		e.errorf(codeDuplicateVariable, name.Span(), "there is already a variable %s", name.Text).
			Relatef(e.source, earlier.Span, "it is declared on line %d", e.source.Line(earlier.Span.Start))
	}
	return &typed.Local{Name: name.Text, Type: t, Kind: kind, Final: mods.Flags.Has(syntax.Final), Span: name.Span()}
}

func (e *env) declare(name syntax.Name, mods syntax.Modifiers, t types.Type, kind typed.LocalKind) *typed.Local {
	l := e.newLocal(name, mods, t, kind)
	e.bind(l)
	return l
}

func (e *env) typ(t syntax.Type) types.Type {
	e.typeAnnotations(t)
	return e.noteInvalid(e.scope.Type(t, e.report))
}

func (e *env) noteInvalid(t types.Type) types.Type {
	if types.IsInvalid(t) {
		e.faults++
		return types.Invalid
	}
	return t
}

func (e *env) typeArgs(ts []syntax.Type) []types.Type {
	var args []types.Type
	for _, t := range ts {
		arg := e.typ(t)
		if types.IsPrimitive(arg) {
			e.errorf(codeTypeMismatch, t.Span(), "a type argument cannot be primitive").Replacef(t.Span(), e.u.Boxed(arg).String(), "write %s", e.u.Boxed(arg))
			arg = types.Invalid
		}
		args = append(args, arg)
	}
	return args
}

// throws notes what a lambda's body may throw, for inference. Flow analysis does the checking.
func (e *env) throws(ts ...types.Type) {
	if e.code.lambda != nil {
		e.code.thrown = append(e.code.thrown, ts...)
	}
}

// mark returns the span by which to point at n: all of it, unless that starts on another line than the token that
// javac points at.
func (e *env) mark(n syntax.Node, token diag.Span) diag.Span {
	const longestLead = 200
	whole := n.Span()
	if lead := token.Start - whole.Start; lead < 0 || lead <= longestLead && !strings.Contains(e.source.Text[whole.Start:token.Start], "\n") {
		return whole
	}
	return token.To(whole)
}

func value(at diag.Span, t types.Type) typed.Value { return typed.Value{At: typed.At{Where: at}, T: t} }

func step(at diag.Span) typed.Step { return typed.Step{At: typed.At{Where: at}} }

func blockOf(at diag.Span, stmts ...typed.Stmt) *typed.Block {
	return &typed.Block{Step: step(at), Stmts: stmts, Close: at}
}

func localRef(l *typed.Local, at diag.Span) typed.Expr {
	return &typed.LocalRef{Value: value(at, l.Type), Local: l}
}

func evaluate(x typed.Expr) typed.Stmt { return evaluateAt(x.Span(), x) }

func evaluateAt(at diag.Span, x typed.Expr) typed.Stmt {
	return &typed.ExprStmt{Step: step(at), X: withoutErasureCast(x)}
}

// resultStatement returns the body of a function that computes x.
func resultStatement(x typed.Expr, result types.Type) typed.Stmt {
	return resultStatementAt(x.Span(), x, result)
}

func resultStatementAt(at diag.Span, x typed.Expr, result types.Type) typed.Stmt {
	if result == types.Void {
		return evaluateAt(at, x)
	}
	return &typed.Return{Step: step(at), X: x}
}
