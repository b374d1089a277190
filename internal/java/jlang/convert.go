// Package jlang holds the rules for Java values that the constant folder and the runtime must agree on: how numbers
// narrow and print, and how UTF-16 text is kept in a Go string.
//
// A Java string may hold a surrogate without its partner, which UTF-8 cannot express. Such strings are kept as WTF-8:
// UTF-8 in which a lone surrogate takes the three bytes that its number would. Well-formed text is plain UTF-8.
package jlang

import "math"

// DoubleToInt narrows as a cast to int does: towards zero, saturating, and NaN gives 0 (JLS 5.1.3).
func DoubleToInt(v float64) int32 {
	switch {
	case v >= math.MaxInt32:
		return math.MaxInt32
	case v > math.MinInt32:
		return int32(v)
	case v < 0:
		return math.MinInt32
	}
	return 0
}

// DoubleToLong narrows as a cast to long does: towards zero, saturating, and NaN gives 0 (JLS 5.1.3).
func DoubleToLong(v float64) int64 {
	switch {
	case v >= 1<<63:
		return math.MaxInt64
	case v > math.MinInt64:
		return int64(v)
	case v < 0:
		return math.MinInt64
	}
	return 0
}
