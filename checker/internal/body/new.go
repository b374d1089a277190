package body

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A creation is a use of new, with its class known.
type creation struct {
	at, classAt diag.Span
	class       *types.Named
	diamond     bool
	outer       typed.Expr // as written
	typeArgs    []types.Type
	args        []operand
	body        *syntax.ClassBody
	written     *syntax.ClassType // nil for an enum constant
}

// newInstance checks a class instance creation (JLS 15.9).
func (e *env) newInstance(x *syntax.New) operand {
	c := &creation{at: e.mark(x, x.Keyword), classAt: x.Type.Span(), body: x.Body, written: x.Type}
	c.diamond = x.Type.Parts[len(x.Type.Parts)-1].Diamond
	var t types.Type
	switch {
	case x.Outer != nil:
		c.outer = e.value(x.Outer)
		e.typeAnnotations(x.Type)
		t = e.scope.MemberType(c.outer.Type(), x.Type, e.report)
	case c.diamond:
		e.typeAnnotations(x.Type)
		t = e.scope.Diamond(x.Type, e.report)
	default:
		t = e.typ(x.Type)
	}
	c.typeArgs, c.args = e.typeArgs(x.TypeArgs), e.operands(x.Args)
	if c.class = e.instantiable(t, x.Body != nil, c.at); c.class == nil {
		return finished{e.abandon(c.at, c.args...)}
	}
	if c.diamond && len(c.typeArgs) > 0 {
		e.errorf(codeCannotInfer, c.classAt, "<> cannot be used together with type arguments for the constructor")
	} else if c.class.Class.IsInterface() && len(c.typeArgs) > 0 {
		e.errorf(codeNoMatchingCall, x.TypeArgs[0].Span(), "%s is an interface, so it has no constructor to take type arguments", c.class.Class)
	}
	if x.Body != nil {
		e = e.nested()
	}
	return e.create(c)
}

// instantiable returns t if new can make one, or an anonymous subclass of it. Otherwise it says why not.
func (e *env) instantiable(t types.Type, anonymous bool, at diag.Span) *types.Named {
	named, ok := t.(*types.Named)
	switch {
	case types.IsInvalid(t):
	case !ok:
		e.errorf(codeErasedType, at, "cannot create an instance of %s, as type variables are erased", t).Helpf("pass in a Supplier<%s>", t)
	case named.Class.Kind == types.KindEnum:
		e.errorf(codeAbstractUse, at, "%s is an enum, so its constants are its only instances", named.Class)
	case !anonymous && named.Class.IsInterface():
		e.errorf(codeAbstractUse, at, "%s is an interface, so new needs a class that implements it", named.Class)
	case !anonymous && named.Class.Flags.Has(types.Abstract):
		e.errorf(codeAbstractUse, at, "%s is abstract, so new needs a subclass of it", named.Class)
	case hasWildcardArgument(named):
		e.errorf(codeAbstractUse, at, "cannot create an instance of %s: give a type for each wildcard, or write <>", named)
	default:
		return named
	}
	return nil
}

func hasWildcardArgument(t *types.Named) bool {
	return (&types.Named{Class: t.Class, Args: t.Args}).HasWildcards()
}

func (e *env) create(c *creation) operand {
	r, outer := e.creationRequest(c)
	return e.invoke(r, func(app application) typed.Expr { return e.buildNew(c, outer, app) })
}

// creationRequest returns the question of which constructor is meant, and the enclosing instance to give it.
func (e *env) creationRequest(c *creation) (*request, typed.Expr) {
	site := c.class
	if c.diamond {
		site = &types.Named{Class: site.Class, Args: types.AsTypes(site.Class.TypeParams), Outer: site.Outer}
	}
	var outer typed.Expr
	if c.outer != nil {
		outer = e.writtenOuter(c.outer, site.Class)
	} else if outer = e.enclosingInstance(site.Class, c.at, e); outer != nil && c.diamond && site.Outer == nil && site.Class.Nesting == types.Member {
		if enclosing := e.u.AsSuper(outer.Type(), site.Class.Enclosing); enclosing != nil && enclosing.IsParameterized() {
			site.Outer = enclosing
		}
	}
	r := constructorRequest(site, c.at, c.at)
	r.diamond, r.typeArgs, r.args, r.inherits = c.diamond, c.typeArgs, c.args, c.body != nil
	if site.Class.IsInterface() { // an anonymous class that implements it has Object's constructor
		r.candidates = []*types.Method{{Owner: site.Class, Name: types.ConstructorName, Flags: types.Public, Result: types.Void}}
	}
	return r, outer
}

