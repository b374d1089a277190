package natives

import (
	"slices"
	"unicode"

	"github.com/batak-lang/batak/internal/backend/vm"
)

// One function serves both the char and the int overload of a method.
func characterMethods() table {
	methods := table{
		"toUpperCase":     characterMap(unicode.ToUpper),
		"toLowerCase":     characterMap(unicode.ToLower),
		"toTitleCase":     characterMap(unicode.ToTitle),
		"getType":         characterMap(category),
		"getNumericValue": characterMap(numericValue),
		"digit": func(c vm.Call) (vm.Value, error) {
			if value, radix := digitValue(c.Int(0)), c.Int(1); value < radix && isRadix(radix) {
				return vm.Int(value), nil
			}
			return returnInt(-1)
		},
	}
	for name, test := range characterTests() {
		methods[name] = characterTest(test)
	}
	return methods
}

func characterTests() map[string]func(rune) bool {
	return map[string]func(rune) bool{
		"isLetter":              unicode.IsLetter,
		"isDigit":               unicode.IsDigit,
		"isLetterOrDigit":       func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) },
		"isAlphabetic":          either(unicode.IsLetter, unicode.Nl, unicode.Other_Alphabetic),
		"isIdeographic":         func(r rune) bool { return unicode.Is(unicode.Ideographic, r) },
		"isUpperCase":           either(unicode.IsUpper, unicode.Other_Uppercase),
		"isLowerCase":           either(unicode.IsLower, unicode.Other_Lowercase),
		"isTitleCase":           unicode.IsTitle,
		"isWhitespace":          isWhitespace,
		"isSpaceChar":           func(r rune) bool { return unicode.Is(unicode.Z, r) },
		"isISOControl":          unicode.IsControl,
		"isDefined":             func(r rune) bool { return category(r) != 0 },
		"isIdentifierIgnorable": isIgnorable,
		"isJavaIdentifierStart": isIdentifierStart,
		"isJavaIdentifierPart":  isIdentifierPart,
	}
}

func characterTest(test func(rune) bool) vm.Native {
	return func(c vm.Call) (vm.Value, error) { return returnBool(test(c.Int(0))) }
}

func characterMap(f func(rune) int32) vm.Native {
	return func(c vm.Call) (vm.Value, error) { return vm.Int(f(c.Int(0))), nil }
}

// either widens a test by tables that hold nothing from ASCII.
func either(test func(rune) bool, more ...*unicode.RangeTable) func(rune) bool {
	return func(r rune) bool { return test(r) || r > unicode.MaxASCII && unicode.In(r, more...) }
}

// isWhitespace leaves out the spaces that do not break a line.
func isWhitespace(r rune) bool {
	if r <= unicode.MaxLatin1 {
		return '\t' <= r && r <= '\r' || 0x1C <= r && r <= ' '
	}
	return unicode.Is(unicode.Z, r) && r != '\u2007' && r != '\u202F'
}

func isIgnorable(r rune) bool {
	return unicode.IsControl(r) && !isWhitespace(r) || unicode.Is(unicode.Cf, r)
}

func isIdentifierStart(r rune) bool {
	return unicode.IsLetter(r) || unicode.In(r, unicode.Nl, unicode.Sc, unicode.Pc)
}

func isIdentifierPart(r rune) bool {
	return isIdentifierStart(r) || unicode.In(r, unicode.Nd, unicode.Mc, unicode.Mn) || isIgnorable(r)
}

// category returns Java's number for the general category of r, which is 0 for an unassigned character.
func category(r rune) int32 {
	byNumber := []*unicode.RangeTable{
		1: unicode.Lu, unicode.Ll, unicode.Lt, unicode.Lm, unicode.Lo, unicode.Mn, unicode.Me, unicode.Mc,
		unicode.Nd, unicode.Nl, unicode.No, unicode.Zs, unicode.Zl, unicode.Zp, unicode.Cc, unicode.Cf,
		18: unicode.Co, unicode.Cs, unicode.Pd, unicode.Ps, unicode.Pe, unicode.Pc, unicode.Po,
		unicode.Sm, unicode.Sc, unicode.Sk, unicode.So, unicode.Pi, unicode.Pf,
	}
	return int32(max(0, slices.IndexFunc(byNumber, func(t *unicode.RangeTable) bool { return t != nil && unicode.Is(t, r) })))
}

func isRadix(radix int32) bool { return 2 <= radix && radix <= 36 }

// digitValue returns the value of a decimal digit of any script or of a Latin letter, and otherwise -1.
func digitValue(r rune) int32 {
	if 'Ａ' <= r && r <= 'ｚ' {
		r += 'A' - 'Ａ' // from full width
	}
	switch {
	case '0' <= r && r <= '9':
		return r - '0'
	case 'a' <= r && r <= 'z':
		return r - 'a' + 10
	case 'A' <= r && r <= 'Z':
		return r - 'A' + 10
	case !unicode.IsDigit(r):
		return -1
	}
	// Unicode keeps each script's digits together, from zero to nine.
	first := r
	for unicode.IsDigit(first - 1) {
		first--
	}
	return (r - first) % 10
}

// numericValue knows digits, Latin letters, and the numerals of the common symbol blocks. It gives -2, which stands
// for a value that is no whole number, for any other numeral.
func numericValue(r rune) int32 {
	for _, run := range [...]struct{ first, last, value rune }{
		{'¹', '¹', 1}, {'²', '³', 2}, {'⁰', '⁰', 0}, {'⁴', '⁹', 4}, {'₀', '₉', 0},
		{'Ⅰ', 'Ⅻ', 1}, {'Ⅼ', 'Ⅼ', 50}, {'Ⅽ', 'Ⅽ', 100}, {'Ⅾ', 'Ⅾ', 500}, {'Ⅿ', 'Ⅿ', 1000},
		{'ⅰ', 'ⅻ', 1}, {'ⅼ', 'ⅼ', 50}, {'ⅽ', 'ⅽ', 100}, {'ⅾ', 'ⅾ', 500}, {'ⅿ', 'ⅿ', 1000},
		{'①', '⑳', 1}, {'⑴', '⒇', 1}, {'⒈', '⒛', 1}, {'❶', '❿', 1},
	} {
		if run.first <= r && r <= run.last {
			return run.value + r - run.first
		}
	}
	if unicode.In(r, unicode.Nl, unicode.No) {
		return -2
	}
	return digitValue(r)
}
