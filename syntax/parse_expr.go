package syntax

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
)

// expr parses an expression. If the parser halts in it, all of it becomes a BadExpr.
func (p *parser) expr() Expr {
	start, outer := p.start(), p.descend()
	x := p.conditional()
	if op, n, assigns := p.operator(); assigns {
		span := p.take(n)
		value := p.expr()
		x = &Assign{p.from(start), x, op, span, value}
	}
	p.ascend(outer)
	return p.orBad(x, start)
}

func (p *parser) orBad(x Expr, start int32) Expr {
	if p.halted() {
		return &BadExpr{p.from(start)}
	}
	return x
}

var (
	binaryOps = [...]Op{
		scan.OrOr: OrOr, scan.AndAnd: AndAnd, scan.Or: Or, scan.Xor: Xor, scan.And: And, scan.Eq: Eq, scan.Ne: Ne,
		scan.Lt: Lt, scan.Le: Le, scan.Shl: Shl, scan.Add: Add, scan.Sub: Sub, scan.Mul: Mul, scan.Div: Div, scan.Rem: Rem,
	}
	assignOps = [...]Op{
		scan.Assign: NoOp, scan.OrAssign: Or, scan.XorAssign: Xor, scan.AndAssign: And, scan.ShlAssign: Shl,
		scan.AddAssign: Add, scan.SubAssign: Sub, scan.MulAssign: Mul, scan.DivAssign: Div, scan.RemAssign: Rem,
	}
	prefixOps = [...]Op{
		scan.Add: Plus, scan.Sub: Neg, scan.Not: Not, scan.Tilde: Complement, scan.Inc: PreInc, scan.Dec: PreDec,
	}
)

// operator returns the binary or assignment operator that comes next, if any, and the number of its tokens.
func (p *parser) operator() (op Op, n int, assigns bool) {
	switch {
	case p.tok == scan.Gt:
		for n = 1; n < 3 && p.peek(n) == scan.Gt && p.joined(p.at+n); {
			n++
		}
		op = [...]Op{Gt, Shr, Ushr}[n-1]
		switch {
		case p.peek(n) != scan.Assign || !p.joined(p.at+n):
			return op, n, false
		case op == Gt:
			return Ge, 2, false
		}
		return op, n + 1, true
	case int(p.tok) < len(binaryOps):
		return binaryOps[p.tok], 1, false
	case int(p.tok) < len(assignOps):
		return assignOps[p.tok], 1, true
	}
	return NoOp, 0, false
}

// take consumes n tokens and returns their span.
func (p *parser) take(n int) diag.Span {
	start := p.start()
	for range n {
		p.next()
	}
	return p.from(start).Span()
}

func (p *parser) conditional() Expr {
	start := p.start()
	x := p.binary(OrOr.precedence())
	if p.tok != scan.Question {
		return x
	}
	outer := p.descend()
	c := &Conditional{Cond: x, Question: p.next(), Then: p.expr()}
	p.want(scan.Colon)
	c.Else = p.conditional()
	c.Extent = p.from(start)
	p.ascend(outer)
	p.grow()
	return c
}

// binary parses operands joined by operators of at least the given precedence.
func (p *parser) binary(precedence int) Expr {
	start := p.start()
	x := p.unary()
	for {
		if p.tok == scan.Instanceof && Lt.precedence() >= precedence {
			x = p.instanceOf(x)
		} else if op, n, assigns := p.operator(); !assigns && op.precedence() >= precedence {
			span, outer := p.take(n), p.descend()
			y := p.binary(op.precedence() + 1)
			p.ascend(outer)
			x = &Binary{p.from(start), x, op, span, y}
		} else {
			return x
		}
		p.grow()
	}
}

func (p *parser) instanceOf(x Expr) Expr {
	test := &InstanceOf{X: x, Keyword: p.next()}
	modifiers := Modifiers{Extent: Extent{Start: p.start()}}
	if first := p.skipAnnotations(p.at); first == p.at || p.kind(first) == scan.Final || p.kind(p.skipType(first)) == scan.Ident {
		modifiers = p.modifiers() // Without a variable, annotations belong to the type.
	}
	test.Type = p.typ()
	if p.tok == scan.LParen {
		p.newerJava("a record pattern")
	}
	if p.tok == scan.Ident || modifiers.Flags != 0 {
		name := p.name()
		test.Binding = &Param{Extent: p.from(modifiers.Start), Modifiers: modifiers, Type: test.Type, Name: name}
	}
	test.Extent = p.from(x.Span().Start)
	return test
}

