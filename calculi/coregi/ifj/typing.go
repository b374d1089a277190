package ifj

import "github.com/batak-lang/batak/calculi/internal/fj"

const (
	expCast    = "EXP-CAST-IFJ"
	expGetdict = "EXP-GETDICT-IFJ"
	expLet     = "EXP-LET-IFJ"
)

// A judge applies the typing rules from one release.
type judge struct {
	*fj.Judge
	tables tables
}

// A system is what the shared rules ask of this calculus.
type system struct {
	tables
	judge judge
}

func newJudge(s *fj.Scope) judge {
	j := judge{tables: tables{s}, Judge: &fj.Judge{Scope: s, Names: fj.TypingNames{
		Var: "EXP-VAR-IFJ", Field: "EXP-FIELD-IFJ", Invk: "EXP-INVOKE-IFJ", New: "EXP-NEW-IFJ",
		Method: "OK-MDEF-IN-CLASS-IFJ", Class: "OK-CDEF-IFJ", Override: "OK-OVERRIDE-IFJ",
	}}}
	j.System = system{j.tables, j}
	return j
}

// Form is figure 4.11.
func (s system) Form(g *fj.Env, t fj.Term) (rule string, typ fj.Type) {
	j := s.judge
	switch t := t.(type) {
	case *cast:
		j.Castable(expCast, &fj.Cast{Pos: t.Pos, Target: t.target}, j.TypeOf(g, t.operand))
		return expCast, t.target.Type()
	case *getdict:
		return expGetdict, j.expGetdict(g, t)
	case *fj.Let:
		declared := t.Variable.Type.Type()
		j.Expect(expLet, g, t.Bound, declared, "the value of "+t.Variable.Text)
		return expLet, j.TypeOf(g.Bind(t.Variable.Text, declared), t.Body())
	case *fj.Cast:
		j.Fail(expCast, codeSyntax, t.Pos, "iFJ does not write a cast with the type in brackets").
			Helpf("write `cast(%s, %s)`", t.Target.Type(), fj.Excerpt(t.Operand))
		return expCast, t.Target.Type()
	}
	return j.Plain(g, t)
}

func (j judge) expGetdict(g *fj.Env, t *getdict) fj.Type {
	if found := j.TypeOf(g, t.operand); fj.IsPrimitive(found) {
		j.Mismatch(expGetdict, t.operand.At(), "the operand", found, fj.ObjectClass())
	}
	if dict := dictInterfaceOf(t.of.Class); j.declared(t.of.Pos, dict, fj.InterfaceKind) {
		return dict
	}
	return nil
}
