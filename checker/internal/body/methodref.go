package body

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A methodRef is a method reference (JLS 15.13). It becomes a lambda that makes the call.
type methodRef struct {
	env        *env
	at         diag.Span
	name       string
	recv       receiver
	bound      *typed.Local // holds the value before ::, where that has to be evaluated
	evaluated  typed.Expr
	typeArgs   []types.Type
	candidates []*types.Method // the accessible ones
	exact      *types.Method   // the only one, where its signature can guide inference (JLS 15.13.1)

	params []*typed.Local
	call   operand // once the types of the parameters are known
}

func (e *env) methodRef(x *syntax.MethodRef) operand {
	m := &methodRef{at: x.Span(), name: x.Name.Text, typeArgs: e.typeArgs(x.TypeArgs)}
	if x.Type != nil {
		m.recv.class = e.typ(x.Type)
	} else {
		m.recv = e.receiver(x.X)
	}
	m.env = e.nested()
	m.env.code = &code{lambda: new(lambda)}
	if _, isThis := m.recv.value.(*typed.This); m.recv.value != nil && !isThis {
		m.evaluated = m.recv.value
		m.bound = &typed.Local{Name: "receiver", Type: m.evaluated.Type(), Kind: typed.Parameter, Final: true, Span: m.at}
		m.recv.value = localRef(m.bound, m.at)
	}
	if !e.hasMembers(m.recv.site(), m.name, m.at) || !m.findCandidates() {
		return finished{e.bad(m.at)}
	}
	if len(m.candidates) == 1 && (m.recv.value != nil || !types.IsRaw(m.recv.class) || m.isArray()) {
		only := m.candidates[0]
		if !only.Flags.Has(types.Varargs) && len(only.TypeParams) == len(m.typeArgs) {
			m.exact = only
		}
	}
	return m
}

func (m *methodRef) isArray() bool {
	_, ok := m.recv.site().(*types.Array)
	return ok
}

func (m *methodRef) findCandidates() bool {
	e, site := m.env, m.recv.site()
	var r *request
	switch {
	case m.isArray() && m.name == "new":
		e.requireReifiable(site, m.at)
		m.candidates = []*types.Method{{Name: m.name, Flags: types.Static, Params: []types.Type{types.Int}, Result: site}}
		return true
	case m.isArray() && m.name == "clone":
		m.candidates = []*types.Method{{Name: m.name, Result: site}}
		return true
	case m.name == "new":
		class := e.instantiable(site, false, m.at)
		if class == nil {
			return false
		}
		if types.IsRaw(class) && len(m.typeArgs) > 0 {
			e.errorf(codeBadLambda, m.at, "the type arguments of %s are inferred here, so its constructor cannot be given any", class).
				Helpf("write them after the class: %s<…>::new", class)
			return false
		}
		r = constructorRequest(class, m.at, m.at)
	default:
		r = m.request(site)
	}
	for _, c := range r.candidates {
		if e.canCall(r, c) {
			m.candidates = append(m.candidates, c)
		}
	}
	switch {
	case len(m.candidates) > 0 || e.incomplete(site):
	case len(r.candidates) > 0:
		e.add(e.inaccessible(m.at, r.candidates[0].String(), r.candidates[0].Owner, r.candidates[0].Flags))
	default:
		e.add(e.noCandidates(r))
	}
	return len(m.candidates) > 0
}

func (m *methodRef) request(site types.Type) *request {
	r := m.env.methodRequest(site, m.name, m.at, m.at)
	r.typeArgs = m.typeArgs
	if m.recv.super != nil {
		r.through = nil
	}
	return r
}

func (m *methodRef) span() diag.Span   { return m.at }
func (m *methodRef) needsParams() bool { return m.exact == nil }
func (m *methodRef) discard()          {}

