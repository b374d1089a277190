package natives

import (
	"strings"
	"unicode"
	"unicode/utf16"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"github.com/batak-lang/batak/internal/backend/vm"
)

func toUpperCase(c vm.Call) (vm.Value, error) { return changeCase(c, strings.ToUpper, cases.Upper) }

func toLowerCase(c vm.Call) (vm.Value, error) { return changeCase(c, strings.ToLower, cases.Lower) }

// changeCase maps as for the root locale. Beyond ASCII a letter may become several, or depend on its neighbours.
func changeCase(c vm.Call, ascii func(string) string, full func(language.Tag, ...cases.Option) cases.Caser) (vm.Value, error) {
	s, change := c.Ref(0), ascii
	before := s.Text()
	if len(before) != s.Len() {
		change = full(language.Und).String
	}
	if after := change(before); after != before {
		return returnText(c, after)
	}
	return returnRef(s)
}

func compareToIgnoreCase(c vm.Call) (vm.Value, error) {
	s, t := c.Ref(0), c.Ref(1)
	for i := 0; i < min(s.Len(), t.Len()); {
		a, b := rune(s.CharAt(i)), rune(t.CharAt(i))
		if s.IsWide() && t.IsWide() {
			a, b = codePointAt(s, i), codePointAt(t, i)
		}
		if a != b && fold(a) != fold(b) {
			return returnInt(int(fold(a) - fold(b)))
		}
		i += max(utf16.RuneLen(a), 1)
	}
	return returnInt(s.Len() - t.Len())
}

func fold(r rune) rune { return unicode.ToLower(unicode.ToUpper(r)) }
