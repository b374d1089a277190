package syntax

import (
	"math"

	"github.com/batak-lang/batak/internal/java/scan"
)

func (p *parser) atPackageInterface() bool {
	return p.tok == scan.Interface && p.peek(1) == scan.Number
}

// atSubtypeSign reports whether "<:" comes next.
func (p *parser) atSubtypeSign() bool {
	return p.tok == scan.Lt && p.peek(1) == scan.Colon && p.joined(p.at+1)
}

// packageInterface parses the notation that PackageInterface describes. It returns nil after an error before the '{'.
func (p *parser) packageInterface() *PackageInterface {
	start, damage := p.next().Start, p.damage
	iface := &PackageInterface{Major: p.major()}
	if p.tok != scan.LBrace {
		p.expected("`{`")
		return nil
	}
	p.inInterface = true
	p.open(scan.LBrace)
	p.classEntries(iface, nil)
	iface.Close = p.closeBrace()
	p.inInterface = false
	iface.Extent, iface.Broken = p.from(start), p.damage != damage
	return iface
}

func (p *parser) classEntries(iface *PackageInterface, namespace []Name) {
	for p.inEntries() {
		first := p.at
		switch {
		case p.got(scan.Semi):
		case namespace == nil && p.got(scan.Package):
			group := p.dottedName()
			p.open(scan.LBrace)
			p.classEntries(iface, group)
			p.closeBrace()
		default:
			if c := p.classEntry(p.start(), p.entryFlags()); c.Name.Text != "" {
				c.Namespace = namespace
				iface.Classes = append(iface.Classes, c)
			}
		}
		p.recoverItem(first)
	}
}

// inEntries is like inBraces, but also ends at the next version or interface, where a '}' must be missing.
func (p *parser) inEntries() bool {
	if p.atRelease() {
		p.errorf(codeUnbalancedBrace, p.from(p.end()).Span(), "expected `}`, found %s", p.found())
		return false
	}
	return p.inBraces()
}

func (p *parser) entryFlags() Flags {
	modifiers := p.modifiers()
	if len(modifiers.Annotations) > 0 {
		p.errorf(codeSyntax, modifiers.Annotations[0].Span(), "a package interface cannot have annotations")
	}
	return modifiers.Flags
}

func (p *parser) classEntry(start int32, flags Flags) *ClassEntry {
	first, damage := p.at, p.damage
	c := &ClassEntry{Flags: flags}
	if p.isClass(p.at) {
		c.Kind = p.classKind()
	}
	if c.Name = p.name(); p.halted() {
		return c
	}
	p.entryHeader(c)
	if p.tok != scan.LBrace {
		p.expected("`<:` or `{`")
	}
	if p.recoverHeader(first) {
		p.open(scan.LBrace)
		for p.inEntries() {
			first := p.at
			p.entry(c)
			p.recoverItem(first)
		}
		p.closeBrace()
	}
	c.Extent, c.Broken = p.from(start), p.damage != damage
	return c
}

func (p *parser) entryHeader(c *ClassEntry) {
	c.TypeParams = p.typeParams()
	if c.Kind == Record {
		if c.Components = parenthesized(p, p.entryComponent); p.halted() {
			c.Components = nil
		}
		p.checkVarargs(c.Components)
	}
	if p.atSubtypeSign() {
		if p.take(2); c.Kind == Interface || c.Kind == AnnotationType {
			c.Implements = p.types()
		} else {
			c.Extends = p.typ()
		}
	}
	if p.got(scan.Implements) {
		c.Implements = append(c.Implements, p.types()...)
	}
	if p.gotWord("permits") {
		c.Permits = p.types()
	}
}

func (p *parser) entryComponent() *Param {
	param := &Param{Name: p.name()}
	p.want(scan.ColonColon)
	param.Type, param.Varargs = p.typ(), p.got(scan.Ellipsis)
	param.Extent = p.from(param.Name.Start)
	return param
}

