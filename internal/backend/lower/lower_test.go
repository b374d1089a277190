package lower_test

import (
	"os"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// remembered keeps the bodies that lowering is given.
type remembered struct {
	typed.Class
	bodies map[string]*typed.Body
}

func (r remembered) Body(m *types.Method) *typed.Body {
	r.bodies[m.Name] = r.Class.Body(m)
	return r.bodies[m.Name]
}

func sample(t *testing.T) (*lower.Class, map[string]*typed.Body) {
	t.Helper()
	text, err := os.ReadFile("testdata/Main.java")
	if err != nil {
		t.Fatal(err)
	}
	checked, err := checker.CheckFile(diag.NewSource("Main.java", string(text))).Program()
	if err != nil {
		t.Fatal(err)
	}
	program, entry := checked.Typed()
	code := remembered{program.Releases[entry.Owner.ID.Release].Class(entry.Owner.ID), map[string]*typed.Body{}}
	return lower.New(program).NewUnit().Lower(code), code.bodies
}

func body(c *lower.Class, name string) *typed.Body {
	return c.Body(c.Symbol().Members().Named(name)[0])
}

func nodes(b *typed.Body) (all []typed.Node) {
	typed.Walk(b.Block, func(n typed.Node) bool { all = append(all, n); return true })
	return all
}

func names(locals []*typed.Local) (all []string) {
	for _, local := range locals {
		all = append(all, local.Name)
	}
	return all
}

func TestLambdasHaveJavacsNames(t *testing.T) {
	c, _ := sample(t)
	var got []string
	for _, x := range c.Lambdas() {
		got = append(got, c.LambdaName(x))
	}
	want := []string{
		"lambda$static$ba808eee$1",
		"lambda$new$0",
		"lambda$serial$2b05eef3$1",
		"lambda$serial$b3e3ec72$1",
		"lambda$references$1",
		"lambda$references$2",
		"lambda$references$3",
		"lambda$references$4",
		"lambda$captures$5",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if local := c.Locals()[0]; local.LambdaName(local.Lambdas()[0]) != "lambda$Local$0" {
		t.Errorf("the lambda in a field of a local class is called %s", local.LambdaName(local.Lambdas()[0]))
	}
}

func TestCapturesAreInJavacsOrder(t *testing.T) {
	c, _ := sample(t)
	local := c.Locals()[0]
	if got := names(local.Captured()); !slices.Equal(got, []string{"b", "a", "c"}) {
		t.Errorf("the local class captures %q", got)
	}
	inner := local.Locals()[0]
	if got, free := names(inner.Captured()), names(inner.Free().Locals); got != nil || !slices.Equal(free, []string{"c", "b"}) {
		t.Errorf("the class within it captures %q of %q, and can reach all through its outer instance", got, free)
	}
}

func TestWhatNeedsNoChangeIsShared(t *testing.T) {
	c, checked := sample(t)
	if lowered := body(c, "plain"); lowered != checked["plain"] || len(checked) != 1 {
		t.Errorf("the body was copied, or %d were asked for", len(checked))
	}
}

func TestSugarIsGone(t *testing.T) {
	c, checked := sample(t)
	all := nodes(body(c, "sugar"))
	for _, n := range all {
		switch n := n.(type) {
		case *typed.ForEach, *typed.Assert:
			t.Errorf("a %T is left", n)
		case *typed.Try:
			if len(n.Resources) > 0 {
				t.Error("a resource is left")
			}
		case *typed.Break:
			if !slices.Contains(all, typed.Node(n.Target)) {
				t.Error("a break leads out of the lowered tree")
			}
		case *typed.Continue:
			if !slices.Contains(all, typed.Node(n.Target)) {
				t.Error("a continue leads out of the lowered tree")
			}
		case *typed.Switch:
			const hash = (('a'*31+0xD800)*31+0xD83D)*31 + 0xDE00
			if n.Kind != typed.StringSwitch || !slices.Equal(n.Clauses[0].Keys, []int32{hash}) {
				t.Errorf("the switch has the kind %d and the keys %d", n.Kind, n.Clauses[0].Keys)
			}
		}
	}
	if !slices.ContainsFunc(nodes(checked["sugar"]), func(n typed.Node) bool { _, ok := n.(*typed.Assert); return ok }) {
		t.Error("the checker's tree was changed")
	}
}
