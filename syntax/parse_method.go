package syntax

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/scan"
)

// constructor parses the rest of a member that has no result type. Under another name than its class's, it is taken
// for a method.
func (p *parser) constructor(c *ClassDecl, first int, m *MethodDecl) Member {
	if m.Name.Text != c.Name.Text || c.Kind == Interface || c.Kind == AnnotationType {
		d := p.errorf(codeNoResultType, m.Name.Span(), "the method `%s` has no result type", m.Name.Text)
		if d.helpf("write `void` before it if it returns nothing"); c.Name.Text != "" && c.Kind != Interface {
			d.notef("a constructor has the name of its class, `%s`", c.Name.Text)
		}
		m.Result, m.BrokenHeader = &BadType{m.Name.Extent}, true
	}
	m.Compact = p.tok == scan.LBrace
	return p.method(c, first, m)
}

// method parses the rest of m, which began at token first, from its parameters on.
func (p *parser) method(c *ClassDecl, first int, m *MethodDecl) Member {
	if !m.Compact {
		p.signature(m)
	}
	switch {
	case p.tok == scan.LBrace && p.outline && !m.IsConstructor():
		m.Body = p.deferBlock()
	case p.tok == scan.LBrace || p.lacksBrace():
		m.Body = p.block()
	case p.got(scan.Semi):
	default:
		p.expected("`{` or `;`")
		m.BrokenHeader = true
		if p.recoverHeader(first) {
			m.Body = p.block()
			m.Body.Broken = true
		}
	}
	c.Body.Broken = c.Body.Broken || m.BrokenHeader
	m.Extent = p.from(m.Modifiers.Start)
	return m
}

// unopenedBlock parses statements up to a '}' that the file has no '{' for.
func (p *parser) unopenedBlock() *Block {
	start := p.start()
	p.supplyBrace()
	b := &Block{Stmts: p.statements(false), Broken: true}
	b.Close = p.closeBrace()
	b.Extent = p.from(start)
	return b
}

func (p *parser) signature(m *MethodDecl) {
	m.Params = p.params(func() *Param { return p.param(p.typ, true) })
	if len(m.Params) > 0 && m.Params[0].Name.Text == "this" {
		m.Receiver, m.Params = m.Params[0], m.Params[1:]
	}
	if m.Result != nil {
		m.Result = p.dims(m.Result)
	}
	if p.got(scan.Throws) {
		m.Throws = p.types()
	}
	if p.got(scan.Default) {
		m.Default = p.annotationValue()
	}
}

// params parses a parameter list, and leaves out a parameter whose name is missing.
func (p *parser) params(param func() *Param) []*Param {
	params := parenthesized(p, param)
	p.checkVarargs(params)
	for i, param := range params {
		if i > 0 && param.Name.Text == "this" {
			p.errorf(codeParameterForm, param.Span(), "only the first parameter may be `this`")
		}
	}
	return slices.DeleteFunc(params, func(param *Param) bool { return param.Name.Text == "" })
}

func (p *parser) checkVarargs(params []*Param) {
	for i, param := range params {
		if param.Varargs && i < len(params)-1 {
			p.errorf(codeParameterForm, param.Span(), "only the last parameter may have `...`")
		}
	}
}

func (p *parser) param(typ func() Type, mayBeReceiver bool) *Param {
	param := &Param{Modifiers: p.modifiers(), Type: typ()}
	param.Modifiers.Annotations = append(param.Modifiers.Annotations, p.annotations()...)
	if param.Varargs = p.got(scan.Ellipsis); param.Varargs {
		param.Type = p.noVar(param.Type)
	}
	if mayBeReceiver && p.tok == scan.Ident && p.peek(1) == scan.Dot && p.peek(2) == scan.This {
		p.take(2)
	}
	if p.tok == scan.This && mayBeReceiver {
		param.Name = p.word()
	} else {
		param.Name = p.name()
	}
	if param.Varargs && p.atDim() {
		p.errorf(codeParameterForm, p.span(), "a parameter with `...` cannot have `[]` after its name")
	}
	param.Type = p.dims(param.Type)
	param.Extent = p.from(param.Modifiers.Start)
	return param
}
