package fj

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/scan"
)

// Type reads a type.
func (p *Parser) Type() TypeExpr {
	p.nesting++
	defer func() { p.nesting-- }()
	p.limit(p.nesting, MaxNesting+1, "more than %d levels of nesting")
	if t := p.primitiveType(); t != nil {
		return t
	}
	if hook := p.calculus.Grammar.Type; hook != nil {
		return hook(p)
	}
	return p.Ref()
}

// Ref reads the name of a class, or of another declaration that is a type.
func (p *Parser) Ref() *Ref {
	return p.RefTo(append([]Kind{ClassKind}, p.calculus.Grammar.TypeKinds...)...)
}

// RefTo reads C or [n]N.C, or the stored form [n]package:namespace.C, and enters it for resolution as one of kinds.
func (p *Parser) RefTo(kinds ...Kind) *Ref {
	ref, start := &Ref{Pos: p.Here(), kinds: kinds}, p.at
	if p.Peek(1) != scan.Number || !p.Got(scan.LBracket) {
		ref.Class.Name = p.Name("the name of " + kinds[0].withArticle()).Text
		if p.Peek(0) == scan.Dot && p.Peek(1) == scan.Ident {
			p.Abandon(ref.Errorf(codeSyntax, "the name of a package needs a major before it").Helpf("write `[1]%s.%s`, with the major that you mean", ref.Class.Name, p.Word(1)))
		}
	} else {
		ref.major = p.Major()
		p.Want(scan.RBracket)
		path, origin := p.packageName().Text, ""
		if p.Got(scan.Colon) {
			origin, path = path, p.packageName().Text
		}
		for p.Got(scan.Dot) {
			path += "." + p.Name("the name of a class").Text
		}
		dot := strings.LastIndexByte(path, '.')
		if ref.qualifier, ref.Class.Name = origin, path[dot+1:]; origin == "" && dot >= 0 {
			ref.qualifier = path[:dot]
		} else if origin == "" {
			p.Abandon(p.From(ref.Pos).Errorf(codeSyntax, "a major needs a package and a class after it").Helpf("write `[%d]Package.%s`", ref.major, path))
		}
	}
	ref.Pos = p.From(ref.Pos)
	p.site.refs = append(p.site.refs, ref)
	p.edits = append(p.edits, edit{from: start, to: p.at, ref: ref, hidden: p.Bindings(ref.Class.Name) > 0})
	return ref
}

// packageName reads a name such as json-lib.v2, whose tokens touch.
func (p *Parser) packageName() Name {
	start := p.Here()
	isPart := func(ahead int) bool { return p.Peek(ahead) == scan.Ident || p.Peek(ahead) == scan.Number }
	touches := func(ahead int) bool { return p.token(ahead-1).Span.End == p.token(ahead).Span.Start }
	if !isPart(0) {
		p.Expected("the name of a package")
	}
	var text strings.Builder
	for more := true; more; {
		text.WriteString(p.file.Text(p.token(0)))
		p.at++
		joins := p.Peek(0) == scan.Dot || p.Peek(0) == scan.Sub
		more = touches(0) && (isPart(0) || joins && isPart(1) && touches(1))
	}
	return Name{p.From(start), text.String()}
}

// Term reads a term.
func (p *Parser) Term() Term {
	p.depth++
	defer func() { p.depth-- }()
	p.limit(p.depth, maxTerms, "more than %d levels of nesting")
	if hook := p.calculus.Grammar.Term; hook != nil {
		return hook(p)
	}
	return p.Conditional()
}

