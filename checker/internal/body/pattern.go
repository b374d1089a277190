package body

import (
	"slices"

	"github.com/batak-lang/batak/checker/internal/javalevel"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// instanceOf checks a type test, with or without a pattern (JLS 15.20.2).
func (e *env) instanceOf(x *syntax.InstanceOf) typed.Expr {
	operand, tested := e.value(x.X), e.typ(x.Type)
	at := e.mark(x, x.Keyword)
	e.lint.Test(e.source, at, operand, tested)
	test := &typed.InstanceOf{Value: value(at, types.Boolean), X: withoutErasureCast(operand), Tested: tested}
	if x.Binding != nil {
		test.Binding = e.newLocal(x.Binding.Name, x.Binding.Modifiers, tested, typed.Binding)
		e.code.hasPatterns = true
	}
	switch t := operand.Type(); {
	case types.IsInvalid(t) || types.IsInvalid(tested):
		e.faults++
	case !types.IsReference(t):
		e.errorf(codeBadOperand, operand.Span(), "instanceof tests a reference, and this is %s", t)
	case !types.IsReference(tested):
		e.errorf(codeBadOperand, x.Type.Span(), "instanceof tests for a class or an array type, not for %s", tested)
	case !e.u.IsCastable(t, tested):
		e.incompatible(codeInvalidCast, operand.Span(), t, tested, "no value of type %s is an instance of %s")
	case !types.IsReifiable(tested) && !e.u.IsCheckedCast(t, tested):
		e.errorf(codeInvalidCast, operand.Span(), "cannot test %s for %s, as type arguments are erased", t, tested).
			Helpf("write ? for each type argument")
	case x.Binding != nil && t != types.Null && e.u.IsSubtype(t, tested):
		e.errorf(codeBadOperand, at, "this pattern always matches, as %s is a subtype of %s", t, tested).
			Helpf("compare with null instead")
	case !types.IsReifiable(tested):
		e.config.Level.Use(javalevel.GenericInstanceOf, e.class.sym.ID.Release, e.source, x.Type.Span(), e.report)
	}
	return test
}

// knowing returns the environment of code that runs only when cond has had the given outcome (JLS 6.3.1).
func (e *env) knowing(cond typed.Expr, outcome bool) *env {
	if !e.code.hasPatterns {
		return e
	}
	inner := e.nested()
	inner.learn(cond, outcome)
	return inner
}

// learn brings into scope the pattern variables that are matched when cond has the given outcome.
func (e *env) learn(cond typed.Expr, outcome bool) {
	if !e.code.hasPatterns {
		return
	}
	for _, l := range matched(cond, outcome) {
		e.bind(l)
	}
}

// checkMatchedOnce refuses a pattern variable that x introduces on one outcome and y on another, where either could
// have decided the whole condition (JLS 6.3.1).
func (e *env) checkMatchedOnce(x typed.Expr, xOutcome bool, y typed.Expr, yOutcome bool) {
	if !e.code.hasPatterns {
		return
	}
	for _, later := range matched(y, yOutcome) {
		if slices.ContainsFunc(matched(x, xOutcome), func(l *typed.Local) bool { return l.Name == later.Name }) {
			e.errorf(codeDuplicateVariable, later.Span, "two parts of this condition declare the pattern variable %s", later.Name).
				Helpf("rename one of them")
		}
	}
}

func matched(cond typed.Expr, outcome bool) []*typed.Local {
	switch x := cond.(type) {
	case *typed.InstanceOf:
		if outcome && x.Binding != nil {
			return []*typed.Local{x.Binding}
		}
	case *typed.Unary:
		return matched(x.X, !outcome)
	case *typed.Binary:
		if x.Op == typed.AndAlso && outcome || x.Op == typed.OrElse && !outcome {
			return append(matched(x.X, outcome), matched(x.Y, outcome)...)
		}
	}
	return nil
}
