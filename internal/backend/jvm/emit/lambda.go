package emit

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

func (p *printer) lambda(x *typed.Lambda) {
	if p.reference(x) {
		return
	}
	target := p.typeNames(types.Components(x.Type()), " & ")
	if x.Bound != nil {
		p.write("(", p.typeName(x.Type()), ") ", runtimeClass, ".bind(")
		p.as(x.Receiver, p.universe.Object())
		p.write(", ", p.bind(p.temporary(x.Bound), p.universe.Object()), " -> ")
		defer p.write(")")
	}
	p.at(x.Span())
	p.write("(", target, ") (")
	var casts []typed.Stmt
	p.commas(len(x.Params), func(i int) {
		param := x.Params[i]
		if x.Reference {
			p.temporary(param)
		}
		if types.IsPrimitive(param.Type) {
			p.write(p.bind(param, param.Type))
			return
		}
		raw := p.temporary(&typed.Local{Name: param.Name})
		p.write(p.bind(raw, p.universe.Object()))
		value := &typed.Convert{Value: typed.Value{T: p.universe.Object()}, Kind: typed.Upcast, X: &typed.LocalRef{Local: raw}}
		p.locals[raw] = variable{p.locals[raw].name, types.Null} // whatever javac takes it for, it is cast to Object
		casts = append(casts, &typed.Declare{Local: param, Init: value})
	})
	p.write(") -> { ")
	p.body(x.Body, append(casts, x.Body.Stmts...), p.lambdaResult(x))
}

// lambdaResult returns the type that javac wants the body of x to return.
func (p *printer) lambdaResult(x *typed.Lambda) types.Type {
	m := p.link(x.Implements[0])
	if site, ok := types.Erase(x.Type()).(*types.Named); ok && len(x.Implements) == 1 && p.extends(site.Class, m.Owner) {
		return p.seenIn(site.Class, m).Result
	}
	return x.Result
}

// reference writes a method reference as one, which keeps it out of stack traces, if javac can read it in just one
// way. It reports whether it did.
func (p *printer) reference(x *typed.Lambda) bool {
	call := referredCall(x)
	target, ok := x.Type().(*types.Named)
	if call == nil || !ok || len(x.Implements) != 1 || call.Kind == typed.SuperCall {
		return false
	}
	m := p.link(call.Method)
	name, function := p.functionType(target, p.link(x.Implements[0]))
	params := m.Params
	if call.Kind == typed.VirtualCall && x.Bound == nil {
		params = append([]types.Type{m.Owner.Raw()}, params...)
	}
	if p.isOverloaded(m.Owner, m) && !p.isBestFit(m, function.Params, x.Bound != nil) {
		return false
	}
	if !p.isPlain(m) || !slices.EqualFunc(function.Params, params, p.converts) ||
		function.Result != types.Void && !p.converts(m.Result, function.Result) {
		return false
	}
	p.write("(", name, ") ")
	if x.Bound != nil {
		p.operandAs(x.Receiver, m.Owner.Raw())
	} else {
		p.write(p.className(m.Owner))
	}
	p.at(x.Span())
	p.write("::", p.methodName(m))
	return true
}

// referredCall returns the call that a method reference makes, or nil for a constructor's and for a lambda.
func referredCall(x *typed.Lambda) *typed.Call {
	if !x.Reference {
		return nil
	}
	var result typed.Expr
	switch s := x.Body.Stmts[0].(type) {
	case *typed.Return:
		result = s.X
	case *typed.ExprStmt:
		result = s.X
	}
	for {
		converted, ok := result.(*typed.Convert)
		if !ok {
			call, _ := result.(*typed.Call)
			return call
		}
		result = converted.X
	}
}

// functionType returns the name of a functional interface and the signature of its method m, with the erasures of
// its type arguments if it is compiled and any would do.
func (p *printer) functionType(t *types.Named, m *types.Method) (string, types.Signature) {
	isBounded := func(v *types.TypeVar) bool { return !types.IsObject(v.Upper) }
	if !p.isCompiled(t.Class) || len(t.Args) == 0 || slices.ContainsFunc(t.Class.TypeParams, isBounded) {
		return p.typeName(t), p.seenIn(t.Class, m)
	}
	erased := &types.Named{Class: t.Class}
	for _, arg := range t.Args {
		erased.Args = append(erased.Args, p.erase(arg))
	}
	return p.typeName(t) + "<" + p.typeNames(erased.Args, ", ") + ">", p.universe.SignatureIn(erased, m)
}

// isPlain reports whether the name of m's class and its own say all that there is to know about calling it, overloads aside.
func (p *printer) isPlain(m *types.Method) bool {
	root, _, _ := strings.Cut(p.className(m.Owner), ".")
	switch {
	case !p.canName(m.Owner), p.fieldNames[root], p.localNames[root], p.restores && showsClassName(m):
		return false
	case p.isCompiled(m.Owner) && (m.Flags.Has(types.Protected|types.Varargs) || len(m.TypeParams) > 0 || m.Owner.IsGeneric()):
		return false
	}
	return !p.isCompiled(m.Owner) || !slices.ContainsFunc(m.Throws, p.universe.IsChecked)
}

// isBestFit reports whether a reference that is given args must mean m among its overloads: they are its very
// parameters, and the first cannot be taken for a receiver instead.
func (p *printer) isBestFit(m *types.Method, args []types.Type, bound bool) bool {
	isExact := func(arg, param types.Type) bool { return sameErasure(arg, param) && types.Erase(param) == param }
	return slices.EqualFunc(args, m.Params, isExact) &&
		(bound || m.Flags.Has(types.Static) && (len(args) == 0 || !p.converts(args[0], m.Owner.Raw())))
}

// converts reports whether javac passes an s for a t, with nothing but boxing or unboxing.
func (p *printer) converts(s, t types.Type) bool {
	if named, ok := t.(*types.Named); ok && named.IsParameterized() && p.isCompiled(named.Class) && !types.IsRaw(s) {
		return false // the arguments may differ once some are erased
	}
	return p.isSubtype(p.universe.Boxed(p.erase(s)), p.universe.Boxed(types.Erase(t)))
}
