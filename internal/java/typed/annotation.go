package typed

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// An Annotation is one use of an annotation type.
type Annotation struct {
	Class    *types.Class
	Elements []Element
	Visible  bool // to reflection
}

// An Element is the value of one element of an annotation: a single one, or those of an array.
type Element struct {
	Method *types.Method
	Values []Expr       // each a Const, a ClassLiteral or the FieldRef of an enum constant
	Nested []Annotation // in place of Values, where the element holds annotations
}

// Retained gives the annotations that a class file keeps, each on whatever its @Target puts it (JLS 9.7.4), with
// those that are repeated in their containers. Each answer is worked out when it is asked for.
type Retained interface {
	Class() Annotated
	Field(f *types.Field) Annotated
	// Component is given the field of a record's component.
	Component(f *types.Field) Annotated
	// Method also answers for an inherited method of the same release, since a bridge copies its annotations.
	Method(m *types.Method) Annotated
}

// Annotated is the annotations of one declaration.
type Annotated struct {
	Own     []Annotation
	Params  [][]Annotation // by declared parameter; nil if none has any
	Types   []TypeAnnotation
	Default *Element // of an annotation type's element
}

// A TypeAnnotation stands on a type parameter of a declaration, or on a type in its header (JVMS 4.7.20).
type TypeAnnotation struct {
	Annotation
	Site TypeSite
	Path []TypeStep // from the whole type to the part that is annotated
}

// A TypeSite is one of the types in a declaration's header.
type TypeSite struct {
	Kind  SiteKind
	Index int // of the type parameter, the parameter, the thrown type or the interface; -1 for the superclass
	Bound int // of a type parameter. 0 is its class, so an interface that is written first is 1.
}

// A SiteKind has the value of the JVM's target_type.
type SiteKind uint8

// The kinds of TypeSite.
const (
	ClassTypeParameter  SiteKind = 0x00
	MethodTypeParameter SiteKind = 0x01
	Supertype           SiteKind = 0x10
	ClassBound          SiteKind = 0x11
	MethodBound         SiteKind = 0x12
	FieldType           SiteKind = 0x13
	ResultType          SiteKind = 0x14
	ReceiverType        SiteKind = 0x15
	ParameterType       SiteKind = 0x16
	ThrownType          SiteKind = 0x17
)

// A TypeStep leads from a type to a part of it (JVMS 4.7.20.2).
type TypeStep struct {
	Kind     StepKind
	Argument int // for IntoArgument
}

// A StepKind has the value of the JVM's type_path_kind.
type StepKind uint8

// The kinds of TypeStep.
const (
	IntoElement StepKind = iota
	IntoInner
	IntoBound
	IntoArgument
)

// A Package is a package-info file that annotates its namespace, and so has a class file.
type Package struct {
	Symbol      *types.Class // an empty interface named package-info
	Source      *diag.Source
	Span        diag.Span
	Annotations []Annotation
}
