package core

import (
	"fmt"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

// An env is Γ. The other half of a judgement's context, sl, is the release in which the term was written.
type env []fj.Binding

func (j judge) expTyp(t fj.Term) fj.Type {
	premises := j.Begin()
	c := j.typeOf(nil, t)
	j.Conclude(premises, "Exp-Typ", func() string {
		return fmt.Sprintf("⊢ %s in version %d of package %s : %s", fj.Show(t), j.Home.Major, j.Home.Package, c)
	})
	return c
}

// typeOf returns the least type of t, or nil after an error.
func (j judge) typeOf(g env, t fj.Term) (c fj.Type) {
	var rule string
	premises := j.Begin()
	switch t := t.(type) {
	case *fj.Var:
		rule, c = j.tVar(g, t)
	case *fj.Select:
		rule, c = j.tField(g, t)
	case *fj.Call:
		rule, c = j.tInvk(g, t)
	case *fj.New:
		rule, c = j.tNew(g, t)
	case *fj.Cast:
		rule, c = j.tCast(g, t)
	case *fj.Object: // it was typed as a New before evaluation finished it
		return t.Class.Type()
	}
	j.Conclude(premises, rule, func() string { return judgement(g, t, c) })
	return c
}

func judgement(g env, t fj.Term, c fj.Type) string {
	context := fj.Label(t.At().Release)
	for _, x := range g {
		context += fmt.Sprintf(", %s : %s", x.Text, x.Type.Type())
	}
	return fmt.Sprintf("%s ⊢ %s : %s", context, fj.Show(t), c)
}

func (j judge) tVar(g env, t *fj.Var) (string, fj.Type) {
	const rule = "T-Var"
	if i := fj.IndexOf(g, t.Text); i >= 0 {
		return rule, g[i].Type.Type()
	}
	if !j.Beyond(t.Name) {
		d := j.Fail(rule, fj.CodeUnknownVariable, t.Pos, "there is no variable %s here", t.Text)
		if this := fj.IndexOf(g, "this"); this >= 0 && fj.IndexOf(j.fields(g[this].Type.Type()), t.Text) >= 0 {
			d.Helpf("the field is written `this.%s`", t.Text)
		} else {
			fj.DidYouMean(d, t.Text, fj.Names(g))
		}
	}
	return rule, nil
}

// receiver returns the type in which a member is looked up.
//
// Repair: that is the type which the receiver had in the source. Evaluation may put a subclass there, perhaps a hidden
// one, and T-Sub leads back.
func (j judge) receiver(g env, t fj.Term, member *fj.Member) fj.Type {
	if member.Of == nil {
		member.Of = j.typeOf(g, t)
	} else {
		j.tSub("T-Sub", g, t, member.Of, "the receiver")
	}
	return member.Of
}

// tField is T-FieldS and T-FieldD.
func (j judge) tField(g env, t *fj.Select) (string, fj.Type) {
	c := j.receiver(g, t.Receiver, t.Field)
	if c == nil {
		return "", nil
	}
	rule, fields := "T-FieldD", j.fieldsFrom(t.Release, c)
	if owns(t.Release, c) {
		rule = "T-FieldS"
	}
	if i := fj.IndexOf(fields, t.Field.Text); i >= 0 {
		return rule, fields[i].Type.Type()
	}
	d := j.Fail(rule, fj.CodeUnknownMember, t.Field.Pos, "%s %s no field %s", c, has(t.Release, c), t.Field.Text)
	if !owns(t.Release, c) && !j.hasNew(c) {
		d.Notef("a class exports its fields by exporting `new`, and this one does not")
	}
	fj.DidYouMean(d, t.Field.Text, fj.Names(fields))
	return rule, nil
}

// fieldsFrom is the premise fields(c) or ifields(c), whichever the release sl may use.
func (j judge) fieldsFrom(sl fj.ID, c fj.Type) []fj.Binding {
	prefix, lookup := "i", j.ifields
	if owns(sl, c) {
		prefix, lookup = "", j.fields
	}
	fields := lookup(c)
	j.Axiom(prefix+"fields", func() string { return prefix + fj.FieldsJudgement(c, fields) })
	return fields
}

// tInvk is T-InvkS and T-InvkD.
func (j judge) tInvk(g env, t *fj.Call) (string, fj.Type) {
	c := j.receiver(g, t.Receiver, t.Method)
	rule, name, lookup := "T-InvkD", "imtype", j.imtype
	if owns(t.Release, c) {
		rule, name, lookup = "T-InvkS", "mtype", j.mtype
	}
	m := lookup(t.Method.Text, c)
	if m == nil {
		if c != nil {
			d := j.Fail(rule, fj.CodeUnknownMember, t.Method.Pos, "%s %s no method %s", c, has(t.Release, c), t.Method.Text)
			var known []fj.Name
			for class := range j.Ancestors(c) {
				known = append(known, fj.MethodNames(class.Methods)...)
			}
			fj.DidYouMean(d, t.Method.Text, known)
		}
		j.each(g, t.Args)
		return rule, nil
	}
	j.Axiom(name, func() string { return fmt.Sprintf("%s(%s, %s) = %s", name, m.Text, c, m.Arrow()) })
	j.arguments(rule, g, t.Method.Name, t.Args, m.Params)
	return rule, m.Result.Type()
}

// tNew is T-NewS and T-NewD. The paper has no rule for new Object(), which is an axiom here.
func (j judge) tNew(g env, t *fj.New) (string, fj.Type) {
	c, rule := t.Class.Type(), "T-NewD"
	if owns(t.Release, c) || c == fj.ObjectClass() {
		rule = "T-NewS"
	} else if !j.hasNew(c) {
		j.Fail(rule, codeNewNotExported, t.Class.At(), "%s does not export `new`, so only its own release can create one", c).
			Helpf("get one from an exported method")
		j.each(g, t.Args)
		return rule, c
	}
	var fields []fj.Binding
	if c != fj.ObjectClass() {
		fields = j.fieldsFrom(t.Release, c)
	}
	j.arguments(rule, g, fj.Name{Pos: t.Class.At(), Text: "new"}, t.Args, fields)
	return rule, c
}

func (j judge) arguments(rule string, g env, callee fj.Name, args []fj.Term, params []fj.Binding) {
	if !j.Counted(rule, callee, len(args), fj.Types(params)) {
		j.each(g, args)
		return
	}
	for i, arg := range args {
		j.tSub(rule, g, arg, params[i].Type.Type(), "the argument")
	}
}

// each looks for errors in terms whose types no longer matter.
func (j judge) each(g env, terms []fj.Term) {
	for _, t := range terms {
		j.typeOf(g, t)
	}
}

// tSub gives t the type that a premise of rule wants.
func (j judge) tSub(rule string, g env, t fj.Term, wanted fj.Type, what string) {
	premises := j.Begin()
	switch c := j.typeOf(g, t); {
	case c == nil || c == wanted:
	case j.subtype(c, wanted):
		j.Conclude(premises, "T-Sub", func() string { return judgement(g, t, wanted) })
	default:
		j.Mismatch(rule, t.At(), what, c, wanted)
	}
}

func (j judge) subtype(sub, super fj.Type) bool {
	holds := j.Subclass(sub, super)
	if holds {
		j.Axiom("subtype", func() string { return sub.String() + " <: " + super.String() })
	}
	return holds
}

// tCast is T-UCast, T-DCast and T-SCast.
//
// Repair: the operand has its least type. With T-Sub it could always be an Object, and no cast would be stupid.
func (j judge) tCast(g env, t *fj.Cast) (string, fj.Type) {
	d, c := j.typeOf(g, t.Operand), t.Target.Type()
	switch {
	case d == nil || j.subtype(d, c):
		return "T-UCast", c
	case j.subtype(c, d):
		return "T-DCast", c
	}
	warning := t.Warningf(fj.CodeStupidCast, "%s and %s are unrelated, so this cast fails whenever it is reached (T-SCast)", d, c)
	j.NoteMajors(j.Report(warning), d, c)
	return "T-SCast", c
}

func has(sl fj.ID, c fj.Type) string {
	if owns(sl, c) || c == fj.ObjectClass() {
		return "has"
	}
	return "exports"
}
