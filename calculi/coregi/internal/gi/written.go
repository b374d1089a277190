package gi

import "github.com/batak-lang/batak/calculi/internal/fj"

// An Applied is a class or an interface with its type arguments, as written. Any other written type is an [fj.Known].
type Applied struct {
	fj.Pos
	Ref  *fj.Ref
	Args []fj.TypeExpr
}

// Type implements [fj.TypeExpr].
func (t *Applied) Type() Type {
	if t.Ref.Kind == fj.InterfaceKind {
		return t.iface()
	}
	return t.class()
}

func (t *Applied) class() ClassType { return ClassType{t.Ref.Class, ListOf(TypesOf(t.Args)...)} }
func (t *Applied) iface() IfaceType { return IfaceType(t.class()) }

// A clauseExpr is `left extends super` or `left implements iface`.
type clauseExpr struct {
	fj.Pos
	left  []fj.TypeExpr
	super fj.TypeExpr
	iface *Applied
}

func (c clauseExpr) resolve() Clause {
	if c.iface == nil {
		return Clause{c.Pos, Extends{c.left[0].Type(), c.super.Type()}}
	}
	return Clause{c.Pos, Implements{ListOf(TypesOf(c.left)...), c.iface.iface()}}
}

// generics is what every declaration and method may have.
type generics struct {
	params []Var
	where  []clauseExpr
}

func (g generics) clauses() []Clause { return fj.Map(g.where, clauseExpr.resolve) }

type methodDecl struct {
	*fj.Method
	generics
	static   bool
	receiver fj.TypeExpr
	head     int // in an interface
}

func (m *methodDecl) resolve() *Method {
	var same Subst // applying it works each type out once and for all
	sig := Signature{m.params, same.Bindings(m.Params), same.expr(m.Result), m.clauses()}
	return &Method{Name: m.Name, Sig: sig, Body: m.Body, Static: m.static, Head: m.head, Receiver: m.receiver}
}

// A classDecl is the Extra of an [fj.Class].
type classDecl struct {
	generics
	super   *Applied
	methods []*methodDecl
}

func declOf(c *fj.Class) *classDecl { return c.Extra.(*classDecl) }

type ifaceDecl struct {
	fj.Name
	generics
	heads   []Var
	supers  []clauseExpr
	methods []*methodDecl
}

func (d *ifaceDecl) Declares() (fj.Name, fj.Kind) { return d.Name, fj.InterfaceKind }
func (d *ifaceDecl) Parents() []*fj.Ref {
	return fj.Map(d.supers, func(c clauseExpr) *fj.Ref { return c.iface.Ref })
}

type implDecl struct {
	fj.Pos
	generics
	iface   *Applied
	heads   []*Applied
	methods []*methodDecl
}
