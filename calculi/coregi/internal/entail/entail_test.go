package entail_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi/internal/entail"
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

// The implementations need no methods, and some break the well-formedness criteria: only the parser sees them.
const declarations = `
class A { }  class B extends A { }  class C { }
class Box<X> { }  class Crate<X> extends Box<X> { }  class Two<X, Y> { }  class Same<X> extends Two<X, X> { }
class Knot extends Box<Knot> { }
class Grow<X> extends Box<Grow<Grow<X>>> { }
interface Show { String show(); }
interface Fancy extends Show { }
interface Eq { boolean eq(This that); }
interface Ord extends Eq { }
interface Copy { This copy(); }
interface Make { static int count(); }
interface Nest { static int sum(Box<This> all); }
interface Source<X> { X draw(); }
interface Yield [X, Y] { receiver X { Y reap(); } }
interface Flip [P, Q where Q*P implements Yield] { }
implementation Show [A] { }
implementation<X> Show [Box<X>] where X implements Show { }
implementation<X, Y> Show [Two<X, Y>] where X implements Show, Y implements Show { }
implementation Eq [A] { }
implementation<X> Eq [Box<X>] where X extends Show { }
implementation Copy [A] { }
implementation Nest [A] { }
implementation<X> Source<X> [Box<X>] { }
implementation Yield [A, A] { }
`

// A reader takes the table of a program, and stops its check there.
type reader struct {
	fj.Rules
	table *gi.Table
}

func (r *reader) Declarations(s *fj.Scope) {
	r.table = gi.Visible(s)
	s.Stop()
	_ = s.Fail("test", fj.CodeStuck, r.table.Classes[0].Pos, "read")
}

// read returns the environment for X, Y and Z under a where clause, and types that are separated by semicolons.
func read(t *testing.T, where, types string) (*entail.Env, []gi.Type) {
	t.Helper()
	r := &reader{}
	language := (&fj.Calculus{Name: "coregi", Grammar: gi.Grammar(), Rules: r, Storage: fj.Outlines(gi.Entries)}).Language()
	text := fmt.Sprintf("%s class Ask<X, Y, Z> %s { %s f; } 0", declarations, where, strings.ReplaceAll(types, ";", " f;"))
	if _, problems := calculi.Check(language, diag.NewSource("test.coregi", text)); r.table == nil {
		t.Fatal(problems)
	}
	ask := r.table.Class(fj.ClassName{Name: "Ask"})
	return entail.New(r.table).With(ask.Params, gi.Constraints(ask.Where)...), fj.Types(ask.Fields)
}

func constraint(types []gi.Type) gi.Implements {
	last := len(types) - 1
	return gi.Implements{Types: gi.ListOf(types[:last]...), Iface: types[last].(gi.IfaceType)}
}

func TestEntailment(t *testing.T) {
	for _, test := range []struct{ where, goal, want string }{
		{"", "A; Show", "ENT-ALG-IMPL"},
		{"", "B; Show", "ENT-ALG-IMPL"},
		{"", "C; Show", "no"},
		{"", "B; Copy", "no"},
		{"", "B; Nest", "no"},
		{"", "Crate<Two<B, Fancy>>; Show", "ENT-ALG-IMPL"},
		{"", "Crate<Two<B, C>>; Show", "no"},
		{"", "Show; Show", "ENT-ALG-IFACE1"},
		{"", "Fancy; Show", "ENT-ALG-IFACE2"},
		{"", "Copy; Copy", "ENT-ALG-IFACE1"},
		{"", "Eq; Eq", "no"},
		{"", "Ord; Eq", "no"},
		{"", "Make; Make", "no"},
		{"", "Box<B>; Eq", "ENT-ALG-IMPL"},
		{"", "Crate<A>; Source<A>", "ENT-ALG-IMPL"},
		{"", "Crate<B>; Source<A>", "no"},
		{"", "B; A; Yield", "ENT-ALG-IMPL"},
		{"", "A; B; Yield", "no"},
		{"", "Knot; Show", "no"},
		{"", "Grow<A>; Show", "too large"},
		{"where X implements Ord", "X; Eq", "ENT-ALG-ENV"},
		{"where X implements Ord, Y extends X", "Y; Eq", "ENT-ALG-ENV"},
		{"where X implements Copy, Y extends X", "Y; Copy", "no"},
		{"where X extends Fancy", "X; Show", "ENT-ALG-IFACE2"},
		{"where X*Y implements Flip", "Y; X; Yield", "ENT-ALG-ENV"},
		{"where X*Y implements Flip", "X; Y; Yield", "no"},
		{"where X extends Y, Y extends X", "X; Show", "no"},
		{"where X extends Box<X>", "X; Show", "no"},
		{"where Y implements Show, X extends A", "Two<Y, X>; Show", "ENT-ALG-IMPL"},
	} {
		env, types := read(t, test.where, test.goal)
		got := "no"
		if proof, failure := env.Prove(constraint(types)); proof != nil {
			got = proof.Rule
		} else if failure.TooLarge {
			got = "too large"
		}
		if got != test.want {
			t.Errorf("%s %s: got %s, want %s", constraint(types), test.where, got, test.want)
		}
	}
}

