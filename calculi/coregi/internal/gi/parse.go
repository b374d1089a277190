package gi

import (
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/internal/java/scan"
)

// Grammar returns the surface syntax.
func Grammar() fj.Grammar {
	return fj.Grammar{
		Keywords:   []string{"implementation", "implements", "interface", "receiver", "static", "where"},
		TypeKinds:  []fj.Kind{fj.InterfaceKind},
		Primitives: true,
		Decl:       func(p *fj.Parser) fj.Decl { return parser{p}.decl() },
		Header:     func(p *fj.Parser, c *fj.Class) { parser{p}.header(c) },
		Member:     func(p *fj.Parser, c *fj.Class) bool { return parser{p}.member(c) },
		Type:       func(p *fj.Parser) fj.TypeExpr { return parser{p}.referenceType() },
		Created:    func(p *fj.Parser) fj.TypeExpr { return parser{p}.applied(fj.ClassKind) },
		Primary:    func(p *fj.Parser) fj.Term { return parser{p}.staticCall() },
		Selector:   func(p *fj.Parser, start fj.Pos, receiver fj.Term) fj.Term { return parser{p}.call(start, receiver) },
	}
}

type parser struct{ *fj.Parser }

// separated reads one item or more.
func separated[T any](p parser, by scan.Kind, item func() T) (items []T) {
	for more := true; more; more = p.Got(by) {
		items = append(items, item())
	}
	return items
}

func (p parser) decl() fj.Decl {
	switch start := p.Here(); {
	case p.GotWord("interface"):
		return p.iface()
	case p.GotWord("implementation"):
		return p.implementation(start)
	}
	return nil
}

func (p parser) header(c *fj.Class) {
	d := &classDecl{}
	d.params = p.typeParameters()
	if p.GotWord("extends") {
		d.super = p.applied(fj.ClassKind)
	} else {
		d.super = &Applied{Pos: c.Pos, Ref: &fj.Ref{Pos: c.Pos, Class: fj.ObjectClass()}}
	}
	if p.Word(0) == "implements" {
		p.Abandon(p.Here().Errorf(codeSyntax, "a class of coregi does not list its interfaces").
			Helpf("implement each outside the class: `implementation Interface [%s%s] { … }`", c.Text, Angled(d.params)))
	}
	d.where = p.where()
	c.Super, c.Extra = d.super.Ref, d
}

func (p parser) member(c *fj.Class) bool {
	switch {
	case p.Word(0) == "class", p.Peek(0) == scan.LBrace:
		return false
	case p.Word(0) == "static":
		p.Abandon(p.Here().Errorf(fj.CodeBeyond, "a class of coregi has no static members").
			Helpf("declare a static method in an interface, and implement that for %s", c.Text))
	case p.Word(0) == c.Text && p.Peek(1) == scan.LParen:
		p.Abandon(p.Here().Errorf(fj.CodeBeyond, "a class of coregi has no constructor").
			Helpf("remove it: `new` takes the inherited fields, and then the class's own"))
	}
	params := p.typeParameters()
	head := p.Binding()
	if params == nil && p.Peek(0) != scan.LParen {
		if !p.Got(scan.Semi) {
			p.Expected("`;` or `(`")
		}
		c.Fields = append(c.Fields, head)
		return true
	}
	m := p.signature(params, head)
	p.Body(m.Method)
	declOf(c).methods = append(declOf(c).methods, m)
	return true
}

// signature reads what follows the name of a method, up to its body.
func (p parser) signature(params []Var, head fj.Binding) *methodDecl {
	return &methodDecl{Method: p.Signature(head), generics: generics{params, p.where()}, head: -1}
}

// methods reads the braces of an interface or an implementation. Receiver reads the type that opens a block, and
// finish what follows a signature.
func (p parser) methods(receiver func() fj.TypeExpr, finish func(*methodDecl)) (all []*methodDecl) {
	method := func(static bool, in fj.TypeExpr) {
		m := p.signature(p.typeParameters(), p.Binding())
		m.static, m.receiver = static, in
		finish(m)
		all = append(all, m)
	}
	p.Block(func() {
		if !p.GotWord("receiver") {
			method(p.GotWord("static"), nil)
			return
		}
		in := receiver()
		p.Block(func() {
			if p.Word(0) == "static" {
				p.Abandon(p.Here().Errorf(codeSyntax, "a static method has no receiver").Helpf("move it out of the `receiver` block"))
			}
			method(false, in)
		})
	})
	return all
}

