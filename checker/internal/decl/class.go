package decl

import (
	"sync"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/typed"
	"github.com/batak-lang/batak/internal/types"
	"github.com/batak-lang/batak/syntax"
)

// A Class ties a class symbol to the syntax that declares it.
type Class struct {
	Symbol  *types.Class
	Release *Release
	Source  *diag.Source
	Decl    *syntax.ClassDecl // nil for an anonymous class
	Body    *syntax.ClassBody
	Outer   *Class   // the class that encloses this one, or nil
	Nested  []*Class // the member classes
	Scope   *Scope   // within the body, where there is an instance

	Fields  []*Field  // in source order: record components, enum constants, then the rest
	Methods []*Method // with the constructors, in source order, then the implicit ones

	fields  map[*types.Field]*Field
	methods map[*types.Method]*Method

	headerScope *Scope
	stage       stage
	supers      []supertype
	lostSuper   bool // a supertype was refused, so inherited members may be missing
	unchecked   []instantiation

	overridesOnce sync.Once
	overrides     []typed.Override
	namesOnce     sync.Once
	localNames    map[*syntax.ClassBody]string
}

// A Field ties a field to its syntax. Exactly one of Var, Constant and Component is set.
// A field that repeats another's name is here, but not among the symbol's members.
type Field struct {
	Symbol    *types.Field
	Scope     *Scope // of the initialiser
	Name      syntax.Name
	Decl      *syntax.FieldDecl // set with Var
	Var       *syntax.Declarator
	Constant  *syntax.EnumConstant
	Component *syntax.Param
}

// A Method ties a method or a constructor to its syntax.
// One that repeats another's signature is here, but not among the symbol's members.
type Method struct {
	Symbol *types.Method
	Decl   *syntax.MethodDecl // nil for an implicit one
	Scope  *Scope             // with the type parameters; static for a static method
	// Params match Symbol.Params. They are the record's components for a compact or implicit canonical constructor,
	// and nil for any other implicit method.
	Params    []*syntax.Param
	Canonical bool // a record's canonical constructor, written or not
}

// Field returns the declaration of one of the class's own fields, or nil.
func (c *Class) Field(f *types.Field) *Field { return c.fields[f] }

// Method returns the declaration of one of the class's own methods or constructors, or nil.
func (c *Class) Method(m *types.Method) *Method { return c.methods[m] }

// Span returns the place where javac reports what is wrong with the class as a whole.
func (c *Class) Span() diag.Span {
	if c.Decl == nil {
		return diag.Span{Start: c.Body.Start, End: c.Body.Start + 1}
	}
	if mods := c.Decl.Modifiers; c.Source.Line(mods.Start) == c.Source.Line(c.Decl.Name.Start) {
		return c.Decl.Name.Span()
	}
	return c.Decl.Keyword
}
