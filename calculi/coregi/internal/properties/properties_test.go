package properties

import (
	"context"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/testing/proptest"
	"github.com/google/go-cmp/cmp"
)

var plan = proptest.Flags(100)

// share is one nth of the plan, for a property that costs more.
func share(n int) proptest.Plan {
	return proptest.Plan{Seed: plan.Seed, Programs: (plan.Programs + n - 1) / n}
}

const paperRules = `
	DYN-FIELD DYN-INVOKE-CLASS DYN-INVOKE-IFACE DYN-INVOKE-STATIC DYN-CAST DYN-CONTEXT
	DYN-MDEF-CLASS-BASE DYN-MDEF-CLASS-SUPER DYN-MDEF-IFACE DYN-MDEF-STATIC
	ENT-ALG-EXTENDS ENT-ALG-ENV ENT-ALG-IMPL ENT-ALG-IFACE1 ENT-ALG-IFACE2 SUB-ALG-KERNEL SUB-ALG-IMPL
	ENT-NIL-ALG-ENV ENT-NIL-ALG-IMPL ENT-NIL-ALG-IFACE1 ENT-NIL-ALG-IFACE2
	ALG-MTYPE-CLASS ALG-MTYPE-IFACE ALG-MTYPE-STATIC
	EXP-ALG-VAR EXP-ALG-FIELD EXP-ALG-INVOKE EXP-ALG-INVOKE-STATIC EXP-ALG-NEW EXP-ALG-CAST
	OK-TVAR OK-OBJECT OK-CLASS OK-IFACE OK-IMPL-CONSTR OK-EXT-CONSTR
	OK-MSIG OK-MDEF OK-MDEF-IN-CLASS OK-OVERRIDE SUB-MSIG IMPL-METH IMPL-RECV OK-CDEF OK-IDEF OK-IMPL`

var lookupRule = regexp.MustCompile(`DYN-MDEF[A-Z-]+`)

func check(text string) (calculi.Program, diag.List) {
	return calculi.Check(coregi.New(), diag.NewSource("generated.coregi", text))
}

// sound holds a program that checks to progress and preservation, and Run with its cache to the steps.
func sound(c *proptest.Case, program calculi.Program) (proptest.Ending, error) {
	end, err := c.Soundness(program, "failed-cast", "division-by-zero")
	switch {
	case err != nil:
	case end.Abandoned():
		c.Reach("an abandoned run")
	case end.Failure != nil:
		c.Reach(string(end.Failure.Code))
	default:
		c.Reach("a value")
	}
	return end, err
}

// wellTyped is sound for a text that has to check.
func wellTyped(c *proptest.Case, text string) (calculi.Program, proptest.Ending, error) {
	c.Program = text
	program, problems := check(text)
	if program == nil {
		return nil, proptest.Ending{}, fmt.Errorf("a well-typed program is rejected: %w", problems)
	}
	end, err := sound(c, program)
	return program, end, err
}

// soundIfAccepted is sound for a text that need not check. It returns the program if its run came to an end.
func soundIfAccepted(c *proptest.Case, text string) (calculi.Program, error) {
	c.Program = text
	program, problems := check(text)
	if program == nil {
		if len(problems) == 0 {
			return nil, fmt.Errorf("the program is rejected without a reason")
		}
		c.Reach("rejected", "rejected: "+string(problems[0].Code))
		return nil, nil
	}
	c.Reach("accepted")
	if end, err := sound(c, program); err != nil || end.Abandoned() {
		return nil, err
	}
	return program, nil
}

// outcome is an ending without its place.
func outcome(end proptest.Ending) string {
	if end.Failure != nil {
		return string(end.Failure.Code)
	}
	return end.Value
}

func TestSoundness(t *testing.T) {
	coverage := plan.Run(t, func(c *proptest.Case) error {
		program, end, err := wellTyped(c, generate(c.Rand, false).String())
		if err != nil || end.Abandoned() {
			return err
		}
		for step, failure := range program.Steps(t.Context()) {
			if failure == nil {
				c.Reach(lookupRule.FindAllString(step.Detail, -1)...)
			}
		}
		return nil
	})
	coverage.Require(t, strings.Fields(paperRules)...)
	coverage.Require(t, "a value", "failed-cast")
	t.Log("\n", coverage)
}

func TestMajorsDoNotDisturbEachOther(t *testing.T) {
	share(10).Run(t, func(c *proptest.Case) error {
		s := generate(c.Rand, false)
		_, alone, err := wellTyped(c, s.String())
		if err != nil || alone.Abandoned() {
			return err
		}
		_, both, err := wellTyped(c, s.inTwoMajors(c.Rand.IntN(len(s.decls))))
		if err != nil || both.Abandoned() {
			return err
		}
		if alone.Failure == nil {
			alone.Value = fmt.Sprintf("new Both(%[1]s, %[1]s)", alone.Value)
		}
		if got := qualifier.ReplaceAllString(outcome(both), ""); got != outcome(alone) {
			return fmt.Errorf("it ends in %s, want %s", both, alone)
		}
		return nil
	})
}

// A checker that is too lenient accepts every generated program too. Only a mutant can show it.
func TestSoundnessOfMutants(t *testing.T) {
	coverage := share(2).Run(t, func(c *proptest.Case) error {
		original := generate(c.Rand, false).String()
		for range 5 {
			if mutant := mutate(c.Rand, original); mutant != original {
				if _, err := soundIfAccepted(c, mutant); err != nil {
					return err
				}
			}
		}
		return nil
	})
	coverage.Require(t, "accepted", "rejected")
	t.Log("\n", coverage)
}

// A check that did not end would overflow the stack or meet the time limit of go test.
func TestCheckingEnds(t *testing.T) {
	coverage := plan.Run(t, func(c *proptest.Case) error {
		for range 10 {
			if _, err := soundIfAccepted(c, tangle(c.Rand)); err != nil {
				return err
			}
		}
		return nil
	})
	coverage.Require(t, "accepted", "rejected", "a value", "failed-cast")
	t.Log("\n", coverage)
}

// history returns each step of a run that ends, with its type.
func history(ctx context.Context, program calculi.Program) (lines []string) {
	for step, err := range program.Steps(ctx) {
		if err != nil {
			return append(lines, "failure")
		}
		typ, err := step.After.Type()
		lines = append(lines, fmt.Sprint(step.Rule, " ", step.After, " : ", typ, err))
	}
	return lines
}

// A search that took the first implementation that fits, and not the least, would depend on their order. So would a
// criterion that looked at a pair one way round, which is why half of the programs are mutants.
func TestDeterminacy(t *testing.T) {
	share(3).Run(t, func(c *proptest.Case) error {
		s := generate(c.Rand, false)
		if at := c.Rand.IntN(2 * len(s.decls)); at < len(s.decls) {
			s.decls[at] = mutate(c.Rand, s.decls[at])
		}
		first, err := soundIfAccepted(c, s.String())
		if err != nil {
			return err
		}
		second, err := soundIfAccepted(c, s.shuffled(c.Rand).String())
		switch {
		case err != nil || first == nil && second == nil:
			return err
		case first == nil || second == nil:
			return fmt.Errorf("only one order checks and ends; the other is\n%s", s)
		}
		if diff := cmp.Diff(history(t.Context(), first), history(t.Context(), second)); diff != "" {
			return fmt.Errorf("the steps depend on the order of the declarations:\n%s", diff)
		}
		return nil
	})
}
