package fej

import "github.com/batak-lang/batak/calculi/internal/fj"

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
		Var: "T-Var", Field: "T-Field", Invk: "T-Invk", New: "T-New", UCast: "T-UCast", DCast: "T-DCast", SCast: "T-SCast",
		Method: "MethodOK", Class: "COK", Fields: "FieldsC", Override: "Over1",
	}}}
	j.System = system{j.tables, j}
	return j
}

func (s system) Form(g *fj.Env, t fj.Term) (rule string, typ fj.Type) {
	switch j := s.judge; t := t.(type) {
	case *fj.Select:
		return j.Names.Field, j.tField(g, t)
	case *with:
		return "T-With", j.tWith(g, t)
	case *withValue:
		return "T-With", j.tWith(g, &t.with)
	case *peel:
		return "T-Peel", j.tPeel(g, t)
	default:
		return j.Plain(g, t)
	}
}

func (j judge) tField(g *fj.Env, t *fj.Select) fj.Type {
	receiver := j.TypeOf(g, t.Receiver)
	if fj.IndexOf(j.tables.Fields(receiver), t.Field.Text) < 0 {
		return j.FieldType(j.Names.Field, receiver, t.Field.Name) // which reports it
	}
	return j.ftype(t.Field.Name, receiver)
}

// tWith keeps the operand's own type under the expander, so that peel gives it back.
func (j judge) tWith(g *fj.Env, t *with) fj.Type {
	found, wanted := j.TypeOf(g, t.operand), j.tables.expander(t.by.Class).base.Type()
	if found == nil {
		return nil
	}
	if _, layers := unwrap(found); len(layers) >= fj.MaxNesting && !j.Evaluating() {
		j.Report(t.by.Errorf(fj.CodeNesting, "the type of this term would have more than %d expanders", fj.MaxNesting)).
			Helpf("cast it to an interface on the way")
		return nil
	}
	if !j.tables.IsSubtype(found, wanted) {
		j.Mismatch("T-With", t.operand.At(), "the object for "+t.by.Class.String(), found, wanted)
		return nil
	}
	return expanded{found, t.by.Class}
}

func (j judge) tPeel(g *fj.Env, t *peel) fj.Type {
	found := j.TypeOf(g, t.operand)
	if e, ok := found.(expanded); ok {
		return e.base
	}
	if found != nil {
		d := j.Fail("T-Peel", codeNotExpanded, t.Pos, "the operand of `peel` has the type %s, but an expanded type T^X is wanted", found)
		if _, ok := j.Lookup(found).(*fj.Interface); ok {
			d.Helpf("cast it to its expanded type first")
		} else {
			d.Helpf("remove `peel`")
		}
	}
	return nil
}
