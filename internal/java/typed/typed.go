// Package typed is the checker's output: code in which every name, overload and conversion is resolved.
//
// The tree keeps Java's statements, so that flow analysis can run on it and Java can be printed from it, but leaves
// nothing implicit in an expression. Receivers, boxing, widening, variable-arity arrays and the casts that erasure
// needs are all nodes, and constant expressions are folded. A back end repeats no lookup.
//
// Symbols of other releases are the ones read from their interfaces. A back end links them to the real ones as a JVM
// would: the class by its ID, then the member by name and erased parameters, in that class or the nearest supertype.
package typed

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// A Program is a set of checked releases and the Java library under them.
type Program struct {
	Universe *types.Universe
	Releases map[types.ReleaseID]Release
	// Origins is what linking asks. Unlike Releases, it serves while a release is still being checked.
	Origins Origins
	// Partial is set if the releases above one that is being checked are missing. See [BackEnd].
	Partial bool
	// BesideJar is set by a back end that puts sources into a package of a jar, whose package access they must not share.
	BesideJar bool
}

// Origins tells what lies behind the interfaces of a build. It is safe for concurrent use.
type Origins interface {
	// Declared returns a top-level or member class as its release's sources or class files declare it, or nil.
	Declared(id types.ClassID) *types.Class
	// Overrides says which methods take the place of which, from a declared class down.
	Overrides(c *types.Class) []Override
	// Written returns the interface of a release if its authors wrote one, and nil if it is derived.
	Written(id types.ReleaseID) types.Library
}

// A Release gives the code of one release that checked without errors.
type Release interface {
	// Class returns a top-level or member class, hidden or not, or nil.
	// Local and anonymous classes stand in the bodies that declare them.
	Class(id types.ClassID) Class
	// Classes returns the top-level classes that a back end must compile, in source order: none for the Java library.
	Classes() []Class
	// Namespaces returns those that the release has files in, which may cost less than Classes: none for the Java library.
	Namespaces() []string
	// Packages returns the package-info files that need a class file.
	Packages() []Package
}

// A Class gives the code of one class. Bodies may be built on demand, so that a run pays only for what it reaches;
// a caller asks for each at most once.
type Class interface {
	Symbol() *types.Class
	Source() *diag.Source
	// Body returns the code of one of the class's own methods or constructors, implicit ones included.
	// It is nil for an abstract or native method.
	Body(m *types.Method) *Body
	// StaticInit returns the enum constants, static field initialisers and static blocks, in order; nil for none.
	StaticInit() *Body
	// InstanceInit returns the instance field initialisers and blocks, in order; nil for none.
	// It runs right after a constructor's call of super(…).
	InstanceInit() *Body
	// Overrides says which methods take the place of which, from this class down.
	Overrides() []Override
	// Declarations returns what the source says of the class and its members.
	Declarations() Declarations
	// Retained returns the annotations that its class file keeps.
	Retained() Retained
	// Nested returns the member classes.
	Nested() []Class
}

// An Override says that calls of Overridden on an instance of the class run By, or whatever overrides By in turn.
// Methods override only where an Override says so: sharing a hidden method's name is not enough.
// By is the class's own method, or one that it inherits and that implements an interface's method for it.
// Where their erased parameters differ, the back end casts the arguments, as a bridge method would.
type Override struct{ By, Overridden *types.Method }

// A Body is the code of a method, a constructor or the initialisers of a class.
// That of any constructor but Object's starts with a ConstructorCall.
type Body struct {
	Method *types.Method // nil for initialisers
	Params []*Local
	Block  *Block
}

// A Local is a local variable or a parameter. A lambda or a local class uses the very Locals of the code around it.
type Local struct {
	Name     string
	Type     types.Type
	Kind     LocalKind
	Final    bool // declared so, or implicitly so as a resource or a multi-catch parameter
	Span     diag.Span
	Constant types.Constant // of a constant variable, whose uses are folded
}

// LocalKind says what declares a Local.
type LocalKind uint8

// The kinds of Local. Only a Variable can be declared without a value.
const (
	Variable LocalKind = iota
	Parameter
	CatchParameter
	LoopVariable // of an enhanced for
	Resource
	Binding // of an instanceof pattern; no statement declares it, and it lives until the body ends
	Hidden  // made by lowering; it has no name, and no debugger shows it
)

// A Node is an Expr or a Stmt.
type Node interface {
	// Span is the text to mark in a message. It starts on the line that javac would name, in messages and stack traces.
	Span() diag.Span
}

// At is the part that all nodes share.
type At struct{ Where diag.Span }

// Span implements Node.
func (a At) Span() diag.Span { return a.Where }
