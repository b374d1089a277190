package syntax

import (
	"strings"

	"github.com/batak-lang/batak/internal/java/scan"
)

// atWrappedPackage tells the wrapped form from Java's package line, even one that lacks its ';'.
func (p *parser) atWrappedPackage() bool {
	end := p.skipPackageName(p.at + 1)
	if p.kind(end-1) == scan.Dot && p.kind(end) == scan.Ident { // Java allows space around a dot
		return false
	}
	switch p.kind(end) {
	case scan.Semi, scan.Dot:
		return false
	case scan.Interface:
		return p.kind(end+1) == scan.Number
	}
	return p.kind(end) != scan.Import && !p.isClass(p.skipModifiers(end)) && (p.kind(end) != scan.EOF || p.at > 0)
}

// skipPackageName passes over the tokens of a name such as json-lib.v2, which touch one another.
func (p *parser) skipPackageName(i int) int {
	for first := i; i == first || p.joined(i); i++ {
		switch k := p.kind(i); {
		case k == scan.Ident || k == scan.Number || k.IsKeyword():
		case k == scan.Sub || k == scan.Dec || k == scan.Dot || k == scan.Ellipsis:
		default:
			return i
		}
	}
	return i
}

func (p *parser) packageName() Name {
	start, end := p.start(), p.skipPackageName(p.at)
	if end == p.at {
		p.expected("the name of a package")
	}
	var text strings.Builder
	for p.at < end {
		text.WriteString(p.word().Text)
	}
	return Name{p.from(start), text.String()}
}

func (p *parser) packageDecl() *PackageDecl {
	start := p.next().Start
	pkg := &PackageDecl{Name: p.packageName()}
	if p.halted() {
		return pkg
	}
	if p.gotWord("imports") {
		if pkg.Imports = separated(p, scan.Comma, p.packageName); p.halted() {
			pkg.Imports = pkg.Imports[:len(pkg.Imports)-1]
		}
		p.got(scan.Semi)
	}
	if p.tok != scan.LBrace && !p.atRelease() && !p.tokens[p.at].NewLine && p.tok != scan.Package {
		p.expected("`{`")
	}
	if p.resume() {
		pkg.Broken = true
		for p.inBraces() && p.tok != scan.LBrace && !p.atRelease() {
			p.next()
		}
	}
	if p.tok == scan.LBrace {
		p.packageBody(pkg)
	} else {
		for p.atRelease() {
			p.release(pkg)
		}
	}
	pkg.Broken = pkg.Broken || p.halted()
	pkg.Extent = p.from(start)
	return pkg
}

func (p *parser) packageBody(pkg *PackageDecl) {
	p.open(scan.LBrace)
	for p.inBraces() && p.tok != scan.Package {
		switch {
		case p.got(scan.Semi):
		case p.tok == scan.Interface || p.atWord("version"):
			p.release(pkg)
		default:
			p.unexpected("`interface`, `version` or `}`")
		}
		if p.resume() {
			pkg.Broken = true
			for p.inBraces() && !p.atRelease() && (p.tok != scan.Package || !p.tokens[p.at].NewLine) {
				p.skip()
			}
			if p.tok == scan.EOF {
				p.stop()
			}
		}
	}
	if p.tok == scan.Package {
		p.errorf(codeUnbalancedBrace, p.from(p.end()).Span(), "expected `}` to end the package `%s`, found `package`", pkg.Name.Text)
	}
	p.closeBrace()
}

func (p *parser) atRelease() bool {
	return p.atPackageInterface() || p.atWord("version") && p.peek(1) == scan.Number
}

// release parses an interface or a version of pkg.
func (p *parser) release(pkg *PackageDecl) {
	if p.tok == scan.Interface {
		if iface := p.packageInterface(); iface != nil {
			pkg.Interfaces = append(pkg.Interfaces, iface)
		}
		return
	}
	start := p.next().Start
	major := p.major()
	if p.tok != scan.LBrace {
		p.expected("`{`")
		return
	}
	var u unit
	p.open(scan.LBrace)
	for p.inBraces() && !p.atRelease() {
		first := p.at
		if p.unitItem(&u); p.halted() {
			u.broken = true
			p.recoverUnit(first, false)
		}
	}
	if p.atRelease() {
		p.errorf(codeUnbalancedBrace, p.from(p.end()).Span(), "expected `}` to end version %d, found %s", major.Value, p.found())
	}
	closer := p.closeBrace()
	pkg.Versions = append(pkg.Versions, &VersionDecl{p.from(start), major, u.imports, u.classes, closer, u.broken || p.halted()})
}

// atFinalExpr reports whether text that declares nothing is meant as the final expression.
// It marks the "in" that ends the expression, so that "(x) in" is not taken for a cast.
func (p *parser) atFinalExpr(f *File) bool {
	if p.tok == scan.RBrace || f.Final != nil {
		return false
	}
	for i := p.at; i < len(p.tokens); i++ {
		if p.isWord(i, "in") && p.isWord(i+1, "version") && p.kind(i+2) == scan.Number {
			p.tokens[i].Kind = finalIn
			p.tok = p.tokens[p.at].Kind
			return true
		}
	}
	return len(f.Packages) > 0
}

func (p *parser) finalExpr() *FinalExpr {
	start := p.start()
	e := &FinalExpr{X: p.expr()}
	if !p.got(finalIn) && !p.gotWord("in") {
		p.expected("`in version … of package …` after the final expression")
	}
	p.wantWord("version")
	e.Major = p.major()
	p.wantWord("of")
	p.want(scan.Package)
	e.Package = p.packageName()
	e.Extent = p.from(start)
	if p.halted() {
		return nil
	}
	if p.got(scan.Semi); p.tok != scan.EOF {
		p.unexpected("the end of the file after the final expression")
	}
	return e
}