func (p parser) iface() *ifaceDecl {
	d := &ifaceDecl{Name: p.Name("the name of an interface")}
	d.params = p.typeParameters()
	if p.Got(scan.LBracket) {
		p.heads(d)
	} else {
		p.impliedHead(d)
	}
	d.where = p.where()
	d.methods = p.methods(func() fj.TypeExpr { return p.head(d) }, func(m *methodDecl) {
		switch {
		case m.static:
		case m.receiver != nil:
			m.head = slices.Index(d.heads, m.receiver.Type().(Var))
		case len(d.heads) == 1:
			m.head = 0
		default:
			p.Abandon(m.Errorf(codeSyntax, "%s has several implementing types, so %s must say which one receives it", d.Text, m.Text).
				Helpf("put it in a block such as `receiver %s { … }`", d.heads[0]))
		}
		p.NoBody()
	})
	return d
}

// heads reads the rest of [X, Y where R].
func (p parser) heads(d *ifaceDecl) {
	d.heads = p.binders(d.params)
	d.supers = p.where()
	for _, c := range d.supers {
		if c.iface == nil {
			p.Abandon(c.Errorf(codeSyntax, "only `implements` constraints stand between an interface's square brackets").
				Helpf("move this one to a `where` after the brackets"))
		}
	}
	p.Want(scan.RBracket)
}

// impliedHead reads `extends K, L` or nothing, which is short for [This where This implements K, This implements L].
func (p parser) impliedHead(d *ifaceDecl) {
	this := p.bind(fj.Name{Pos: d.Pos, Text: "This"}, d.params)
	d.heads = []Var{this}
	if p.GotWord("extends") {
		d.supers = separated(p, scan.Comma, func() clauseExpr {
			super := p.implemented(1)
			return clauseExpr{Pos: super.Pos, left: []fj.TypeExpr{&fj.Known{Pos: super.Pos, Is: this}}, iface: super}
		})
	}
}

// head reads the name of an implementing type of d.
func (p parser) head(d *ifaceDecl) fj.TypeExpr {
	name := p.Name("an implementing type")
	v := Var{Name: name.Text}
	if !slices.Contains(d.heads, v) {
		p.Abandon(name.Errorf(fj.CodeBadType, "%s is not an implementing type of %s", v, d.Text).
			Helpf("write one of these: %s", fj.Join(d.heads, Var.String)))
	}
	return &fj.Known{Pos: name.Pos, Is: v}
}

func (p parser) implementation(start fj.Pos) *implDecl {
	d := &implDecl{}
	d.params = p.typeParameters()
	d.iface = p.applied(fj.InterfaceKind)
	p.Want(scan.LBracket)
	d.heads = separated(p, scan.Comma, func() *Applied { return p.applied(fj.ClassKind) })
	p.Want(scan.RBracket)
	p.Later(headCount(d.iface, len(d.heads)))
	d.Pos = p.From(start)
	d.where = p.where()
	d.methods = p.methods(func() fj.TypeExpr {
		t := p.Type()
		p.Later(amongHeads(t, d))
		return t
	}, func(m *methodDecl) { p.Body(m.Method) })
	return d
}

// call reads what follows a dot, unless that is a field.
func (p parser) call(start fj.Pos, receiver fj.Term) fj.Term {
	if next := p.Peek(1); p.Peek(0) != scan.Lt && next != scan.LParen && next != scan.ColonColon {
		return nil
	}
	t := &Call{Receiver: receiver, TypeArgs: p.typeArguments(), Method: &Callee{Name: p.Name("the name of a method")}}
	if p.Got(scan.ColonColon) {
		t.Method.Via = p.RefTo(fj.InterfaceKind)
	}
	t.Args = fj.List(p.Parser, p.Term)
	t.Pos = p.From(start)
	return t
}

// atStaticCall tells K<T>[U] from a comparison by the square bracket.
func (p parser) atStaticCall() bool {
	if p.Peek(0) == scan.LBracket {
		return p.Peek(1) == scan.Number
	}
	return p.AtName(0) && (p.Peek(1) == scan.LBracket || p.Peek(1) == scan.Lt && p.Looks(func() bool {
		return p.applied(fj.InterfaceKind) != nil && p.Peek(0) == scan.LBracket
	}))
}

func (p parser) staticCall() fj.Term {
	if !p.atStaticCall() {
		return nil
	}
	start, iface := p.Here(), p.applied(fj.InterfaceKind)
	if !p.Got(scan.LBracket) {
		p.Expected("`[` and the implementing types of a static call")
	}
	t := &StaticCall{Iface: iface, Heads: separated(p, scan.Comma, func() fj.TypeExpr { return p.objectType("an implementing type") })}
	p.Later(headCount(iface, len(t.Heads)))
	p.Want(scan.RBracket, scan.Dot)
	t.TypeArgs, t.Method = p.typeArguments(), p.Name("the name of a static method")
	if p.Peek(0) == scan.ColonColon {
		p.Abandon(p.Here().Errorf(codeSyntax, "a static call has already named its interface").
			Helpf("remove `::` and the interface after it"))
	}
	t.Args = fj.List(p.Parser, p.Term)
	t.Pos = p.From(start)
	return t
}
