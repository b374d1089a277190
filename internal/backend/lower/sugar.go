package lower

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A maker builds nodes that all stand at one place in the text, which gives them their line.
type maker diag.Span

func (m maker) step() typed.Step { return typed.Step{At: typed.At{Where: diag.Span(m)}} }

func (m maker) value(t types.Type) typed.Value { return typed.Value{At: m.step().At, T: t} }

func (m maker) hidden(t types.Type) *typed.Local {
	return &typed.Local{Type: t, Kind: typed.Hidden, Span: diag.Span(m)}
}

func (m maker) ref(local *typed.Local) typed.Expr {
	return &typed.LocalRef{Value: m.value(local.Type), Local: local}
}

func (m maker) declare(local *typed.Local, init typed.Expr) typed.Stmt {
	return &typed.Declare{Step: m.step(), Local: local, Init: init}
}

func (m maker) evaluate(x typed.Expr) typed.Stmt { return &typed.ExprStmt{Step: m.step(), X: x} }

func (m maker) block(stmts ...typed.Stmt) *typed.Block {
	return &typed.Block{Step: m.step(), Stmts: stmts, Close: diag.Span(m)}
}

func (m maker) number(n types.IntConst) typed.Expr {
	return &typed.Const{Value: m.value(types.Int), Constant: n}
}

func (m maker) binary(t types.Type, op typed.Op, x, y typed.Expr) typed.Expr {
	return &typed.Binary{Value: m.value(t), Op: op, X: x, Y: y}
}

func (m maker) not(x typed.Expr) typed.Expr {
	if c, ok := x.(*typed.Const); ok {
		return &typed.Const{Value: c.Value, Constant: !c.Constant.(types.BoolConst)}
	}
	return &typed.Unary{Value: m.value(types.Boolean), Op: typed.Not, X: x}
}

func (m maker) call(receiver typed.Expr, method *types.Method, args ...typed.Expr) typed.Expr {
	return &typed.Call{Value: m.value(types.Erase(method.Result)), Receiver: receiver, Method: method, Args: args}
}

// forEach lowers an enhanced for statement to a basic one (JLS 14.14.2).
func (l *lowerer) forEach(s *typed.ForEach) typed.Stmt {
	m := maker(s.X.Span())
	loop := typed.Loop{Step: s.Step}
	if x := l.expr(s.X); s.Iterator == nil {
		array, length, index := m.hidden(types.Erase(x.Type())), m.hidden(types.Int), m.hidden(types.Int)
		loop.Init = []typed.Stmt{
			m.declare(array, x),
			m.declare(length, &typed.Length{Value: m.value(types.Int), X: m.ref(array)}),
			m.declare(index, m.number(0)),
		}
		loop.Cond = m.binary(types.Boolean, typed.Lt, m.ref(index), m.ref(length))
		next := m.binary(types.Int, typed.Add, &typed.Current{Value: m.value(types.Int)}, m.number(1))
		loop.Update = []typed.Stmt{m.evaluate(&typed.Update{Value: m.value(types.Int), Target: m.ref(index), X: next})}
		l.standIn(s.Item, &typed.Index{Value: m.value(array.Type.(*types.Array).Elem), X: m.ref(array), Index: m.ref(index)})
	} else {
		method, iterator := l.iteratorOf(s), m.hidden(s.Next.Owner.Raw())
		loop.Init = []typed.Stmt{m.declare(iterator, l.fit(m.call(l.fit(x, method.Owner.Raw()), method), iterator.Type))}
		loop.Cond = m.call(m.ref(iterator), s.HasNext)
		l.standIn(s.Item, l.fit(m.call(m.ref(iterator), s.Next), s.Item.Type))
	}
	body := m.block(m.declare(s.Var, l.exprAs(s.Element, s.Var.Type)), l.stmt(s.Body))
	if written, ok := s.Body.(*typed.Block); ok {
		body.Close = written.Close
	} else {
		body.Close = s.Body.Span()
	}
	loop.Body = body
	return fill(l, s, loop)
}

// iteratorOf returns the method that a written call of iterator() would mean, so that no bridge comes between.
func (l *lowerer) iteratorOf(s *typed.ForEach) *types.Method {
	for _, m := range l.Universe.FindMethods(types.Erase(s.X.Type()), s.Iterator.Name) {
		if len(m.Params) == 0 && m.Flags.Has(types.Public) && !m.Flags.Has(types.Static) {
			return l.Method(m)
		}
	}
	return s.Iterator
}

