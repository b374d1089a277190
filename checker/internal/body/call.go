package body

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// call checks a method call (JLS 15.12). For another release's class the symbols hold only what its interface
// exports, so this is T-InvkS and T-InvkD alike.
func (e *env) call(x *syntax.Call) operand {
	if x.X == nil {
		return e.unqualifiedCall(x)
	}
	recv := e.receiver(x.X)
	site, name, at := recv.site(), x.Name.Text, e.mark(x, x.Open)
	if at != x.Span() && e.mark(x.Name, x.Open) == x.Name.Span() {
		at = x.Name.Span().To(at)
	}
	args := e.operands(x.Args)
	if !e.hasMembers(site, name, e.memberSpan(x.Dot, x.Name)) {
		return finished{e.abandon(at, args...)}
	}
	if array, ok := e.u.UpperBound(site).(*types.Array); ok && name == "clone" && len(args) == 0 && recv.value != nil {
		return finished{&typed.CloneArray{Value: value(at, array), X: recv.value}}
	}
	r := e.methodRequest(site, name, e.memberSpan(x.Dot, x.Name), at)
	r.through, r.typeArgs, r.args = recv.through(), e.typeArgs(x.TypeArgs), args
	return e.callMethod(r, recv)
}

func (e *env) methodRequest(site types.Type, name string, nameAt, at diag.Span) *request {
	return &request{name: name, nameAt: nameAt, at: at, site: site, through: site, candidates: e.u.FindMethods(site, name)}
}

func (e *env) callMethod(r *request, recv receiver) operand {
	return e.invoke(r, func(app application) typed.Expr { return e.buildCall(r, recv, app) })
}

// unqualifiedCall looks for the method in the innermost class that has one of that name, then among static imports.
func (e *env) unqualifiedCall(x *syntax.Call) operand {
	name, at := x.Name.Text, x.Span()
	if name == "yield" && !e.config.Level.AllowsYieldCall(e.class.sym.ID.Release) {
		e.errorf(codeReservedWord, x.Name.Span(), "a method named `yield` must be called through its class or object")
	}
	args := e.operands(x.Args)
	var refused *request
	for l := e.innermostLevel(); l.env != nil; l = l.outward() {
		r := e.methodRequest(l.class.sym.Self(), name, x.Name.Span(), at)
		r.args = args
		if slices.ContainsFunc(r.candidates, func(m *types.Method) bool { return e.canCall(r, m) }) {
			return e.invoke(r, func(app application) typed.Expr {
				if app.method.Flags.Has(types.Static) {
					return e.buildCall(r, receiver{class: r.site}, app)
				}
				return e.buildCall(r, receiver{value: e.instance(l, "the method "+name, r.nameAt)}, app)
			})
		}
		if refused == nil || len(refused.candidates) == 0 && len(r.candidates) > 0 {
			refused = r
		}
	}
	if imported := e.importedMethods(name); len(imported) > 0 {
		r := &request{name: name, nameAt: x.Name.Span(), at: at, site: imported[0].Owner.Raw(), candidates: imported, args: args}
		return e.invoke(r, func(app application) typed.Expr {
			r.site = e.importer(name, app.method.Owner)
			return e.buildCall(r, receiver{class: r.site}, app)
		})
	}
	if e.mayHaveLost(name) {
		return finished{e.abandon(at, args...)}
	}
	return e.callMethod(refused, receiver{class: refused.site})
}

func (e *env) importedMethods(name string) []*types.Method {
	single, onDemand, _ := e.scope.StaticImports(name)
	var found []*types.Method
	for i, c := range slices.Concat(single, onDemand) {
		for _, m := range e.u.FindMethods(c.Raw(), name) {
			shadows := func(other *types.Method) bool {
				return other == m || i >= len(single) && slices.Contains(single, other.Owner) && other.Descriptor() == m.Descriptor()
			}
			if m.Flags.Has(types.Static) && !slices.ContainsFunc(found, shadows) {
				found = append(found, m)
			}
		}
	}
	return found
}

// buildCall checks that the chosen method suits its receiver (JLS 15.12.3), and builds the call.
func (e *env) buildCall(r *request, recv receiver, app application) typed.Expr {
	m := app.method
	call := &typed.Call{Receiver: recv.value, Method: m, TypeArgs: app.typeArgs, Args: app.args, Throws: app.Throws}
	switch static := m.Flags.Has(types.Static); {
	case static && recv.value != nil && m.Owner.IsInterface():
		e.errorf(codeNoInstance, r.nameAt, "a static method of an interface is called through its name: %s.%s(…)", m.Owner, m.Name)
	case static:
		call.Kind, call.From = typed.StaticCall, qualifier(r.site, m.Owner)
	case recv.value == nil:
		e.errorf(codeNoInstance, r.nameAt, "the method %s needs an instance of %s", m, r.site)
	case recv.super != nil && m.Flags.Has(types.Abstract):
		e.errorf(codeAbstractUse, r.nameAt, "%s is abstract in %s, so super has no code for it", m, m.Owner)
	case recv.super != nil:
		call.Kind, call.From = typed.SuperCall, recv.super.Class
	}
	result := app.Result
	if types.IsInvalid(result) {
		return e.bad(r.at)
	}
	e.lint.Call(e.source, r.at, call)
	if m.Name == "getClass" && len(m.Params) == 0 && m.Owner == e.u.Object().Class {
		result = classOfInstance(result, r.site)
	}
	return e.restore(m.Result, e.u.Capture(result), func(t types.Type) typed.Expr {
		call.Value = value(r.at, t)
		return call
	})
}

// classOfInstance returns the type of getClass() on site, given the declared one (JLS 4.3.2).
func classOfInstance(declared, site types.Type) types.Type {
	return &types.Named{Class: classOf(declared), Args: []types.Type{&types.Wildcard{Extends: types.Erase(site)}}}
}
