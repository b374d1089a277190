package types_test

import (
	"testing"

	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/java/types/typestest"
)

func world() *typestest.World {
	w := typestest.New(
		"class Names: ArrayList<String>", "class Legacy: ArrayList", "class Sum<X extends Number>",
		"sealed interface Shape", "final class Dot: Shape", "final class Line: Shape, Cloneable",
		"interface Nest<X>", "class Grow<X>: Nest<Nest<? super Grow<Grow<X>>>>", "class Loop: Nest<Nest<? super Loop>>",
	)
	w.Vars("<T, N extends Number & Comparable<N>, I extends Integer, M extends N, K extends N>")
	return w
}

// relation tests pairs of types, each written "S, T".
func relation(t *testing.T, w *typestest.World, holds func(s, t types.Type) bool, want bool, pairs ...string) {
	t.Helper()
	for _, pair := range pairs {
		if ts := w.Types(pair); holds(ts[0], ts[1]) != want {
			t.Errorf("%s: got %t", pair, !want)
		}
	}
}

func TestSubtype(t *testing.T) {
	w := world()
	relation(t, w, w.IsSubtype, true,
		"byte, short", "char, int", "long, float", "null, T", "invalid, int", "List<invalid>, List<String>",
		"Names, Collection<String>", "Names, List", "List<T>, Object", "List<Integer>, Collection<? extends Number>",
		"List<Number>, List<? super Integer>", "List<? super Number>, List<? super Integer>",
		"Sum<?>, Sum<? extends Number>", "Enum<?>, Comparable<? extends Enum<?>>", "M, Comparable<N>",
		"String[][], Object[]", "int[], Serializable", "Integer, Number & Comparable<Integer>",
		"List<List<?>>, List<List<? extends Object>>", "List<Sum<?>>, List<Sum<? extends Number>>")
	relation(t, w, w.IsSubtype, false,
		"byte, char", "char, short", "int, Object", "null, int", "boolean, int", "Object, T", "int[], long[]",
		"int[], Object[]", "List<Integer>, List<Number>", "Legacy, List<?>", "List<?>, List<Object>",
		"List<? super Integer>, List<? extends Number>", "List<List<String>>, List<List<?>>",
		"Grow<String>, Nest<? super Grow<String>>", "Loop, Nest<? super Loop>")
}

func TestAssignable(t *testing.T) {
	w := world()
	relation(t, w, w.IsAssignable, true, "int, Number", "Integer, double", "I, long", "Legacy, List<String>", "List[], List<T>[]")
	relation(t, w, w.IsAssignable, false, "int, Long", "Number, int", "null, int", "void, Object", "Long, int", "int, I")
	unchecked := func(s, t types.Type) bool { ok, unchecked := w.IsSubtypeUnchecked(s, t); return ok && unchecked }
	relation(t, w, unchecked, true, "Legacy, List<String>")
	relation(t, w, unchecked, false, "Legacy, List<?>", "Names, List<String>")
}

func TestCast(t *testing.T) {
	w := world()
	relation(t, w, w.IsCastable, true,
		"double, char", "Object, int", "T, int", "Comparable<Integer>, int", "Integer, long", "Number, CharSequence",
		"Object, T[]", "List<T>, ArrayList<String>", "List<?>, Names", "List<String>, Set<String>", "Shape, Cloneable",
		"List<? extends Number>, List<Integer>", "Cloneable, int[]", "String, T", "Enum<?>, Comparable<T>")
	relation(t, w, w.IsCastable, false,
		"boolean, int", "int, Long", "Long, int", "null, int", "String, Integer", "String, Cloneable", "String, N",
		"Shape, CharSequence", "List<String>, ArrayList<Integer>", "List<String>, Set<Integer>", "int[], long[]",
		"List<? extends Number>, Names", "List<N>, List<String>", "Comparable<String>, Integer", "CharSequence, int[]")
	relation(t, w, w.IsCheckedCast, true, "Object, List<?>", "List<T>, ArrayList<T>", "List<? extends Integer>, ArrayList<? extends Number>")
	relation(t, w, w.IsCheckedCast, false, "Object, List<String>", "List<?>, ArrayList<String>", "Object, T", "List, ArrayList<T>")
}

func TestLubAndGlb(t *testing.T) {
	w := world()
	for in, want := range map[string]string{
		"int, null":                    "Integer",
		"Names, Set<String>":           "Collection<String>",
		"List<String>, Legacy":         "List",
		"List<Error>, List<Exception>": "List<? extends Throwable>",
		"Integer, Double":              "Number & Comparable<? extends Number & Comparable<?>>",
		"Error[], Exception[]":         "Throwable[]",
		"int[], long[]":                "Serializable & Cloneable",
		"M, K":                         "N",
		"String, Error":                "Object",
	} {
		if got := w.Lub(w.Types(in)...).String(); got != want {
			t.Errorf("lub(%s) = %s, want %s", in, got, want)
		}
	}
	if got := w.Glb(w.Types("Cloneable, Object, Number, Serializable")...).String(); got != "Number & Cloneable" {
		t.Errorf("glb = %s", got)
	}
}

func TestUpwardUndoesCapture(t *testing.T) {
	w := world()
	for in, want := range map[string]string{
		"List<? extends Number>": "List<? extends Number>",
		"List<? super Number>":   "List<? super Number>",
		"Sum<?>":                 "Sum<?>",
		"Enum<?>":                "Enum<? extends Enum<?>>",
	} {
		if got := w.Upward(w.Capture(w.Type(in))).String(); got != want {
			t.Errorf("%s: got %s, want %s", in, got, want)
		}
	}
}

func TestWithinBounds(t *testing.T) {
	w := world()
	for in, want := range map[string]int{
		"Sum<Integer>": -1, "Sum<? extends CharSequence>": -1, "Sum<? super Integer>": -1, "Enum<?>": -1, "Sum": -1,
		"Sum<T>": 0, "Sum<? extends String>": 0, "Sum<? super String>": 0, "Enum<String>": 0,
	} {
		if got := w.WithinBounds(w.Type(in).(*types.Named)); got != want {
			t.Errorf("%s: got %d, want %d", in, got, want)
		}
	}
}

func TestPlainClassesNeedNoAllocation(t *testing.T) {
	w := world()
	ts := w.Types("Integer, Serializable, Exception, RuntimeException")
	if n := testing.AllocsPerRun(10, func() {
		w.IsAssignable(ts[0], ts[1])
		w.IsAssignable(ts[3], ts[2])
		w.IsAssignable(types.Int, ts[1])
		w.SignatureIn(ts[0], w.FindMethods(ts[0], "equals")[0])
		types.IsInvalid(ts[0])
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
