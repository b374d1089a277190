package body

import (
	"cmp"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// checkAnnotations checks the values in the annotations of the class and of its members. Package decl checks the rest.
func (k *class) checkAnnotations() {
	if d := k.decl.Decl; d != nil {
		e := k.aroundHeader()
		e.annotations(d.Modifiers.Annotations)
		e.typeParamAnnotations(d.TypeParams)
		e.typeAnnotations(d.Extends)
		for _, t := range d.Implements {
			e.typeAnnotations(t)
		}
	}
	for _, f := range k.decl.Fields {
		e := k.enter(k.decl.Scope, f.Symbol.Flags.Has(types.Static))
		switch {
		case f.Constant != nil:
			e.annotations(f.Constant.Annotations)
		case f.Component != nil:
			e.memberAnnotations(f.Component.Modifiers, f.Component.Type)
		case f.Var == f.Decl.Vars[0]:
			e.memberAnnotations(f.Decl.Modifiers, f.Var.Type)
		}
	}
	for _, m := range k.decl.Methods {
		if m.Decl == nil || m.Decl.BrokenHeader {
			continue
		}
		e := k.enter(k.decl.Scope, false)
		e.memberAnnotations(m.Decl.Modifiers, m.Decl.Result)
		e.typeParamAnnotations(m.Decl.TypeParams)
		for _, param := range m.Decl.Params {
			e.memberAnnotations(param.Modifiers, param.Type)
		}
		for _, t := range m.Decl.Throws {
			e.typeAnnotations(t)
		}
		if m.Decl.Default != nil && k.sym.Kind == types.KindAnnotation {
			e.elementValue(m.Decl.Default, m.Symbol.Result)
		}
	}
}

// memberAnnotations checks the annotations of a field, a method or a parameter, with those in its type.
func (e *env) memberAnnotations(mods syntax.Modifiers, t syntax.Type) {
	e.annotations(mods.Annotations)
	e.scope.CheckAnnotatedType(mods.Annotations, t, e.report)
	e.typeAnnotations(t)
}

func (e *env) typeParamAnnotations(params []*syntax.TypeParam) {
	for _, param := range params {
		e.typeAnnotations(param)
	}
}

// typeAnnotations checks the annotations at any depth in a type or a type parameter.
func (e *env) typeAnnotations(root syntax.Node) {
	if t, ok := root.(syntax.Type); ok && !isAnnotated(t) {
		return
	}
	syntax.Inspect(root, func(n syntax.Node) bool {
		e.annotations(e.scope.CheckTypeAnnotations(n, e.report))
		_, isAnnotation := n.(*syntax.Annotation)
		return !isAnnotation
	})
}

// aroundHeader returns the environment of the class's header, where its own members are not in scope.
func (k *class) aroundHeader() *env {
	if k.outer != nil {
		return k.outer
	}
	e := k.enter(k.decl.HeaderScope(), true)
	e.header = true
	return e
}

func (e *env) annotations(annotations []*syntax.Annotation) {
	for _, a := range annotations {
		if len(a.Args) == 0 {
			continue
		}
		t := e.scope.AnnotationType(a)
		if t == nil {
			continue
		}
		for _, arg := range a.Args {
			if elements := t.Class.Members().Named(cmp.Or(arg.Name.Text, "value")); len(elements) > 0 {
				e.elementValue(arg.Value, elements[0].Result)
			}
		}
	}
}

// elementValues returns the values written for an element of type t, and the type of each.
// Braces round a single value are optional (JLS 9.7.1).
func elementValues(x syntax.Expr, t types.Type) ([]syntax.Expr, types.Type) {
	values := []syntax.Expr{x}
	if array, ok := t.(*types.Array); ok {
		t = array.Elem
		if init, ok := x.(*syntax.ArrayInit); ok {
			values = init.Elems
		}
	}
	return values, t
}

// elementValue checks the value of an element of type t.
func (e *env) elementValue(x syntax.Expr, t types.Type) {
	values, t := elementValues(x, t)
	for _, x := range values {
		if want := e.wantedInstead(x, t); want != "" {
			e.errorf(decl.CodeBadAnnotation, x.Span(), "the value of this element must be %s", want)
		}
	}
}

// wantedInstead checks a single value of type t. If it has the wrong form, the result describes the right one.
func (e *env) wantedInstead(x syntax.Expr, t types.Type) string {
	if types.IsInvalid(t) {
		return ""
	}
	c := classOf(t)
	if c != nil && c.Kind == types.KindAnnotation {
		a, ok := x.(*syntax.Annotation)
		if ok {
			e.scope.CheckElementAnnotation(a, e.report)
			e.annotations([]*syntax.Annotation{a})
			if found := e.scope.AnnotationType(a); found == nil || found.Class == c {
				return ""
			}
		}
		return "an annotation @" + c.String()
	}
	if _, isLiteral := syntax.Unparen(x).(*syntax.ClassLiteral); !isLiteral && !mayBeConstant(x) {
		return formOf(t)
	}
	faults := e.faults
	switch checked := e.exprAs(x, t); {
	case e.faults > faults:
	case !isElementValue(checked):
		return formOf(t)
	case e.values == nil:
		e.values = map[syntax.Expr]typed.Expr{x: checked}
	default:
		e.values[x] = checked
	}
	return ""
}

func formOf(t types.Type) string {
	switch c := classOf(t); {
	case c != nil && c.Kind == types.KindEnum:
		return "a constant of the enum " + c.String()
	case c != nil && c.Is("java.lang", "Class"):
		return "a class literal"
	}
	return "a constant expression of type " + t.String()
}

func isElementValue(x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.ClassLiteral:
		return true
	case *typed.FieldRef:
		return x.Field.Flags.Has(types.EnumConstant)
	}
	return constantOf(x) != nil
}
