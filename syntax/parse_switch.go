package syntax

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
)

// switchParts parses a switch statement, or a switch expression.
func (p *parser) switchParts(isExpr bool) (selector Expr, cases []*Case, closer diag.Span) {
	p.next()
	selector = p.condition()
	p.open(scan.LBrace)
	cases = p.cases(isExpr)
	return selector, cases, p.closeBrace()
}

func (p *parser) cases(isExpr bool) (cases []*Case) {
	mixed := false
	for p.inBraces() {
		if p.tok != scan.Case && p.tok != scan.Default {
			first := p.at
			if p.atMethod() && p.unclosedBraces() > 0 {
				break // the block round the switch reports the missing brace
			}
			p.unexpected("`case`, `default` or `}`")
			p.recoverItem(first)
			p.statements(true)
			continue
		}
		c := p.switchCase(isExpr)
		if c == nil {
			continue
		}
		if !mixed && len(cases) > 0 && (c.Body == nil) != (cases[0].Body == nil) {
			mixed = true
			p.errorf(codeMixedCases, c.Span(), "a switch cannot mix cases with `:` and cases with `->`")
			p.damage++
		}
		cases = append(cases, c)
	}
	return cases
}

// switchCase returns nil for a case with an error in its labels.
func (p *parser) switchCase(isExpr bool) *Case {
	first, start := p.at, p.start()
	c := &Case{}
	if !p.got(scan.Default) {
		p.next()
		outer := p.labelNesting
		p.labelNesting = p.nesting
		c.Labels = separated(p, scan.Comma, p.caseLabel)
		p.labelNesting = outer
	}
	switch {
	case p.got(scan.Colon):
		c.Stmts = p.statements(true)
	case p.got(scan.Arrow):
		c.Body = p.ruleBody(isExpr, first)
	default:
		p.expected("`:` or `->`")
		p.recoverItem(first)
		p.statements(true)
		return nil
	}
	c.Extent = p.from(start)
	return c
}

func (p *parser) caseLabel() Expr {
	if p.tok == scan.Default {
		p.newerJava("`default` among a case's labels")
	} else if end := p.skipType(p.at); p.kind(end) == scan.Ident && !p.tokens[end].NewLine {
		p.newerJava("a pattern in a `case`")
	}
	start := p.start()
	return p.orBad(p.conditional(), start)
}

// ruleBody parses what follows the "->" of the case that began at token first.
func (p *parser) ruleBody(isExpr bool, first int) Node {
	if isExpr && p.tok != scan.LBrace && p.tok != scan.Throw {
		x := p.expr()
		p.semicolon()
		p.recoverItem(first)
		return x
	}
	s := p.statement()
	switch s.(type) {
	case *Block, *Throw, *ExprStmt:
		return s
	case *BadStmt:
	default:
		p.errorf(codeSyntax, s.Span(), "expected an expression, a block or `throw` after `->`").helpf("put the statement in a block, `{ … }`")
		p.damage++
	}
	if isExpr {
		return &BadExpr{Extent(s.Span())}
	}
	return &BadStmt{Extent(s.Span())}
}
