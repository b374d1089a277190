package regex

import (
	"strings"
	"unicode"
	"unicode/utf16"
)

// escape reads what follows a backslash outside a class.
func (p *parser) escape() term {
	if in := p.classEscape(); in != nil {
		return oneOf(in)
	}
	r := p.raw(0)
	p.at++
	switch r {
	case 'A':
		return assertion(atStart)
	case 'z':
		return assertion(atEnd)
	case 'Z':
		return assertion((p.Flags &^ multiline).dollar)
	case 'G':
		return assertion(atLast)
	case 'b', 'B':
		if p.raw(0) == '{' && p.raw(1) == 'g' {
			unsupported(`\b{g}`)
		}
		if p.Flags&unicodeClasses != 0 {
			return boundary(p.binary("WORD"), r == 'b')
		}
		return boundary(anyOf(unicode.IsLetter, unicode.IsDigit, among("_")), r == 'b')
	case 'R':
		return choice(sequence(oneOf(among("\r")), oneOf(among("\n"))), oneOf(among(verticalSpace)))
	case 'X':
		unsupported(`\X`)
	case 'k':
		if !p.take('<') {
			p.fail(p.at, `\k is not followed by '<' for named capturing group`)
		}
		name := p.groupName()
		if p.Names[name] == 0 {
			p.fail(p.at-1, "named capturing group <%s> does not exist", name)
		}
		return p.reference(p.Names[name])
	case '1', '2', '3', '4', '5', '6', '7', '8', '9':
		group := int(r - '0')
		for isDigit(p.peek()) && group*10+int(p.peek()-'0') <= p.Groups {
			group = group*10 + int(p.next()-'0')
		}
		return p.reference(group)
	}
	p.at--
	return oneOf(p.single(p.characterEscape()))
}

func (p *parser) reference(group int) term {
	p.references++
	return backReference(group, p.Flags.fold)
}

// characterEscape reads an escape that stands for one character.
func (p *parser) characterEscape() rune {
	r := p.raw(0)
	p.at++
	if i := strings.IndexRune("tnrfae", r); i >= 0 {
		return rune("\t\n\r\f\a\x1b"[i])
	}
	switch r {
	case eof:
		p.fail(len(p.pattern), "Unexpected internal error")
	case '0':
		most := 3
		if p.peek() > '3' {
			most = 2
		}
		return p.number(8, 1, most, "Illegal octal escape sequence")
	case 'x', 'u':
		r = p.hexadecimal(r)
		p.pairs = p.pairs || r > 0xFFFF || utf16.IsSurrogate(r)
		return r
	case 'c':
		if p.peek() == eof {
			p.fail(p.at-1, "Illegal control escape sequence")
		}
		return p.next() ^ 64
	case 'N':
		unsupported(`\N`)
	}
	if isLetter(r) || isDigit(r) {
		p.fail(p.at-1, "Illegal/unsupported escape sequence")
	}
	return r
}

// hexadecimal reads what follows \x or \u.
func (p *parser) hexadecimal(kind rune) rune {
	const badHex, badUnicode = "Illegal hexadecimal escape sequence", "Illegal Unicode escape sequence"
	if kind == 'u' {
		r := p.number(16, 4, 4, badUnicode)
		if at := p.at; utf16.IsSurrogate(r) && p.raw(0) == '\\' && p.raw(1) == 'u' {
			p.at += 2
			if pair := utf16.DecodeRune(r, p.number(16, 4, 4, badUnicode)); pair != unicode.ReplacementChar {
				return pair
			}
			p.at = at
		}
		return r
	}
	if !p.take('{') {
		return p.number(16, 2, 2, badHex)
	}
	r := p.number(16, 1, unbounded, badHex)
	if !p.take('}') {
		p.fail(p.at, "Unclosed hexadecimal escape sequence")
	}
	return r
}

func (p *parser) number(base, least, most int, problem string) (value rune) {
	for n := range most {
		digit := strings.IndexRune("0123456789abcdef"[:base], unicode.ToLower(p.peek()))
		if digit < 0 {
			if n < least {
				p.fail(p.at, "%s", problem)
			}
			break
		}
		if value = value*rune(base) + rune(digit); value > unicode.MaxRune {
			p.fail(p.at, "Hexadecimal codepoint is too big")
		}
		p.at++
	}
	return value
}
