package syntax

// Inspect calls f for n and then, if f returns true, inspects each child of n. Names, modifier lists and comments
// are not visited. The type of a declaration is visited once, before its variables.
func Inspect(n Node, f func(Node) bool) { visitor(f).node(n) }

type visitor func(Node) bool

func (v visitor) node(n Node) {
	if n == nil || !v(n) {
		return
	}
	switch n.(type) {
	case *Annotation, *ClassDecl:
		v.declaration(n)
	case Expr:
		v.expression(n)
	case Stmt, *Case, *Catch:
		v.statement(n)
	case Type:
		v.typ(n)
	case Entry, *PackageInterface:
		v.entry(n)
	default:
		v.declaration(n)
		v.topLevel(n)
	}
}

func each[N Node](v visitor, nodes []N) {
	for _, n := range nodes {
		v.node(n)
	}
}

// optional visits a child that may be a nil pointer.
func optional[N interface {
	comparable
	Node
}](v visitor, n N) {
	var absent N
	if n != absent {
		v.node(n)
	}
}

func (v visitor) topLevel(n Node) {
	switch n := n.(type) {
	case *File:
		optional(v, n.Namespace)
		each(v, n.Imports)
		each(v, n.Classes)
		each(v, n.Interfaces)
		optional(v, n.Module)
		each(v, n.Packages)
		optional(v, n.Final)
	case *NamespaceDecl:
		each(v, n.Annotations)
	case *Import:
		optional(v, n.Major)
	case *PackageDecl:
		each(v, n.Interfaces)
		each(v, n.Versions)
	case *VersionDecl:
		optional(v, n.Major)
		each(v, n.Imports)
		each(v, n.Classes)
	case *FinalExpr:
		v.node(n.X)
		optional(v, n.Major)
	case *ModuleDecl:
		each(v, n.Annotations)
		each(v, n.Directives)
	}
}

func (v visitor) declaration(n Node) {
	switch n := n.(type) {
	case *Annotation:
		optional(v, n.Type)
		each(v, n.Args)
	case *AnnotationArg:
		v.node(n.Value)
	case *ClassDecl:
		each(v, n.Modifiers.Annotations)
		each(v, n.TypeParams)
		each(v, n.Components)
		v.node(n.Extends)
		each(v, n.Implements)
		each(v, n.Permits)
		optional(v, n.Body)
	case *ClassBody:
		each(v, n.Constants)
		each(v, n.Members)
	case *EnumConstant:
		each(v, n.Annotations)
		each(v, n.Args)
		optional(v, n.Body)
	case *TypeParam:
		each(v, n.Annotations)
		each(v, n.Bounds)
	case *FieldDecl:
		each(v, n.Modifiers.Annotations)
		v.node(n.Type)
		each(v, n.Vars)
	case *Declarator:
		v.node(n.Init)
	case *MethodDecl:
		each(v, n.Modifiers.Annotations)
		each(v, n.TypeParams)
		v.node(n.Result)
		optional(v, n.Receiver)
		each(v, n.Params)
		each(v, n.Throws)
		v.node(n.Default)
		optional(v, n.Body)
	case *Param:
		each(v, n.Modifiers.Annotations)
		v.node(n.Type)
	case *Initializer:
		optional(v, n.Body)
	}
}

func (v visitor) typ(n Node) {
	switch n := n.(type) {
	case *PrimitiveType:
		each(v, n.Annotations)
	case *ClassType:
		optional(v, n.Major)
		for _, part := range n.Parts {
			each(v, part.Annotations)
			each(v, part.Args)
		}
	case *ArrayType:
		each(v, n.Annotations)
		v.node(n.Elem)
	case *WildcardType:
		each(v, n.Annotations)
		v.node(n.Bound)
	}
}

