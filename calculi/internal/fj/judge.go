package fj

import (
	"cmp"
	"fmt"
	"slices"
)

// A System is the part of typing that a paper decides. It is never given a nil type.
type System interface {
	// Form applies the rule for t, and returns its name and the type, which is nil after an error. It passes the forms
	// that it does not treat itself to [Judge.Plain].
	Form(g *Env, t Term) (rule string, typ Type)
	// IsSubtype is <: between two different types, neither of them primitive.
	IsSubtype(sub, super Type) bool
	// Fields returns the fields that a term of the type has. Of two with one name, the first counts.
	Fields(t Type) []Binding
	// Mtype returns the signature of a method in a type, and records its proof. It is nil if there is none.
	Mtype(name string, t Type) *Method
	// Methods returns the methods that a term of the type has, for a message to suggest.
	Methods(t Type) []*Method
}

// TypingNames are a paper's names for the typing rules of Featherweight Java.
type TypingNames struct {
	Var, Field, Invk, New, UCast, DCast, SCast, Method, Class string
	// Fields and Override name the rules for those premises, if the paper does.
	Fields, Override string
}

// A Judge applies the typing rules that the calculi with primitive types have in common.
type Judge struct {
	*Scope
	Names  TypingNames
	System System
	// Filled reports whether `new` fills a field by itself, so that it is no parameter of the constructor. It may be nil.
	Filled func(field Binding) bool
}

// TypeOf returns the least type of t, or nil after an error.
func (j *Judge) TypeOf(g *Env, t Term) Type {
	premises := j.Begin()
	rule, typ := j.System.Form(g, t)
	j.Conclude(premises, rule, func() string { return g.Judgement(t, typ) })
	return typ
}

// Plain is [System.Form] for the forms of this package.
func (j *Judge) Plain(g *Env, t Term) (rule string, typ Type) {
	switch t := t.(type) {
	case *Var:
		return j.Names.Var, j.variable(g, t)
	case *Select:
		return j.Names.Field, j.FieldType(j.Names.Field, j.TypeOf(g, t.Receiver), t.Field.Name)
	case *Call:
		return j.Names.Invk, j.callType(g, t, j.TypeOf(g, t.Receiver))
	case *New:
		return j.Names.New, j.created(g, t)
	case *Object: // it was typed as a New before evaluation finished it
		return j.Names.New, t.Class.Type()
	case *Cast:
		return j.cast(t, j.TypeOf(g, t.Operand)), t.Target.Type()
	}
	return j.primitive(g, t)
}

// Subtype reports whether sub is super or below it, and records that as a premise. Nil fits anywhere.
func (j *Judge) Subtype(sub, super Type) bool {
	if sub == nil || super == nil || sub == super {
		return true
	}
	premises := j.Begin()
	if IsPrimitive(sub) || IsPrimitive(super) || !j.System.IsSubtype(sub, super) {
		j.proofs = j.proofs[:premises]
		return false
	}
	if j.Begin() == premises { // the system has not shown a proof of its own
		j.Axiom("subtype", func() string { return sub.String() + " <: " + super.String() })
	}
	return true
}

// Expect checks that t, which a message calls what, has a type that a premise of rule wants.
func (j *Judge) Expect(rule string, g *Env, t Term, wanted Type, what string) {
	if found := j.TypeOf(g, t); !j.Subtype(found, wanted) {
		j.Mismatch(rule, t.At(), what, found, wanted)
	}
}

// Arguments checks the arguments of a call or of `new`.
func (j *Judge) Arguments(rule string, g *Env, callee Name, args []Term, params []Type) {
	if !j.Counted(rule, callee, len(args), params) {
		j.Each(g, args)
		return
	}
	for i, arg := range args {
		j.Expect(rule, g, arg, params[i], "the argument")
	}
}

// Counted is the premise that a call, or a `new`, has an argument for each parameter.
func (s *Scope) Counted(rule string, callee Name, args int, params []Type) bool {
	if args != len(params) {
		s.Fail(rule, codeArguments, callee.Pos, "`%s` takes (%s), but the number of arguments is %d", callee.Text, Join(params, Type.String), args).
			Helpf("give one argument for each of those types")
	}
	return args == len(params)
}

// Each looks for errors in terms whose types no longer matter.
func (j *Judge) Each(g *Env, terms []Term) {
	for _, t := range terms {
		j.TypeOf(g, t)
	}
}

func (j *Judge) created(g *Env, t *New) Type {
	class := t.Class.Type()
	fields := j.ClassFields(class)
	j.fieldsPremise(class, fields)
	params, first := j.Parameters(fields), len(j.problems)
	j.Arguments(j.Names.New, g, Name{t.Class.At(), "new " + Relative(class, j.Home)}, t.Args, Types(params))
	if len(t.Args) == len(fields) && len(params) < len(fields) {
		j.problems[first].Notef("`new` fills the field %s by itself", fields[slices.IndexFunc(fields, j.Filled)].Text)
	}
	return class
}

