package body

import (
	"slices"

	"github.com/batak-lang/batak/checker/internal/infer"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A lambda is a lambda expression (JLS 15.27). Its body is checked once, as soon as the types of its parameters are
// known. What it returns is kept as operands, which get their target with the lambda's.
type lambda struct {
	env      *env
	syntax   *syntax.Lambda
	at       diag.Span
	written  []types.Type // the types of the parameters
	explicit bool         // they are written, or there are none

	params  []*typed.Local
	block   *typed.Block // nil for an expression body, which is the one result
	results []result
	entered bool
}

// A result is a value that a lambda returns or a switch yields, and the place in the tree that waits for it.
type result struct {
	op   operand
	slot *typed.Expr
}

func (e *env) lambda(x *syntax.Lambda) operand {
	l := &lambda{env: e.nested(), syntax: x, at: e.mark(x, x.Arrow), explicit: true}
	l.env.code, l.env.jumps = &code{lambda: l, inInitialiser: e.code.initialiser || e.code.inInitialiser}, nil
	for _, p := range x.Params {
		if _, isVar := p.Type.(*syntax.VarType); isVar || p.Type == nil {
			l.explicit = false
			return l
		}
		t := e.typ(p.Type)
		if p.Varargs {
			t = &types.Array{Elem: t}
		}
		l.written = append(l.written, t)
	}
	l.enter(l.written)
	return l
}

// enter checks the body, with parameters of the given types.
func (l *lambda) enter(params []types.Type) {
	l.entered = true
	e := l.env
	for i, p := range l.syntax.Params {
		l.params = append(l.params, e.declare(p.Name, p.Modifiers, params[i], typed.Parameter))
	}
	if block, ok := l.syntax.Body.(*syntax.Block); ok {
		l.block = e.block(block)
	} else {
		l.results = []result{{op: e.operand(l.syntax.Body.(syntax.Expr))}}
	}
}

func (l *lambda) span() diag.Span   { return l.at }
func (l *lambda) needsParams() bool { return !l.explicit }

func (l *lambda) fit(s *solver, target types.Type, _ context) *mismatch {
	target = s.apply(target)
	if !isInferenceVar(target) {
		if l.explicit {
			return l.reduce(s, target)
		}
		if _, failure := l.function(target); failure != nil {
			return failure
		}
	}
	s.waiting = append(s.waiting, constraint{l, target})
	return nil
}

// function returns the function type that the lambda would have as a target, if its shape suits that (JLS 15.12.2.1).
func (l *lambda) function(target types.Type) (*types.Function, *mismatch) {
	fn, failure := l.env.functionOf(target, l.at, "a lambda")
	if failure != nil {
		return nil, failure
	}
	name := fn.Methods[0].Name
	if n := len(l.syntax.Params); n != len(fn.Params) {
		return nil, misfit(codeBadLambda, l.at, "this lambda has %s, but %s.%s has %d", count(n, "parameter"), fn.Methods[0].Owner, name, len(fn.Params))
	}
	if len(fn.TypeParams) > 0 {
		return nil, misfit(codeBadLambda, l.at, "a lambda cannot implement the generic method %s of %s", name, target)
	}
	if at, ok := suitsResult(l.syntax.Body, fn.Result == types.Void); !ok && fn.Result == types.Void {
		return nil, misfit(codeBadLambda, at, "this lambda gives a value, but %s.%s returns nothing", fn.Methods[0].Owner, name)
	} else if !ok {
		return nil, misfit(codeBadLambda, at, "this lambda must return a value, as %s.%s does", fn.Methods[0].Owner, name)
	}
	if named, ok := target.(*types.Named); ok && l.explicit && len(l.written) > 0 && named.HasWildcards() {
		if ground, ok := infer.LambdaTarget(l.env.u, named, l.written); ok {
			return l.env.functionOf(ground, l.at, "a lambda")
		}
	}
	return fn, nil
}

func (e *env) functionOf(target types.Type, at diag.Span, what string) (*types.Function, *mismatch) {
	fn, ok := e.u.FunctionOf(target)
	if !ok {
		return nil, misfit(codeBadLambda, at, "expected %s, found %s: that needs an interface with one abstract method", target, what)
	}
	return fn, nil
}

// reduce is JLS 18.2.1 for a lambda.
func (l *lambda) reduce(s *solver, target types.Type) *mismatch {
	fn, failure := l.function(target)
	if failure != nil {
		return failure
	}
	if !l.entered {
		l.enter(fn.Params)
	}
	for i, t := range l.written {
		if !s.inference().Same(t, fn.Params[i]) {
			m := s.mismatch(l.at, t, fn.Params[i])
			m.code = codeBadLambda
			return m
		}
	}
	if fn.Type != target && !s.inference().Subtype(fn.Type, target) {
		return s.mismatch(l.at, fn.Type, target)
	}
	if fn.Result != types.Void {
		for _, r := range l.results {
			if failure := s.fitResult(r.op, fn.Result); failure != nil {
				return failure
			}
		}
	}
	if !s.fitThrown(l.env.code.thrown, fn.Throws) {
		return s.uninferable(l.at)
	}
	return nil
}

// fitResult fits what a function returns. An unchecked conversion there does not erase the result of the call around.
func (s *solver) fitResult(op operand, target types.Type) *mismatch {
	if types.IsInvalid(target) {
		s.poisoned = true
		return nil
	}
	unchecked := s.unchecked
	failure := op.fit(s, target, assignment)
	s.unchecked = unchecked
	return failure
}

func (l *lambda) finish(s *solver, target types.Type) typed.Expr {
	fn, failure := l.function(target)
	if failure != nil {
		s.reportMismatch(failure)
		return s.abandon(l.at, l)
	}
	body := l.block
	for _, r := range l.results {
		x := s.finishResult(r.op, fn.Result)
		if r.slot != nil {
			*r.slot = x
		} else {
			at := l.syntax.Body.Span()
			body = blockOf(at, resultStatementAt(at, x, fn.Result))
		}
	}
	return &typed.Lambda{Value: value(l.at, fn.Type), Implements: fn.Methods, Params: l.params, Result: fn.Result, Throws: fn.Throws, Body: body}
}

func (s *solver) finishResult(op operand, target types.Type) typed.Expr {
	if target == types.Void {
		return op.alone()
	}
	return op.finish(s, target)
}

func (l *lambda) alone() typed.Expr {
	l.env.errorf(codeBadLambda, l.at, "nothing here says which interface this lambda implements").
		Helpf("give the variable a type, or cast the lambda")
	return l.env.abandon(l.at, l)
}

func (l *lambda) discard() {
	if !l.entered {
		l.enter(slices.Repeat([]types.Type{types.Invalid}, len(l.syntax.Params)))
	}
	for _, r := range l.results {
		r.op.discard()
	}
}
