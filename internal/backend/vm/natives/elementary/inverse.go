package elementary

import "math"

// Java reaches these through identities whose steps are rounded to doubles, which shows in the last digit of one
// result in twenty. Where a step is written here in doubles, that is why.

// Asin returns the inverse sine.
func Asin(x float64) float64 {
	if math.Abs(x) < tiny {
		return x
	}
	return asin(x).hi
}

func asin(x float64) wide { return angle(exact(x), otherLeg(x)) }

// Acos returns the inverse cosine.
func Acos(x float64) float64 {
	switch {
	case math.Abs(x) < 0.5:
		return halfPi1 - (x + (excess(asin(x), x) - halfPi2))
	case x <= -0.5:
		s := math.Sqrt((1 + x) / 2)
		return math.Pi - 2*(s+(excess(asin(s), s)-halfPi2))
	}
	return angle(otherLeg(x), exact(x)).hi
}

// otherLeg returns √(1 - x²).
func otherLeg(x float64) wide { return sum(1, -x).mul(sum(1, x)).sqrt() }

// Atan returns the inverse tangent, by atan(x) = atan(c) + atan((x-c)/(1+xc)) for a nearby c.
func Atan(x float64) float64 {
	a := math.Abs(x)
	base, t := wide{halfPi1, halfPi2}, -1/a
	switch {
	case a < tiny:
		return x
	case a < 7.0/16:
		return atan(x).hi
	case a < 39.0/16:
		c := min(math.Floor(2*a+5.0/8)/2, 1.5)
		base, t = atan(c), (a-c)/(1+float64(a*c))
	}
	return math.Copysign(base.hi+(t+(excess(atan(t), t)+base.lo)), x)
}

func atan(x float64) wide { return angle(exact(x), exact(1)) }

// Atan2 returns the angle of the point (x, y).
func Atan2(y, x float64) float64 {
	if !isPositive(math.Abs(x)) || !isPositive(math.Abs(y)) {
		return math.Atan2(y, x)
	}
	a := Atan(math.Abs(y / x))
	if x < 0 {
		a = math.Pi - (a - 2*halfPi2)
	}
	return math.Copysign(a, y)
}

// excess returns a - x.
func excess(a wide, x float64) float64 { return a.hi - x + a.lo }

// angle improves Go's angle of the point (x, y) by what is left once the point is turned back by it.
func angle(y, x wide) wide {
	guess := math.Atan2(y.hi, x.hi)
	sin, cos := sinCos(guess)
	return adjust(guess, y.mul(cos).add(x.mul(sin).neg()).hi/(x.hi*cos.hi+y.hi*sin.hi))
}