// takesReceiver reports whether the function's first parameter would be the receiver of method.
func (m *methodRef) takesReceiver(method *types.Method) bool {
	return m.recv.value == nil && !method.Flags.Has(types.Static) && !method.IsConstructor()
}

func (m *methodRef) fit(s *solver, target types.Type, _ context) *mismatch {
	target = s.apply(target)
	if !isInferenceVar(target) {
		fn, failure := m.env.functionOf(target, m.at, "a method reference")
		if failure != nil {
			return failure
		}
		if !slices.ContainsFunc(m.candidates, func(c *types.Method) bool { return m.hasArity(c, len(fn.Params)) }) {
			return m.unsuited(fn.Params)
		}
		if m.exact != nil {
			return m.reduceExact(s, fn)
		}
	}
	s.waiting = append(s.waiting, constraint{m, target})
	return nil
}

func (m *methodRef) hasArity(method *types.Method, n int) bool {
	if m.takesReceiver(method) {
		n--
	}
	return n >= 0 && (hasArity(method, n, byLooseCall) || hasArity(method, n, byVariableArity))
}

// reduceExact is JLS 18.2.1 for an exact method reference.
func (m *methodRef) reduceExact(s *solver, fn *types.Function) *mismatch {
	site, sig := m.recv.site(), m.exact.Signature()
	if m.exact.Owner != nil {
		sig = s.u.SignatureIn(site, m.exact).Instantiate(m.typeArgs)
	}
	if m.exact.IsConstructor() {
		sig.Result = site
	}
	unchecked := s.unchecked
	defer func() { s.unchecked = unchecked }()
	params := fn.Params
	if m.takesReceiver(m.exact) {
		if types.IsPrimitive(params[0]) || !s.compatible(params[0], site) {
			return s.mismatch(m.at, params[0], site)
		}
		params = params[1:]
	}
	for i, t := range params {
		if !s.compatible(t, sig.Params[i]) {
			return s.mismatch(m.at, t, sig.Params[i])
		}
	}
	if m.name == "getClass" && len(sig.Params) == 0 {
		sig.Result = classOfInstance(sig.Result, site)
	}
	if fn.Result != types.Void && (sig.Result == types.Void || !s.compatible(s.u.Capture(sig.Result), fn.Result)) {
		return s.mismatch(m.at, sig.Result, fn.Result)
	}
	if !s.fitThrown(sig.Throws, fn.Throws) {
		return s.uninferable(m.at)
	}
	return nil
}

func (m *methodRef) reduce(s *solver, target types.Type) *mismatch {
	if m.exact != nil {
		return m.fit(s, target, assignment)
	}
	fn, failure := m.env.functionOf(target, m.at, "a method reference")
	if failure == nil {
		failure = m.resolve(fn.Params)
	}
	if failure == nil && fn.Result != types.Void {
		failure = s.fitResult(m.call, fn.Result)
	}
	if failure == nil && !s.fitThrown(m.env.code.thrown, fn.Throws) {
		failure = s.uninferable(m.at)
	}
	return failure
}

// resolve finds the method that is meant, given the types of the function's parameters (JLS 15.13.1).
func (m *methodRef) resolve(params []types.Type) *mismatch {
	e, site := m.env, m.recv.site()
	var args []operand
	for i, t := range params {
		l := &typed.Local{Name: fmt.Sprint("x", i), Type: t, Kind: typed.Parameter, Span: m.at}
		m.params, args = append(m.params, l), append(args, finished{e.useLocal(level{}, l, m.at, reading)})
	}
	switch {
	case m.isArray() && m.name == "new":
		m.call = finished{&typed.NewArray{Value: value(m.at, site), Dims: []typed.Expr{e.coerce(args[0], types.Int)}}}
	case m.isArray() && m.name == "clone":
		array := m.recv.value
		if array == nil {
			array = args[0].alone()
		}
		m.call = finished{&typed.CloneArray{Value: value(m.at, site), X: array}}
	case m.name == "new":
		class := site.(*types.Named)
		m.call = e.create(&creation{at: m.at, class: class, diamond: len(class.Args) < len(class.Class.TypeParams), typeArgs: m.typeArgs, args: args})
	default:
		return m.resolveMethod(params, args)
	}
	return nil
}

