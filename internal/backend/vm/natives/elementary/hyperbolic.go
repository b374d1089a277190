package elementary

import "math"

// Java does not round these correctly: its results are those of the usual identities in u = e^|x| - 1, in doubles.

const (
	saturated = 22             // from here on e^-x no longer counts beside e^x
	maxExp    = 709.7822265625 // about the last argument for which e^x is finite
)

// Sinh returns the hyperbolic sine.
func Sinh(x float64) float64 {
	a := math.Abs(x)
	if a >= saturated {
		return math.Copysign(halfExp(a), x)
	}
	u := math.Expm1(a)
	if a < 1 {
		return math.Copysign((2*u-u*u/(u+1))/2, x)
	}
	return math.Copysign((u+u/(u+1))/2, x)
}

// Cosh returns the hyperbolic cosine.
func Cosh(x float64) float64 {
	switch a := math.Abs(x); {
	case a >= saturated:
		return halfExp(a)
	case a < math.Ln2/2:
		u := math.Expm1(a)
		return 1 + u*u/(2*(1+u))
	default:
		e := Exp(a)
		return (e + 1/e) / 2
	}
}

// Tanh returns the hyperbolic tangent.
func Tanh(x float64) float64 {
	a := math.Abs(x)
	if a >= 1 {
		return math.Copysign(1-2/(math.Expm1(2*a)+2), x)
	}
	u := math.Expm1(-2 * a)
	return math.Copysign(u/(u+2), x)
}

func halfExp(x float64) float64 {
	if x < maxExp {
		return Exp(x) / 2
	}
	root := Exp(x / 2)
	return root / 2 * root
}
