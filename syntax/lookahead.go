package syntax

import "github.com/batak-lang/batak/internal/java/scan"

// The skip functions look ahead without building anything. Each takes the index of a token and returns the index
// after the construct that starts there, or nowhere. They accept a little more than the grammar does.
const nowhere = -2

func (p *parser) skipType(i int) int {
	i = p.skipAnnotations(i)
	if p.kind(i).IsPrimitive() {
		return p.skipDims(i + 1)
	}
	if p.isMajor(i) {
		i += 3
	}
	for p.kind(i) == scan.Ident {
		if i++; p.kind(i) == scan.Lt {
			i = p.skipTypeArgs(i)
		}
		if p.kind(i) != scan.Dot || p.kind(i+1) != scan.Ident && p.kind(i+1) != scan.At {
			return p.skipDims(i)
		}
		i = p.skipAnnotations(i + 1)
	}
	return nowhere
}

func (p *parser) skipDims(i int) int {
	for {
		j := p.skipAnnotations(i)
		if p.kind(j) != scan.LBracket || p.kind(j+1) != scan.RBracket {
			return i
		}
		i = j + 2
	}
}

// skipTypeArgs finds the '>' that matches a '<'. It remembers the answer for each deeply nested '<' on the way,
// or a<b, a<b, … would take quadratic time.
func (p *parser) skipTypeArgs(i int) int {
	if end, ok := p.angleClosers[i]; ok {
		return end
	}
	const shallow = 8
	open := make([]int, 0, shallow)
	pop := func(end int) {
		if len(open) > shallow {
			if p.angleClosers == nil {
				p.angleClosers = map[int]int{}
			}
			p.angleClosers[open[len(open)-1]] = end
		}
		open = open[:len(open)-1]
	}
	for ; ; i++ {
		i = p.skipAnnotations(i)
		switch k := p.kind(i); {
		case k == scan.Lt:
			open = append(open, i)
		case k == scan.Gt:
			if pop(i + 1); len(open) == 0 {
				return i + 1
			}
		case p.isMajor(i):
			i += 2
		case !mayBeInTypeArgs(k):
			for len(open) > 0 {
				pop(nowhere)
			}
			return nowhere
		}
	}
}

func mayBeInTypeArgs(k scan.Kind) bool {
	switch k {
	case scan.Ident, scan.Dot, scan.Comma, scan.Question, scan.Extends, scan.Super, scan.And, scan.LBracket, scan.RBracket:
		return true
	}
	return k.IsPrimitive()
}

func (p *parser) skipAnnotations(i int) int {
	for p.kind(i) == scan.At && p.kind(i+1) != scan.Interface {
		if i++; p.isMajor(i) {
			i += 3
		}
		for i++; p.kind(i) == scan.Dot; {
			i += 2
		}
		if p.kind(i) == scan.LParen {
			i = p.skipParens(i)
		}
	}
	return i
}

// skipParens gives up at a '}' that closes a block round the parentheses.
func (p *parser) skipParens(i int) int {
	for parens, braces := 0, 0; braces >= 0 && p.kind(i) != halt; i++ {
		switch p.kind(i) {
		case scan.LParen:
			parens++
		case scan.RParen:
			if parens--; parens == 0 {
				return i + 1
			}
		case scan.LBrace:
			braces++
		case scan.RBrace:
			braces--
		}
	}
	return nowhere
}

func (p *parser) skipModifiers(i int) int {
	for {
		i = p.skipAnnotations(i)
		flag, n := p.modifierAt(i)
		if flag == 0 {
			return i
		}
		i += n
	}
}

// isMajor reports whether "[n]" and a name start at token i.
func (p *parser) isMajor(i int) bool {
	return p.kind(i) == scan.LBracket && p.kind(i+1) == scan.Number && p.kind(i+2) == scan.RBracket &&
		(p.kind(i+3) == scan.Ident || p.inInterface)
}