func (p *parser) newerJava(feature string) {
	p.fail(codeNewerJava, p.span(), "%s needs Java 21, and Batak Java is based on Java 17", feature)
}

func (p *parser) unary() Expr {
	start := p.start()
	switch {
	case p.tok == scan.Sub && p.text.IsDecimalInteger(p.tokens[p.at+1]):
		p.next()
		return p.postfix(p.number(start, true))
	case int(p.tok) < len(prefixOps) && prefixOps[p.tok] != NoOp:
		op := prefixOps[p.tok]
		span := p.next()
		x := p.operand()
		return &Unary{p.from(start), op, span, x}
	case p.tok == scan.LParen && p.atLambdaParams(),
		p.tok == scan.Ident && p.peek(1) == scan.Arrow && p.nesting != p.labelNesting:
		return p.lambda()
	case p.tok == scan.LParen && p.atCast():
		return p.cast()
	}
	return p.postfix(p.primary())
}

// operand parses what a prefix operator or a cast applies to.
func (p *parser) operand() Expr {
	outer := p.descend()
	x := p.unary()
	p.ascend(outer)
	return x
}

func (p *parser) cast() Expr {
	start := p.open(scan.LParen).Start
	c := &Cast{Type: p.typ()}
	if p.got(scan.And) {
		c.Bounds = separated(p, scan.And, p.typ)
	}
	p.close(scan.RParen)
	c.X = p.operand()
	c.Extent = p.from(start)
	return c
}

func (p *parser) lambda() Expr {
	start := p.start()
	l := &Lambda{}
	if p.tok == scan.Ident {
		l.Params = []*Param{p.lambdaParam()}
	} else {
		l.Params = parenthesized(p, p.lambdaParam)
	}
	p.checkVarargs(l.Params)
	mixed := false
	for _, param := range l.Params {
		mixed = mixed || paramStyle(param) != paramStyle(l.Params[0])
	}
	if mixed {
		p.errorf(codeParameterForm, p.from(start).Span(), "a lambda's parameters must all have a type, all have `var`, or all have neither")
	}
	l.Arrow = p.want(scan.Arrow)
	if p.tok == scan.LBrace {
		l.Body = p.block()
	} else {
		l.Body = p.expr()
	}
	if l.Extent = p.from(start); mixed {
		return &BadExpr{l.Extent}
	}
	return l
}

func (p *parser) lambdaParam() *Param {
	if k := p.peek(1); p.tok == scan.Ident && (k == scan.Comma || k == scan.RParen || k == scan.Arrow) {
		name := p.name()
		return &Param{Extent: name.Extent, Modifiers: Modifiers{Extent: Extent{name.Start, name.Start}}, Name: name}
	}
	return p.param(p.localType, false)
}

// paramStyle tells apart the three ways to write a lambda's parameter.
func paramStyle(param *Param) (style struct{ untyped, inferred bool }) {
	style.untyped = param.Type == nil
	_, style.inferred = param.Type.(*VarType)
	return style
}

// initializer parses the value of a variable, or an element of an array.
func (p *parser) initializer() Expr {
	if p.tok != scan.LBrace {
		return p.expr()
	}
	start := p.start()
	return p.orBad(p.arrayInit(p.initializer), start)
}

func (p *parser) arrayInit(element func() Expr) *ArrayInit {
	start := p.open(scan.LBrace).Start
	init := &ArrayInit{}
	if p.tok == scan.Comma && p.peek(1) == scan.RBrace {
		p.next()
	}
	for p.inBraces() {
		init.Elems = append(init.Elems, element())
		if !p.got(scan.Comma) && p.tok != scan.RBrace {
			p.expected("`,` or `}`")
		}
	}
	if p.resume() {
		// The '}' must not be left to end the block round the statement.
		for p.inBraces() && p.tok != scan.Semi {
			p.skip()
		}
		p.got(scan.RBrace)
		p.stop()
	}
	p.close(scan.RBrace)
	init.Extent = p.from(start)
	return init
}
