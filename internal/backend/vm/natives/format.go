package natives

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/backend/vm"
)

func formatMethods() table {
	return table{
		"decimal": func(c vm.Call) (vm.Value, error) {
			return returnText(c, decimalOf(c.Ref(0).Text()).format(c.Int(1), intArg(c, 2), c.Bool(3)))
		},
		"group": func(c vm.Call) (vm.Value, error) { return returnText(c, groupThousands(c.Ref(0).Text())) },
	}
}

// A decimal is 0.digits times ten to the power of point. Only zero starts with the digit 0.
// Java formats the digits that Double.toString gives, not the exact value, so 0.15 rounds up to 0.2.
type decimal struct {
	digits string
	point  int
}

// decimalOf takes a finite number without a sign, as Double or BigDecimal writes it.
func decimalOf(number string) decimal {
	mantissa, exponent, _ := strings.Cut(number, "E")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	power, _ := strconv.Atoi(exponent) // none is 0
	digits := strings.TrimLeft(whole+fraction, "0")
	if digits == "" {
		return decimal{"0", 1}
	}
	return decimal{digits, len(digits) - len(fraction) + power}
}

// round keeps n digits, rounding half up.
func (d decimal) round(n int) decimal {
	if n >= len(d.digits) {
		return d
	}
	if n < 0 || d.digits[n] < '5' {
		return decimal{d.digits[:max(n, 0)], d.point}
	}
	kept := []byte(strings.TrimRight(d.digits[:n], "9"))
	if len(kept) == 0 {
		return decimal{"1", d.point + 1}
	}
	kept[len(kept)-1]++
	return decimal{string(kept), d.point}
}

func (d decimal) format(conversion rune, precision int, alwaysPoint bool) string {
	switch conversion {
	case 'f':
		return d.round(d.point+precision).fixed(precision, alwaysPoint)
	case 'g':
		precision = max(precision, 1)
		if r := d.round(precision); -4 < r.point && r.point <= precision {
			return r.fixed(precision-r.point, false)
		}
		precision--
	}
	d = d.round(precision + 1)
	return fmt.Sprintf("%se%+03d", decimal{d.digits, 1}.fixed(precision, alwaysPoint), d.point-1)
}

func (d decimal) fixed(places int, alwaysPoint bool) string {
	var text strings.Builder
	for i := min(0, d.point-1); i < d.point+places; i++ {
		if 0 <= i && i < len(d.digits) {
			text.WriteByte(d.digits[i])
		} else {
			text.WriteByte('0')
		}
		if i == d.point-1 && (places > 0 || alwaysPoint) {
			text.WriteByte('.')
		}
	}
	return text.String()
}

func groupThousands(number string) string {
	for at := len(number) - len(strings.TrimLeft(number, "0123456789")) - 3; at > 0; at -= 3 {
		number = number[:at] + "," + number[at:]
	}
	return number
}
