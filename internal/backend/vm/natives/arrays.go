package natives

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/batak-lang/batak/internal/backend/vm"
	"github.com/batak-lang/batak/internal/java/jlang"
)

// The Java side has checked every range.
func arraysMethods() table {
	return table{
		"length": func(c vm.Call) (vm.Value, error) { return returnInt(c.Ref(0).Len()) },
		"allocate": func(c vm.Call) (vm.Value, error) {
			if length := intArg(c, 1); length < 0 {
				return throw(c, "NegativeArraySizeException", "%d", length)
			}
			return returnRef(c.NewArray(c.Ref(0).Mirrored().Elem(), intArg(c, 1)))
		},
		"replicate": func(c vm.Call) (vm.Value, error) {
			a, from, to := c.Ref(0), intArg(c, 1), intArg(c, 2)
			if a.Class().Elem().IsPrimitive() {
				kindOf(a).replicate(a, from, to)
			} else {
				replicate(a.Refs()[from:to])
			}
			return returnVoid()
		},
		"sortPrimitives": func(c vm.Call) (vm.Value, error) {
			kindOf(c.Ref(0)).sort(c.Ref(0), intArg(c, 1), intArg(c, 2))
			return returnVoid()
		},
		"sharedPrefix": func(c vm.Call) (vm.Value, error) {
			return returnInt(kindOf(c.Ref(0)).sharedPrefix(c.Ref(0), intArg(c, 1), c.Ref(2), intArg(c, 3), intArg(c, 4)))
		},
		"describe": describeArray,
	}
}

func describeArray(c vm.Call) (vm.Value, error) {
	a := c.Ref(0)
	if a == nil {
		return returnText(c, "null")
	}
	var b vm.Buffer
	kind := kindOf(a)
	b.AppendChar('[')
	for i := range a.Len() {
		if i > 0 {
			b.AppendText(", ")
		}
		kind.print(&b, a, i)
	}
	b.AppendChar(']')
	return returnRef(c.BufferString(&b, 0, b.Len()))
}

// An arrayKind works on the arrays of one primitive type.
type arrayKind interface {
	replicate(a *vm.Object, from, to int)
	sort(a *vm.Object, from, to int)
	sharedPrefix(a *vm.Object, aFrom int, b *vm.Object, bFrom, limit int) int
	print(to *vm.Buffer, a *vm.Object, i int)
}

func kindOf(a *vm.Object) arrayKind {
	switch a.Class().Elem().Name() {
	case "int":
		return whole[int32]{}
	case "long":
		return whole[int64]{}
	case "short":
		return whole[int16]{}
	case "byte":
		return whole[int8]{}
	case "char":
		return chars{}
	case "boolean":
		return booleans{}
	case "float":
		return floating[float32]{}
	}
	return floating[float64]{}
}

type whole[T int8 | int16 | uint16 | int32 | int64] struct{}

func (whole[T]) replicate(a *vm.Object, from, to int) { replicate(vm.Elements[T](a)[from:to]) }

func (whole[T]) sort(a *vm.Object, from, to int) { slices.Sort(vm.Elements[T](a)[from:to]) }

func (whole[T]) sharedPrefix(a *vm.Object, aFrom int, b *vm.Object, bFrom, limit int) int {
	return sharedPrefix(vm.Elements[T](a)[aFrom:][:limit], vm.Elements[T](b)[bFrom:], cmp.Compare[T])
}

func (whole[T]) print(to *vm.Buffer, a *vm.Object, i int) { to.AppendInt(int64(vm.Elements[T](a)[i])) }

type chars struct{ whole[uint16] }

func (chars) print(to *vm.Buffer, a *vm.Object, i int) { to.AppendChar(vm.Elements[uint16](a)[i]) }

type booleans struct{ whole[int8] }

func (booleans) print(to *vm.Buffer, a *vm.Object, i int) {
	to.AppendText(strconv.FormatBool(vm.Elements[bool](a)[i]))
}

type floating[T float32 | float64] struct{}

func (floating[T]) replicate(a *vm.Object, from, to int) { replicate(vm.Elements[T](a)[from:to]) }

func (f floating[T]) sort(a *vm.Object, from, to int) {
	slices.SortFunc(vm.Elements[T](a)[from:to], f.compare)
}

func (f floating[T]) sharedPrefix(a *vm.Object, aFrom int, b *vm.Object, bFrom, limit int) int {
	return sharedPrefix(vm.Elements[T](a)[aFrom:][:limit], vm.Elements[T](b)[bFrom:], f.compare)
}

func (floating[T]) print(to *vm.Buffer, a *vm.Object, i int) {
	switch v := any(vm.Elements[T](a)[i]).(type) {
	case float32:
		to.AppendText(jlang.FormatFloat(v))
	case float64:
		to.AppendText(jlang.FormatDouble(v))
	}
}

// compare is Double.compare: -0.0 comes before 0.0, and NaN last.
func (floating[T]) compare(a, b T) int {
	if a == 0 && b == 0 {
		return cmp.Compare(math.Copysign(1, float64(a)), math.Copysign(1, float64(b)))
	}
	return cmp.Compare(-b, -a) // Go puts NaN first
}

// replicate copies the first element over the others.
func replicate[T any](s []T) {
	for done := 1; done < len(s); {
		done += copy(s[done:], s[:done])
	}
}

func sharedPrefix[T any](a, b []T, compare func(T, T) int) int {
	for i, v := range a {
		if compare(v, b[i]) != 0 {
			return i
		}
	}
	return len(a)
}
