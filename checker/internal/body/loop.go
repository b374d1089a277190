package body

import (
	"github.com/batak-lang/batak/checker/internal/flow"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// loop checks a while, do or basic for statement (JLS 14.12 to 14.14.1).
func (e *env) loop(s syntax.Stmt, init []syntax.Stmt, cond syntax.Expr, update []*syntax.ExprStmt, body syntax.Stmt) typed.Stmt {
	loop := &typed.Loop{Step: step(s.Span())}
	_, loop.BodyFirst = s.(*syntax.DoWhile)
	inner := e.nested()
	loop.Init = inner.statements(nil, init)
	if cond != nil {
		loop.Cond = inner.condition(cond)
		if !loop.BodyFirst {
			inner.learn(loop.Cond, true)
		}
	}
	for _, u := range update {
		loop.Update = append(loop.Update, inner.stmt(u))
	}
	inner.jumps = &jump{outer: e.jumps, target: loop, loop: s}
	loop.Body = inner.substatement(body)
	if e.code.hasPatterns && len(matched(loop.Cond, false)) > 0 && !flow.Breaks(loop) { // JLS 6.3.2.3
		e.learn(loop.Cond, false)
	}
	return loop
}

// forEach checks an enhanced for statement (JLS 14.14.2).
func (e *env) forEach(s *syntax.ForEach) typed.Stmt {
	at := s.X.Span()
	loop := &typed.ForEach{Step: step(s.Span()), X: e.value(s.X)}
	element := e.elementType(loop)
	loop.Item = &typed.Local{Name: "item", Type: element, Kind: typed.LoopVariable, Span: at}
	item := localRef(loop.Item, at)
	if loop.Next != nil {
		item = e.restore(loop.Next.Result, element, func(t types.Type) typed.Expr {
			loop.Item.Type = t
			return localRef(loop.Item, at)
		})
	}
	t := e.u.Upward(element)
	if _, inferred := s.Var.Type.(*syntax.VarType); !inferred {
		t = e.typ(s.Var.Type)
	}
	loop.Element = e.coerce(finished{item}, t)
	inner := e.nested()
	loop.Var = inner.declare(s.Var.Name, s.Var.Modifiers, t, typed.LoopVariable)
	inner.jumps = &jump{outer: e.jumps, target: loop, loop: s}
	loop.Body = inner.substatement(s.Body)
	return loop
}

// elementType returns the type of what the loop runs over, and notes the methods that fetch it.
func (e *env) elementType(loop *typed.ForEach) types.Type {
	t := loop.X.Type()
	if array, ok := e.u.UpperBound(t).(*types.Array); ok {
		return e.u.Capture(array.Elem)
	}
	var iterable *types.Named
	if _, basic := t.(types.Basic); !basic {
		iterable = e.u.AsSuper(t, e.u.Lang("Iterable"))
	}
	if iterable == nil {
		if t != types.Invalid && !e.incomplete(t) {
			e.errorf(codeTypeMismatch, loop.X.Span(), "expected an array or an Iterable, found %s", t)
		}
		return e.noteInvalid(types.Invalid)
	}
	loop.Iterator = iterable.Class.Methods("iterator")[0]
	iterator := classOf(loop.Iterator.Result).Members()
	loop.HasNext, loop.Next = iterator.Named("hasNext")[0], iterator.Named("next")[0]
	if len(iterable.Args) == 0 {
		return e.u.Object()
	}
	return e.u.Capture(e.u.Capture(iterable).(*types.Named).Args[0])
}
