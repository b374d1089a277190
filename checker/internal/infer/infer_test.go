package infer

import (
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/java/types/typestest"
)

func world() *typestest.World {
	return typestest.New("class Legacy: Comparable", "interface Nest<X>", "class Grow<X>: Nest<Nest<? super Grow<Grow<X>>>>")
}

// solve returns the instantiations of params, or the conflict. Each constraint is "S, T": an argument and its
// parameter, or after "return" a result and its target.
func solve(w *typestest.World, params string, constraints ...string) string {
	c := New(w.Universe)
	subst := c.Fresh(w.Vars(params))
	for _, text := range constraints {
		verb, rest, _ := strings.Cut(text, " ")
		switch verb {
		case "throws":
			c.Throws(subst.Apply(w.Type(rest)))
		case "return":
			ts := subst.ApplyAll(w.Types(rest))
			c.Result(ts[0], ts[1])
		default:
			ts := subst.ApplyAll(w.Types(text))
			c.Compatible(ts[0], ts[1])
		}
	}
	if !c.ResolveAll() {
		a, b := c.Conflict()
		return a.String() + " vs " + b.String()
	}
	var solved []types.Type
	for _, v := range subst.To {
		solved = append(solved, c.Apply(v))
	}
	return types.TypeList(solved)
}

func TestSolve(t *testing.T) {
	for _, test := range [][]string{ // the answer, the type parameters, the constraints
		{"Object", "<T>", "null, T"},
		{"Integer", "<T>", "int, T"},
		{"Throwable", "<T>", "Error, T", "Exception, T"},
		{"Number", "<T>", "int, T", "return List<T>, Collection<Number>"},
		{"Number", "<T>", "return List<T>, List<? extends Number>"},
		{"Integer vs String", "<T>", "int, T", "return List<T>, List<String>"},
		{"String vs Number", "<T extends Number>", "String, T"},
		{"Number vs Error", "<T extends Number>", "return T, Error"},
		{"Number & Cloneable", "<T extends Number>", "return T, Cloneable"},
		{"int[] vs T[]", "<T>", "int[], T[]"},
		{"String", "<T extends Comparable<? super T>>", "List<String>, Collection<? extends T>"},
		{"Legacy", "<T extends Comparable<T>>", "Legacy, T"},
		{"Long vs Integer", "<T extends Comparable<T>>", "int, T", "long, T"},
		{"capture of ?", "<T extends Enum<T>>"},
		{"Integer", "<T>", "int, T", "return T, double"},
		{"Long", "<T>", "return T, long"},
		{"capture of ? extends Number", "<T>", "List<? extends Number>, List<T>"},
		{"Number", "<T>", "List<? super Number>, List<? super T>"},
		{"ArrayList<String>, String", "<C, U>", "ArrayList<String>, C", "C, Collection<U>"},
		{"String, ArrayList<String>", "<T, C extends Collection<T>>", "ArrayList<String>, C"},
		{"String, List<String>", "<T, U>", "List<T>, U", "String, T"},
		{"String, String, String", "<T, U extends T, V extends U>", "String, V"},
		{"String, capture of ? extends String", "<T, U>", "String, T", "return List<? extends T>, List<U>"},
		{"String", "<T>", "return List<? extends T>, List<? extends String>"},
		{"List<?>, capture of ?", "<T, U>", "List<?>, T", "return T, List<U>"},
		{"String", "<T>", "List<String>, List<T>", "return List<? extends T>, List<? extends String>"},
		{"List", "<T>", "Set<List>, Set<T>", "return T[], List<?>[]"},
		{"RuntimeException", "<T extends Exception>", "throws T"},
		{"Error", "<T extends Error>", "throws T"},
		{"<error>", "<T>", "invalid, List<T>"},
	} {
		if got := solve(world(), test[1], test[2:]...); got != test[0] {
			t.Errorf("%q: got %s, want %s", test[1:], got, test[0])
		}
	}
}

func TestEndlessBoundsAreRefused(t *testing.T) {
	for _, constraints := range [][]string{
		{"Grow<T>, Nest<? super Grow<T>>"},
		{"List<T>, List<List<T>>"},
		{"Grow<T>, T", "T, Nest<? super T>"},
		{"List<? extends T>, T", "T, List<? extends List<T>>", "T, String"},
	} {
		if got := solve(world(), "<T>", constraints...); !strings.Contains(got, " vs ") {
			t.Errorf("%s: solved as %s", constraints, got)
		}
	}
}

func TestCloneAndAbsorb(t *testing.T) {
	w := world()
	inner, outer := New(w.Universe), New(w.Universe)
	a, b := inner.Fresh(w.Vars("<T>")).To[0], outer.Fresh(w.Vars("<U>")).To[0]
	inner.Subtype(w.Type("Integer"), a)
	if inner.Clone().Subtype(a, w.Type("String")) {
		t.Error("Integer is a String")
	}
	if !outer.Absorb(inner) || !outer.Subtype(a, b) || !outer.Absorb(inner) || !outer.Related(outer.Free(a)[0], outer.Free(b)[0]) {
		t.Fatal("the absorbed variable is not tied to the outer one")
	}
	if !outer.Resolve(outer.Free(b)) || outer.Apply(b).String() != "Integer" || len(inner.Free(a)) != 1 {
		t.Errorf("outer has %s, inner %s", outer.Apply(b), inner.Apply(a))
	}
}

func TestLambdaTarget(t *testing.T) {
	w := world()
	for target, want := range map[string]string{
		"Function<? super Integer, ? extends String>": "Function<Number, String>",
		"Function<? super String, ?>":                 "",
	} {
		got := ""
		if ground, ok := LambdaTarget(w.Universe, w.Type(target).(*types.Named), w.Types("Number")); ok {
			got = ground.String()
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", target, got, want)
		}
	}
}

// BenchmarkManyNestedCalls infers of(pair("", 1), pair("", 1), …) with 200 arguments.
func BenchmarkManyNestedCalls(b *testing.B) {
	for _, param := range []string{"Pair<? extends K, ? extends V>", "Pair<K, V>", "K"} {
		w := world()
		outerVars, formal := w.Vars("<K, V>"), w.Type(param)
		innerVars, result, args := w.Vars("<X, Y>"), w.Type("Pair<X, Y>"), w.Types("String, Integer")
		b.Run(param, func(b *testing.B) {
			for b.Loop() {
				outer := New(w.Universe)
				target := outer.Fresh(outerVars).Apply(formal)
				for range 200 {
					inner := New(w.Universe)
					subst := inner.Fresh(innerVars)
					inner.Subtype(args[0], subst.To[0])
					inner.Subtype(args[1], subst.To[1])
					outer.Absorb(inner)
					outer.Result(subst.Apply(result), target)
				}
				if !outer.ResolveAll() {
					b.Fatal(outer.Conflict())
				}
			}
		})
	}
}
