package body

import (
	"cmp"
	"slices"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// retained implements typed.Retained. A declaration without annotations costs one look at its syntax.
type retained struct{ k *class }

// Retained implements typed.Class.
func (k *class) Retained() typed.Retained { return retained{k} }

// An annotator collects the annotations of one declaration.
type annotator struct {
	typed.Annotated
	class *class
	scope *decl.Scope
	env   *env // for values; made when the first is met, unless they stand outside the class's body
}

// A placeable is an annotation that is retained, with the places that its type allows.
type placeable struct {
	typed.Annotation
	targets decl.Target
}

const onAnything = ^decl.Target(0)

func (r retained) Class() typed.Annotated {
	d := r.k.decl
	if d == nil {
		return typed.Annotated{}
	}
	a := annotator{class: r.k, scope: d.HeaderScope(), env: r.k.aroundHeader()}
	if d.Decl == nil {
		a.anonymous(d)
		return a.Annotated
	}
	a.Own = a.placed(a.uses(d.Decl.Modifiers.Annotations), onAnything)
	a.typ(typed.TypeSite{Kind: typed.Supertype, Index: -1}, nil, d.Decl.Extends, nil)
	for i, t := range d.Decl.Implements {
		a.typ(typed.TypeSite{Kind: typed.Supertype, Index: i}, nil, t, nil)
	}
	a.typeParams(typed.ClassTypeParameter, typed.ClassBound, d.Decl.TypeParams, d.Symbol.TypeParams)
	return a.Annotated
}

func (r retained) Field(f *types.Field) typed.Annotated     { return r.field(f, decl.OnField) }
func (r retained) Component(f *types.Field) typed.Annotated { return r.field(f, decl.OnComponent) }

func (r retained) field(symbol *types.Field, on decl.Target) typed.Annotated {
	if r.k.decl == nil || r.k.decl.Field(symbol) == nil {
		return typed.Annotated{}
	}
	f, site := r.k.decl.Field(symbol), typed.TypeSite{Kind: typed.FieldType}
	a := annotator{class: r.k, scope: r.k.decl.Scope}
	switch {
	case f.Component != nil:
		a.Own = a.param(site, f.Component, on)
	case f.Constant != nil: // It has no written type, so javac leaves even those for types on the field.
		a.Own = a.placed(a.uses(f.Constant.Annotations), on|decl.OnType)
	default:
		uses := a.uses(f.Decl.Modifiers.Annotations)
		a.Own = a.placed(uses, on)
		a.typ(site, nil, f.Var.Type, uses)
	}
	return a.Annotated
}

func (r retained) Method(symbol *types.Method) typed.Annotated {
	k := r.declarer(symbol.Owner)
	if k == nil || k.decl.Method(symbol) == nil {
		return typed.Annotated{}
	}
	m := k.decl.Method(symbol)
	a := annotator{class: k, scope: m.Scope}
	if m.Decl != nil {
		a.method(m)
	} else if f := k.decl.Field(k.sym.Members().Field(symbol.Name)); f != nil && f.Component != nil && len(symbol.Params) == 0 {
		a.Own = a.param(typed.TypeSite{Kind: typed.ResultType}, f.Component, decl.OnMethod) // JLS 8.10.3
	}
	for i, p := range m.Params {
		if own := a.param(typed.TypeSite{Kind: typed.ParameterType, Index: i}, p, decl.OnParameter); len(own) > 0 {
			if a.Params == nil {
				a.Params = make([][]typed.Annotation, len(m.Params))
			}
			a.Params[i] = own
		}
	}
	return a.Annotated
}

// declarer returns the context of the class itself or of a supertype, and nil for one of another release.
func (r retained) declarer(c *types.Class) *class {
	switch k := r.k; {
	case k.decl == nil:
		return nil
	case c == k.sym:
		return k
	}
	d := r.k.decl.Release.ClassOf(c)
	if d == nil {
		return nil
	}
	return r.k.newRun(d.Source, new(diag.List)).class(d)
}

func (a *annotator) method(m *decl.Method) {
	d, result := m.Decl, typed.TypeSite{Kind: typed.ResultType}
	switch uses := a.uses(d.Modifiers.Annotations); {
	case d.IsConstructor():
		a.Own = a.placed(uses, decl.OnConstructor)
		if len(uses) > 0 {
			a.add(result, intoInner(nil, depthOf(m.Symbol.Owner)), uses, decl.OnType)
		}
	case m.Symbol.Result == types.Void:
		a.Own = a.placed(uses, decl.OnMethod)
	default:
		a.Own = a.placed(uses, decl.OnMethod)
		a.typ(result, nil, d.Result, uses)
	}
	a.typeParams(typed.MethodTypeParameter, typed.MethodBound, d.TypeParams, m.Symbol.TypeParams)
	if d.Receiver != nil {
		a.param(typed.TypeSite{Kind: typed.ReceiverType}, d.Receiver, 0)
	}
	for i, t := range d.Throws {
		a.typ(typed.TypeSite{Kind: typed.ThrownType, Index: i}, nil, t, nil)
	}
	if d.Default != nil {
		if value, ok := a.element(m.Symbol, d.Default); ok {
			a.Default = new(value)
		}
	}
}

// uses evaluates those of the written annotations that a class file keeps.
func (a *annotator) uses(written []*syntax.Annotation) (uses []placeable) {
	for _, w := range written {
		t := a.scope.AnnotationType(w)
		if t == nil {
			continue
		}
		usage := a.scope.Usage(t.Class)
		if !usage.Retained && !usage.IsRepeatable() { // a container may outlive what it holds
			continue
		}
		if annotation, ok := a.annotation(t.Class, w); ok {
			annotation.Visible = usage.Visible
			uses = append(uses, placeable{annotation, usage.Targets})
		}
	}
	return uses
}

// placed returns the uses that apply to a target. Several of one type become their container, in the place of the
// first (JLS 9.7.5). If they have none only the first stays, since reflection refuses a duplicate.
func (a *annotator) placed(uses []placeable, on decl.Target) (placed []typed.Annotation) {
	for i, u := range uses {
		isSame := func(other placeable) bool { return other.Class == u.Class }
		if u.targets&on == 0 && on != onAnything || slices.ContainsFunc(uses[:i], isSame) {
			continue
		}
		if slices.ContainsFunc(uses[i+1:], isSame) {
			u.Annotation = a.contained(uses[i:])
		}
		if a.scope.Usage(u.Class).Retained {
			placed = append(placed, u.Annotation)
		}
	}
	return placed
}

// contained returns the container of the uses that have the type of the first.
func (a *annotator) contained(uses []placeable) typed.Annotation {
	value := typed.Element{Method: a.scope.Container(uses[0].Class)}
	if value.Method == nil {
		return uses[0].Annotation
	}
	for _, u := range uses {
		if u.Class == uses[0].Class {
			value.Nested = append(value.Nested, u.Annotation)
		}
	}
	container := value.Method.Owner
	return typed.Annotation{Class: container, Elements: []typed.Element{value}, Visible: a.scope.Usage(container).Visible}
}

// annotation fails on a wrong value, which only a receiver's or a package's can have: nothing checks those.
func (a *annotator) annotation(c *types.Class, written *syntax.Annotation) (typed.Annotation, bool) {
	annotation := typed.Annotation{Class: c}
	for _, arg := range written.Args {
		methods := c.Members().Named(cmp.Or(arg.Name.Text, "value"))
		if len(methods) == 0 {
			continue
		}
		element, ok := a.element(methods[0], arg.Value)
		if !ok {
			return annotation, false
		}
		annotation.Elements = append(annotation.Elements, element)
	}
	return annotation, true
}

func (a *annotator) element(m *types.Method, x syntax.Expr) (typed.Element, bool) {
	element := typed.Element{Method: m}
	values, t := elementValues(x, m.Result)
	for _, x := range values {
		written, isAnnotation := x.(*syntax.Annotation)
		if c := classOf(t); isAnnotation && c != nil && c.Kind == types.KindAnnotation {
			nested, ok := a.annotation(c, written)
			if !ok {
				return element, false
			}
			element.Nested = append(element.Nested, nested)
		} else if value := a.value(x, t); value != nil {
			element.Values = append(element.Values, value)
		} else {
			return element, false
		}
	}
	return element, true
}

// value returns a single value as the check found it, or else evaluates it in silence. It is nil for a wrong one.
func (a *annotator) value(x syntax.Expr, t types.Type) typed.Expr {
	if checked := a.class.values[x]; checked != nil {
		return checked
	}
	if a.env == nil {
		a.env = a.class.enter(a.scope, false)
	}
	e := a.env.nested()
	e.run = e.newRun(e.source, new(diag.List))
	e.wantedInstead(x, t)
	return e.values[x]
}
