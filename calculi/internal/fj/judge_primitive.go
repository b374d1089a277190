package fj

import "fmt"

// No paper has rules for the primitive types, so these names are batak's own.
const (
	tLiteral = "T-Lit"
	tOp      = "T-Op"
	tCond    = "T-Cond"
)

func (j *Judge) primitive(g *Env, t Term) (rule string, typ Type) {
	switch t := t.(type) {
	case Literal:
		return tLiteral, t.Type()
	case *Unary:
		typ = Int
		if t.Op == "!" {
			typ = Boolean
		}
		if found := j.TypeOf(g, t.Operand); found != nil && found != typ {
			j.Fail(tOp, CodeBadOperand, t.Pos, "`%s` cannot be applied to %s", t.Op, found).Helpf("give it an operand of the type %s", typ)
			return tOp, nil
		}
		return tOp, typ
	case *Binary:
		return tOp, j.binary(t, j.TypeOf(g, t.Left), j.TypeOf(g, t.Right))
	case *Conditional:
		return tCond, j.conditional(g, t)
	}
	panic(fmt.Sprintf("fj: the calculus %s has no typing rule for %T", j.calculus.Name, t))
}

func (j *Judge) binary(t *Binary, left, right Type) Type {
	if left == nil || right == nil {
		return nil
	}
	both := func(p Type) bool { return left == p && right == p }
	result, fits, wanted := Boolean, both(Int), "two ints"
	switch t.Op {
	case "&&", "||":
		fits, wanted = both(Boolean), "two booleans"
	case "==", "!=":
		fits, wanted = IsPrimitive(left) && left == right, "two ints, two booleans or two Strings"
	case "+":
		result, wanted = Int, "two ints, or a String and an int, a boolean or a String"
		if left == String || right == String {
			result, fits = String, IsPrimitive(left) && IsPrimitive(right)
		}
	case "-", "*", "/", "%":
		result = Int
	}
	if !fits {
		j.Fail(tOp, CodeBadOperand, t.Pos, "`%s` cannot be applied to %s and %s", t.Op, left, right).Helpf("it takes %s", wanted)
		return nil
	}
	return result
}

// conditional keeps the type that t had in the source, since evaluation may narrow the branches to unrelated types.
func (j *Judge) conditional(g *Env, t *Conditional) Type {
	j.Expect(tCond, g, t.Test, Boolean, "the condition")
	if t.typ != nil {
		j.Expect(tCond, g, t.Then, t.typ, "the branch")
		j.Expect(tCond, g, t.Else, t.typ, "the branch")
		return t.typ
	}
	switch then, otherwise := j.TypeOf(g, t.Then), j.TypeOf(g, t.Else); {
	case then == nil || otherwise == nil:
	case j.Subtype(then, otherwise):
		t.typ = otherwise
	case j.Subtype(otherwise, then):
		t.typ = then
	default:
		d := j.Fail(tCond, codeTypeMismatch, t.Pos, "the branches have the types %s and %s, and neither is a subtype of the other", then, otherwise)
		if j.NoteMajors(d, then, otherwise); IsPrimitive(then) || IsPrimitive(otherwise) {
			d.Helpf("give both branches one type")
		} else {
			d.Helpf("cast one branch to a type that both have")
		}
	}
	return t.typ
}
