package scan

import (
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/batak-lang/batak/diag"
)

// Units returns the value, in UTF-16, of a CharLit, StringLit or TextBlock token.
func (f *File) Units(t Token) ([]uint16, *diag.Diagnostic) {
	text := f.Text(t)
	body := text[1 : len(text)-1]
	if t.Kind == TextBlock {
		var ok bool
		if body, ok = textBlockBody(text); !ok {
			return nil, diag.Errorf(codeBadLiteral, f.Source, t.Span, "expected a line break after the opening `\"\"\"`")
		}
	}
	units, bad := unescape(body)
	if bad != "" {
		return nil, diag.Errorf(codeBadEscape, f.Source, f.findEscape(t, bad), "unknown escape sequence %s", quote(bad)).
			Helpf("write `\\\\` for a backslash")
	}
	if t.Kind == CharLit && len(units) != 1 {
		return nil, diag.Errorf(codeBadLiteral, f.Source, t.Span, "a character literal holds one char, but this holds %d", len(units)).
			Helpf("a string goes in double quotes")
	}
	return units, nil
}

// findEscape returns the place of an escape sequence in t, or all of t if a Unicode escape disguises it.
func (f *File) findEscape(t Token, escape string) diag.Span {
	written := f.Source.Text[:t.Span.End]
	for at := int(t.Span.Start); at < len(written); at++ {
		if strings.HasPrefix(written[at:], escape) {
			return span(at, at+len(escape))
		}
		if written[at] == '\\' {
			at++
		}
	}
	return t.Span
}

// textBlockBody removes the delimiters, the common indentation and the spaces that end lines (JLS 3.10.6).
func textBlockBody(text string) (body string, ok bool) {
	text = strings.ReplaceAll(strings.ReplaceAll(text[3:len(text)-3], "\r\n", "\n"), "\r", "\n")
	text, ok = strings.CutPrefix(strings.TrimLeft(text, " \t\f"), "\n")
	lines := strings.Split(text, "\n")
	indent := len(text)
	for i, line := range lines {
		// The line of the closing delimiter counts even if it is blank.
		if rest := strings.TrimLeftFunc(line, isWhitespace); rest != "" || i == len(lines)-1 {
			indent = min(indent, len([]rune(line[:len(line)-len(rest)])))
		}
	}
	for i, line := range lines {
		line = strings.TrimRightFunc(line, isWhitespace)
		for n := 0; n < indent && line != ""; n++ {
			_, size := decodeRune(line)
			line = line[size:]
		}
		lines[i] = line
	}
	return strings.Join(lines, "\n"), ok
}

// isWhitespace is Java's Character.isWhitespace, which leaves out the no-break spaces.
func isWhitespace(r rune) bool {
	return 0x1c <= r && r <= 0x1f || unicode.IsSpace(r) && !strings.ContainsRune("\u0085\u00a0\u2007\u202f", r)
}

// unescape returns the value of a literal's body, or the first escape sequence that is not one of Java's.
func unescape(body string) (units []uint16, bad string) {
	const letters, values = `btnfrs"'\`, "\b\t\n\f\r \"'\\"
	units = make([]uint16, 0, len(body))
	for body != "" {
		r, size := decodeRune(body)
		switch {
		case r > 0xffff:
			units = utf16.AppendRune(units, r)
		case r != '\\':
			units = append(units, uint16(r))
		case len(body) == 1:
			return nil, body
		case body[1] == '\n':
			size = 2
		case '0' <= body[1] && body[1] <= '7':
			var unit uint16
			for ; size < min(len(body), 4) && '0' <= body[size] && body[size] <= '7' && unit < 0o40; size++ {
				unit = unit<<3 | uint16(body[size]-'0')
			}
			units = append(units, unit)
		default:
			i := strings.IndexByte(letters, body[1])
			if i < 0 {
				_, n := decodeRune(body[1:])
				return nil, body[:1+n]
			}
			units, size = append(units, uint16(values[i])), 2
		}
		body = body[size:]
	}
	return units, ""
}
