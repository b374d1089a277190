package fsj

import (
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/internal/java/scan"
)

func grammar() fj.Grammar {
	infix := []string{"where", "orderby", "then", "in", "unavailable"}
	return fj.Grammar{
		Primitives: true, Infix: infix,
		Keywords: append([]string{"pool", "sequence", "singleton", "bool", "service", "lookup", "let", "set"}, infix...),
		Decl:     parseService, Type: parseType, Term: parseTerm, Prefix: parsePrefix,
	}
}

func parseService(p *fj.Parser) fj.Decl {
	if !p.GotWord("service") {
		return nil
	}
	d := &serviceDecl{Name: p.Name("the name of the service")}
	p.Want(scan.Assign)
	d.init = p.Term()
	d.unavailable = p.GotWord("unavailable")
	p.Want(scan.Semi)
	return d
}

func parseType(p *fj.Parser) fj.TypeExpr {
	start := p.Here()
	if p.GotWord("bool") {
		return &fj.Known{Pos: start, Is: fj.Boolean}
	}
	if q, ok := qualifierNamed(p.Word(0)); ok {
		p.WantWord(q.String())
		class := p.Ref()
		return &qualifiedRef{p.From(start), q, class}
	}
	return p.Ref()
}

func parseTerm(p *fj.Parser) fj.Term {
	if t := parseOpenEnded(p); t != nil {
		return t
	}
	start := p.Here()
	t := p.Conditional()
	if _, isField := t.(*fj.Select); isField && p.Peek(0) == scan.Assign {
		p.Abandon(p.Here().Errorf(codeSyntax, "an assignment needs `set` and `then`").Helpf("write `set e.f = … then …`"))
	}
	for p.Word(0) == string(where) || p.Word(0) == string(orderby) {
		p.Link()
		op := operation(p.Word(0))
		var variable string
		switch left := t.(type) {
		case *fj.Var:
			variable = left.Text
		case *refine:
			variable = left.variable
		default:
			p.Abandon(t.At().Errorf(codeNotPool, "the left side of `%s` must be a variable, which stands for each member on the right", op).
				Helpf("name it first: `let p = … in p %s …`", op))
		}
		p.WantWord(string(op))
		clause := p.Conditional()
		t = &refine{p.From(start), op, variable, t, clause}
	}
	return t
}

// parseOpenEnded reads a let or a set, whose last part goes as far to the right as it can.
func parseOpenEnded(p *fj.Parser) fj.Term {
	start := p.Here()
	switch {
	case p.GotWord("let"):
		variable := p.Name("the name of a variable")
		p.Want(scan.Assign)
		bound := p.Term()
		p.WantWord("in")
		body := p.Term()
		return fj.NewLet(p.From(start), fj.Binding{Name: variable}, bound, body)
	case p.GotWord("set"):
		left := p.Unary()
		target, ok := left.(*fj.Select)
		if !ok {
			p.Abandon(left.At().Errorf(codeSyntax, "only a field can be set").Helpf("write `set e.f = … then …`, or give a variable a new value with `let`"))
		}
		p.Want(scan.Assign)
		value := p.Term()
		p.WantWord("then")
		next := p.Term()
		return &set{p.From(start), target.Field.Name, target.Receiver, value, next}
	}
	return nil
}

func parsePrefix(p *fj.Parser) fj.Term {
	start := p.Here()
	if !p.GotWord("lookup") {
		return parseOpenEnded(p)
	}
	if p.AtName(0) && p.Peek(1) == scan.Dot && p.Peek(3) == scan.LParen {
		p.Abandon(start.Errorf(codeSyntax, "a `lookup` needs brackets before a dot").Helpf("write `(lookup %s).%s(…)`", p.Word(0), p.Word(2)))
	}
	class := p.Ref()
	return &lookup{p.From(start), class}
}
