package decl

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A memberLoader takes one class through the members step.
type memberLoader struct {
	resolver
	class   *Class
	members *types.Members
	static  *Scope
}

func (c *Class) loadMembers(members *types.Members, report *diag.List) {
	c.fields, c.methods = map[*types.Field]*Field{}, make(map[*types.Method]*Method, len(c.Body.Members))
	l := memberLoader{resolver{scope: c.Scope, report: report, later: &c.unchecked}, c, members, c.Scope.Static()}
	kind := c.Symbol.Kind
	if kind == types.KindRecord {
		l.addComponents()
	}
	if kind == types.KindEnum {
		l.addConstants()
	}
	for _, member := range c.Body.Members {
		switch d := member.(type) {
		case *syntax.FieldDecl:
			l.addFields(d)
		case *syntax.MethodDecl:
			l.addMethod(d)
		}
	}
	switch {
	case kind == types.KindRecord:
		l.addRecordMethods()
	case kind == types.KindEnum:
		l.addEnumMethods()
	case kind == types.KindClass && c.Decl != nil && len(members.Constructors) == 0:
		l.addImplicit(types.ConstructorName, c.accessFlags(), types.Void)
	}
}

func (c *Class) accessFlags() types.Flags {
	return c.Symbol.Flags & (types.Public | types.Protected | types.Private)
}

func (l memberLoader) scopeFor(flags types.Flags) *Scope {
	if flags.Has(types.Static) {
		return l.static
	}
	return l.class.Scope
}

func (l memberLoader) addConstants() {
	const flags = types.Public | types.Static | types.Final | types.EnumConstant
	for _, constant := range l.class.Body.Constants {
		l.declareField(&Field{Name: constant.Name, Constant: constant}, flags, l.class.Symbol.Raw())
	}
}

func (l memberLoader) addEnumMethods() {
	self := l.class.Symbol.Raw()
	if len(l.members.Constructors) == 0 {
		l.addImplicit(types.ConstructorName, types.Private, types.Void)
	}
	for _, clash := range []*types.Method{
		l.addImplicit("values", types.Public|types.Static, &types.Array{Elem: self}),
		l.addImplicit("valueOf", types.Public|types.Static, self, l.release().universe.StringType()),
	} {
		if d := l.class.methods[clash].Decl; d != nil {
			l.errorf(codeDuplicateDeclaration, d.Name.Span(), "every enum already has the method %s", clash)
		}
	}
}

func (l memberLoader) addFields(d *syntax.FieldDecl) {
	if len(d.Vars) == 0 {
		return
	}
	flags := l.class.fieldFlags(l.resolver, d)
	l.scope = l.scopeFor(flags)
	shared := l.typ(d.Type) // Resolved once, so that its error is reported once.
	for _, v := range d.Vars {
		t := shared
		for written := v.Type; written != d.Type; {
			array, ok := written.(*syntax.ArrayType)
			if !ok {
				break
			}
			t, written = arrayOf(t), array.Elem
		}
		field := l.declareField(&Field{Name: v.Name, Decl: d, Var: v}, flags, t)
		evaluate, c := l.release().config.Constant, l.class
		if evaluate != nil && v.Init != nil && flags.Has(types.Final) && (types.IsPrimitive(t) || types.IsString(t)) {
			field.Value = func() types.Constant { return evaluate(c, field) }
		}
	}
}

func (l memberLoader) declareField(f *Field, flags types.Flags, t types.Type) *types.Field {
	c, name := l.class, f.Name.Text
	f.Symbol = &types.Field{Owner: c.Symbol, Name: name, Flags: flags, Type: t}
	f.Scope = l.scopeFor(flags)
	c.Fields, c.fields[f.Symbol] = append(c.Fields, f), f
	if first := l.members.Field(name); first != nil {
		l.errorf(codeDuplicateDeclaration, f.Name.Span(), "%s is already declared in %s", name, c).
			Relatef(c.Source, c.fields[first].Name.Span(), "the first is on line %d", c.Source.Line(c.fields[first].Name.Start))
	} else if name != "" {
		l.members.AddField(f.Symbol)
	}
	return f.Symbol
}