func (e *env) buildNew(c *creation, outer typed.Expr, app application) typed.Expr {
	e.lint.UseMethod(e.source, c.at, app.method)
	created := &typed.New{Value: value(c.at, app.Result), Constructor: app.method, Outer: outer, Args: app.args, Throws: app.Throws}
	if c.body != nil {
		e.makeAnonymous(created, c, app)
	}
	return created
}

// makeAnonymous turns the creation of a superclass's instance into that of an anonymous class (JLS 15.9.5).
func (e *env) makeAnonymous(created *typed.New, c *creation, app application) {
	super, _ := e.u.Upward(app.Result).(*types.Named)
	if !c.diamond {
		super = c.class
	} else if hasWildcardArgument(super) {
		e.errorf(codeCannotInfer, c.classAt, "an anonymous class cannot extend the inferred type %s", app.Result).
			Helpf("write the type arguments")
		return
	}
	d := e.scope.DeclareAnonymous(c.body, super, c.classAt, e.static, e.report)
	d.Diamond, d.Created = c.diamond, c.written
	at := c.at
	if c.written != nil { // a stack trace shows the constructor at the brace that opens the class
		at = diag.Span{Start: c.body.Start, End: c.body.Start + 1}
	}
	pass := &typed.ConstructorCall{Step: step(at), Super: true, Constructor: app.method, Outer: created.Outer, Throws: app.Throws}
	if super.Class.IsInterface() {
		pass.Constructor = e.u.Object().Class.Constructors()[0]
	}
	m := &types.Method{Owner: d.Symbol, Name: types.ConstructorName, Flags: types.Implicit, Result: types.Void}
	m.Throws = slices.DeleteFunc(slices.Clone(app.Throws), func(t types.Type) bool { return !e.u.IsChecked(t) })
	b := &typed.Body{Method: m, Block: blockOf(at, pass)}
	parameter := func(t types.Type) typed.Expr {
		l := &typed.Local{Name: fmt.Sprint("x", len(b.Params)), Type: t, Kind: typed.Parameter, Span: c.at}
		m.Params, b.Params = append(m.Params, t), append(b.Params, l)
		return localRef(l, c.at)
	}
	if c.outer != nil {
		created.Args = append([]typed.Expr{created.Outer}, created.Args...)
		pass.Outer = parameter(created.Outer.Type())
	}
	for _, t := range app.Params {
		pass.Args = append(pass.Args, parameter(t))
	}
	nameParameters(b.Params[len(b.Params)-len(pass.Args):], e.class.paramsOf(pass.Constructor))
	d.Symbol.Members().AddMethod(m)
	k := e.localClass(d)
	k.checked.methods[m] = b
	created.T, created.Constructor, created.Body, created.Outer = d.Symbol.Self(), m, k, nil
	if d.Symbol.IsInner() {
		created.Outer = thisOf(e.class.sym, c.at)
	}
}

// nameParameters names those of an anonymous constructor after the superclass's, as javac does for debuggers.
func nameParameters(params []*typed.Local, written []typed.ParamDeclaration) {
	for i, l := range params {
		if l.Name = fmt.Sprint("arg", i); i < len(written) {
			l.Name, l.Final = written[i].Name, written[i].Final
		}
	}
}

// enumConstant checks the creation of an enum constant (JLS 8.9.1).
func (e *env) enumConstant(f *decl.Field, ordinal int) typed.Expr {
	x, at := f.Constant, f.Name.Span()
	c := &creation{at: at, classAt: at, class: e.class.sym.Raw(), args: e.operands(x.Args), body: x.Body}
	created := e.create(c).alone()
	if n, ok := created.(*typed.New); ok {
		n.Enum, n.Ordinal = f.Symbol, ordinal
	}
	return created
}
