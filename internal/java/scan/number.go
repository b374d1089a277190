package scan

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/diag"
)

// A Numeric is the value of a number.
type Numeric struct {
	Type  Kind // Int, Long, Float or Double
	Int   int64
	Float float64
}

// IsDecimalInteger reports whether t is an integer in base ten, other than zero. Only such a number has a
// larger range after a minus sign.
func (f *File) IsDecimalInteger(t Token) bool {
	return t.Kind == Number && f.Text(t)[0] != '0' && !isFloating(f.Text(t))
}

// Number returns the value of a Number token, or of its negation.
func (f *File) Number(t Token, negated bool) (Numeric, *diag.Diagnostic) {
	text := f.Text(t)
	parse := parseInteger
	if isFloating(text) {
		parse = parseFloating
	}
	n, err := parse(text, negated)
	switch {
	case err == nil:
		return n, nil
	case errors.Is(err, strconv.ErrRange):
		d := diag.Errorf(codeNumberRange, f.Source, t.Span, "the number %s does not fit in the type %s", quote(text), n.Type)
		if _, err := parseInteger(text+"L", negated); n.Type == Int && err == nil {
			d = d.Replacef(t.Span, text+"L", "write `%sL` for a long", text)
		}
		return n, d
	}
	d := diag.Errorf(codeBadLiteral, f.Source, t.Span, "malformed number %s", quote(text))
	switch {
	case strings.Trim(text, "0123456789") == "":
		d = d.Helpf("a leading 0 makes a number octal; remove it")
	case strings.Contains(text, "_"):
		d = d.Notef("`_` may stand only between digits")
	}
	return n, d
}

func hasRadix(text string, letter byte) bool {
	return len(text) > 1 && text[0] == '0' && lower(text[1]) == letter
}

func isFloating(text string) bool {
	if hasRadix(text, 'x') {
		return strings.ContainsAny(text, ".pP")
	}
	for i := range len(text) {
		if c := text[i]; c == '.' || 'd' <= lower(c) && lower(c) <= 'f' {
			return true
		}
	}
	return false
}

func parseInteger(text string, negated bool) (Numeric, error) {
	n, bits := Numeric{Type: Int}, 32
	if lower(text[len(text)-1]) == 'l' {
		n.Type, bits, text = Long, 64, text[:len(text)-1]
	}
	base := 10
	switch {
	case hasRadix(text, 'x'):
		base, text = 16, text[2:]
	case hasRadix(text, 'b'):
		base, text = 2, text[2:]
	case text[0] == '0':
		base = 8
	}
	digits, err := dropUnderscores(text, base)
	if err != nil {
		return n, err
	}
	magnitude, err := strconv.ParseUint(digits, base, bits)
	if err != nil {
		return n, err
	}
	// The other bases may fill the sign bit.
	if limit := uint64(1) << (bits - 1); base == 10 && (magnitude > limit || magnitude == limit && !negated) {
		return n, strconv.ErrRange
	}
	if negated {
		magnitude = -magnitude
	}
	n.Int = int64(magnitude) << (64 - bits) >> (64 - bits)
	return n, nil
}

func parseFloating(text string, negated bool) (Numeric, error) {
	n, bits := Numeric{Type: Double}, 64
	switch lower(text[len(text)-1]) {
	case 'f':
		n.Type, bits, text = Float, 32, text[:len(text)-1]
	case 'd':
		text = text[:len(text)-1]
	}
	base, exponent := 10, "eE"
	if hasRadix(text, 'x') {
		base, exponent = 16, "pP"
	}
	text, err := dropUnderscores(text, base)
	if err != nil {
		return n, err
	}
	if n.Float, err = strconv.ParseFloat(text, bits); err != nil {
		return n, err
	}
	if i := strings.IndexAny(text, exponent); i >= 0 {
		text = text[:i]
	}
	if n.Float == 0 && strings.Trim(text, "0.xX") != "" {
		return n, strconv.ErrRange // too small to tell from zero
	}
	if negated {
		n.Float = math.Copysign(n.Float, -1)
	}
	return n, nil
}

// dropUnderscores removes the underscores from a number, where they may stand only between digits.
func dropUnderscores(text string, base int) (string, error) {
	if strings.IndexByte(text, '_') < 0 {
		return text, nil
	}
	digitAt := func(i int) bool {
		if i < 0 || i >= len(text) {
			return false
		}
		c := text[i]
		return c == '_' || isDigit(c) || base == 16 && 'a' <= lower(c) && lower(c) <= 'f'
	}
	for i := range len(text) {
		if text[i] == '_' && (!digitAt(i-1) || !digitAt(i+1)) {
			return "", strconv.ErrSyntax
		}
	}
	return strings.ReplaceAll(text, "_", ""), nil
}
