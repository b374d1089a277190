package syntax

import "github.com/batak-lang/batak/diag"

// A Member is a declaration in a class body: a *FieldDecl, *MethodDecl, *Initializer, *ClassDecl or *BadMember.
type Member interface {
	Node
	member()
}

// Modifiers are the modifiers and annotations written before a declaration. Implicit ones are not added, and the
// checker decides which are allowed where. If there are none, the extent is empty.
type Modifiers struct {
	Extent
	Flags       Flags
	Annotations []*Annotation
}

// An Annotation is "@T", "@T(value)" or "@T(a = x, b = y)".
type Annotation struct {
	Extent
	Type *ClassType
	Args []*AnnotationArg
}

// An AnnotationArg is one element of an annotation.
type AnnotationArg struct {
	Extent
	Name  Name // absent in @T(value)
	Value Expr // may be an *Annotation or an *ArrayInit
}

// A ClassDecl declares a class, an interface, an enum, a record or an annotation type, at any level.
// It is both a Member and a Stmt.
type ClassDecl struct {
	Extent
	Modifiers    Modifiers
	Kind         ClassKind
	Keyword      diag.Span // class, interface, enum or record
	Name         Name
	TypeParams   []*TypeParam
	Components   []*Param // of a record
	Extends      Type     // of a class
	Implements   []Type   // also what an interface extends
	Permits      []Type
	Body         *ClassBody // never nil
	BrokenHeader bool       // a syntax error before the body: a supertype, a type parameter or a component may be missing
}

// A ClassBody is the braces of a class, of an anonymous class or of an enum constant.
type ClassBody struct {
	Extent
	Constants []*EnumConstant
	Members   []Member
	Close     diag.Span
	Broken    bool // a member may be missing, or have the wrong signature
}

// An EnumConstant is "A", "A(args)" or "A(args) { body }".
type EnumConstant struct {
	Extent
	Annotations []*Annotation
	Name        Name
	Args        []Expr
	Body        *ClassBody
}

// A TypeParam is "T" or "T extends A & B".
type TypeParam struct {
	Extent
	Annotations []*Annotation
	Name        Name
	Bounds      []Type
}

// A FieldDecl declares one or more fields.
type FieldDecl struct {
	Extent
	Modifiers Modifiers
	Type      Type // as written before the first name; see Declarator.Type
	Vars      []*Declarator
}

// A Declarator is one variable of a field or local declaration.
type Declarator struct {
	Extent
	Name Name
	Type Type // the declaration's type, wrapped in an ArrayType for each [] after the name
	Init Expr // may be an *ArrayInit; a *BadExpr if it holds a syntax error
}

// A MethodDecl declares a method, a constructor or an element of an annotation type.
// The parser has checked that a constructor has the name of its class.
type MethodDecl struct {
	Extent
	Modifiers    Modifiers
	TypeParams   []*TypeParam
	Result       Type // nil for a constructor; includes any [] after the parameters
	Name         Name
	Compact      bool   // a record's constructor with no parameter list
	Receiver     *Param // "C this" or "Outer Outer.this"
	Params       []*Param
	Throws       []Type
	Default      Expr   // of an annotation element
	Body         *Block // nil after ';'
	BrokenHeader bool   // a syntax error before the body: the signature is not to be trusted
}

// IsConstructor reports whether m declares a constructor.
func (m *MethodDecl) IsConstructor() bool { return m.Result == nil }

// A Param is a parameter of a method or a lambda, a record component, or the variable of an enhanced for or a pattern.
type Param struct {
	Extent
	Modifiers Modifiers
	Type      Type // nil in a lambda without types; includes any [] after the name, but not the "..."
	Varargs   bool
	Name      Name
}

// An Initializer is "{…}" or "static {…}" in a class body.
type Initializer struct {
	Extent
	Static bool
	Body   *Block
}

// A BadMember is text in a class body that was skipped after a syntax error.
type BadMember struct{ Extent }

func (*FieldDecl) member()   {}
func (*MethodDecl) member()  {}
func (*Initializer) member() {}
func (*ClassDecl) member()   {}
func (*BadMember) member()   {}
