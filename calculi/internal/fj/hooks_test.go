package fj

import (
	"testing"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
)

// A spelled is a type that is only its text.
type spelled string

func (s spelled) String() string { return string(s) }

// genericType reads a type variable, or a name with at most one argument.
func genericType(p *Parser) TypeExpr {
	at := p.Here()
	if p.AtTypeVariable() {
		return &Known{at, spelled("'" + p.Name("a variable").Text)}
	}
	text := p.Ref().Class.Name
	if p.Got(scan.Lt) {
		text += "<" + p.Type().Type().String() + ">"
		p.Want(scan.Gt)
	}
	return &Known{p.From(at), spelled(text)}
}

func genericMethod(p *Parser, c *Class) bool {
	if !p.Got(scan.Lt) {
		return false
	}
	p.BindType(p.Name("a variable").Text)
	p.Want(scan.Gt)
	c.Methods = append(c.Methods, p.Method(p.Binding()))
	return true
}

func TestGenericsFitTheHooks(t *testing.T) {
	c := &Calculus{Grammar: Grammar{Primitives: true, Type: genericType, Created: genericType, Member: genericMethod}}
	f, problems := parseFile(c, diag.NewSource("test", `class C { <X> X m() { return (a < b) ? (L<L<X>>) new L<X>() : (X) a; } X f; }`))
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	class := f.loose.Decls[0].(*Class)
	body := class.Methods[0].Body.(*Conditional)
	if got := Show(body); got != "a < b ? (L<L<'X>>) new L<'X>() : ('X) a" {
		t.Errorf("the body is %s", got)
	}
	if got := class.Fields[0].Type.Type(); got != spelled("X") {
		t.Errorf("the method's variable reaches the field, whose type is %s", got)
	}
	if got := Show(SubstituteTypes(body.Then, func(Type) Type { return spelled("T") })); got != "(T) new T()" {
		t.Errorf("substitution gives %s", got)
	}
}
