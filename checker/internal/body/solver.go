package body

import (
	"slices"

	"github.com/batak-lang/batak/checker/internal/infer"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// A solver gathers what must hold for some operands to fit their targets, and infers the type arguments of all the
// generic calls among them at once (JLS 18.5).
type solver struct {
	*env
	bounds    *infer.Context // nil until there is an inference variable
	waiting   []constraint
	unchecked bool // an unchecked conversion was needed
	poisoned  bool // an operand was erroneous, so a failure deserves no message
}

// A functional operand is a lambda or a method reference.
type functional interface {
	operand
	// needsParams reports whether the operand says nothing until the types of its parameters are known.
	needsParams() bool
	// reduce is the part of fit that had to wait.
	reduce(s *solver, target types.Type) *mismatch
}

// A constraint is a functional operand that is not pertinent to applicability (JLS 15.12.2.2), with its target.
type constraint struct {
	op     functional
	target types.Type
}

func (s *solver) inference() *infer.Context {
	if s.bounds == nil {
		s.bounds = infer.New(s.u)
	}
	return s.bounds
}

// apply replaces the inference variables in t that have been solved.
func (s *solver) apply(t types.Type) types.Type {
	if s.bounds == nil {
		return t
	}
	return s.bounds.Apply(t)
}

func (s *solver) applyAll(ts []types.Type) []types.Type {
	if s.bounds == nil || len(ts) == 0 {
		return ts
	}
	applied := make([]types.Type, len(ts))
	for i, t := range ts {
		applied[i] = s.bounds.Apply(t)
	}
	return applied
}

// free returns the inference variables in ts that have not been solved.
func (s *solver) free(ts ...types.Type) []*types.TypeVar {
	if s.bounds == nil {
		return nil
	}
	return s.bounds.Free(ts...)
}

// compatible requires that a loose invocation context takes t to target.
func (s *solver) compatible(t, target types.Type) bool {
	var ok, unchecked bool
	switch {
	case s.bounds != nil:
		ok, unchecked = s.bounds.Compatible(t, target)
	case types.IsReference(t) && types.IsReference(target):
		ok, unchecked = s.u.IsSubtypeUnchecked(t, target)
	default:
		ok = s.u.IsAssignable(t, target)
	}
	s.unchecked = s.unchecked || ok && unchecked
	return ok
}

// absorb takes on the open questions of a nested call, leaving its own solver as it was.
func (s *solver) absorb(nested *solver) bool {
	s.waiting = append(s.waiting, nested.waiting...)
	s.poisoned = s.poisoned || nested.poisoned
	return s.inference().Absorb(nested.bounds)
}

// conclude solves s, unless failure says that it has failed already, and reports the reason if there is no solution.
func (s *solver) conclude(failure *mismatch, at diag.Span) bool {
	for failure == nil && !s.poisoned && len(s.waiting) > 0 {
		failure = s.reduceNext()
	}
	if s.poisoned {
		return false
	}
	if failure == nil && s.bounds != nil && !s.bounds.ResolveAll() {
		failure = s.uninferable(at)
	}
	if failure != nil {
		s.reportMismatch(failure)
	}
	return failure == nil
}

func (s *solver) reduceNext() *mismatch {
	i := s.nextConstraint()
	c := s.waiting[i]
	s.waiting = slices.Delete(s.waiting, i, i+1)
	// Solving a target that is itself a variable can bring further inputs to light.
	for inputs := s.inputs(c); len(inputs) > 0; inputs = s.inputs(c) {
		if !s.bounds.Resolve(inputs) {
			return s.uninferable(c.op.span())
		}
	}
	return c.op.reduce(s, s.apply(c.target))
}

// nextConstraint prefers a constraint whose inputs no other can influence, and else takes the leftmost (JLS 18.5.2.2).
func (s *solver) nextConstraint() int {
	inputs := make([][]*types.TypeVar, len(s.waiting))
	for i, c := range s.waiting {
		if inputs[i] = s.inputs(c); len(inputs[i]) == 0 {
			return i
		}
	}
	for i := range s.waiting {
		influenced := false
		for j := 0; j < len(s.waiting) && !influenced; j++ {
			influenced = i != j && s.influences(s.waiting[j], inputs[j], inputs[i])
		}
		if !influenced {
			return i
		}
	}
	return 0
}

// influences reports whether reducing c, whose own inputs are given, may bound one of vars.
func (s *solver) influences(c constraint, inputs, vars []*types.TypeVar) bool {
	for _, output := range s.free(c.target) {
		related := func(v *types.TypeVar) bool { return v == output || s.bounds.Related(v, output) }
		if !slices.Contains(inputs, output) && slices.ContainsFunc(vars, related) {
			return true
		}
	}
	return false
}

// inputs returns the variables that must be solved before c can be reduced.
func (s *solver) inputs(c constraint) []*types.TypeVar {
	if s.bounds == nil {
		return nil
	}
	target := s.apply(c.target)
	if isInferenceVar(target) {
		return s.free(target)
	}
	if fn, ok := s.u.FunctionOf(target); ok && c.op.needsParams() {
		return s.free(fn.Params...)
	}
	return nil
}

// fitThrown bounds the inference variables among a function's declared exceptions by what its body throws (JLS 18.2.5).
func (s *solver) fitThrown(thrown, declared []types.Type) bool {
	var open []types.Type
	for _, t := range s.applyAll(declared) {
		if isInferenceVar(t) {
			open = append(open, t)
			s.bounds.Throws(t)
		}
	}
	if len(open) == 0 {
		return true
	}
	for _, t := range thrown {
		covers := func(d types.Type) bool { return !isInferenceVar(d) && s.u.IsSubtype(t, d) }
		if !s.u.IsChecked(t) || slices.ContainsFunc(declared, covers) {
			continue
		}
		for _, v := range open {
			if !s.bounds.Subtype(t, v) {
				return false
			}
		}
	}
	return true
}

func isInferenceVar(t types.Type) bool {
	v, ok := t.(*types.TypeVar)
	return ok && v.Inference
}

func isOpen(t types.Type) bool {
	return types.Mentions(t, func(v *types.TypeVar) bool { return v.Inference })
}
