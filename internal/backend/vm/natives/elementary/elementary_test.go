package elementary

import (
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// Java's own results are not all correctly rounded, so a few may differ by one unit in the last place.
func TestAgainstJava(t *testing.T) {
	unary := map[string]func(float64) float64{
		"exp": Exp, "log": Log, "log10": Log10, "cbrt": Cbrt, "sin": Sin, "cos": Cos, "tan": Tan,
		"asin": Asin, "acos": Acos, "atan": Atan, "sinh": Sinh, "cosh": Cosh, "tanh": Tanh,
	}
	binary := map[string]func(x, y float64) float64{"pow": Pow, "atan2": Atan2, "hypot": Hypot}
	data, err := os.ReadFile("testdata/java.txt")
	if err != nil {
		t.Fatal(err)
	}
	lines := slices.Collect(strings.Lines(string(data)))[1:]
	inexact := 0
	for _, line := range lines {
		fields := strings.Fields(line)
		name, x, y, want := fields[0], fromBits(t, fields[1]), fromBits(t, fields[2]), fromBits(t, fields[3])
		var got float64
		if f := unary[name]; f != nil {
			got = f(x)
		} else {
			got = binary[name](x, y)
		}
		switch distance := int64(math.Float64bits(got) - math.Float64bits(want)); {
		case distance == 0 || math.IsNaN(got) && math.IsNaN(want):
		case distance == 1 || distance == -1:
			inexact++
		default:
			t.Errorf("%s(%v, %v) = %v, want %v", name, x, y, got, want)
		}
	}
	if inexact > len(lines)/50 {
		t.Errorf("%d of %d results differ in the last place", inexact, len(lines))
	}
}

func TestExactResults(t *testing.T) {
	for n := range 23 {
		power := math.Pow10(n)
		if Pow(10, float64(n)) != power || Log10(power) != float64(n) {
			t.Errorf("10^%d = %v, and its logarithm is %v", n, Pow(10, float64(n)), Log10(power))
		}
	}
	for n := 1.0; n < 1000; n++ {
		if Pow(-n, 5) != -n*n*n*n*n || Cbrt(n*n*n) != n || Pow(n*n, 0.5) != n || Hypot(3*n, 4*n) != 5*n {
			t.Errorf("a whole power or root of %v is inexact", n)
		}
	}
}

func fromBits(t *testing.T, hex string) float64 {
	t.Helper()
	bits, err := strconv.ParseUint(hex, 16, 64)
	if err != nil {
		t.Fatal(err)
	}
	return math.Float64frombits(bits)
}

func BenchmarkFunctions(b *testing.B) {
	for name, f := range map[string]func(float64) float64{
		"exp": Exp, "log": Log, "sin": Sin, "atan": Atan, "pow": func(x float64) float64 { return Pow(x, 3.3) },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				f(1.234)
			}
		})
	}
}
