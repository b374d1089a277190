package decl

import (
	"cmp"
	"sync"
	"sync/atomic"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A Class ties a class symbol to the syntax that declares it.
type Class struct {
	Symbol  *types.Class
	Release *Release
	Source  *diag.Source
	Decl    *syntax.ClassDecl // nil for an anonymous class
	Body    *syntax.ClassBody
	Outer   *Class            // the class that encloses this one, or nil
	Nested  []*Class          // the member classes
	Scope   *Scope            // within the body, where there is an instance
	Diamond bool              // an anonymous class whose supertype was written with <>
	Created *syntax.ClassType // the supertype of an anonymous class, as it is written after new

	Fields  []*Field  // in source order: record components, enum constants, then the rest
	Methods []*Method // with the constructors, in source order, then the implicit ones

	fields  map[*types.Field]*Field
	methods map[*types.Method]*Method

	span        diag.Span
	headerScope *Scope
	stage       stage
	settled     bool           // the hierarchy step is over for the class's group
	lazy        bool           // the library fills it in on first use
	shelved     bool           // its members are filled in on first use
	problems    diag.List      // of the header step, which may run for the sake of another class
	bases       []*types.Class // the class of each written supertype, or nil where there is none
	supers      []supertype    // the written supertypes that were accepted
	permits     []supertype
	lostSuper   bool // a supertype was refused, so inherited members may be missing
	lostPermit  bool // likewise a class in the permits clause
	unchecked   []instantiation

	memberNamesOnce, localNamesOnce, overridesOnce sync.Once
	memberNames                                    map[string]bool
	localNames                                     map[*syntax.ClassBody]string
	overrides                                      []typed.Override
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

	Evaluated atomic.Pointer[types.Constant] // where the ConstantFunc keeps its answer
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

	duplicate bool
}

// Field returns the declaration of one of the class's own fields, or nil.
func (c *Class) Field(f *types.Field) *Field { return c.fields[f] }

// Method returns the declaration of one of the class's own methods or constructors, or nil.
func (c *Class) Method(m *types.Method) *Method { return c.methods[m] }

// HeaderScope returns the scope of what precedes the class's body.
func (c *Class) HeaderScope() *Scope { return c.headerScope }

// Span returns the place where javac reports what is wrong with the class as a whole.
func (c *Class) Span() diag.Span { return c.span }

// String returns the class as a message names it.
func (c *Class) String() string { return cmp.Or(c.Symbol.SimpleName, "this anonymous class") }
