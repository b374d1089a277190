package body

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A choice is a conditional or a switch expression: an operand whose target is handed on to each of its results.
type choice struct {
	env     *env
	at      diag.Span
	results []operand
	build   func(t types.Type, results []typed.Expr) typed.Expr
}

// conditional checks `c ? a : b` (JLS 15.25).
func (e *env) conditional(x *syntax.Conditional) operand {
	cond := e.condition(x.Cond)
	at := e.mark(x, x.Question)
	c := &choice{env: e, at: at}
	c.results = []operand{e.knowing(cond, true).operand(x.Then), e.knowing(cond, false).operand(x.Else)}
	c.build = func(t types.Type, results []typed.Expr) typed.Expr {
		for _, outcome := range [...]bool{true, false} {
			e.checkMatchedOnce(cond, false, results[0], outcome)
			e.checkMatchedOnce(cond, true, results[1], outcome)
			e.checkMatchedOnce(results[0], outcome, results[1], outcome)
		}
		test, isConstant := constantOf(cond).(types.BoolConst)
		a, b := constantOf(results[0]), constantOf(results[1])
		switch {
		case !isConstant || a == nil || b == nil || !types.IsPrimitive(t) && !types.IsString(t):
			return &typed.Conditional{Value: value(at, t), Cond: cond, Then: results[0], Else: results[1]}
		case bool(test):
			return constant(at, t, a)
		}
		return constant(at, t, b)
	}
	if c.standsAlone() {
		return finished{c.alone()}
	}
	return c
}

// standsAlone reports whether a conditional has a type of its own: javac counts null as a number for this.
func (c *choice) standsAlone() bool {
	numbers, strings := true, true
	for _, op := range c.results {
		f, ok := op.(finished)
		if !ok {
			return false
		}
		t := f.Type()
		_, isVar := t.(*types.TypeVar)
		numbers = numbers && (t == types.Null || !isVar && c.env.u.Unbox(t) != types.Invalid)
		strings = strings && types.IsString(t) && constantOf(f.Expr) != nil
	}
	return numbers || strings
}

func (c *choice) span() diag.Span { return c.at }

func (c *choice) fit(s *solver, target types.Type, in context) *mismatch {
	for _, op := range c.results {
		if m := op.fit(s, target, in); m != nil {
			return m
		}
	}
	return nil
}

func (c *choice) finish(s *solver, target types.Type) typed.Expr {
	results := make([]typed.Expr, len(c.results))
	for i, op := range c.results {
		results[i] = op.finish(s, target)
	}
	return c.build(target, results)
}

func (c *choice) alone() typed.Expr {
	e := c.env
	results := make([]typed.Expr, len(c.results))
	for i, op := range c.results {
		results[i] = e.valueOf(op.alone())
	}
	if slices.ContainsFunc(results, func(x typed.Expr) bool { return types.IsInvalid(x.Type()) }) {
		return e.bad(c.at)
	}
	t := e.commonType(results)
	for i, x := range results {
		results[i] = e.convert(x, t)
	}
	return c.build(t, results)
}

func (c *choice) discard() { c.env.abandon(c.at, c.results...) }

// commonType returns the type of a choice among results, where it has no target.
func (e *env) commonType(results []typed.Expr) types.Type {
	first := results[0].Type()
	if !slices.ContainsFunc(results, func(x typed.Expr) bool { return !types.Identical(x.Type(), first) }) {
		return first
	}
	// The narrowest primitive that holds every result, an int constant counting by its value.
	for t := types.Boolean; t <= types.Double; t++ {
		present, holdsAll := t >= types.Int, true
		for _, x := range results {
			unboxed := e.u.Unbox(x.Type())
			present = present || unboxed == t
			holdsAll = holdsAll && unboxed != types.Invalid && (e.u.IsSubtype(unboxed, t) || unboxed == types.Int && e.narrowsTo(x, t))
		}
		if present && holdsAll {
			return t
		}
	}
	var references []types.Type
	for _, x := range results {
		if t := x.Type(); types.IsPrimitive(t) {
			references = append(references, e.u.Box(t.(types.Basic)))
		} else if t != types.Null {
			references = append(references, t)
		}
	}
	return e.u.Capture(e.u.Lub(references...))
}
