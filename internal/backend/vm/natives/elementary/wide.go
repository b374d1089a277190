// Package elementary computes exponentials, logarithms and trigonometric functions to the last digit.
//
// Java prints every digit of a double, and its functions nearly always give the correctly rounded result. Go's are
// often a unit or more away, and differ between processors. So each function here is worked out to about 70 bits,
// in pairs of doubles (Dekker, "A Floating-Point Technique for Extending the Available Precision"), and rounded once.
// An argument is first brought close to a point of a table, which is computed on first use, and a short Taylor series
// covers the rest of the way.
package elementary

import "math"

// A wide is the number hi + lo, of which hi is the nearest double.
type wide struct{ hi, lo float64 }

func exact(x float64) wide { return wide{x, 0} }

// sum returns a + b exactly.
func sum(a, b float64) wide {
	hi := a + b
	part := hi - a
	return wide{hi, (a - (hi - part)) + (b - part)}
}

// product returns a × b exactly.
func product(a, b float64) wide {
	hi := float64(a * b) // the conversion keeps the compiler from fusing this with a later sum
	return wide{hi, math.FMA(a, b, -hi)}
}

// adjust returns hi + lo, where lo is the smaller.
func adjust(hi, lo float64) wide {
	s := hi + lo
	return wide{s, lo - (s - hi)}
}

func (a wide) neg() wide { return wide{-a.hi, -a.lo} }

func (a wide) add(b wide) wide {
	s := sum(a.hi, b.hi)
	return adjust(s.hi, s.lo+(a.lo+b.lo))
}

func (a wide) mul(b wide) wide {
	p := product(a.hi, b.hi)
	return adjust(p.hi, p.lo+(a.hi*b.lo+a.lo*b.hi))
}

func (a wide) div(b wide) wide {
	q := a.hi / b.hi
	return adjust(q, (math.FMA(-q, b.hi, a.hi)+a.lo-q*b.lo)/b.hi)
}

func (a wide) sqrt() wide {
	if a.hi == 0 {
		return a
	}
	s := math.Sqrt(a.hi)
	return adjust(s, (math.FMA(-s, s, a.hi)+a.lo)/(2*s))
}

// scale returns the double nearest to a × 2^exp.
func (a wide) scale(exp int) float64 {
	result := math.Ldexp(a.hi, exp)
	if math.Abs(result) >= 0x1p-1022 {
		return result
	}
	// A subnormal result has fewer bits than hi. If hi lay just between two of them, lo decides.
	if lost := a.hi - math.Ldexp(result, -exp); lost*a.lo > 0 && math.Abs(lost) == math.Ldexp(1, -1075-exp) {
		return math.Ldexp(a.hi+lost, exp)
	}
	return result
}

// taylor sums first + first × x/d(1) + first × x/d(1) × x/d(2) + …, to all the bits of a wide.
func taylor(first, x wide, divisor func(n float64) float64) wide {
	total := first
	for n, term := 1.0, first; math.Abs(term.hi) > 0x1p-110; n++ {
		term = term.mul(x).div(exact(divisor(n)))
		total = total.add(term)
	}
	return total
}
