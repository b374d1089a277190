package natives

import (
	"math"
	"math/bits"
	"math/rand/v2"

	"github.com/batak-lang/batak/internal/backend/vm"
	"github.com/batak-lang/batak/internal/backend/vm/natives/elementary"
	"github.com/batak-lang/batak/internal/java/jlang"
)

func mathMethods() table {
	return table{
		"abs":   unary(math.Abs),
		"floor": unary(math.Floor),
		"ceil":  unary(math.Ceil),
		"rint":  unary(math.RoundToEven),
		"cbrt":  unary(elementary.Cbrt),
		"expm1": unary(math.Expm1),
		"log1p": unary(math.Log1p),
		"exp":   unary(elementary.Exp),
		"log":   unary(elementary.Log),
		"log10": unary(elementary.Log10),
		"sin":   unary(elementary.Sin),
		"cos":   unary(elementary.Cos),
		"tan":   unary(elementary.Tan),
		"asin":  unary(elementary.Asin),
		"acos":  unary(elementary.Acos),
		"atan":  unary(elementary.Atan),
		"sinh":  unary(elementary.Sinh),
		"cosh":  unary(elementary.Cosh),
		"tanh":  unary(elementary.Tanh),

		"pow":                      binary(elementary.Pow),
		"atan2":                    binary(elementary.Atan2),
		"hypot":                    binary(elementary.Hypot),
		"IEEEremainder":            binary(math.Remainder),
		"copySign":                 binary(math.Copysign),
		"min(double,double)":       binary(func(a, b float64) float64 { return min(a, b) }),
		"max(double,double)":       binary(func(a, b float64) float64 { return max(a, b) }),
		"nextAfter(double,double)": binary(nextAfter),
		"nextAfter(float,double)":  func(c vm.Call) (vm.Value, error) { return vm.Float(nextFloatAfter(c.Float(0), c.Double(1))), nil },

		"fma(float,float,float)": func(c vm.Call) (vm.Value, error) { return vm.Float(fmaFloat(c.Float(0), c.Float(1), c.Float(2))), nil },
		"fma(double,double,double)": func(c vm.Call) (vm.Value, error) {
			return returnDouble(math.FMA(c.Double(0), c.Double(1), c.Double(2)))
		},
		"scalb":        func(c vm.Call) (vm.Value, error) { return returnDouble(math.Ldexp(c.Double(0), intArg(c, 1))) },
		"random":       func(vm.Call) (vm.Value, error) { return returnDouble(rand.Float64()) },
		"round":        func(c vm.Call) (vm.Value, error) { return vm.Long(round(c.Double(0))), nil },
		"multiplyHigh": func(c vm.Call) (vm.Value, error) { return vm.Long(multiplyHigh(c.Long(0), c.Long(1))), nil },
	}
}

func unary(f func(float64) float64) vm.Native {
	return func(c vm.Call) (vm.Value, error) { return returnDouble(f(c.Double(0))) }
}

func binary(f func(a, b float64) float64) vm.Native {
	return func(c vm.Call) (vm.Value, error) { return returnDouble(f(c.Double(0), c.Double(1))) }
}

// round takes halves upwards. Adding a half first would itself round, as for the last value below 0.5.
func round(x float64) int64 {
	whole := math.Floor(x)
	if x-whole >= 0.5 {
		whole++
	}
	return jlang.DoubleToLong(whole)
}

func nextAfter(x, direction float64) float64 {
	if x == direction {
		return direction // which matters between the two zeros
	}
	return math.Nextafter(x, direction)
}

func nextFloatAfter(x float32, direction float64) float32 {
	if float64(x) == direction {
		return float32(direction)
	}
	return math.Nextafter32(x, float32((direction-float64(x))*math.Inf(1)))
}

// fmaFloat relies on the product of two floats being exact as a double. An inexact sum is made odd, so that rounding
// it again to a float cannot meet a false tie.
func fmaFloat(a, b, c float32) float32 {
	product, addend := float64(a)*float64(b), float64(c)
	sum := product + addend
	part := sum - product
	if lost := (product - (sum - part)) + (addend - part); math.Abs(lost) > 0 && math.Float64bits(sum)%2 == 0 {
		sum = math.Nextafter(sum, lost*math.Inf(1))
	}
	return float32(sum)
}

// multiplyHigh corrects the unsigned product for each factor that is negative.
func multiplyHigh(a, b int64) int64 {
	high, _ := bits.Mul64(uint64(a), uint64(b))
	return int64(high) - a>>63&b - b>>63&a
}
