package natives

import (
	"errors"
	"math"
	"math/bits"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/backend/vm"
)

// numberMethods serves Long, Float, Double and Numerals, whose native methods all differ in name.
func numberMethods() table {
	count := func(f func(uint64) int) vm.Native {
		return func(c vm.Call) (vm.Value, error) { return returnInt(f(uint64(c.Long(0)))) }
	}
	shuffle := func(f func(uint64) uint64) vm.Native {
		return func(c vm.Call) (vm.Value, error) { return vm.Long(int64(f(uint64(c.Long(0))))), nil }
	}
	return table{
		"bitCount":              count(bits.OnesCount64),
		"numberOfLeadingZeros":  count(bits.LeadingZeros64),
		"numberOfTrailingZeros": count(bits.TrailingZeros64),
		"reverse":               shuffle(bits.Reverse64),
		"reverseBytes":          shuffle(bits.ReverseBytes64),

		"floatToRawIntBits":   func(c vm.Call) (vm.Value, error) { return vm.Int(int32(math.Float32bits(c.Float(0)))), nil },
		"intBitsToFloat":      func(c vm.Call) (vm.Value, error) { return vm.Float(math.Float32frombits(uint32(c.Int(0)))), nil },
		"doubleToRawLongBits": func(c vm.Call) (vm.Value, error) { return vm.Long(int64(math.Float64bits(c.Double(0)))), nil },
		"longBitsToDouble":    func(c vm.Call) (vm.Value, error) { return returnDouble(math.Float64frombits(uint64(c.Long(0)))) },

		"floating": func(c vm.Call) (vm.Value, error) { return returnDouble(parseFloating(c.Ref(0).Text(), intArg(c, 1))) },
		"unsigned": func(c vm.Call) (vm.Value, error) {
			radix := c.Int(1)
			if !isRadix(radix) {
				radix = 10
			}
			return returnText(c, strconv.FormatUint(uint64(c.Long(0)), int(radix)))
		},
	}
}

// parseFloating reads what Double.valueOf does, and returns NaN for anything else. Go's syntax is wider in that it
// has underscores and more spellings of infinity, and narrower in that it has no suffix for the type.
func parseFloating(text string, size int) float64 {
	if strings.TrimLeft(text, "+-") != "Infinity" {
		if strings.ContainsAny(text, "_iInN") {
			return nan()
		}
		if last := len(text) - 1; last > 0 && strings.ContainsAny(text[last:], "fFdD") {
			text = text[:last]
		}
	}
	v, err := strconv.ParseFloat(text, size)
	if err != nil && !errors.Is(err, strconv.ErrRange) {
		return nan()
	}
	return v
}

// nan returns Java's NaN, whose bits are not those of Go's.
func nan() float64 { return math.Float64frombits(0x7FF8 << 48) }
