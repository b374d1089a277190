package fj

import "github.com/batak-lang/batak/internal/java/scan"

// primitiveType reads int, boolean or String if one is next, and otherwise returns nil.
func (p *Parser) primitiveType() TypeExpr {
	at, t := p.Here(), Primitive(p.Word(0))
	if p.advanceIf(p.calculus.Grammar.Primitives && (t == Int || t == Boolean || t == String) && !p.AtTypeVariable()) {
		return &Known{at, t}
	}
	return nil
}

// Conditional reads c ? a : b, or anything that binds more tightly.
func (p *Parser) Conditional() Term {
	start := p.Here()
	test := p.binary(Ternary)
	if !p.calculus.Grammar.Primitives || !p.Got(scan.Question) {
		return test
	}
	p.Link()
	then := p.Term()
	p.Want(scan.Colon)
	otherwise := p.Conditional()
	return &Conditional{Pos: p.From(start), Test: test, Then: then, Else: otherwise}
}

// binary reads operands, and the operators between them that bind more tightly than above.
func (p *Parser) binary(above Precedence) Term {
	start := p.Here()
	left := p.offer(p.calculus.Grammar.Operand)
	if left == nil {
		left = p.Unary()
	}
	for op, width := p.operator(); op.precedence() > above; op, width = p.operator() {
		p.Link()
		p.at += width
		right := p.binary(op.precedence())
		left = &Binary{p.From(start), op, left, right}
	}
	return left
}

// operator returns the symbol that is next, and the number of its tokens.
func (p *Parser) operator() (op Operator, width int) {
	switch {
	case !p.calculus.Grammar.Primitives:
		return "", 0
	case p.Peek(0) == scan.Gt && p.Peek(1) == scan.Assign && p.token(0).Span.End == p.token(1).Span.Start:
		return ">=", 2
	}
	return Operator(p.Peek(0).String()), 1
}

// signed reads a term that begins with - or !, and otherwise returns nil.
func (p *Parser) signed() Term {
	start := p.Here()
	op, _ := p.operator()
	if !p.advanceIf(op == "-" || op == "!") {
		return nil
	}
	if op == "-" && p.Peek(0) == scan.Number {
		return p.number(start, true)
	}
	operand := p.Unary()
	return &Unary{p.From(start), op, operand}
}

// literal reads one if it is next, and otherwise returns nil.
func (p *Parser) literal() Term {
	switch at := p.Here(); {
	case !p.calculus.Grammar.Primitives:
	case p.GotWord("true"):
		return &BoolValue{at, true}
	case p.GotWord("false"):
		return &BoolValue{at, false}
	case p.Peek(0) == scan.Number:
		return p.number(at, false)
	case p.Peek(0) == scan.CharLit:
		p.Abandon(p.calculus.Beyond(at, javaName("char")))
	case p.Peek(0) == scan.StringLit, p.Peek(0) == scan.TextBlock:
		units, problem := p.file.Units(p.token(0))
		if problem != nil {
			p.Abandon(problem)
		}
		p.at++
		return flatString(at, units)
	}
	return nil
}

func (p *Parser) number(start Pos, negated bool) Term {
	n, problem := p.file.Number(p.token(0), negated)
	if problem != nil {
		p.Abandon(problem)
	}
	if n.Type != scan.Int {
		p.Abandon(p.calculus.Beyond(p.Here(), javaName(n.Type.String())))
	}
	p.at++
	return &IntValue{p.From(start), int32(n.Int)}
}

// atPrimitiveToken reports whether the next token is one that the primitive types bring to this calculus.
func (p *Parser) atPrimitiveToken() bool {
	switch p.Peek(0) {
	case scan.Number, scan.StringLit, scan.TextBlock, scan.Question, scan.Not:
		return p.calculus.Grammar.Primitives
	}
	op, _ := p.operator()
	return op.precedence() != Loosest
}
