package syntax

import "github.com/batak-lang/batak/diag"

// Limits on the depth of a tree.
const (
	MaxNesting = 1000    // brackets, blocks or types inside one another
	MaxChain   = 100_000 // operators, selections, calls or else-ifs applied one to another
)

// A Node is a part of the tree. Every node is a pointer. An optional child is nil where it is absent.
type Node interface {
	Span() diag.Span
}

// An Extent is the stretch of source that a node covers. Every node embeds one.
type Extent diag.Span

// Span returns the bytes from the node's first token to its last.
func (e Extent) Span() diag.Span { return diag.Span(e) }

// A Name is an identifier, with its Unicode escapes translated. Text is empty where the name is optional and absent,
// or missing through a syntax error.
type Name struct {
	Extent
	Text string
}

// A Major is a major version: the [2] before a class name, or the number after "version" or "interface".
type Major struct {
	Extent
	Value int
}

// A Comment is a line comment or a block comment.
type Comment struct {
	Extent
	Text string // as written, with its delimiters
}

// A File is one source file. A Java file fills Namespace, Imports and Classes, and may add Interfaces. A file in the
// wrapped form fills Packages, and may add Final. The parser leaves it to the checker to refuse a mixture.
type File struct {
	Extent
	Source     *diag.Source
	Namespace  *NamespaceDecl
	Imports    []*Import
	Classes    []*ClassDecl
	Interfaces []*PackageInterface
	Module     *ModuleDecl
	Packages   []*PackageDecl
	Final      *FinalExpr
	Comments   []Comment
	Broken     bool // text outside any class was skipped, so an import, a class or a release may be missing
}

// A NamespaceDecl is Java's "package a.b;".
type NamespaceDecl struct {
	Extent
	Annotations []*Annotation
	Path        []Name
}

// An Import is "import static [2]a.b.C.*;" or "import [1]a.C as D;". One with a syntax error in its path is left out
// of the tree.
type Import struct {
	Extent
	Static   bool
	Major    *Major
	Path     []Name // without the star
	OnDemand bool
	Alias    Name
}

// A PackageDecl is the wrapped form: "package N imports A, B { interface 1 {…} version 1 {…} }".
// The name of a package is one Name, which may hold '-', '.' and digits.
type PackageDecl struct {
	Extent
	Name       Name
	Imports    []Name
	Interfaces []*PackageInterface
	Versions   []*VersionDecl
	Broken     bool // an import, an interface or a version may be missing
}

// A VersionDecl is "version n { imports classes }".
type VersionDecl struct {
	Extent
	Major   *Major
	Imports []*Import
	Classes []*ClassDecl
	Close   diag.Span
	Broken  bool // an import or a class may be missing
}

// A FinalExpr is "X in version n of package N". One with a syntax error is left out of the tree.
type FinalExpr struct {
	Extent
	X       Expr
	Major   *Major
	Package Name
}

// A ModuleDecl is the content of a module-info.java.
type ModuleDecl struct {
	Extent
	Annotations []*Annotation
	Open        bool
	Path        []Name
	Directives  []*ModuleDirective
}

// A ModuleDirective is a requires, exports, opens, uses or provides line.
type ModuleDirective struct {
	Extent
	Verb               Name
	Static, Transitive bool
	Path               []Name
	Targets            [][]Name // after "to" or "with"
}