func (v visitor) expression(n Node) {
	switch n := n.(type) {
	case *Ident:
		optional(v, n.Major)
	case *Select:
		v.node(n.X)
	case *This:
		optional(v, n.Qualifier)
	case *Super:
		optional(v, n.Qualifier)
	case *Paren:
		v.node(n.X)
	case *Call:
		v.node(n.X)
		each(v, n.TypeArgs)
		each(v, n.Args)
	case *ConstructorCall:
		v.node(n.Outer)
		each(v, n.TypeArgs)
		each(v, n.Args)
	case *New:
		v.node(n.Outer)
		each(v, n.TypeArgs)
		optional(v, n.Type)
		each(v, n.Args)
		optional(v, n.Body)
	case *NewArray:
		optional(v, n.Type)
		each(v, n.Lengths)
		optional(v, n.Init)
	case *ArrayInit:
		each(v, n.Elems)
	case *Index:
		v.node(n.X)
		v.node(n.Index)
	case *Unary:
		v.node(n.X)
	case *Binary:
		v.node(n.X)
		v.node(n.Y)
	case *Assign:
		v.node(n.Target)
		v.node(n.Value)
	case *Conditional:
		v.node(n.Cond)
		v.node(n.Then)
		v.node(n.Else)
	case *Cast:
		v.node(n.Type)
		each(v, n.Bounds)
		v.node(n.X)
	case *InstanceOf:
		v.node(n.X)
		if n.Binding != nil {
			v.node(n.Binding)
		} else {
			v.node(n.Type)
		}
	case *Lambda:
		each(v, n.Params)
		v.node(n.Body)
	case *MethodRef:
		v.node(n.X)
		v.node(n.Type)
		each(v, n.TypeArgs)
	case *ClassLiteral:
		v.node(n.Type)
	case *SwitchExpr:
		v.node(n.Selector)
		each(v, n.Cases)
	}
}

func (v visitor) statement(n Node) {
	switch n := n.(type) {
	case *Block:
		each(v, n.Statements())
	case *LocalDecl:
		each(v, n.Modifiers.Annotations)
		v.node(n.Type)
		each(v, n.Vars)
	case *ExprStmt:
		v.node(n.X)
	case *Labeled:
		v.node(n.Body)
	case *If:
		v.node(n.Cond)
		v.node(n.Then)
		v.node(n.Else)
	case *While:
		v.node(n.Cond)
		v.node(n.Body)
	case *DoWhile:
		v.node(n.Body)
		v.node(n.Cond)
	case *For:
		each(v, n.Init)
		v.node(n.Cond)
		each(v, n.Update)
		v.node(n.Body)
	case *ForEach:
		optional(v, n.Var)
		v.node(n.X)
		v.node(n.Body)
	case *Switch:
		v.node(n.Selector)
		each(v, n.Cases)
	case *Case:
		each(v, n.Labels)
		each(v, n.Stmts)
		v.node(n.Body)
	case *Yield:
		v.node(n.X)
	case *Return:
		v.node(n.X)
	case *Throw:
		v.node(n.X)
	case *Assert:
		v.node(n.Cond)
		v.node(n.Message)
	case *Synchronized:
		v.node(n.Lock)
		optional(v, n.Body)
	case *Try:
		each(v, n.Resources)
		optional(v, n.Body)
		each(v, n.Catches)
		optional(v, n.Finally)
	case *Catch:
		each(v, n.Modifiers.Annotations)
		each(v, n.Types)
		optional(v, n.Body)
	}
}

func (v visitor) entry(n Node) {
	switch n := n.(type) {
	case *PackageInterface:
		optional(v, n.Major)
		each(v, n.Classes)
	case *ClassEntry:
		each(v, n.TypeParams)
		each(v, n.Components)
		v.node(n.Extends)
		each(v, n.Implements)
		each(v, n.Permits)
		each(v, n.Entries)
	case *FieldEntry:
		v.node(n.Type)
		optional(v, n.Value)
	case *MethodEntry:
		each(v, n.TypeParams)
		each(v, n.Params)
		v.node(n.Result)
		each(v, n.Throws)
	}
}
