package gi

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A Clause is a constraint at the place where it was written.
type Clause struct {
	fj.Pos
	Constraint Constraint
}

// Constraints returns the constraint of each clause.
func Constraints(clauses []Clause) []Constraint {
	return fj.Map(clauses, func(c Clause) Constraint { return c.Constraint })
}

// WhereText returns " where P, Q", or "" if there are no clauses.
func WhereText(clauses []Clause) string {
	if len(clauses) == 0 {
		return ""
	}
	return " where " + fj.Join(Constraints(clauses), Constraint.String)
}

// A Signature is <TypeParams> Params -> Result where Where.
type Signature struct {
	TypeParams []Var
	Params     []fj.Binding
	Result     fj.TypeExpr
	Where      []Clause
}

// Apply returns the signature without type parameters, for one type argument each.
func (sig Signature) Apply(args []Type) Signature {
	s := Bind(sig.TypeParams, args)
	sig.TypeParams = nil
	return s.Signature(sig)
}

func (sig Signature) mentions() []Type {
	types := append(fj.Types(sig.Params), sig.Result.Type())
	for _, c := range sig.Where {
		types = append(types, c.Constraint.Mentions()...)
	}
	return types
}

func (sig Signature) String() string {
	return fmt.Sprintf("%s(%s) -> %s%s", Angled(sig.TypeParams), fj.Join(fj.Types(sig.Params), Type.String), sig.Result.Type(), WhereText(sig.Where))
}

// A Method is a method of a class, an interface or an implementation.
type Method struct {
	fj.Name
	Sig    Signature
	Body   fj.Term // nil in an interface, and in a stored interface
	Static bool
	// Head is the index of the implementing type that receives it. It is -1 in a class, for a static method, and for
	// a method of an implementation that is none of its interface's receivers'.
	Head int
	// Receiver is the type after `receiver`, or nil outside such a block.
	Receiver fj.TypeExpr
}

// Header returns m with that signature and without a body, as a program would write it.
func (m *Method) Header(sig Signature) (text string) {
	if m.Static {
		text = "static "
	}
	if len(sig.TypeParams) > 0 {
		text += Angled(sig.TypeParams) + " "
	}
	params := fj.Join(sig.Params, func(p fj.Binding) string { return p.Type.Type().String() + " " + p.Text })
	return fmt.Sprintf("%s%s %s(%s)%s", text, sig.Result.Type(), m.Text, params, WhereText(sig.Where))
}

// Methods are those of one declaration, in the order in which they were written.
type Methods []*Method

// Find returns the first method of that name, or nil.
func (methods Methods) Find(name string) *Method {
	if i := slices.IndexFunc(methods, func(m *Method) bool { return m.Text == name }); i >= 0 {
		return methods[i]
	}
	return nil
}

// Names returns the name of each method.
func (methods Methods) Names() []fj.Name {
	return fj.Map(methods, func(m *Method) fj.Name { return m.Name })
}

// A Class is class Name<Params> extends Super where Where { Fields Methods }.
type Class struct {
	fj.Name
	Params  []Var
	Super   ClassType
	SuperAt fj.Pos
	Where   []Clause
	Fields  []fj.Binding // without the inherited ones
	Methods Methods
}

// Self returns the type of `this` in c.
func (c *Class) Self() ClassType {
	return ClassType{fj.ClassName{Release: c.Release, Name: c.Text}, ListOf(c.Params...)}
}

// An Interface is interface Name<Params> [Heads where Supers] where Where { Methods }.
type Interface struct {
	fj.Name
	Params  []Var
	Heads   []Var    // the implementing types
	Supers  []Clause // each is an Implements
	Where   []Clause
	Methods Methods // static or not
}

// Self returns the interface applied to its own parameters.
func (d *Interface) Self() IfaceType {
	return IfaceType{fj.ClassName{Release: d.Release, Name: d.Text}, ListOf(d.Params...)}
}

// Bind returns the substitution that turns the parameters and the implementing types of d into those of c.
func (d *Interface) Bind(c Implements) Subst {
	return Bind(d.Params, c.Iface.Args.Slice()).With(d.Heads, c.Types.Slice())
}

// An Implementation is implementation<Params> Iface [Heads] where Where { Methods }. Its position is that of its
// header, and knows its release.
type Implementation struct {
	fj.Pos
	Params  []Var
	Iface   IfaceType
	Heads   []ClassType
	Where   []Clause
	Methods Methods // static or not
}

// Provides returns the constraint that d makes true.
func (d *Implementation) Provides() Implements { return Implements{ListOf(d.Heads...), d.Iface} }

// String returns the header without its constraints.
func (d *Implementation) String() string {
	return fmt.Sprintf("implementation%s %s [%s]", Angled(d.Params), d.Iface, fj.Join(d.Heads, ClassType.String))
}
