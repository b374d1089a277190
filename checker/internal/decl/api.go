package decl

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/typed"
	"github.com/batak-lang/batak/internal/types"
	"github.com/batak-lang/batak/syntax"
)

type (
	stage         uint8
	supertype     struct{}
	instantiation struct{}
	file          struct{ scope *Scope }
)

// Enter declares the classes of a release, with their headers and members.
func Enter(config Config) (*Release, diag.List) { panic("not written yet") }

// CheckClass checks the declarations of c, but not those of its member classes.
func (r *Release) CheckClass(c *Class, report *diag.List) { panic("not written yet") }

// Incomplete reports whether an error already reported may have cost the class a member or a supertype.
func (r *Release) Incomplete(symbol *types.Class) bool { panic("not written yet") }

// Overrides implements typed.Class.
func (c *Class) Overrides() []typed.Override { panic("not written yet") }

// LibrarySource holds the source of the Java library, one top-level class to a file.
type LibrarySource interface {
	Read(namespace, name string) (*diag.Source, bool)
	HasNamespace(namespace string) bool
	List() []types.ClassID
}

// A Library is the Java library, read from source on first use. It implements types.Library.
type Library struct{}

// NewLibrary returns the library in source. The caller adds it to the universe.
func NewLibrary(universe *types.Universe, source LibrarySource, constant ConstantFunc) *Library {
	panic("not written yet")
}

// Class implements types.Library.
func (l *Library) Class(namespace, name string) *types.Class { panic("not written yet") }

// HasNamespace implements types.Library.
func (l *Library) HasNamespace(namespace string) bool { panic("not written yet") }

// ClassIDs implements types.Library.
func (l *Library) ClassIDs() []types.ClassID { panic("not written yet") }

// ClassOf returns the declaration of a class of the library, with its members loaded, or nil.
func (l *Library) ClassOf(symbol *types.Class) *Class { panic("not written yet") }

// Lookup returns a top-level or member class, with its members loaded, or nil.
func (l *Library) Lookup(id types.ClassID) *Class { panic("not written yet") }

// Check loads the whole library and checks its declarations. It returns the top-level and member classes.
func (l *Library) Check() ([]*Class, diag.List) { panic("not written yet") }

// A Scope gives the names of types their meaning at one place in the source. It never changes.
type Scope struct{}

// Class returns the innermost class round the place, or nil.
func (s *Scope) Class() *Class { panic("not written yet") }

// Source returns the file that holds the place.
func (s *Scope) Source() *diag.Source { panic("not written yet") }

// Static returns the scope of a static initialiser in a class whose Scope is s.
func (s *Scope) Static() *Scope { panic("not written yet") }

// Type resolves a type and checks that it is well formed. It is Invalid after an error, and for var. It refuses void.
func (s *Scope) Type(t syntax.Type, report *diag.List) types.Type { panic("not written yet") }

// TypeOrVoid is Type, for a result or a class literal.
func (s *Scope) TypeOrVoid(t syntax.Type, report *diag.List) types.Type { panic("not written yet") }

// Diamond resolves the C<> of a new: a *Named without Args, or Invalid.
func (s *Scope) Diamond(t *syntax.ClassType, report *diag.List) types.Type { panic("not written yet") }

// MemberType resolves the C, C<A> or C<> of outer.new C(): a *Named, or Invalid.
func (s *Scope) MemberType(outer types.Type, t *syntax.ClassType, report *diag.List) types.Type {
	panic("not written yet")
}

// TypeParams declares type parameters, and returns them with the scope that holds them.
func (s *Scope) TypeParams(params []*syntax.TypeParam, report *diag.List) ([]*types.TypeVar, *Scope) {
	panic("not written yet")
}

// Lookup returns the type that a simple name stands for, or nil. It reports nothing. The major may be nil.
func (s *Scope) Lookup(major *syntax.Major, name string) types.Type { panic("not written yet") }

// Qualifier finds the type that a dotted name in an expression starts with, and how many names it takes. It stops
// before a field. The first name must not be a variable. If there is no such type it reports why, and returns Invalid.
func (s *Scope) Qualifier(major *syntax.Major, names []syntax.Name, report *diag.List) (types.Type, int) {
	panic("not written yet")
}

// Suggest returns the text of a help note for a simple name that is unknown as a type, or "".
func (s *Scope) Suggest(name string) string { panic("not written yet") }

// StaticImports returns the classes whose static members of that name are imported, singly and on demand.
// A class need not have such a member. Lost says that a failed static import might have supplied the name.
func (s *Scope) StaticImports(name string) (single, onDemand []*types.Class, lost bool) {
	panic("not written yet")
}

// DeclareLocal enters a local class with its member classes, and returns it with the scope of what follows it.
// Static says that there is no enclosing instance. Each call makes a new symbol, with the same ID.
func (s *Scope) DeclareLocal(d *syntax.ClassDecl, static bool, report *diag.List) (*Class, *Scope) {
	panic("not written yet")
}

// DeclareAnonymous enters an anonymous class, or the body of an enum constant, that extends or implements super.
// It reports a final, sealed or enum super at span. The caller adds the constructor to the symbol's Members.
func (s *Scope) DeclareAnonymous(body *syntax.ClassBody, super *types.Named, span diag.Span, static bool, report *diag.List) *Class {
	panic("not written yet")
}

// CheckVariable checks the modifiers and annotations of a local variable, or of a parameter of a lambda or a catch.
func (s *Scope) CheckVariable(mods syntax.Modifiers, report *diag.List) { panic("not written yet") }
