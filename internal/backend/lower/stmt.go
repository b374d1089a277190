package lower

import (
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

func (l *lowerer) stmts(list []typed.Stmt) ([]typed.Stmt, bool) {
	return each(list, func(_ int, s typed.Stmt) typed.Stmt { return l.stmt(s) })
}

func (l *lowerer) block(b *typed.Block) *typed.Block {
	if b == nil {
		return nil
	}
	around := l.initialised
	stmts, changed := each(b.Stmts, func(_ int, s typed.Stmt) typed.Stmt {
		l.initialised = initialisedBy(s, b == l.initialisers)
		if b == l.initialisers {
			l.place.inField = l.initialised != ""
		}
		return l.stmt(s)
	})
	l.initialised = around
	return with(b, changed, func(b *typed.Block) { b.Stmts = stmts })
}

// initialisedBy returns the name of the local variable, or among initialisers the field, that s declares; or "".
func initialisedBy(s typed.Stmt, amongInitialisers bool) string {
	switch s := s.(type) {
	case *typed.Declare:
		return s.Local.Name
	case *typed.ExprStmt:
		if assign, ok := s.X.(*typed.Assign); ok && amongInitialisers {
			return assign.Target.(*typed.FieldRef).Field.Name
		}
	}
	return ""
}

func (l *lowerer) stmt(s typed.Stmt) typed.Stmt {
	switch s := s.(type) {
	case *typed.Block:
		return l.block(s)
	case *typed.Declare:
		init := l.exprAs(s.Init, s.Local.Type)
		return with(s, init != s.Init, func(s *typed.Declare) { s.Init = init })
	case *typed.DeclareClass:
		l.class.declare(s.Class, l.place)
	case *typed.ExprStmt:
		x := l.effect(s.X)
		return with(s, x != s.X, func(s *typed.ExprStmt) { s.X = x })
	case *typed.ConstructorCall:
		return l.constructorCall(s)
	case *typed.If:
		cond, then, otherwise := l.expr(s.Cond), l.stmt(s.Then), l.stmt(s.Else)
		return with(s, cond != s.Cond || then != s.Then || otherwise != s.Else, func(s *typed.If) { s.Cond, s.Then, s.Else = cond, then, otherwise })
	case *typed.Loop:
		return l.loop(s)
	case *typed.ForEach:
		return l.forEach(s)
	case *typed.Switch:
		return fill(l, s, typed.Switch{Step: s.Step, Cases: l.cases(s.Cases)})
	case *typed.Labeled:
		if body := l.stmt(s.Body); body != s.Body {
			return fill(l, s, typed.Labeled{Step: s.Step, Label: s.Label, Body: body})
		}
	case *typed.Try:
		return l.try(s)
	case *typed.Assert:
		return l.assert(s)
	case *typed.Synchronized:
		lock, body := l.expr(s.Lock), l.block(s.Body)
		return with(s, lock != s.Lock || body != s.Body, func(s *typed.Synchronized) { s.Lock, s.Body = lock, body })
	default:
		return l.jump(s)
	}
	return s
}

func (l *lowerer) jump(s typed.Stmt) typed.Stmt {
	switch s := s.(type) {
	case *typed.Break:
		return &typed.Break{Step: s.Step, Target: l.target(s.Target).(typed.Stmt)}
	case *typed.Continue:
		return &typed.Continue{Step: s.Step, Target: l.target(s.Target).(typed.Stmt)}
	case *typed.Yield:
		return &typed.Yield{Step: s.Step, Target: l.target(s.Target).(*typed.SwitchExpr), X: l.exprAs(s.X, s.Target.Type())}
	case *typed.Return:
		x := l.exprAs(s.X, l.result)
		return with(s, x != s.X, func(s *typed.Return) { s.X = x })
	case *typed.Throw:
		x := l.exprAs(s.X, l.throwable())
		return with(s, x != s.X, func(s *typed.Throw) { s.X = x })
	}
	return s
}

func (l *lowerer) throwable() *types.Named { return l.Universe.Lang("Throwable").Raw() }

func (l *lowerer) loop(s *typed.Loop) typed.Stmt {
	init, newInit := l.stmts(s.Init)
	cond := l.expr(s.Cond)
	update, newUpdate := l.stmts(s.Update)
	body := l.stmt(s.Body)
	if !newInit && !newUpdate && cond == s.Cond && body == s.Body {
		return s
	}
	lowered := *s
	lowered.Init, lowered.Cond, lowered.Update, lowered.Body = init, cond, update, body
	return fill(l, s, lowered)
}

func (l *lowerer) constructorCall(s *typed.ConstructorCall) typed.Stmt {
	l.place.prologue = true
	constructor := l.Method(s.Constructor)
	outer := l.outer(s.Outer, constructor.Owner)
	args, changed := l.arguments(s.Args, constructor)
	l.place.prologue = false
	return with(s, changed || outer != s.Outer || constructor != s.Constructor, func(s *typed.ConstructorCall) {
		s.Constructor, s.Outer, s.Args = constructor, outer, args
	})
}