// assert lowers an assert statement to an if statement (JLS 14.10).
func (l *lowerer) assert(s *typed.Assert) typed.Stmt {
	m, cond := maker(s.Span()), l.expr(s.Cond)
	if c, ok := cond.(*typed.Const); ok && c.Constant == types.BoolConst(true) {
		return m.block()
	}
	l.class.asserts = true
	failure := l.assertionError(m, l.expr(s.Message))
	enabled := m.not(&typed.AssertionsDisabled{Value: m.value(types.Boolean)})
	return &typed.If{
		Step: s.Step,
		Cond: m.binary(types.Boolean, typed.AndAlso, enabled, m.not(cond)),
		Then: &typed.Throw{Step: s.Step, X: failure},
	}
}

// assertionError creates one with the message, which may be nil.
func (l *lowerer) assertionError(m maker, message typed.Expr) typed.Expr {
	class := l.Universe.Lang("AssertionError")
	create := func(args []typed.Expr, params ...types.Type) typed.Expr {
		for _, constructor := range class.Members().Constructors {
			if slices.EqualFunc(constructor.Params, params, types.Identical) {
				return &typed.New{Value: m.value(class.Raw()), Constructor: constructor, Args: args}
			}
		}
		return nil
	}
	if message == nil {
		return create(nil)
	}
	if t := message.Type(); types.IsPrimitive(t) {
		if exact := create([]typed.Expr{message}, t); exact != nil {
			return exact
		}
		message = &typed.Convert{Value: m.value(l.Universe.Boxed(t)), Kind: typed.Box, X: message}
	}
	return create([]typed.Expr{message}, l.Universe.Object())
}

func (l *lowerer) try(s *typed.Try) typed.Stmt {
	body := l.withResources(s, s.Resources)
	if len(s.Catches) == 0 && s.Finally == nil {
		return body
	}
	lowered := *s
	lowered.Resources, lowered.Body, lowered.Catches = nil, body, slices.Clone(s.Catches)
	for i, c := range s.Catches {
		lowered.Catches[i].Body = l.block(c.Body)
	}
	lowered.Finally = l.block(s.Finally)
	return &lowered
}

// withResources returns the body of s between the opening and the closing of resources (JLS 14.20.3.1). As with javac,
// a resource is closed on the line of the closing brace, but on that of the try after an exception.
func (l *lowerer) withResources(s *typed.Try, resources []typed.TryResource) *typed.Block {
	if len(resources) == 0 {
		return l.block(s.Body)
	}
	r, m, end := resources[0], maker(s.Span()), maker(s.Body.Close)
	local := r.Local
	if !r.Declared {
		local = maker(r.Local.Span).hidden(r.Local.Type)
	}
	open := maker(local.Span).declare(local, l.exprAs(r.Init, local.Type))
	method := l.Method(r.Close.Method)
	closeAt := func(m maker) typed.Stmt { return m.evaluate(m.call(l.fit(m.ref(local), method.Owner.Raw()), method)) }
	unlessNull := func(m maker, then typed.Stmt) *typed.Block {
		if _, fresh := r.Init.(*typed.New); !fresh {
			null := &typed.Const{Value: m.value(types.Null)}
			then = &typed.If{Step: m.step(), Cond: m.binary(types.Boolean, typed.Ne, m.ref(local), null), Then: then}
		}
		return m.block(then)
	}
	primary, suppressed := m.hidden(l.throwable()), m.hidden(l.throwable())
	suppress := m.evaluate(m.call(m.ref(primary), l.throwable().Class.Members().Named("addSuppressed")[0], m.ref(suppressed)))
	closeSuppressing := &typed.Try{Step: m.step(), Body: m.block(closeAt(m)), Catches: m.catch(suppressed, suppress)}
	block := m.block(open, &typed.Try{
		Step:     m.step(),
		Body:     l.withResources(s, resources[1:]),
		Catches:  m.catch(primary, unlessNull(m, closeSuppressing), &typed.Throw{Step: m.step(), X: m.ref(primary)}),
		Finally:  unlessNull(end, closeAt(end)),
		BodyOnly: true,
	})
	block.Close = s.Body.Close
	return block
}

func (m maker) catch(param *typed.Local, stmts ...typed.Stmt) []typed.Catch {
	return []typed.Catch{{At: m.step().At, Types: []types.Type{param.Type}, Spans: []diag.Span{diag.Span(m)}, Param: param, Body: m.block(stmts...)}}
}
