package fj

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
)

// A Part is `version n { … }` or `interface n { … }`.
type Part struct {
	Pos
	Major int
	Decls []Decl
}

type packageDecl struct {
	Name
	imports              []Name
	versions, interfaces []*Part
}

// A finalExpr is a term and, unless pkg is empty, `in version major of package pkg`.
type finalExpr struct {
	term  Term
	pkg   Name
	major int
}

type parsedFile struct {
	loose      *Part // the declarations outside every package
	interfaces []*Part
	packages   []*packageDecl
	final      *finalExpr
}

func parseFile(c *Calculus, src *diag.Source) (*parsedFile, diag.List) {
	p := newParser(c, src)
	f := &parsedFile{loose: &Part{Pos: Pos{Site: p.site}}}
	for p.Peek(0) != scan.EOF {
		p.try(func() { p.topLevel(f) })
	}
	return f, p.problems
}

func (p *Parser) topLevel(f *parsedFile) {
	switch {
	case p.GotWord("package"):
		f.packages = append(f.packages, p.packageDecl())
	case p.atPart("interface"):
		f.interfaces = append(f.interfaces, p.part(p.calculus.Grammar.Interface))
	default:
		if d := p.decl(); d != nil {
			f.loose.Decls = append(f.loose.Decls, d)
		} else if len(p.problems) > 0 && p.Peek(0) == scan.RBrace {
			p.at++ // left over from the last error
		} else {
			f.final = p.finalExpr()
		}
	}
}

func (p *Parser) atPart(keyword string) bool {
	return p.Word(0) == keyword && p.Peek(1) == scan.Number && (keyword == "version" || p.calculus.Grammar.Interface != nil)
}

// newSite gives what is read next a site of its own, and returns the way back.
func (p *Parser) newSite() (leave func()) {
	outer := p.site
	p.site = &Site{Source: outer.Source}
	return func() { p.site = outer }
}

func (p *Parser) part(body func(*Parser) []Decl) *Part {
	defer p.newSite()()
	start := p.Here()
	p.at++
	major := p.Major()
	return &Part{Pos: p.From(start), Major: major, Decls: body(p)}
}

func (p *Parser) packageDecl() *packageDecl {
	pkg := &packageDecl{Name: p.packageName()}
	if p.Peek(0) == scan.Semi {
		p.Lacks("Java's `package …;` line")
	}
	if p.GotWord("imports") {
		for more := true; more; more = p.Got(scan.Comma) {
			pkg.imports = append(pkg.imports, p.packageName())
		}
		p.Got(scan.Semi)
	}
	item := func() {
		switch {
		case p.atPart("version"):
			pkg.versions = append(pkg.versions, p.part((*Parser).decls))
		case p.atPart("interface"):
			pkg.interfaces = append(pkg.interfaces, p.part(p.calculus.Grammar.Interface))
		default:
			p.Expected("`version` and its number")
		}
	}
	if p.Peek(0) == scan.LBrace {
		p.Block(item)
		return pkg
	}
	for p.atPart("version") || p.atPart("interface") {
		p.try(item)
	}
	return pkg
}

func (p *Parser) decls() (decls []Decl) {
	p.Block(func() {
		d := p.decl()
		if d == nil {
			p.Expected("a declaration")
		}
		decls = append(decls, d)
	})
	return decls
}

func (p *Parser) finalExpr() *finalExpr {
	defer p.newSite()()
	final := &finalExpr{term: p.Term()}
	if p.GotWord("in") {
		p.WantWord("version")
		final.major = p.Major()
		p.WantWord("of")
		p.WantWord("package")
		final.pkg = p.packageName()
	}
	if p.Got(scan.Semi); p.Peek(0) != scan.EOF {
		p.Expected("the end of the file after the final expression")
	}
	return final
}
