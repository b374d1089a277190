package syntax

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
)

func (p *parser) primary() Expr {
	start := p.start()
	switch p.tok {
	case scan.Ident:
		return p.named()
	case scan.Number, scan.CharLit, scan.StringLit, scan.TextBlock, scan.True, scan.False, scan.Null:
		return p.literal()
	case scan.LParen:
		p.open(scan.LParen)
		x := p.expr()
		p.close(scan.RParen)
		return &Paren{p.from(start), x}
	case scan.This, scan.Super:
		if p.peek(1) == scan.LParen {
			return p.constructorCall(start, nil, nil)
		}
		return p.self(start, nil)
	case scan.New:
		return p.creation(start, nil)
	case scan.Switch:
		selector, cases, closer := p.switchParts(true)
		return &SwitchExpr{p.from(start), selector, cases, closer}
	case scan.Lt:
		if k := p.kind(p.skipTypeArgs(p.at)); k == scan.This || k == scan.Super {
			return p.constructorCall(start, nil, p.typeArgs())
		}
	}
	switch {
	case p.atMajor():
		return p.named()
	case (p.tok.IsPrimitive() || p.tok == scan.At) && p.atTypeOperand():
		return p.typeOperand()
	}
	p.unexpected("an expression")
	return &BadExpr{p.from(start)}
}

// named parses a primary that starts with a name.
func (p *parser) named() Expr {
	start := p.start()
	if p.peek(1) == scan.LParen {
		return p.call(start, &Call{Name: p.name()})
	}
	if p.atTypeOperand() {
		return p.typeOperand()
	}
	major, name := p.classMajor(), p.name()
	return &Ident{p.from(start), major, name}
}

// typeOperand parses a primary that starts with a type.
func (p *parser) typeOperand() Expr {
	start := p.start()
	t := p.resultType()
	if p.tok == scan.ColonColon {
		return p.methodRef(start, &MethodRef{Type: p.noVoid(t)})
	}
	p.want(scan.Dot)
	if class, ok := t.(*ClassType); ok && (p.tok == scan.This || p.tok == scan.Super) {
		return p.self(start, class)
	}
	p.want(scan.Class)
	if hasTypeArgs(t) {
		t = p.badType(t, "a class literal cannot have type arguments")
	}
	return &ClassLiteral{p.from(start), t}
}

func hasTypeArgs(t Type) bool {
	switch t := t.(type) {
	case *ArrayType:
		return hasTypeArgs(t.Elem)
	case *ClassType:
		for _, part := range t.Parts {
			if part.Args != nil {
				return true
			}
		}
	}
	return false
}

// self parses this or super.
func (p *parser) self(start int32, qualifier *ClassType) Expr {
	if p.got(scan.This) {
		return &This{p.from(start), qualifier}
	}
	p.next()
	if p.tok != scan.ColonColon && (p.tok != scan.Dot || p.peek(1) == scan.New || p.peek(1) == scan.Super) {
		p.expected("`.` and a member after `super`")
	}
	return &Super{p.from(start), qualifier}
}

func (p *parser) postfix(x Expr) Expr {
	start := x.Span().Start
	for {
		switch p.tok {
		case scan.Dot:
			x = p.selection(start, x)
		case scan.LBracket:
			open, index := p.open(scan.LBracket), p.expr()
			p.close(scan.RBracket)
			x = &Index{p.from(start), x, open, index}
		case scan.ColonColon:
			x = p.methodRef(start, &MethodRef{X: x})
		case scan.Inc, scan.Dec:
			op := PostInc
			if p.tok == scan.Dec {
				op = PostDec
			}
			span := p.next()
			x = &Unary{p.from(start), op, span, x}
		default:
			return x
		}
		p.grow()
	}
}

// selection parses a '.' and what follows it.
func (p *parser) selection(start int32, x Expr) Expr {
	dot := p.next()
	if p.tok == scan.New {
		return p.creation(start, x)
	}
	typeArgs := p.typeArgs()
	if p.tok == scan.Super {
		return p.constructorCall(start, x, typeArgs)
	}
	name := p.name()
	if p.tok == scan.LParen || typeArgs != nil {
		return p.call(start, &Call{X: x, Dot: dot, TypeArgs: typeArgs, Name: name})
	}
	return &Select{p.from(start), x, dot, name}
}

func (p *parser) args() (open diag.Span, args []Expr) {
	open = p.span()
	return open, parenthesized(p, p.expr)
}

func (p *parser) call(start int32, c *Call) Expr {
	c.Open, c.Args = p.args()
	c.Extent = p.from(start)
	return c
}

func (p *parser) constructorCall(start int32, outer Expr, typeArgs []Type) Expr {
	c := &ConstructorCall{Outer: outer, TypeArgs: typeArgs, Super: p.tok == scan.Super}
	c.Keyword = p.next()
	c.Open, c.Args = p.args()
	c.Extent = p.from(start)
	return c
}

