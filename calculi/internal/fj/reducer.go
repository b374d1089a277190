package fj

import (
	"context"

	"github.com/batak-lang/batak/diag"
)

// ReductionNames are a paper's names for the reduction rules of Featherweight Java.
type ReductionNames struct {
	Field, Invk, Cast                         string // the computation rules
	InField, InReceiver, InArg, InNew, InCast string // the congruences
	// Step and Context begin the names of the computation rules and the congruences of the primitive types: "E-".
	Step, Context string
}

// A Reducer is the [Semantics] of the forms of this package. A back end embeds one, and passes it what it does not treat itself.
type Reducer struct {
	*Scope
	Names ReductionNames

	indexes map[access]int
	bodies  map[access]*Method
}

// An access is a member of a class.
type access struct {
	member string
	class  ClassName
}

// NewReducer returns a reducer for one evaluation.
func NewReducer(s *Scope, names ReductionNames) *Reducer {
	return &Reducer{s, names, map[access]int{}, map[access]*Method{}}
}

// FieldIndex returns the place of a field in [Scope.ClassFields], or -1.
func (r *Reducer) FieldIndex(name string, class Type) int {
	c, _ := className(class)
	i, known := r.indexes[access{name, c}]
	if !known {
		i = IndexOf(r.ClassFields(c), name)
		r.indexes[access{name, c}] = i
	}
	return i
}

// Body is mbody. It is nil if the class has no such method.
func (r *Reducer) Body(name string, class Type) *Method {
	c, _ := className(class)
	m, known := r.bodies[access{name, c}]
	if !known {
		m, _ = r.ClassMethod(name, c)
		r.bodies[access{name, c}] = m
	}
	return m
}

// Contract implements Semantics.
func (r *Reducer) Contract(_ context.Context, redex Term) (Reduction, error) {
	switch t := redex.(type) {
	case *Select:
		if v, ok := t.Receiver.(*Object); ok {
			if i := r.FieldIndex(t.Field.Text, v.Class.Type()); i >= 0 {
				return Reduction{Rule: r.Names.Field, Result: v.Args[i]}, nil
			}
		}
	case *Call:
		if v, ok := t.Receiver.(*Object); ok {
			if m := r.Body(t.Method.Text, v.Class.Type()); m != nil {
				return Reduction{Rule: r.Names.Invk, Result: m.Instantiate(v, t.Args), IsCall: true}, nil
			}
		}
	case *Cast:
		if v, ok := t.Operand.(*Object); ok {
			return r.Cast(t, v.Class.Type())
		}
	case *Unary:
		return r.unary(t)
	case *Binary:
		return r.binary(t)
	case *Conditional:
		if test, ok := t.Test.(*BoolValue); ok && test.Value {
			return r.step("CondTrue", t.Then)
		} else if ok {
			return r.step("CondFalse", t.Else)
		}
	}
	return Stuck(redex)
}

// Cast contracts a cast whose operand has the run-time type found, by the calculus's [Rules.Subtype].
func (r *Reducer) Cast(t *Cast, found Type) (Reduction, error) {
	if r.calculus.Rules.Subtype(r.Scope, found, t.Target.Type()) {
		return Reduction{Rule: r.Names.Cast, Result: t.Operand}, nil
	}
	return Reduction{}, r.FailedCast(r.Names.Cast, t, found, t.Target.Type())
}

// FailedCast returns the failure of t, a cast to target whose operand has the run-time type found.
func (s *Scope) FailedCast(rule string, t Term, found, target Type) *diag.Diagnostic {
	d := t.At().Errorf(codeFailedCast, "the cast fails: %s is not a subtype of %s (%s)", found, target, rule).Notef("the term is %s", Excerpt(t))
	s.NoteMajors(d, found, target)
	return d
}

// Stuck is the outcome for a redex to which no rule applies.
func Stuck(t Term) (Reduction, error) {
	return Reduction{}, t.At().Errorf(CodeStuck, "no rule applies to %s", Excerpt(t)).Helpf("this is a bug in batak: please report it")
}

// Congruence implements Semantics.
func (r *Reducer) Congruence(t Term, part int) string {
	switch t.(type) {
	case *Select:
		return r.Names.InField
	case *Call:
		if part == 0 {
			return r.Names.InReceiver
		}
		return r.Names.InArg
	case *New:
		return r.Names.InNew
	case *Cast:
		return r.Names.InCast
	case *Unary, *Binary:
		return r.Names.Context + "Operand"
	case *Conditional:
		return r.Names.Context + "Cond"
	}
	return ""
}

// Detail implements Semantics: it names the method that a call on an object reached.
func (r *Reducer) Detail(redex Term) string {
	if call, ok := redex.(*Call); ok {
		if v, ok := call.Receiver.(*Object); ok {
			if m, c := r.ClassMethod(call.Method.Text, v.Class.Type()); m != nil {
				return "runs " + c.Self().String() + "." + m.Text
			}
		}
	}
	return ""
}

func (r *Reducer) step(rule string, result Term) (Reduction, error) {
	return Reduction{Rule: r.Names.Step + rule, Result: result}, nil
}

func (r *Reducer) unary(t *Unary) (Reduction, error) {
	switch v := t.Operand.(type) {
	case *IntValue:
		return r.step("Op", &IntValue{t.Pos, -v.Value})
	case *BoolValue:
		return r.step("Op", &BoolValue{t.Pos, !v.Value})
	}
	return Stuck(t)
}

func (r *Reducer) binary(t *Binary) (Reduction, error) {
	if left, ok := t.Left.(*BoolValue); ok && t.Op.shortCircuits() {
		rule := "And"
		if t.Op == "||" {
			rule = "Or"
		}
		if left.Value == (t.Op == "||") {
			return r.step(rule, left)
		}
		return r.step(rule, t.Right)
	}
	if a, ok := t.Left.(*IntValue); ok {
		if b, ok := t.Right.(*IntValue); ok {
			if b.Value == 0 && (t.Op == "/" || t.Op == "%") {
				return Reduction{}, t.Errorf(codeDivision, "division by zero (%sOp)", r.Names.Step).Notef("the term is %s", Excerpt(t))
			}
			return r.step("Op", arithmetic(t, a.Value, b.Value))
		}
	}
	left, ok := t.Left.(Literal)
	right, ok2 := t.Right.(Literal)
	if !ok || !ok2 {
		return Stuck(t)
	}
	a, b := left.text(), right.text()
	switch {
	case t.Op != "+":
		return r.step("Op", &BoolValue{t.Pos, a.equals(b) == (t.Op == "==")})
	case a.length+b.length > maxString:
		return Reduction{}, t.Errorf(codeLongString, "this string would have more than %d characters", maxString).Helpf("look for a recursion that keeps joining a string to itself")
	}
	return r.step("Op", concat(t.Pos, a, b))
}

// arithmetic applies the operator of t. Go's int32 wraps and truncates as Java's int does.
func arithmetic(t *Binary, a, b int32) Term {
	switch t.Op {
	case "+":
		return &IntValue{t.Pos, a + b}
	case "-":
		return &IntValue{t.Pos, a - b}
	case "*":
		return &IntValue{t.Pos, a * b}
	case "/":
		return &IntValue{t.Pos, a / b}
	case "%":
		return &IntValue{t.Pos, a % b}
	case "<":
		return &BoolValue{t.Pos, a < b}
	case "<=":
		return &BoolValue{t.Pos, a <= b}
	case ">":
		return &BoolValue{t.Pos, a > b}
	case ">=":
		return &BoolValue{t.Pos, a >= b}
	}
	return &BoolValue{t.Pos, (a == b) == (t.Op == "==")}
}
