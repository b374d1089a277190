package jlang

import (
	"bytes"
	"math"
	"strconv"
)

// FormatDouble returns what Double.toString gives on Java 17, which is not always the shortest form.
func FormatDouble(v float64) string { return format(v, 53, -1074) }

// FormatFloat returns what Float.toString gives on Java 17, which is not always the shortest form.
func FormatFloat(v float32) string { return format(float64(v), 24, -149) }

// format prints v, a value of a type with the given bits of precision whose least positive value is 2^minExp.
func format(v float64, precision, minExp int) string {
	var text []byte
	if math.Signbit(v) {
		text = append(text, '-')
	}
	switch {
	case math.IsNaN(v):
		return "NaN"
	case math.IsInf(v, 0):
		return string(text) + "Infinity"
	case v == 0:
		return string(text) + "0.0"
	}
	return string(toDecimal(math.Abs(v), precision, minExp).appendTo(text))
}

// A decimal is the number d.ddd × 10^exp.
type decimal struct {
	digits []byte
	exp    int
}

func (d decimal) appendTo(text []byte) []byte {
	if d.exp < -3 || d.exp >= 7 {
		text = append(decimal{d.digits, 0}.appendTo(text), 'E')
		return strconv.AppendInt(text, int64(d.exp), 10)
	}
	if d.exp < 0 {
		return append(append(text, "0.00"[:1-d.exp]...), d.digits...)
	}
	whole := min(d.exp+1, len(d.digits))
	text = append(text, d.digits[:whole]...)
	text = append(text, "000000."[whole+5-d.exp:]...)
	if whole == len(d.digits) {
		return append(text, '0')
	}
	return append(text, d.digits[whole:]...)
}

// roundUp adds one in the last place.
func (d *decimal) roundUp() {
	for i := len(d.digits) - 1; i >= 0; i-- {
		if d.digits[i] != '9' {
			d.digits[i]++
			return
		}
		d.digits[i] = '0'
	}
	d.digits[0] = '1'
	d.exp++
}

// wholeDecimal returns the digits of a whole number, less those that are smaller than slack.
func wholeDecimal(n, slack uint64) decimal {
	unit := uint64(1)
	for unit*10 <= slack {
		unit *= 10
	}
	digits := strconv.AppendUint(nil, (n+unit/2)/unit*unit, 10)
	return decimal{bytes.TrimRight(digits, "0"), len(digits) - 1}
}
