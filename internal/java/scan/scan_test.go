package scan

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/batak-lang/batak/diag"
)

func scanText(text string) *File { return Scan(diag.NewSource("test", text), JavaKeywords) }

func TestEverySymbolAndKeyword(t *testing.T) {
	for k := LParen; k < Custom; k++ {
		if tokens := scanText(k.String()).Tokens; len(tokens) != 2 || tokens[0].Kind != k {
			t.Errorf("%s is scanned as %v", k, tokens)
		}
	}
}

func TestTokenBoundaries(t *testing.T) {
	for text, want := range map[string]string{
		"a+++b>>=c":                   "a ++ + b > > = c",
		"0x1e+2-1e+2-.5f":             "0x1e + 2 - 1e+2 - .5f",
		"a/*/ b */c// d\ne\x1a":       "a c e",
		`"a\"b"'\''""`:                `"a\"b" '\'' ""`,
		"größe+変数€":                   "größe + 変数€",
		"a\u200bb":                    "ab",
		`\u0061\uuu0062\u002b\u002bc`: "ab ++ c",
		`// a \u000a b`:               "b",
		`"\\u0041"`:                   `"\\u0041"`,
		`\ud835\udc65`:                "𝑥",
	} {
		f := scanText(text)
		var got []string
		for _, tok := range f.Tokens[:len(f.Tokens)-1] {
			got = append(got, f.Text(tok))
		}
		if strings.Join(got, " ") != want || len(f.Errors) > 0 {
			t.Errorf("%q: got %q %v, want %q", text, got, f.Errors, want)
		}
	}
}

func TestSpansAreAsWritten(t *testing.T) {
	f := scanText(`\u0069f /*\u0041*/ x`)
	if f.Tokens[0].Kind != If || f.Tokens[0].Span != span(0, 7) || f.Comments[0] != span(8, 18) || f.Tokens[1].Span != span(19, 20) {
		t.Errorf("got %v and %v", f.Tokens, f.Comments)
	}
}

func TestNoKeywords(t *testing.T) {
	if got := Scan(diag.NewSource("test", "class"), NoKeywords).Tokens[0].Kind; got != Ident {
		t.Errorf("got %s", got)
	}
}

func TestNumbers(t *testing.T) {
	const bad, tooBig = string(codeBadLiteral), string(codeNumberRange)
	for text, want := range map[string]string{
		"0": "{int 0 0}", "0_17": "{int 15 0}", "0b1_01": "{int 5 0}", "1__0l": "{long 10 0}", "0L": "{long 0 0}",
		"0xFFFFFFFF": "{int -1 0}", "037777777777": "{int -1 0}", "0xFFFFFFFFL": "{long 4294967295 0}",
		"-2147483648": "{int -2147483648 0}", "-9223372036854775808L": "{long -9223372036854775808 0}",
		"1.": "{double 0 1}", "09.5": "{double 0 9.5}", "1e2f": "{float 0 100}", "2D": "{double 0 2}",
		"0x1.8p1": "{double 0 3}", "0x.8P0f": "{float 0 0.5}", "0e999": "{double 0 0}", "-0.0": "{double 0 -0}",
		"0.1f": "{float 0 0.10000000149011612}", "4.9e-324": "{double 0 5e-324}",
		"2147483648": tooBig, "-2147483649": tooBig, "0x100000000": tooBig, "9223372036854775808L": tooBig,
		"1e39f": tooBig, "1e309": tooBig, "1e-46f": tooBig, "0x1p-1080": tooBig,
		"08": bad, "0x": bad, "0b2": bad, "1_": bad, "0x_1": bad, "1_.0": bad, "1e": bad, "1.0L": bad, "0x1.0": bad,
		"1.2.3": bad, "1st": bad, "1_f": bad,
	} {
		digits, negated := strings.CutPrefix(text, "-")
		f := scanText(digits)
		n, err := f.Number(f.Tokens[0], negated)
		got := fmt.Sprint(n)
		if err != nil {
			got = string(err.Code)
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestUnits(t *testing.T) {
	encode := func(s string) []uint16 { return utf16.Encode([]rune(s)) }
	block := func(body string) string { return `"""` + body + `"""` }
	for text, want := range map[string][]uint16{
		`"\b\t\n\f\r\s\"\'\\"`:                encode("\b\t\n\f\r \"'\\"),
		`"\0\101\3777\400"`:                   encode("\x00Aÿ7 0"),
		`"é😀\ud83d\ude00"`:                    encode("é😀😀"),
		`"\ude00\ud83d"`:                      {0xde00, 0xd83d},
		`'\u005c\u005c'`:                      {'\\'},
		block("\n    a  \n\n      b\n  "):     encode("  a\n\n    b\n"),
		block(" \n  a \\\n  b\\s\n   \"c\" "): encode("a b \n \"c\""),
		block("\n"):                           {},
	} {
		f := scanText(text)
		if got, err := f.Units(f.Tokens[0]); err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: got %x %v, want %x", text, got, err, want)
		}
	}
	for text, want := range map[string]diag.Code{
		`"\x41"`: codeBadEscape, `''`: codeBadLiteral, `'😀'`: codeBadLiteral, block("a"): codeBadLiteral,
	} {
		f := scanText(text)
		if _, err := f.Units(f.Tokens[0]); err == nil || err.Code != want {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}