// Written out, this goal and its proof would have 2^60 parts.
func TestSharedGoals(t *testing.T) {
	env, types := read(t, "", strings.Repeat("Same<", 60)+"A"+strings.Repeat(">", 60)+"; Show")
	if !env.Entails(constraint(types)) {
		t.Error("not entailed")
	}
}

func TestSubtyping(t *testing.T) {
	for _, test := range []struct {
		where, types    string
		kernel, subtype bool
	}{
		{"", "Crate<A>; Box<A>", true, true},
		{"", "Box<B>; Box<A>", false, false},
		{"", "Fancy; Object", true, true},
		{"", "int; Object", false, false},
		{"", "Ord; Eq", true, true},
		{"", "B; Copy", false, true},
		{"", "A; Yield", false, false},
		{"where X extends Y, Y extends B", "X; A", true, true},
		{"where X extends Y, Y implements Copy", "X; Copy", false, true},
	} {
		env, types := read(t, test.where, test.types)
		if kernel, subtype := env.Kernel(types[0], types[1]), env.Subtype(types[0], types[1]); kernel != test.kernel || subtype != test.subtype {
			t.Errorf("%+v: got %t and %t", test, kernel, subtype)
		}
	}
}

func TestBounds(t *testing.T) {
	env, types := read(t, "where X extends A, X extends Z, Z extends B, X extends Show, Y extends A, Y extends Fancy", "X; Y; B")
	if got := env.Bound(types[0]); got != types[2] {
		t.Errorf("bound(X) = %s", got)
	}
	if got := fmt.Sprint(env.Mub(types[:2])); got != "[A Show]" {
		t.Errorf("mub(X, Y) = %s", got)
	}
}

func TestTraits(t *testing.T) {
	env, _ := read(t, "", "A")
	for _, test := range []struct {
		iface string
		head  int
		want  [3]bool // positive, negative, dispatch
	}{
		{"Fancy", 0, [3]bool{true, true, true}},
		{"Ord", 0, [3]bool{false, true, true}},
		{"Copy", 0, [3]bool{true, false, true}},
		{"Nest", 0, [3]bool{false, false, true}},
		{"Flip", 0, [3]bool{true, false, false}},
		{"Flip", 1, [3]bool{true, true, true}},
	} {
		name := fj.ClassName{Name: test.iface}
		if got := [3]bool{env.Positive(name, test.head), env.Negative(name, test.head), env.Dispatch(name, test.head)}; got != test.want {
			t.Errorf("%+v: got %v", test, got)
		}
	}
}

func TestUnification(t *testing.T) {
	unknowns := []gi.Var{{Name: "X"}, {Name: "Y"}}
	show := func(s gi.Subst, ok bool) string {
		if !ok {
			return "no"
		}
		return fmt.Sprint(s.Types(gi.AsTypes(unknowns)))
	}
	for _, test := range []struct{ sides, equal, sub, glb string }{
		{"Two<X, A>; Two<Box<Y>, Y>", "[Box<A> A]", "[Box<A> A]", "[Box<A> A]"},
		{"Box<X>; Box<Box<X>>", "no", "no", "no"},
		{"Same<X>; Two<A, Y>", "no", "[A A]", "[A A]"},
		{"Same<X>; Two<A, B>", "no", "no", "no"},
		{"Box<X>; Crate<A>", "no", "no", "[A Y]"},
		{"Z; Box<X>", "no", "[B Y]", "[B Y]"},
		{"Box<X>; Object", "no", "[X Y]", "[X Y]"},
		{"Crate<X>; Box<A>; Box<X>; Crate<B>", "no", "no", "no"},
	} {
		env, types := read(t, "where Z extends Crate<B>", test.sides)
		var pairs []entail.Pair
		for sides := range slices.Chunk(types, 2) {
			pairs = append(pairs, entail.Pair{Left: sides[0], Right: sides[1]})
		}
		got := []string{show(entail.Unify(unknowns, pairs)), show(env.UnifySub(unknowns, pairs)), show(env.UnifyGlb(unknowns, pairs))}
		if !slices.Equal(got, []string{test.equal, test.sub, test.glb}) {
			t.Errorf("%+v: got %q", test, got)
		}
	}
}