func (p *parser) atMajor() bool { return p.isMajor(p.at) }

// isClass reports whether the keyword of a class declaration is at token i.
func (p *parser) isClass(i int) bool {
	switch p.kind(i) {
	case scan.Class, scan.Interface, scan.Enum:
		return true
	case scan.At:
		return p.kind(i+1) == scan.Interface
	}
	return p.kind(i+1) == scan.Ident && p.isWord(i, "record")
}

// atVariable reports whether a type and a name come next.
func (p *parser) atVariable() bool {
	end := p.skipType(p.at)
	switch k := p.kind(end); {
	case k == scan.Ident || k == scan.Underscore:
		return true
	case k == scan.Dot || k == scan.ColonColon:
		return false
	case end == nowhere:
		// No statement starts with a comparison, so this is a type whose arguments have a mistake.
		return p.tok == scan.Ident && p.peek(1) == scan.Lt && p.peek(2) != scan.Number
	}
	// The name is wrong or missing, but the type is plain to see.
	last := p.kind(end - 1)
	return last != scan.Ident || p.kind(end).IsKeyword() && p.kind(end+1) == scan.Assign
}

// atMethod reports whether what comes next can only be the header of a method or of a constructor.
func (p *parser) atMethod() bool {
	name := p.skipModifiers(p.at)
	if p.isClass(name) {
		return false
	}
	if p.kind(name) == scan.Lt {
		name = p.skipTypeArgs(name)
	}
	if p.kind(name+1) != scan.LParen || name == p.at {
		name = p.skipType(name)
	}
	if p.kind(name) != scan.Ident || p.kind(name+1) != scan.LParen {
		return false
	}
	after := p.kind(p.skipParens(name + 1))
	return after == scan.LBrace || after == scan.Throws
}

// atLambdaParams reports whether the current '(' starts a lambda.
func (p *parser) atLambdaParams() bool {
	if p.nesting == p.labelNesting {
		return false
	}
	first := p.skipAnnotations(p.at + 1)
	if k := p.kind(first); k == scan.RParen || k == scan.Final || k == scan.Underscore {
		return k != scan.RParen || p.kind(first+1) == scan.Arrow
	}
	switch end := p.skipType(first); p.kind(p.skipAnnotations(end)) {
	case scan.Ident, scan.Ellipsis, scan.Comma, scan.This, scan.Underscore:
		return p.kind(p.skipParens(p.at)) == scan.Arrow
	case scan.RParen:
		return p.kind(end+1) == scan.Arrow
	}
	return false
}

// atCast reports whether the current '(' starts a cast (JLS 15.16).
func (p *parser) atCast() bool {
	end := p.skipType(p.at + 1)
	for p.kind(end) == scan.And {
		end = p.skipType(end + 1)
	}
	if p.kind(end) != scan.RParen {
		return false
	}
	if p.kind(end-1) != scan.Ident {
		return true // it is no expression
	}
	switch k := p.kind(end + 1); k {
	case scan.Ident, scan.Number, scan.CharLit, scan.StringLit, scan.TextBlock, scan.True, scan.False, scan.Null,
		scan.LParen, scan.Not, scan.Tilde, scan.This, scan.Super, scan.New, scan.Switch:
		return true
	default:
		return k.IsPrimitive() || p.isMajor(end+1)
	}
}

// atTypeOperand reports whether the name that starts an expression is a type by its form alone:
// C.class, C.this, C.super.m(), C::new, C<T>::m, C[]::m.
func (p *parser) atTypeOperand() bool {
	end := p.skipType(p.at)
	switch p.kind(end) {
	case scan.ColonColon:
		return p.kind(end-1) != scan.Ident || p.kind(end+1) == scan.New
	case scan.Dot:
		k := p.kind(end + 1)
		return k == scan.Class || k == scan.This || k == scan.Super && p.kind(end+2) != scan.LParen
	}
	return false
}
