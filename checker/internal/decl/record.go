package decl

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

func (l memberLoader) addComponents() {
	for _, component := range l.class.Decl.Components {
		f := &Field{Name: component.Name, Component: component}
		field := l.declareField(f, types.Private|types.Final|types.Implicit, l.paramType(component))
		l.members.Components = append(l.members.Components, field)
	}
}

func (l memberLoader) componentTypes() []types.Type {
	var ts []types.Type
	for _, component := range l.members.Components {
		ts = append(ts, component.Type)
	}
	return ts
}

// addRecordMethods declares the members of a record that its body leaves out (JLS 8.10.3, 8.10.4).
func (l memberLoader) addRecordMethods() {
	c, u := l.class, l.release().universe
	params := l.componentTypes()
	// Where a component's type is unknown, any constructor of that length is taken for the canonical one.
	i := slices.IndexFunc(c.Methods, func(m *Method) bool {
		return m.Symbol.IsConstructor() && slices.EqualFunc(m.Symbol.Params, params, func(a, b types.Type) bool {
			return a == types.Invalid || b == types.Invalid || types.Identical(types.Erase(a), types.Erase(b))
		})
	})
	if i >= 0 {
		c.Methods[i].Canonical = true
	} else {
		flags := c.accessFlags()
		if isVarargs(c.Decl.Components) && params[len(params)-1] != types.Invalid {
			flags |= types.Varargs
		}
		m := c.methods[l.addImplicit(types.ConstructorName, flags, types.Void, params...)]
		m.Canonical, m.Params = true, c.Decl.Components
	}
	for _, component := range l.members.Components {
		if !isObjectMethod(component.Name) {
			l.addImplicit(component.Name, types.Public, component.Type)
		}
	}
	l.addImplicit("toString", types.Public|types.Final, u.StringType())
	l.addImplicit("hashCode", types.Public|types.Final, types.Int)
	l.addImplicit("equals", types.Public|types.Final, types.Boolean, u.Object())
}

// isObjectMethod reports whether Object has a method of that name without parameters.
func isObjectMethod(name string) bool {
	switch name {
	case "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait":
		return true
	}
	return false
}

func (k *classCheck) checkComponents() {
	for _, component := range k.class.Decl.Components {
		k.modifiers(component.Modifiers.Flags, 0, "a record component", component.Name.Span())
		k.annotations(component.Modifiers.Annotations, OnComponent|OnField|OnMethod|OnParameter|OnType)
		if isObjectMethod(component.Name.Text) {
			k.errorf(codeBadRecord, component.Name.Span(), "a record component cannot be named %s, like a method of Object", component.Name.Text)
		}
	}
}

// componentOf returns the component of which m is the accessor, or nil.
func componentOf(m *types.Method) *types.Field {
	if f := m.Owner.Field(m.Name); f != nil && len(m.Params) == 0 && slices.Contains(m.Owner.Members().Components, f) {
		return f
	}
	return nil
}

// checkRecordMethod checks a method or a constructor that is written in a record.
func (k *classCheck) checkRecordMethod(m *Method) {
	symbol, span := m.Symbol, m.Decl.Name.Span()
	if m.Canonical {
		k.checkCanonical(m)
	} else if call := explicitCall(m.Decl); symbol.IsConstructor() && !m.duplicate && (call == nil || call.Super) {
		k.errorf(codeBadRecord, span, "a record's constructor must start with this(…), unless its parameters are the components")
	}
	component := componentOf(symbol)
	switch {
	case component == nil:
	case !symbol.Flags.Has(types.Public):
		k.errorf(codeBadRecord, span, "the accessor %s must be public", symbol)
	case !types.Identical(symbol.Result, component.Type) && !types.IsInvalid(symbol.Result) && !types.IsInvalid(component.Type):
		d := k.errorf(codeBadRecord, span, "the accessor %s must return %s, found %s", symbol, component.Type, symbol.Result)
		noteClash(d, symbol.Result, component.Type)
	case symbol.Flags.Has(types.Static) || len(symbol.TypeParams) > 0 || len(symbol.Throws) > 0:
		k.errorf(codeBadRecord, span, "the accessor %s cannot be static or generic, or have a throws clause", symbol)
	}
}

func (k *classCheck) checkCanonical(m *Method) {
	c, symbol, span := k.class, m.Symbol, m.Decl.Name.Span()
	components := c.Symbol.Members().Components
	sameName := func(p *syntax.Param, f *types.Field) bool { return p.Name.Text == f.Name }
	sameType := func(t types.Type, f *types.Field) bool {
		return types.Identical(t, f.Type) || types.IsInvalid(t) || types.IsInvalid(f.Type)
	}
	switch want := accessOf(c.Symbol.Flags); {
	case accessOf(symbol.Flags) < want:
		k.errorf(codeBadRecord, span, "the canonical constructor must be at least %s, as its record is", want)
	case len(symbol.TypeParams) > 0 || len(symbol.Throws) > 0:
		k.errorf(codeBadRecord, span, "the canonical constructor cannot be generic, or have a throws clause")
	case !slices.EqualFunc(m.Params, components, sameName):
		k.errorf(codeBadRecord, span, "the canonical constructor's parameters must have the names of the components")
	case !slices.EqualFunc(symbol.Params, components, sameType) || isVarargs(m.Params) != isVarargs(c.Decl.Components):
		k.errorf(codeBadRecord, span, "the canonical constructor's parameters must have exactly the types of the components")
	case explicitCall(m.Decl) != nil:
		k.errorf(codeBadRecord, explicitCall(m.Decl).Span(), "the canonical constructor cannot call another constructor")
	}
}

// explicitCall returns the this(…) or super(…) that a constructor starts with, or nil.
func explicitCall(d *syntax.MethodDecl) *syntax.ConstructorCall {
	if d.Body == nil || len(d.Body.Stmts) == 0 {
		return nil
	}
	first, ok := d.Body.Stmts[0].(*syntax.ExprStmt)
	if !ok {
		return nil
	}
	call, _ := first.X.(*syntax.ConstructorCall)
	return call
}
