package body

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// An application is a call with all its types known.
type application struct {
	types.Signature
	method   *types.Method
	typeArgs []types.Type
	args     []typed.Expr // one for each parameter
}

// A pendingCall is a call whose method is chosen, but whose type arguments may yet depend on its target (JLS 18.5.2).
type pendingCall struct {
	inv   *invocation
	at    diag.Span
	args  []operand
	build func(application) typed.Expr
	// erased says that an argument took an unchecked conversion, so the result is erased and needs no target
	// (JLS 15.12.2.6). As in javac, that is after the class's and the method's type arguments are put in.
	erased bool
}

// invoke resolves r and applies the method that it means.
func (e *env) invoke(r *request, build func(application) typed.Expr) operand {
	inv, rival := e.resolve(r)
	if inv == nil || rival != nil {
		if d := e.diagnoseCall(r, inv, rival); d != nil {
			e.reportMismatch(d)
		}
		return finished{e.abandon(r.at, r.args...)}
	}
	return e.applyTo(inv, r, build)
}

func (e *env) applyTo(inv *invocation, r *request, build func(application) typed.Expr) operand {
	c := &pendingCall{inv: inv, at: r.at, args: r.args, build: build}
	c.erased = inv.unchecked && (r.diamond || !inv.method.IsConstructor())
	if inv.bounds != nil && !c.erased && isOpen(inv.Result) {
		for _, t := range inv.Throws {
			if !isOpen(t) {
				e.throws(t)
			}
		}
		return c
	}
	call := c.alone()
	e.code.spare = inv
	return finished{call}
}

func (c *pendingCall) span() diag.Span { return c.at }
func (c *pendingCall) discard()        { c.inv.abandon(c.at, c.args...) }

func (c *pendingCall) fit(s *solver, target types.Type, in context) *mismatch {
	if in == strict && types.IsPrimitive(target) {
		return s.mismatch(c.at, c.inv.Result, target)
	}
	if !s.absorb(&c.inv.solver) || !s.bounds.Result(c.inv.Result, target) {
		m := s.mismatch(c.at, c.inv.Result, target)
		m.found, m.want = c.likelyResult(), s.apply(target)
		return m
	}
	return nil
}

// likelyResult returns, for a message, the type that the arguments alone suggest.
func (c *pendingCall) likelyResult() types.Type {
	if bounds := c.inv.bounds.Clone(); len(c.inv.waiting) == 0 && len(c.args) > 0 && bounds.ResolveAll() {
		return bounds.Apply(c.inv.Result)
	}
	return c.inv.Result
}

func (c *pendingCall) finish(s *solver, target types.Type) typed.Expr {
	return s.convert(c.complete(s), target)
}

func (c *pendingCall) alone() typed.Expr {
	if !c.inv.conclude(nil, c.at) {
		return c.inv.abandon(c.at, c.args...)
	}
	return c.complete(&c.inv.solver)
}

// complete builds the call from the solution in s.
func (c *pendingCall) complete(s *solver) typed.Expr {
	inv := c.inv
	app := application{method: inv.method, typeArgs: s.applyAll(inv.typeArgs)}
	app.Params, app.Result, app.Throws = s.applyAll(inv.Params), s.apply(inv.Result), s.applyAll(inv.Throws)
	if c.erased {
		app.Result = types.Erase(app.Result)
	}
	app.args = make([]typed.Expr, len(c.args), max(len(c.args), len(app.Params)))
	for i, arg := range c.args {
		app.args[i] = arg.finish(s, param(app.Params, i, inv.spread))
	}
	if last := len(app.Params) - 1; inv.spread {
		rest := &typed.NewArray{Value: value(c.at, types.Erase(app.Params[last])), Elems: app.args[last:]}
		app.args = append(app.args[:last:last], rest)
	}
	inv.throws(app.Throws...)
	return c.build(app)
}
