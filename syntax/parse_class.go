package syntax

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/scan"
)

// classKind consumes the keyword of a class declaration.
func (p *parser) classKind() ClassKind {
	kind := Record
	switch p.tok {
	case scan.Class:
		kind = Class
	case scan.Interface:
		kind = Interface
	case scan.Enum:
		kind = Enum
	case scan.At:
		kind = AnnotationType
		p.next()
	}
	p.next()
	return kind
}

// classDecl parses a class from its keyword on. It returns with the parser halted only if the class has no name.
func (p *parser) classDecl(modifiers Modifiers) *ClassDecl {
	first, start := p.at, p.start()
	c := &ClassDecl{Modifiers: modifiers, Kind: p.classKind()}
	c.Keyword = p.from(start).Span()
	if c.Name = p.typeName(); p.halted() {
		return c
	}
	p.classHeader(c)
	lacksBrace := p.lacksBrace() && p.tokens[p.at].NewLine
	if p.tok != scan.LBrace {
		p.expected("`{`")
	}
	c.BrokenHeader = p.halted()
	if lacksBrace && p.resume() {
		c.Body = &ClassBody{Extent: p.from(p.end()), Broken: true}
		p.supplyBrace()
		p.members(c)
	} else if p.recoverHeader(first) {
		p.classBody(c)
	} else {
		c.Body = &ClassBody{Extent: p.from(p.end()), Close: p.from(p.end()).Span(), Broken: true}
	}
	c.Extent = p.from(modifiers.Start)
	return c
}

func (p *parser) classHeader(c *ClassDecl) {
	if c.Kind != Enum && c.Kind != AnnotationType {
		c.TypeParams = p.typeParams()
	}
	if c.Kind == Record {
		c.Components = p.params(p.component)
	}
	if p.tok == scan.Extends && c.Kind != Class && c.Kind != Interface {
		p.fail(codeSyntax, p.span(), "a declaration with `%s` cannot have `extends`", c.Kind)
	}
	if c.Kind == Class && p.got(scan.Extends) {
		if c.Extends = p.typ(); p.tok == scan.Comma {
			p.fail(codeSyntax, p.span(), "a class extends only one class").helpf("list interfaces after `implements`")
		}
	}
	if c.Kind == Interface && p.got(scan.Extends) || c.Kind != Interface && c.Kind != AnnotationType && p.got(scan.Implements) {
		c.Implements = p.types()
	}
	if (c.Kind == Class || c.Kind == Interface) && p.gotWord("permits") {
		c.Permits = p.types()
	}
}

func (p *parser) component() *Param {
	param := p.param(p.typ, false)
	if param.Type.Span().End > param.Name.End && !p.halted() {
		p.errorf(codeParameterForm, param.Span(), "a record component cannot have `[]` after its name").helpf("put the brackets after the type")
	}
	return param
}

// classBody parses the body of c, which for an anonymous class is a declaration with no name.
func (p *parser) classBody(c *ClassDecl) *ClassBody {
	c.Body = &ClassBody{Extent: Extent(p.open(scan.LBrace))}
	p.members(c)
	return c.Body
}

// members parses the rest of the body of c, to its '}'.
func (p *parser) members(c *ClassDecl) {
	body, outer := c.Body, p.descend()
	if c.Kind == Enum && len(body.Constants)+len(body.Members) == 0 {
		p.enumConstants(body)
	}
	for p.inBraces() {
		if !p.got(scan.Semi) {
			body.Members = append(body.Members, p.member(c))
		}
	}
	p.ascend(outer)
	body.Broken = body.Broken || p.tok != scan.RBrace
	body.Close = p.closeBrace()
	body.Extent = p.from(body.Start)
}

func (p *parser) enumConstants(body *ClassBody) {
	if p.tok == scan.Comma && (p.peek(1) == scan.Semi || p.peek(1) == scan.RBrace) {
		p.next()
	}
	for p.inBraces() && p.tok != scan.Semi {
		if !p.atEnumConstant() {
			p.unexpected("an enum constant, or `;` before the other members")
		} else if constant := p.enumConstant(); !p.halted() {
			body.Constants = append(body.Constants, constant)
		}
		if !p.got(scan.Comma) && p.tok != scan.Semi && p.tok != scan.RBrace {
			p.expected("`,`, `;` or `}`")
		}
		if !p.resume() {
			continue
		}
		body.Broken = true
		if p.skipModifiers(p.at) > p.skipAnnotations(p.at) || p.atVariable() && p.tok != scan.Ident || p.atMethod() {
			return
		}
		if !p.atEnumConstant() || !p.tokens[p.at].NewLine {
			for p.inBraces() && p.tok != scan.Semi {
				p.skip()
			}
		}
	}
}

func (p *parser) atEnumConstant() bool {
	name := p.skipAnnotations(p.at)
	return p.kind(name) == scan.Ident && (p.kind(name+1) != scan.Ident || p.kind(name+2) != scan.LParen)
}

func (p *parser) enumConstant() *EnumConstant {
	start := p.start()
	c := &EnumConstant{Annotations: p.annotations(), Name: p.name()}
	if p.tok == scan.LParen {
		_, c.Args = p.args()
	}
	if p.tok == scan.LBrace {
		c.Body = p.classBody(&ClassDecl{})
	}
	c.Extent = p.from(start)
	return c
}

