package elementary

import (
	"math"
	"sync"
)

const (
	ln2Hi = 0x1.62e42fefa39efp-1
	ln2Lo = math.Ln2 - ln2Hi

	log10EHi = 0x1.bcb7b1526e50ep-2
	log10ELo = math.Log10E - log10EHi

	// maxExponent is an argument beyond which exp has surely overflowed or underflowed.
	maxExponent = 750
	steps       = 64 // table entries for each factor of two
)

// powersOfTwo holds 2^(i/steps).
var powersOfTwo = sync.OnceValue(func() *[steps]wide {
	step := taylor(exact(1), wide{ln2Hi / steps, ln2Lo / steps}, func(n float64) float64 { return n })
	table := &[steps]wide{exact(1)}
	for i := 1; i < steps; i++ {
		table[i] = table[i-1].mul(step)
	}
	return table
})

// logarithms holds log(i/(2×steps)) for fractions from √½ to √2, each found by a step of Newton's method.
var logarithms = sync.OnceValue(func() *[3 * steps]wide {
	var table [3 * steps]wide
	for i := 7 * steps / 5; i < len(table); i++ {
		x := float64(i) / (2 * steps)
		guess := math.Log(x)
		power := taylor(exact(1), exact(-guess), func(n float64) float64 { return n })
		table[i] = exact(guess).add(power.mul(exact(x)).add(exact(-1)))
	}
	return &table
})

// Exp returns e^x.
func Exp(x float64) float64 { return exp(exact(x)) }

func exp(x wide) float64 {
	if !(math.Abs(x.hi) < maxExponent) {
		return math.Exp(x.hi)
	}
	k := math.RoundToEven(x.hi * (steps / math.Ln2))
	rest := x.add(wide{ln2Hi / steps, ln2Lo / steps}.mul(exact(-k)))
	r := rest.hi
	tail := r * r * (1.0/2 + r*(1.0/6+r*(1.0/24+r*(1.0/120+r*(1.0/720+r*(1.0/5040))))))
	i := int(k) & (steps - 1)
	base := powersOfTwo()[i]
	return base.add(base.mul(adjust(r, rest.lo+r*rest.lo+tail))).scale((int(k) - i) / steps)
}

// Log returns the natural logarithm.
func Log(x float64) float64 {
	if !isPositive(x) {
		return math.Log(x)
	}
	return log(x).hi
}

// Log10 returns the decimal logarithm.
func Log10(x float64) float64 {
	if !isPositive(x) {
		return math.Log(x)
	}
	return log(x).mul(wide{log10EHi, log10ELo}).hi
}

func isPositive(x float64) bool { return 0 < x && x <= math.MaxFloat64 }

// log uses log(m/c) = 2 atanh((m-c)/(m+c)).
func log(x float64) wide {
	m, e := math.Frexp(x)
	if m < math.Sqrt2/2 {
		m, e = 2*m, e-1
	}
	i := int(m*(2*steps) + 0.5)
	c := float64(i) / (2 * steps)
	s := exact(2 * (m - c)).div(sum(m, c))
	z := s.hi * s.hi
	tail := s.hi * z * (1.0/12 + z*(1.0/80+z*(1.0/448+z*(1.0/2304))))
	return wide{ln2Hi, ln2Lo}.mul(exact(float64(e))).add(logarithms()[i]).add(adjust(s.hi, s.lo+tail))
}

// Pow returns x^y, with Java's special cases.
func Pow(x, y float64) float64 {
	switch {
	case y == 2:
		return x * x
	case 0 < y && y < 64 && y == math.Trunc(y) && 0x1p-14 < math.Abs(x) && math.Abs(x) < 0x1p15:
		return wholePower(x, int(y))
	case math.IsNaN(y) || math.Abs(x) == 1 && math.IsInf(y, 0):
		return math.NaN() // where Go gives 1
	case !isPositive(math.Abs(x)) || !isPositive(math.Abs(y)) || x < 0 && y != math.Trunc(y):
		return math.Pow(x, y)
	case x < 0 && math.Trunc(y/2) != y/2:
		return -Pow(-x, y)
	}
	l := log(math.Abs(x))
	if rough := l.hi * y; math.Abs(rough) >= maxExponent {
		return math.Exp(rough)
	}
	return exp(l.mul(exact(y)))
}

// wholePower multiplies out, so that a result just between two doubles is seen to be so. Nothing may overflow.
func wholePower(x float64, n int) float64 {
	result := exact(1)
	for square := exact(x); n > 0; n, square = n/2, square.mul(square) {
		if n%2 == 1 {
			result = result.mul(square)
		}
	}
	return result.hi
}

// Hypot returns √(x² + y²) without overflowing on the way.
func Hypot(x, y float64) float64 {
	larger := max(math.Abs(x), math.Abs(y))
	if !isPositive(larger) {
		return math.Hypot(x, y)
	}
	_, e := math.Frexp(larger)
	x, y = math.Ldexp(x, -e), math.Ldexp(y, -e)
	return math.Ldexp(math.Sqrt(product(x, x).add(product(y, y)).hi), e)
}

// Cbrt returns the cube root. Java's last digit is that of one step of Halley's method from the next 21-bit number.
func Cbrt(x float64) float64 {
	if !isPositive(math.Abs(x)) {
		return x
	}
	t := math.Float64frombits((math.Float64bits(math.Cbrt(x))>>32 + 1) << 32)
	r := x / (t * t)
	return t + float64(t*((r-t)/(2*t+r)))
}
