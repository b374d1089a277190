package body

import (
	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// constructor returns the body of a constructor, with what Java adds to it (JLS 8.8.7, 8.8.9, 8.10.4).
func (e *env) constructor(m *decl.Method, params []*typed.Local) *typed.Block {
	e.code.initialiser = true
	e.code.compact = m.Decl != nil && m.Decl.Compact
	b := blockOf(e.class.decl.Span())
	var stmts []syntax.Stmt
	if m.Decl != nil {
		b.Where, b.Close, stmts = m.Decl.Body.Span(), m.Decl.Body.Close, m.Decl.Body.Stmts
		if m.Decl.Body.Broken {
			e.faults++
		}
	}
	if call := leadingConstructorCall(stmts); call != nil {
		b.Stmts, stmts = append(b.Stmts, e.constructorCall(call, e.mark(call, call.Open))), stmts[1:]
		if delegation, ok := b.Stmts[0].(*typed.ConstructorCall); ok && !delegation.Super {
			if e.class.delegates == nil {
				e.class.delegates = map[*types.Method]*types.Method{}
			}
			e.class.delegates[m.Symbol] = delegation.Constructor
		}
	} else if e.class.sym.Header().Super != nil && (m.Decl == nil || !m.Decl.Body.Broken) {
		b.Stmts = append(b.Stmts, e.impliedSuperCall(b.Where, m.Decl == nil))
	}
	b.Stmts = e.nested().statements(b.Stmts, stmts)
	if m.Canonical && (m.Decl == nil || m.Decl.Compact) {
		for i, f := range e.class.sym.Members().Components {
			if i < len(params) {
				b.Stmts = append(b.Stmts, e.initialise(f, b.Close, b.Close, localRef(params[i], b.Close)))
			}
		}
	}
	return b
}

func leadingConstructorCall(stmts []syntax.Stmt) *syntax.ConstructorCall {
	if len(stmts) > 0 {
		if s, ok := stmts[0].(*syntax.ExprStmt); ok {
			call, _ := s.X.(*syntax.ConstructorCall)
			return call
		}
	}
	return nil
}

func (e *env) impliedSuperCall(at diag.Span, byDefault bool) typed.Stmt {
	if !byDefault {
		at.End = at.Start + 1
	}
	reported := len(*e.report)
	call := e.constructorCall(&syntax.ConstructorCall{Super: true}, at)
	for _, d := range (*e.report)[reported:] {
		if byDefault {
			d.Helpf("a class without a constructor calls super(); write a constructor that passes the arguments")
		} else {
			d.Helpf("a constructor calls super() unless it starts with super(…) or this(…)")
		}
	}
	return call
}

// constructorCall checks this(…) or super(…) (JLS 8.8.7.1).
func (e *env) constructorCall(x *syntax.ConstructorCall, at diag.Span) typed.Stmt {
	e = e.nested()
	e.prologue = true
	self := e.class.sym
	call := &typed.ConstructorCall{Step: step(at), Super: x.Super}
	site := self.Self()
	if x.Super {
		site = self.Header().Super
	}
	args := e.operands(x.Args)
	switch {
	case site == nil || x.Super && e.incomplete(self.Raw()):
		return evaluate(e.abandon(at, args...))
	case x.Super && self.Kind == types.KindEnum && x.Keyword != diag.Span{}:
		e.errorf(codeMisplacedConstructorCall, at, "the constructor of an enum cannot call super(…)")
		return evaluate(e.abandon(at, args...))
	case x.Outer != nil:
		call.Outer = e.writtenOuter(e.value(x.Outer), site.Class)
	case x.Super:
		call.Outer = e.enclosingInstance(site.Class, at, e.class.outer)
	}
	r := constructorRequest(site, at, at)
	r.typeArgs, r.args, r.inherits = e.typeArgs(x.TypeArgs), args, true
	e.invoke(r, func(app application) typed.Expr {
		e.lint.UseMethod(e.source, at, app.method)
		call.Constructor, call.Args, call.Throws = app.method, app.args, app.Throws
		return &typed.Bad{Value: value(at, types.Void)} // the result is the statement
	}).alone()
	if call.Constructor == nil {
		return evaluate(e.bad(at))
	}
	return call
}

func constructorRequest(site *types.Named, nameAt, at diag.Span) *request {
	return &request{name: types.ConstructorName, nameAt: nameAt, at: at, site: site, candidates: site.Class.Constructors()}
}

// checkConstructorCycles reports a constructor that comes back to itself through this(…).
func (k *class) checkConstructorCycles() {
	if k.delegates == nil {
		return
	}
	const onPath, done = 1, 2
	state := map[*types.Method]int{}
	for _, start := range k.sym.Constructors() {
		m := start
		for ; m != nil && state[m] == 0; m = k.delegates[m] {
			state[m] = onPath
		}
		if m != nil && state[m] == onPath {
			k.errorf(codeMisplacedConstructorCall, k.decl.Method(m).Decl.Name.Span(), "the constructor %s calls itself through this(…)", m)
		}
		for m = start; m != nil && state[m] == onPath; m = k.delegates[m] {
			state[m] = done
		}
	}
}
