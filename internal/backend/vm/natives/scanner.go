package natives

import (
	"regexp"
	"strings"

	"github.com/batak-lang/batak/internal/backend/vm"
)

func scannerMethods() table {
	const grouped = `[1-9]\d{0,2}(,\d{3})+`
	groupedInteger := regexp.MustCompile(`^[-+]?` + grouped + `$`)
	decimal := regexp.MustCompile(`^[-+]?(NaN|Infinity|((\d+|` + grouped + `)(\.\d*)?|\.\d+)([eE][-+]?\d+)?|` +
		`0[xX][[:xdigit:]]*\.[[:xdigit:]]+[pP][-+]?\d+)$`)
	return table{
		"span": func(c vm.Call) (vm.Value, error) {
			white := c.Bool(2)
			return firstChar(c, func(r rune) bool { return isWhitespace(r) != white })
		},
		"lineEnd": lineEnd("\n\r\u0085\u2028\u2029"),
		"integer": numeral(func(c vm.Call, token string) bool {
			return isInteger(token, intArg(c, 1)) || groupedInteger.MatchString(token)
		}),
		"decimal": numeral(func(_ vm.Call, token string) bool { return decimal.MatchString(token) }),
	}
}

// numeral returns a valid token without its group separators, and null for any other.
func numeral(valid func(c vm.Call, token string) bool) vm.Native {
	return func(c vm.Call) (vm.Value, error) {
		token := c.Ref(0).Text()
		if !valid(c, token) {
			return returnRef(nil)
		}
		return returnText(c, strings.ReplaceAll(token, ",", ""))
	}
}

func isInteger(token string, radix int) bool {
	if strings.HasPrefix(token, "-") || strings.HasPrefix(token, "+") {
		token = token[1:]
	}
	return token != "" && !strings.ContainsFunc(token, func(r rune) bool {
		digit := int(digitValue(r))
		return digit < 0 || digit >= radix
	})
}

func lineEnd(terminators string) vm.Native {
	return func(c vm.Call) (vm.Value, error) {
		return firstChar(c, func(r rune) bool { return (r < ' ' || r > '~') && strings.ContainsRune(terminators, r) })
	}
}

// firstChar searches with the arguments (text, from). It returns the text's length if no character is wanted.
func firstChar(c vm.Call, wanted func(rune) bool) (vm.Value, error) {
	text, i := c.Ref(0), intArg(c, 1)
	for i < text.Len() && !wanted(rune(text.CharAt(i))) {
		i++
	}
	return returnInt(i)
}
