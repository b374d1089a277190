package regex

import (
	"slices"
	"strings"
	"unicode"
)

// A set is a class of characters.
type set func(rune) bool

func isDigit(r rune) bool  { return '0' <= r && r <= '9' }
func isLetter(r rune) bool { return 'a' <= r|0x20 && r|0x20 <= 'z' }
func isSpace(r rune) bool  { return r == ' ' || '\t' <= r && r <= '\r' }

func among(chars string) set { return func(r rune) bool { return strings.ContainsRune(chars, r) } }
func span(lo, hi rune) set   { return func(r rune) bool { return lo <= r && r <= hi } }

func inTables(tables ...*unicode.RangeTable) set {
	return func(r rune) bool { return unicode.In(r, tables...) }
}

func anyOf(sets ...set) set {
	return func(r rune) bool { return slices.ContainsFunc(sets, func(in set) bool { return in(r) }) }
}

func (in set) not() set          { return func(r rune) bool { return !in(r) } }
func (in set) and(other set) set { return func(r rune) bool { return in(r) && other(r) } }

// tabulated answers for ASCII in one step.
func (in set) tabulated() set {
	var ascii [128]bool
	for r := range ascii {
		ascii[r] = in(rune(r))
	}
	return func(r rune) bool {
		if r < 128 {
			return ascii[r]
		}
		return in(r)
	}
}

// folds reports whether the case of r is ignored.
func (f Flags) folds(r rune) bool { return f&ignoreCase != 0 && (r < 128 || f&unicodeCase != 0) }

func (f Flags) fold(r rune) rune {
	if f.folds(r) {
		return unicode.ToLower(unicode.ToUpper(r))
	}
	return r
}

func (p *parser) single(want rune) set {
	flags := p.Flags
	want = flags.fold(want)
	return func(r rune) bool { return flags.fold(r) == want }
}

// class reads what follows an opening bracket. Negation applies to the whole of it, intersections included.
func (p *parser) class() set {
	defer p.nest()()
	negated := p.raw(0) == '^' && p.take('^')
	in := set(func(rune) bool { return true })
	var members []set
	intersect := func() {
		if len(members) > 0 {
			in, members = in.and(anyOf(members...)), nil
		}
	}
	for first := true; first || !p.take(']'); first = false {
		switch {
		case p.peek() == eof:
			p.fail(len(p.pattern)-1, "Unclosed character class")
		case p.take('['):
			members = append(members, p.class())
		case p.peek() == '&' && p.raw(1) == '&':
			p.at += 2
			intersect()
		default:
			members = append(members, p.member())
		}
	}
	if intersect(); negated {
		return in.not()
	}
	return in
}

// member reads a character, a range or a predefined class.
func (p *parser) member() set {
	lo := p.next()
	if lo == '\\' {
		if in := p.classEscape(); in != nil {
			return in
		}
		lo = p.characterEscape()
	}
	if p.peek() != '-' || p.raw(1) == ']' || p.raw(1) == '[' {
		return p.single(lo)
	}
	p.at++
	hi := p.next()
	if hi == '\\' {
		if hi = eof; p.classEscape() == nil {
			hi = p.characterEscape()
		}
	}
	if hi < lo {
		p.fail(p.at-1, "Illegal character range")
	}
	in, flags := span(lo, hi), p.Flags
	return func(r rune) bool { return in(r) || flags.folds(r) && (in(unicode.ToUpper(r)) || in(flags.fold(r))) }
}