// entry parses one entry into c.
func (p *parser) entry(c *ClassEntry) {
	start := p.start()
	if p.got(scan.Semi) {
		return
	}
	if c.Kind == Enum && p.got(scan.Case) {
		if names := separated(p, scan.Comma, p.name); p.endEntry() {
			c.Constants = append(c.Constants, names...)
		}
		return
	}
	flags := p.entryFlags()
	if p.atNestedEntry() {
		if nested := p.classEntry(start, flags); nested.Name.Text != "" {
			c.Entries = append(c.Entries, nested)
		}
		return
	}
	if p.tok != scan.New && p.tok != scan.Ident {
		p.unexpected("an entry such as `name :: (Object) -> Object`")
		return
	}
	name := p.word()
	p.want(scan.ColonColon)
	var e Entry
	if p.tok == scan.LParen || p.tok == scan.Lt || name.Text == "new" {
		e = p.methodEntry(start, flags, name)
	} else {
		e = p.fieldEntry(start, flags, name)
	}
	if p.endEntry() {
		c.Entries = append(c.Entries, e)
	}
}

func (p *parser) atNestedEntry() bool {
	k := p.peek(1)
	return p.isClass(p.at) ||
		p.tok == scan.Ident && (k == scan.LBrace || k == scan.Lt || k == scan.Implements || p.isWord(p.at+1, "permits"))
}

// endEntry consumes the ';' that is optional before a '}', and reports whether the entry is whole.
func (p *parser) endEntry() bool {
	if p.tok != scan.RBrace {
		p.semicolon()
	}
	return !p.halted()
}

func (p *parser) methodEntry(start int32, flags Flags, name Name) Entry {
	m := &MethodEntry{Flags: flags, Name: name, TypeParams: p.typeParams()}
	m.Params = parenthesized(p, func() Type {
		t := p.typ()
		if m.Varargs = p.got(scan.Ellipsis); m.Varargs && p.tok == scan.Comma {
			p.fail(codeParameterForm, t.Span(), "only the last parameter may have `...`")
		}
		return t
	})
	p.want(scan.Arrow)
	m.Result = p.resultType()
	if p.got(scan.Throws) {
		m.Throws = p.types()
	}
	m.Extent = p.from(start)
	return m
}

func (p *parser) fieldEntry(start int32, flags Flags, name Name) Entry {
	f := &FieldEntry{Flags: flags, Name: name, Type: p.typ()}
	if p.got(scan.Assign) {
		f.Value = p.constant()
	}
	f.Extent = p.from(start)
	return f
}

func (p *parser) constant() *Literal {
	start := p.start()
	sign := 1
	if p.got(scan.Sub) {
		sign = -1
	}
	var x Expr
	switch {
	case p.tok == scan.Number:
		x = p.number(start, sign < 0)
	case p.gotWord("Infinity"):
		x = &Literal{Extent: p.from(start), Kind: DoubleLit, Float: math.Inf(sign)}
	case sign < 0:
		p.expected("a number")
	case p.gotWord("NaN"):
		// Java's NaN, whose bits are not those of math.NaN.
		x = &Literal{Extent: p.from(start), Kind: DoubleLit, Float: math.Float64frombits(0x7ff8 << 48)}
	case p.tok == scan.CharLit || p.tok == scan.StringLit || p.tok == scan.TextBlock || p.tok == scan.True || p.tok == scan.False:
		x = p.literal()
	default:
		p.expected("a literal")
	}
	lit, ok := x.(*Literal)
	if !ok {
		p.stop()
	}
	return lit
}

// origin parses the package before the ':' of a class name, if there is one. One that holds a ':' itself is in quotes.
func (p *parser) origin(major *Major) Name {
	if major != nil && p.tok == scan.StringLit && p.peek(1) == scan.Colon {
		span := p.next()
		p.next()
		return Name{Extent(span), p.text.Source.Text[span.Start+1 : max(span.End-1, span.Start+1)]}
	}
	if end := p.skipPackageName(p.at); end == p.at || p.kind(end) != scan.Colon {
		return Name{}
	}
	name := p.packageName()
	if major == nil && name.Text != JDKOrigin {
		p.fail(codeBadMajor, name.Span(), "expected a major before the package `%s`", name.Text).helpf("write `[1]%s:` for its major 1", name.Text)
	}
	p.next()
	return name
}
