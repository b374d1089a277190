// Package api is what a release exports, joined with what only its sources say: comments and parameter names.
//
// The symbols are those of the release's interface, which every dependent shares. So a type in a signature is the very
// Class of another release's API, and can never be taken for its namesake in another major.
package api

import "github.com/batak-lang/batak/internal/java/types"

// A Release is the API of one release.
type Release struct {
	Classes    []*Class        // by namespace and name, each before its member classes
	Namespaces map[string]Note // of those that have a package-info file
}

// A Note is what the source says of a declaration. It is zero where there is no source.
type Note struct {
	Comment    string // the doc comment, with its delimiters
	Deprecated bool   // by an annotation
	// Resolve finds the class that a name, such as "Map.Entry" or "[2]Base.Person", means beside the comment.
	Resolve func(name string) (types.ClassID, bool)
}

// A Class is an exported class with its exported members.
type Class struct {
	*types.Class
	Note
	Fields  []*Field
	Methods []*Method // the constructors first
}

// A Field is a field or an enum constant.
type Field struct {
	*types.Field
	Note
	Literal string // its value as Java writes it, if it is a constant
}

// A Method is a method or a constructor.
type Method struct {
	*types.Method
	Note
	ParamNames []string        // nil where they are not known
	Overrides  []*types.Method // nearest first
}
