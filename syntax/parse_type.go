package syntax

import (
	"strconv"

	"github.com/batak-lang/batak/internal/java/scan"
)

// typ parses a type that is neither void nor var.
func (p *parser) typ() Type { return p.noVoid(p.resultType()) }

func (p *parser) types() []Type { return separated(p, scan.Comma, p.typ) }

// resultType parses a type or void.
func (p *parser) resultType() Type { return p.noVar(p.anyType()) }

// localType parses a type or var.
func (p *parser) localType() Type { return p.noVoid(p.anyType()) }

func (p *parser) anyType() Type {
	start := p.start()
	t := p.dims(p.elementType())
	if p.halted() {
		return &BadType{p.from(start)}
	}
	return t
}

func isVoid(t Type) bool {
	primitive, ok := t.(*PrimitiveType)
	return ok && primitive.Kind == Void
}

func (p *parser) noVoid(t Type) Type {
	if isVoid(t) {
		return p.badType(t, "`void` is allowed only as the result of a method")
	}
	return t
}

func (p *parser) noVar(t Type) Type {
	if _, ok := t.(*VarType); ok {
		return p.badType(t, "`var` is allowed only as the whole type of one local variable")
	}
	return t
}

func (p *parser) badType(t Type, message string) Type {
	p.errorf(codeMisplacedType, t.Span(), "%s", message)
	return &BadType{Extent(t.Span())}
}

// elementType parses a type without its dimensions.
func (p *parser) elementType() Type {
	start := p.start()
	annotations := p.annotations()
	switch {
	case p.tok.IsPrimitive():
		kind := Primitive(p.tok - scan.Boolean) // the two lists are in the same order
		p.next()
		return &PrimitiveType{p.from(start), annotations, kind}
	case p.atWord("var") && p.peek(1) != scan.Dot:
		return &VarType{Extent(p.next())}
	}
	return p.classType(start, annotations, false)
}

// classType parses the rest of a class type that began at start with the given annotations.
func (p *parser) classType(start int32, annotations []*Annotation, allowDiamond bool) *ClassType {
	// Most types have one part, which is allocated along with the node.
	node := &struct {
		ClassType
		first [1]TypePart
	}{}
	t := &node.ClassType
	t.Parts, t.Major = node.first[:0], p.classMajor()
	if p.inInterface {
		t.Origin = p.origin(t.Major)
	}
	if p.tok != scan.Ident {
		p.unexpected("a type")
	}
	for {
		part := TypePart{Annotations: annotations, Name: p.name()}
		if allowDiamond && p.tok == scan.Lt && p.peek(1) == scan.Gt {
			p.next()
			p.next()
			part.Diamond = true
		} else {
			part.Args = p.typeArgs()
		}
		t.Parts = append(t.Parts, part)
		if part.Diamond || p.tok != scan.Dot || p.peek(1) != scan.Ident && p.peek(1) != scan.At {
			break
		}
		p.next()
		annotations = p.annotations()
	}
	t.Extent = p.from(start)
	return t
}

// classMajor parses the "[n]" before a class name, if there is one.
func (p *parser) classMajor() *Major {
	if p.tok != scan.LBracket {
		return nil
	}
	start := p.next().Start
	major := p.major()
	p.want(scan.RBracket)
	major.Extent = p.from(start)
	return major
}

func (p *parser) major() *Major {
	if p.tok != scan.Number {
		p.expected("a major version, such as 1")
		return &Major{Extent: p.from(p.end())}
	}
	text := p.text.Text(p.tokens[p.at])
	value, err := strconv.ParseInt(text, 10, 32)
	if err != nil || len(text) > 1 && text[0] == '0' {
		p.fail(codeBadMajor, p.span(), "expected a major version, found %s", p.found()).
			helpf("write the first number of the version alone, such as 2 for 2.1.0")
	}
	return &Major{Extent(p.next()), int(value)}
}

// typeArgs parses type arguments, if there are any.
func (p *parser) typeArgs() []Type {
	if p.tok != scan.Lt || p.atSubtypeSign() {
		return nil
	}
	p.open(scan.Lt)
	args := separated(p, scan.Comma, p.typeArg)
	p.close(scan.Gt)
	return args
}

func (p *parser) typeArg() Type {
	if p.kind(p.skipAnnotations(p.at)) != scan.Question {
		return p.typ()
	}
	start := p.start()
	w := &WildcardType{Annotations: p.annotations()}
	p.want(scan.Question)
	if w.Super = p.got(scan.Super); w.Super || p.got(scan.Extends) {
		w.Bound = p.typ()
	}
	w.Extent = p.from(start)
	return w
}

// typeParams parses type parameters, if there are any.
func (p *parser) typeParams() []*TypeParam {
	if p.tok != scan.Lt || p.atSubtypeSign() {
		return nil
	}
	p.open(scan.Lt)
	params := separated(p, scan.Comma, p.typeParam)
	p.close(scan.Gt)
	if p.halted() && params[len(params)-1].Name.Text == "" {
		return params[:len(params)-1]
	}
	return params
}

func (p *parser) typeParam() *TypeParam {
	start := p.start()
	t := &TypeParam{Annotations: p.annotations(), Name: p.typeName()}
	if p.got(scan.Extends) {
		t.Bounds = separated(p, scan.And, p.typ)
	}
	t.Extent = p.from(start)
	return t
}

// typeName parses the name that a class or a type parameter declares (JLS 3.8).
func (p *parser) typeName() Name {
	name := p.name()
	switch name.Text {
	case "var", "yield", "record", "sealed", "permits":
		p.errorf(codeReservedWord, name.Span(), "`%s` cannot be the name of a type", name.Text)
	}
	return name
}

func (p *parser) atDim() bool {
	i := p.skipAnnotations(p.at)
	return p.kind(i) == scan.LBracket && p.kind(i+1) == scan.RBracket
}

// dims wraps elem in an array type for each "[]" that comes next.
func (p *parser) dims(elem Type) Type {
	if !p.atDim() {
		return elem
	}
	var dims [][]*Annotation
	for p.atDim() {
		dims = append(dims, p.annotations())
		p.next()
		p.next()
	}
	return p.arrayOf(elem, dims)
}

// arrayOf returns an array type that ends at the last token. The first dimension is the outermost.
func (p *parser) arrayOf(elem Type, dims [][]*Annotation) *ArrayType {
	if len(dims) > MaxNesting {
		p.abandon(codeTooDeep, "array types are nested more than %d deep, which is the limit", MaxNesting)
		dims = dims[:1]
	}
	array := &ArrayType{p.from(elem.Span().Start), dims[len(dims)-1], p.noVar(p.noVoid(elem))}
	for i := len(dims) - 2; i >= 0; i-- {
		array = &ArrayType{array.Extent, dims[i], array}
	}
	return array
}
