package oracle

import (
	"fmt"
	"runtime/debug"
	"slices"
	"testing"

	"github.com/batak-lang/batak/internal/testing/proptest"
)

var plan = proptest.Flags(defaultPrograms)

// Fewer programs than this may miss a rare rule by chance.
const defaultPrograms = 3000

func rules() []string {
	return []string{
		"Exp-Red", "E-ProjNewS", "E-ProjNewD", "E-InvkNewS", "E-InvkNewD", "E-CastNew",
		"E-Field", "E-InvkRecv", "E-InvkArg", "E-NewArg", "E-Cast",
		"Exp-Typ", "T-Var", "T-FieldS", "T-FieldD", "T-InvkS", "T-InvkD", "T-NewS", "T-NewD",
		"T-UCast", "T-DCast", "T-SCast", "T-Sub", "T-Constructor", "Method-I", "Method-II", "T-Class", "I-Method", "I-Class",
		"fields", "ifields", "mtype", "imtype", "override", "ioverride", "subtype",
	}
}

// TestGeneratedPrograms tries one program for each seed, and about half of them are mutants.
func TestGeneratedPrograms(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(1000)) // The live heap is tiny, and collecting it would double the time.
	mutations := mutations()
	coverage := plan.Run(t, func(c *proptest.Case) error {
		d := dice{c.Rand}
		program, has := generate(d)
		if d.chance(50) {
			c.Program = program
			for shape := range has {
				c.Reach("shape: " + shape)
			}
			return compare(c, true)
		}
		var change string
		c.Program, change = mutate(d, mutations, program)
		c.Reach("mutation: " + change)
		if err := compare(c, false); err != nil {
			return fmt.Errorf("mutant (%s): %w", change, err)
		}
		return nil
	})
	t.Logf("of %d programs, so many reached:\n%s", plan.Programs, coverage)
	if t.Failed() || plan.Programs < defaultPrograms {
		return
	}
	coverage.Require(t, slices.Concat(rules(), []string{sameValue, sameFailure, bothReject, stupidCast})...)
	for _, f := range differences() {
		coverage.Require(t, "difference: "+f.name)
	}
	for _, shape := range shapes() {
		coverage.Require(t, "shape: "+shape)
	}
	for _, m := range mutations {
		coverage.Require(t, "mutation: "+m.name)
	}
}
