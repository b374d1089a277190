package proptest_test

import (
	"errors"
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/testing/proptest"
)

// A recorder keeps the failure that would have failed the test.
type recorder struct {
	testing.TB
	failure string
}

func (r *recorder) Errorf(format string, args ...any) { r.failure += fmt.Sprintf(format, args...) }

func TestASeedGivesTheSameCaseInAnyPlan(t *testing.T) {
	draw := func(c *proptest.Case) error {
		name := fmt.Sprint(c.Rand.Uint64())
		c.Reach(name, name)
		return nil
	}
	together, alone := proptest.Plan{Seed: 7, Programs: 20}.Run(t, draw), proptest.Coverage{}
	for i := range uint64(20) {
		maps.Copy(alone, proptest.Plan{Seed: 7 + i, Programs: 1}.Run(t, draw))
	}
	if len(together) != 20 || !maps.Equal(together, alone) {
		t.Errorf("together:\n%salone:\n%s", together, alone)
	}
}

func TestAFailureShowsItsSeedAndProgram(t *testing.T) {
	for _, fail := range []func() error{func() error { return errors.New("stuck") }, func() error { panic("stuck") }} {
		r := &recorder{TB: t}
		proptest.Plan{Seed: 42, Programs: 1}.Run(r, func(c *proptest.Case) error {
			c.Program = "new Object()"
			return fail()
		})
		for _, want := range []string{"stuck", "-seed 42 -programs 1", "new Object()"} {
			if !strings.Contains(r.failure, want) {
				t.Errorf("%q lacks %q", r.failure, want)
			}
		}
	}
}

func TestARuleThatIsNeverReachedFails(t *testing.T) {
	r := &recorder{TB: t}
	proptest.Coverage{"T-Var": 1}.Require(r, "T-Var", "T-SCast")
	if want := "no program reached T-SCast"; r.failure != want {
		t.Errorf("got %q, want %q", r.failure, want)
	}
}
