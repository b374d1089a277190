package regex

import (
	"fmt"
	"strings"
)

const eof = -1

type parser struct {
	*Regexp
	pattern    []rune
	at         int
	depth      int
	references int           // how many back references have been read
	loops      []*quantifier // those that lie in no other loop and in no look-behind
	character  func(name string) func(rune) bool
}

func (p *parser) fail(index int, format string, args ...any) {
	panic(failure{&SyntaxError{fmt.Sprintf(format, args...), index}})
}

func unsupported(what string) {
	panic(failure{fmt.Errorf("%s in a regular expression needs --target jvm", what)})
}

// raw returns the character that lies n ahead.
func (p *parser) raw(n int) rune {
	if p.at+n >= len(p.pattern) {
		return eof
	}
	return p.pattern[p.at+n]
}

// peek returns the next character that is neither a comment nor the space around one.
func (p *parser) peek() rune {
	for inComment := false; p.Flags&comments != 0 && p.raw(0) != eof; p.at++ {
		r := p.raw(0)
		inComment = r == '#' || inComment && !p.Flags.endsLine(r)
		if !inComment && !isSpace(r) {
			break
		}
	}
	return p.raw(0)
}

func (p *parser) next() rune {
	r := p.peek()
	p.at++
	return r
}

func (p *parser) take(r rune) bool {
	if p.peek() != r {
		return false
	}
	p.at++
	return true
}

// nest guards the recursion into a group or a class. The caller defers the result.
func (p *parser) nest() (leave func()) {
	if p.depth++; p.depth > maxDepth {
		panic(failure{ErrTooDeep})
	}
	return func() { p.depth-- }
}

func (p *parser) all() term {
	if p.Flags&canonical != 0 {
		unsupported("CANON_EQ")
	}
	if p.Flags&literal != 0 {
		var terms []term
		for _, r := range p.pattern {
			terms = append(terms, oneOf(p.single(r)))
		}
		return sequence(terms...)
	}
	p.unquote()
	t := p.alternatives()
	if p.peek() == ')' {
		p.fail(p.at-1, "Unmatched closing ')'")
	}
	for _, q := range p.loops {
		q.remember = q.most == unbounded && p.references == 0
	}
	return t
}

// unquote replaces each \Q...\E by escapes.
func (p *parser) unquote() {
	var out []rune
	for quoted := false; p.raw(0) != eof; p.at++ {
		switch r, after := p.raw(0), p.raw(1); {
		case r == '\\' && (quoted && after == 'E' || !quoted && after == 'Q'):
			quoted = !quoted
			p.at++
		case quoted && isDigit(r):
			out = append(out, '\\', 'x', '3', r)
		case quoted && r < 0x80 && !isLetter(r):
			out = append(out, '\\', r)
		case r == '\\' && after != eof:
			out = append(out, r, after)
			p.at++
		default:
			out = append(out, r)
		}
	}
	p.pattern, p.at = out, 0
}

func (p *parser) alternatives() term {
	defer p.nest()()
	var options []term
	for more := true; more; more = p.take('|') {
		var terms []term
		for r := p.peek(); r != eof && r != '|' && r != ')'; r = p.peek() {
			terms = append(terms, p.quantified())
		}
		options = append(options, sequence(terms...))
	}
	return choice(options...)
}

func (p *parser) atom() term {
	switch r, flags := p.next(), p.Flags; r {
	case '(':
		return p.group()
	case '[':
		return oneOf(p.class())
	case '\\':
		return p.escape()
	case '^':
		return assertion(flags.caret)
	case '$':
		return assertion(flags.dollar)
	case '.':
		return oneOf(func(r rune) bool { return flags&dotAll != 0 || !flags.endsLine(r) })
	case '*', '+', '?':
		p.fail(p.at-1, "Dangling meta character '%c'", r)
	case '{':
		p.at-- // Java lets it repeat the empty string.
	default:
		return oneOf(p.single(r))
	}
	return sequence()
}

func (p *parser) quantified() term {
	before := len(p.loops)
	body := p.atom()
	q := quantifier{most: unbounded}
	switch {
	case p.take('*'):
	case p.take('+'):
		q.least = 1
	case p.take('?'):
		q.most = 1
	case p.take('{'):
		q = p.counted()
	default:
		return body
	}
	if q.most > 1 {
		p.loops = append(p.loops[:before], &q)
	}
	if p.take('+') {
		return atomic(q.of(body))
	}
	q.lazy = p.take('?')
	return q.of(body)
}

func (p *parser) counted() quantifier {
	if !isDigit(p.raw(0)) {
		p.fail(p.at, "Illegal repetition")
	}
	least := p.count()
	most := least
	if p.take(',') {
		if most = unbounded; p.peek() != '}' {
			most = p.count()
		}
	}
	if !p.take('}') {
		p.fail(p.at, "Unclosed counted closure")
	}
	if most < least {
		p.fail(p.at-1, "Illegal repetition range")
	}
	return quantifier{least: least, most: most}
}

func (p *parser) count() int {
	var n int64
	for isDigit(p.peek()) {
		if n = n*10 + int64(p.next()-'0'); n > unbounded {
			p.fail(p.at-1, "Illegal repetition range")
		}
	}
	return int(n)
}

// group reads what follows an opening parenthesis.
func (p *parser) group() term {
	outer := p.Flags
	body := func() term {
		t := p.alternatives()
		if !p.take(')') {
			p.fail(len(p.pattern), "Unclosed group")
		}
		p.Flags = outer
		return t
	}
	switch {
	case !p.take('?'):
	case p.take('='):
		return lookAhead(body(), true)
	case p.take('!'):
		return lookAhead(body(), false)
	case p.take('>'):
		return atomic(body())
	case !p.take('<'):
		if p.inlineFlags() == ':' {
			return body()
		}
		if r := p.peek(); strings.ContainsRune("*+?", r) {
			p.atom() // reports that there is nothing to repeat
		}
		return sequence()
	case p.peek() == '=' || p.peek() == '!':
		want, references, loops := p.next() == '=', p.references, p.loops
		t := body()
		p.loops = loops
		if p.references > references {
			p.fail(p.at-2, "Look-behind group does not have an obvious maximum length")
		}
		return lookBehind(t, want, p.pairs)
	default:
		name := p.groupName()
		if p.Names[name] != 0 {
			p.fail(p.at-1, "Named capturing group <%s> is already defined", name)
		}
		p.Names[name] = p.Groups + 1
	}
	p.Groups++
	number := p.Groups
	return capture(body(), number)
}

// inlineFlags applies flags such as "i-s", and returns the ':' or ')' that ends them.
func (p *parser) inlineFlags() rune {
	for on := true; ; {
		r := p.next()
		bit := strings.IndexRune("dixm\x00sucU", r)
		switch {
		case r == ':' || r == ')':
			return r
		case r == '-' && on:
			on = false
			continue
		case r == 'c':
			unsupported("(?c)")
		case r <= 0 || bit < 0:
			p.fail(p.at-1, "Unknown inline modifier")
		}
		flag := Flags(1) << bit
		if flag == unicodeClasses {
			flag |= unicodeCase
		}
		if p.Flags &^= flag; on {
			p.Flags |= flag
		}
	}
}

func (p *parser) groupName() string {
	if !isLetter(p.peek()) {
		p.fail(p.at, "capturing group name does not start with a Latin letter")
	}
	var name []rune
	for isLetter(p.peek()) || isDigit(p.peek()) {
		name = append(name, p.next())
	}
	if !p.take('>') {
		p.fail(p.at, "named capturing group is missing trailing '>'")
	}
	return string(name)
}
