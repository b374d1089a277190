package body

import (
	"strings"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/checker/internal/detail"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// Declarations implements typed.Class.
func (k *class) Declarations() typed.Declarations {
	all := typed.Declarations{ParamsOf: k.paramsOf}
	d := k.decl
	if d == nil {
		m := k.sym.Members().Methods[0]
		all.Class.Span = k.Body(m).Block.Span()
		all.Methods = []typed.MethodDeclaration{{Declaration: all.Class, Method: m}}
		return all
	}
	all.Diamond = d.Diamond
	implicit := typed.Declaration{Span: d.Span()}
	if all.Class, all.Start = implicit, d.Span().Start; d.Decl != nil {
		all.Class, all.Start = k.declaration(d.Decl, d.Span(), d.Decl.Modifiers), d.Decl.Start
	}
	all.Fields = make([]typed.FieldDeclaration, len(d.Fields))
	for i, f := range d.Fields {
		all.Fields[i] = typed.FieldDeclaration{Declaration: k.fieldDeclaration(f), Field: f.Symbol}
	}
	all.Methods = make([]typed.MethodDeclaration, 0, len(d.Methods)+1)
	for _, m := range d.Methods {
		all.Methods = append(all.Methods, k.methodDeclaration(m))
	}
	if k.sym.Nesting == types.Anonymous {
		m := typed.MethodDeclaration{Declaration: implicit, Method: k.sym.Constructors()[0]}
		for _, l := range k.Body(m.Method).Params {
			m.Params = append(m.Params, typed.ParamDeclaration{Name: l.Name, Final: l.Final})
		}
		all.Methods = append(all.Methods, m)
	}
	return all
}

func (k *class) fieldDeclaration(f *decl.Field) typed.Declaration {
	switch {
	case f.Constant != nil:
		return k.declaration(f.Constant, f.Name.Span(), syntax.Modifiers{Annotations: f.Constant.Annotations})
	case f.Decl != nil:
		return k.declaration(f.Decl, f.Name.Span(), f.Decl.Modifiers)
	}
	return typed.Declaration{Span: f.Name.Span()}
}

func (k *class) methodDeclaration(m *decl.Method) typed.MethodDeclaration {
	d := typed.MethodDeclaration{Method: m.Symbol, Canonical: m.Canonical, Params: paramDeclarations(m)}
	if d.Span = k.decl.Span(); m.Decl != nil {
		d.Declaration = k.declaration(m.Decl, m.Decl.Name.Span(), m.Decl.Modifiers)
	}
	return d
}

func (k *class) paramsOf(m *types.Method) []typed.ParamDeclaration {
	if k.decl == nil {
		return nil
	}
	if owner := k.decl.Release.ClassOf(m.Owner); owner != nil && owner.Method(m) != nil {
		return paramDeclarations(owner.Method(m))
	}
	return nil
}

func paramDeclarations(m *decl.Method) []typed.ParamDeclaration {
	params := make([]typed.ParamDeclaration, len(m.Params))
	for i, p := range m.Params {
		params[i] = typed.ParamDeclaration{Name: p.Name.Text, Final: p.Modifiers.Flags.Has(syntax.Final)}
	}
	return params
}

func (k *class) declaration(whole syntax.Node, name diag.Span, modifiers syntax.Modifiers) typed.Declaration {
	_, deprecated := detail.Written(modifiers.Annotations, "java.lang", "Deprecated")
	deprecated = deprecated || hasDeprecatedTag(detail.DocComment(k.source, k.decl.Scope.Comments(), whole))
	return typed.Declaration{Span: name, Deprecated: deprecated, Strict: modifiers.Flags.Has(syntax.Strictfp)}
}

// hasDeprecatedTag reports whether a line of a doc comment starts with the tag (JLS 9.6.4.6).
func hasDeprecatedTag(comment string) bool {
	const tag = "@deprecated"
	if !strings.Contains(comment, tag) {
		return false
	}
	for line := range strings.Lines(strings.TrimSuffix(comment[len("/*"):], "*/")) {
		line = strings.TrimLeft(strings.TrimLeft(strings.TrimLeft(line, " \t\f"), "*"), " \t\f")
		if rest, ok := strings.CutPrefix(line, tag); ok && (rest == "" || strings.ContainsAny(rest[:1], " \t\f\r\n")) {
			return true
		}
	}
	return false
}
