package typing

import (
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// The rules of figure 3.30.
const (
	expAlgVar          = "EXP-ALG-VAR"
	expAlgField        = "EXP-ALG-FIELD"
	expAlgInvoke       = "EXP-ALG-INVOKE"
	expAlgInvokeStatic = "EXP-ALG-INVOKE-STATIC"
	expAlgNew          = "EXP-ALG-NEW"
	expAlgCast         = "EXP-ALG-CAST"
)

// Form implements [fj.System].
func (j *judge) Form(g *fj.Env, t fj.Term) (rule string, typ gi.Type) {
	switch t := t.(type) {
	case *gi.Call:
		rule, typ = expAlgInvoke, j.expAlgInvoke(g, t)
	case *gi.StaticCall:
		rule, typ = expAlgInvokeStatic, j.expAlgInvokeStatic(g, t)
	case *fj.New:
		rule, typ = expAlgNew, j.expAlgNew(g, t)
	case *fj.Object:
		rule, typ = expAlgNew, j.expAlgNew(g, &t.New)
	case *fj.Cast:
		rule, typ = expAlgCast, j.expAlgCast(g, t)
	default:
		rule, typ = j.Plain(g, t)
	}
	if typ != nil && j.checker.Typed != nil {
		j.checker.Typed(t, typ)
	}
	return rule, typ
}

// An argument is a term that has been typed.
type argument struct {
	at  fj.Pos
	typ gi.Type
}

func (j *judge) arguments(g *fj.Env, terms []fj.Term) []argument {
	return fj.Map(terms, func(t fj.Term) argument { return argument{t.At(), j.TypeOf(g, t)} })
}

func (j *judge) expAlgInvoke(g *fj.Env, t *gi.Call) gi.Type {
	receiver := j.TypeOf(g, t.Receiver)
	args := j.arguments(g, t.Args)
	if receiver == nil || !j.bind(t.Method, receiver) {
		return nil
	}
	mtype := j.algMtypeClass
	if t.Method.OfInterface() {
		mtype = j.algMtypeIface
	}
	sig, ok := mtype(t.Method, receiver, args)
	if !ok {
		return nil
	}
	return j.invoke(expAlgInvoke, t.Method.Name, sig, t.TypeArgs, args)
}

func (j *judge) expAlgInvokeStatic(g *fj.Env, t *gi.StaticCall) gi.Type {
	args := j.arguments(g, t.Args)
	if !j.okTypes(t.Iface.At(), t.Needs().Iface.Args.Slice()...) || !all(t.Heads, j.okWritten) {
		return nil
	}
	sig, ok := j.algMtypeStatic(t)
	if !ok {
		return nil
	}
	return j.invoke(expAlgInvokeStatic, t.Method, sig, t.TypeArgs, args)
}

// invoke checks the premises that the two rules for calls share, and returns the type of the call.
func (j *judge) invoke(rule string, method fj.Name, sig gi.Signature, typeArgs []fj.TypeExpr, args []argument) gi.Type {
	if !j.typeArguments(rule, method, sig, typeArgs) {
		return nil
	}
	sig = sig.Apply(gi.TypesOf(typeArgs))
	if !j.pass(rule, method, args, sig.Params) || !j.meets(rule, method.Pos, "`"+method.Text+"`", sig.Where) {
		return nil
	}
	return sig.Result.Type()
}

func (j *judge) typeArguments(rule string, method fj.Name, sig gi.Signature, written []fj.TypeExpr) bool {
	if len(written) == len(sig.TypeParams) {
		return all(written, j.okWritten)
	}
	if len(sig.TypeParams) == 0 {
		j.Fail(rule, codeMethodTypeArguments, method.Pos, "`%s` takes no type arguments", method.Text).
			Helpf("remove `%s`", gi.Angled(gi.TypesOf(written)))
		return false
	}
	j.Fail(rule, codeMethodTypeArguments, method.Pos, "`%s` takes %s, but the number of type arguments is %d", method.Text, gi.Angled(sig.TypeParams), len(written)).
		Helpf("type arguments are never inferred: write a type for each variable in `.%s%s(…)`", gi.Angled(sig.TypeParams), method.Text)
	return false
}

// pass checks the arguments of a call or of `new`.
func (j *judge) pass(rule string, callee fj.Name, args []argument, params []fj.Binding) bool {
	if !j.Counted(rule, callee, len(args), fj.Types(params)) {
		return false
	}
	fit := true
	for i, arg := range args {
		fit = j.fits(rule, "the argument", arg, params[i].Type.Type()) && fit
	}
	return fit
}

// fits is the premise that a term, which a message calls what, has a type below wanted.
func (j *judge) fits(rule, what string, term argument, wanted gi.Type) bool {
	failure := j.below(term.typ, wanted)
	if failure == nil {
		return true
	}
	if _, ok := wanted.(gi.IfaceType); ok && !fj.IsPrimitive(term.typ) {
		j.explain(j.Fail(rule, codeTypeMismatch, term.at, "%s has the type %s, but %s is wanted", what, term.typ, wanted), failure)
	} else {
		j.Mismatch(rule, term.at, what, term.typ, wanted)
	}
	return false
}

func (j *judge) expAlgNew(g *fj.Env, t *fj.New) gi.Type {
	class, args := t.Class.Type().(gi.ClassType), j.arguments(g, t.Args)
	if !j.okWritten(t.Class) {
		return nil
	}
	fields := j.table.Fields(class)
	j.Axiom("fields", func() string { return fj.FieldsJudgement(class, fields) })
	j.pass(expAlgNew, fj.Name{Pos: t.Class.At(), Text: "new " + fj.Relative(class.Name, j.Home)}, args, fields)
	return class
}

// expAlgCast lets any object be cast to any type: an implementation elsewhere may relate the two.
func (j *judge) expAlgCast(g *fj.Env, t *fj.Cast) gi.Type {
	if !j.Castable(expAlgCast, t, j.TypeOf(g, t.Operand)) || !j.okWritten(t.Target) {
		return nil
	}
	return t.Target.Type()
}
