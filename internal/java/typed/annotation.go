package typed

import "github.com/batak-lang/batak/internal/java/types"

// Annotations are those written on a class and on its own members.
type Annotations struct {
	Class    []Annotation
	Fields   map[*types.Field][]Annotation
	Methods  map[*types.Method][]Annotation
	Params   map[*types.Method][][]Annotation
	Defaults map[*types.Method]Element // of an annotation type's elements
}

// An Annotation is one use of an annotation type.
type Annotation struct {
	Class    *types.Class
	Elements []Element
}

// An Element is the value of one element of an annotation: a single one, or those of an array.
type Element struct {
	Method *types.Method
	Values []Expr       // each a Const, a ClassLiteral or the FieldRef of an enum constant
	Nested []Annotation // in place of Values, where the element holds annotations
}
