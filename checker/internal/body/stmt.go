package body

import (
	"github.com/batak-lang/batak/checker/internal/flow"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

func (e *env) block(b *syntax.Block) *typed.Block {
	if b.Broken {
		e.faults++
	}
	written := b.Statements()
	stmts := e.nested().statements(make([]typed.Stmt, 0, len(written)), written)
	return &typed.Block{Step: step(b.Span()), Stmts: stmts, Close: b.Close}
}

// statements checks a sequence of statements in e, which takes on what they declare, and appends them to done.
func (e *env) statements(done []typed.Stmt, stmts []syntax.Stmt) []typed.Stmt {
	for _, s := range stmts {
		if d, ok := s.(*syntax.LocalDecl); ok {
			for _, v := range d.Vars {
				done = append(done, e.declareVariable(d.Modifiers, v, typed.Variable))
			}
		} else {
			done = append(done, e.stmt(s))
		}
	}
	return done
}

// substatement checks the body of an if, a loop or a label.
func (e *env) substatement(s syntax.Stmt) typed.Stmt {
	switch s := s.(type) {
	case nil:
		return nil
	case *syntax.Block, *syntax.ExprStmt, *syntax.Return:
		return e.stmt(s)
	}
	return e.nested().stmt(s)
}

// stmt checks a statement (JLS 14).
func (e *env) stmt(s syntax.Stmt) typed.Stmt {
	switch s := s.(type) {
	case *syntax.Block:
		return e.block(s)
	case *syntax.ExprStmt:
		return evaluateAt(s.Span(), e.expr(s.X))
	case *syntax.LocalDecl:
		return blockOf(s.Span(), e.statements(nil, []syntax.Stmt{s})...)
	case *syntax.ClassDecl:
		d, scope := e.scope.DeclareLocal(s, e.static, e.report)
		e.scope = scope
		return &typed.DeclareClass{Step: step(d.Span()), Class: e.localClass(d)}
	case *syntax.If:
		return e.ifStmt(s)
	case *syntax.While:
		return e.loop(s, nil, s.Cond, nil, s.Body)
	case *syntax.DoWhile:
		return e.loop(s, nil, s.Cond, nil, s.Body)
	case *syntax.For:
		return e.loop(s, s.Init, s.Cond, s.Update, s.Body)
	case *syntax.ForEach:
		return e.forEach(s)
	case *syntax.Switch:
		return e.switchStmt(s)
	case *syntax.Labeled:
		return e.labeled(s)
	case *syntax.Break:
		return e.breakStmt(s)
	case *syntax.Continue:
		return e.continueStmt(s)
	case *syntax.Yield:
		return e.yield(s.X, s.Span())
	case *syntax.Return:
		return e.returnStmt(s)
	case *syntax.Throw:
		return e.throw(s)
	case *syntax.Try:
		return e.tryStmt(s)
	case *syntax.Assert:
		return e.assert(s)
	case *syntax.Synchronized:
		return e.synchronized(s)
	case *syntax.BadStmt:
		e.skipped = true
		e.faults++
	}
	return blockOf(s.Span())
}

// declareVariable checks one variable of a local declaration (JLS 14.4). It is in scope in its own initialiser.
func (e *env) declareVariable(mods syntax.Modifiers, v *syntax.Declarator, kind typed.LocalKind) *typed.Declare {
	d := &typed.Declare{Step: step(v.Name.Span())}
	e.scope.CheckAnnotatedType(mods.Annotations, v.Type, e.report)
	if _, inferred := v.Type.(*syntax.VarType); inferred {
		d.Local = e.declare(v.Name, mods, nil, kind)
		d.Init = e.inferredInit(v)
		d.Local.Type = e.u.Upward(d.Init.Type())
	} else {
		d.Local = e.declare(v.Name, mods, e.typ(v.Type), kind)
		if v.Init != nil {
			d.Init = e.exprAs(v.Init, d.Local.Type)
		}
	}
	if t := d.Local.Type; d.Local.Final && d.Init != nil && (types.IsPrimitive(t) || types.IsString(t)) {
		d.Local.Constant = constantOf(d.Init)
	}
	return d
}

func (e *env) inferredInit(v *syntax.Declarator) typed.Expr {
	why := "it has no initialiser"
	if v.Init != nil {
		if init := e.value(v.Init); init.Type() != types.Null {
			return init
		}
		why = "null has every type"
	}
	e.errorf(codeCannotInfer, v.Name.Span(), "cannot infer the type of %s, as %s", v.Name.Text, why).Helpf("write the type in place of var")
	return e.bad(v.Span())
}

func (e *env) ifStmt(s *syntax.If) typed.Stmt {
	cond := e.condition(s.Cond)
	result := &typed.If{Step: step(s.Span()), Cond: cond}
	result.Then = e.knowing(cond, true).substatement(s.Then)
	result.Else = e.knowing(cond, false).substatement(s.Else)
	if e.code.hasPatterns && (len(matched(cond, true)) > 0 || len(matched(cond, false)) > 0) { // JLS 6.3.2.2
		then, otherwise := flow.CanCompleteNormally(result.Then), result.Else == nil || flow.CanCompleteNormally(result.Else)
		if then != otherwise {
			e.learn(cond, then)
		}
	}
	return result
}

func (e *env) assert(s *syntax.Assert) typed.Stmt {
	result := &typed.Assert{Step: step(s.Span()), Cond: e.condition(s.Cond)}
	if s.Message != nil {
		result.Message = e.value(s.Message)
	}
	return result
}

func (e *env) synchronized(s *syntax.Synchronized) typed.Stmt {
	lock := e.value(s.Lock)
	if t := lock.Type(); types.IsPrimitive(t) || t == types.Null {
		e.errorf(codeTypeMismatch, s.Lock.Span(), "expected an object to lock, found %s", t)
	}
	return &typed.Synchronized{Step: step(s.Span()), Lock: lock, Body: e.block(s.Body)}
}
