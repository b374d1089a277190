package elementary

import (
	"math"
	"math/big"
	"sync"
)

// π/2 in three parts.
const (
	halfPi1 = 0x1.921fb54442d18p0
	halfPi2 = 0x1.1a62633145c07p-54
	halfPi3 = math.Pi/2 - halfPi1 - halfPi2
)

const (
	tiny      = 0x1p-27 // below this, x itself is the nearest double to its sine, its tangent and their inverses
	large     = 0x1p30  // from here on, three parts of π are too few
	largeBits = 1280    // enough to reduce the largest double
)

// circle holds the sine and cosine of i/steps, up to π/4.
var circle = sync.OnceValue(func() *[steps*4/5 + 1][2]wide {
	var table [steps*4/5 + 1][2]wide
	for i := range table {
		x := float64(i) / steps
		table[i][0] = taylor(exact(x), exact(-x*x), func(n float64) float64 { return 2 * n * (2*n + 1) })
		table[i][1] = taylor(exact(1), exact(-x*x), func(n float64) float64 { return 2 * n * (2*n - 1) })
	}
	return &table
})

// longHalfPi is π/2 to largeBits, by the iteration of Gauss and Legendre.
var longHalfPi = sync.OnceValue(func() *big.Float {
	a, b, t := long(1), long(0).Sqrt(long(0.5)), long(0.25)
	for i := range 11 {
		mean := long(0).Add(a, b)
		mean.SetMantExp(mean, -1)
		b.Sqrt(b.Mul(a, b))
		a.Sub(a, mean)
		t.Sub(t, a.SetMantExp(a.Mul(a, a), i))
		a = mean
	}
	return a.Quo(a.Mul(a, a), t.Add(t, t))
})

func long(x float64) *big.Float { return big.NewFloat(x).SetPrec(largeBits) }

// Sin returns the sine.
func Sin(x float64) float64 {
	if math.Abs(x) < tiny {
		return x
	}
	sin, _ := sinCos(x)
	return sin.hi
}

// Cos returns the cosine.
func Cos(x float64) float64 {
	_, cos := sinCos(x)
	return cos.hi
}

// Tan returns the tangent.
func Tan(x float64) float64 {
	if math.Abs(x) < tiny {
		return x
	}
	sin, cos := sinCos(x)
	return sin.div(cos).hi
}

func sinCos(x float64) (sin, cos wide) {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return exact(math.NaN()), exact(math.NaN())
	}
	quarters, rest := reduce(x)
	if rest.hi < 0 {
		sin, cos = smallSinCos(rest.neg())
		sin = sin.neg()
	} else {
		sin, cos = smallSinCos(rest)
	}
	for range quarters & 3 {
		sin, cos = cos, sin.neg()
	}
	return sin, cos
}

// reduce splits x into a number of quarter turns, of which only the last two bits count, and at most π/4.
func reduce(x float64) (quarters int, rest wide) {
	if math.Abs(x) < large {
		k := math.RoundToEven(x * (2 / math.Pi))
		return int(k), exact(math.FMA(-k, halfPi1, x)).add(product(-k, halfPi2)).add(exact(-k * halfPi3))
	}
	turns := long(0).Quo(long(x), longHalfPi())
	k, _ := long(0).Add(turns, long(math.Copysign(0.5, x))).Int(nil)
	turns.Sub(turns, long(0).SetInt(k))
	hi, _ := turns.Float64()
	lo, _ := turns.Sub(turns, long(hi)).Float64()
	return int(k.Bit(1)<<1 | k.Bit(0)), wide{hi, lo}.mul(wide{halfPi1, halfPi2})
}

// smallSinCos takes an angle between 0 and π/4.
func smallSinCos(x wide) (sin, cos wide) {
	i := int(x.hi*steps + 0.5)
	d := sum(x.hi-float64(i)/steps, x.lo)
	z := d.hi * d.hi
	sinD := adjust(d.hi, d.lo-d.hi*z*(1.0/6-z*(1.0/120-z*(1.0/5040))))
	cosD := adjust(1, -d.hi*d.lo-z*(1.0/2-z*(1.0/24-z*(1.0/720-z*(1.0/40320)))))
	point := &circle()[i]
	return point[0].mul(cosD).add(point[1].mul(sinD)), point[1].mul(cosD).add(point[0].mul(sinD).neg())
}