func (p *parser) methodRef(start int32, ref *MethodRef) Expr {
	ref.Colons, ref.TypeArgs = p.next(), p.typeArgs()
	if p.tok == scan.New {
		ref.Name = p.word()
		if ref.Type == nil {
			ref.X, ref.Type = nil, p.asType(ref.X)
		}
	} else {
		ref.Name = p.name()
	}
	ref.Extent = p.from(start)
	return ref
}

// asType rereads the dotted name before "::<T>new" as a type.
func (p *parser) asType(x Expr) Type {
	switch x := x.(type) {
	case *Ident:
		return &ClassType{Extent: x.Extent, Major: x.Major, Parts: []TypePart{{Name: x.Name}}}
	case *Select:
		if t, ok := p.asType(x.X).(*ClassType); ok {
			t.Extent, t.Parts = x.Extent, append(t.Parts, TypePart{Name: x.Name})
			return t
		}
	default:
		p.errorf(codeSyntax, x.Span(), "expected a class before `::new`, found an expression")
	}
	return &BadType{Extent(x.Span())}
}

// creation parses what starts with new.
func (p *parser) creation(start int32, outer Expr) Expr {
	n := &New{Outer: outer, Keyword: p.next(), TypeArgs: p.typeArgs()}
	mayBeArray := outer == nil && n.TypeArgs == nil
	if mayBeArray && p.kind(p.skipAnnotations(p.at)).IsPrimitive() {
		return p.arrayCreation(start, p.elementType())
	}
	typeStart := p.start()
	n.Type = p.classType(typeStart, p.annotations(), true)
	if mayBeArray && (p.tok == scan.LBracket || p.tok == scan.At) {
		if n.Type.Parts[len(n.Type.Parts)-1].Diamond {
			p.fail(codeArrayCreation, n.Type.Span(), "an array cannot be created with `<>`")
		}
		return p.arrayCreation(start, n.Type)
	}
	if outer != nil && (len(n.Type.Parts) > 1 || n.Type.Major != nil) {
		p.fail(codeSyntax, n.Type.Span(), "expected the simple name of an inner class after `.new`")
	}
	n.Open, n.Args = p.args()
	if p.tok == scan.LBrace {
		n.Body = p.classBody(&ClassDecl{})
	}
	n.Extent = p.from(start)
	return n
}

func (p *parser) arrayCreation(start int32, elem Type) Expr {
	n := &NewArray{}
	var dims [][]*Annotation
	for len(dims) == 0 || p.tok == scan.LBracket || p.tok == scan.At {
		dims = append(dims, p.annotations())
		p.open(scan.LBracket)
		if p.tok != scan.RBracket {
			if len(n.Lengths) < len(dims)-1 {
				p.fail(codeArrayCreation, p.span(), "a length cannot follow an empty `[]`")
			}
			n.Lengths = append(n.Lengths, p.expr())
		}
		p.close(scan.RBracket)
	}
	n.Type = p.arrayOf(elem, dims)
	switch {
	case p.tok == scan.LBrace && n.Lengths != nil:
		p.fail(codeArrayCreation, p.span(), "a new array takes a length or its elements, not both").helpf("leave the brackets empty")
	case p.tok == scan.LBrace:
		n.Init = p.arrayInit(p.initializer)
	case n.Lengths == nil:
		p.fail(codeArrayCreation, n.Type.Span(), "a new array needs a length in its first brackets, or its elements in braces")
	}
	n.Extent = p.from(start)
	return n
}

func (p *parser) literal() Expr {
	t := p.tokens[p.at]
	if t.Kind == scan.Number {
		return p.number(t.Span.Start, false)
	}
	lit := &Literal{Extent: Extent(p.next())}
	switch t.Kind {
	case scan.Null:
		lit.Kind = NullLit
	case scan.False:
		lit.Kind = BoolLit
	case scan.True:
		lit.Kind, lit.Int = BoolLit, 1
	default:
		units, err := p.text.Units(t)
		switch {
		case err != nil:
			p.report(err)
			return &BadExpr{lit.Extent}
		case t.Kind == scan.CharLit:
			lit.Kind, lit.Int = CharLit, int64(units[0])
		default:
			lit.Kind, lit.Units = StringLit, units
		}
	}
	return lit
}

// number parses a number, whose minus sign at start has been consumed if it is negated.
func (p *parser) number(start int32, negated bool) Expr {
	value, err := p.text.Number(p.tokens[p.at], negated)
	p.next()
	if err != nil {
		p.report(err)
		return &BadExpr{p.from(start)}
	}
	kind := [...]LiteralKind{scan.Int: IntLit, scan.Long: LongLit, scan.Float: FloatLit, scan.Double: DoubleLit}[value.Type]
	return &Literal{Extent: p.from(start), Kind: kind, Int: value.Int, Float: value.Float}
}
