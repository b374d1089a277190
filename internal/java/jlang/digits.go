package jlang

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
)

// toDecimal finds the digits of the positive, finite v.
//
// The method is the free-format one of Steele and White, "How to Print Floating-Point Numbers Accurately": digits
// are produced until what is left lies within a margin that no other value of the type shares. Java 17 departs from
// the shortest form in ways that programs can see, so they are kept: whole numbers below 2^63 are printed almost in
// full, a power of two gets the narrower of its two margins on both sides, and machine words are allowed to wrap.
func toDecimal(v float64, precision, minExp int) decimal {
	fraction, top := math.Frexp(v)
	ulp := max(top-precision, minExp)
	if v < 1<<63 && v == math.Trunc(v) {
		return wholeDecimal(uint64(v), 1<<max(ulp-2, 0))
	}
	mantissa := uint64(math.Ldexp(v, -ulp))
	zeros := bits.TrailingZeros64(mantissa)
	margin := ulp - 1
	if fraction == 0.5 {
		margin--
	}
	// A tangent to log10 never falls short, and is at most one too high.
	exp := int(math.Floor((2*fraction-1.5)/(1.5*math.Ln10) + math.Log10(1.5) + float64(top-1)*(math.Ln2/math.Ln10)))

	// Scale so that v / 10^exp = rest / unit, in whole numbers with no needless factor of two.
	shift := max(0, exp-margin)
	rest := product{mantissa >> zeros, max(-exp, 0), ulp + zeros - exp + shift}
	slack := product{1, max(-exp, 0), margin - exp + shift}
	unit := product{1, max(exp, 0), shift}
	limit := product{1, unit.fives + 1, unit.twos + 1}
	if width := max(rest.width(), limit.width()-1); width < 64 {
		return generate(&wordDivision{rest.word(), slack.word(), unit.word(), width < 32}, exp)
	}
	return generate(&bigDivision{rest: rest.big(), slack: slack.big(), unit: unit.big(), limit: limit.big()}, exp)
}

// A division yields the decimal digits of a fraction one by one.
type division interface {
	// next returns a digit, and whether stopping there is close enough as it is, and when rounded up.
	next() (digit byte, down, up bool)
	// compareHalf compares what is left with half a unit of the last digit.
	compareHalf() int
}

func generate(div division, exp int) decimal {
	d := decimal{make([]byte, 0, 20), exp}
	digit, down, up := div.next()
	if digit == 0 && !up {
		d.exp--
	} else {
		d.digits = append(d.digits, '0'+digit)
	}
	if d.exp < -3 || d.exp >= 8 {
		down, up = false, false // scientific notation shows a second digit in any case
	}
	for !down && !up {
		digit, down, up = div.next()
		d.digits = append(d.digits, '0'+digit)
	}
	if up {
		if half := div.compareHalf(); !down || half > 0 || half == 0 && digit%2 == 1 {
			d.roundUp()
		}
	}
	return d
}

// A product is the number n × 5^fives × 2^twos.
type product struct {
	n           uint64
	fives, twos int
}

// width returns an upper bound on the number of bits in p.
func (p product) width() int {
	return bits.Len64(p.n) + int(math.Ceil(float64(p.fives)*(math.Ln10/math.Ln2-1))) + p.twos
}

func (p product) word() int64 {
	for range p.fives {
		p.n *= 5
	}
	return int64(p.n << p.twos)
}

func (p product) big() *big.Int {
	n := new(big.Int).Exp(big.NewInt(5), big.NewInt(int64(p.fives)), nil)
	return n.Lsh(n.Mul(n, new(big.Int).SetUint64(p.n)), uint(p.twos))
}

// A wordDivision works in a Java long, or in an int if narrow.
type wordDivision struct {
	rest, slack, unit int64
	narrow            bool
}

func (w *wordDivision) wrap(n int64) int64 {
	if w.narrow {
		return int64(int32(n))
	}
	return n
}

func (w *wordDivision) next() (digit byte, down, up bool) {
	digit = byte(w.rest / w.unit)
	w.rest = w.rest % w.unit * 10
	if w.slack = w.wrap(w.slack * 10); w.slack <= 0 {
		return digit, true, true
	}
	return digit, w.rest < w.slack, w.wrap(w.rest+w.slack) > 10*w.unit
}

func (w *wordDivision) compareHalf() int { return cmp.Compare(w.rest, 5*w.unit) }

// A bigDivision works in numbers of any size. Its limit is ten times its unit.
type bigDivision struct {
	rest, slack, unit, limit *big.Int
	scratch                  big.Int
}

func (b *bigDivision) next() (digit byte, down, up bool) {
	b.scratch.QuoRem(b.rest, b.unit, b.rest)
	digit = byte(b.scratch.Uint64())
	ten := b.scratch.SetUint64(10)
	b.rest.Mul(b.rest, ten)
	b.slack.Mul(b.slack, ten)
	return digit, b.rest.Cmp(b.slack) < 0, b.scratch.Add(b.rest, b.slack).Cmp(b.limit) >= 0
}

func (b *bigDivision) compareHalf() int { return b.scratch.Lsh(b.rest, 1).Cmp(b.limit) }
