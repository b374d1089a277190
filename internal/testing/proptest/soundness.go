package proptest

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/diag"
)

// An evaluation is abandoned beyond these, since a mutant may run for ever or double its term at each step.
const (
	maxSteps     = 500
	maxTermBytes = 1 << 14
)

// An Ending is how an evaluation ended. The zero Ending is that of one that was abandoned.
type Ending struct {
	Value   string
	Failure *diag.Diagnostic
}

// Abandoned reports whether the evaluation grew too long to follow.
func (e Ending) Abandoned() bool { return e == Ending{} }

// String returns the value, or the failure with its place.
func (e Ending) String() string {
	if e.Failure != nil {
		return e.Failure.Error()
	}
	return e.Value
}

// Soundness derives and evaluates a program, and records the rules that it reaches. It returns an error unless:
//
//   - each term is a value, takes a step, or fails with one of the allowed codes (progress);
//   - each step gives a term whose type is a subtype of the type before (preservation);
//   - each step starts from the term that the last one gave, whatever has happened to a store since;
//   - Run ends as the steps do.
func (c *Case) Soundness(program calculi.Program, allowed ...diag.Code) (Ending, error) {
	derivation, err := program.Derive()
	if err != nil {
		return Ending{}, fmt.Errorf("no derivation: %w", err)
	}
	declarations, err := program.DeriveDeclarations()
	if err != nil {
		return Ending{}, fmt.Errorf("no derivation of the declarations: %w", err)
	}
	c.reachAll(append(declarations, derivation))

	stepped, err := c.follow(program, allowed)
	if err != nil || stepped.Abandoned() {
		return Ending{}, err
	}
	value, err := program.Run(context.Background())
	ran, err := ending(value, err, allowed)
	if err != nil {
		return Ending{}, fmt.Errorf("in Run: %w", err)
	}
	if ran.String() != stepped.String() {
		return Ending{}, fmt.Errorf("the steps end in %s, but Run in %s", stepped, ran)
	}
	return ran, nil
}

func (c *Case) reachAll(derivations []*calculi.Derivation) {
	for _, d := range derivations {
		c.Reach(d.Rule)
		c.reachAll(d.Premises)
	}
}

func (c *Case) follow(program calculi.Program, allowed []diag.Code) (Ending, error) {
	term, err := program.Term()
	if err != nil {
		return Ending{}, err
	}
	before, err := term.Type()
	if err != nil {
		return Ending{}, fmt.Errorf("the final term has no type: %w", err)
	}
	steps, text := 0, term.String()
	for step, err := range program.Steps(context.Background()) {
		if err != nil {
			return ending(term, err, allowed)
		}
		if term.IsValue() {
			return Ending{}, fmt.Errorf("the value %s takes a step by %s", term, step.Rule)
		}
		if step.Before.String() != text {
			return Ending{}, fmt.Errorf("%s starts from\n  %s\nbut the last step gave\n  %s", step.Rule, step.Before, text)
		}
		if steps++; steps > maxSteps || !fits(step.After) {
			return Ending{}, nil
		}
		c.Reach(step.Rule)
		c.Reach(step.Congruences...)
		after, err := step.After.Type()
		if err == nil && !after.SubtypeOf(before) {
			err = fmt.Errorf("%s is not a subtype of %s", after, before)
		}
		if err != nil {
			return Ending{}, fmt.Errorf("preservation fails at step %d, %s, from\n  %s\nto\n  %s\n%w", steps, step.Rule, term, step.After, err)
		}
		term, before, text = step.After, after, step.After.String()
	}
	return ending(term, nil, allowed)
}

func ending(last calculi.Term, err error, allowed []diag.Code) (Ending, error) {
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok && slices.Contains(allowed, d.Code) {
		return Ending{Failure: d}, nil
	}
	switch {
	case err != nil:
		return Ending{}, fmt.Errorf("progress fails: %w", err)
	case !last.IsValue():
		return Ending{}, fmt.Errorf("progress fails: %s is no value, and takes no step", last)
	}
	return Ending{Value: last.String()}, nil
}

func fits(term calculi.Term) bool {
	room := quota(maxTermBytes)
	_, err := term.WriteTo(&room)
	return err == nil
}

// A quota is a writer that takes so many bytes, and then fails.
type quota int

func (q *quota) Write(p []byte) (int, error) {
	if *q -= quota(len(p)); *q < 0 {
		return 0, errors.New("the term is too long")
	}
	return len(p), nil
}
