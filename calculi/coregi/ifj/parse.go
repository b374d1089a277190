package ifj

import (
	"github.com/batak-lang/batak/calculi/coregi/internal/designated"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/internal/java/scan"
)

func grammar() fj.Grammar {
	return fj.Grammar{
		Keywords:   []string{"implements", "interface"},
		Infix:      []string{"in"},
		Primitives: true,
		Decl:       parseInterface,
		Header: func(p *fj.Parser, c *fj.Class) {
			c.Name = parseDesignated(p, c.Name)
			p.Extends(c)
			c.Interfaces = p.Interfaces("implements", ref(p))
		},
		Type:    func(p *fj.Parser) fj.TypeExpr { return ref(p)(fj.ClassKind, fj.InterfaceKind) },
		Created: func(p *fj.Parser) fj.TypeExpr { return ref(p)(fj.ClassKind) },
		Term:    parseLet,
		Primary: parseOperation,
	}
}

// parseDesignated reads the rest of a name that begins with first, if it is a designated one.
func parseDesignated(p *fj.Parser, first fj.Name) fj.Name {
	if first.Text != "Wrap" && first.Text != "Dict" || !p.Got(scan.Xor) {
		return first
	}
	var text string
	switch {
	case first.Text == "Wrap":
		text = designated.Wrapper(p.Name("the name of an interface").Text)
	case p.Got(scan.LBrace):
		of := p.Name("the name of an interface")
		p.Want(scan.Comma)
		text = designated.Dictionary(of.Text, p.Name("the name of a class").Text)
		p.Want(scan.RBrace)
	default:
		text = designated.DictInterface(p.Name("the name of an interface").Text)
	}
	return fj.Name{Pos: p.From(first.Pos), Text: text}
}

// ref returns the reader of a name that may be a designated one.
func ref(p *fj.Parser) func(...fj.Kind) *fj.Ref {
	return func(kinds ...fj.Kind) *fj.Ref {
		ref := p.RefTo(kinds...)
		if p.Peek(0) == scan.Xor {
			p.Omit("", func() { // an outline has the whole name in place of its first word
				name := parseDesignated(p, fj.Name{Pos: ref.Pos, Text: ref.Class.Name})
				ref.Pos, ref.Class.Name = name.Pos, name.Text
			})
		}
		return ref
	}
}

func parseInterface(p *fj.Parser) fj.Decl {
	if !p.GotWord("interface") {
		return nil
	}
	return p.Interface(parseDesignated(p, p.Name("the name of an interface")), ref(p))
}

// parseLet reads any term. A variable may be named let, and then only the `in` of another let is a word after it.
func parseLet(p *fj.Parser) fj.Term {
	start := p.Here()
	typeFollows := p.Peek(1) == scan.LBracket || p.Peek(1) == scan.Ident && (p.Word(1) != "in" || p.Peek(3) == scan.Assign)
	if !typeFollows || !p.GotWord("let") {
		return p.Conditional()
	}
	variable := p.Binding()
	p.Want(scan.Assign)
	bound := p.Term()
	p.WantWord("in")
	body := p.Term()
	return fj.NewLet(p.From(start), variable, bound, body)
}

// parseOperation reads a cast or a getdict. No other term is a word and a bracket, so neither word is reserved.
func parseOperation(p *fj.Parser) fj.Term {
	start := p.Here()
	operand := func() fj.Term {
		p.Want(scan.Comma)
		t := p.Term()
		p.Want(scan.RParen)
		return t
	}
	switch {
	case p.Peek(1) != scan.LParen:
	case p.GotWord("cast"):
		p.Want(scan.LParen)
		target, t := p.Type(), operand()
		return &cast{p.From(start), target, t}
	case p.GotWord("getdict"):
		p.Want(scan.LParen)
		of, t := ref(p)(fj.InterfaceKind), operand()
		return &getdict{p.From(start), of, t}
	}
	return nil
}
