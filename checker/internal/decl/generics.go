package decl

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// An instantiation is a parameterised type, with the syntax of its arguments.
type instantiation struct {
	typ  *types.Named
	args []syntax.Type
}

// instantiate gives c the type arguments of part (JLS 4.5).
func (rs resolver) instantiate(c *types.Class, outer *types.Named, part syntax.TypePart) types.Type {
	span := part.Name.Span()
	switch want := len(c.TypeParams); {
	case want == 0 && (len(part.Args) > 0 || part.Diamond):
		rs.errorf(codeTypeArguments, span, "%s is not generic, and takes no type arguments", c.Raw())
		return types.Invalid
	case len(part.Args) == 0 && outer == nil:
		return c.Raw()
	case len(part.Args) == 0:
		return &types.Named{Class: c, Outer: outer}
	case len(part.Args) != want:
		rs.errorf(codeTypeArguments, span, "%s takes %s, found %d", c.Self(), count(want, "type argument"), len(part.Args))
		return types.Invalid
	}
	t := &types.Named{Class: c, Outer: outer, Args: make([]types.Type, len(part.Args))}
	for i, arg := range part.Args {
		t.Args[i] = rs.typeArgument(arg)
	}
	if slices.Contains(t.Args, types.Type(types.Invalid)) {
		return types.Invalid
	}
	if in := (instantiation{t, part.Args}); rs.later != nil {
		*rs.later = append(*rs.later, in)
	} else if !rs.checkBounds(in) {
		return types.Invalid
	}
	return t
}

func (rs resolver) typeArgument(arg syntax.Type) types.Type {
	wildcard, ok := arg.(*syntax.WildcardType)
	if !ok {
		return rs.referenceType(arg, "a type argument")
	}
	if wildcard.Bound == nil {
		return &types.Wildcard{}
	}
	switch bound := rs.referenceType(wildcard.Bound, "a wildcard's bound"); {
	case bound == types.Invalid:
		return bound
	case wildcard.Super:
		return &types.Wildcard{Super: bound}
	default:
		return &types.Wildcard{Extends: bound}
	}
}

func (rs resolver) referenceType(t syntax.Type, role string) types.Type {
	resolved := rs.typ(t)
	if !types.IsPrimitive(resolved) {
		return resolved
	}
	box := rs.release().universe.Box(resolved.(types.Basic))
	rs.errorf(codeTypeArguments, t.Span(), "%s cannot be the primitive type %s", role, resolved).
		Replacef(t.Span(), box.String(), "write %s", box)
	return types.Invalid
}

// checkBounds reports the first type argument that lies outside the bounds of its parameter.
func (rs resolver) checkBounds(in instantiation) bool {
	i := rs.release().universe.WithinBounds(in.typ)
	if i < 0 {
		return true
	}
	arg, param := in.typ.Args[i], in.typ.Class.TypeParams[i]
	d := rs.errorf(codeOutsideBound, in.args[i].Span(), "the type argument %s is outside the bound of %s", arg, param.Name).
		Notef("%s declares %s extends %s", in.typ.Class, param.Name, param.Upper)
	noteClash(d, arg, param.Upper)
	return false
}

// TypeParams declares type parameters, and returns them with the scope that holds them.
func (s *Scope) TypeParams(params []*syntax.TypeParam, report *diag.List) ([]*types.TypeVar, *Scope) {
	vars := newTypeVars(params)
	inner := s.WithTypeVars(vars)
	var later []instantiation
	rs := resolver{scope: inner, report: report, later: &later}
	rs.setBounds(vars, params)
	for _, in := range later {
		rs.checkBounds(in)
	}
	return vars, inner
}

func newTypeVars(params []*syntax.TypeParam) []*types.TypeVar {
	var vars []*types.TypeVar
	for _, param := range params {
		vars = append(vars, &types.TypeVar{Name: param.Name.Text})
	}
	return vars
}

// setBounds resolves the bounds of type parameters, which are already in scope (JLS 4.4).
func (rs resolver) setBounds(vars []*types.TypeVar, params []*syntax.TypeParam) {
	for i, v := range vars {
		if v.Name != "" && slices.ContainsFunc(vars[:i], func(earlier *types.TypeVar) bool { return earlier.Name == v.Name }) {
			rs.errorf(codeDuplicateDeclaration, params[i].Name.Span(), "the type parameter %s is declared twice", v.Name)
		}
		v.Upper = rs.bound(params[i].Bounds)
	}
	for i, v := range vars {
		next, ok := v.Upper.(*types.TypeVar)
		for steps := 0; ok && next != v && steps < len(vars); steps++ {
			next, ok = next.Upper.(*types.TypeVar)
		}
		if next == v {
			rs.errorf(codeCyclicInheritance, params[i].Name.Span(), "the type parameter %s is its own bound", v.Name)
			v.Upper = types.Invalid
		}
	}
}

func (rs resolver) bound(written []syntax.Type) types.Type {
	if len(written) == 0 {
		return rs.release().universe.Object()
	}
	var bounds []types.Type
	for i, t := range written {
		bound := rs.typ(t)
		named, isClass := bound.(*types.Named)
		_, isVariable := bound.(*types.TypeVar)
		switch {
		case bound == types.Invalid:
		case isVariable && len(written) == 1:
			return bound
		case isVariable:
			rs.errorf(codeBadSupertype, written[max(i, 1)].Span(), "the type variable %s must be the only bound", bound)
		case !isClass:
			rs.errorf(codeBadSupertype, t.Span(), "a bound must be a class, an interface or a type variable, found %s", bound)
		case i > 0 && !named.Class.IsInterface():
			rs.errorf(codeBadSupertype, t.Span(), "only the first bound may be a class, and %s is not an interface", bound)
		case slices.ContainsFunc(bounds, func(b types.Type) bool { return b.(*types.Named).Class == named.Class }):
			rs.errorf(codeBadSupertype, t.Span(), "the bound %s is repeated", named.Class.Raw())
		default:
			bounds = append(bounds, bound)
			continue
		}
		return types.Invalid
	}
	if len(bounds) == 1 {
		return bounds[0]
	}
	return &types.Intersection{Types: bounds}
}
