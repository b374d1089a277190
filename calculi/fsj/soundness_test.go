package fsj_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/testing/proptest"
)

var plan = proptest.Flags(400)

// mutate swaps one word for another of its sort, which the checker must either refuse or keep sound.
func mutate(c *proptest.Case, text string) string {
	sorts := [][]string{qualifiers, {" A", " B", " C", " D"}, {" where ", " orderby "}, {".link", ".peers", ".ranked", ".n"}}
	sort := sorts[c.Rand.IntN(len(sorts))]
	from := c.Rand.IntN(len(text))
	return text[:from] + strings.Replace(text[from:], sort[c.Rand.IntN(len(sort))], sort[c.Rand.IntN(len(sort))], 1)
}

// Theorems 1 and 2. The type of a term includes T-Store for every entry that it can reach.
func TestSoundness(t *testing.T) {
	coverage := plan.Run(t, func(c *proptest.Case) error {
		c.Program = generate(c.Rand)
		mutant := c.Rand.IntN(4) == 0
		if mutant {
			c.Program = mutate(c, c.Program)
		}
		program, problems := checkText(c.Program)
		if program == nil && mutant {
			c.Reach("refused")
			return nil
		} else if program == nil {
			return problems
		}
		allowed := []diag.Code{"failed-cast", "service-fail"}
		if c.Rand.IntN(3) == 0 {
			allowed = append(allowed, "remote-field", "value-cannot-travel")
			program, _ = fsj.Connect(program, fsj.Environment{Path: fixedPath{down("gone", "B", "A")}})
		}
		ending, err := c.Soundness(program, allowed...)
		if ending.Failure != nil {
			c.Reach(string(ending.Failure.Code))
		} else if !ending.Abandoned() {
			c.Reach("value")
		}
		return err
	})
	t.Log("\n", coverage)
	if plan.Programs >= 400 {
		coverage.Require(t, strings.Fields(`value refused failed-cast service-fail
			S-Ref S-Def S-Trans S-Qual S-Typ T-Var T-Get T-Set T-Invk T-New T-Let T-Whr T-Ord T-UCast T-DCast T-SCast T-Lookup
			T-Service T-Method T-Class R-Fd R-Set R-New R-Cast R-InvkS R-InvkP R-Let R-Op R-Lookup R-Service
			R-Wh-Start R-Wh-Iter R-Wh-True R-Wh-False R-Wh-Stop R-Wh-Skip R-Ord-Start R-Ord-Iter R-Ord-Int R-Ord-Stop R-Ord-Skip
			RC-New RC-Let RC-Fd RC-Invk-Recv RC-Invk-Arg RC-Cast RC-Set-L RC-Set-R RC-Service
			RC-Where-Recv RC-Where-Arg RC-Order-Recv RC-Order-Arg`)...)
	}
}

// Theorem 4: if a call on one service succeeds, so does the call on any pool or sequence that holds it. The members
// are local or remote, up or down, and the answer must be that of the first which is up.
func TestAvailability(t *testing.T) {
	const declarations = `
		class S { int id; int key; int rank() { return this.key; } int ask() { return this.id; } }
		class T extends S { int ask() { return this.id + 100; } }`
	type service struct{ key, answer int }
	coverage := plan.Run(t, func(c *proptest.Case) error {
		var up []service
		var switchedOff []string
		var path fixedPath
		local, total := c.Rand.IntN(4), 1+c.Rand.IntN(5)
		c.Program = declarations
		for id := range total {
			name, class, key, state := fmt.Sprint("s", id), c.Rand.IntN(2), c.Rand.IntN(3), c.Rand.IntN(3)
			declaration := fmt.Sprintf("\nservice %s = new %c(%d, %d)%s;", name, "ST"[class], id, key, []string{"", "", " unavailable"}[state])
			switch state {
			case 0:
				up = append(up, service{key, id + 100*class})
			case 1:
				switchedOff = append(switchedOff, name)
			}
			if id < local {
				c.Program += declaration
			} else {
				path = append(path, remotes(host(t, declarations+declaration, nil))...)
			}
		}
		receiver := "p"
		if c.Rand.IntN(2) == 0 {
			receiver = "(p orderby p.rank())"
			slices.SortStableFunc(up, func(a, b service) int { return a.key - b.key })
		}
		c.Program += "\nlet p = lookup S in " + receiver + ".ask()"
		got, err := run(t, c.Program, fsj.Environment{Path: path, Available: func(_ context.Context, s fsj.Service) error {
			if slices.Contains(switchedOff, s.Name) {
				return errors.New("switched off")
			}
			return nil
		}})
		if len(up) > 0 {
			if c.Reach("served"); got != fmt.Sprint(up[0].answer) {
				return fmt.Errorf("got %s, %v; want %d", got, err, up[0].answer)
			}
			return nil
		}
		if c.Reach("fail"); code(err) != "service-fail" || strings.Count(notes(err), "tried ") != total {
			return fmt.Errorf("got %s, %v with %s; want fail after %d attempts", got, err, notes(err), total)
		}
		return nil
	})
	if plan.Programs >= 400 {
		coverage.Require(t, "served", "fail")
	}
}

func checkText(text string) (calculi.Program, diag.List) {
	return calculi.Check(fsj.New(), diag.NewSource("test.fsj", text))
}
