package syntax

// A Type is a type as written: a *PrimitiveType, *ClassType, *ArrayType, *WildcardType, *VarType or *BadType.
type Type interface {
	Node
	typ()
}

// A PrimitiveType is one of the eight primitive types, or void.
type PrimitiveType struct {
	Extent
	Annotations []*Annotation
	Kind        Primitive
}

// A ClassType names a class or a type variable: "T", "[2]a.b.Outer<X>.Inner<Y>".
type ClassType struct {
	Extent
	Major  *Major
	Origin Name       // only in a package interface: the package, or JDKOrigin, before ':'
	Parts  []TypePart // at least one
}

// A TypePart is one of the dotted names of a ClassType: part of a namespace, or a class with its type arguments.
type TypePart struct {
	Annotations []*Annotation
	Name        Name
	Args        []Type
	Diamond     bool // "<>", only on the last part after new
}

// An ArrayType is "Elem[]".
type ArrayType struct {
	Extent
	Annotations []*Annotation
	Elem        Type
}

// A WildcardType is "?", "? extends Bound" or "? super Bound".
type WildcardType struct {
	Extent
	Annotations []*Annotation
	Super       bool
	Bound       Type
}

// A VarType is "var". The parser allows it only as the whole type of a single local variable, a resource, the
// variable of an enhanced for, or a lambda's parameter. The checker judges the initialiser, or its absence.
type VarType struct{ Extent }

// A BadType stands for a type with a syntax error.
type BadType struct{ Extent }

func (*PrimitiveType) typ() {}
func (*ClassType) typ()     {}
func (*ArrayType) typ()     {}
func (*WildcardType) typ()  {}
func (*VarType) typ()       {}
func (*BadType) typ()       {}