func (l memberLoader) addMethod(d *syntax.MethodDecl) {
	c := l.class
	if d.BrokenHeader {
		l.report = new(diag.List)
	}
	symbol := &types.Method{Owner: c.Symbol, Name: d.Name.Text, Flags: c.methodFlags(l.resolver, d), Result: types.Void}
	symbol.TypeParams = newTypeVars(d.TypeParams)
	l.scope = l.scopeFor(symbol.Flags).WithTypeVars(symbol.TypeParams)
	l.setBounds(symbol.TypeParams, d.TypeParams)
	m := &Method{Symbol: symbol, Decl: d, Scope: l.scope, Params: d.Params}
	if d.IsConstructor() {
		symbol.Name = types.ConstructorName
	} else {
		symbol.Result = l.typeOrVoid(d.Result)
	}
	if d.Compact && c.Symbol.Kind == types.KindRecord {
		m.Params, symbol.Params = c.Decl.Components, l.componentTypes()
	} else if len(d.Params) > 0 {
		symbol.Params = make([]types.Type, len(d.Params))
		for i, param := range d.Params {
			symbol.Params[i] = l.paramType(param)
		}
	}
	if isVarargs(m.Params) && symbol.Params[len(m.Params)-1] != types.Invalid {
		symbol.Flags |= types.Varargs
	}
	for _, thrown := range d.Throws {
		symbol.Throws = append(symbol.Throws, l.typ(thrown))
	}
	c.Methods, c.methods[symbol] = append(c.Methods, m), m
	if first := l.sameErasure(symbol); first != nil {
		l.reportDuplicate(m, first)
	} else if symbol.Name != "" {
		l.members.AddMethod(symbol)
	}
}

func isVarargs(params []*syntax.Param) bool { return len(params) > 0 && params[len(params)-1].Varargs }

func (rs resolver) paramType(param *syntax.Param) types.Type {
	if param.Varargs {
		return arrayOf(rs.typ(param.Type))
	}
	return rs.typ(param.Type)
}

// sameErasure returns the method already declared that has the name and the erased parameters of m, or nil.
func (l memberLoader) sameErasure(m *types.Method) *types.Method {
	candidates := l.members.Constructors
	if !m.IsConstructor() {
		candidates = l.members.Named(m.Name)
	}
	for _, other := range candidates {
		if sameErasure(m, other) {
			return other
		}
	}
	return nil
}

func sameErasure(a, b *types.Method) bool {
	return slices.EqualFunc(a.Params, b.Params, func(x, y types.Type) bool {
		x, y = types.Erase(x), types.Erase(y)
		return types.Identical(x, y) && !types.IsInvalid(x) && !types.IsInvalid(y)
	})
}

func (l memberLoader) reportDuplicate(m *Method, first *types.Method) {
	earlier := l.class.methods[first].Decl
	if earlier.BrokenHeader {
		return
	}
	m.duplicate = true
	span, line := m.Decl.Name.Span(), l.class.Source.Line(earlier.Name.Start)
	if types.IsSameSignature(m.Symbol.Signature(), first.Signature()) {
		l.errorf(codeDuplicateDeclaration, span, "%s is already declared in %s", m.Symbol, l.class).Relatef(l.class.Source, earlier.Name.Span(), "the first is on line %d", line)
		return
	}
	d := l.errorf(codeErasureClash, span, "%s has the same erasure as %s, on line %d", m.Symbol, first, line).Helpf("rename one of them")
	d.Related = []diag.Related{{Source: l.class.Source, Span: earlier.Name.Span(), Message: "the other is declared here"}}
}

// addImplicit declares a method unless the class writes its own, and returns the one that the class then has.
func (l memberLoader) addImplicit(name string, flags types.Flags, result types.Type, params ...types.Type) *types.Method {
	c := l.class
	symbol := &types.Method{Owner: c.Symbol, Name: name, Flags: flags | types.Implicit, Params: params, Result: result}
	if written := l.sameErasure(symbol); written != nil {
		return written
	}
	m := &Method{Symbol: symbol, Scope: l.scopeFor(flags)}
	c.Methods, c.methods[symbol] = append(c.Methods, m), m
	l.members.AddMethod(symbol)
	return symbol
}
