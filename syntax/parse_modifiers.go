package syntax

import "github.com/batak-lang/batak/internal/java/scan"

var modifierFlags = [256]Flags{
	scan.Public: Public, scan.Protected: Protected, scan.Private: Private, scan.Abstract: Abstract,
	scan.Static: Static, scan.Final: Final, scan.Transient: Transient, scan.Volatile: Volatile,
	scan.Synchronized: SynchronizedFlag, scan.Native: Native, scan.Strictfp: Strictfp, scan.Default: Default,
}

// modifierAt returns the modifier at token i, if there is one, and the number of its tokens.
func (p *parser) modifierAt(i int) (flag Flags, n int) {
	if k := p.kind(i); k != scan.Ident {
		return modifierFlags[k], 1
	}
	switch p.text.Text(p.tokens[i]) {
	case "sealed":
		flag, n = Sealed, 1
	case "non":
		if p.kind(i+1) != scan.Sub || !p.isWord(i+2, "sealed") || !p.joined(i+1) || !p.joined(i+2) {
			return 0, 0
		}
		flag, n = NonSealed, 3
	case "hidden":
		if !p.inInterface {
			return 0, 0
		}
		flag, n = Hidden, 1
	default:
		return 0, 0
	}
	// These words are names too, unless a declaration goes on after them.
	if k := p.kind(i + n); k == scan.Ident || modifierFlags[k] != 0 || k == scan.At || p.isClass(i+n) {
		return flag, n
	}
	return 0, 0
}

func (p *parser) modifiers() Modifiers {
	start := p.start()
	var m Modifiers
	for {
		if p.atAnnotation() {
			m.Annotations = append(m.Annotations, p.annotation())
			continue
		}
		flag, n := p.modifierAt(p.at)
		if flag == 0 {
			m.Extent = p.from(start)
			return m
		}
		if span := p.take(n); m.Flags.Has(flag) {
			p.errorf(codeRepeatedModifier, span, "the modifier `%s` is repeated", flag)
		}
		m.Flags |= flag
	}
}

func (p *parser) atAnnotation() bool { return p.tok == scan.At && p.peek(1) != scan.Interface }

func (p *parser) annotations() (annotations []*Annotation) {
	for p.atAnnotation() {
		annotations = append(annotations, p.annotation())
	}
	return annotations
}

func (p *parser) annotation() *Annotation {
	start := p.next().Start
	typeStart := p.start()
	t := &ClassType{Major: p.classMajor()}
	t.Parts = separated(p, scan.Dot, func() TypePart { return TypePart{Name: p.name()} })
	t.Extent = p.from(typeStart)
	a := &Annotation{Type: t}
	if p.tok == scan.LParen {
		a.Args = parenthesized(p, p.annotationArg)
	}
	a.Extent = p.from(start)
	return a
}

func (p *parser) annotationArg() *AnnotationArg {
	start := p.start()
	arg := &AnnotationArg{}
	if p.tok == scan.Ident && p.peek(1) == scan.Assign {
		arg.Name = p.name()
		p.next()
	}
	arg.Value = p.annotationValue()
	arg.Extent = p.from(start)
	return arg
}

func (p *parser) annotationValue() Expr {
	start := p.start()
	switch p.tok {
	case scan.At:
		return p.orBad(p.annotation(), start)
	case scan.LBrace:
		return p.orBad(p.arrayInit(p.annotationValue), start)
	}
	return p.orBad(p.conditional(), start)
}
