package fj

import "github.com/batak-lang/batak/internal/java/scan"

// InterfaceKind is the kind of an interface, whether Java's or a generalized one.
const InterfaceKind Kind = "interface"

// An Interface is Java's: interface Name extends Supers { Methods }.
type Interface struct {
	Name
	Supers  []*Ref
	Methods []*Method
}

// Self returns the name by which types refer to d.
func (d *Interface) Self() ClassName { return ClassName{d.Release, d.Text} }

// Declares implements Named.
func (d *Interface) Declares() (Name, Kind) { return d.Name, InterfaceKind }

// Parents implements Named.
func (d *Interface) Parents() []*Ref { return d.Supers }

// Interface reads the rest of an interface with that name. Ref reads the name of another.
func (p *Parser) Interface(name Name, ref func(...Kind) *Ref) *Interface {
	d := &Interface{Name: name, Supers: p.Interfaces("extends", ref)}
	p.Block(func() {
		d.Methods = append(d.Methods, p.Signature(p.Binding()))
		p.NoBody()
	})
	return d
}

// Interfaces reads the list after keyword, if that is next.
func (p *Parser) Interfaces(keyword string, ref func(...Kind) *Ref) (listed []*Ref) {
	for more := p.GotWord(keyword); more; more = p.Got(scan.Comma) {
		listed = append(listed, ref(InterfaceKind))
	}
	return listed
}

// NoBody reads the end of an interface's method.
func (p *Parser) NoBody() {
	if p.Peek(0) == scan.LBrace {
		p.Lacks("method bodies in an interface")
	}
	p.Want(scan.Semi)
}
