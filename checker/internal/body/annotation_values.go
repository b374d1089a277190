package body

import (
	"cmp"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// Annotations implements typed.Class.
func (k *class) Annotations() typed.Annotations {
	all := typed.Annotations{
		Fields: map[*types.Field][]typed.Annotation{}, Methods: map[*types.Method][]typed.Annotation{},
		Params: map[*types.Method][][]typed.Annotation{}, Defaults: map[*types.Method]typed.Element{},
	}
	if k.decl == nil {
		return all
	}
	if d := k.decl.Decl; d != nil {
		all.Class = k.aroundHeader().annotationValues(d.Modifiers.Annotations)
	}
	e := k.enter(k.decl.Scope, false)
	for _, f := range k.decl.Fields {
		all.Fields[f.Symbol] = e.annotationValues(fieldAnnotations(f))
	}
	for _, m := range k.decl.Methods {
		if m.Decl == nil {
			continue
		}
		all.Methods[m.Symbol] = e.annotationValues(m.Decl.Modifiers.Annotations)
		for _, param := range m.Decl.Params {
			all.Params[m.Symbol] = append(all.Params[m.Symbol], e.annotationValues(param.Modifiers.Annotations))
		}
		if m.Decl.Default != nil {
			all.Defaults[m.Symbol] = e.element(m.Symbol, m.Decl.Default)
		}
	}
	return all
}

// annotationValues evaluates annotations that have been checked. It leaves out those that the library lacks.
func (e *env) annotationValues(written []*syntax.Annotation) []typed.Annotation {
	var all []typed.Annotation
	for _, a := range written {
		t := e.scope.AnnotationType(a)
		if t == nil {
			continue
		}
		use := typed.Annotation{Class: t.Class}
		for _, arg := range a.Args {
			if elements := t.Class.Members().Named(cmp.Or(arg.Name.Text, "value")); len(elements) > 0 {
				use.Elements = append(use.Elements, e.element(elements[0], arg.Value))
			}
		}
		all = append(all, use)
	}
	return all
}

func (e *env) element(m *types.Method, x syntax.Expr) typed.Element {
	element := typed.Element{Method: m}
	values, t := elementValues(x, m.Result)
	for _, x := range values {
		if a, ok := x.(*syntax.Annotation); ok {
			element.Nested = append(element.Nested, e.annotationValues([]*syntax.Annotation{a})...)
		} else {
			element.Values = append(element.Values, e.exprAs(x, t))
		}
	}
	return element
}
