package fej

import (
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/internal/java/scan"
)

func grammar() fj.Grammar {
	return fj.Grammar{
		Keywords:   []string{"expander", "implements", "interface", "of", "peel", "with"},
		Infix:      []string{"with"},
		TypeKinds:  []fj.Kind{fj.InterfaceKind},
		Primitives: true,
		Decl:       parseDecl,
		Header: func(p *fj.Parser, c *fj.Class) {
			p.Extends(c)
			c.Interfaces = p.Interfaces("implements", p.RefTo)
		},
		Type:    parseType,
		Operand: parseWith,
		Prefix:  parsePeel,
	}
}

func parseDecl(p *fj.Parser) fj.Decl {
	switch {
	case p.GotWord("interface"):
		return p.Interface(p.Name("the name of an interface"), p.RefTo)
	case p.GotWord("expander"):
		return parseExpander(p)
	case p.Failed() && p.GotWord("of"): // left over from an expander with an error in its header
		return &expander{blocks: []*block{parseBlock(p)}}
	}
	return nil
}

func parseExpander(p *fj.Parser) *expander {
	d := &expander{Name: p.Name("the name of an expander")}
	p.WantWord("of")
	d.base, d.interfaces = p.Type(), p.Interfaces("implements", p.RefTo)
	p.Block(func() { parseMember(p, d) })
	p.Omit("", func() {
		for p.GotWord("of") {
			d.blocks = append(d.blocks, parseBlock(p))
		}
	})
	return d
}

func parseMember(p *fj.Parser, d *expander) {
	head := p.Binding()
	if p.Peek(0) == scan.LParen {
		d.methods = append(d.methods, p.Method(head))
		return
	}
	if !p.Stored() {
		if p.Peek(0) == scan.Semi {
			p.Abandon(head.Errorf(codeSyntax, "the field %s has no default, and an expander has no constructor to set it", head.Text).
				Helpf("write `=` and a value before the semicolon"))
		}
		p.Omit("", func() {
			p.Want(scan.Assign)
			d.defaults = append(d.defaults, p.Term())
		})
	}
	p.Want(scan.Semi)
	d.fields = append(d.fields, head)
}

func parseBlock(p *fj.Parser) *block {
	b := &block{class: p.RefTo(fj.ClassKind)}
	p.Block(func() {
		head := p.Binding()
		if next := p.Peek(0); next == scan.Assign || next == scan.Semi {
			p.Abandon(head.Errorf(codeBlockAdds, "%s is a field, but an `of` block holds only methods (OOK)", head.Text).
				Helpf("move it to the expander's main body"))
		}
		b.methods = append(b.methods, p.Method(head))
	})
	return b
}

func parseType(p *fj.Parser) fj.TypeExpr {
	start := p.Here()
	var t fj.TypeExpr = p.Ref()
	for p.Got(scan.Xor) {
		p.Link()
		by := p.RefTo(expanderKind)
		t = &expandedExpr{p.From(start), t, by}
	}
	return t
}

func parseWith(p *fj.Parser) fj.Term {
	start := p.Here()
	t := p.Unary()
	for p.GotWord("with") {
		if p.Link(); p.AtName(0) && p.Peek(1) == scan.Dot && p.AtName(2) {
			p.Abandon(p.Here().Errorf(codeSyntax, "a dot cannot follow `with %s`", p.Word(0)).
				Helpf("for a member, write `(… with %s).%s`; for a package's expander, `[1]%[1]s.%s`", p.Word(0), p.Word(2)))
		}
		by := p.RefTo(expanderKind)
		t = &with{p.From(start), t, by}
	}
	return t
}

func parsePeel(p *fj.Parser) fj.Term {
	start := p.Here()
	if !p.GotWord("peel") {
		return nil
	}
	operand := p.Unary()
	return &peel{p.From(start), operand}
}
