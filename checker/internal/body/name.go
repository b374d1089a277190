package body

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A receiver is what stands before the dot of a member: a value, a class, or super.
type receiver struct {
	value typed.Expr
	class types.Type   // in place of a value
	super *types.Named // with a value, which is this
}

// site returns the type in which members are looked up.
func (r receiver) site() types.Type {
	switch {
	case r.super != nil && r.value.Type() != types.Invalid:
		return r.super
	case r.value != nil:
		return r.value.Type()
	}
	return r.class
}

// name checks an identifier or a selection that must be a variable (JLS 6.5.6, 15.11).
func (e *env) name(x syntax.Expr, u use) typed.Expr {
	r := e.classify(x, u, true)
	if r.value != nil {
		return r.value
	}
	if r.class != types.Invalid {
		e.errorf(codeUnknownVariable, x.Span(), "expected a value, found the type %s", r.class).
			Helpf("create one with new %s(…)", r.class)
	}
	return e.bad(x.Span())
}

// receiver checks what stands before a dot.
func (e *env) receiver(x syntax.Expr) receiver { return e.classify(x, reading, false) }

// classify decides which leading names of a dotted expression are a variable or a class (JLS 6.5.2), and selects the
// fields that follow. The last is for the use u.
func (e *env) classify(x syntax.Expr, u use, needValue bool) receiver {
	var selects []*syntax.Select
	for s, ok := x.(*syntax.Select); ok; s, ok = x.(*syntax.Select) {
		selects, x = append(selects, s), s.X
	}
	slices.Reverse(selects)
	useAt := func(remaining int) use {
		if remaining > 0 {
			return reading
		}
		return u
	}
	var r receiver
	switch x := x.(type) {
	case *syntax.Super:
		r = e.super(x)
	case *syntax.Ident:
		if r.value = e.variableNamed(x, useAt(len(selects))); r.value == nil {
			r, selects = e.leadingClass(x, selects, needValue)
		}
	default:
		r.value = e.value(x)
	}
	for i, s := range selects {
		r = receiver{value: e.selectField(r, s, useAt(len(selects)-1-i))}
	}
	return r
}

// leadingClass resolves the class that a dotted name starts with, and returns the selections after it.
func (e *env) leadingClass(first *syntax.Ident, selects []*syntax.Select, needValue bool) (receiver, []*syntax.Select) {
	names := make([]syntax.Name, 1, 1+len(selects))
	names[0] = first.Name
	for _, s := range selects {
		names = append(names, s.Name)
	}
	if first.Major == nil && !e.scope.StartsWithType(names) {
		if needValue && len(selects) == 0 || e.nearestVariable(first.Name.Text) != "" && !e.scope.HasSuggestion(first.Name.Text) && len(selects) <= 1 {
			e.unknownVariable(first.Name)
			return receiver{value: e.bad(first.Span())}, nil
		}
		if e.mayHaveLost(first.Name.Text) {
			return receiver{value: e.bad(first.Span())}, nil
		}
	}
	t, used := e.scope.Qualifier(first.Major, names, e.report)
	if types.IsInvalid(t) {
		return receiver{value: e.bad(first.Span())}, nil
	}
	return receiver{class: t}, selects[used-1:]
}

// variableNamed returns the local variable or field that a simple name stands for, or nil (JLS 6.5.6.1).
func (e *env) variableNamed(x *syntax.Ident, u use) typed.Expr {
	if x.Major != nil {
		return nil
	}
	name, at := x.Name.Text, x.Span()
	var refused *types.Field
	for l := e.innermostLevel(); l.env != nil && !l.header; l = l.outward() {
		if local := l.local(name); local != nil {
			return e.useLocal(l, local, at, u)
		}
		site := l.class.sym.Self()
		f, hidden := e.fieldOf(site, name, site, at)
		if f != nil {
			return e.useField(l, f, at, u)
		}
		if refused == nil {
			refused = hidden
		}
	}
	if f := e.importedField(name, at); f != nil {
		return e.access(nil, e.importer(name, f.Owner), f, at, u, false)
	}
	if refused != nil && e.scope.Lookup(nil, name) == nil {
		e.add(e.inaccessible(at, name, refused.Owner, refused.Flags))
		return e.bad(at)
	}
	return nil
}

func (e *env) useLocal(l level, local *typed.Local, at diag.Span, u use) typed.Expr {
	switch {
	case local.Constant != nil && u == reading:
		return constant(at, local.Type, local.Constant)
	case l.noLocals:
		e.errorf(codeNoInstance, at, "the local variable %s cannot be used from a static context within its method", local.Name)
	case local.Type == nil:
		e.errorf(codeCannotInfer, at, "the type of %s cannot be inferred from itself", local.Name)
	case local.Type == types.Invalid:
	case u == reading:
		return &typed.LocalRef{Value: value(at, e.u.Capture(local.Type)), Local: local}
	default:
		return localRef(local, at)
	}
	return e.bad(at)
}

func (e *env) useField(l level, f *types.Field, at diag.Span, u use) typed.Expr {
	if l.env == e && u != writing {
		e.checkDeclaredBefore(f, at)
	}
	var instance typed.Expr
	if !f.Flags.Has(types.Static) {
		if instance = e.instance(l, "the field "+f.Name, at); instance.Type() == types.Invalid {
			return instance
		}
	}
	return e.access(instance, l.class.sym.Self(), f, at, u, false)
}

// checkDeclaredBefore keeps an initialiser from reading a field that comes later (JLS 8.3.3).
func (e *env) checkDeclaredBefore(f *types.Field, at diag.Span) {
	if e.field == (diag.Span{}) || f.Owner != e.class.sym || f.Flags.Has(types.Static) != e.static {
		return
	}
	switch d := e.class.decl.Field(f); {
	case d == nil || d.Name.Start < e.field.Start:
	case d.Name.Start == e.field.Start:
		e.errorf(codeForwardReference, at, "the field %s is used in its own initialiser", f.Name)
	default:
		e.errorf(codeForwardReference, at, "the field %s is used before its declaration", f.Name).
			Helpf("move the declaration, on line %d, above this one", e.source.Line(d.Name.Start)).
			Related = []diag.Related{{Source: e.source, Span: d.Name.Span(), Message: "it is declared here"}}
	}
}

func (e *env) importedField(name string, at diag.Span) *types.Field {
	single, onDemand, _ := e.scope.StaticImports(name)
	for _, classes := range [][]*types.Class{single, onDemand} {
		var found []*types.Field
		for _, c := range classes {
			if f, _ := e.fieldOf(c.Raw(), name, nil, at); f != nil && f.Flags.Has(types.Static) && !slices.Contains(found, f) {
				found = append(found, f)
			}
		}
		if len(found) > 0 {
			return e.oneField(found, at)
		}
	}
	return nil
}

// importer returns the class through which a static member of owner is imported.
func (e *env) importer(name string, owner *types.Class) *types.Named {
	single, onDemand, _ := e.scope.StaticImports(name)
	for _, c := range slices.Concat(single, onDemand) {
		if c.IsSubclassOf(owner) {
			return c.Raw()
		}
	}
	return owner.Raw()
}

func isName(x syntax.Expr) bool {
	for {
		s, ok := x.(*syntax.Select)
		if !ok {
			_, ok = x.(*syntax.Ident)
			return ok
		}
		x = s.X
	}
}
