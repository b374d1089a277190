// Package proptest is what the property tests of all the calculi share: a seeded parallel runner, a count of the
// programs that reach each rule, and the check of progress and preservation. A calculus brings its own generator.
//
// Each program has a seed of its own, so a failure can be repeated alone, and no result depends on timing.
package proptest

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
)

// A run stops after this many failures.
const maxFailures = 5

// A Plan says which programs to try: those with the seeds from Seed upwards.
type Plan struct {
	Seed     uint64
	Programs int
}

// Flags returns a plan that the flags -seed and -programs set. It is for a variable of a test package.
func Flags(programs int) *Plan {
	p := &Plan{}
	flag.Uint64Var(&p.Seed, "seed", 1, "the seed of the first generated program")
	flag.IntVar(&p.Programs, "programs", programs, "how many programs to generate")
	return p
}

// A Case is one trial of a property.
type Case struct {
	Rand    *rand.Rand
	Program string // the text under test, which is printed if the property fails or panics
	reached map[string]bool
}

// Reach records that the case has reached rules, or anything else that is worth counting.
func (c *Case) Reach(names ...string) {
	if c.reached == nil {
		c.reached = map[string]bool{}
	}
	for _, name := range names {
		c.reached[name] = true
	}
}

func (c *Case) try(property func(*Case) error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	return property(c)
}

// Run tries a property once for each seed of the plan, on all processors.
func (p Plan) Run(t testing.TB, property func(*Case) error) Coverage {
	t.Helper()
	var (
		next, failures atomic.Int64
		workers        sync.WaitGroup
		mu             sync.Mutex
		coverage       = Coverage{}
	)
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for i := next.Add(1); i <= int64(p.Programs) && failures.Load() < maxFailures; i = next.Add(1) {
				seed := p.Seed + uint64(i-1)
				c := &Case{Rand: rand.New(rand.NewPCG(seed, 0))}
				if err := c.try(property); err != nil {
					failures.Add(1)
					t.Errorf("%v\nrepeat with -seed %d -programs 1\n%s", err, seed, c.Program)
				}
				mu.Lock()
				for name := range c.reached {
					coverage[name]++
				}
				mu.Unlock()
			}
		})
	}
	workers.Wait()
	return coverage
}

// Coverage says how many cases reached each rule.
type Coverage map[string]int

// Require fails the test for each of the rules that no case reached.
func (c Coverage) Require(t testing.TB, rules ...string) {
	t.Helper()
	for _, rule := range rules {
		if c[rule] == 0 {
			t.Errorf("no program reached %s", rule)
		}
	}
}

// String returns the counts as a table, sorted by name.
func (c Coverage) String() string {
	var b strings.Builder
	for _, name := range slices.Sorted(maps.Keys(c)) {
		fmt.Fprintf(&b, "%8d  %s\n", c[name], name)
	}
	return b.String()
}
