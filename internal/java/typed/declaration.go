package typed

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// Declarations tell what the source says of a class and its own members, beyond their symbols.
type Declarations struct {
	Class   Declaration
	Start   int32               // where the class starts, with its modifiers
	Diamond bool                // an anonymous class whose supertype is written with <>
	Fields  []FieldDeclaration  // as in the symbol's Members
	Methods []MethodDeclaration // with the constructors: those that are written in source order, then the implicit ones

	// ParamsOf answers for any method that the release's sources declare, and gives nil for others.
	ParamsOf func(*types.Method) []ParamDeclaration
}

// A Declaration is the part that classes and members share.
type Declaration struct {
	Span       diag.Span // of the name; for an implicit member, the class's
	Deprecated bool      // by the annotation, or by the tag in a doc comment
	Strict     bool      // written with strictfp
}

// A FieldDeclaration declares a field, an enum constant or a record component.
type FieldDeclaration struct {
	Declaration
	Field *types.Field
}

// A MethodDeclaration declares a method or a constructor.
type MethodDeclaration struct {
	Declaration
	Method    *types.Method
	Params    []ParamDeclaration // empty for the implicit methods of enums and records
	Canonical bool               // a record's canonical constructor
}

// A ParamDeclaration declares a parameter.
type ParamDeclaration struct {
	Name  string
	Final bool
}
