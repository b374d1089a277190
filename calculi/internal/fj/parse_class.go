package fj

import "github.com/batak-lang/batak/internal/java/scan"

// decl reads a declaration if one is next, and otherwise returns nil.
func (p *Parser) decl() (d Decl) {
	start := p.at
	p.edits = nil
	if hook := p.calculus.Grammar.Decl; hook != nil {
		d = hook(p)
	}
	if d == nil && p.GotWord("class") {
		d = p.class()
	}
	if d != nil {
		p.keepOutline(d, start)
	}
	return d
}

func (p *Parser) class() *Class {
	c := &Class{Name: p.Name("the name of a class")}
	if hook := p.calculus.Grammar.Header; hook != nil {
		hook(p, c)
	} else {
		p.Extends(c)
	}
	p.Block(func() {
		if hook := p.calculus.Grammar.Member; hook == nil || !hook(p, c) {
			p.member(c)
		}
	})
	return c
}

// Extends reads the superclass of c, which may be left out.
func (p *Parser) Extends(c *Class) {
	switch {
	case p.GotWord("extends"):
		c.Super = p.RefTo(ClassKind)
	case !p.calculus.Grammar.Explicit:
		c.Super = &Ref{Pos: c.Pos, Class: ObjectClass()}
	case p.Peek(0) == scan.LBrace:
		p.unlessJava(p.calculus.Beyond(c.Pos, "classes without `extends`").Helpf("or write `class %s extends Object`", c.Text))
	default:
		p.Expected("`extends`")
	}
}

func (p *Parser) member(c *Class) {
	inOrder := func(ok bool, at Pos) {
		if !ok && p.calculus.Grammar.Explicit {
			p.Abandon(p.calculus.Beyond(at, "members in any order").Helpf("or put the fields first, then the constructor, then the methods"))
		}
	}
	switch {
	case p.Word(0) == "class":
		p.Lacks("nested classes")
	case p.Peek(0) == scan.LBrace:
		p.Lacks("initialiser blocks")
	case p.Word(0) == c.Text && p.Peek(1) == scan.LParen:
		if c.Constructor != nil {
			p.Lacks("more than one constructor in a class")
		}
		p.Omit("", func() { c.Constructor = p.constructor() })
		inOrder(len(c.Methods) == 0, c.Constructor.Pos)
		return
	}
	b := p.Binding()
	if p.Peek(0) == scan.LParen {
		c.Methods = append(c.Methods, p.Method(b))
		return
	}
	if p.Peek(0) == scan.Comma {
		p.Lacks("several fields in one declaration")
	}
	if p.Peek(0) != scan.Semi {
		p.Expected("`;` or `(`")
	}
	inOrder(c.Constructor == nil && len(c.Methods) == 0, b.Pos)
	p.Want(scan.Semi)
	c.Fields = append(c.Fields, b)
}

// Binding reads a type and a name.
func (p *Parser) Binding() Binding {
	t := p.Type()
	return Binding{p.Name("a name"), t}
}

// Method reads the rest of a method whose result and name are head.
func (p *Parser) Method(head Binding) *Method {
	m := p.Signature(head)
	p.Body(m)
	return m
}

// Signature reads the parameters of a method whose result and name are head.
func (p *Parser) Signature(head Binding) *Method {
	return &Method{Name: head.Name, Result: head.Type, Params: List(p, p.Binding)}
}

// Body reads the body of m. A stored interface has a semicolon in its place.
func (p *Parser) Body(m *Method) {
	if p.stored {
		p.Want(scan.Semi)
		return
	}
	p.Omit(";", func() {
		p.Want(scan.LBrace)
		if !p.GotWord("return") {
			p.unlessJava(p.calculus.Beyond(p.Here(), "statements other than one `return`"))
		}
		m.Body = p.Term()
		p.Want(scan.Semi, scan.RBrace)
	})
}

func (p *Parser) constructor() *Constructor {
	const other = "constructors that do more than `super(…);` and then `this.f = f;`"
	parameter := func() Name {
		if next := p.Peek(1); !p.AtName(0) || next == scan.Dot || next == scan.LParen {
			p.Lacks(other)
		}
		return p.Name("a parameter")
	}
	k := &Constructor{Name: p.Name("a constructor"), Params: List(p, p.Binding)}
	p.Want(scan.LBrace)
	if !p.GotWord("super") {
		p.Lacks("constructors that do not begin with `super(…);`")
	}
	k.Passed = List(p, parameter)
	p.Want(scan.Semi)
	for !p.Got(scan.RBrace) {
		if p.Word(0) != "this" && p.Peek(0) != scan.EOF {
			p.Lacks(other)
		}
		p.WantWord("this")
		p.Want(scan.Dot)
		field := p.Name("a field")
		p.Want(scan.Assign)
		k.Assigns = append(k.Assigns, struct{ Field, From Name }{field, parameter()})
		p.Want(scan.Semi)
	}
	return k
}