func (m *methodRef) resolveMethod(params []types.Type, args []operand) *mismatch {
	e, recv := m.env, m.recv
	r := m.request(recv.site())
	r.args = args
	inv, rival := e.resolve(r)
	if second := m.unboundRequest(params, args); second != nil {
		other, otherRival := e.resolve(second)
		switch {
		case other == nil || other.method.Flags.Has(types.Static):
		case inv != nil && inv.method.Flags.Has(types.Static):
			rival = other
		default:
			r, inv, rival, recv = second, other, otherRival, receiver{value: args[0].alone()}
		}
	}
	switch {
	case inv == nil:
		if d := e.missingFromLibrary(r); d != nil {
			return &mismatch{cause: d}
		}
		failures, _ := e.tryEach(r)
		for _, failure := range failures {
			if found, _ := failure.clash(); found != nil {
				return failure
			}
		}
		return m.unsuited(params)
	case rival != nil:
		return misfit(codeAmbiguousCall, m.at, "this method reference could mean %s or %s", inv.method, rival.method)
	case m.recv.value != nil && inv.method.Flags.Has(types.Static):
		return misfit(codeBadLambda, m.at, "%s is static, so refer to it through its class", inv.method)
	}
	m.call = e.applyTo(inv, r, func(app application) typed.Expr { return e.buildCall(r, recv, app) })
	return nil
}

// unboundRequest returns the search in which the first parameter is the receiver, or nil if it cannot be.
func (m *methodRef) unboundRequest(params []types.Type, args []operand) *request {
	e, site := m.env, m.recv.class
	if site == nil || len(params) == 0 || types.IsPrimitive(params[0]) {
		return nil
	}
	first := args[0].alone()
	if ok, _ := e.u.IsSubtypeUnchecked(first.Type(), site); !ok {
		return nil
	}
	if c := classOf(site); c != nil && types.IsRaw(site) {
		if parameterised := e.u.AsSuper(first.Type(), c); parameterised != nil {
			site = e.u.Capture(parameterised)
		}
	}
	r := m.request(site)
	r.args = args[1:]
	return r
}

func (m *methodRef) unsuited(params []types.Type) *mismatch {
	return misfit(codeBadLambda, m.at, "%s::%s cannot be called with %s", m.recv.site(), m.name, paramList(params))
}

type paramList []types.Type

func (p paramList) String() string { return "(" + types.TypeList(p) + ")" }

func (m *methodRef) finish(s *solver, target types.Type) typed.Expr {
	fn, failure := m.env.functionOf(target, m.at, "a method reference")
	var call typed.Expr
	switch {
	case failure != nil:
	case m.exact == nil:
		call = s.finishResult(m.call, fn.Result)
	default:
		// The result has been fitted already. To check it again would capture its wildcards afresh.
		if failure = m.resolve(fn.Params); failure == nil {
			if call = m.call.alone(); fn.Result != types.Void {
				call = s.convert(call, fn.Result)
			}
		}
	}
	if failure != nil {
		s.reportMismatch(failure)
		return s.bad(m.at)
	}
	return &typed.Lambda{
		Value: value(m.at, fn.Type), Implements: fn.Methods, Params: m.params, Result: fn.Result, Throws: fn.Throws,
		Body: blockOf(m.at, resultStatement(call, fn.Result)), Reference: true, Bound: m.bound, Receiver: m.evaluated,
	}
}

func (m *methodRef) alone() typed.Expr {
	m.env.errorf(codeBadLambda, m.at, "nothing here says which interface this method reference implements").
		Helpf("give the variable a type, or cast the reference")
	return m.env.bad(m.at)
}