// Unary reads a cast, or anything that binds more tightly.
func (p *Parser) Unary() Term {
	p.nesting++
	defer func() { p.nesting-- }()
	p.limit(p.nesting, MaxNesting, "more than %d levels of nesting")
	if t := p.offer(p.calculus.Grammar.Prefix); t != nil {
		return t
	}
	if t := p.signed(); t != nil {
		return t
	}
	start := p.Here()
	if p.atCast() {
		p.Want(scan.LParen)
		target := p.Type()
		p.Want(scan.RParen)
		operand := p.Unary()
		return &Cast{p.From(start), target, operand}
	}
	t := p.primary()
	for p.Got(scan.Dot) {
		p.Link()
		t = p.selector(start, t)
	}
	return t
}

func (p *Parser) selector(start Pos, receiver Term) Term {
	if hook := p.calculus.Grammar.Selector; hook != nil {
		if t := hook(p, start, receiver); t != nil {
			return t
		}
	}
	member := &Member{Name: p.Name("the name of a field or a method")}
	if p.Peek(0) != scan.LParen {
		return &Select{p.From(start), receiver, member}
	}
	args := List(p, p.Term)
	return &Call{p.From(start), receiver, member, args}
}

func (p *Parser) offer(hook func(*Parser) Term) Term {
	if hook == nil {
		return nil
	}
	return hook(p)
}

// atCast tells (C) t from (x): where the brackets hold one name, only a cast has the start of a term after them.
func (p *Parser) atCast() bool {
	switch {
	case p.Peek(0) != scan.LParen:
		return false
	case p.Peek(1) == scan.LBracket && p.calculus.Grammar.Primary == nil:
		return true
	case p.AtName(1) && p.Peek(2) == scan.RParen:
		return p.atTerm(3)
	case p.Peek(1) != scan.Ident && p.Peek(1) != scan.LBracket, p.Word(1) == "new", p.Peek(2) == scan.Dot:
		return false
	}
	return p.Looks(func() bool { return p.Got(scan.LParen) && p.Type() != nil && p.Got(scan.RParen) })
}

func (p *Parser) atTerm(ahead int) bool {
	switch p.Peek(ahead) {
	case scan.LParen:
		return true
	case scan.Number, scan.StringLit, scan.TextBlock, scan.Not, scan.LBracket:
		return p.calculus.Grammar.Primitives
	}
	return p.Word(ahead) != "" && !p.atLocation(ahead) && !slices.Contains(p.calculus.Grammar.Infix, p.Word(ahead))
}

func (p *Parser) atLocation(ahead int) bool {
	return p.Word(ahead) == "in" && p.Word(ahead+1) == "version"
}

func (p *Parser) created() TypeExpr {
	if hook := p.calculus.Grammar.Created; hook != nil {
		return hook(p)
	}
	return p.RefTo(ClassKind)
}

func (p *Parser) primary() Term {
	if t := p.offer(p.calculus.Grammar.Primary); t != nil {
		return t
	}
	if t := p.literal(); t != nil {
		return t
	}
	start := p.Here()
	switch {
	case p.GotWord("this"):
		return &Var{Name{start, "this"}}
	case p.GotWord("new"):
		class := p.created()
		if p.Peek(0) == scan.LBracket {
			p.Abandon(p.calculus.Beyond(p.Here(), "arrays"))
		}
		args := List(p, p.Term)
		if p.Peek(0) == scan.LBrace {
			p.Lacks("anonymous classes")
		}
		return &New{p.From(start), class, args}
	case p.Peek(0) == scan.LParen && p.Peek(1) == scan.RParen && p.Peek(2) == scan.Arrow:
		p.Lacks("lambdas")
	case p.Got(scan.LParen):
		t := p.Term()
		p.Want(scan.RParen)
		return t
	case p.Word(0) == "super":
		p.Lacks("`super` outside a constructor")
	case p.Peek(0) == scan.LBracket && p.Peek(1) == scan.Number:
		p.Lacks("static members")
	}
	name := p.Name("a term")
	if p.Peek(0) == scan.LParen {
		p.unlessJava(p.calculus.Beyond(name.Pos, "calls without a receiver").Helpf("or write `this.%s(…)`", name.Text))
	}
	return &Var{name}
}
