package fj

import (
	"fmt"
	"strings"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/diag"
)

// An ID names a release. The zero ID is that of a file without packages, and of Object.
type ID = calculi.ID

// Label returns a release as programs write it: "[1]Shapes".
func Label(id ID) string { return fmt.Sprintf("[%d]%s", id.Major, Namespace(id.Package)) }

// Namespace returns a package's name as it stands before a class's.
func Namespace(pkg string) string { return strings.ReplaceAll(pkg, "-", "_") }

// A Site is a stretch of a file that belongs to one release.
type Site struct {
	Source   *diag.Source
	Release  ID             // set before names are resolved
	refs     []*Ref         // every class name in it
	later    []func(*Scope) // see [Parser.Later]
	outlines map[Decl]outline
}

// A Pos is where something was written. A term keeps it through substitution, and so always knows its own release.
type Pos struct {
	*Site
	Span diag.Span
}

// At returns p, for the nodes that embed it.
func (p Pos) At() Pos { return p }

// Warningf is [Pos.Errorf] for a warning.
func (p Pos) Warningf(code diag.Code, format string, args ...any) *diag.Diagnostic {
	return about(diag.Warningf(code, p.Source, p.Span, format, args...), args...)
}

// Errorf returns an error at p, about the releases of the types and the [Labelled] among args.
func (p Pos) Errorf(code diag.Code, format string, args ...any) *diag.Diagnostic {
	return about(diag.Errorf(code, p.Source, p.Span, format, args...), args...)
}

// A Name is an identifier.
type Name struct {
	Pos
	Text string
}

// A Type is a [ClassName], or a form that a back end adds. Nil is the type of a term with an error, and fits anywhere.
// Types must be comparable, and must name declarations and not point to them: a release is read once from its sources
// and again from its stored interface.
type Type interface{ String() string }

// A Nominal is a type that is a class with something added, such as a qualifier. The lookups of a [Scope] see the class.
type Nominal interface {
	Type
	Class() ClassName
}

func className(t Type) (ClassName, bool) {
	if n, ok := t.(Nominal); ok {
		return n.Class(), true
	}
	return ClassName{}, false
}

// A ClassName identifies a class, or another [Named] declaration. Those of two majors differ, which is all that keeps
// the majors apart.
type ClassName struct {
	Release ID
	Name    string
}

// ObjectClass returns the name of the class that is in no release.
func ObjectClass() ClassName { return ClassName{Name: "Object"} }

// Class implements Nominal.
func (c ClassName) Class() ClassName { return c }

func (c ClassName) String() string {
	if c.Release == (ID{}) {
		return c.Name
	}
	return Label(c.Release) + "." + c.Name
}

// A TypeExpr is a type as written: a *[Ref], or a form that a back end adds.
type TypeExpr interface {
	At() Pos
	// Type returns what it means, once names are resolved.
	Type() Type
}

// A Known is a type that needs no resolving, at the place that it stands for.
type Known struct {
	Pos
	Is Type
}

// Type implements TypeExpr.
func (k *Known) Type() Type { return k.Is }

// A Ref is a class name as written.
type Ref struct {
	Pos
	Class     ClassName // what it resolves to
	Kind      Kind      // of that declaration
	kinds     []Kind    // what it may name
	major     int
	qualifier string // the package or its namespace; "" in a bare name
}

// Type implements TypeExpr.
func (r *Ref) Type() Type { return r.Class }

// A Binding is a field or a parameter.
type Binding struct {
	Name
	Type TypeExpr
}

// Types returns the type of each binding.
func Types(bindings []Binding) []Type {
	return Map(bindings, func(b Binding) Type { return b.Type.Type() })
}

// A Class is the declaration of a class or, in a table of exports, the part of it that other releases see.
type Class struct {
	Name
	Super       *Ref
	Interfaces  []*Ref       // those after `implements`, in a calculus that has it
	Fields      []Binding    // without the inherited ones
	Constructor *Constructor // nil if it is left out, or not exported
	Methods     []*Method
	Extra       any // belongs to the back end, whose [Grammar.Header] sets it
}

// Self returns the name by which types refer to c.
func (c *Class) Self() ClassName { return ClassName{c.Release, c.Text} }

// Declares implements Named.
func (c *Class) Declares() (Name, Kind) { return c.Name, ClassKind }

// Parents implements Named.
func (c *Class) Parents() []*Ref { return []*Ref{c.Super} }

// Method returns the method of that name in c itself, or nil.
func (c *Class) Method(name string) *Method { return FindMethod(c.Methods, name) }

// FindMethod returns the first method of that name, or nil.
func FindMethod(methods []*Method, name string) *Method {
	for _, m := range methods {
		if m.Text == name {
			return m
		}
	}
	return nil
}

// A Constructor is C(Params) { super(Passed); this.Field = From; … }. An exported one has only Params and Result.
type Constructor struct {
	Name
	Params  []Binding
	Result  *Ref
	Passed  []Name
	Assigns []struct{ Field, From Name }
}

// A Method is Result Name(Params) { return Body; }. An exported one has no body.
type Method struct {
	Name
	Params []Binding
	Result TypeExpr
	Body   Term
	Extra  any // belongs to the back end
}

// A Decl is a *[Class], or a declaration that a back end adds.
type Decl interface{ At() Pos }

// A Kind is the keyword of a sort of declaration.
type Kind string

// ClassKind is the kind of a [Class].
const ClassKind Kind = "class"

func (k Kind) withArticle() string {
	if strings.ContainsAny(string(k[:1]), "aeiou") {
		return "an " + string(k)
	}
	return "a " + string(k)
}

// A Named is a declaration that a [Ref] can name. Those of one release share one namespace.
type Named interface {
	Decl
	// Declares returns its name and its kind.
	Declares() (Name, Kind)
	// Parents returns what it inherits from, which must not lead back to it.
	Parents() []*Ref
}

func nameOf(d Named) Name {
	name, _ := d.Declares()
	return name
}

// A Table holds the declarations of a release, or its exports.
type Table struct {
	Decls   []Decl
	Classes []*Class // those of Decls that are classes
	named   []Named
	byName  map[string]Named
}

// NewTable returns the table of decls. Of two declarations with one name, it finds the first.
func NewTable(decls []Decl) *Table {
	t := &Table{Decls: decls, byName: map[string]Named{}}
	for _, d := range decls {
		if c, ok := d.(*Class); ok {
			t.Classes = append(t.Classes, c)
		}
		if n, ok := d.(Named); ok {
			t.named = append(t.named, n)
			if name := nameOf(n).Text; t.byName[name] == nil {
				t.byName[name] = n
			}
		}
	}
	return t
}

// Named returns the declaration of that name, or nil. The table may be nil.
func (t *Table) Named(name string) Named {
	if t == nil {
		return nil
	}
	return t.byName[name]
}

// Class returns the class of that name, or nil. The table may be nil.
func (t *Table) Class(name string) *Class {
	c, _ := t.Named(name).(*Class)
	return c
}

// Map applies f to each item.
func Map[T, U any](items []T, f func(T) U) []U {
	result := make([]U, len(items))
	for i, item := range items {
		result[i] = f(item)
	}
	return result
}

// Join shows each item, with commas between them.
func Join[T any](items []T, show func(T) string) string { return strings.Join(Map(items, show), ", ") }
