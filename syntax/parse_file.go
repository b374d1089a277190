package syntax

import "github.com/batak-lang/batak/internal/java/scan"

const wantedAtTop = "a class, an interface, an enum or a record"

// A unit collects the imports and classes of a file or of a version block.
type unit struct {
	imports []*Import
	classes []*ClassDecl
	broken  bool
}

func (p *parser) file() *File {
	f := &File{Extent: Extent{0, int32(len(p.text.Source.Text))}, Source: p.text.Source}
	var u unit
	for p.tok != scan.EOF && !p.halted() {
		first := p.at
		switch keyword := p.skipAnnotations(p.at); {
		case p.kind(keyword) == scan.Package:
			p.packageLine(f)
		case p.atPackageInterface():
			if iface := p.packageInterface(); iface != nil {
				f.Interfaces = append(f.Interfaces, iface)
			}
		case p.isModule(keyword):
			f.Module = p.module()
		case !p.atUnitItem() && p.atFinalExpr(f):
			f.Final = p.finalExpr()
		default:
			p.unitItem(&u)
		}
		if p.halted() {
			u.broken = true
			p.recoverUnit(first, true)
		}
	}
	f.Imports, f.Classes, f.Broken = u.imports, u.classes, u.broken || p.abandoned
	return f
}

func (p *parser) atUnitItem() bool {
	return p.tok == scan.Semi || p.tok == scan.Import || p.isClass(p.skipModifiers(p.at))
}

// unitItem parses an import or a class.
func (p *parser) unitItem(u *unit) {
	switch {
	case p.got(scan.Semi):
	case p.tok == scan.Import:
		if len(u.classes) > 0 {
			p.errorf(codeMisplacedDecl, p.span(), "an import must come before the classes")
		}
		if imp := p.importDecl(); !p.halted() {
			u.imports = append(u.imports, imp)
		}
	case !p.atUnitItem() && len(u.classes) > 0 && p.tok != scan.RBrace && p.unclosedBraces() < 0:
		c := u.classes[len(u.classes)-1]
		p.errorf(codeUnbalancedBrace, p.span(), "expected %s, found %s", wantedAtTop, p.found()).
			helpf("`%s` has ended: look above for a `}` too many, or a missing `{`", c.Name.Text)
		p.supplyBrace()
		c.Body.Broken = true
		p.members(c)
		c.Extent = p.from(c.Start)
	case p.tok == scan.RBrace:
		p.fail(codeUnbalancedBrace, p.span(), "this `}` closes nothing")
	default:
		modifiers := p.modifiers()
		if !p.isClass(p.at) {
			p.unexpected(wantedAtTop)
		} else if c := p.classDecl(modifiers); c.Body != nil {
			u.classes = append(u.classes, c)
		}
	}
}

// recoverUnit resumes after an error outside any class, and skips to the next declaration.
func (p *parser) recoverUnit(first int, topLevel bool) {
	if !p.resume() {
		return
	}
	if p.at == first {
		p.skip()
	}
	for p.tok != scan.EOF && (topLevel || p.tok != scan.RBrace) {
		before := p.kind(p.at - 1)
		if startsDecl := p.tokens[p.at].NewLine || before == scan.Semi || before == scan.RBrace; startsDecl && p.tok != scan.Semi {
			if p.atUnitItem() || topLevel && p.tok == scan.Package {
				return
			}
			p.skipTo(p.skipModifiers(p.at) - 1) // no class follows any of these modifiers
		}
		p.skip()
	}
}

func (p *parser) importDecl() *Import {
	start := p.next().Start
	imp := &Import{Static: p.got(scan.Static), Major: p.classMajor(), Path: []Name{p.name()}}
	for !imp.OnDemand && p.got(scan.Dot) {
		if imp.OnDemand = p.got(scan.Mul); !imp.OnDemand {
			imp.Path = append(imp.Path, p.name())
		}
	}
	if len(imp.Path) == 1 && !imp.OnDemand && imp.Major == nil {
		p.expected("`.`")
	}
	if p.atWord("as") {
		if imp.OnDemand || imp.Static {
			p.fail(codeSyntax, p.span(), "`as` can rename only the import of one class")
		}
		p.next()
		imp.Alias = p.typeName()
	}
	p.semicolon()
	imp.Extent = p.from(start)
	return imp
}

// packageLine parses what starts with "package": Java's namespace, or the wrapped form.
func (p *parser) packageLine(f *File) {
	first, start := p.at, p.start()
	if p.tok == scan.Package && p.atWrappedPackage() {
		if pkg := p.packageDecl(); pkg.Name.Text != "" {
			f.Packages = append(f.Packages, pkg)
		}
		return
	}
	annotations := p.annotations()
	keyword := p.next()
	path := p.dottedName()
	switch p.semicolon(); {
	case p.halted():
	case first > 0:
		p.errorf(codeMisplacedDecl, keyword, "a `package` line must come first in its file")
	default:
		f.Namespace = &NamespaceDecl{p.from(start), annotations, path}
	}
}

func (p *parser) isModule(i int) bool {
	if p.isWord(i, "open") {
		i++
	}
	return p.isWord(i, "module") && p.kind(i+1) == scan.Ident
}

func (p *parser) module() *ModuleDecl {
	start := p.start()
	m := &ModuleDecl{Annotations: p.annotations(), Open: p.gotWord("open")}
	p.next()
	m.Path = p.dottedName()
	p.open(scan.LBrace)
	for p.inBraces() {
		first := p.at
		if d := p.directive(); !p.halted() {
			m.Directives = append(m.Directives, d)
		}
		p.recoverItem(first)
	}
	p.closeBrace()
	m.Extent = p.from(start)
	return m
}

func (p *parser) directive() *ModuleDirective {
	d := &ModuleDirective{Verb: p.name()}
	preposition := ""
	switch d.Verb.Text {
	case "requires":
		d.Static = p.got(scan.Static)
		d.Transitive = p.peek(1) != scan.Semi && p.peek(1) != scan.Dot && p.gotWord("transitive")
		d.Static = d.Static || p.got(scan.Static)
	case "exports", "opens":
		preposition = "to"
	case "provides":
		preposition = "with"
	case "uses":
	default:
		p.fail(codeSyntax, d.Verb.Span(), "expected `requires`, `exports`, `opens`, `uses` or `provides`, found `%s`", d.Verb.Text)
	}
	d.Path = p.dottedName()
	if preposition == "with" || p.atWord(preposition) {
		p.wantWord(preposition)
		d.Targets = separated(p, scan.Comma, p.dottedName)
	}
	p.semicolon()
	d.Extent = p.from(d.Verb.Start)
	return d
}