// member parses a member of c, and recovers from an error in it.
func (p *parser) member(c *ClassDecl) Member {
	first, start := p.at, p.start()
	m := p.bareMember(c)
	if m != nil && !p.halted() {
		return m
	}
	if field, ok := m.(*FieldDecl); ok && len(field.Vars) > 0 {
		// After an error in an initialiser the fields are known, unless more were skipped.
		stoppedAt := p.at
		p.recoverItem(first)
		c.Body.Broken = c.Body.Broken || field.Vars[len(field.Vars)-1].Init == nil ||
			slices.ContainsFunc(p.tokens[stoppedAt:p.at], func(t scan.Token) bool { return t.Kind == scan.Comma })
		return field
	}
	c.Body.Broken = true
	p.recoverItem(first)
	return &BadMember{p.from(start)}
}

// bareMember returns nil for a member that is wrong as a whole.
func (p *parser) bareMember(c *ClassDecl) Member {
	first := p.at
	if p.atStatement() {
		p.strayStatements()
		return nil
	}
	modifiers := p.modifiers()
	switch {
	case p.isClass(p.at):
		return p.classDecl(modifiers)
	case p.tok == scan.LBrace && modifiers.Flags&^Static == 0 && modifiers.Annotations == nil:
		return p.initializerBlock(c, modifiers)
	}
	typeParams := p.typeParams()
	modifiers.Annotations = append(modifiers.Annotations, p.annotations()...)
	if p.tok == scan.Ident && (p.peek(1) == scan.LParen || p.peek(1) == scan.LBrace && c.Kind == Record) {
		return p.constructor(c, first, &MethodDecl{Modifiers: modifiers, TypeParams: typeParams, Name: p.name()})
	}
	t, name := p.resultType(), p.name()
	if p.halted() {
		return nil
	}
	if p.tok == scan.LParen || p.tok == scan.LBrace || typeParams != nil || isVoid(t) && p.tok != scan.Semi && p.tok != scan.Assign {
		return p.method(c, first, &MethodDecl{Modifiers: modifiers, TypeParams: typeParams, Result: t, Name: name})
	}
	return p.field(c, modifiers, p.noVoid(t), name)
}

// atStatement reports whether what comes next in a class body is plainly a statement.
func (p *parser) atStatement() bool {
	switch p.tok {
	case scan.If, scan.Else, scan.For, scan.While, scan.Do, scan.Switch, scan.Try, scan.Catch, scan.Finally,
		scan.Return, scan.Throw, scan.Break, scan.Continue, scan.Assert, scan.This, scan.Super, scan.New:
		return true
	case scan.Ident:
		end := p.skipType(p.at)
		k := p.kind(end)
		if k == scan.LParen {
			return end > p.at+1 || p.unclosedBraces() < 0 && p.kind(p.skipParens(end)) == scan.Semi
		}
		return k == scan.Inc || k == scan.Dec || scan.Assign <= k && k <= scan.RemAssign
	}
	return false
}

// strayStatements reports statements in a class body once, and skips them.
func (p *parser) strayStatements() {
	d := p.errorf(codeSyntax, p.span(), "expected a field, a method or a class, found a statement")
	p.damage++
	if p.unclosedBraces() < 0 {
		d.helpf("the method above has ended: look for a `}` too many, or a missing `{`")
		p.unopenedBlock()
		return
	}
	d.helpf("move it into a method")
	for p.atStatement() {
		p.statement()
	}
}

func (p *parser) initializerBlock(c *ClassDecl, modifiers Modifiers) Member {
	static, brace := modifiers.Flags.Has(Static), p.span()
	body := p.block()
	switch {
	case c.Kind == Interface || c.Kind == AnnotationType:
		p.errorf(codeMisplacedDecl, brace, "an interface cannot have an initialiser")
	case c.Kind == Record && !static:
		p.errorf(codeMisplacedDecl, brace, "a record cannot have an instance initialiser").helpf("use a compact constructor, `%s { … }`", c.Name.Text)
	default:
		return &Initializer{p.from(modifiers.Start), static, body}
	}
	return nil
}

func (p *parser) field(c *ClassDecl, modifiers Modifiers, t Type, name Name) Member {
	f := &FieldDecl{Modifiers: modifiers, Type: t, Vars: p.declarators(t, name)}
	for _, v := range f.Vars {
		if v.Init == nil && (c.Kind == Interface || c.Kind == AnnotationType) {
			p.errorf(codeSyntax, v.Span(), "expected `=` and a value, as a field of an interface is a constant")
			v.Init = &BadExpr{Extent{v.End, v.End}}
		}
	}
	p.semicolon()
	if c.Kind == Record && !modifiers.Flags.Has(Static) {
		p.errorf(codeMisplacedDecl, name.Span(), "a record cannot declare an instance field").helpf("make `%s` a component, or static", name.Text)
		return nil
	}
	f.Extent = p.from(modifiers.Start)
	return f
}

// declarators parses variables of type t, the name of the first having been consumed.
func (p *parser) declarators(t Type, name Name) (vars []*Declarator) {
	for !p.halted() {
		vars = append(vars, p.declarator(t, name))
		if !p.got(scan.Comma) {
			break
		}
		name = p.name()
	}
	return vars
}

func (p *parser) declarator(t Type, name Name) *Declarator {
	v := &Declarator{Name: name, Type: p.dims(t)}
	if p.tok == scan.LBracket {
		p.fail(codeArrayCreation, p.span(), "a declaration cannot give the length of an array").helpf("give it to `new`, as in `int[] a = new int[3]`")
	}
	if p.got(scan.Assign) {
		v.Init = p.initializer()
		if !p.tokens[p.at].NewLine && p.inBraces() && p.tok != scan.Semi && p.tok != scan.Comma && p.tok != scan.RParen {
			v.Init = &BadExpr{Extent(v.Init.Span())} // an error is coming, and this is only part of what was meant
		}
	}
	v.Extent = p.from(name.Start)
	return v
}