// Parameters returns those of fields that a constructor takes.
func (j *Judge) Parameters(fields []Binding) []Binding {
	if j.Filled == nil {
		return fields
	}
	return slices.DeleteFunc(slices.Clone(fields), j.Filled)
}

func (j *Judge) variable(g *Env, t *Var) Type {
	typ, ok := g.Lookup(t.Text)
	if ok || !j.isString(t.Text) && j.Beyond(t.Name) {
		return typ
	}
	d := j.Fail(j.Names.Var, CodeUnknownVariable, t.Pos, "there is no variable %s here", t.Text)
	if this, _ := g.Lookup("this"); this != nil && IndexOf(j.System.Fields(this), t.Text) >= 0 {
		d.Helpf("the field is written `this.%s`", t.Text)
	} else {
		DidYouMean(d, t.Text, Map(g.visible(), func(x *Env) Name { return Name{Text: x.name} }))
	}
	return nil
}

// FieldType returns the type of a field of receiver, or nil after an error.
func (j *Judge) FieldType(rule string, receiver Type, field Name) Type {
	if receiver == nil {
		return nil
	}
	var fields []Binding
	if !IsPrimitive(receiver) {
		fields = j.System.Fields(receiver)
	}
	i := IndexOf(fields, field.Text)
	if i < 0 {
		DidYouMean(j.Fail(rule, CodeUnknownMember, field.Pos, "%s has no field %s", receiver, field.Text), field.Text, Names(fields))
		return nil
	}
	j.fieldsPremise(receiver, fields)
	return fields[i].Type.Type()
}

func (j *Judge) fieldsPremise(t Type, fields []Binding) {
	j.Axiom(cmp.Or(j.Names.Fields, "fields"), func() string { return FieldsJudgement(t, fields) })
}

// FieldsJudgement returns "fields(t) = T f, U g".
func FieldsJudgement(t Type, fields []Binding) string {
	if len(fields) == 0 {
		return fmt.Sprintf("fields(%s) = •", t)
	}
	return fmt.Sprintf("fields(%s) = %s", t, Join(fields, func(f Binding) string { return f.Type.Type().String() + " " + f.Text }))
}

// callType returns the type of a call whose receiver has that type, or nil after an error.
func (j *Judge) callType(g *Env, t *Call, receiver Type) Type {
	name := t.Method.Name
	if receiver != nil {
		var known []*Method
		if !IsPrimitive(receiver) {
			if m := j.System.Mtype(name.Text, receiver); m != nil {
				j.Arguments(j.Names.Invk, g, name, t.Args, Types(m.Params))
				return m.Result.Type()
			}
			known = j.System.Methods(receiver)
		}
		DidYouMean(j.Fail(j.Names.Invk, CodeUnknownMember, name.Pos, "%s has no method %s", receiver, name.Text), name.Text, MethodNames(known))
	}
	j.Each(g, t.Args)
	return nil
}

// MtypeJudgement returns "mtype(m, t) = (A, B) -> C".
func MtypeJudgement(m *Method, t Type) string {
	return fmt.Sprintf("mtype(%s, %s) = %s", m.Text, t, m.Arrow())
}

// Castable reports a cast to or from a primitive type, and returns whether t is neither.
func (j *Judge) Castable(rule string, t *Cast, operand Type) bool {
	if !IsPrimitive(operand) && !IsPrimitive(t.Target.Type()) {
		return true
	}
	if operand != nil {
		j.Fail(rule, CodeInvalidCast, t.Pos, "%s cannot be cast to %s: int, boolean and String are not objects", operand, t.Target.Type()).
			Helpf("remove the cast, or wrap the value in an object")
	}
	return false
}

// cast returns the rule for a cast whose operand has that type.
func (j *Judge) cast(t *Cast, operand Type) string {
	switch target := t.Target.Type(); {
	case !j.Castable(j.Names.UCast, t, operand), j.Subtype(operand, target):
		return j.Names.UCast
	case j.Subtype(target, operand):
		return j.Names.DCast
	}
	j.StupidCast(t, operand)
	return j.Names.SCast
}

// StupidCast warns of a cast between unrelated types.
func (j *Judge) StupidCast(t *Cast, operand Type) {
	d := t.Warningf(CodeStupidCast, "neither of %s and %s is a subtype of the other, so this cast may never succeed (%s)", operand, t.Target.Type(), j.Names.SCast)
	j.NoteMajors(j.Report(d), operand, t.Target.Type())
}
